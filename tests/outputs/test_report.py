"""The calculation report says what the workbook says, and no more."""

import base64
import re
import shutil
from importlib.metadata import version
from itertools import chain

import pytest
from books import WORKBOOKS, Named, plain_book, retype
from lxml import html

from xlbond.framework.sheets.design import Calculation
from xlbond.framework.sheets.lines import Group, Result
from xlbond.hosts.file.book import FileBook
from xlbond.hosts.file.starters import DESIGNS
from xlbond.outputs.report.page import page


@pytest.fixture
def report(tmp_path, xlbond):
    def write(kind, name="book.xlsm", **changes):
        path = retype(shutil.copy(WORKBOOKS / f"{kind}.xlsm", tmp_path / name), **changes)
        status, output = xlbond("report", path)
        assert status == 0, output
        return html.parse(path.with_suffix(".html")).getroot()

    return write


def texts(root, style):
    return [each.text_content() for each in root.find_class(style)]


def arithmetic(numbers):
    """A line of working as Python reads it, or None if it calls a function."""
    signs = {"×": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "^": "**", "π": "3.14159265"}
    text = numbers.translate(str.maketrans(signs)).replace("√", "sqrt")
    if not re.fullmatch(r"(?:[-+*/(), .\de]|sqrt|abs|min|max)+", text):
        return None
    return eval(text, {"sqrt": lambda value: value**0.5})


@pytest.mark.parametrize("kind", ["bond", "crack", "beam", "slab-opening"])
def test_a_report_is_whole_and_its_working_adds_up(kind):
    path = WORKBOOKS / f"{kind}.xlsm"
    root = html.fromstring(page(FileBook.open(path), "subject", []))
    text = root.text_content()
    for words in (f"xlbond {version('xlbond')}", *DESIGNS[kind].limits, *DESIGNS[kind].sources):
        assert words in text
    links = [link for *_, link, _ in root.iterlinks()]
    assert len(links) >= 4
    for link in links:
        kind_of_data, _, data = link.partition(",")
        assert re.fullmatch(r"data:image/(png|svg\+xml);base64", kind_of_data)
        assert len(base64.b64decode(data)) > 1000
    assert root.xpath("//script|//link") == []

    added_up = 0
    for line in texts(root, "working"):
        *_, numbers, result = re.sub(r"( \[\d+\])+$", "", f" = {line}").split(" = ")
        number = re.fullmatch(r"(−?[\d,]+\.?(\d*))(%?)", result)
        if number and (value := arithmetic(numbers)) is not None:
            printed = float(number[1].replace(",", "").replace("−", "-"))
            rounding = 0.6 * 10.0 ** -len(number[2])
            assert value * (100 if number[3] else 1) == pytest.approx(printed, 2e-3, rounding), line
            added_up += 1
    assert added_up >= 4

    pages = (each for each in DESIGNS[kind].pages if isinstance(each, Calculation))
    groups = (e.lines if isinstance(e, Group) else [e] for each in pages for e in each.lines)
    named = Named(path)
    for line in chain(*groups):
        if isinstance(line, Result) and line.equation and named[line.name] != "–":
            rows = root.xpath("//tbody[tr/td[1] = $label]", label=line.label)
            assert any("XB_" not in row.text_content() for row in rows), line.name


def test_typed_text_stays_text_and_its_error_is_shown(report):
    markup = "<img src=x onerror=alert(1)>"
    root = report("bond", "a&b's.xlsm", lap_load=markup)
    assert markup in texts(root, "value")
    assert root.xpath("//*[@onerror]") == []
    assert "a&b's.xlsm" in root.findtext(".//title")
    assert "#VALUE!" in texts(root, "fail")
    assert "Not ready to sign" in root.text_content()


def test_a_number_typed_over_a_formula_is_not_passed_off_as_calculated(report):
    root = report("bond", patch_tau=1)
    assert "Typed over: this is not calculated." in texts(root, "working")


def test_stale_results_are_marked_and_their_figures_left_out(report):
    root = report("slab", slab_thickness="18 cm")
    assert "Typed as 18 cm" in texts(root, "note")
    assert "out of date" in texts(root, "fail")
    assert texts(root, "stale")
    assert root.xpath("//img") == []


def test_only_a_design_workbook_has_a_report(tmp_path, xlbond):
    path = plain_book(tmp_path / "book.xlsx", {"A1": 1})
    assert "not a design workbook" in xlbond("report", path)[1]
    assert "must end in .html" in xlbond("report", path, "-o", path)[1]
    assert list(tmp_path.iterdir()) == [path]
