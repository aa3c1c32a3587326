"""How a finding is put."""

from xlbond.framework.cells import Value, describe
from xlbond.framework.finding import Finding
from xlbond.xlsx.address import Cell


def finding_at(cell: Cell, kind: str, message: str) -> Finding:
    return Finding(kind, message, cell.sheet, cell.a1)


def contrast(saved: Value, fresh: Value) -> str:
    before = "no value is saved" if saved is None else f"the saved value is {describe(saved)}"
    return f"{before}, and a fresh calculation gives {describe(fresh)}"
