"""What install.cmd and uninstall.cmd do. Only the standard library is there when this starts."""

import argparse
import ctypes
import io
import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
# Only a folder that holds this file is ever installed over or removed.
MARKER = "installed-by-xlbond.txt"
_ALL_WINDOWS, _SETTING_CHANGED, _SKIP_HUNG_WINDOWS = 0xFFFF, 0x1A, 2


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8")  # a pipe's code page may lack the user's name
    parser = argparse.ArgumentParser(prog="install.cmd", description="Install xlbond for Excel.")
    parser.add_argument(
        "source", nargs="?", help="a folder, wheel or git+ URL of xlbond; this folder if omitted"
    )
    default = Path(os.environ["LOCALAPPDATA"], "xlbond")
    parser.add_argument("--folder", type=Path, default=default, help=f"instead of {default}")
    parser.add_argument("--remove", action="store_true", help="as uninstall.cmd does")
    parser.add_argument("--try-python", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.try_python:
        sys.exit(not is_suitable_python())
    try:
        if options.remove:
            remove(options.folder.absolute())
        else:
            install(requirement(options.source), options.folder.absolute())
    except OSError as error:
        sys.exit(f"xlbond: {error}; close Excel and any running xlbond, and try again")


def is_suitable_python() -> bool:
    """The Microsoft Store's hides its files from Excel, and not every library has other builds."""
    is_from_store = "windowsapps" in sys.base_prefix.lower()
    is_recent = sys.version_info >= (3, 11)
    return is_recent and sysconfig.get_platform() == "win-amd64" and not is_from_store


def requirement(source: str | None) -> str:
    """Never a bare name, which pip would look up in an index, where xlbond is not."""
    if source and source.startswith("git+"):
        return source
    path = Path(source or CHECKOUT).absolute()
    if not path.exists():
        sys.exit(f"xlbond: there is no {path}; give xlbond's folder, its wheel or a git+ URL")
    return str(path)


def install(source: str, folder: Path) -> None:
    if folder.exists() and any(folder.iterdir()) and not (folder / MARKER).exists():
        sys.exit(f"xlbond: {folder} holds other files; give a new folder with --folder")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / MARKER).write_text("uninstall.cmd removes this whole folder. Keep no work in it.\n")
    python, pip = _python_in(folder), ["-m", "pip", "install", "--prefer-binary", source]
    is_upgrade = _can_import(python, "pip")
    if not is_upgrade:  # what is there may be for a Python that has gone
        _empty(folder)
        _run([sys.executable, "-m", "venv", folder], "repair your Python")
    _run([python, *pip], "close Excel, and check the connection")
    if is_upgrade:  # pip keeps an older build that has the same version number
        _run([python, *pip, "--force-reinstall", "--no-deps"], "close Excel")
    _run([python, "-I", "-m", "xlbond", "install"], "do as it says above")
    # A folder of its own keeps this Python and its pip off the user's PATH.
    (commands := folder / "bin").mkdir(exist_ok=True)
    shutil.copy(python.with_name("xlbond.exe"), commands)
    set_on_path(commands, present=True)
    print("In a new PowerShell window, the command `xlbond` works from any folder.")


def remove(folder: Path) -> None:
    if not (folder / MARKER).exists():
        sys.exit(f"xlbond: install.cmd put nothing in {folder}; give its folder with --folder")
    python = _python_in(folder)
    if _can_import(python, "xlbond.cli.uninstall"):
        _run([python, "-I", "-m", "xlbond", "uninstall"], "do as it says above")
    else:
        print("This xlbond no longer starts. If Excel still has its tab, delete xlbond.xlam from")
        print(r"%APPDATA%\Microsoft\Excel\XLSTART.")
    set_on_path(folder / "bin", present=False)
    _empty(folder)
    (folder / MARKER).unlink()
    folder.rmdir()
    print(f"Removed {folder}")


def set_on_path(folder: Path, *, present: bool) -> None:
    """Changes the user's own PATH, and leaves its other entries exactly as they are written."""
    if sys.platform == "win32":
        import winreg

        with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
            try:
                text, kind = winreg.QueryValueEx(key, "Path")
            except FileNotFoundError:
                text, kind = "", winreg.REG_EXPAND_SZ
            others = [each for each in text.split(";") if text and Path(each) != folder]
            entries = [*others, str(folder)] if present else others
            winreg.SetValueEx(key, "Path", 0, kind, ";".join(entries))
        # Explorer then gives the new PATH to whatever it starts.
        ctypes.windll.user32.SendMessageTimeoutW(
            _ALL_WINDOWS, _SETTING_CHANGED, 0, "Environment", _SKIP_HUNG_WINDOWS, 2000, None
        )


def _python_in(folder: Path) -> Path:
    return folder / "Scripts" / "python.exe"


def _can_import(python: Path, module: str) -> bool:
    command = [str(python), "-I", "-c", f"import {module}"]
    return python.exists() and not subprocess.run(command, capture_output=True).returncode


def _empty(folder: Path) -> None:
    """The marker stays, so that if a locked file stops this, it can be repeated."""
    for path in folder.iterdir():
        if path.is_dir():
            shutil.rmtree(path)
        elif path.name != MARKER:
            path.unlink()


def _run(command: list[str | Path], remedy: str) -> None:
    if subprocess.run(command, check=False).returncode:
        sys.exit(f"xlbond: that step failed; {remedy}, then run this again")


if __name__ == "__main__":
    main()
