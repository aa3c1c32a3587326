"""Querying inputs that can be calculated with, but are probably not what was meant."""
