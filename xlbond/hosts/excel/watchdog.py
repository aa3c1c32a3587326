"""Excel cannot give up on a call to Python, so a Python that hangs has to end itself."""

import faulthandler
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path

from xlbond.hosts.excel.machine import SETTINGS_NAME

_USUAL_PATIENCE, _LONGEST_PATIENCE = 120.0, 86_400.0
A_STEP = 10  # a step of an analysis may take this many times as long as a cell


class Watchdog:
    """Asleep until it is given a patience, in seconds, which only Excel's own Python does."""

    patience: float | None = None

    @contextmanager
    def watching(self, times: int = 1) -> Iterator[None]:
        self.restart(times)
        try:
            yield
        finally:
            if self.patience:
                faulthandler.cancel_dump_traceback_later()

    def restart(self, times: int) -> None:
        # faulthandler's timer fires even while compiled code keeps every Python thread waiting.
        if self.patience:
            faulthandler.dump_traceback_later(times * self.patience, exit=True, file=self._nowhere)

    @cached_property
    def _nowhere(self) -> int:
        return os.open(os.devnull, os.O_WRONLY)


WATCHDOG = Watchdog()


def patience_in(settings_folder: Path) -> float:
    """From the last line patience=SECONDS, which LibreOffice reads too."""
    seconds = 0.0
    with suppress(OSError):
        text = (settings_folder / SETTINGS_NAME).read_text("utf-8-sig", "replace")
        seconds = float(["0", *re.findall(r"(?m)^patience= *(\d+\.?\d*)", text)][-1])
    return min(seconds or _USUAL_PATIENCE, _LONGEST_PATIENCE)
