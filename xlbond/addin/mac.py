"""What a button starts on macOS."""

from xlbond.hosts.excel.mac import main

__all__ = ["main"]
