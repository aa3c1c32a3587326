"""A rule that holds one input against others."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from xlbond.framework.quantities.form import Form

_Rule = Callable[..., str]


@dataclass(frozen=True)
class InputRelation:
    """Its function gives the rest of the sentence "<the first argument> ...", or "" if all is well.

    It applies wherever its quantities meet: on a sheet, in a row of a table, or in a formula's
    arguments. A quantity is known by its label. Amounts in the sentence are in N and mm.
    """

    form: Form[str]
    can_be_confirmed: bool

    @property
    def labels(self) -> list[str]:
        """Of the quantity that is queried, then of those that it is held against."""
        return [argument.quantity.label for argument in self.form.arguments]

    def applies_among(self, labels: Collection[str]) -> bool:
        required = (each.quantity.label for each in self.form.arguments if each.required)
        return all(label in labels for label in (self.labels[0], *required))

    def doubt(self, known: Mapping[str, Any]) -> str:
        """It has none while a quantity that it requires is missing."""
        values = []
        for argument in self.form.arguments:
            value = known.get(argument.quantity.label)
            if value is None and argument.required:
                return ""
            values.append(argument.quantity.default if value is None else value)
        return self.form.fill(values)


def unusual(rule: _Rule) -> InputRelation:
    """For what is rare, and which the user may confirm by typing the unit."""
    return InputRelation(Form(rule), can_be_confirmed=True)


def contradiction(rule: _Rule) -> InputRelation:
    """For what cannot be right."""
    return InputRelation(Form(rule), can_be_confirmed=False)


def relations_in(module: ModuleType) -> list[InputRelation]:
    return [each for each in vars(module).values() if isinstance(each, InputRelation)]


def outside(share: float, low: float, high: float, subject: str) -> str:
    """The doubt about a size that should be between these shares of something else."""
    if not share or low <= abs(share) <= high:
        return ""
    return f"is {'large' if abs(share) > high else 'small'} for {subject}"


def about(number: float) -> str:
    """Its size to two figures, with no power of ten for an everyday one."""
    return f"{float(f'{abs(number):.2g}'):g}"
