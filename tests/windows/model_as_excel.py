"""The model of Excel as a program of its own, which COM offers as Excel.Application."""

import sys
from pathlib import Path

import pytest
import pythoncom
import win32com.server.policy
import win32con
import win32event
import win32gui
from excel_model import Excel
from pyopenvba.apps.excel import _model
from pyopenvba.exceptions import VBARuntimeError
from windows.com_objects import served
from windows.real_dll import RealDll


def refuse(*_):
    raise VBARuntimeError(1004, "A cell is being edited")


def main(class_id, workbook, behaviour):
    """It prints a line once it can be reached. If it "lingers", Quit does not end it."""
    with RealDll() as dll:
        excel = dll.join(Excel(pytest.MonkeyPatch(), Path(workbook)))
        excel.calculate_for_real()
        if behaviour != "has a user":
            excel.book.close()
        unseen, quits = win32con.HWND_MESSAGE, []
        window = win32gui.CreateWindow("STATIC", "", 0, 0, 0, 0, 0, unseen, 0, 0, None)
        excel.define(_model.Application, "Hwnd", lambda _: window, kind="property")
        excel.define(_model.Application, "Quit", lambda _: quits.append(behaviour))
        if behaviour == "is busy":
            excel.define(_model.Application, "Workbooks", refuse, kind="property")
        excel.define(_model.Application, "UserControl", None, lambda *_: None, "property")
        win32com.server.policy.CreateInstance = lambda *_: served(excel.application)
        factory = pythoncom.MakePyFactory(class_id)
        pythoncom.CoRegisterClassObject(
            class_id, factory, pythoncom.CLSCTX_LOCAL_SERVER, pythoncom.REGCLS_MULTIPLEUSE
        )
        print("ready", flush=True)
        while True:
            idle = win32event.MsgWaitForMultipleObjects((), False, 1000, win32event.QS_ALLEVENTS)
            if idle and quits and behaviour != "lingers":
                return
            pythoncom.PumpWaitingMessages()


if __name__ == "__main__":
    main(*sys.argv[1:])
