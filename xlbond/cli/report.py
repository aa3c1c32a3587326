"""xlbond report"""

from argparse import Namespace

from xlbond.cli.shared import naming, require_suffix, warn
from xlbond.hosts.atomic import write_atomically
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.findings import check
from xlbond.outputs.report.page import page


def main(options: Namespace) -> int:
    target = options.output or options.book.with_suffix(".html")
    require_suffix(target, ".html", ".htm")
    with naming(options.book):
        book = FileBook.open(options.book)
        findings = check(book)
        write_atomically(target, page(book, options.book.name, findings))
    print(f"Wrote {target}", flush=True)
    warn(findings)
    return 0
