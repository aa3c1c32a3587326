"""How often the add-in calls Python, and what it does when Python is not there."""

import math
import subprocess
import sys

import pytest
from books import ROOT
from excel_model import Excel
from model_com import to_vba
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter._values import NULL, VBAArray, VBAErrorValue

from xlbond.framework.cells import CellError
from xlbond.hosts.excel import mac
from xlbond.hosts.excel.server import mend_environment
from xlbond.hosts.excel.spreadsheet import from_com
from xlbond.hosts.excel.watchdog import patience_in

K = 100 * math.sqrt(math.pi * 0.05)  # σ √(π a)
FAILED = CellError("#VALUE!")
# As xlwings' DLL words them.
EXITED = "Python process exited before it was possible to create the interface object."
DENIED = "Could not create Python process.\nError message: Zugriff verweigert"


@pytest.fixture
def fail_to_start(excel):
    """Each start takes the next of these errors, and works once they are used up."""
    errors, tries = [], []

    def activate(dll, command):
        tries.append(command)
        if errors:
            raise VBARuntimeError(1000, errors.pop(0))
        return dll

    excel.define(type(excel.dll), "Activate", activate)
    return lambda *more: errors.extend(more) or tries


def test_a_call_reaches_python_only_when_its_arguments_are_new(excel):
    stress = excel.cells("A3", 100.0)
    assert [excel.call("XB_CRACK_K", stress, 50.0) for _ in range(3)] == [pytest.approx(K)] * 3
    assert len(excel.python_calls) == 1
    for value in (100.0 + 2e-14, "100", True, None):
        stress.Value = f"'{value}" if isinstance(value, str) else value
        excel.call("XB_CRACK_K", stress, 50.0)
    assert len(excel.python_calls) == 5


def test_a_long_range_is_never_kept(excel):
    stresses = excel.cells("A3:A602", [[100.0]] * 600)
    for _ in range(2):
        assert excel.call("XB_CRACK_K", stresses, 50.0) == [[pytest.approx(K)]] * 600
    assert len(excel.python_calls) == 2


@pytest.mark.parametrize("on_mac", [False, True])
def test_kept_answers_tell_capitals_from_small_letters(
    monkeypatch, empty_design_book, addin, on_mac
):
    excel = Excel(monkeypatch, empty_design_book, addin, on_mac)
    excel.formulas = {text: ("XB_CRACK_K", text, 50.0) for text in ("thick", "THICK")}
    if on_mac:
        mac.refresh(excel.book.app)
    excel.application.CalculateFull()
    reasons = excel.addin.modules["xlbond_cells"].variables["reasons"].get()
    assert '"thick"' in reasons
    assert '"THICK"' in reasons


def test_a_failed_start_is_tried_once_for_all_cells_and_again_later(excel, fail_to_start):
    tries = fail_to_start(EXITED)
    assert [excel.call("XB_CRACK_K", 100.0, float(n)) for n in range(1, 20)] == [FAILED] * 19
    excel.seconds += 25
    assert (excel.call("XB_CRACK_K", 100.0, 50.0), len(tries)) == (FAILED, 1)
    excel.seconds += 10
    assert excel.call("XB_CRACK_K", 100.0, 50.0) == pytest.approx(K)


@pytest.mark.parametrize(("seconds", "result"), [(0, pytest.approx(K)), (120, FAILED)])
def test_a_python_that_has_died_is_replaced_at_once_but_one_that_hung_is_not(
    excel, seconds, result
):
    def break_off(dll, *given):
        if dll.servers_finished:
            return answer(dll, *given)
        excel.seconds += seconds
        raise VBARuntimeError(-2147023170, "The remote procedure call failed.")

    assert excel.call("XB_CRACK_K", 0.0, 50.0) == 0
    answer = type(excel.dll).CallUDF
    excel.define(type(excel.dll), "CallUDF", break_off)
    assert excel.call("XB_CRACK_K", 100.0, 50.0) == result


