"""Excel's data validation for an input, from the same quantity that checks it in a run."""

from typing import Any

from xlbond.framework.quantities.kinds import Choice, Kind, Number, Switch

_LONGEST_MESSAGE = 255


def validation(label: str, kind: Kind, cell: str) -> dict[str, Any]:
    message = f"{label}. Give {kind.allowed}."
    if isinstance(kind, Switch | Choice):
        choices = list(kind.choices) if isinstance(kind, Choice) else ["TRUE", "FALSE"]
        rule: dict[str, Any] = {"validate": "list", "source": choices}
    elif isinstance(kind, Number):
        otherwise = "FALSE" if kind.whole else f"ISTEXT({cell})"
        message += " Text with another unit is converted." if kind.unit else ""
        test = f"=IF(ISNUMBER({cell}),{_bounds(kind, cell)},{otherwise})"
        rule = {"validate": "custom", "value": test}
    else:
        rule = {"validate": "custom", "value": f"=NOT(ISERROR({cell}))"}
    message = message[:_LONGEST_MESSAGE]
    return rule | {"input_message": message, "error_message": message}


def _bounds(kind: Number, cell: str) -> str:
    limits = {">": kind.above, ">=": kind.at_least, "<": kind.below, "<=": kind.at_most}
    tests = [f"{cell}{sign}{limit:.15G}" for sign, limit in limits.items() if limit is not None]
    if kind.whole:
        tests.append(f"{cell}=INT({cell})")
    return f"AND({','.join(tests)})" if tests else "TRUE"
