"""The model of Excel as pywin32 would present it, so that the real xlwings runs on top.

`Com` passes each call on to the model, so xlwings' own classes, converters and CallUDF run with
their real signatures.
"""

import ctypes
import sys
from contextlib import contextmanager
from datetime import UTC, datetime
from decimal import Decimal
from functools import cache
from unittest import mock

from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import _values
from pyopenvba.interpreter._objects import VBAObject
from pyopenvba.interpreter._values import EMPTY, MISSING, VBAArray, VBADate, VBAErrorValue

from xlbond.framework.cells import CellError

if sys.platform == "win32":
    from pywintypes import com_error
else:
    com_error = Exception

# From Microsoft's XlCVError enumeration.
ERRORS = {2000: "#NULL!", 2007: "#DIV/0!", 2015: "#VALUE!", 2023: "#REF!", 2029: "#NAME?",
          2036: "#NUM!", 2042: "#N/A"}  # fmt: skip
_PYWIN32 = """pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone
    win32com win32com.client win32com.server win32com.server.dispatcher win32com.server.policy
    win32com.server.util"""


class ComError(com_error):
    def __init__(self, description):
        super().__init__(-2147352567, description, None, None)
        self.hresult = -2147352567


@contextmanager
def _com_errors():
    try:
        yield
    except VBARuntimeError as error:
        raise ComError(str(error)) from error


@cache
def real_xlwings():
    """xlwings with its Windows half loaded, and no way to a real window or process."""
    from xlbond.hosts.excel.safe_xlwings import xlwings

    if sys.platform != "win32":
        _load_windows_half(xlwings)
    for name in ("win32api", "win32process"):
        setattr(xlwings._xlwindows, name, mock.MagicMock(name=name))
    xlwings._xlwindows.win32process.GetWindowThreadProcessId.return_value = (1, 1)
    return xlwings


def _load_windows_half(xlwings):
    fakes = {name: mock.MagicMock(name=name) for name in _PYWIN32.split()}
    for name, fake in fakes.items():
        parent, _, child = name.rpartition(".")
        if parent:
            setattr(fakes[parent], child, fake)
    fakes["pywintypes"].com_error = ComError
    fakes["pythoncom"].__file__ = ""
    fakes["pywintypes"].TimeType = datetime
    fakes["win32con"].MB_OK = fakes["win32con"].MB_ICONINFORMATION = 0
    fakes["win32con"].MB_ICONWARNING = 48
    fakes["win32com.server.util"].unwrap = lambda _: None  # a mock would keep hold of each object
    sys.modules.update(fakes)
    windows_only = dict.fromkeys(("windll", "oledll", "PyDLL"), mock.MagicMock())
    # xlwings' exit hook would go looking for Excel processes to end.
    with (
        mock.patch.multiple(ctypes, create=True, **windows_only),
        mock.patch("atexit.register"),
    ):
        from xlwings import _xlwindows, com_server, udfs  # noqa: F401
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    xlwings.engines.active = xlwings.Engine(impl=_xlwindows.engine)
    xlwings.engines.add(xlwings.engines.active)


def to_python(value):
    """As pywin32 unpacks a VARIANT."""
    if isinstance(value, VBAObject):
        return Com(value)
    if isinstance(value, VBAArray):
        spans = [range(low, high + 1) for low, high in value.bounds]
        if len(spans) == 1:
            return tuple(map(to_python, value.items))
        return tuple(tuple(to_python(value.get([r, c])) for c in spans[1]) for r in spans[0])
    if isinstance(value, VBAErrorValue):
        return -2146828288 + value.number
    if isinstance(value, VBADate):
        return value.to_datetime().replace(tzinfo=UTC)
    if isinstance(value, _values.VBACurrency):
        return Decimal(f"{float(value):.4f}")
    return {id(EMPTY): None, id(_values.NOTHING): None, id(MISSING): -2147352572}.get(
        id(value), value
    )


def to_vba(value):
    if isinstance(value, Com):
        return value.target
    if isinstance(value, CellError):
        return VBAErrorValue(next(n for n, code in ERRORS.items() if code == value.code))
    if isinstance(value, list | tuple):
        if not isinstance(value[0], list | tuple):
            return VBAArray([(0, len(value) - 1)], items=[*map(to_vba, value)])
        items = [to_vba(item) for column in zip(*value, strict=True) for item in column]
        return VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=items)
    return EMPTY if value is None else value


def as_cells(value):
    """A wrapper's result as the sheet would hold it."""
    if isinstance(value, VBAErrorValue):
        return CellError(ERRORS[value.number])
    if not isinstance(value, VBAArray):
        return value
    if value.dimensions == 1:
        return [[*map(as_cells, value.items)]]
    rows, columns = (range(low, high + 1) for low, high in value.bounds)
    return [[as_cells(value.get([r, c])) for c in columns] for r in rows]


class Com:
    """An object of the model, as pywin32 presents one."""

    def __init__(self, target):
        vars(self)["target"] = target

    def __getattr__(self, name):
        spec = self.target.vba_member(name) or self.target.vba_member(name.removeprefix("Get"))
        if spec is None:
            raise AttributeError(name)
        if spec.kind == "property" and name != "Range" and not name.startswith("Get"):
            return self._get(spec.name)
        return lambda *given, **named: self._get(spec.name, *given, **named)

    def __setattr__(self, name, value):
        with _com_errors():
            self.target.vba_set(name, to_vba(value))

    def __call__(self, *given):
        return self._get("Item", *given)

    def __iter__(self):
        return (self(number) for number in range(1, self.Count + 1))

    def _get(self, name, /, *given, **named):
        while given and given[-1] is None:
            given = given[:-1]
        named = {key: to_vba(value) for key, value in named.items() if value is not None}
        with _com_errors():
            return to_python(self.target.vba_get(name, [*map(to_vba, given)], named))
