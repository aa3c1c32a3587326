"""The crack workbook."""
