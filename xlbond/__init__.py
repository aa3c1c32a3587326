"""Design of bonded-plate repairs to steel and concrete.

The names in `__all__` are the whole public Python interface. The modules are free to change.
"""

from os import PathLike
from typing import Any

from xlbond.errors import XlbondError
from xlbond.framework.finding import Finding

__all__ = ["Finding", "XlbondError", "check", "evaluate"]


def evaluate(function: str, /, *arguments: Any, **named_arguments: Any) -> Any:
    """Call a worksheet function, raising `XlbondError` with the reason where a cell would fail.

    A list stands for a range: a flat one for a column, a list of lists for rows. A result that
    would spill comes back as a list of rows.

    >>> round(evaluate("XB_CRACK_K", "100 MPa", half_length=50, shape=250), 3)
    43.955
    """
    from xlbond.hosts.python import evaluate_function  # keeps `xlbond --help` quick

    return evaluate_function(function, arguments, named_arguments)


def check(path: str | PathLike[str], /, *more: str | PathLike[str]) -> list[Finding]:
    """What `xlbond check` finds in these workbooks and folders. An empty list means all is well.

    Nothing is written. A file that cannot be read is a finding, not an exception.
    """
    from xlbond.hosts.file.batch import check_all

    return [finding for each in check_all([path, *more], workers=1) for finding in each.findings]
