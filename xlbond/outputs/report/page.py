"""A design workbook as one printable HTML page that needs no other file."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from importlib.metadata import version
from importlib.resources import files
from typing import Any, NamedTuple

from lxml import html
from lxml.html.builder import E

from xlbond import catalogue
from xlbond.framework.finding import Finding
from xlbond.framework.sheets.edition import Edition
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.outputs.reference import sources_text
from xlbond.outputs.report.lines import element
from xlbond.outputs.report.sheets import ReportSheets
from xlbond.outputs.report.values import CalculatedBook
from xlbond.outputs.report.verdicts import Judged, outcome

_NOTHING_FETCHED = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


class Copy(NamedTuple):
    """A design sheet that was copied, and the workbook as the copy sees it."""

    title: str
    page: CalculationPage
    book: CalculatedBook


def page(
    book: CalculatedBook,
    edition: Edition,
    subject: str,
    findings: Sequence[Finding],
    copies: Sequence[Copy] = (),
) -> bytes:
    """Laid out as the workbook's own revision is, with every number from a fresh calculation.

    `findings` are those of checking the workbook.
    """
    head = E.head(
        E.meta(charset="utf-8"),
        E.meta({"http-equiv": "Content-Security-Policy", "content": _NOTHING_FETCHED}),
        E.meta(name="viewport", content="width=device-width"),
        element("title", "", f"{edition.layout.title}: {subject}"),
        E.style((files("xlbond.outputs.report") / "report.css").read_text("utf-8")),
    )
    body = E.body(*_sections(book, edition, subject, findings, copies))
    return bytes(
        html.tostring(E.html(head, body, lang="en"), doctype="<!DOCTYPE html>", encoding="utf-8")
    )


def _sections(
    book: CalculatedBook,
    edition: Edition,
    subject: str,
    findings: Sequence[Finding],
    copies: Sequence[Copy],
) -> Iterator[Any]:
    layout = edition.layout
    firsts = [Copy(each.name, each, book) for each in layout.calculations]
    judged = [
        Judged(title, check, at) for title, on, at in (*firsts, *copies) for check in on.checks
    ]
    yield element("h1", "", layout.title)
    yield _identity(book, edition, subject)
    yield from outcome(edition, judged, findings)
    functions: dict[str, int] = {}
    first = ReportSheets(book, edition, functions)
    for each in layout.pages:
        if contents := list(first.contents(each)):
            yield E.section(element("h2", "", each.title), *contents)
        for copy in (copy for copy in copies if copy.page is each):
            heading = element("h2", "", f"{each.title}: {copy.title}")
            yield E.section(heading, *ReportSheets(copy.book, edition, functions).contents(each))
    yield from _methods(layout.job_method, functions)
    yield from _listed("Limits of the method", layout.limits)
    yield from _listed("Sources", layout.sources)
    roles = (E.tr(E.td(role), E.td("Date")) for role in ("Prepared by", "Checked by"))
    yield element("table", "signatures", *roles)


def _identity(book: CalculatedBook, edition: Edition, subject: str) -> Any:
    return element(
        "p",
        "identity",
        f"{subject}: the {edition.design.name} workbook, revision {edition.revision}. "
        "The working under each result is in N, mm and MPa. "
        f"Calculated by xlbond {version('xlbond')} on {date.today()}. "
        f"SHA-256 of the workbook: {book.workbook.package.digest}",
    )


def _methods(job_method: str, functions: Mapping[str, int]) -> Iterator[Any]:
    yield element("h2", "", "Methods")
    if job_method:
        yield element("p", "", element("b", "", "The analysis. "), job_method)
    for name, number in functions.items():
        function = catalogue.functions()[name]
        title = element("b", "", f"[{number}] {function.signature}. ")
        yield element("p", "", title, f"{function.method} {sources_text(function)}")


def _listed(title: str, texts: Sequence[str]) -> tuple[Any, Any]:
    return element("h2", "", title), E.ul(*(element("li", "", text) for text in texts))
