"""The named steps of a calculation."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Self

from xlbond.sources import Source
from xlbond.steps.traced import Operation, Traced


@dataclass(frozen=True)
class Step:
    """Something that is calculated: what sheets, reports and help call it, and its unit."""

    label: str
    symbol: str = ""
    unit: str = ""
    source: Source | None = None

    def of(self, expression: float) -> float:
        """The same number, marked as this step if it is being traced."""
        return (
            Worked(expression, self, expression) if isinstance(expression, Traced) else expression
        )

    def found(self, value: float, *basis: float) -> float:
        """As `of`, for a number that has no equation: it comes from a search or a table.

        `basis` is some of what it depends on, which also tells whether it is being traced.
        """
        is_traced = any(isinstance(each, Traced) for each in basis)
        return Worked(value, self, None, basis) if is_traced else value


class Worked(Traced):
    """The value of a step, with the expression that defines it, if it has one."""

    step: Step
    definition: Traced | None
    basis: tuple[float, ...]

    def __new__(
        cls, value: float, step: Step, definition: Traced | None, basis: tuple[float, ...] = ()
    ) -> Self:
        worked = super().__new__(cls, value)
        worked.step, worked.definition, worked.basis = step, definition, basis
        return worked


def steps_behind(
    number: float, is_known: Callable[[Worked], bool] = lambda worked: False
) -> list[Worked]:
    """The steps that lead to the number, each once and after those that it uses.

    A step that `is_known` is left out, and so is its own working.
    """
    seen: set[tuple[Step, float]] = set()

    def visit(term: float) -> Iterator[Worked]:
        if isinstance(term, Operation):
            for operand in term.operands:
                yield from visit(operand)
        elif isinstance(term, Worked) and (term.step, term) not in seen and not is_known(term):
            seen.add((term.step, term))
            for part in term.basis if term.definition is None else (term.definition,):
                yield from visit(part)
            if term.step.symbol:
                yield term

    return list(visit(number))
