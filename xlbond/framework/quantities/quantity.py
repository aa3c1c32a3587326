"""The one record of a quantity, which arguments, job inputs, sheets, help and messages all use."""

from dataclasses import dataclass, replace
from typing import Any

from xlbond.errors import InputError
from xlbond.framework.cells import CellError, Table, Value, is_blank
from xlbond.framework.quantities.kinds import Kind
from xlbond.sources import Source
from xlbond.steps import Step


@dataclass(frozen=True)
class Quantity:
    """Something that a user gives. Its `kind` holds its unit and its hard limits."""

    label: str
    symbol: str
    kind: Kind
    note: str = ""  # what the label is too short to say
    if_omitted: str = ""  # what a blank means, in words; without it a value is required
    default: Any = None

    @classmethod
    def like(cls, step: Step, kind: Kind, note: str = "") -> "Quantity":
        """What one calculation works out, as the input of another."""
        return cls(step.label, step.symbol, kind, note)

    def as_step(self, source: Source | None = None) -> Step:
        """The same quantity, where a calculation works it out."""
        return Step(self.label, self.symbol, self.unit, source)

    @property
    def required(self) -> bool:
        return not self.if_omitted

    @property
    def unit(self) -> str:
        return self.kind.unit

    def optional(self, if_omitted: str, default: Any = None) -> "Quantity":
        """The same quantity, where it may be left blank."""
        return replace(self, if_omitted=if_omitted, default=default)

    def defaulting_to(self, default: float | str) -> "Quantity":
        """The same quantity, where a blank means this number or this choice."""
        shown = f'"{default}"' if isinstance(default, str) else f"{default:g}"
        return self.optional(shown, self.kind.read(self.label, default))

    @property
    def help(self) -> str:
        omitted = "" if self.required else f"If omitted: {self.if_omitted}"
        sentences = (self.label, self.note, f"Give {self.kind.allowed}", omitted)
        return " ".join(f"{sentence}." for sentence in sentences if sentence)


@dataclass(frozen=True)
class Argument:
    """A quantity under the name that a function, a job or a table's column gives it."""

    name: str
    quantity: Quantity

    @property
    def kind(self) -> Kind:
        return self.quantity.kind

    @property
    def required(self) -> bool:
        return self.quantity.required

    def read(self, given: Value | Table) -> Any:
        """The meaning of a cell or a whole range, or an `InputError` that names the argument."""
        if isinstance(given, list):
            return self._read_table(given)
        if isinstance(given, CellError):
            raise InputError(self.name, f"is {given.code}; mend the formula that gives it")
        if not is_blank(given):
            return self.kind.read(self.name, given)
        if self.required:
            raise self.kind.unreadable(self.name, None)
        return self.quantity.default

    def _read_table(self, table: Table) -> Any:
        may_be_empty = self.kind.is_table and not self.required
        if may_be_empty and all(is_blank(value) for row in table for value in row):
            return self.quantity.default
        return self.kind.read_table(self.name, table)
