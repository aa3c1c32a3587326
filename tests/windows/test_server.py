"""The add-in's Python: its environment, and what happens when it dies or hangs."""

import math
import os
import tempfile
from pathlib import Path

import pytest
import win32api
from pyopenvba.interpreter._values import VBAArray
from windows.real_dll import has_ended

K = pytest.approx(100 * math.sqrt(math.pi * 0.05))  # σ √(π a)
IMPORT = "from xlbond.addin.server import serve"


def test_a_python_that_has_died_is_replaced_unnoticed(joined):
    excel = joined()
    assert excel.call("XB_CRACK_K", 0.0, 50.0) == 0
    win32api.TerminateProcess(process := excel.dll.server_process(), 1)
    assert has_ended(process)
    assert excel.call("XB_CRACK_K", 100.0, 50.0) == K


def test_a_python_that_hangs_in_a_cell_ends_itself_and_is_replaced(joined):
    excel = joined()
    assert excel.call("XB_CRACK_K", 0.0, 50.0) == 0
    process, udfs = (
        excel.dll.server_process(),
        "__import__('sys').modules['xlbond.hosts.excel.udfs']",
    )
    assert excel.dll.evaluate(f"{udfs}.WATCHDOG.patience") == 120
    excel.dll.evaluate(f"setattr({udfs}.WATCHDOG, 'patience', 4)")
    excel.dll.evaluate(f"setattr({udfs}, 'call', lambda *_: __import__('time').sleep(900))")
    assert "Python did not answer" in excel.explain_a_cell()
    assert has_ended(process)
    excel.seconds += 31
    assert excel.call("XB_CRACK_K", 100.0, 50.0) == K


def test_python_ends_with_excel(joined):
    excel = joined()
    assert excel.call("XB_CRACK_K", 100.0, 50.0) == K
    process = excel.dll.server_process()
    excel.dll.__exit__()
    assert has_ended(process)


def test_the_server_has_the_user_s_true_folders(joined):
    excel = joined()
    assert excel.call("XB_CRACK_K", 100.0, 50.0) == K
    assert excel.dll.evaluate("str(__import__('pathlib').Path.home())") == str(Path.home())
    assert excel.dll.evaluate("__import__('tempfile').gettempdir()") == tempfile.gettempdir()
    for name in ("APPDATA", "LOCALAPPDATA"):
        assert excel.dll.evaluate(f"__import__('os').environ['{name}']") == os.environ[name]


def test_the_command_of_the_add_in_of_0_1_0_still_serves(joined, monkeypatch):
    """It imports xlwings before any of xlbond, so it needs a TEMP within the code page."""
    for name in ("TEMP", "TMP"):
        monkeypatch.setenv(name, win32api.GetShortPathName(os.environ[name]))
    excel = joined()
    excel.dll.rewrite = lambda text: text.replace(f"{IMPORT}; ", "import xlwings; xlwings.")
    assert excel.call("XB_CRACK_K", 100.0, 50.0) == K
    assert "xlbond.addin.server" not in excel.dll.evaluate("list(__import__('sys').modules)")
    excel.dll.SetAttr("xlwings._xlwindows", "BOOK_CALLER", excel.model.workbook)
    # Text this long goes in a new workbook. Nobody could close a dialog here.
    excel.dll.CallUDF("xlbond.addin.udfs", "act", VBAArray([(0, 1)], items=["show", "line\n" * 40]))
    assert excel.cells("A40").Value == "line"
    assert excel.application.DisplayAlerts is True
