"""The two ways in which a formula can fail to give a value."""

from xlbond.framework.cells import CellError

NULL, DIV0, VALUE, REF = map(CellError, ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!"))
NAME, NUM, NA, SPILL, CALC = map(CellError, ("#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!"))


class FormulaError(Exception):
    """Excel would give this error. It becomes the value of the function or operator at hand."""

    def __init__(self, error: CellError) -> None:
        self.error = error


class Unsupported(Exception):
    """xlbond cannot tell what Excel would give. The text says what the formula uses.

    It is never a value, so no IFERROR can hide it: the whole formula goes unverified.
    """


def require(condition: object, otherwise: CellError) -> None:
    if not condition:
        raise FormulaError(otherwise)
