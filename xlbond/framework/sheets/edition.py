"""What one workbook is: a design, at the revision in which the workbook was made."""

from dataclasses import dataclass
from functools import cached_property

from xlbond.framework.cells import Table, Value
from xlbond.framework.sheets.design import Design
from xlbond.framework.sheets.layout import WorkbookLayout
from xlbond.framework.sheets.lines import Input


@dataclass(frozen=True)
class Edition:
    design: Design
    revision: int

    @cached_property
    def layout(self) -> WorkbookLayout:
        return self.design.layout_of(self.revision)

    @property
    def is_current(self) -> bool:
        return self.revision == self.design.revision

    @cached_property
    def assumed(self) -> dict[str, Value | Table]:
        """What it is taken to hold for each of today's inputs that it lacks. A table is empty."""
        return {
            name: each.assumed if isinstance(each, Input) else [[None] * len(each.columns)]
            for name, each in self.design.layout.inputs.items()
            if name not in self.layout.inputs
        }

    @property
    def notice(self) -> str:
        """That there is a newer revision, if there is. It is no fault."""
        if self.is_current:
            return ""
        return (
            f"this is revision {self.revision} of the {self.design.name} workbook; "
            f"`xlbond upgrade` carries its inputs into revision {self.design.revision}"
        )
