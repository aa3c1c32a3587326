"""The `xlbond` command line. Each command imports what it needs, so that help is instant."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from xlbond.cli.parser import build_parser
from xlbond.errors import XlbondError

_BAD_INPUT, _INTERRUPTED = 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a legacy code page has no √ or λ
    gc.set_threshold(100_000)  # a workbook is a great many small objects that all stay in use
    options = build_parser().parse_args(argv)
    try:
        status: int = import_module(f"xlbond.cli.{options.command}").main(options)
    except XlbondError as error:
        for line in str(error).splitlines():
            print(f"xlbond: {line}", file=sys.stderr)
        return _BAD_INPUT
    except MemoryError:
        print("xlbond: there is not enough memory for this; nothing was changed", file=sys.stderr)
        return _BAD_INPUT
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would complain again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _INTERRUPTED
    except KeyboardInterrupt:
        print("xlbond: interrupted", file=sys.stderr)
        return _INTERRUPTED
    return status
