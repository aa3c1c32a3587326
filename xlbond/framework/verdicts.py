"""How a design workbook words the outcome of a check, and the query beside an input."""

UTILISATION_SUFFIX, VERDICT_SUFFIX = "_utilisation", "_verdict"
PASSED, FAILED, OUT_OF_DATE = "OK", "NG", "out of date"
CHECK_INPUT, NOT_CHECKED, NOT_USED = "check input", "not checked", "not used"

# Not "", which LibreOffice calculates again on opening, even with macros off.
NO_QUERY = "–"
QUERY_START, NOTE_START = "Check it. ", "Note. "  # a note is no fault
