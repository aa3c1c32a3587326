"""These tests need Windows' own Python, with xlbond installed in it. `.ci/windows` sees to that."""

import os
import shutil
import sys

import pytest
from excel_model import Excel


class NotOnWindows(pytest.Module):
    def collect(self):
        if os.environ.get("CI") and not shutil.which("wine"):
            pytest.fail("needs Wine; .ci/windows installs it")
        pytest.skip("needs Windows; .ci/windows runs it under Wine")


def pytest_pycollect_makemodule(module_path, parent):
    return None if sys.platform == "win32" else NotOnWindows.from_parent(parent, path=module_path)


@pytest.fixture
def joined(monkeypatch, addin, empty_design_book):
    """Opens a workbook in the model of Excel, whose VBA then calls the real DLL."""
    from windows.real_dll import RealDll

    with RealDll() as dll:

        def open_book(path=empty_design_book, addin=addin):
            return dll.join(Excel(monkeypatch, path, addin))

        yield open_book
