"""What is made from the declarations: workbooks, reports, drawings and the reference."""
