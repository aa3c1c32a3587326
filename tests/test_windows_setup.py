"""What install.cmd and uninstall.cmd refuse. `.ci/windows` runs them for real."""

import os
import subprocess
import sys

import pytest
from books import ROOT


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "holds other files"),
        (["--remove"], "put nothing in"),
        (["xlbond"], "give xlbond's folder"),  # which pip would look up in an index
    ],
)
def test_a_folder_of_the_user_s_and_a_bare_name_are_refused(tmp_path, arguments, message):
    (work := tmp_path / "jobs" / "girder.xlsm").parent.mkdir()
    work.write_text("signed")
    script = [sys.executable, ROOT / "scripts" / "windows_setup.py", "--folder", work.parent]
    environment = os.environ | {"LOCALAPPDATA": str(tmp_path)}
    result = subprocess.run(
        [*script, *arguments], cwd=tmp_path, env=environment, capture_output=True
    )
    assert result.returncode == 1
    assert message.encode() in result.stderr
    assert list(work.parent.iterdir()) == [work]
