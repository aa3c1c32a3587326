"""The files that `xlbond install` writes and `xlbond uninstall` removes."""

import codecs
from collections.abc import Callable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from xlbond.errors import XlbondError
from xlbond.hosts.atomic import require_writable, write_atomically
from xlbond.hosts.excel.build import build
from xlbond.hosts.excel.machine import MACOS, SETTINGS_NAME, Machine
from xlbond.hosts.excel.xlwings_vba import xlwings_file
from xlbond.outputs.vba.wrappers import ADDIN_NAME


class Installation:
    """With a `folder`, every file goes there instead of where its program looks for it."""

    def __init__(self, machine: Machine, folder: Path | None = None) -> None:
        self.machine = machine
        startup = folder or machine.excel_startup
        self.addin = startup / ADDIN_NAME if startup else None
        self.settings = (folder or machine.settings_folder) / SETTINGS_NAME
        script = f"xlwings-{version('xlwings')}.applescript"
        on_mac = machine.platform == MACOS
        self.script = (folder or machine.apple_scripts) / script if on_mac else None

    def settings_text(self) -> str:
        """What a workbook in LibreOffice reads, to learn which Python to start."""
        return f"interpreter={self.machine.interpreter}\n"

    def install(self) -> list[Path]:
        contents: dict[Path | None, Callable[[Path], bytes]] = {
            self.addin: lambda _: build(self.machine.interpreter_for_excel()),
            self.script: lambda path: xlwings_file(path.name).read_bytes(),
            self.settings: lambda _: self.settings_text().encode() + self._added_settings(),
        }
        files = {path: make(path) for path, make in contents.items() if path}
        for path in files:
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise XlbondError(
                    f"cannot create {path.parent} ({error.strerror}); choose a folder with --to"
                ) from error
            require_writable(path)
        for path, data in files.items():
            write_atomically(path, data)
        return list(files)

    def uninstall(self) -> list[Path]:
        """xlwings' script stays in its own place, because other add-ins may use it too."""
        is_shared = self.script and self.script.parent == self.machine.apple_scripts
        ours = [self.addin, self.settings, None if is_shared else self.script]
        present = [path for path in ours if path and path.exists()]
        for path in present:
            try:
                path.unlink()
            except OSError as error:
                raise XlbondError(
                    f"cannot remove {path} ({error.strerror}); close Excel and try again"
                ) from error
        if self.settings.parent == self.machine.settings_folder:
            with suppress(OSError):
                self.settings.parent.rmdir()
        return present

    def _added_settings(self) -> bytes:
        """The lines that the user has added, such as patience=."""
        try:
            lines = self.settings.read_bytes().removeprefix(codecs.BOM_UTF8).splitlines()
        except OSError:
            return b""
        return b"".join(line + b"\n" for line in lines if not line.startswith(b"interpreter="))
