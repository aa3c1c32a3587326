"""An Excel that this process starts, and so the only one that it may end."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from typing import Any

from xlbond.errors import XlbondError

_CLOCK_TICK = timedelta(seconds=1)


class OwnExcel:
    """Its process is held by a handle, which unlike an id can never come to mean another."""

    def __init__(self) -> None:
        import pywintypes
        import win32api
        import win32con
        import win32process
        from win32com.client import DispatchEx

        asked = datetime.now(UTC)
        rights = win32con.PROCESS_TERMINATE | win32con.PROCESS_QUERY_INFORMATION
        try:
            self.application: Any = DispatchEx("Excel.Application")
            _, process_id = win32process.GetWindowThreadProcessId(self.application.Hwnd)
            self._process = win32api.OpenProcess(rights | win32con.SYNCHRONIZE, False, process_id)
        except (pywintypes.com_error, pywintypes.error) as error:
            raise XlbondError(f"Excel cannot be started ({error.strerror})") from error
        if win32process.GetProcessTimes(self._process)["CreationTime"] < asked - _CLOCK_TICK:
            raise XlbondError("Windows offered an Excel that was open already, which is left alone")

    @contextmanager
    def within(self, seconds: float) -> Iterator[None]:
        """Ending Excel is the only way to get back from a call that it never answers."""
        timer = threading.Timer(seconds, self.end)
        timer.start()
        try:
            yield
        finally:
            timer.cancel()

    def has_ended(self, wait: float = 0) -> bool:
        import win32event

        state = win32event.WaitForSingleObject(self._process, int(1000 * wait))
        return bool(state == win32event.WAIT_OBJECT_0)

    def end(self) -> None:
        import pywintypes
        import win32api

        with suppress(pywintypes.error):  # it has ended already
            win32api.TerminateProcess(self._process, 1)
