"""Quantities: what each is called, what it allows, and how it is read from cells."""
