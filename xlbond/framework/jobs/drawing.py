"""A drawing in plan, in mm, for a CAD program."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]


class Outline(NamedTuple):
    """A closed figure or, with one corner, a point."""

    layer: str
    corners: Sequence[Point]


class Caption(NamedTuple):
    layer: str
    text: str
    start: Point
    height: float
    degrees: float


class Drawing(NamedTuple):
    layers: Mapping[str, int]  # with AutoCAD's colour numbers
    outlines: Sequence[Outline]
    captions: Sequence[Caption]
