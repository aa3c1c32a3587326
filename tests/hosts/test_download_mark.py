"""Whatever is made from a downloaded workbook stays marked, so Excel still blocks its macros."""

import shutil

import pytest
from books import plain_book
from releases import RELEASES

from xlbond.errors import XlbondError
from xlbond.hosts import atomic
from xlbond.hosts.download_mark import read_mark


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return plain_book(tmp_path / "book.xlsx", {"A1": "=XB_CRACK_K(100,50)"})


def marked(folder):
    return {path.name: bool(read_mark(path)) for path in folder.iterdir()}


def test_run_keeps_the_mark(book, xlbond, download):
    mark = read_mark(download(book))
    assert xlbond("run", book)[0] == 0
    assert read_mark(book) == mark is not None


@pytest.mark.parametrize(("zone", "is_marked"), [(3, True), (4, True), (1, False)])
def test_a_derived_file_is_marked_like_its_original(book, download, zone, is_marked):
    atomic.write_atomically(book.with_stem("out"), b"new", derived_from=download(book, zone))
    assert marked(book.parent) == {"book.xlsx": is_marked, "out.xlsx": is_marked}


def test_a_drive_that_cannot_hold_the_mark_gets_no_copy(book, download, monkeypatch):
    def no_streams(path, mark):
        raise OSError(22, "Invalid argument")

    monkeypatch.setattr(atomic, "write_mark", no_streams)
    with pytest.raises(XlbondError, match="another drive"):
        atomic.write_atomically(book.with_stem("out"), b"new", derived_from=download(book))
    assert marked(book.parent) == {"book.xlsx": True}


@pytest.mark.parametrize(
    "line", ["run old.xlsm -o out.xlsm", "upgrade old.xlsm -o out.xlsm", "upgrade old.xlsm"]
)
def test_every_command_s_copies_are_marked(tmp_path, monkeypatch, xlbond, download, line):
    monkeypatch.chdir(tmp_path)
    download(shutil.copy(RELEASES[0].book("bond"), tmp_path / "old.xlsm"))
    status, output = xlbond(*line.split())
    assert status == 0, output
    assert list(marked(tmp_path).values()) == [True, True]
