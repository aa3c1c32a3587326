"""What the crack workbook's Run button does."""
