"""Reading a workbook file, and patching its cells in place."""
