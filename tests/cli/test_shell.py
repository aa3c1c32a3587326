"""What shells differ in: wildcards, the encoding of a pipe, and a pipe that is closed."""

import os
import subprocess
import sys
from argparse import Namespace
from pathlib import Path

import pytest
from books import plain_book

from xlbond.cli.wildcards import expand_wildcards
from xlbond.errors import XlbondError

XLBOND = [sys.executable, "-P", "-m", "xlbond"]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("job [2]").mkdir()
    for name in ("b.xlsm", "a.xlsm", "~$a.xlsm", "c.xlsx", "job [2]/床.xlsm"):
        Path(name).touch()


def expanded(**given):
    expand_wildcards(options := Namespace(command="run", **given))
    return options


def test_wildcards_are_expanded_in_order_without_excel_s_lock_files(folder):
    patterns = [*map(Path, ("*.xlsm", "job [2]/?.xlsm", "missing.xlsx"))]
    names = ("a.xlsm", "b.xlsm", "job [2]/床.xlsm", "missing.xlsx")
    assert expanded(books=patterns).books == [*map(Path, names)]
    assert expanded(book=Path("c.*")).book == Path("c.xlsx")


@pytest.mark.parametrize(
    ("pattern", "message"), [("*.xlsm", "matches 2 files, but run takes one"), ("*.x", "no file")]
)
def test_a_wildcard_that_does_not_give_one_book_is_refused(folder, pattern, message):
    with pytest.raises(XlbondError, match=message):
        expanded(book=Path(pattern))


def test_a_pipe_gets_utf_8_whatever_the_code_page():
    # The C locale is ASCII. Windows ignores it, and has its code page.
    legacy = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": ""}
    command = [*XLBOND, "functions", "XB_CRACK_K"]
    result = subprocess.run(command, env=os.environ | legacy, capture_output=True, check=True)
    assert "MPa·√m" in result.stdout.decode("utf-8")


@pytest.mark.parametrize("line", ["functions", "--version"])
def test_a_closed_pipe_ends_a_command_quietly(line):
    reading, writing = os.pipe()
    os.close(reading)
    result = subprocess.run([*XLBOND, line], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (result.returncode, result.stderr) == (130, b"")


def test_only_a_command_that_has_the_flag_suggests_o(tmp_path, xlbond):
    book = plain_book(tmp_path / "book.xlsx", {"A1": 1})
    for name in ("book.xlsx", "new.xlsm"):
        (tmp_path / f"~${name}").touch()
    assert "with -o" in xlbond("run", book)[1]
    output = xlbond("new", "bond", tmp_path / "new.xlsm")[1]
    assert "close Excel" in output
    assert "with -o" not in output
