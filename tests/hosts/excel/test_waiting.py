"""What Excel is spared while it waits for Python, and as it starts."""

import gc
import weakref

import pytest
from pyopenvba.apps.excel import _model
from pyopenvba.exceptions import VBARuntimeError

from xlbond.catalogue import functions
from xlbond.framework.cells import CellError
from xlbond.hosts.excel import actions
from xlbond.hosts.file import starters


def settings(excel):
    names = ("Calculation", "DisplayAlerts", "CalculateBeforeSave", "EnableCancelKey")
    return [getattr(excel.application, name) for name in names]


@pytest.mark.parametrize("action", ["run", "check", "dxf", "help", "new bond"])
def test_dialogs_calculation_and_opening_come_after_the_call(
    excel, monkeypatch, tmp_path, empty_design_book, action
):
    seen = []

    def watch(owner, name):
        does = owner._vba_members[name.lower()].getter
        excel.define(owner, name, lambda *given: (seen.append(excel.is_waiting), does(*given))[1])

    monkeypatch.setattr(actions.reference, "help_text", lambda function: function.name)
    monkeypatch.setattr(starters, "starter", lambda *_: empty_design_book.read_bytes())
    excel.define(_model.Application, "GetSaveAsFilename", lambda *_: str(tmp_path / "new.xlsm"))
    for name in ("Alert", "Calculate", "CalculateFull"):
        watch(_model.Application, name)
    for name in ("Add", "Open"):
        watch(_model.Workbooks, name)
    excel.ribbon(action)
    assert excel.python_calls == ["respond"]
    assert set(seen) == {False}


@pytest.mark.parametrize("fails", [False, True])
def test_alerts_and_calculation_are_off_in_a_run_and_come_back(excel, monkeypatch, fails):
    def job(*_):
        during.extend(settings(excel))
        return [str(1 / (not fails))]

    excel.book.app.calculation = "semiautomatic"
    before, during = settings(excel), []
    monkeypatch.setattr(actions, "run_jobs", job)
    excel.ribbon("run")
    assert during == [-4135, False, False, 0]  # xlCalculationManual and xlDisabled
    assert settings(excel) == before
    assert ("ZeroDivisionError" in excel.alerts[-1]) == fails


def test_a_cell_that_is_calculated_in_a_run_waits_until_after_it(excel, monkeypatch):
    def job(*_):
        excel.enter("B3", "XB_CRACK_K", 0.0, 50.0)  # as a user's own event handler might
        return [excel.results["$B$3"].code]

    monkeypatch.setattr(actions, "run_jobs", job)
    excel.ribbon("run")
    assert (excel.alerts[-1], excel.results["$B$3"]) == ("#VALUE!", 0)


@pytest.mark.parametrize("entry", ["respond", "act"])
def test_python_lets_go_of_the_workbook(excel, entry):
    excel.dll.SetAttr("xlwings._xlwindows", "BOOK_CALLER", excel.model.workbook)
    held = weakref.ref(excel.xlwings._xlwindows.BOOK_CALLER)
    gc.disable()
    try:
        server = excel.xlwings.com_server.XLPython()
        server.CallUDF("xlbond.addin.udfs", entry, ("dxf", ""))
        assert held() is None
    finally:
        gc.enable()


def test_help_waits_for_a_workbook_and_never_unhides_the_add_in(excel):
    unhidden = []
    excel.define(_model.Workbook, "IsAddin", None, lambda _, on: unhidden.append(on), "property")
    excel.book.close()  # as on the start screen, and in Protected View
    excel.model.application.active_book = None
    excel.addin.run("Auto_Open", [])
    assert excel.described == {}
    excel.application.Workbooks.Add()
    excel.ribbon("explain")
    assert set(excel.described) == {f"'xlbond.xlam'!{name}" for name in functions()}
    assert unhidden == []


def test_the_add_in_opens_even_if_excel_refuses_its_timer(excel):
    def refuse(*_):
        raise VBARuntimeError(1004, "Method 'OnTime' of object '_Application' failed")

    excel.define(_model.Application, "OnTime", refuse)
    excel.addin.run("Auto_Open", [])
    assert excel.call("XB_CRACK_K", 100.0, -5.0) == CellError("#NUM!")
