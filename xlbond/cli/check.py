"""xlbond check"""

import json
import os
from argparse import Namespace

from lxml import etree

from xlbond.cli.shared import require_suffix
from xlbond.cli.summary import in_order, summary
from xlbond.framework.cells import printable
from xlbond.framework.finding import KINDS, Finding
from xlbond.hosts.atomic import write_atomically
from xlbond.hosts.file.batch import UNREADABLE, Checked, check_all


def main(options: Namespace) -> int:
    if options.junit:
        require_suffix(options.junit, ".xml")
    failing = {*(options.fail_on or KINDS), UNREADABLE}
    checked = []
    for each in check_all(options.books, os.cpu_count() or 1):
        checked.append(each)
        if not options.json:
            print(*_as_lines(each, options.all), sep="\n", flush=True)
    if options.json:
        print(json.dumps(_as_json(checked, failing), indent=2))
    elif tally := _tally(checked, failing):
        print(tally)
    if options.junit:
        write_atomically(options.junit, _as_junit(checked, failing))
    kinds = {finding.kind for each in checked for finding in each.findings} & failing
    return 2 if UNREADABLE in kinds else int(bool(kinds))


def _passes(checked: Checked, failing: set[str]) -> bool:
    return not any(finding.kind in failing for finding in checked.findings)


def _as_lines(checked: Checked, everything: bool) -> list[str]:
    path, found = printable(str(checked.path)), checked.findings
    lines = ([*map(str, in_order(found))] if everything else summary(found)) or [f"{path}: OK"]
    return [*lines, f"{path}: note: {checked.notice}"] if checked.notice else lines


def _tally(checked: list[Checked], failing: set[str]) -> str:
    excused = sum(bool(each.findings) and _passes(each, failing) for each in checked)
    if len(checked) == 1:
        return "Passed: --fail-on names none of these kinds" if excused else ""
    tally = f"{sum(not each.findings for each in checked)} of {len(checked)} workbooks are OK"
    return (
        f"{tally}; {excused} passed with findings that --fail-on does not name"
        if excused
        else tally
    )


def _as_json(checked: list[Checked], failing: set[str]) -> object:
    def listed(found: list[Finding]) -> object:
        return [
            {"kind": f.kind, "sheet": f.sheet, "cell": f.cell, "message": f.message} for f in found
        ]

    books = [
        {
            "path": str(each.path),
            "ok": not each.findings,
            "passed": _passes(each, failing),
            "findings": listed(in_order(each.findings)),
            "note": each.notice or None,
        }
        for each in checked
    ]
    return {key: all(book[key] for book in books) for key in ("ok", "passed")} | {"books": books}


def _as_junit(checked: list[Checked], failing: set[str]) -> bytes:
    """A test case for each workbook."""
    root = etree.Element("testsuites")
    suite = etree.SubElement(root, "testsuite", name="xlbond check", tests=str(len(checked)))
    for path, findings, _ in checked:
        case = etree.SubElement(suite, "testcase", classname="xlbond", name=printable(str(path)))
        if found := in_order(each for each in findings if each.kind in failing):
            tag = "error" if found[0].kind == UNREADABLE else "failure"
            outcome = etree.SubElement(
                case, tag, type=found[0].kind, message=f"{len(found)} finding(s)"
            )
            outcome.text = "\n".join(map(str, found))
        if excused := in_order(each for each in findings if each.kind not in failing):
            etree.SubElement(case, "system-out").text = "\n".join(map(str, excused))
    for tag in ("failure", "error"):
        suite.set(f"{tag}s", str(len(suite.findall(f"testcase/{tag}"))))
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)
