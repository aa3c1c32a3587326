"""What the slab workbook's Run button does."""
