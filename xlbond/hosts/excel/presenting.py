"""A whole button press from Python: on macOS, and for the Windows add-in of release 0.1.0.

Later add-ins on Windows do this part themselves, in vba/xlbond_buttons.bas.
"""

from typing import Any

from xlbond.hosts.excel.actions import Reply, respond
from xlbond.hosts.live import failure_text

_MOST_DIALOG_LINES = 30


def perform(book: Any, action: str, detail: str = "") -> None:
    """`book` is an xlwings Book. Whatever goes wrong is shown in Excel."""
    try:
        reply = _carry_out(book, action, detail)
    except Exception as error:
        reply = Reply(failure_text(error), state="failed")
    if reply.state == "failed":
        book.app.alert(reply.text, title="xlbond", mode="critical")
    else:
        _show(book.app, reply.text)


def _carry_out(book: Any, action: str, detail: str) -> Reply:
    app = book.app
    if action == "run":
        # In manual mode an input that is a formula could be stale, and so could the verdicts.
        app.calculate()
    reply = respond(book, action, detail)
    if reply.state == "ask":
        chosen = app.api.GetSaveAsFilename(reply.file, reply.text)
        reply = respond(book, action, chosen) if chosen else Reply("")
    if action == "run":
        app.calculate()
    if reply.file:
        app.books.open(reply.file)
    return reply


def _show(app: Any, text: str) -> None:
    lines = text.splitlines()
    if len(lines) > _MOST_DIALOG_LINES:
        cells = app.books.add().sheets[0].range(f"A1:A{len(lines)}")
        cells.value = [[f"'{line}"] for line in lines]
        cells.font.name = "Courier New"
    elif lines:
        app.alert(text, title="xlbond", mode="info")
