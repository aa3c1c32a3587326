"""The VBA that every design workbook carries."""
