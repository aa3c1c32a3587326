"""What there is to ask about one input. Cells, `check` and the report all ask here."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from xlbond.errors import InputError
from xlbond.framework.cells import Table, Value, as_table, describe, is_all_blank
from xlbond.framework.quantities.kinds import Number
from xlbond.framework.quantities.quantity import Argument, Quantity
from xlbond.framework.quantities.systems import PLAIN, SI, UnitSystem
from xlbond.framework.quantities.tables import Rows
from xlbond.framework.quantities.units import has_a_unit
from xlbond.framework.queries.causes import likely_cause
from xlbond.framework.queries.relation import InputRelation


class Given(NamedTuple):
    """An input as functions read it, with plain numbers in N and mm."""

    argument: Argument
    value: Value | Table


class _Item(NamedTuple):
    """One thing to ask about: a single input, a whole table, or a cell of one."""

    quantity: Quantity
    meaning: Any
    typed: Value | Table
    beside: Mapping[str, Any]  # the rest of its row
    place: str = ""


def labels_in(quantity: Quantity) -> list[str]:
    """Its own, and those of its columns."""
    columns = quantity.kind.columns if isinstance(quantity.kind, Rows) else ()
    return [quantity.label, *(column.quantity.label for column in columns)]


class Asker:
    """Holds each input against its usual range, and against the others that are `given`."""

    def __init__(
        self, given: Sequence[Given], relations: Sequence[InputRelation], units: UnitSystem
    ) -> None:
        self._relations, self._units = relations, units
        self._known: dict[str, Any] = {}
        self._quantities = [argument.quantity for argument, _ in given]
        for argument, value in given:
            if is_all_blank(as_table(value)):
                continue
            with suppress(InputError):  # that is refused wherever it is used
                self._known[argument.quantity.label] = argument.read(value)

    def query(self, argument: Argument, typed: Value | Table) -> str:
        """One or two sentences, or "". `typed` tells what was given with its unit."""
        return next(filter(None, map(self._about, self._items(argument, typed))), "")

    def _items(self, argument: Argument, typed: Value | Table) -> Iterator[_Item]:
        meaning, kind = self._known.get(argument.quantity.label), argument.kind
        if meaning is None:
            return
        if isinstance(kind, Rows):
            for number, record in meaning:
                row = {each.quantity.label: getattr(record, each.name) for each in kind.columns}
                cells = [cell for line in as_table(typed)[number - 1 : number] for cell in line]
                for at, column in enumerate(kind.columns):
                    cell = cells[at] if at < len(cells) else None
                    place = f"Row {number}, {column.name}: "
                    yield _Item(column.quantity, row[column.quantity.label], cell, row, place)
        yield _Item(argument.quantity, meaning, typed, {})

    def _about(self, item: _Item) -> str:
        if item.meaning is None or (item.place and item.meaning == item.quantity.default):
            return ""
        unit = item.quantity.unit
        is_confirmed = any(has_a_unit(cell) for row in as_table(item.typed) for cell in row)
        if not is_confirmed and (doubt := self._unusual(item, item.meaning)):
            how = (
                "with its unit" if unit or item.quantity.kind.is_table else 'with a unit, as "2 %"'
            )
            ending = f"{self._cause(item)} If it is right, type it {how}."
        elif doubt := self._broken(item, item.meaning, can_be_confirmed=False):
            ending = "."
        else:
            return ""
        readable = SI if self._units is PLAIN else self._units
        return f"{item.place}{self._in_words(item)} {readable.retell(doubt, unit)}{ending}"

    def _unusual(self, item: _Item, meaning: Any) -> str:
        usual = item.quantity.usual
        doubt = usual.doubt(meaning) if usual else ""
        return doubt or self._broken(item, meaning, can_be_confirmed=True)

    def _broken(self, item: _Item, meaning: Any, can_be_confirmed: bool) -> str:
        label = item.quantity.label
        known = {**self._known, **item.beside, label: meaning}
        doubts = (
            relation.doubt(known)
            for relation in self._relations
            if relation.can_be_confirmed == can_be_confirmed and relation.labels[0] == label
        )
        return next(filter(None, doubts), "")

    def _cause(self, item: _Item) -> str:
        if not isinstance(item.quantity.kind, Number) or self._is_misled(item):
            return "."
        cause = likely_cause(
            item.meaning, item.quantity.unit, self._units, lambda at: not self._unusual(item, at)
        )
        return f": {cause}" if cause else "."

    def _is_misled(self, item: _Item) -> bool:
        """Whether it is only out of step with another input, which is the likelier slip."""
        own = item.quantity.usual
        return not (own and own.doubt(item.meaning)) and any(
            each.usual and each.usual.doubt(self._known.get(each.label, 0))
            for each in self._quantities
        )

    def _in_words(self, item: _Item) -> str:
        if isinstance(item.typed, list):
            return "The table"
        if isinstance(item.quantity.kind, Number) and not has_a_unit(item.typed):
            return self._units.amount(item.meaning, item.quantity.unit)
        return describe(item.typed)
