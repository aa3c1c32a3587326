"""The Python functions that translated formulas call."""

from collections.abc import Callable
from functools import partial
from itertools import chain
from typing import Any

import formualizer

from xlbond import catalogue
from xlbond.framework.cells import CellError, Table, Value, as_table
from xlbond.framework.functions.calling import call
from xlbond.framework.functions.declaration import Function
from xlbond.recalculation.builtins import GUARDS
from xlbond.recalculation.engine import engine_error, from_engine, to_engine
from xlbond.recalculation.excel_rules import HELPERS, MATRIX_FUNCTIONS
from xlbond.recalculation.translation import Context
from xlbond.xlsx.address import parse_area, split_sheet


class Callbacks:
    """Notes what a cell's value alone cannot tell, by the number of the call in the workbook."""

    def __init__(
        self, engine: formualizer.Workbook, context: Context, more: dict[str, Callable[..., Any]]
    ) -> None:
        self._context = context
        self.reasons: dict[int, list[str]] = {}
        self.calls: dict[int, tuple[Function, list[Value | Table]]] = {}
        self.unsupported: dict[int, str] = {}
        self.crash: BaseException | None = None
        helpers: dict[str, Callable[..., Any]] = {
            "XLBOND_ONE": self._one_value,
            "XLBOND_GUARD": self._guard,
            "XLBOND_ADDRESS": self._address,
            "XLBOND_MISSPELT": self._misspelt,
        }
        helpers |= {
            name: partial(self._call, function) for name, function in catalogue.functions().items()
        }
        helpers |= {f"XLBOND_{name}": helper for name, helper in MATRIX_FUNCTIONS.items()}
        for name, helper in (helpers | more | HELPERS).items():
            engine.register_function(name, partial(self._guarded, helper))

    def _guarded(self, helper: Callable[..., Any], *arguments: Any) -> Any:
        """The engine would turn a bug, or Ctrl+C, into a #VALUE! and carry on."""
        if self.crash is None:
            try:
                return helper(*arguments)
            except BaseException as error:
                self.crash = error
        return None

    def _call(self, function: Function, number: float, *arguments: Any) -> Any:
        given = [from_engine(argument) for argument in arguments]
        for position, area in enumerate(self._context.argument_areas.get(int(number), ())):
            if area:
                given[position] = self._context.workbook.with_dates(area, as_table(given[position]))
        self.calls[int(number)] = function, given
        result = call(function, given)
        values = (v for row in result for v in row) if isinstance(result, list) else (result,)
        self.reasons[int(number)] = [v.reason for v in values if type(v) is CellError and v.reason]
        return to_engine(result)

    def _misspelt(self, number: float, name: str) -> Any:
        self.reasons[int(number)] = [catalogue.no_such_function(name)]
        return engine_error("#NAME?")

    def _one_value(self, number: float, name: str, value: Any) -> Any:
        if not isinstance(value, list):
            return value
        if len(value) * len(value[0]) > 1:
            self.unsupported[int(number)] = f"{name} with a range where it takes one value"
        return value[0][0]

    def _guard(self, number: float, name: str, value: Any) -> Any:
        guard = GUARDS.get(name)
        for item in chain(*as_table(value)):
            is_error = isinstance(item, dict)
            if guard and not is_error and not guard.holds(item):
                self.unsupported[int(number)] = f"{name} with {guard.otherwise}"
            elif is_error and not guard:
                self.unsupported[int(number)] = f"{name} with arguments that the engine cannot take"
        return value

    def _address(self, number: float, text: Any) -> Any:
        if not (isinstance(text, str) and parse_area("", split_sheet(text)[1])) or "[" in text:
            self.unsupported[int(number)] = "INDIRECT of something other than a cell address"
        return text
