"""Declaring a worksheet function, and calling one as a spreadsheet does."""
