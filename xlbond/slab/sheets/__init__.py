"""The slab workbook."""
