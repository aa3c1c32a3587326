"""Answering one workbook: its function calls, and its Run button."""

import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from xlbond.errors import XlbondError
from xlbond.framework.cells import TRUTH_FORMULAS, CellError, Table, Value
from xlbond.hosts import wire
from xlbond.hosts.libreoffice.channel import Channel, Closed
from xlbond.hosts.libreoffice.skipped import restore_skipped
from xlbond.hosts.live import failure_text, run_jobs
from xlbond.xlsx.address import Area, Cell, parse_area, split_sheet

# As in $'My sheet'.$A$1:$B$2
_RANGE = re.compile(r"\$?('(?:[^']|'')+'|[^'.]+)\.([$A-Z0-9]+)(?::(?:\$?\1)?\.?([$A-Z0-9]+))?")


class Worker:
    """Each request gets one reply. During a job the reply is an order, and Calc reports back."""

    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self._awaiting_reply = 0

    def serve(self) -> None:
        while self._next_request()[0] == "run":
            try:
                summary = run_jobs(_CalcSpreadsheet(self), self._show_progress)
                text = "\n".join(summary) or "Calculated. This workbook has no analysis to run."
            except Exception as error:
                text = failure_text(error)
            self._channel.reply(self._awaiting_reply, wire.encode(["done", text]))

    def order(self, *items: Value | Table) -> list[Any]:
        self._channel.reply(self._awaiting_reply, wire.encode(items))
        kind, *report = self._next_request()
        if kind == "failed":
            raise XlbondError(f"LibreOffice refused a change ({report[0]}); unprotect the sheet")
        if kind != "result":
            raise Closed
        return report

    def _next_request(self) -> list[Value | Table]:
        """Function calls are answered on the way, since writing a cell can set them off."""
        while True:
            number, _, text = self._channel.receive().partition("|")
            if not re.fullmatch("n[0-9]{1,12}", number):
                raise Closed
            kind, _, rest = text.partition("|")
            if kind == "tcall":
                self._channel.reply(int(number[1:]), wire.encode([_answer(rest)]))
                continue
            self._awaiting_reply = int(number[1:])
            try:
                return wire.decode(text)
            except XlbondError:
                raise Closed from None

    def _show_progress(self, task: str, done: float) -> None:
        self.order("progress", f"xlbond: {task}", float(round(100 * done)))


def _answer(request: str) -> Value | Table:
    try:
        formulas, name, *arguments = wire.decode(request)
        if isinstance(formulas, str):
            arguments = restore_skipped(str(name), arguments, formulas.split("\x01"))
        return wire.answer([name, *arguments])
    except (XlbondError, ValueError) as error:
        return CellError("#VALUE!", str(error))


class _CalcSpreadsheet:
    def __init__(self, worker: Worker) -> None:
        self._order = worker.order

    def definitions(self) -> dict[str, str]:
        return {name: _in_excel_form(text) for name, text in _pairs(self._order("names", None))}

    def values(self, area: Area) -> Table:
        return self._order("values", area.sheet, area.a1(), None)[0]

    def formula_cells(self, area: Area) -> set[Cell]:
        listed = _pairs(self._order("formulas", area.sheet, area.a1(), None))
        addresses = (
            place.rpartition(".")[2] for place, text in listed if text[1:] not in TRUTH_FORMULAS
        )
        return {found.first for address in addresses if (found := parse_area(area.sheet, address))}

    def put(self, area: Area, table: Table) -> None:
        self._order("put", area.sheet, area.a1(), table)

    def redefine(self, name: str, area: Area) -> None:
        self._order("redefine", area.sheet, area.a1(), split_sheet(name)[1])

    def held_still(self) -> AbstractContextManager[None]:
        return nullcontext()  # Calc calculates a cell only when something asks for it


def _pairs(items: list[str]) -> Iterator[tuple[str, str]]:
    return zip(items[::2], items[1::2], strict=True)


def _in_excel_form(definition: str) -> str:
    match = _RANGE.fullmatch(definition)
    return f"{match[1]}!{match[2]}:{match[3] or match[2]}" if match else definition
