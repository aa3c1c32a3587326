"""What install.cmd and uninstall.cmd refuse. `.ci/windows` runs them for real."""

import os
import subprocess
import sys

import pytest
from books import ROOT


def set_up(folder, *arguments):
    command = [sys.executable, ROOT / "scripts" / "windows_setup.py", *arguments]
    environment = os.environ | {"LOCALAPPDATA": str(folder)}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True)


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
    result = set_up(tmp_path, "--folder", work.parent, *arguments)
    assert result.returncode == 1
    assert message.encode() in result.stderr
    assert list(work.parent.iterdir()) == [work]


@pytest.mark.skipif(sys.platform == "win32", reason="it would rewrite the user's PATH")
def test_an_installation_whose_python_has_gone_can_still_be_removed(tmp_path):
    (folder := tmp_path / "xlbond" / "Lib").mkdir(parents=True)
    (folder.parent / "installed-by-xlbond.txt").touch()
    assert b"delete xlbond.xlam" in set_up(tmp_path, "--remove").stdout
    assert list(tmp_path.iterdir()) == []
