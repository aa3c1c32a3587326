"""How a design workbook words the outcome of a check."""

UTILISATION_SUFFIX, VERDICT_SUFFIX = "_utilisation", "_verdict"
PASSED, FAILED, OUT_OF_DATE, NOT_USED = "OK", "NG", "out of date", "not used"
