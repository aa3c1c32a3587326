"""formualizer's library of functions, for those that xlbond does not work out itself.

It is handed values and never a workbook, so its own rules for blanks, text and ranges do not count.
"""

from functools import cache
from typing import Any

import formualizer

from xlbond.framework.cells import Value
from xlbond.recalculation.language.failures import DIV0, NA, NUM, Unsupported
from xlbond.recalculation.language.typed_text import COUNTS_DAYS_FROM_1904
from xlbond.recalculation.language.values import as_result

# Short of memory it would end the process, where Python raises an error.
_MOST_VALUES = 250_000
# Its other errors may mean no more than that it lacks a case.
_BELIEVED_ERRORS = {"Div": DIV0, "Num": NUM, "Na": NA}


def new_engine(from_1904: bool = False) -> formualizer.Workbook:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False  # the callbacks hold Python's lock anyway
    settings.date_system = "1904" if from_1904 else "1900"
    mode = formualizer.WorkbookMode.Ephemeral
    engine = formualizer.Workbook(
        config=formualizer.WorkbookConfig(mode=mode, eval_config=settings)
    )
    engine.set_temporal_egress("serial")
    return engine


@cache
def engine_has(name: str) -> bool:
    result = _evaluate(name, ())
    return not (isinstance(result, dict) and result.get("kind") in ("Name", "NImpl"))


def ask_engine(name: str, *arguments: Value | list[Any]) -> Any:
    """A value or rows of them. No argument may be an error, or hold one."""
    if sum(len(a) * len(a[0]) for a in arguments if isinstance(a, list) and a) > _MOST_VALUES:
        raise Unsupported(f"{name} of more than {_MOST_VALUES:,} values")

    def checked(value: Any) -> Any:
        if isinstance(value, list) and value:
            return [*map(checked, value)]
        if isinstance(value, float | int | str):
            return as_result(value)
        if isinstance(value, dict) and value.get("kind") in _BELIEVED_ERRORS:
            return _BELIEVED_ERRORS[value["kind"]]
        raise Unsupported(f"{name} with arguments that xlbond cannot take")

    return checked(_evaluate(name, arguments))


def _evaluate(name: str, arguments: tuple[Any, ...]) -> Any:
    results: list[Any] = []
    engine = new_engine(COUNTS_DAYS_FROM_1904.get())
    engine.add_sheet("S")
    engine.register_function("XLBOND_ARGUMENT", lambda position: arguments[int(position)])
    engine.register_function("XLBOND_RESULT", results.append)  # a cell would spill it
    listed = ",".join(f"XLBOND_ARGUMENT({position})" for position in range(len(arguments)))
    try:
        engine.set_formula("S", 1, 1, f"=XLBOND_RESULT({name}({listed}))")
        outcome = engine.evaluate_cell("S", 1, 1)
    except (formualizer.ExcelEvaluationError, RuntimeError, ValueError):
        return {"kind": "NImpl"}
    return results[0] if results else outcome
