"""Loading, calculating and saving XB_ cells beside the `formulas` package, and how time grows.

Give a Python that has `formulas` as an argument if this one does not. Linux and macOS only.
"""

import compileall
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

import openpyxl
import xlsxwriter

import xlbond

XLBOND = [sys.executable, "-m", "xlbond"]
EXCEL_CALC_ID = 191029
MEMORY_CAP = 2 * 1024**3


def processor_seconds(command, status=0, repeats=3):
    """The median over fresh processes. It depends less than the clock on what else runs."""

    def used():
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    def cap():
        if sys.platform == "linux":
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))

    times = []
    for _ in range(repeats):
        before = used()
        done = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap)
        if done.returncode != status:
            raise SystemExit(f"{command} failed: {done.stdout}{done.stderr}")
        times.append(used() - before)
    return median(times)


def own_cells(path, count):
    """Every cell has its own inputs, so that nothing can be remembered."""
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("S")
    for row in range(1, count + 1):
        sheet.append([50 + row / count, 5 + 40 * row / count, f"=XB_CRACK_K(A{row},B{row},250)"])
    book.save(path)
    return path


def differing_rows(path, count):
    """Every row reads one long range, and has a saved value that is wrong."""
    with xlsxwriter.Workbook(path) as book:
        book.calc_id, book.calc_on_load = EXCEL_CALC_ID, False
        sheet = book.add_worksheet()
        for row in range(1, count + 1):
            sheet.write(f"A{row}", row)
            sheet.write_formula(f"B{row}", f"=IFERROR(A{row}/MAX($A$1:$A${count}),0)", None, -1)
    return path


def million_cell_spill(path):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write_dynamic_array_formula("A1", "=SEQUENCE(1000,1000)")
    return path


def last_result(path):
    return openpyxl.load_workbook(path, data_only=True)["S"]["C10000"].value


def measure(folder, peer_python):
    def run(book, repeats=3):
        command = [*XLBOND, "run", book, "-o", folder / f"out-{book.name}"]
        return processor_seconds(command, repeats=repeats)

    small = own_cells(folder / "small.xlsx", 10_000)
    peer = [peer_python, Path(__file__).with_name("formulas_case.py"), small, folder / "peer"]
    times = {
        "10,000 `XB_CRACK_K` cells, xlbond": run(small, repeats=7),
        "10,000 `XB_CRACK_K` cells, `formulas`": processor_seconds(peer, repeats=1),
        "100,000 `XB_CRACK_K` cells, xlbond": run(own_cells(folder / "large.xlsx", 100_000)),
    }
    ours, theirs = map(last_result, (folder / "out-small.xlsx", next((folder / "peer").iterdir())))
    assert abs(ours / theirs - 1) < 1e-12
    for count in (1_000, 10_000, 100_000):
        check = [*XLBOND, "check", differing_rows(folder / "differing.xlsx", count)]
        times[f"`check` of {count:,} differing rows"] = processor_seconds(check, status=1)
    times["`run` of a million-cell spill"] = run(million_cell_spill(folder / "spill.xlsx"))
    return times | {"`xlbond --help`": processor_seconds([*XLBOND, "--help"], repeats=9)}


compileall.compile_dir(Path(xlbond.__file__).parent, quiet=1)  # as pip does on installing
with tempfile.TemporaryDirectory() as name:
    measured = measure(Path(name), sys.argv[1] if len(sys.argv) > 1 else sys.executable)

print("| Whole process | Processor time |\n| --- | --- |")
for label, seconds in measured.items():
    print(f"| {label} | {seconds:.2f} s |")
ours, theirs, large, _, some_rows, many_rows, *_ = measured.values()
print(f"\n{theirs / ours:.0f} times as fast as formulas")
print(f"Ten times the cells cost {large / ours:.1f} times as much")
print(f"Ten times the differing rows cost {many_rows / some_rows:.1f} times as much")
