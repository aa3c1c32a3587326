"""Calculating a workbook's formulas with no spreadsheet program."""
