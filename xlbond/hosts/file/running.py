"""Running a workbook's jobs and formulas, from one file to another."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from xlbond.errors import XlbondError
from xlbond.framework.cells import Value
from xlbond.framework.finding import Finding
from xlbond.framework.jobs.book import Progress
from xlbond.hosts.atomic import require_writable, write_atomically
from xlbond.hosts.editions import jobs_of
from xlbond.hosts.file import findings
from xlbond.hosts.file.book import FileBook


class RunReport(NamedTuple):
    summary: list[str]
    warnings: list[Finding]


def run_file(
    source: Path, target: Path, settings: Mapping[str, Value], progress: Progress
) -> RunReport:
    book = FileBook.open(source)
    if target.suffix.lower() != source.suffix.lower():
        raise XlbondError(
            f"Excel would not open this workbook as {target.name}; end the name in {source.suffix}"
        )
    require_writable(target)
    for name, value in settings.items():
        book.set_input(name, value)
    summary = []
    for each in jobs_of(book):
        outcome = each.run(progress)
        for name in settings:
            if name.casefold() in outcome.values:
                raise XlbondError(
                    f"{name} is a result of the {each.job.kind} job; set an input instead"
                )
        summary += outcome.summary
    data = book.to_bytes()
    summary.append(f"Formulas calculated: {len(book.calculation.results)}")
    checks = (
        findings.failed_verdicts,
        findings.typed_over,
        findings.cell_errors,
        findings.unverified,
    )
    warnings = [finding for find in checks for finding in find(book)]
    write_atomically(target, data)
    return RunReport(summary, warnings)
