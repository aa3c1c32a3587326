"""The bond workbook."""
