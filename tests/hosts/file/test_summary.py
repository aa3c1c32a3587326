"""What `xlbond check` prints of many findings, and which of them fail it."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from books import excel_book
from lxml import etree

from xlbond.cli.summary import summary
from xlbond.framework.finding import KINDS, Finding
from xlbond.hosts.file import batch


@pytest.fixture
def noisy(tmp_path):
    cells = {f"A{row}": (f"=$B$1*{row}", 5 * row) for row in range(1, 201)}
    cells |= {f"C{row}": (f"=1/0+{row}", "#DIV/0!") for row in range(1, 51)}
    return excel_book(tmp_path / "book.xlsx", cells | {"B1": ("=MYMACRO(1)", 5)})


def test_findings_are_grouped_by_cause_with_a_count_and_the_first_cells(noisy, xlbond):
    status, output = xlbond("check", noisy)
    assert status == 1
    assert output.replace(f"{noisy}: ", "").splitlines() == [
        'S!C1: error: #DIV/0! from "=1/0+1"; mend it or its inputs',
        "  50 with this cause: S!C1, S!C2, S!C3, S!C4, S!C5, ...",
        "S!B1: not verified: uses the function MYMACRO",
        "  201 with this cause: S!B1, S!A1, S!A2, S!A3, S!A4, ...",
        "in all: 50 error, 201 not verified; `xlbond check --all` lists each",
    ]
    assert len(xlbond("run", noisy)[1].splitlines()) == 2 + 5


def test_all_and_json_give_everything(noisy, xlbond):
    assert len(xlbond("check", noisy, "--all")[1].splitlines()) == 251
    assert len(json.loads(xlbond("check", noisy, "--json")[1])["books"][0]["findings"]) == 251


def test_the_engineering_comes_first_and_is_never_cut_short():
    causes = [first + second for first in "abcde" for second in "vwxyz"]
    findings = [Finding(kind, cause, "S", "A1") for kind in KINDS[::-1] for cause in causes]
    lines = summary(findings)
    in_full = ["verdict", "check input", "not checked"]
    assert lines[:75] == [f"S!A1: {kind}: {cause}" for kind in in_full for cause in causes]
    assert sum("and 15 more with other causes" in line for line in lines) == len(KINDS) - 3
    assert all(f"25 {kind.replace('_', ' ')}" in lines[-1] for kind in KINDS)


@pytest.mark.parametrize(
    ("flags", "status"),
    [
        (["--fail-on", "verdict,check_input,differs"], 0),
        (["--fail-on", "verdict", "--fail-on", "not-verified"], 1),
        (["--fail-on", "error"], 1),
    ],
)
def test_a_flag_chooses_the_kinds_that_fail(noisy, tmp_path, xlbond, flags, status):
    found, output = xlbond("check", *flags, noisy, "--junit", tmp_path / "junit.xml")
    assert found == status
    assert "MYMACRO" in output
    assert ": OK" not in output
    assert etree.parse(tmp_path / "junit.xml").find("testsuite").get("failures") == str(status)
    report = json.loads(xlbond("check", *flags, noisy, "--json")[1])
    assert (report["ok"], report["passed"]) == (False, not status)


def test_a_file_that_cannot_be_read_fails_whatever_is_chosen(tmp_path, xlbond):
    assert xlbond("check", tmp_path / "missing.xlsx", "--fail-on", "verdict")[0] == 2


def test_a_misspelt_kind_is_refused(noisy, xlbond, capsys):
    with pytest.raises(SystemExit, match="2"):
        xlbond("check", noisy, "--fail-on", "verdicts")
    assert "choose verdict, check_input" in capsys.readouterr().err


def test_no_more_workers_are_started_than_windows_can_wait_for(monkeypatch):
    sizes = []

    def pool(size, *others):
        sizes.append(size)
        return ThreadPoolExecutor(1)

    monkeypatch.setattr(batch, "ProcessPoolExecutor", pool)
    assert len([*batch.check_all([f"missing {n}.xlsx" for n in range(70)], workers=128)]) == 70
    assert sizes == [61]
