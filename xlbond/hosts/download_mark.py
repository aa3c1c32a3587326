"""Windows' Mark of the Web, for which Excel blocks the macros of a downloaded workbook."""

import os
import re
from pathlib import Path

_UNTRUSTED_ZONES = re.compile(rb"ZoneId=[34]")


def stream_of(path: Path) -> Path | None:
    """The mark is a second stream of the file, which other systems do not have."""
    return Path(f"{path}:Zone.Identifier") if os.name == "nt" else None


def read_mark(path: Path) -> bytes | None:
    """None unless the file came from the internet."""
    try:
        mark = stream.read_bytes() if (stream := stream_of(path)) else b""
    except OSError:
        return None
    return mark if _UNTRUSTED_ZONES.search(mark.replace(b"\0", b"")) else None


def write_mark(path: Path, mark: bytes) -> None:
    if stream := stream_of(path):
        stream.write_bytes(mark)
