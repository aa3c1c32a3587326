"""The installed xlwings' VBA module, changed so that no workbook has a say in what is run.

As shipped, it takes the interpreter from a sheet or the folder of the active workbook, puts that
folder on Python's path, runs code kept in its sheets, and puts its name on a command line.
"""

import re
import shlex
from importlib.metadata import distribution
from pathlib import Path

from xlbond.errors import XlbondError
from xlbond.outputs.vba.wrappers import literal

# -E and -P keep the environment and the current folder off Python's path.
ISOLATION = ("-E", "-P")


def xlwings_file(name: str) -> Path:
    return Path(str(distribution("xlwings").locate_file(f"xlwings/{name}")))


def server_command(interpreter: str) -> str:
    """What the DLL runs on Windows, once it has filled in $(CLSID)."""
    code = "from xlbond.addin.server import serve; serve('$(CLSID)')"
    return f'"{interpreter}" {" ".join(ISOLATION)} -B -c "{code}"'


def hardened_module(interpreter: str) -> str:
    source = xlwings_file("xlwings_custom_addin.bas").read_text("ascii")
    settings = f"""\
Function GetConfig(configKey As String, Optional default As String = "") As Variant
    Select Case configKey
        Case "INTERPRETER_WIN": GetConfig = {literal(interpreter)}
        Case "INTERPRETER_MAC": GetConfig = {literal(shlex.join([interpreter, *ISOLATION]))}
        Case "ADD_WORKBOOK_TO_PYTHONPATH": GetConfig = "false"
        Case Else: GetConfig = default
    End Select
End Function"""
    # To the DLL, another command is another server, which owes nothing to one that has failed.
    command = f"""\
Function XLPyCommand()
    XLPyCommand = {literal(server_command(interpreter))} & " " & ServersGivenUp
End Function"""
    edits = {
        r"\AAttribute VB_Name.*": "Option Private Module",
        # Some tools that read VBA stop at a comment on a directive.
        r"(?:(?<=#Const App = \"Microsoft Excel\")|(?<=#If Mac Then)) '.*": "",
        r'(?<=PROJECT_NAME As String = )"myaddin"': '"xlbond"\nPublic ServersGivenUp As Long',
        r"\bActiveWorkbook\b": "ThisWorkbook",
        # The shell gets this as it is, already quoted.
        r"ToPosixPath\(PYTHON_MAC\)": "PYTHON_MAC",
        _procedure("GetConfigFromSheet"): "",
        _procedure("GetConfig"): settings,
        _procedure("XLPyCommand"): command,
    }
    for pattern, replacement in edits.items():
        source, count = re.subn(pattern, replacement.replace("\\", "\\\\"), source)
        if not count:
            raise XlbondError(
                f"xlwings {distribution('xlwings').version} has VBA that this xlbond cannot make "
                "safe; install xlbond again, which brings a version of xlwings that it knows"
            )
    return source


def _procedure(name: str) -> str:
    return rf"(?ms)^Function {name}\(.*?^End Function"
