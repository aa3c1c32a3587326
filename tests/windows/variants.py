"""A COM call with VBA's values exactly as VBA sends them. pywin32 cannot send a cell's error."""

import ctypes
from contextlib import ExitStack
from ctypes import POINTER, byref, c_long, c_uint, c_ushort, c_void_p

from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter._values import EMPTY, VBAArray, VBADate, VBAErrorValue

# From VARENUM.
_EMPTY, _DOUBLE, _DATE, _TEXT, _ERROR, _BOOL, _VARIANT, _ARRAY = 0, 5, 7, 8, 10, 11, 12, 0x2000
_VBA_ERRORS, _INVOKE, _AS_METHOD = -2146828288, 6, 1

_ole = ctypes.WinDLL("oleaut32")
_ole.SysAllocString.restype = _ole.SafeArrayCreate.restype = c_void_p


class _Content(ctypes.Union):
    _fields_ = (("number", ctypes.c_double), ("code", c_long), ("pointer", c_void_p))


class _Value(ctypes.Structure):
    _anonymous_ = ("content",)
    _fields_ = (("kind", c_ushort), ("content", _Content), ("unused", c_void_p))


class _Arguments(ctypes.Structure):
    _fields_ = (("values", POINTER(_Value)), ("ids", c_void_p), ("count", c_uint), ("n", c_uint))


class _Failure(ctypes.Structure):
    _fields_ = (("before", c_void_p * 2), ("text", ctypes.c_wchar_p), ("after", c_void_p * 5))


def invoke(address, member_id, *given):
    values = (_Value * len(given))(*map(_packed, reversed(given)))
    arguments, result, failure = _Arguments(values, None, len(given), 0), _Value(), _Failure()
    kinds = (c_long, c_void_p, c_uint, c_ushort, c_void_p, c_void_p, c_void_p, c_void_p)
    call = ctypes.WINFUNCTYPE(c_long, *kinds)(_INVOKE, "Invoke")
    outputs = byref(result), byref(failure), byref(c_uint())
    with ExitStack() as afterwards:
        for value in (*values, result):
            afterwards.callback(_ole.VariantClear, byref(value))
        no_interface = (ctypes.c_byte * 16)()
        inputs = member_id, no_interface, 0, _AS_METHOD, byref(arguments)
        if status := call(c_void_p(address), *inputs, *outputs):
            raise VBARuntimeError(status, failure.text or "Automation error")
        return _unpacked(result)


def _packed(value):
    packed = _Value(_EMPTY)
    if isinstance(value, VBAArray):
        bounds = [number for low, high in value.bounds for number in (high - low + 1, low)]
        array = _ole.SafeArrayCreate(_VARIANT, value.dimensions, (c_long * len(bounds))(*bounds))
        items = _items(array)
        for number, item in enumerate(value.items):  # both keep them column by column
            items[number] = _packed(item)
        packed.kind, packed.pointer = _ARRAY | _VARIANT, array
    elif isinstance(value, str):
        packed.kind, packed.pointer = _TEXT, _ole.SysAllocString(value)
    elif isinstance(value, bool):
        packed.kind, packed.code = _BOOL, -value
    elif isinstance(value, VBAErrorValue):
        packed.kind, packed.code = _ERROR, _VBA_ERRORS + value.number
    elif isinstance(value, VBADate):
        packed.kind, packed.number = _DATE, value.serial
    elif value is not EMPTY:
        packed.kind, packed.number = _DOUBLE, value
    return packed


def _unpacked(value):
    if value.kind == _ARRAY | _VARIANT:
        array, bounds, count = c_void_p(value.pointer), [], 1
        for dimension in range(1, _ole.SafeArrayGetDim(array) + 1):
            _ole.SafeArrayGetLBound(array, dimension, byref(low := c_long()))
            _ole.SafeArrayGetUBound(array, dimension, byref(high := c_long()))
            bounds.append((low.value, high.value))
            count *= high.value - low.value + 1
        return VBAArray(bounds, items=[*map(_unpacked, _items(value.pointer)[:count])])
    if value.kind == _TEXT:
        return ctypes.wstring_at(value.pointer) if value.pointer else ""
    return {_DOUBLE: value.number, _BOOL: bool(value.code & 0xFFFF)}[value.kind]


def _items(array):
    _ole.SafeArrayAccessData(c_void_p(array), byref(items := POINTER(_Value)()))
    _ole.SafeArrayUnaccessData(c_void_p(array))  # nothing else has the array, so they stay put
    return items