def test_run_tries_again_at_once_and_mends_the_cells_that_failed(excel, fail_to_start):
    fail_to_start(EXITED, EXITED)
    excel.enter("B3", "XB_CRACK_K", 100.0, 50.0)
    excel.ribbon("run")
    assert "xlbond doctor" in excel.alerts[-1]
    assert (excel.results["$B$3"], excel.book.app.calculation) == (FAILED, "automatic")
    excel.ribbon("run")
    assert excel.results["$B$3"] == pytest.approx(K)


@pytest.mark.parametrize(("error", "names_defender"), [(DENIED, True), (EXITED, False)])
def test_explain_says_why_python_is_missing_without_needing_it(
    excel, fail_to_start, error, names_defender
):
    tries = fail_to_start(error)
    assert error in excel.explain_a_cell()
    assert ("D4F940AB-401B-4EFC-AADC-AD5F3C50688A" in excel.alerts[-1]) == names_defender
    assert len(tries) == 1


def test_one_bad_cell_does_not_stop_the_others(excel, monkeypatch):
    assert excel.call("xlbond_Call", "XB_LATER", [1.0, 2.0], project=excel.addin).code == "#NAME?"
    with monkeypatch.context() as patch:
        patch.setattr("xlbond.hosts.excel.udfs.call", lambda *_: [][0])
        assert excel.call("XB_CRACK_K", 100.0, 5.0) == FAILED
    assert excel.call("XB_CRACK_K", 100.0, 50.0) == pytest.approx(K)


@pytest.mark.parametrize("skipped", [None, NULL, VBAErrorValue(448)], ids=["Empty", "Null", "448"])
def test_arguments_may_cross_application_run_in_any_form(excel, skipped):
    given = VBAArray([(1, 3)], items=[*map(to_vba, ([[100.0], [200.0]], 50.0, skipped))])
    result = excel.call("xlbond_Call", "XB_CRACK_K", given, project=excel.addin)
    assert result == [[pytest.approx(K)], [pytest.approx(2 * K)]]


def test_no_error_from_com_is_taken_for_a_number():
    assert [*map(from_com, (-2147352572, -2146828288 + 448, -2146828288 + 13))] == [
        None,
        None,
        FAILED,
    ]


def test_the_environment_gets_back_what_the_code_page_lost(tmp_path):
    true = {"UserProfile": r"C:\Users\Łukasz", "TEMP": r"C:\Temp", "TMP": r"C:\Temp", "OS": "NT"}
    received = {"USERPROFILE": r"C:\Users\Lukasz", "TEMP": r"D:\?????", "TMP": str(tmp_path)}
    mend_environment(received, true)
    assert received == {
        "USERPROFILE": true["UserProfile"],
        "TEMP": r"C:\Temp",
        "TMP": str(tmp_path),
    }


@pytest.mark.parametrize(
    ("text", "seconds"), [("", 120), ("patience=2.5\r\n", 2.5), ("patience=x", 120), (None, 120)]
)
def test_patience_comes_from_the_settings(tmp_path, text, seconds):
    if text is not None:
        (tmp_path / "xlbond.conf").write_text(f"interpreter=python\n{text}")
    assert patience_in(tmp_path) == seconds


def test_the_watchdog_ends_a_hung_call_but_not_an_idle_python():
    code = """
import re, time
from xlbond.hosts.excel.watchdog import WATCHDOG
WATCHDOG.patience = 0.5
with WATCHDOG.watching():
    pass
time.sleep(0.8)
print("alive", flush=True)
with WATCHDOG.watching():
    re.match("(a+)+b", "a" * 99)
"""
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, timeout=120)
    assert (result.returncode, result.stdout.strip(), result.stderr) == (1, b"alive", b"")


def test_xlwings_is_only_ever_imported_with_its_killing_of_excel_off():
    importers = [
        path.name
        for path in (ROOT / "xlbond").rglob("*.py")
        if any(
            line.split()[:1] in (["import"], ["from"]) and line.split()[1].startswith("xlwings")
            for line in path.read_text("utf-8").splitlines()
        )
    ]
    assert importers == ["safe_xlwings.py"]
