"""What the commands that read a workbook and write a file share."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from xlbond.cli.summary import summary
from xlbond.errors import XlbondError
from xlbond.framework.finding import Finding
from xlbond.hosts.atomic import require_writable
from xlbond.hosts.file.memory import release


def require_suffix(path: Path, *suffixes: str) -> None:
    """So that a slip on the command line cannot overwrite a workbook."""
    if path.suffix.lower() not in suffixes:
        raise XlbondError(f"{path.name} must end in {suffixes[0]}")
    require_writable(path)


@contextmanager
def naming(book: Path) -> Iterator[None]:
    try:
        yield
    except XlbondError as error:
        raise XlbondError(
            "\n".join(f"{book}: {line}" for line in str(error).splitlines())
        ) from error
    except MemoryError as error:
        release(error)
        raise


def warn(findings: Sequence[Finding]) -> None:
    for line in summary(findings, prefix="warning: "):
        print(line, file=sys.stderr)
