"""The LibreOffice worker's guards, with this test in Calc's place."""

import os
import socket
import subprocess
import sys
import time
from contextlib import suppress

import pytest

from xlbond.hosts.libreoffice.channel import MOST_REQUEST_LETTERS


class Client:
    def __init__(self, home):
        command = [sys.executable, "-m", "xlbond.hosts.libreoffice", "42"]
        self.process = subprocess.Popen(
            command, env=os.environ | {"HOME": str(home), "USERPROFILE": str(home)}
        )
        self.folder = home / ".xlbond" / "workers" / "42"
        self.port, self.secret = self.file("address").split()

    def file(self, name):
        for _ in range(3000):
            with suppress(FileNotFoundError):
                return (self.folder / name).read_text("utf-8")
            time.sleep(0.01)
        raise AssertionError(f"the worker never wrote {name}")

    def connect(self, *lines):
        link = socket.create_connection(("127.0.0.1", int(self.port)), timeout=30)
        link.sendall("".join(f"{line}\n" for line in lines).encode("utf-16-le"))
        return link


@pytest.fixture
def client(tmp_path):
    client = Client(tmp_path)
    yield client
    client.process.kill()
    client.process.wait()


def test_it_serves_only_the_holder_of_the_secret(client):
    if os.name == "posix":
        assert (client.folder / "address").stat().st_mode & 0o077 == 0
        assert client.folder.stat().st_mode & 0o077 == 0
    with client.connect(), client.connect("0" * 64) as wrong:
        assert wrong.recv(1) == b""
        with client.connect(client.secret, "n1|tcall|_|tXB_CRACK_K|n0|n5"):
            assert client.file("1") == "n0.0"
            with pytest.raises(ConnectionRefusedError):
                client.connect(client.secret)
    assert client.process.wait(30) == 0
    assert not client.folder.exists()


def test_it_runs_only_registry_functions_and_bounds_ranges(client):
    requests = [
        "n1|tcall|_|tprint|tx",
        "n2|tcall|_|tXB_CRACK_K|r9999 9999",
        "n3|tcall|_|tXB_CRACK_K|?",
    ]
    with client.connect(client.secret, *requests):
        assert "has no function print" in client.file("1")
        assert "too large" in client.file("2")
        assert "cannot be read" in client.file("3")


@pytest.mark.parametrize("fault", ["unknown", "number", "endless"])
def test_it_ends_on_a_request_outside_the_rules(client, fault):
    line = {"unknown": "n1|tother", "number": "n../1|tcall"}.get(fault) or "x" * (
        MOST_REQUEST_LETTERS + 1
    )
    with client.connect(client.secret) as link:
        with suppress(ConnectionError):
            link.sendall(f"{line}\n".encode("utf-16-le"))
        assert client.process.wait(30) == 0
    assert not client.folder.exists()
