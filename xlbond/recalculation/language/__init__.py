"""Excel's formula language: its values, ranges, operators and syntax."""
