"""Where xlwings' server looks for each function on Windows."""

from xlbond.hosts.excel.udfs import UDFS

globals().update(UDFS)
