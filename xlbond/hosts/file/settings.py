"""Changing a workbook's inputs from outside, and running its jobs on them."""

from collections.abc import Mapping

from xlbond.errors import XlbondError
from xlbond.framework.cells import Value
from xlbond.framework.jobs.book import Progress
from xlbond.hosts.editions import jobs_of
from xlbond.hosts.file.book import FileBook


def run_with(book: FileBook, settings: Mapping[str, Value], progress: Progress) -> list[str]:
    """Gives the lines of the jobs' summaries."""
    for name, value in settings.items():
        book.set_input(name, value)
    summary = []
    for each in jobs_of(book):
        outcome = each.run(progress)
        for name in settings:
            if name.casefold() in outcome.values:
                kind = each.job.kind
                raise XlbondError(f"{name} is a result of the {kind} job; set an input instead")
        summary += outcome.summary
    return summary
