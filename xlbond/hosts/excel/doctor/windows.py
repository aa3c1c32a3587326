"""What on a Windows computer can stop the add-in."""

from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path, PureWindowsPath

from xlbond.hosts.download_mark import read_mark
from xlbond.hosts.excel.doctor.diagnosis import Diagnosis
from xlbond.hosts.excel.machine import Machine

_ALL_MACROS_OFF = 4
_SECURITY_KEYS = [
    rf"HKEY_CURRENT_USER\Software\{policy}Microsoft\Office\16.0\Excel\Security"
    for policy in ("Policies\\", "")
]

# Defender's "Block all Office applications from creating child processes".
CHILD_PROCESS_RULE = "D4F940AB-401B-4EFC-AADC-AD5F3C50688A"
_BLOCK, _WARN = "1", "6"
_DEFENDER_POLICIES = r"HKEY_LOCAL_MACHINE\Software\Policies\Microsoft\Windows Defender"
_DEFENDER_OWN = r"HKEY_LOCAL_MACHINE\Software\Microsoft\Windows Defender"
# Group Policy and PowerShell write a value for each entry. Intune joins its entries with |.
_RULE_KEYS = [
    rf"{key}\Windows Defender Exploit Guard\ASR" for key in (_DEFENDER_POLICIES, _DEFENDER_OWN)
]
_INTUNE_KEY = rf"{_DEFENDER_POLICIES}\Policy Manager"


def examine_windows(machine: Machine) -> Iterator[Diagnosis]:
    for examine in (_library, _store_edition, _macro_security, _defender):
        yield examine(machine)


def downloaded(path: Path) -> Iterator[Diagnosis]:
    if read_mark(path):
        yield Diagnosis(
            f"{path} came from the internet, so Excel blocks its macros",
            "if you trust it, tick Unblock in the file's Properties",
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
        values = (machine.registry(key + under, name) for key in _SECURITY_KEYS)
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


def _defender(machine: Machine) -> Diagnosis:
    """The rule does not stop a terminal, so starting Python from here cannot show it."""
    if _rule_state(machine) not in (_BLOCK, _WARN):
        return Diagnosis("no rule of Microsoft Defender was found that stops Excel starting Python")
    if _is_excluded(machine):
        return Diagnosis("Microsoft Defender lets Excel start this Python, as an exclusion")
    return Diagnosis(
        f"Microsoft Defender stops Office from starting programs (rule {CHILD_PROCESS_RULE}), so "
        'every cell and button fails with "Access is denied"',
        f"ask whoever manages this computer to exclude {machine.interpreter} from that attack "
        "surface reduction rule; `xlbond doctor --excel` shows whether that has worked, and "
        "`xlbond run` works meanwhile",
    )


def _rule_state(machine: Machine) -> str | None:
    """A policy outranks the computer's own setting."""
    by_policy, own = (machine.registry(rf"{key}\Rules", CHILD_PROCESS_RULE) for key in _RULE_KEYS)
    entries = (entry.upper().partition("=") for entry in _intune_entries(machine, "ASRRules"))
    by_intune = next((state for rule, _, state in entries if rule == CHILD_PROCESS_RULE), None)
    return next((str(state) for state in (by_policy, by_intune, own) if state is not None), None)


def _is_excluded(machine: Machine) -> bool:
    interpreter = PureWindowsPath(machine.interpreter)
    by_intune = {*map(PureWindowsPath, _intune_entries(machine, "ASROnlyExclusions"))}
    return any(
        path in by_intune or machine.registry(rf"{key}\ASROnlyExclusions", str(path)) is not None
        for path in (interpreter, *interpreter.parents)
        for key in _RULE_KEYS
    )


def _intune_entries(machine: Machine, name: str) -> list[str]:
    return [entry for entry in str(machine.registry(_INTUNE_KEY, name) or "").split("|") if entry]
