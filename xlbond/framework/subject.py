"""A subject, as the catalogue lists it."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from xlbond.framework.functions.declaration import Function
    from xlbond.framework.queries.relation import InputRelation
    from xlbond.framework.sheets.design import Design


@dataclass(frozen=True)
class Subject:
    """Its package has `functions.FUNCTIONS`, `sheets.STARTERS` with a design for each kind, and
    perhaps `queries`.

    They are loaded only when asked for, so that `xlbond --help` is instant and a plain workbook
    loads no job.
    """

    package: str
    _: KW_ONLY
    title: str
    kinds: tuple[str, ...]  # what `xlbond new` offers

    @property
    def functions(self) -> "Sequence[Function]":
        return import_module(f"{self.package}.functions").FUNCTIONS

    @property
    def relations(self) -> "Sequence[InputRelation]":
        from xlbond.framework.queries.relation import relations_in

        module = f"{self.package}.queries"
        return relations_in(import_module(module)) if find_spec(module) else []

    @property
    def starters(self) -> "Mapping[str, Design]":
        return import_module(f"{self.package}.sheets").STARTERS
