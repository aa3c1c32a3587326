"""Excel on macOS, where a cell cannot call Python.

The add-in notes each call that it has no answer for, and shows #N/A. A button starts this module,
which answers them. An answer is kept with its exact arguments, so a result is never out of date.
"""

from typing import Any

from xlbond.errors import XlbondError
from xlbond.hosts import wire
from xlbond.hosts.excel.presenting import perform
from xlbond.hosts.excel.safe_xlwings import xlwings
from xlbond.outputs.vba.wrappers import ADDIN_NAME

# Each round reaches the functions whose arguments the round before has just given.
_MOST_ROUNDS = 50


def main() -> None:
    """What RunPython starts. The action is fetched from the add-in, not from a command line."""
    app = xlwings.apps.active
    book_name, action, detail = map(str, wire.decode(_macro(app, "xlbond_Request")()))
    book = app.books[book_name]
    if action in ("run", "check"):
        refresh(app)
    perform(book, action, detail)
    refresh(app)


def refresh(app: Any) -> None:
    for _ in range(_MOST_ROUNDS):
        if not (pending := _macro(app, "xlbond_Unanswered")()):
            return
        for request in pending.split("\n"):
            answer = wire.encode([wire.answer(wire.decode(request))])
            _macro(app, "xlbond_Answer")(request, answer)
    raise XlbondError("the XB_ results did not settle; look for a random or circular input")


def _macro(app: Any, name: str) -> Any:
    return app.macro(f"{ADDIN_NAME}!{name}")
