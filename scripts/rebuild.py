"""Rebuild the generated files of a checkout: workbooks/ and docs/functions.md."""

import sys
from pathlib import Path

from xlbond.hosts.atomic import write_atomically
from xlbond.hosts.file.starters import BUILDERS, starter
from xlbond.outputs.reference import markdown

if not (Path("workbooks").is_dir() and Path("docs").is_dir()):
    sys.exit("Run this from the top of an xlbond checkout.")
for kind in BUILDERS:
    write_atomically(Path("workbooks", f"{kind}.xlsm"), starter(kind, lambda task, done: None))
write_atomically(Path("docs", "functions.md"), markdown().encode())
