"""Strict Open XML, which holds the same cells as an ordinary workbook under other namespaces."""

import re

_STRICT_OF = {
    b"schemas.openxmlformats.org/spreadsheetml/2006/main": (
        b"purl.oclc.org/ooxml/spreadsheetml/main"
    ),
    b"schemas.openxmlformats.org/officeDocument/2006/relationships": (
        b"purl.oclc.org/ooxml/officeDocument/relationships"
    ),
}
_ORDINARY_OF = {strict: ordinary for ordinary, strict in _STRICT_OF.items()}


def is_strict(root_relations: bytes) -> bool:
    return any(namespace in root_relations for namespace in _ORDINARY_OF)


def from_strict(xml: bytes) -> bytes:
    return _renamed(xml, _ORDINARY_OF)


def to_strict(xml: bytes) -> bytes:
    return _renamed(xml, _STRICT_OF)


def _renamed(xml: bytes, namespaces: dict[bytes, bytes]) -> bytes:
    """Only where one is declared or types a relationship, so that a cell's text is left alone."""
    declared = rb"""( (?:xmlns(?::\w+)?|Type)=["']http://)(%b)(?=[^<>]*>)""" % b"|".join(
        map(re.escape, namespaces)
    )
    return re.sub(declared, lambda match: match[1] + namespaces[match[2]], xml)
