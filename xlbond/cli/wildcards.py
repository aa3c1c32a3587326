"""Windows' shells leave * and ? for the program to expand."""

import glob
from argparse import Namespace
from pathlib import Path

from xlbond.errors import XlbondError
from xlbond.framework.cells import printable


def expand_wildcards(options: Namespace) -> None:
    if "books" in options:
        options.books = [match for pattern in options.books for match in _matches(pattern)]
    if "book" in options:
        first, *others = _matches(options.book)
        if others:
            raise XlbondError(
                f"{printable(str(options.book))} matches {1 + len(others)} files, but "
                f"{options.command} takes one; give its name"
            )
        options.book = first


def _matches(path: Path) -> list[Path]:
    # The ? in a long path's \\?\C:\ is no wildcard, and brackets are ordinary in Windows' names.
    if not set(str(path).removeprefix(path.anchor)) & {"*", "?"}:
        return [path]
    found = map(Path, sorted(glob.glob(str(path).replace("[", "[[]"))))  # noqa: PTH207
    if matches := [match for match in found if not match.name.startswith("~$")]:
        return matches
    raise XlbondError(f"no file matches {printable(str(path))}; check the folder and the spelling")
