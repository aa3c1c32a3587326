"""Excel for tests: pyOpenVBA's model and VBA interpreter, under the real xlwings.

Only pywin32 is replaced. Its place is taken by `Com`, which passes each call on to the model, so
xlwings' own classes, converters and CallUDF run with their real signatures.
"""

import atexit
import ctypes
import re
import sys
from contextlib import contextmanager
from datetime import UTC, datetime
from decimal import Decimal
from functools import cache
from pathlib import Path
from unittest import mock

from books import parts
from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication, _model
from pyopenvba.apps.excel._bridge import ExcelBridge
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import _preprocess, _values
from pyopenvba.interpreter._objects import MemberSpec, VBAObject, method
from pyopenvba.interpreter._runtime import Interpreter
from pyopenvba.interpreter._values import EMPTY, MISSING, VBAArray, VBADate, VBAErrorValue

from xlbond.framework.cells import CellError

# From Microsoft's XlCVError enumeration.
ERRORS = {2000: "#NULL!", 2007: "#DIV/0!", 2015: "#VALUE!", 2023: "#REF!", 2029: "#NAME?",
          2036: "#NUM!", 2042: "#N/A"}  # fmt: skip
SKIPPED = MISSING
_PYWIN32 = """pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone
    win32com win32com.client win32com.server win32com.server.dispatcher win32com.server.policy
    win32com.server.util"""
_OUTSIDE_EXCEL = """
Function XLPy()
    Set XLPy = Application.Server
End Function
Function AppleScriptTask(script, handler, text)
    AppleScriptTask = Application.Script(text)
End Function
Function MacScript(text)
    MacScript = text
End Function
Function Environ(name)
    Environ = name
End Function
"""


class ComError(Exception):
    hresult = -2147352567


@contextmanager
def _com_errors():
    try:
        yield
    except VBARuntimeError as error:
        raise ComError(str(error)) from error


@cache
def real_xlwings():
    """xlwings with its Windows half loaded."""
    import xlwings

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
    fakes["win32process"].GetWindowThreadProcessId.return_value = (1, 1)
    fakes["win32com.server.util"].unwrap.side_effect = ValueError
    sys.modules.update(fakes)
    windows_only = dict.fromkeys(("windll", "oledll", "PyDLL"), mock.MagicMock())
    # xlwings' exit hook would go looking for Excel processes to end.
    with (
        mock.patch.multiple(ctypes, create=True, **windows_only),
        mock.patch.object(atexit, "register"),
    ):
        from xlwings import _xlwindows, com_server, udfs  # noqa: F401
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    xlwings.engines.active = xlwings.Engine(impl=_xlwindows.engine)
    xlwings.engines.add(xlwings.engines.active)
    return xlwings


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


class _Server(VBAObject):
    """What the DLL would connect the VBA to."""

    @method
    def Module(self, name):
        return name

    @method
    def SetAttr(self, module, name, value):
        real_xlwings().com_server.XLPython().SetAttr(sys.modules[module], name, to_python(value))

    @method
    def CallUDF(self, *given):
        return to_vba(real_xlwings().com_server.XLPython().CallUDF(*map(to_python, given)))


class _AddinBridge(ExcelBridge):
    def global_object(self, name):
        if name == "thisworkbook":
            return self.application.vba_get("Workbooks", ["xlbond.xlam"])
        return super().global_object(name)


class _Control(VBAObject):
    def __init__(self, tag):
        self._tag = tag

    @method
    def Tag(self):
        return self._tag


