"""xlbond report"""

from argparse import Namespace

from xlbond.cli.shared import naming, require_suffix, warn
from xlbond.hosts.atomic import write_atomically
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.exports import report
from xlbond.hosts.file.findings import check


def main(options: Namespace) -> int:
    target = options.output or options.book.with_suffix(".html")
    require_suffix(target, ".html", ".htm")
    with naming(options.book):
        book = FileBook.open(options.book)
        findings = check(book)
        write_atomically(target, report(book, options.book.name, findings))
    print(f"Wrote {target}", flush=True)
    warn(findings)
    return 0
