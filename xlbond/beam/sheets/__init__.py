"""The beam workbook."""
