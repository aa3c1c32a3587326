"""The model of Excel served over real COM, for a Python in another process to call."""

from types import FunctionType

import pythoncom
import winerror
from model_com import Com, ComError
from win32com.server.exception import COMException
from win32com.server.policy import BasicWrapPolicy
from win32com.server.util import unwrap

_NAMES = ["Item"]  # by id; the first is COM's default member


def served(target, is_described=False):
    policy = _Described if is_described else _Policy
    return pythoncom.WrapObject(policy(target), pythoncom.IID_IDispatch)


class _Policy(BasicWrapPolicy):
    def _wrap_(self, target):
        super()._wrap_(_Holder(target))

    def _getidsofnames_(self, names, language):
        (name,) = names
        model = self._obj_.com.target
        if not (model.vba_member(name) or model.vba_member(name.removeprefix("Get"))):
            raise COMException(scode=winerror.DISP_E_UNKNOWNNAME)
        if name not in _NAMES:
            _NAMES.append(name)
        return (_NAMES.index(name),)

    def _invokeex_(self, member_id, language, flags, given, *_):
        com, given = self._obj_.com, [*map(_received, given)]
        try:
            if member_id < 0:
                raise COMException(scode=winerror.DISP_E_MEMBERNOTFOUND)
            if flags & pythoncom.DISPATCH_PROPERTYPUT:
                return setattr(com, _NAMES[member_id], *given)
            member = getattr(com, _NAMES[member_id]) if member_id else com
            if not given and not isinstance(member, FunctionType):
                return _sent(member)
            if not flags & pythoncom.DISPATCH_METHOD:  # pywin32 then tries it as a method
                raise COMException(scode=winerror.DISP_E_MEMBERNOTFOUND)
            return _sent(member(*given))
        except ComError as error:
            raise COMException(error.args[1], winerror.E_FAIL) from None


class _Described(_Policy):
    """xlwings asks a workbook for the name of its type. Any type will do."""

    def _GetTypeInfoCount_(self):
        return 1

    def _GetTypeInfo_(self, index, language):
        library = pythoncom.LoadTypeLib("stdole2.tlb")
        return winerror.S_OK, library.GetTypeInfoOfGuid(pythoncom.IID_IDispatch)


class _Holder:
    def __init__(self, com):
        self.com = com


def _received(value):
    return unwrap(value).com if hasattr(value, "QueryInterface") else value


def _sent(value):
    if isinstance(value, Com):
        return served(value)
    if isinstance(value, tuple):
        return [*map(_sent, value)]  # pywin32 takes a tuple for several results
    if isinstance(value, int) and not isinstance(value, bool):
        return int(value)
    return value if isinstance(value, str | float | bool) or hasattr(value, "tzinfo") else None
