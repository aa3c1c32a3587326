"""One declaration for each worksheet function. Every host, check and help text comes from it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from types import ModuleType
from typing import Any

from xlbond.errors import InputError
from xlbond.framework.cells import CellError, Table, Value, is_blank
from xlbond.framework.quantities.kinds import Kind


@dataclass(frozen=True)
class Argument:
    name: str
    help: str
    kind: Kind
    if_omitted: str = ""  # in words; an argument without it is required
    default: Any = None

    @property
    def required(self) -> bool:
        return not self.if_omitted

    def read(self, value: Value) -> Any:
        if isinstance(value, CellError):
            raise InputError(self.name, f"is {value.code}; mend the formula that gives it")
        if not is_blank(value):
            return self.kind.read(self.name, value)
        if self.required:
            raise self.kind.unreadable(self.name, None)
        return self.default

    def read_table(self, table: Table) -> Any:
        if self.kind.is_table and not self.required and all(is_blank(v) for r in table for v in r):
            return self.default
        return self.kind.read_table(self.name, table)

    def optional(self, if_omitted: str, default: Any = None) -> "Argument":
        return replace(self, if_omitted=if_omitted, default=default)

    @property
    def full_help(self) -> str:
        omitted = "" if self.required else f" If omitted: {self.if_omitted}."
        return f"{self.help}. Give {self.kind.allowed}.{omitted}"


@dataclass(frozen=True)
class Function:
    """`calculate` takes the arguments by name, already read and checked one by one.

    It gives a number or a word or, if the function `spills`, rows of them.
    """

    name: str
    summary: str
    unit: str
    arguments: tuple[Argument, ...]
    method: str
    source: str
    example: tuple[Any, ...]
    calculate: Callable[..., Any]
    spills: bool = False

    @property
    def headline(self) -> str:
        return f"{self.summary} ({self.unit or 'no unit'})."

    @property
    def signature(self) -> str:
        names = (each.name if each.required else f"[{each.name}]" for each in self.arguments)
        return f"{self.name}({', '.join(names)})"


def declare(
    name: str,
    summary: str,
    *arguments: Argument,
    unit: str,
    method: str,
    source: str,
    example: tuple[Any, ...],
    spills: bool = False,
) -> Callable[[Callable[..., Any]], Function]:
    return lambda calculate: Function(
        name, summary, unit, arguments, method, source, example, calculate, spills
    )


def declared_in(module: ModuleType) -> list[Function]:
    return [each for each in vars(module).values() if isinstance(each, Function)]
