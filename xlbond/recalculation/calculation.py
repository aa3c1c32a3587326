"""A fresh calculation of every formula in a workbook, which knows what it could not verify."""

from collections.abc import Mapping
from functools import cached_property

from xlbond import catalogue
from xlbond.framework.cells import CellError, Table
from xlbond.recalculation import builtins
from xlbond.recalculation.dependencies import Dependencies
from xlbond.recalculation.engine import CIRCULAR, ENGINE_FAILURE
from xlbond.recalculation.evaluation import Evaluation
from xlbond.xlsx.address import Area, Cell
from xlbond.xlsx.workbook import Workbook


class Calculation:
    """Everything is keyed by the cell that holds the formula.

    `distrusted` carries over what the first calculation of this file found; see `_distrust`.
    """

    def __init__(self, workbook: Workbook, distrusted: Mapping[Cell, str] | None = None) -> None:
        self._workbook = workbook
        self._evaluation = evaluation = Evaluation(workbook, distrusted or {})
        self.formulas, self.translations = evaluation.formulas, evaluation.translations
        self.spilling, self.reasons = evaluation.spilling, evaluation.reasons
        self.calls = evaluation.calls  # of XB_ functions: the cell, the function, its arguments
        causes = dict(evaluation.unsupported)
        self.areas = dict(evaluation.areas)
        self.results = {at: self.table(area) for at, area in self.areas.items() if at not in causes}
        self.errors = {
            cell: error for cell, result in self.results.items() if (error := _first_error(result))
        }
        for cell, error in self.errors.items():
            if error in (CIRCULAR, ENGINE_FAILURE):
                what = "a circular reference" if error == CIRCULAR else "something the engine lacks"
                causes[cell] = f"uses {what}"
        self.distrusted = self._distrust(causes) if distrusted is None else distrusted
        self.unverified = self._with_dependants({**self.distrusted, **causes})
        for cell in self.unverified:
            self.results.pop(cell, None)
            self.errors.pop(cell, None)
            self.areas[cell] = self.formulas[cell].area

    @cached_property
    def dependencies(self) -> Dependencies:
        """A spill counts with both its saved and its fresh extent."""
        fresh = self._evaluation.areas
        filled = {at: {fresh[at], formula.area} for at, formula in self.formulas.items()}
        return Dependencies(self.translations, filled)

    @cached_property
    def volatile(self) -> set[Cell]:
        """Formulas whose result changes with the clock or by chance."""
        sources = {at for at, t in self.translations.items() if t.functions & builtins.VOLATILE}
        return sources | set(self.dependencies.downstream(sources)) if sources else set()

    def table(self, area: Area) -> Table:
        return self._evaluation.table(area)

    def calls_xlbond(self, cell: Cell) -> bool:
        return not self.translations[cell].functions.isdisjoint(catalogue.functions())

    def _distrust(self, causes: Mapping[Cell, str]) -> dict[Cell, str]:
        """Formulas that fail here though a spreadsheet program saved a result for them.

        With no input changed and no XB_ function to blame, the likely fault is the engine's.
        """
        suspects = [
            cell
            for cell, error in self.errors.items()
            if error.code != "#DIV/0!"
            and self._workbook.has_saved_result(cell)
            and not _first_error([[*map(self._workbook.value, self.formulas[cell].area.cells())]])
        ]
        if not suspects:
            return {}
        explained = {*self.reasons, *causes}
        explained.update(self.dependencies.downstream([*explained, *suspects]))
        return {
            cell: f"gives {self.errors[cell].code} here, where the spreadsheet had a result"
            for cell in suspects
            if cell not in explained
        }

    def _with_dependants(self, causes: dict[Cell, str]) -> dict[Cell, str]:
        if not causes:
            return {}
        dependants = self.dependencies.downstream(causes)
        return {
            at: f"depends on {by}, which {causes[by]}" for at, by in dependants.items()
        } | causes


def _first_error(table: Table) -> CellError | None:
    return next((v for row in table for v in row if isinstance(v, CellError)), None)
