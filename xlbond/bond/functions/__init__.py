"""The bond worksheet functions."""
