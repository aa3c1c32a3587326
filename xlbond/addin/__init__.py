"""The modules that every installed add-in names in its VBA, so they can never move.

The add-in itself is in `xlbond.hosts.excel`.
"""
