"""The computer that xlbond is installed on: where things go, and which interpreter runs."""

import os
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from xlbond.errors import XlbondError

WINDOWS, MACOS = "win32", "darwin"
SETTINGS_NAME = "xlbond.conf"
_MAC_OFFICE = "Library/Group Containers/UBF8T346G9.Office/User Content.localized"


def _registry_value(key: str, name: str) -> object:
    """`key` starts with HKEY_CURRENT_USER or HKEY_LOCAL_MACHINE."""
    if sys.platform == "win32":
        import winreg

        hive, _, path = key.partition("\\")
        access = winreg.KEY_READ | winreg.KEY_WOW64_64KEY
        try:
            with winreg.OpenKey(getattr(winreg, hive), path, 0, access) as opened:
                return winreg.QueryValueEx(opened, name)[0]
        except OSError:
            pass
    return None


def _short_path(path: str) -> str:
    if sys.platform == "win32":
        import win32api

        return str(win32api.GetShortPathName(path))
    return path


@dataclass(frozen=True)
class Machine:
    platform: str
    home: Path
    environment: Mapping[str, str]
    # Not resolved: a virtual environment's python is a link to one that lacks xlbond.
    interpreter: str
    code_page: str = "mbcs"
    registry: Callable[[str, str], object] = _registry_value
    short_path: Callable[[str], str] = _short_path

    @classmethod
    def this(cls) -> "Machine":
        return cls(sys.platform, Path.home(), os.environ, sys.executable)

    @property
    def excel_startup(self) -> Path | None:
        """Excel loads what is in here as it starts, and trusts its macros."""
        if self.platform == WINDOWS:
            roaming = self.environment.get("APPDATA") or self.home / "AppData" / "Roaming"
            return Path(roaming, "Microsoft", "Excel", "XLSTART")
        if self.platform == MACOS:
            return self.home / _MAC_OFFICE / "Startup.localized" / "Excel"
        return None

    @property
    def apple_scripts(self) -> Path:
        return self.home / "Library" / "Application Scripts" / "com.microsoft.Excel"

    @property
    def settings_folder(self) -> Path:
        return self.home / ".xlbond"

    def interpreter_for_excel(self) -> str:
        """A spelling of the interpreter's path that survives the way xlwings starts it."""
        path = self.interpreter
        if self.platform == WINDOWS and not self._fits_code_page(path):
            # xlwings' DLL uses Windows' ANSI calls.
            path = self.short_path(path)
            if not self._fits_code_page(path):
                raise XlbondError(
                    f"Excel cannot start {self.interpreter}, whose path has letters outside this "
                    "Windows' language; install xlbond in a folder such as C:\\xlbond"
                )
        if self.platform in (WINDOWS, MACOS) and any(mark in path for mark in ("|", "$(")):
            raise XlbondError(
                f"xlwings cannot start {path}, whose path holds | or $(; install xlbond elsewhere"
            )
        return path

    def _fits_code_page(self, path: str) -> bool:
        return path.encode(self.code_page, "replace").decode(self.code_page) == path
