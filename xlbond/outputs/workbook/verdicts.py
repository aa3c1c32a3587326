"""The formulas of a sheet's verdicts, and of the headline that sums them up."""

from typing import Any

from xlbond.framework.jobs.job import Job
from xlbond.framework.sheets.formulas import text
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.framework.sheets.lines import Check
from xlbond.framework.verdicts import (
    CHECK_INPUT,
    FAILED,
    NO_QUERY,
    NOT_CHECKED,
    NOT_USED,
    NOTE_START,
    OUT_OF_DATE,
    PASSED,
    QUERY_START,
)

_LONGEST_TEXT = 255  # in a formula


def verdict(check: Check, page: CalculationPage, job: Job[Any] | None) -> str:
    """An error in the utilisation is an error here."""
    passed = f'IF({page.queries_name}=0,"{PASSED}","{CHECK_INPUT}")'
    formula = f'IF({check.result.name}<=1,{passed},"{FAILED}")'
    if job:
        formula = f'IF({job.up_to_date_name},{formula},"{OUT_OF_DATE}")'
    if needs := check.needs:
        is_explained = f'AND(ISTEXT({needs.reason}),TRIM({needs.reason})<>"")'
        formula = f'IF({needs.are_given},{formula},IF({is_explained},"{NOT_USED}","{NOT_CHECKED}"))'
    return f'IF({check.when},{formula},"{NOT_USED}")' if check.when else formula


def headline(page: CalculationPage, verdicts: str, job: Job[Any] | None) -> str:
    """It says OK only if it can account for every verdict in the range `verdicts`."""

    def count(word: str) -> str:
        return f'COUNTIF({verdicts},"{word}")'

    all_checks = len(page.checks)
    outcomes = {
        f"{count(FAILED)}>0": f'"NG in "&{count(FAILED)}&" of the checks below."',
        f"{page.queries_name}>0": '"Check input: see the query below."',
        f"{count(NOT_CHECKED)}>0": '"Not checked: a check below lacks its inputs."',
        f"{count(PASSED)}+{count(NOT_USED)}={all_checks}": (
            f'"OK in the checks below: "&{count(PASSED)}&" made, "&{count(NOT_USED)}&" not used."'
        ),
    }
    if job:
        outcomes = {f"NOT({job.up_to_date_name})": '"Out of date."'} | outcomes
    formula = '"A check cannot be calculated. Press Explain error."'
    for condition, words in reversed(outcomes.items()):
        formula = f"IF({condition},{words},{formula})"
    omitted = omissions(page)
    assert len(omitted) <= _LONGEST_TEXT, omitted
    return f"{formula}&{text(omitted)}" if omitted else formula


def omissions(page: CalculationPage) -> str:
    return f" This sheet does not check: {'; '.join(page.omits)}." if page.omits else ""


def query_count(cells: str, expected: int) -> str:
    """Counted down, so that a query cell that is deleted or in error counts as a query."""
    return f'{expected}-COUNTIF({cells},"{NO_QUERY}")-COUNTIF({cells},"{NOTE_START}*")'


def first_query(page: CalculationPage, labels: str, cells: str) -> str:
    def first(start: str, otherwise: str) -> str:
        row = f'MATCH("{start}*",{cells},0)'
        words = f"MID(INDEX({cells},{row}),{len(start) + 1},999)"
        return f'IF(COUNTIF({cells},"{start}*")>0,INDEX({labels},{row})&": "&{words},{otherwise})'

    unqueried = first(NOTE_START, '"No input is queried."')
    return first(QUERY_START, f'IF({page.queries_name}=0,{unqueried},"An input is in error.")')
