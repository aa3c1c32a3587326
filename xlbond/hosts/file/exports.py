"""What is made from a workbook file for other people: its report, and its drawing."""

from collections.abc import Sequence

from xlbond.errors import XlbondError
from xlbond.framework.finding import Finding
from xlbond.hosts.editions import jobs_of, required_edition
from xlbond.hosts.file.book import FileBook


def report(book: FileBook, subject: str, findings: Sequence[Finding]) -> bytes:
    from xlbond.outputs.report.page import page  # matplotlib is slow to load

    return page(book, required_edition(book, "it has no report"), subject, findings)


def drawing(book: FileBook) -> bytes:
    from xlbond.outputs.dxf import dxf_file  # and so is ezdxf

    for each in jobs_of(book):
        if each.job.draw is None:
            continue
        if changed := each.changed_inputs():
            raise XlbondError(
                f"{changed[0]} has changed since the strips were worked out; run the workbook first"
            )
        return dxf_file(each.job.draw(each.read_inputs(), book))
    raise XlbondError("the workbook has no strips to draw; give one from `xlbond new slab`")
