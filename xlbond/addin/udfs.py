"""Where xlwings' server looks for each function on Windows."""

from xlbond.hosts.excel.udfs import UDFS, unknown_function

globals().update(UDFS)
__getattr__ = unknown_function
