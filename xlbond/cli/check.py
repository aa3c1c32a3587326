"""xlbond check"""

import json
import os
from argparse import Namespace
from pathlib import Path

from lxml import etree

from xlbond.cli.shared import require_suffix
from xlbond.framework.cells import printable
from xlbond.framework.finding import Finding
from xlbond.hosts.atomic import write_atomically
from xlbond.hosts.file.batch import UNREADABLE, check_all


def main(options: Namespace) -> int:
    if options.junit:
        require_suffix(options.junit, ".xml")
    results = {}
    for path, found in check_all(options.books, os.cpu_count() or 1):
        results[path] = found
        if not options.json:
            print("\n".join(map(str, found)) or f"{printable(str(path))}: OK", flush=True)
    if options.json:
        print(json.dumps(_as_json(results), indent=2))
    elif len(results) > 1:
        print(f"{sum(not found for found in results.values())} of {len(results)} workbooks are OK")
    if options.junit:
        write_atomically(options.junit, _as_junit(results))
    kinds = {finding.kind for found in results.values() for finding in found}
    return 2 if UNREADABLE in kinds else int(bool(kinds))


def _as_json(results: dict[Path, list[Finding]]) -> object:
    def listed(found: list[Finding]) -> object:
        return [
            {"kind": f.kind, "sheet": f.sheet, "cell": f.cell, "message": f.message} for f in found
        ]

    books = [
        {"path": str(path), "ok": not found, "findings": listed(found)}
        for path, found in results.items()
    ]
    return {"ok": not any(results.values()), "books": books}


def _as_junit(results: dict[Path, list[Finding]]) -> bytes:
    """A test case for each workbook."""
    root = etree.Element("testsuites")
    suite = etree.SubElement(root, "testsuite", name="xlbond check", tests=str(len(results)))
    for path, found in results.items():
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
