"""The usual reasons why the add-in or a workbook does not work, each with its remedy."""

import re
import subprocess
import zipfile
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path, PureWindowsPath
from typing import NamedTuple
from urllib.parse import unquote

from pyopenvba import ExcelFile
from pyopenvba.exceptions import PyOpenVBAError

from xlbond.errors import XlbondError
from xlbond.framework.cells import printable
from xlbond.framework.functions.declaration import PREFIX
from xlbond.hosts.editions import edition_of
from xlbond.hosts.excel.build import modules
from xlbond.hosts.excel.installation import Installation
from xlbond.hosts.excel.machine import MACOS, WINDOWS, Machine
from xlbond.hosts.excel.xlwings_vba import ISOLATION
from xlbond.hosts.file.book import FileBook
from xlbond.outputs.vba.wrappers import ADDIN_NAME

_INSTALL = "close Excel, and run `xlbond install`"
_MANY_CALLS = 2000
_ALL_MACROS_OFF = 4
_SECURITY_KEYS = [
    rf"Software\{policy}Microsoft\Office\16.0\Excel\Security" for policy in ("Policies\\", "")
]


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


def examine_installation(installation: Installation) -> Iterator[Diagnosis]:
    machine = installation.machine
    yield _python(machine)
    yield _settings(installation)
    if installation.addin is None:
        yield Diagnosis("this system has no Excel; LibreOffice and the command line work")
        return
    yield _addin(installation.addin, machine)
    if machine.platform == WINDOWS:
        yield from (_library(machine), _store_edition(machine), _macro_security(machine))
        yield from _downloaded(installation.addin)
    if installation.script and not installation.script.is_file():
        yield Diagnosis(
            f"{installation.script} is missing, so no button can start Python", _INSTALL
        )
    if machine.platform == MACOS:
        yield Diagnosis("on macOS an XB_ cell shows #N/A after a change, until you press Run")


def examine_workbook(path: Path, addin: Path | None) -> Iterator[Diagnosis]:
    try:
        book = FileBook.open(path)
        edition = edition_of(book)
    except XlbondError as error:
        yield Diagnosis(f"{path} cannot be read", str(error))
        return
    package, formulas = book.workbook.package, book.workbook.formulas()
    found = list(_downloaded(path))
    calls = {cell: f.text for cell, f in formulas.items() if PREFIX in f.text.upper()}
    linked = {*package.external_targets()}
    linked.update(link for text in calls.values() for link in re.findall(r"'([^']+)'!", text))
    for link in sorted(unquote(link).removeprefix("file:///") for link in linked):
        target = PureWindowsPath(link)
        is_elsewhere = target.parent.name and target != PureWindowsPath(addin or "")
        if target.name.lower() == ADDIN_NAME and is_elsewhere:
            remedy = f"in Data > Edit Links, change that source to {addin or ADDIN_NAME}"
            found.append(Diagnosis(f"{path} is linked to an add-in at {link}", remedy))
    if len(calls) > _MANY_CALLS:
        remedy = "give one formula whole ranges, which costs one call to Python for them all"
        found.append(Diagnosis(f"{path} has {len(calls):,} XB_ cells, which is slow", remedy))
    for cell, text in calls.items():
        if any(len(string) > 255 for string in text.split('"')[1::2]):
            remedy = "shorten it; a table belongs in a range of cells"
            found.append(Diagnosis(f"{path}: {cell} has text over Excel's 255 characters", remedy))
    yield from found or [Diagnosis(f"{path} has nothing that stops the add-in")]
    if edition and edition.notice:
        yield Diagnosis(f"{path}: {edition.notice}")


def _python(machine: Machine) -> Diagnosis:
    """Started as the add-in starts it."""
    module = {WINDOWS: "xlbond.addin.udfs, xlwings.com_server", MACOS: "xlbond.addin.mac"}
    code = f"import {module.get(machine.platform, 'xlbond.hosts.live')}"
    command = [machine.interpreter, *ISOLATION, "-c", code]
    try:
        result = subprocess.run(command, capture_output=True, timeout=120, check=False)
        trouble = result.stderr.decode(errors="replace").strip() if result.returncode else None
    except (OSError, subprocess.TimeoutExpired) as error:
        trouble = str(error)
    if trouble is None:
        return Diagnosis(f"{machine.interpreter} starts and loads xlbond {version('xlbond')}")
    last_line = trouble.rpartition("\n")[2]
    return Diagnosis(
        f"{machine.interpreter} cannot load xlbond: {last_line}",
        "install xlbond again in a new virtual environment (PYTHONPATH is ignored), then "
        "run `xlbond install` from it",
    )


