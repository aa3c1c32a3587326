"""Replacing a file so that a crash or a full disk leaves the old one whole."""

import os
import secrets
import shutil
from itertools import chain, count
from pathlib import Path

from xlbond.errors import XlbondError


def require_writable(path: Path) -> None:
    """Refuse before the work is done, rather than after."""
    path = path.resolve()
    if not path.parent.is_dir():
        raise XlbondError(f"cannot save in {path.parent}; create that folder first")
    if path.is_dir():
        raise XlbondError(f"cannot save as {path}, which is a folder; give a file name")
    if path.exists() and not os.access(path, os.W_OK):
        raise XlbondError(f"{path.name} is read-only; save under another name with -o")
    for program, lock in (("Excel", f"~${path.name}"), ("LibreOffice", f".~lock.{path.name}#")):
        if os.path.lexists(path.with_name(lock)):
            raise XlbondError(
                f"{path.name} is open in {program}; close it, or save under another name with -o "
                f"(if it is not open, delete the leftover file {lock})"
            )


def unused_path(path: Path) -> Path:
    """The path itself or, if there is such a file, the same with a number after its name."""
    numbered = (path.with_stem(f"{path.stem} {number}") for number in count(2))
    return next(each for each in chain([path], numbered) if not each.exists())


def write_atomically(path: Path, data: bytes) -> None:
    require_writable(path)
    path = path.resolve()  # a link keeps pointing at the file it pointed at
    draft = path.with_name(f".xlbond-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            if path.exists():
                shutil.copymode(path, draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise XlbondError(
            f"cannot save {path.name} ({error.strerror}), so nothing was changed; check that the "
            "disk has room, the folder can be written and no program has the file open"
        ) from error
    finally:
        draft.unlink(missing_ok=True)
