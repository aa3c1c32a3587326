"""A Python that never comes to answer. The DLL waits about two minutes for one that hangs."""

import math

import pytest

from xlbond.framework.cells import CellError

K = pytest.approx(100 * math.sqrt(math.pi * 0.05))  # σ √(π a)
FAILED = CellError("#VALUE!")
IMPORT = "from xlbond.addin.server import serve"


@pytest.mark.parametrize(
    ("start", "message"),
    [
        ("raise SystemExit", "process exited"),
        ("import time; time.sleep(900)", "Could not activate"),
    ],
    ids=["dies", "hangs"],
)
def test_a_python_that_does_not_start_is_waited_for_only_once(joined, start, message):
    excel = joined()
    excel.dll.rewrite = lambda command: command.replace(IMPORT, start)
    assert [excel.call("XB_CRACK_K", 100.0, float(n)) for n in range(1, 30)] == [FAILED] * 29
    assert message in excel.explain_a_cell()
    assert excel.dll.activations == 1
    excel.dll.rewrite = lambda command: command
    excel.ribbon("run")
    assert excel.results["$B$3"] == K


def test_a_python_that_windows_will_not_start_brings_the_word_on_defender(joined):
    excel = joined()
    excel.dll.rewrite = lambda command: command.replace(".exe", ".gone").replace(".EXE", ".gone")
    assert "D4F940AB-401B-4EFC-AADC-AD5F3C50688A" in excel.explain_a_cell()
