"""Every command as the installed xlbond.exe, in a folder named in Japanese and Greek."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from books import COARSE, ROOT, WORKBOOKS, Named, excel_book
from releases import RELEASES

import xlbond
from xlbond.cli.parser import build_parser
from xlbond.hosts.excel.doctor import starting
from xlbond.hosts.excel.machine import Machine

PROGRAM = Path(sys.executable).with_name("xlbond.exe")


@pytest.fixture
def run(tmp_path, monkeypatch):
    (folder := tmp_path / "橋の 補修 Γέφυρα").mkdir()
    monkeypatch.chdir(folder)

    def command(*arguments, status=0):
        result = subprocess.run([PROGRAM, *arguments], capture_output=True, encoding="utf-8")
        assert result.returncode == status, result.stdout + result.stderr
        command.seen.add(arguments[0])
        return result.stdout + result.stderr

    command.seen = set()
    return command


def test_it_is_the_installed_package_that_is_tested():
    assert not Path(xlbond.__file__).is_relative_to(ROOT / "xlbond")


def test_every_command(run):
    assert "継手 Ω.xlsm" in run("new", "bond", "継手 Ω.xlsm")
    run("run", WORKBOOKS / "slab.xlsm", "-o", "床.xlsm", *COARSE)
    assert Named("床.xlsm")["slab_mesh_x"] == 12
    run("dxf", "床*")
    assert "STRIPS_X" in Path("床.dxf").read_text("utf-8")
    run("report", "継手 Ω.xlsm")
    assert "継手 Ω.xlsm" in Path("継手 Ω.html").read_text("utf-8")
    shutil.copy(RELEASES[0].book("bond"), "παλιό.xlsm")
    assert "παλιό (revision 1).xlsm" in run("upgrade", "παλιό.xlsm")
    for name in ("α.xlsx", "β.xlsx"):
        excel_book(name, {"A1": ("=XB_CRACK_K(0,50)", 0)})
    assert "2 of 2 workbooks are OK" in run("check", "*.xlsx")
    assert "no file matches *.xls" in run("check", "*.xls", status=2)
    assert "MPa·√m" in run("functions", "XB_CRACK_K")
    run("install", "--to", "ここ")
    assert "a cell comes out right" in run("doctor", "--to", "ここ", "*.xlsx")
    run("uninstall", "--to", "ここ")
    assert list(Path("ここ").iterdir()) == []
    assert run.seen == set(build_parser()._subparsers._group_actions[0].choices)


def test_doctor_finds_a_python_that_starts_but_not_through_the_dll(monkeypatch, tmp_path):
    (elsewhere := tmp_path / "Scripts" / "python.exe").parent.mkdir()
    for library in Path(sys.prefix).glob("xlwings*.dll"):
        shutil.copy(library, tmp_path)
    monkeypatch.setattr(Machine, "interpreter_for_excel", lambda it: it.short_path(str(elsewhere)))
    elsewhere.touch()
    plain, through_the_dll = starting.examine_start(Machine.this())
    assert not plain.remedy
    assert "Could not create Python process" in through_the_dll.finding


# Reports each program that Python tries to start as it exits, and stops it from starting.
WATCH = """
import sys
def refuse(event, details):
    if event == "subprocess.Popen" and "task" in str(details[1]):
        print(details[1], flush=True)
        raise OSError
sys.addaudithook(refuse)
"""


@pytest.mark.parametrize(
    ("code", "hunts"),
    [
        ("import xlwings", True),  # which shows that this test can see it
        ("import xlbond.addin.udfs, xlwings.com_server", False),
        ("import xlwings, xlbond.addin.udfs", False),
        ("sys.modules['xlwings.com_server'] = None; import xlbond.addin.udfs", False),
    ],
    ids=["xlwings alone", "as doctor does", "as the add-in of 0.1.0 does", "a failed import"],
)
def test_no_python_of_xlbond_s_hunts_for_excels_to_kill(code, hunts):
    result = subprocess.run([sys.executable, "-P", "-c", WATCH + code], capture_output=True)
    assert (b"EXCEL.exe" in result.stdout) == hunts
    assert bool(result.returncode) == ("None" in code), result.stderr
