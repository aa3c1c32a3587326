"""`doctor --excel` from start to end over COM, with the model in the place of Excel."""

import os
import subprocess
import sys
import time
from contextlib import ExitStack

import pytest
import pythoncom
import win32com.client
from books import ROOT

from xlbond import catalogue
from xlbond.hosts.excel.selftest import session


@pytest.fixture
def offer_excel(monkeypatch, empty_design_book):
    """COM is asked for the model's own class, so a real Excel is never touched."""
    class_id, connect, programs = str(pythoncom.CreateGuid()), win32com.client.DispatchEx, []

    def start(behaviour):
        command = [sys.executable, "-P", "-m", "windows.model_as_excel", class_id]
        paths = os.pathsep.join([str(ROOT / "tests"), os.environ.get("PYTHONPATH", "")])
        options = {"env": os.environ | {"PYTHONPATH": paths}, "stdout": subprocess.PIPE}
        program = subprocess.Popen([*command, empty_design_book, behaviour], **options)
        programs.append(stack.enter_context(program))
        stack.callback(program.kill)
        assert program.stdout.readline().strip() == b"ready"

    def offer(behaviour):
        def dispatch(name):
            assert name == "Excel.Application"
            if behaviour not in ("was open", "is missing"):
                start(behaviour)
            return connect(class_id)

        if behaviour == "was open":
            start(behaviour)
            time.sleep(1)
        monkeypatch.setattr(win32com.client, "DispatchEx", dispatch)
        return programs

    with ExitStack() as stack:
        yield offer


def problems(addin):
    return [each.finding for each in session.examine_excel(addin, [], []) if each.remedy]


def test_the_command_passes_and_its_excel_ends(offer_excel, addin, xlbond, monkeypatch):
    def with_one_of_each(addin, functions, designs):
        assert (len(functions), designs) == (len(catalogue.functions()), catalogue.designs())
        tables = [function for function in functions if function.spills]
        return session.examine_excel(addin, [functions[0], tables[0]], [catalogue.starter("crack")])

    monkeypatch.setattr("xlbond.cli.doctor.examine_installation", lambda _: ())  # tested elsewhere
    monkeypatch.setattr("xlbond.cli.doctor.examine_excel", with_one_of_each)
    programs = offer_excel("quits")
    status, output = xlbond("doctor", "--excel", "--to", addin.parent)
    assert status == 0, output
    for words in ("crack workbook: recalculates", "Excel ends when it is closed", "Result: PASSED"):
        assert words in output
    assert programs[0].wait(60) == 0


def test_an_excel_that_lingers_is_reported_and_ended(offer_excel, addin, monkeypatch):
    monkeypatch.setattr(session, "_SECONDS_TO_END", 2)
    monkeypatch.setattr(session, "_steps", lambda *_: ())
    programs = offer_excel("lingers")
    assert problems(addin) == ["Excel was still running 2 s after it was closed"]
    assert programs[0].wait(60) == 1


@pytest.mark.parametrize(
    ("behaviour", "words"),
    [
        ("was open", "open already"),
        ("has a user", "holds your empty.xlsm"),
        ("is busy", "would not close"),
    ],
)
def test_an_excel_that_is_the_user_s_is_left_running(
    offer_excel, addin, monkeypatch, behaviour, words
):
    monkeypatch.setattr(session, "_steps", lambda *_: ())
    programs = offer_excel(behaviour)
    assert words in [*session.examine_excel(addin, [], [])][-1].finding
    with pytest.raises(subprocess.TimeoutExpired):
        programs[0].wait(3)


def test_no_excel_is_a_problem_with_a_remedy(offer_excel, addin):
    offer_excel("is missing")
    (problem,) = problems(addin)
    assert problem.startswith("Excel cannot be started")
