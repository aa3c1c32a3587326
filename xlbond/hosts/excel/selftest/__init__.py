"""`xlbond doctor --excel`: the add-in tried in real Excel, on workbooks of its own."""
