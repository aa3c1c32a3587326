"""The one place that imports xlwings.

On Windows, xlwings force-kills every EXCEL.exe in which it sees no workbook window, when Python
exits and when it quits an Excel. That includes the user's start screen and Protected View.
"""

import sys

try:
    import xlwings
finally:
    # Also after a failed import, which leaves the exit hook in place.
    if _windows_half := sys.modules.get("xlwings._xlwindows"):
        _windows_half.Apps.cleanup = staticmethod(lambda: None)

__all__ = ["xlwings"]
