"""Declaring what a Run button does, and running it on any host."""
