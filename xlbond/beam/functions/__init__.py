"""The beam worksheet functions."""
