"""What xlwings' UDF server calls on Windows: every function, and the ribbon's actions."""

import gc
import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from xlbond import catalogue
from xlbond.framework.cells import CellError, Table, Value, as_table
from xlbond.framework.functions.calling import call
from xlbond.framework.functions.declaration import PREFIX, Function
from xlbond.hosts.excel.safe_xlwings import xlwings
from xlbond.hosts.excel.spreadsheet import from_com
from xlbond.hosts.excel.watchdog import A_STEP, WATCHDOG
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
        try:
            with WATCHDOG.watching():
                result = call(function, [_argument(each) for each in given])
        except Exception as error:
            # The add-in takes an exception to mean that Python is down, and stops calling it.
            result = CellError("#VALUE!", f"{function.name}: xlbond failed ({error!r})")
        return [[_marked(value) for value in row] for row in as_table(result)]

    return _udf(function.name, [argument.name for argument in function.arguments], body)


def unknown_function(name: str) -> Any:
    """For a workbook from a later release, which wraps functions that this one lacks."""
    if not name.startswith(PREFIX):
        raise AttributeError(name)
    error = CellError("#NAME?", catalogue.no_such_function(name))
    return _udf(name, ["given"], lambda *_: [[_marked(error)]])


def _argument(given: Any) -> Value | Table:
    if not isinstance(given, tuple | list):
        return from_com(given)
    rows = given if isinstance(given[0], tuple | list) else [given]  # {1,2,3} has one dimension
    return [[from_com(value) for value in row] for row in rows]


def _marked(value: Value) -> Any:
    return ERROR_MARK + error_text(value) if isinstance(value, CellError) else value


@contextmanager
def _letting_go() -> Iterator[None]:
    """EXCEL.exe cannot end while Python holds any of its objects."""
    try:
        yield
    finally:
        xlwings._xlwindows.BOOK_CALLER = None
        gc.collect()  # xlwings' objects refer to each other


def _respond(action: str, detail: str | None = None) -> list[list[str]]:
    from xlbond.hosts.excel.actions import respond  # slow to load, and cells do without it

    with WATCHDOG.watching(A_STEP), _letting_go():
        return [list(respond(xlwings.Book.caller(), action, detail or ""))]


def _act(action: str, detail: str | None = None) -> list[list[bool]]:
    """What the add-in of release 0.1.0 calls. It leaves the dialogs to Python."""
    from xlbond.hosts.excel.presenting import perform

    # With alerts on, Excel complains after a minute that it is waiting for an OLE action.
    with _letting_go(), xlwings.Book.caller().app.properties(display_alerts=False):
        perform(xlwings.Book.caller(), action, detail or "")
    return [[True]]


UDFS = {name: _worksheet_function(function) for name, function in catalogue.functions().items()}
UDFS["respond"] = _udf("respond", ["action", "detail"], _respond)
UDFS["act"] = _udf("act", ["action", "detail"], _act)
