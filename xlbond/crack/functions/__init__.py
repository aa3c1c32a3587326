"""The crack worksheet functions."""
