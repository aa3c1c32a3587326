"""xlbond dxf"""

from argparse import Namespace

from xlbond.cli.shared import naming, require_suffix
from xlbond.hosts.atomic import write_atomically
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.exports import drawing


def main(options: Namespace) -> int:
    target = options.output or options.book.with_suffix(".dxf")
    require_suffix(target, ".dxf")
    with naming(options.book):
        write_atomically(target, drawing(FileBook.open(options.book)))
    print(f"Wrote {target}")
    return 0
