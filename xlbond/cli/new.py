"""xlbond new"""

from argparse import Namespace

from xlbond.cli.progress import progress_bar
from xlbond.hosts.file.starters import create


def main(options: Namespace) -> int:
    with progress_bar() as progress:
        create(options.kind, options.file, progress, options.units)
    print(f"Wrote {options.file}")
    return 0
