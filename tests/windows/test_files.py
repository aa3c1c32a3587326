"""Saving, as Windows does it."""

import ctypes
from pathlib import Path
from types import SimpleNamespace

import pytest
from books import plain_book, saved

from xlbond.errors import XlbondError
from xlbond.hosts.atomic import write_atomically
from xlbond.hosts.download_mark import stream_of


@pytest.fixture
def book(tmp_path):
    return plain_book(tmp_path / "book.xlsx", {"A1": "=XB_CRACK_K(100,50)"})


def test_a_replaced_file_leaves_no_draft_or_backup(book, xlbond):
    assert xlbond("run", book)[0] == 0
    assert saved(book)["A1"] == pytest.approx(39.6333, rel=1e-5)  # 100 √(0.05 π)
    assert list(book.parent.iterdir()) == [book]


def test_a_file_that_a_program_holds_open_is_left_whole(book, xlbond):
    before = book.read_bytes()
    with book.open("rb"):
        status, output = xlbond("run", book)
    assert status == 2
    assert "no program has the file open" in output
    assert (book.read_bytes(), list(book.parent.iterdir())) == (before, [book])


# The failures are those in Microsoft's page on ReplaceFileW.
@pytest.mark.parametrize(
    ("error", "is_moved_aside", "left"),
    [(1177, True, b"old"), (1176, False, b"old"), (50, False, b"new")],
)
def test_no_failure_of_replace_file_loses_the_file(
    tmp_path, monkeypatch, error, is_moved_aside, left
):
    def fail(replaced, replacement, backup, *_):
        if is_moved_aside:
            Path(replaced).rename(backup)
        ctypes.set_last_error(error)
        return 0

    (path := tmp_path / "file").write_bytes(b"old")
    monkeypatch.setattr(ctypes, "WinDLL", lambda *_, **__: SimpleNamespace(ReplaceFileW=fail))
    if left == b"old":
        with pytest.raises(XlbondError, match="nothing was changed"):
            write_atomically(path, b"new")
    else:
        write_atomically(path, b"new")
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (left, [path])


@pytest.mark.parametrize("name", ["a:b.xlsx", "why?.xlsx"])
def test_a_name_that_windows_forbids_is_refused(book, xlbond, name):
    status, output = xlbond("run", book, "-o", f"{book.parent}\\{name}")
    assert status == 2
    assert "Windows allows no" in output


def test_the_mark_of_the_web_is_looked_for_in_the_stream_that_windows_uses():
    assert str(stream_of(Path(r"C:\a\b.xlsm"))) == r"C:\a\b.xlsm:Zone.Identifier"