def _settings(installation: Installation) -> Diagnosis:
    path = installation.settings
    lines = path.read_text("utf-8", "replace").splitlines() if path.is_file() else []
    if installation.settings_text().strip() in lines:
        return Diagnosis(f"{path} points LibreOffice at this Python")
    state = "names another Python" if lines else "is missing"
    return Diagnosis(f"{path} {state}", "run `xlbond install`")


def _addin(path: Path, machine: Machine) -> Diagnosis:
    if not path.is_file():
        return Diagnosis(f"the add-in is not at {path}", _INSTALL)
    try:
        wanted = modules(machine.interpreter_for_excel())
        with ExcelFile(path) as file:
            present = {
                name: text.replace("\r\n", "\n") for name, text in file.vba_modules().items()
            }
    except XlbondError as error:
        return Diagnosis("the add-in cannot be built for this Python", str(error))
    except (PyOpenVBAError, zipfile.BadZipFile, OSError):
        return Diagnosis(f"{path} is damaged", _INSTALL)
    if all(text in present.get(name, "") for name, text in wanted.items()):
        return Diagnosis(f"{path} matches this Python, and ignores workbooks' folders and settings")
    return Diagnosis(
        f"{path} was built for another Python, or another version of xlbond or xlwings", _INSTALL
    )


def _library(machine: Machine) -> Diagnosis:
    """Both are needed, since it is Excel's bitness that decides, not Python's."""
    folders = Path(machine.interpreter).parents[:2]
    for bits in (64, 32):
        name = f"xlwings{bits}-{version('xlwings')}.dll"
        if not any((folder / name).is_file() for folder in folders):
            return Diagnosis(
                f"{name} is not in {' or '.join(map(str, folders))}",
                "install xlbond in a virtual environment, or with pipx or `uv tool`, and not with "
                "`pip install --user`; check that no virus scanner has removed the file",
            )
    return Diagnosis("xlwings' DLLs are beside the interpreter")


def _store_edition(machine: Machine) -> Diagnosis:
    local = Path(machine.environment.get("LOCALAPPDATA") or machine.home / "AppData" / "Local")
    if any((local / "Packages").glob("Microsoft.Office.Desktop*")):
        return Diagnosis(
            "Office is the Microsoft Store edition, in which xlwings' functions often fail",
            "remove it, and install Office from your Microsoft 365 account page",
        )
    if "windowsapps" in machine.interpreter.lower():
        return Diagnosis(
            "Python is the Microsoft Store edition, which hides its files from Excel",
            "install Python from python.org or with uv, then install xlbond again",
        )
    return Diagnosis("neither Office nor Python is the Microsoft Store edition")


def _macro_security(machine: Machine) -> Diagnosis:
    def setting(name: str, under: str = "") -> object:
        values = (machine.user_setting(key + under, name) for key in _SECURITY_KEYS)
        return next((value for value in values if value is not None), None)

    blocks = {
        "all macros are disabled without notice": setting("VBAWarnings") == _ALL_MACROS_OFF,
        "only signed macros may run": setting("VBAWarnings") == _ALL_MACROS_OFF - 1,
        "add-ins must be signed": setting("RequireAddinSig") == 1,
        "add-ins are disabled": setting("DisableAllAddins") == 1,
        "trusted locations are off": setting("AllLocationsDisabled", r"\Trusted Locations") == 1,
    }
    if found := [what for what, holds in blocks.items() if holds]:
        return Diagnosis(
            f"in Excel {' and '.join(found)}",
            "change that in File > Options > Trust Center, or ask whoever manages this computer "
            "to make your project folder a trusted location",
        )
    return Diagnosis("Excel's Trust Center allows macros")


def _downloaded(path: Path) -> Iterator[Diagnosis]:
    try:
        zone = Path(f"{path}:Zone.Identifier").read_text(errors="replace")
    except OSError:
        return
    if re.search("ZoneId=[34]", zone):
        yield Diagnosis(
            f"{path} came from the internet, so Excel blocks its macros",
            "if you trust it, tick Unblock in the file's Properties",
        )
