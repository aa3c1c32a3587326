"""The slab worksheet functions."""
