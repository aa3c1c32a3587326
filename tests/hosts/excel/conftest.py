from importlib.metadata import version

import pytest
from excel_model import Excel

from xlbond.hosts.excel.machine import Machine


@pytest.fixture
def excel(monkeypatch, empty_design_book, addin):
    return Excel(monkeypatch, empty_design_book, addin)


@pytest.fixture
def windows(tmp_path):
    """A pretended Windows computer, whose code page has every letter. It has no short names."""
    venv = tmp_path / "山田 太郎" / "venv"
    (venv / "Scripts").mkdir(parents=True)
    for bits in (32, 64):
        (venv / f"xlwings{bits}-{version('xlwings')}.dll").touch()
    interpreter = str(venv / "Scripts" / "python.exe")
    return Machine("win32", tmp_path / "home", {}, interpreter, "utf-8", lambda *_: None, str)
