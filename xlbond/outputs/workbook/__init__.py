"""Building the file of a design workbook."""
