"""The formula engine, formualizer: starting it, and values on their way in and out."""

import math
from typing import Any

import formualizer

from xlbond.framework.cells import CellError, Table, Value

_CODES = {
    "Null": "#NULL!", "Div": "#DIV/0!", "Value": "#VALUE!", "Ref": "#REF!", "Name": "#NAME?",
    "Num": "#NUM!", "Na": "#N/A", "Spill": "#SPILL!", "Calc": "#CALC!", "Circ": "#CIRC!",
}  # fmt: skip
_KINDS = {code: kind for kind, code in _CODES.items()}
CIRCULAR = CellError("#CIRC!")
ENGINE_FAILURE = CellError("#ENGINE!")


def new_engine(from_1904: bool = False) -> formualizer.Workbook:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False  # the callbacks hold Python's lock anyway
    settings.date_system = "1904" if from_1904 else "1900"
    settings.cycle_detection = "runtime"  # as in Excel, an untaken branch makes no circle
    mode = formualizer.WorkbookMode.Ephemeral
    engine = formualizer.Workbook(
        config=formualizer.WorkbookConfig(mode=mode, eval_config=settings)
    )
    engine.set_temporal_egress("serial")
    return engine


def engine_sheet(name: str) -> str:
    """The engine starts with a Sheet1, and mixes up its cells with those of a sheet1."""
    return "Sheet1" if name.casefold() == "sheet1" else name


def from_engine(value: Any) -> Any:
    """A `Value` or a `Table`."""
    kind = type(value)
    if kind is list:
        return [[from_engine(item) for item in row] for row in value]
    if kind is dict:
        return CellError(_CODES.get(value.get("kind"), ENGINE_FAILURE.code))
    if kind is float and not math.isfinite(value):
        return CellError("#NUM!")
    return float(value) if kind is int else value


def to_engine(value: Value | Table) -> Any:
    if isinstance(value, list):
        return [[to_engine(item) for item in row] for row in value]
    if isinstance(value, CellError):
        return engine_error(value.code)
    if isinstance(value, float) and not math.isfinite(value):
        return engine_error("#NUM!")
    return value


def engine_error(code: str) -> dict[str, str]:
    return {"type": "Error", "kind": _KINDS.get(code, "Value")}