class Excel:
    """A workbook and the add-in, each a VBA project of its own, joined by Application.Run."""

    def __init__(self, monkeypatch, path, addin=None, mac=False):
        self._patch, self._path = monkeypatch, path
        self.xlwings = real_xlwings()
        monkeypatch.setitem(_preprocess.DEFAULT_CONSTANTS, "Mac", mac)
        self.model = ExcelApplication.open(path)
        self.application = Com(self.model.application)
        self.book = self.xlwings.Book(impl=self.xlwings._xlwindows.Book(Com(self.model.workbook)))
        self.alerts, self.status_texts, self.described, self.formulas = [], [], {}, {}
        self.results, self.scripts_started = {}, []
        sys.modules["win32api"].MessageBox = self._alert
        self._add_what_the_model_lacks(Path(path))
        if addin:
            self._load(addin)

    def call(self, name, *given, project=None):
        """As a cell would: through the workbook's wrapper, unless `project` is the add-in."""
        project = project or self.model.interpreter
        return as_cells(project.run(name, [*map(to_vba, given)]))

    def cells(self, address, value=None):
        cells = self.application.ActiveWorkbook.Worksheets(1).Range(address)
        if value is not None:
            cells.Value = value
        return cells

    def named(self, name):
        return self.book.names[name].refers_to_range

    def press(self, label):
        """Runs the macro that the workbook's button is bound to."""
        drawing = parts(self._path)["xl/drawings/vmlDrawing1.vml"].decode()
        (macro,) = re.findall(rf"(?s)>{label}<.*?FmlaMacro>\[0\]!(\w+)", drawing)
        self.model.run(macro)

    def enter(self, address, name, *given):
        """The model's formulas cannot call VBA, so the call is made whenever VBA recalculates."""
        self.cells(address).Formula = f"={name}()"
        self.formulas[self.cells(address).Address] = (name, *given)
        self._calculate()

    def ribbon(self, action):
        self.addin.run("xlbond_Press", [action])

    def click(self, callback, tag):
        self.addin.run(callback, [_Control(tag)])

    def answer_macros_for_python(self):
        """On macOS Python finds the application by itself, and calls back into the add-in."""
        self._patch.setattr(type(self.xlwings.apps), "active", self.book.app)

    def define(self, owner, name, getter=None, setter=None, kind="method", **more):
        spec = MemberSpec(name, kind, getter, setter, **more or {"varargs": kind == "method"})
        self._patch.setitem(owner._vba_members, name.lower(), spec)

    def _load(self, path):
        self.application.Workbooks.Open(str(path))
        self.model.activate_workbook(self.book.api.target)
        self.addin = Interpreter(_AddinBridge(self.model.application))
        with ExcelFile(path) as file:
            for name, text in file.vba_modules().items():
                if name.startswith("xl"):
                    # Only the DLL is missing.
                    text = text.replace("Function XLPy()", "Function XLPyThroughDll()")
                    # The model has no files, so xlwings keeps no log.
                    text = re.sub(r"Kill LOG_FILE|Log = ReadFile\(LOG_FILE\)", "", text)
                    self.addin.add_module(text, name=name)
        self.addin.add_module(_OUTSIDE_EXCEL, name="dll")

    def _run(self, _, macro, *given):
        book, _, name = macro.partition("!")
        assert book == "xlbond.xlam"
        return self.addin.run(name, list(given))

    def _calculate(self, only=None):
        for address, formula in self.formulas.items():
            if only in (None, address):
                self.results[address] = self.call(*formula)
        return EMPTY

    def _alert(self, window, text, title, style):
        self.alerts.append(text)
        return 1

    def _describe(self, _, macro, description, category, helps):
        self.described[macro] = (description, to_python(helps))

    def _add_what_the_model_lacks(self, path):
        app, book, cells = _model.Application, _model.Workbook, _model.Range
        # The model clips a range's values to the cells in use, which Excel does not.
        clipped = cells.bounded
        self._patch.setattr(
            cells, "bounded", lambda it: it.first if it.first.bottom < 10_000 else clipped(it)
        )
        self.define(app, "Run", self._run)
        self.define(app, "Server", lambda _: _Server(), kind="property")
        self.define(app, "Script", lambda _, text: self.scripts_started.append(text) or "")
        self.define(app, "Path", lambda _: "/Applications/Excel.app", kind="property")
        self.define(app, "Hwnd", lambda _: 1, kind="property")
        self.define(
            app, "StatusBar", None, lambda _, value: self.status_texts.append(value), "property"
        )
        self.define(app, "CalculateFull", lambda _: self._calculate())
        names = ("Macro", "Description", "Category", "ArgumentDescriptions")
        self.define(app, "MacroOptions", self._describe, parameters=names)
        self.define(book, "IsAddin", lambda it: it.name.endswith(".xlam"), kind="property")
        self.define(book, "SaveCopyAs", lambda _, to: Path(to).write_bytes(path.read_bytes()))
        self.define(cells, "Calculate", lambda it: self._calculate(Com(it).Address))
