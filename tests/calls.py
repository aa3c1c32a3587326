"""Calls of every function, good and bad, which each host must answer as the catalogue does."""

import pytest

from xlbond.catalogue import functions
from xlbond.framework.cells import CellError

SKIP = object()
NOT_AVAILABLE = CellError("#N/A")


def floats(value):
    if isinstance(value, list):
        return [floats(item) for item in value]
    return float(value) if type(value) is int else value


def variations(name):
    """A list is a range, None is a blank cell, and SKIP is a skipped argument."""
    function = functions()[name]
    first, *rest = example = floats(list(function.example))
    yield example
    if len(example) < len(function.arguments):
        yield [*example, SKIP]
        yield [*example, [[None]]]
        yield [*example, [[NOT_AVAILABLE]]]
    yield [[[None]], *rest]
    yield [[[NOT_AVAILABLE]], *rest]
    yield ["日本語|%7C", *rest]
    if not isinstance(first, list):
        yield [[[first], [None], [NOT_AVAILABLE]], *rest]
        yield [[[first, first]], *rest]


def headless(arguments):
    return [None if each is SKIP else each for each in arguments]


def close_to(expected):
    if isinstance(expected, list):
        return [close_to(item) for item in expected]
    return pytest.approx(expected, rel=1e-12, abs=1e-300) if type(expected) is float else expected
