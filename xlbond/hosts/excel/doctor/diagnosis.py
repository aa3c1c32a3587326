"""One line of what `xlbond doctor` prints."""

from typing import NamedTuple

from xlbond.framework.cells import printable

INSTALL = "close Excel, and run `xlbond install`"


class Diagnosis(NamedTuple):
    """All is well if there is no remedy."""

    finding: str
    remedy: str = ""

    def __str__(self) -> str:
        finding = printable(self.finding)
        return (
            f"PROBLEM  {finding}\n         Remedy: {self.remedy}"
            if self.remedy
            else f"ok       {finding}"
        )
