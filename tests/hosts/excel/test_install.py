"""install, uninstall and doctor, on pretended Windows and macOS machines."""

import sys
from dataclasses import replace
from importlib.metadata import version

import pytest
from books import WORKBOOKS, excel_book, parts
from excel_model import Excel
from hypothesis import given
from hypothesis import strategies as st
from openxml_audit import OpenXmlValidator
from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication
from pyvbaanalysis import DiagnosticSeverity, analyze_workbook

from xlbond.errors import XlbondError
from xlbond.hosts.excel import doctor, xlwings_vba
from xlbond.hosts.excel.installation import Installation
from xlbond.hosts.excel.machine import Machine
from xlbond.outputs.vba.wrappers import literal


def files_under(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def windows(tmp_path, monkeypatch):
    monkeypatch.setattr(doctor, "_python", lambda machine: doctor.Diagnosis("starts"))
    venv = tmp_path / "山田 太郎" / "venv"
    (venv / "Scripts").mkdir(parents=True)
    for bits in (32, 64):
        (venv / f"xlwings{bits}-{version('xlwings')}.dll").touch()
    interpreter = str(venv / "Scripts" / "python.exe")
    return Machine("win32", tmp_path / "home", {}, interpreter, "cp932", lambda key, name: None)


def problems(machine):
    return [str(d) for d in doctor.examine_installation(Installation(machine)) if d.remedy]


def test_the_add_in_and_every_workbook_compile_and_are_valid(addin):
    paths = (addin, *WORKBOOKS.glob("*.xlsm"))
    for path in {parts(path)["xl/vbaProject.bin"]: path for path in paths}.values():
        found = [each for module in analyze_workbook(path).values() for each in module]
        assert [each for each in found if each.severity is DiagnosticSeverity.ERROR] == []
        with ExcelFile(path) as file:
            lines = [line for text in file.vba_modules().values() for line in text.splitlines()]
        assert max(map(len, lines)) < 1024
        assert all(map(str.isascii, lines))
    assert [str(error) for error in OpenXmlValidator().validate(addin).errors] == []


def test_windows_install_points_at_this_python_and_uninstall_undoes_it(
    windows, monkeypatch, empty_design_book
):
    installation = Installation(windows)
    installation.install()
    assert files_under(windows.home) == {
        "AppData/Roaming/Microsoft/Excel/XLSTART/xlbond.xlam",
        ".xlbond/xlbond.conf",
    }
    command = Excel(monkeypatch, empty_design_book, installation.addin).addin.run("XLPyCommand", [])
    assert command.startswith(f'"{windows.interpreter}" -E -P ')
    assert problems(windows) == []
    (installation.addin.parent / "PERSONAL.XLSB").touch()
    installation.uninstall()
    assert [name.rpartition("/")[2] for name in files_under(windows.home)] == ["PERSONAL.XLSB"]
    assert installation.uninstall() == []


def test_a_path_outside_the_code_page_uses_its_short_name_or_is_refused(windows):
    english = replace(windows, code_page="cp1252")
    short = replace(english, short_path=lambda path: r"C:\5C71~1\python.exe")
    assert short.interpreter_for_excel() == r"C:\5C71~1\python.exe"
    with pytest.raises(XlbondError, match="install xlbond in a folder such as"):
        Installation(english).install()
    assert not windows.home.exists()


def test_macos_gets_the_script_and_a_quoted_interpreter(tmp_path, monkeypatch, empty_design_book):
    installation = Installation(Machine("darwin", tmp_path, {}, "/Users/山田/my env/bin/python"))
    installation.install()
    assert "VbaHandler" in installation.script.read_text()
    excel = Excel(monkeypatch, empty_design_book, installation.addin, mac=True)
    excel.ribbon("run")
    assert excel.scripts_started[0].split("|")[1] == "'/Users/山田/my env/bin/python' -E -P"


def test_an_xlwings_that_cannot_be_made_safe_is_refused(tmp_path, monkeypatch):
    text = xlwings_vba.xlwings_file("xlwings_custom_addin.bas").read_text()
    (tmp_path / "changed.bas").write_text(text.replace("Function GetConfig(", "Function Setting("))
    monkeypatch.setattr(xlwings_vba, "xlwings_file", lambda name: tmp_path / "changed.bas")
    with pytest.raises(XlbondError, match="cannot make safe"):
        xlwings_vba.hardened_module(sys.executable)


@given(st.text(st.characters(max_codepoint=0xD7FF), max_size=200))
def test_any_text_survives_as_a_vba_literal(text):
    model = ExcelApplication()
    model.add_module(f"Function F()\nF = {literal(text)}\nEnd Function")
    assert model.run("F") == text


def test_doctor_names_each_fault_with_its_remedy(windows):
    assert "the add-in is not at" in problems(windows)[-1]
    installation = Installation(windows)
    installation.install()

    def only_problem(machine=windows):
        (problem,) = problems(machine)
        return problem

    moved = replace(windows, interpreter=windows.interpreter.replace("python.exe", "other.exe"))
    assert "built for another Python" in problems(moved)[-1]
    policy = {("VBAWarnings", True): 4, ("VBAWarnings", False): 1}
    blocked = replace(windows, user_setting=lambda key, name: policy.get((name, "Policies" in key)))
    assert "Trust Center" in only_problem(blocked)
    store = windows.home / "AppData/Local/Packages/Microsoft.Office.Desktop_8wekyb3d8bbwe"
    store.mkdir(parents=True)
    assert "Microsoft Store" in only_problem()
    store.rmdir()
    installation.addin.write_bytes(b"PK")
    assert "damaged" in only_problem()
    next(windows.home.parent.rglob("xlwings64*.dll")).unlink()
    assert "virtual environment" in problems(windows)[-1]


def test_doctor_really_starts_python(tmp_path, xlbond):
    assert xlbond("doctor", "--to", tmp_path)[0] == 1
    assert xlbond("install", "--to", tmp_path)[0] == 0
    assert xlbond("doctor", "--to", tmp_path, WORKBOOKS / "slab.xlsm")[0] == 0
    assert xlbond("uninstall", "--to", tmp_path)[0] == 0
    assert files_under(tmp_path) == set()
    gone = Machine("linux", tmp_path, {}, str(tmp_path / "deleted" / "python"))
    assert "cannot load xlbond" in problems(gone)[0]


def test_doctor_examines_workbooks(tmp_path, xlbond):
    cells = {f"A{row}": ("=XB_CRACK_K(1,1)", 0) for row in range(1, 2100)}
    cells["B1"] = (r"='C:\old\xlbond.xlam'!XB_CRACK_K(1,1)", 0)
    cells["B2"] = (f'=XB_CRACK_K("{"1" * 300}",1)', 0)
    path = excel_book(tmp_path / "book.xlsx", cells)
    (tmp_path / "book.xlsx:Zone.Identifier").write_text("[ZoneTransfer]\nZoneId=3\n")
    status, output = xlbond("doctor", "--to", tmp_path, path)
    assert status == 1
    for remedy in ("Unblock", "Edit Links", "whole ranges", "S!B2 has text over"):
        assert remedy in output
