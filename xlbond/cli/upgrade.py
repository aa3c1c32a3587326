"""xlbond upgrade"""

from argparse import Namespace
from pathlib import Path

from xlbond.cli.progress import progress_bar
from xlbond.cli.shared import naming
from xlbond.errors import XlbondError
from xlbond.framework.quantities.systems import SYSTEMS
from xlbond.hosts.atomic import require_writable, unused_path, write_atomically
from xlbond.hosts.editions import required_edition
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.starters import require_new_workbook
from xlbond.hosts.file.upgrading import Upgrade, upgrade


def main(options: Namespace) -> int:
    source: Path = options.book
    in_place = options.output is None or options.output.resolve() == source.resolve()
    with naming(source):
        book = FileBook.open(source)
        edition = required_edition(book, "there is nothing to upgrade")
        units = SYSTEMS.get(options.units)
        if in_place and edition.is_current and units in (None, edition.units):
            print(f"{source} is already the latest revision, {edition.revision}")
            return 0
        if in_place:
            _require_replaceable(source)
        else:
            require_new_workbook(options.output)
        with progress_bar() as progress:
            upgraded = upgrade(book, edition, progress, units)
        print(*upgraded.account(), sep="\n", flush=True)
        if in_place:
            _replace(source, upgraded, edition.revision)
        else:
            write_atomically(options.output, upgraded.data, derived_from=source)
    print(f"Wrote {options.output or source}, which is revision {edition.design.revision}")
    return 0


def _require_replaceable(path: Path) -> None:
    if path.suffix.lower() != ".xlsm":
        raise XlbondError("the upgraded workbook has macros; give it an .xlsm name with -o")
    require_writable(path)


def _replace(path: Path, upgraded: Upgrade, revision: int) -> None:
    if upgraded.left_behind or upgraded.problems:
        raise XlbondError(
            "not all of it can be carried over, so it was left as it is; write the upgrade beside "
            "it with -o, and copy across what is listed above"
        )
    kept = unused_path(path.with_stem(f"{path.stem} (revision {revision})"))
    write_atomically(kept, path.read_bytes(), derived_from=path)
    print(f"Kept the original as {kept}")
    write_atomically(path, upgraded.data)
