"""Python started through xlwings' DLL, as the add-in's VBA starts it, but with no Excel.

`python -m xlbond.hosts.excel.dll INTERPRETER` calculates one cell that way, or says why it cannot.
The DLL ends the Python that it started when this process ends.
"""

import ctypes
import math
import sys
from importlib.metadata import version
from pathlib import Path
from typing import Any

from xlbond.errors import XlbondError
from xlbond.hosts.excel.xlwings_vba import server_command

UDF_MODULE = "xlbond.addin.udfs"
_START_IF_NEEDED = 1


class _Variant(ctypes.Structure):
    """COM's VARIANT, as far as the DLL fills it: with an object, or with the text of an error."""

    _fields_ = (
        ("kind", ctypes.c_ushort * 4),
        ("pointer", ctypes.c_void_p),
        ("unused", ctypes.c_void_p),
    )


def activate(interpreter: str, command: str) -> int:
    """The address of the server's IDispatch. The DLL starts a server unless it has a live one."""
    if sys.platform != "win32":
        raise XlbondError("xlwings' DLL needs Windows")
    name = f"xlwings{8 * ctypes.sizeof(ctypes.c_void_p)}-{version('xlwings')}.dll"
    found = [folder / name for folder in Path(interpreter).parents[:2] if (folder / name).exists()]
    if not found:
        raise XlbondError(f"{name} is missing")
    result = _Variant()
    start = ctypes.WinDLL(str(found[0])).XLPyDLLActivateAuto
    if start(ctypes.byref(result), command.encode("mbcs"), _START_IF_NEEDED):
        raise XlbondError(ctypes.wstring_at(result.pointer))
    return int(result.pointer)


def _calculate_one_cell(interpreter: str) -> None:
    import pythoncom
    from win32com.client.dynamic import DumbDispatch

    address = activate(interpreter, server_command(interpreter))
    server: Any = DumbDispatch(pythoncom.ObjectFromAddress(address, pythoncom.IID_IDispatch))
    server._FlagAsMethod("CallUDF")
    answer = server.CallUDF(UDF_MODULE, "XB_CRACK_K", ["100 MPa", 50.0])
    expected = 100 * math.sqrt(math.pi * 0.05)  # σ √(π a)
    if not (isinstance(answer, float) and math.isclose(answer, expected)):
        raise XlbondError(f"XB_CRACK_K gave {answer!r}, not {expected}")


if __name__ == "__main__":
    try:
        _calculate_one_cell(sys.argv[1])
    except Exception as error:
        sys.exit(str(error))
