"""The calculation report says what the workbook says, and no more."""

import base64
import math
import re
import shutil
from importlib.metadata import version
from statistics import NormalDist

import pytest
from books import WORKBOOKS, plain_book, retype
from lxml import html
from releases import RELEASES

from xlbond import catalogue
from xlbond.hosts.file import exports
from xlbond.hosts.file.book import FileBook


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
    """A line of working as Python reads it, or None if it calls a worksheet function."""
    if "XB_" in numbers:
        return None
    signs = {"×": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "^": "**", "π": "pi"}
    text = numbers.translate(str.maketrans(signs)).replace("√", "sqrt").replace("Φ⁻¹", "score")
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    return eval(text, vars(math) | {"score": NormalDist().inv_cdf, "abs": abs})


def assert_working_adds_up(root):
    """With a calculator, as a checker would. Gives the number of lines that have an equation."""
    added_up = 0
    for line in texts(root, "working"):
        *before, result = re.sub(r"( \[\d+\])+$", "", line).split(" = ")
        if before and re.fullmatch(r"−?[\d.e]+ \S+", before[-1]):  # then again in the sheet's unit
            *before, result = before
        number = re.fullmatch(r"(−?[\d,]+\.?(\d*)(?:e[−+]?\d+)?)(%?)( .+)?", result)
        if number and len(before) > 1 and (value := arithmetic(before[-1])) is not None:
            printed = float(number[1].replace(",", "").replace("−", "-"))
            rounding = 0 if "e" in number[1] else 0.6 * 10.0 ** -len(number[2])
            assert value * (100 if number[3] else 1) == pytest.approx(printed, 2e-3, rounding), line
            added_up += 1
    return added_up


@pytest.mark.parametrize(
    ("kind", "equations"), [("bond", 70), ("crack", 10), ("beam", 30), ("slab-opening", 6)]
)
def test_a_report_is_whole_and_its_working_adds_up(kind, equations):
    book, layout = FileBook.open(WORKBOOKS / f"{kind}.xlsm"), catalogue.starter(kind).layout
    root = html.fromstring(exports.report(book, "subject", []))
    text = root.text_content()
    for words in (f"xlbond {version('xlbond')}", *layout.limits, *layout.sources):
        assert words in text
    links = [link for *_, link, _ in root.iterlinks()]
    assert len(links) >= 4
    for link in links:
        kind_of_data, _, data = link.partition(",")
        assert re.fullmatch(r"data:image/(png|svg\+xml);base64", kind_of_data)
        assert len(base64.b64decode(data)) > 1000
    assert root.xpath("//script|//link") == []
    assert assert_working_adds_up(root) >= equations


@pytest.mark.parametrize(
    ("kind", "changes", "words"),
    [
        ("bond", {"patch_bond_length": 12, "patch_axial": "-30 kN"}, "Effect of a short bond"),
        ("bond", {"patch_bond_length": None, "girder_moment": "-5 kN·m"}, "max(σy, 0)"),
        ("beam", {"aci_fibre": "glass", "aci_plies": 1}, "kc = 0.2"),
        ("beam", {"beam_plate_kind": "steel", "beam_plate_e": 205000}, "Mr = Mu = "),
    ],
)
def test_the_working_follows_the_branch_that_the_calculation_took(report, kind, changes, words):
    root = report(kind, **changes)
    assert any(words in line for line in texts(root, "working"))
    assert assert_working_adds_up(root) > 25


def test_the_working_is_that_of_the_formula_in_the_cell(report):
    root = report("beam", aci_service_moment="=1.5*aci_limit_moment")
    assert any(line.startswith("Ms = 1.5 Mlim = 1.5 × ") for line in texts(root, "working"))


def test_how_sure_we_are_of_each_rule_is_printed(report):
    notes = texts(report("beam"), "note")
    assert any("section 14.1: recalled and unconfirmed" in note for note in notes)
    assert any("eq. 10.1.1: second-hand" in note for note in notes)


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


def test_it_names_what_was_not_checked_and_why(tmp_path, xlbond):
    settings = ("crack_toughness=", "crack_failure_reason=<b>Charpy tests</b> by others")
    assert (
        xlbond("run", WORKBOOKS / "crack.xlsm", "-o", tmp_path / "a.xlsm", "--set", *settings)[0]
        == 0
    )
    assert xlbond("report", tmp_path / "a.xlsm")[0] == 0
    root = html.parse(tmp_path / "a.html").getroot()
    assert "Left out: <b>Charpy tests</b> by others" in texts(root, "note")
    assert "The 7 checks that were made pass" in texts(root, "pass")[0]
    assert "The sheet Repair does not check: fatigue of the adhesive" in root.text_content()
    assert "Every check passes" not in root.text_content()


def test_an_old_book_s_report_names_the_checks_that_it_lacks(tmp_path, xlbond):
    assert xlbond("report", RELEASES[0].book("crack"), "-o", tmp_path / "a.html")[0] == 0
    text = html.parse(tmp_path / "a.html").getroot().text_content()
    assert "does not check: collapse of the cracked section; fracture" in text
