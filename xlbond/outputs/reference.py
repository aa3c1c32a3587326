"""The function reference, for the terminal and for the manual."""

import textwrap

from xlbond.catalogue import FUNCTIONS
from xlbond.framework.cells import Table, Value, describe
from xlbond.framework.functions.calling import call
from xlbond.framework.functions.declaration import Function

_WIDTH = 100


def listing() -> str:
    width = max(map(len, FUNCTIONS))
    return "\n".join(f"{name:{width}}  {f.headline}" for name, f in FUNCTIONS.items())


def help_text(function: Function) -> str:
    width = max(len(argument.name) for argument in function.arguments) + 4
    arguments = "\n".join(
        _wrap(f"  {argument.name}".ljust(width) + argument.full_help, width)
        for argument in function.arguments
    )
    parts = [
        _wrap(function.signature, len(function.name) + 1),
        _wrap(function.headline),
        arguments,
        _wrap(function.method),
        _wrap(f"Source: {function.source}."),
        f"Example: {_example(function)}",
    ]
    return "\n\n".join(parts)


def markdown() -> str:
    """The text of docs/functions.md."""
    lines = [
        "# Worksheet functions",
        "",
        "Written by `python scripts/rebuild.py` from the functions' declarations.",
        "[Conventions](conventions.md) gives the rules for units, ranges and errors.",
    ]
    for function in FUNCTIONS.values():
        lines += ["", f"## {function.name}", "", f"`{function.signature}`", ""]
        lines += [function.headline, "", "| Argument | Meaning |", "| --- | --- |"]
        lines += [
            f"| `{each.name}` | {each.full_help.replace('|', '&#124;')} |"
            for each in function.arguments
        ]
        lines += ["", _wrap(function.method), "", _wrap(f"Source: {function.source}."), ""]
        lines += [f"Example: `{_example(function)}`"]
    return "\n".join(lines) + "\n"


def _example(function: Function) -> str:
    given = ", ".join(map(_shown, function.example))
    return f"={function.name}({given}) → {_shown(call(function, function.example), 6)}"


def _shown(value: Value | Table, digits: int = 12) -> str:
    if isinstance(value, list):
        rows = [", ".join(_shown(item, digits) for item in row) for row in value]
        shown = rows if digits > 6 or len(rows) <= 5 else [*rows[:2], "…", rows[-1]]
        return "{" + "; ".join(shown) + "}"
    if isinstance(value, float):
        return f"{value:.{digits}g}"
    return "" if value is None else describe(value)


def _wrap(text: str, hanging: int = 0) -> str:
    return textwrap.fill(text, _WIDTH, subsequent_indent=" " * hanging, break_on_hyphens=False)
