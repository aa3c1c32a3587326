"""Calls of a function, good and bad, which each host must answer as the catalogue does."""

from collections.abc import Iterator
from typing import Any

from xlbond.framework.cells import CellError
from xlbond.framework.functions.declaration import Function

SKIP = object()
_NOT_AVAILABLE = CellError("#N/A")


def floats(value: Any) -> Any:
    if isinstance(value, list):
        return [floats(item) for item in value]
    return float(value) if type(value) is int else value


def variations(function: Function) -> Iterator[list[Any]]:
    """A list is a range, None is a blank cell, and SKIP is a skipped argument."""
    first, *rest = example = floats(list(function.example))
    yield example
    if len(example) < len(function.arguments):
        yield [*example, SKIP]
        yield [*example, [[None]]]
        yield [*example, [[_NOT_AVAILABLE]]]
    yield [[[None]], *rest]
    yield [[[_NOT_AVAILABLE]], *rest]
    yield ["日本語|%7C", *rest]
    if not isinstance(first, list):
        yield [[[first], [None], [_NOT_AVAILABLE]], *rest]
        yield [[[first, first]], *rest]


def headless(arguments: list[Any]) -> list[Any]:
    return [None if each is SKIP else each for each in arguments]
