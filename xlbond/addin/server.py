"""What xlwings' DLL starts on Windows."""

from xlbond.hosts.excel.server import serve

__all__ = ["serve"]
