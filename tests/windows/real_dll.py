"""xlwings' real DLL and COM server, behind the Declare lines of the add-in's VBA in the model."""

import ctypes
import time
from contextlib import contextmanager
from itertools import count

import pythoncom
import win32api
import win32con
import win32event
from model_com import Com
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter._objects import VBAObject, method
from windows.com_objects import served
from windows.variants import invoke

from xlbond.errors import XlbondError
from xlbond.hosts.excel.dll import activate
from xlbond.hosts.excel.machine import Machine

_SERVERS = count()
_END_THE_SERVER = -1


class RealDll(VBAObject):
    """Has a Python of its own, which ends with the `with` block."""

    def __init__(self):
        # The DLL keeps one server, and the environment as it first saw it, for each command.
        self._padding, self._commands = f" {next(_SERVERS)}", set()
        self.rewrite, self.seconds = (lambda command: command), 0.0
        self.activations = 0

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._server = None
        for command in self._commands:
            self._end(command)

    def join(self, excel):
        self._excel, excel.dll = excel, self
        return excel

    def evaluate(self, expression):
        """In the server."""
        return self._call("Var", self._call("Eval", expression))

    def server_process(self):
        rights = win32con.PROCESS_TERMINATE | win32con.SYNCHRONIZE
        return win32api.OpenProcess(rights, False, self.evaluate("__import__('os').getpid()"))

    @method
    def Load(self, path):
        if not ctypes.windll.kernel32.LoadLibraryA(path.encode("mbcs")):
            return 0
        self._library = ctypes.WinDLL(path)
        return 1

    @method
    def Activate(self, command):
        self._commands.add(command := self.rewrite(command) + self._padding)
        self.activations += 1
        with self._as_from_vba():
            self._address = activate(Machine.this().interpreter_for_excel(), command)
        self._server = pythoncom.ObjectFromAddress(self._address, pythoncom.IID_IDispatch)
        return self

    @method
    def Finish(self, command):
        self._end(self.rewrite(command) + self._padding)

    @method
    def Module(self, name):
        return name

    @method
    def SetAttr(self, module, name, book):
        with self._as_from_vba():
            self._call("SetAttr", self._call("Module", module), name, served(Com(book), True))

    @method
    def CallUDF(self, module, name, given):
        with self._excel.waiting_for(name), self._as_from_vba():
            member_id = self._server.GetIDsOfNames("CallUDF")
            return invoke(self._address, member_id, module, name, given)

    def _end(self, command):
        unused = (ctypes.c_void_p * 3)()
        self._library.XLPyDLLActivateAuto(unused, command.encode("mbcs"), _END_THE_SERVER)

    def _call(self, name, *given):
        member_id = self._server.GetIDsOfNames(name)
        return self._server.Invoke(member_id, 0, pythoncom.DISPATCH_METHOD, True, *given)

    @contextmanager
    def _as_from_vba(self):
        """Counts the time, and makes a failure one that On Error can catch."""
        start = time.perf_counter()
        try:
            yield
        except (XlbondError, pythoncom.com_error) as error:
            raise VBARuntimeError(1000, str(error)) from None
        finally:
            self.seconds += time.perf_counter() - start


def has_ended(process):
    return win32event.WaitForSingleObject(process, 60_000) == win32event.WAIT_OBJECT_0
