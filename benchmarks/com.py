"""Each design workbook's XB_ calls, through the add-in's VBA, xlwings' DLL and COM.

It needs Windows, or Wine: `.ci/windows python benchmarks/com.py`. The VBA runs in the tests' model
of Excel, whose interpreter is far slower than Excel's, so only the time inside the DLL is counted.
"""

import sys
import tempfile
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

import pytest
from books import WORKBOOKS
from excel_model import Excel
from releases import CHANGES
from windows.real_dll import RealDll

from xlbond import catalogue
from xlbond.hosts.excel.installation import Installation
from xlbond.hosts.excel.machine import Machine
from xlbond.hosts.excel.selftest.steps import blank_design_workbook
from xlbond.hosts.file.book import FileBook

TARGET_SECONDS = 2
REPEATS = 3
Calls = list[tuple[str, list[object]]]


def calls_in(book: FileBook) -> Calls:
    return [(function.name, given) for _, function, given in book.calculation.calls]


def replay(excel: Excel, calls: Calls) -> tuple[int, float]:
    """How many of them reach Python, and the seconds that those take."""
    count, seconds = len(excel.python_calls), excel.dll.seconds
    for name, given in calls:
        excel.call(name, *given)
    return len(excel.python_calls) - count, excel.dll.seconds - seconds


def measure(blank: Path, addin: Path, opened: Calls, changed: Calls) -> tuple[float, ...]:
    """With a Python that has answered one cell, and has loaded nothing else."""
    with pytest.MonkeyPatch.context() as patch, RealDll() as dll:
        excel = dll.join(Excel(patch, blank, addin))
        _, start = replay(excel, [("XB_CRACK_K", [100.0, 50.0])])
        figures = start, *replay(excel, opened), *replay(excel, changed)
        if excel.addin.modules["xlbond_python"].variables["cellswentunanswered"].get():
            raise SystemExit("Python did not answer")
        return figures


def main(folder: Path) -> None:
    (installation := Installation(Machine.this(), folder)).install()
    (blank := folder / "blank.xlsm").write_bytes(blank_design_workbook())
    print("| Workbook | Calls in it | Reach Python | Time | Changed input | Reach Python | Time |")
    print("| --- " * 7 + "|")
    starts, slowest = [], 0.0
    for kind in catalogue.kinds():
        book = FileBook.open(WORKBOOKS / f"{kind}.xlsm")
        opened, name = calls_in(book), "none"
        if kind in CHANGES:
            name, value = next(iter(CHANGES[kind][0].items()))
            book.set_input(name, value if isinstance(value, str) else float(value))
        runs = [measure(blank, installation.addin, opened, calls_in(book)) for _ in range(REPEATS)]
        start, count, seconds, recount, reseconds = map(median, zip(*runs, strict=True))
        print(
            f"| {kind} | {len(opened)} | {count} | {seconds:.2f} s "
            f"| `{name}` | {recount} | {reseconds:.2f} s |",
            flush=True,
        )
        starts.append(start)
        slowest = max(slowest, seconds)
    print(f"\nPython starts and answers its first cell in {median(starts):.1f} s.")
    verdict = "within" if slowest < TARGET_SECONDS else "OVER"
    print(
        f"The slowest workbook takes {slowest:.2f} s, {verdict} the target of {TARGET_SECONDS} s."
    )


with tempfile.TemporaryDirectory() as temporary:
    main(Path(temporary))
