"""The top of the report: whether it can be signed, each verdict, and what was not checked."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from lxml.html.builder import E

from xlbond.framework.finding import Finding
from xlbond.framework.sheets.edition import Edition
from xlbond.framework.sheets.lines import Check
from xlbond.framework.verdicts import NOT_CHECKED, NOT_USED, PASSED
from xlbond.outputs.report.lines import element, verdict_cell
from xlbond.outputs.report.values import CalculatedBook, shown, value_of

_MOST_FINDINGS = 25


class Judged(NamedTuple):
    sheet: str
    check: Check
    book: CalculatedBook


def outcome(
    edition: Edition, judged: Sequence[Judged], findings: Sequence[Finding]
) -> Iterator[Any]:
    if findings:
        failed = f"Not ready to sign: checking this workbook gave {len(findings)} finding(s)."
        yield element("p", "fail", failed)
        yield E.ul(*(element("li", "", str(finding)) for finding in findings[:_MOST_FINDINGS]))
    else:
        made = sum(value_of(each.book, each.check.verdict_name) == PASSED for each in judged)
        yield element(
            "p",
            "pass",
            f"The {made} checks that were made pass, and the saved results match a fresh "
            "calculation.",
        )
    if edition.omissions:
        yield element(
            "p", "caution", "These limit states were not checked. Check them another way."
        )
        yield E.ul(*(element("li", "", text) for text in edition.omissions))
    headings = E.tr(*map(E.th, ("Sheet", "Check", "Utilisation", "Verdict", "")))
    rows = (_row(each, edition) for each in judged)
    yield element("table", "grid verdicts", E.thead(headings), E.tbody(*rows))


def _row(judged: Judged, edition: Edition) -> Any:
    sheet, check, book = judged
    return E.tr(
        element("td", "words", sheet),
        element("td", "words", check.label),
        element("td", "", shown(value_of(book, check.result.name), "0.00")),
        verdict_cell(book, check),
        element("td", "words note", _why_left_out(judged, edition)),
    )


def _why_left_out(judged: Judged, edition: Edition) -> str:
    _, check, book = judged
    verdict, needs = value_of(book, check.verdict_name), check.needs
    if verdict == NOT_CHECKED and needs:
        blank = (name for name in needs.inputs if value_of(book, name) in (None, ""))
        return "Needs: " + "; ".join(edition.layout.arguments[n].quantity.label for n in blank)
    if verdict != NOT_USED:
        return ""
    if needs and isinstance(given := value_of(book, needs.reason), str) and given.strip():
        return f"Left out: {given}"
    todays = (each for page in edition.design.layout.calculations for each in page.checks)
    return next((each.otherwise for each in todays if each.name == check.name), "")
