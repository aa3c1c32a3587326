"""Calls of every function, good and bad, which each host must answer as the catalogue does."""

import pytest
from pyopenvba.interpreter._values import MISSING

from xlbond.catalogue import functions
from xlbond.hosts.excel.selftest import calls
from xlbond.hosts.excel.selftest.calls import SKIP, floats, headless

__all__ = ["SKIP", "close_to", "floats", "headless", "in_cells", "variations"]


def variations(name):
    return calls.variations(functions()[name])


def in_cells(excel, arguments):
    """As the model of Excel would hand them to VBA."""

    def place(position, value):
        if not isinstance(value, list):
            return MISSING if value is SKIP else value
        first = excel.cells("A1").Worksheet.Cells(3, 1 + 12 * position)
        cells = first.GetResize(len(value), len(value[0]))
        cells.Value = value
        return cells

    return [place(*each) for each in enumerate(arguments)]


def close_to(expected):
    if isinstance(expected, list):
        return [close_to(item) for item in expected]
    return pytest.approx(expected, rel=1e-12, abs=1e-300) if type(expected) is float else expected
