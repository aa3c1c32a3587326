"""xlbond check"""

import json
import os
from argparse import Namespace

from lxml import etree

from xlbond.cli.shared import require_suffix
from xlbond.framework.cells import printable
from xlbond.framework.finding import Finding
from xlbond.hosts.atomic import write_atomically
from xlbond.hosts.file.batch import UNREADABLE, Checked, check_all


def main(options: Namespace) -> int:
    if options.junit:
        require_suffix(options.junit, ".xml")
    checked = []
    for each in check_all(options.books, os.cpu_count() or 1):
        checked.append(each)
        if not options.json:
            print(*_as_lines(each), sep="\n", flush=True)
    if options.json:
        print(json.dumps(_as_json(checked), indent=2))
    elif len(checked) > 1:
        print(f"{sum(not each.findings for each in checked)} of {len(checked)} workbooks are OK")
    if options.junit:
        write_atomically(options.junit, _as_junit(checked))
    kinds = {finding.kind for each in checked for finding in each.findings}
    return 2 if UNREADABLE in kinds else int(bool(kinds))


def _as_lines(checked: Checked) -> list[str]:
    path = printable(str(checked.path))
    lines = [*map(str, checked.findings)] or [f"{path}: OK"]
    return [*lines, f"{path}: note: {checked.notice}"] if checked.notice else lines


def _as_json(checked: list[Checked]) -> object:
    def listed(found: list[Finding]) -> object:
        return [
            {"kind": f.kind, "sheet": f.sheet, "cell": f.cell, "message": f.message} for f in found
        ]

    books = [
        {"path": str(path), "ok": not found, "findings": listed(found), "note": notice or None}
        for path, found, notice in checked
    ]
    return {"ok": not any(each.findings for each in checked), "books": books}


def _as_junit(checked: list[Checked]) -> bytes:
    """A test case for each workbook."""
    root = etree.Element("testsuites")
    suite = etree.SubElement(root, "testsuite", name="xlbond check", tests=str(len(checked)))
    for path, found, _ in checked:
        case = etree.SubElement(suite, "testcase", classname="xlbond", name=printable(str(path)))
        if found:
            tag = "error" if found[0].kind == UNREADABLE else "failure"
            outcome = etree.SubElement(
                case, tag, type=found[0].kind, message=f"{len(found)} finding(s)"
            )
            outcome.text = "\n".join(map(str, found))
    for tag in ("failure", "error"):
        suite.set(f"{tag}s", str(len(suite.findall(f"testcase/{tag}"))))
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)
