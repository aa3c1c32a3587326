"""What is made from a workbook file for other people: its report, and its drawing."""

from collections.abc import Sequence

from xlbond.errors import XlbondError
from xlbond.framework.finding import Finding
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.hosts.editions import jobs_of, required_edition
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.views import copies_in


def report(book: FileBook, subject: str, findings: Sequence[Finding]) -> bytes:
    from xlbond.outputs.report.page import Copy, page  # matplotlib is slow to load

    edition = required_edition(book, "it has no report")
    copies = [
        Copy(copy.title, copy.page, copy)
        for copy in copies_in(book, edition)
        if isinstance(copy.page, CalculationPage)
    ]
    return page(book, edition, subject, findings, copies)


def drawing(book: FileBook) -> bytes:
    from xlbond.outputs.dxf import dxf_file  # and so is ezdxf

    for each in jobs_of(book):
        if each.job.draw is None:
            continue
        if changed := each.changed_inputs():
            raise XlbondError(
                f"{changed[0]} has changed since the strips were worked out; run the workbook first"
            )
        return dxf_file(each.job.draw(each.read_inputs(), each.book))
    raise XlbondError("the workbook has no strips to draw; give one from `xlbond new slab`")
