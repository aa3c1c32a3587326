"""Describing a design workbook, line by line and page by page."""
