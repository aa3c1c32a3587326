"""Putting a workbook through the formula engine, again if a spill changes its size."""

from collections.abc import Mapping
from operator import itemgetter
from typing import Any

import formualizer

from xlbond.errors import XlbondError
from xlbond.framework.cells import Table
from xlbond.framework.functions.calling import MOST_SPILLED_CELLS
from xlbond.framework.functions.declaration import PREFIX
from xlbond.recalculation import builtins
from xlbond.recalculation.callbacks import Callbacks
from xlbond.recalculation.engine import engine_sheet, from_engine, new_engine, to_engine
from xlbond.recalculation.spills import Spills
from xlbond.recalculation.translation import Context, Translation, translate
from xlbond.xlsx.address import Area, Cell
from xlbond.xlsx.sheet import Entry, Formula
from xlbond.xlsx.workbook import Workbook

_MOST_PASSES = 30


class Evaluation:
    """Formulas in `skipping`, and those the engine cannot follow, keep their saved values."""

    def __init__(self, workbook: Workbook, skipping: Mapping[Cell, str]) -> None:
        self._workbook = workbook
        self.formulas = workbook.formulas()
        self._spills = Spills(workbook, self.formulas)
        self.areas = self._spills.areas
        self._context = Context(workbook, self.areas)
        self.spilling: set[Cell] = set()
        self.reasons: dict[Cell, list[str]] = {}
        self.translations = {at: self._translate(at, f) for at, f in self.formulas.items()}
        self.unsupported = {
            at: f"uses {t.unsupported}" for at, t in self.translations.items() if t.unsupported
        } | dict(skipping)
        live = [cell for cell in self.formulas if cell not in self.unsupported]
        spilling = [cell for cell in live if cell in self.spilling]
        for _ in range(_MOST_PASSES):
            callbacks = self._evaluate(live)
            if not (spilling and self._spills.resize(spilling)):
                break
            for cell in live:
                if self.translations[cell].reads_a_spill:
                    self.translations[cell] = self._translate(cell, self.formulas[cell])
        else:
            self.unsupported |= dict.fromkeys(spilling, "spills over an area that keeps changing")
        self._collect_notes(callbacks)

    def table(self, area: Area) -> Table:
        read, columns = self._engine.get_value, range(area.left, area.right + 1)
        sheet, rows = engine_sheet(area.sheet), range(area.top, area.bottom + 1)
        return [[from_engine(read(sheet, r, c)) for c in columns] for r in rows]

    def _translate(self, cell: Cell, formula: Formula) -> Translation:
        workbook = self._workbook
        if formula.area.size > MOST_SPILLED_CELLS:
            raise XlbondError(
                f"the array formula in {formula.area} fills more than {MOST_SPILLED_CELLS:,} "
                "cells; make it smaller"
            )
        if formula.entry is Entry.DATA_TABLE:
            return Translation(unsupported="a data table", functions=set(builtins.READS_ANYWHERE))
        # A program that writes =XB_F(A1:A9) means what a person who types it means: a spill.
        as_typed = (
            formula.entry is Entry.PLAIN
            and not workbook.has_saved_result(cell)
            and PREFIX in formula.text.upper()
        )
        arrays = as_typed or formula.entry is not Entry.PLAIN
        result = translate(self._context, formula.text, cell, arrays)
        if workbook.rounds_as_displayed:
            result.unsupported = 'the setting "precision as displayed"'
        if formula.entry is Entry.DYNAMIC or (as_typed and result.may_be_array):
            self.spilling.add(cell)
        return result

    def _evaluate(self, live: list[Cell]) -> Callbacks:
        engine = self._engine = new_engine(self._workbook.counts_days_from_1904)
        callbacks = Callbacks(engine, self._context, self._spills.helpers)
        formulas: dict[Cell, str] = {}
        outputs: set[Cell] = set()
        for cell in live:
            translation, saved = self.translations[cell], self.formulas[cell].area
            if translation.may_be_array or cell in self.spilling or saved.size > 1:
                formulas |= self._spills.cell_formulas(cell, translation.text)
                outputs.update(saved.cells())
            else:
                formulas[cell] = f"={translation.text}"
        outputs.update(formulas)
        try:
            for sheet in self._workbook.sheets.values():
                engine.add_sheet(engine_sheet(sheet.name))
                constants = {
                    at: to_engine(v) for at, v in sheet.values.items() if at not in outputs
                }
                for start, column in _runs(constants):
                    engine.set_values_batch(*start, column)
            for start, column in _runs(formulas):
                engine.set_formulas_batch(*start, column)
            engine.evaluate_all()
        except (formualizer.ExcelEvaluationError, RuntimeError) as error:
            raise XlbondError(
                f"the formula engine could not calculate this workbook ({error}); "
                "calculate it in Excel"
            ) from error
        if callbacks.crash is not None:
            raise callbacks.crash
        return callbacks

    def _collect_notes(self, callbacks: Callbacks) -> None:
        callers = self._context.callers
        self.calls = [(callers[n], *call) for n, call in callbacks.calls.items()]
        for number, reasons in callbacks.reasons.items():
            if reasons:
                self.reasons.setdefault(callers[number], []).extend(reasons)
        self.reasons |= {anchor: [why] for anchor, why in self._spills.blocked.items()}
        self.unsupported |= {
            callers[n]: f"uses {what}" for n, what in callbacks.unsupported.items()
        }


def _runs(contents: Mapping[Cell, Any]) -> list[tuple[Cell, list[list[Any]]]]:
    """Rectangles of neighbouring cells, which the engine takes much faster than single ones."""
    columns: list[tuple[Cell, list[Any]]] = []
    expected = None
    for cell in sorted(contents, key=itemgetter(0, 2, 1)):
        if cell != expected:
            columns.append((cell, []))
        columns[-1][1].append(contents[cell])
        expected = (cell.sheet, cell.row + 1, cell.column)
    blocks: list[tuple[Cell, list[list[Any]]]] = []
    growing: dict[tuple[str, int, int, int], list[list[Any]]] = {}
    for start, values in columns:
        block = growing.pop((*start, len(values)), [])
        if not block:
            blocks.append((start, block))
        block.append(values)
        growing[start.sheet, start.row, start.column + 1, len(values)] = block
    return [
        (start._replace(sheet=engine_sheet(start.sheet)), [*map(list, zip(*block, strict=True))])
        for start, block in blocks
    ]
