"""What xlwings' UDF server calls on Windows: every function, and the ribbon's actions."""

import inspect
from collections.abc import Callable
from typing import Any

import xlwings

from xlbond import catalogue
from xlbond.framework.cells import CellError, Table, Value, as_table
from xlbond.framework.functions.calling import call
from xlbond.framework.functions.declaration import Function
from xlbond.hosts.excel.spreadsheet import from_com
from xlbond.hosts.wire import error_text

# xlwings can return no error value, so the add-in turns text that starts like this into one.
ERROR_MARK = "#xlbond:"


def _udf(name: str, names: list[str], body: Callable[..., Any]) -> Any:
    """With the raw converter throughout: the others turn an error cell into a blank."""

    def udf(*given: Any) -> Any:
        return body(*given)

    kind = inspect.Parameter.POSITIONAL_OR_KEYWORD
    signature = inspect.Signature([inspect.Parameter(each, kind, default=None) for each in names])
    udf.__name__, udf.__annotations__ = name, {}
    vars(udf)["__signature__"] = signature
    declared = xlwings.ret("raw")(xlwings.func(udf))
    for each in names:
        declared = xlwings.arg(each, "raw")(declared)
    return declared


def _worksheet_function(function: Function) -> Any:
    def body(*given: Any) -> Any:
        result = call(function, [_argument(each) for each in given])
        return [[_marked(value) for value in row] for row in as_table(result)]

    return _udf(function.name, [argument.name for argument in function.arguments], body)


def _argument(given: Any) -> Value | Table:
    if not isinstance(given, tuple | list):
        return from_com(given)
    rows = given if isinstance(given[0], tuple | list) else [given]  # {1,2,3} has one dimension
    return [[from_com(value) for value in row] for row in rows]


def _marked(value: Value) -> Any:
    return ERROR_MARK + error_text(value) if isinstance(value, CellError) else value


def _act(action: str, detail: str | None = None) -> list[list[bool]]:
    from xlbond.hosts.excel import actions  # slow to load, and cells do without it

    actions.perform(xlwings.Book.caller(), action, detail or "")
    return [[True]]


UDFS = {name: _worksheet_function(function) for name, function in catalogue.functions().items()}
UDFS["act"] = _udf("act", ["action", "detail"], _act)
