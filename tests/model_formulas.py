"""XB_ calls in the model's own formulas, which pyOpenVBA would otherwise make #NAME?."""

from model_com import as_cells, to_vba
from pyopenvba._a1 import Area
from pyopenvba.apps.excel._model import Range
from pyopenvba.formula._calc import nodes, values
from pyopenvba.formula._calc.evaluator import Context
from pyopenvba.interpreter._values import MISSING

from xlbond.framework.cells import CellError


def let_formulas_call(monkeypatch, project_of):
    """`project_of` gives the VBA project that has a workbook's functions."""
    built_in = Context._call

    def call(context, node):
        name = node.function.removeprefix("_XLUDF.")
        if not name.startswith("XB_"):
            return built_in(context, node)
        given = [_argument(context, each) for each in node.args]
        return _for_engine(as_cells(project_of(context.book.book).run(name, given)))

    monkeypatch.setattr(Context, "_call", call)


def _argument(context, node):
    if isinstance(node, nodes.Missing):
        return MISSING
    value = context.evaluate_array(node)
    if not isinstance(value, values.Reference):
        return to_vba(_from_engine(value))
    context.grid(value)  # Excel calculates the cells that a function reads before it calls it
    area = value.area
    edges = Area(area.top, area.left, area.bottom, area.right, area.sheet)
    return Range(context.book.book.sheet_named(area.sheet), [edges])


def _from_engine(value):
    if isinstance(value, values.Array):
        return [[*map(_from_engine, row)] for row in value.rows]
    if isinstance(value, values.CellError):
        return CellError(value.code)
    return None if isinstance(value, values.Empty) else value


def _for_engine(value):
    if isinstance(value, list):
        return values.Array([[*map(_for_engine, row)] for row in value])
    return values.CellError(value.code) if isinstance(value, CellError) else value
