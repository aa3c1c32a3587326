"""The usual reasons why the add-in does not work, each with its remedy."""

import zipfile
from collections.abc import Iterator
from pathlib import Path

from pyopenvba import ExcelFile
from pyopenvba.exceptions import PyOpenVBAError

from xlbond.errors import XlbondError
from xlbond.hosts.excel.build import modules
from xlbond.hosts.excel.doctor.diagnosis import INSTALL, Diagnosis
from xlbond.hosts.excel.doctor.starting import examine_start
from xlbond.hosts.excel.doctor.windows import downloaded, examine_windows
from xlbond.hosts.excel.installation import Installation
from xlbond.hosts.excel.machine import MACOS, WINDOWS, Machine


def examine_installation(installation: Installation) -> Iterator[Diagnosis]:
    machine = installation.machine
    yield from examine_start(machine)
    yield _settings(installation)
    if installation.addin is None:
        yield Diagnosis("this system has no Excel; LibreOffice and the command line work")
        return
    yield _addin(installation.addin, machine)
    if machine.platform == WINDOWS:
        yield from examine_windows(machine)
        yield from downloaded(installation.addin)
    if installation.script and not installation.script.is_file():
        yield Diagnosis(f"{installation.script} is missing, so no button can start Python", INSTALL)
    if machine.platform == MACOS:
        yield Diagnosis("on macOS an XB_ cell shows #N/A after a change, until you press Run")


def _settings(installation: Installation) -> Diagnosis:
    path = installation.settings
    lines = path.read_text("utf-8", "replace").splitlines() if path.is_file() else []
    if installation.settings_text().strip() in lines:
        return Diagnosis(f"{path} points LibreOffice at this Python")
    state = "names another Python" if lines else "is missing"
    return Diagnosis(f"{path} {state}", "run `xlbond install`")


def _addin(path: Path, machine: Machine) -> Diagnosis:
    if not path.is_file():
        return Diagnosis(f"the add-in is not at {path}", INSTALL)
    try:
        wanted = modules(machine.interpreter_for_excel())
        with ExcelFile(path) as file:
            present = {
                name: text.replace("\r\n", "\n") for name, text in file.vba_modules().items()
            }
    except XlbondError as error:
        return Diagnosis("the add-in cannot be built for this Python", str(error))
    except (PyOpenVBAError, zipfile.BadZipFile, OSError):
        return Diagnosis(f"{path} is damaged", INSTALL)
    if all(text in present.get(name, "") for name, text in wanted.items()):
        return Diagnosis(f"{path} matches this Python, and ignores workbooks' folders and settings")
    return Diagnosis(
        f"{path} was built for another Python, or another version of xlbond or xlwings", INSTALL
    )
