"""Tests that change the computer's own settings, and so run only in Wine's throw-away Windows."""

import ctypes
import os
import shutil
import subprocess
import sys
import winreg
from pathlib import Path

import pytest
from books import ROOT

from xlbond.hosts.excel.doctor import windows
from xlbond.hosts.excel.installation import Installation
from xlbond.hosts.excel.machine import Machine

pytestmark = pytest.mark.skipif(
    not hasattr(ctypes.windll.ntdll, "wine_get_version"), reason="only under Wine"
)


def test_the_user_s_folder_is_outside_the_code_page():
    assert " " in Path.home().name
    assert "?" in Path.home().name.encode("mbcs", "replace").decode("mbcs")
    assert Path(sys.executable).is_relative_to(Path.home())


def test_install_cmd_has_set_up_the_add_in_and_the_command():
    assert Installation(Machine.this()).addin.is_file()
    with winreg.OpenKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        folder = Path(winreg.QueryValueEx(key, "Path")[0].split(";")[-1])
    assert [path.name for path in folder.iterdir()] == ["xlbond.exe"]
    assert subprocess.check_output([folder / "xlbond.exe", "--version"]).startswith(b"xlbond ")


def test_with_no_python_install_cmd_asks_winget_and_then_says_what_to_do(tmp_path):
    (tmp_path / "winget.cmd").write_text("@echo winget got %*\n")
    shutil.copy(ROOT / "install.cmd", tmp_path)
    path = rf"{tmp_path};{os.environ['SYSTEMROOT']}\system32"
    result = subprocess.run(
        ["cmd", "/c", "install.cmd"],
        cwd=tmp_path,
        env=os.environ | {"PATH": path},
        capture_output=True,
    )
    assert result.returncode == 2
    assert b"--scope user" in result.stdout
    assert b"Install it from python.org" in result.stdout


def test_defender_s_rule_is_read_from_the_registry(monkeypatch):
    """Under another rule's name, so that a doctor in a test running alongside is not misled."""
    monkeypatch.setattr(windows, "CHILD_PROCESS_RULE", rule := "A-RULE-FOR-THIS-TEST")
    rules = r"Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
    with winreg.CreateKey(winreg.HKEY_LOCAL_MACHINE, rules) as key:
        winreg.SetValueEx(key, rule.lower(), 0, winreg.REG_SZ, "1")
        found = [each for each in windows.examine_windows(Machine.this()) if each.remedy]
        winreg.DeleteValue(key, rule)
    assert [rule in each.finding for each in found] == [True]
