"""Starting Python as the add-in does, each time in a process of its own."""

import subprocess
from collections.abc import Iterator
from importlib.metadata import version

from xlbond.errors import XlbondError
from xlbond.hosts.excel.doctor.diagnosis import Diagnosis
from xlbond.hosts.excel.machine import MACOS, WINDOWS, Machine
from xlbond.hosts.excel.xlwings_vba import ISOLATION

_PATIENCE = 180  # seconds; the DLL itself gives up within 120
_MODULES = {WINDOWS: "xlbond.addin.udfs, xlwings.com_server", MACOS: "xlbond.addin.mac"}
_REINSTALL = (
    "install xlbond again in a new virtual environment (PYTHONPATH is ignored), then run "
    "`xlbond install` from it"
)


def examine_start(machine: Machine) -> Iterator[Diagnosis]:
    """A plain start comes first, because the DLL cannot tell why Python has failed."""
    python, modules = machine.interpreter, _MODULES.get(machine.platform, "xlbond.hosts.live")
    if trouble := _trouble(python, "-c", f"import {modules}"):
        last_line = trouble.rpartition("\n")[2]
        yield Diagnosis(f"{python} cannot load xlbond: {last_line}", _REINSTALL)
        return
    yield Diagnosis(f"{python} starts and loads xlbond {version('xlbond')}")
    if machine.platform == WINDOWS:
        yield _through_the_dll(machine)


def _through_the_dll(machine: Machine) -> Diagnosis:
    try:
        spelling = machine.interpreter_for_excel()
    except XlbondError as error:
        return Diagnosis("xlwings' DLL cannot start this Python", str(error))
    if trouble := _trouble(machine.interpreter, "-m", "xlbond.hosts.excel.dll", spelling):
        return Diagnosis(
            f"no cell can be calculated through xlwings' DLL: {' '.join(trouble.split())}",
            f"see that no virus scanner stops {machine.interpreter}; otherwise {_REINSTALL}",
        )
    return Diagnosis("xlwings' DLL starts Python as it does for Excel, and a cell comes out right")


def _trouble(python: str, *arguments: str) -> str:
    """Empty if all went well."""
    command = [python, *ISOLATION, "-X", "utf8", *arguments]
    try:
        result = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, timeout=_PATIENCE, check=False
        )
    except OSError as error:
        return str(error)
    except subprocess.TimeoutExpired:
        return f"there was no answer in {_PATIENCE} s"
    if not result.returncode:
        return ""
    return result.stderr.decode(errors="replace").strip() or f"it ended with {result.returncode}"
