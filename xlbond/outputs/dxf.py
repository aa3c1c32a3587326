"""The slab's strips as a DXF drawing."""

import io
import re
from collections.abc import Iterator, Sequence

import ezdxf.filemanagement
from ezdxf import units, zoom

from xlbond.errors import XlbondError
from xlbond.framework.cells import Value
from xlbond.framework.jobs.book import Book
from xlbond.framework.jobs.registry import jobs_of
from xlbond.slab.floor import Box
from xlbond.slab.job import SLAB, cfrp, floor
from xlbond.slab.strips import Strip

# AutoCAD's colour numbers.
_LAYERS = {
    "SLAB": 7,
    "OPENINGS": 1,
    "SUPPORTS": 3,
    "STRIPS_X": 5,
    "STRIPS_Y": 4,
    "MARKS": 7,
    "OWN_STRIPS": 6,
}


def drawing(book: Book) -> bytes:
    """In mm, seen from above. The strips are those of the cutting list."""
    if SLAB not in jobs_of(book):
        raise XlbondError("the workbook has no strips to draw; give one from `xlbond new slab`")
    if changed := SLAB.changed_inputs(book):
        raise XlbondError(
            f"{changed[0]} has changed since the strips were worked out; run the workbook first"
        )
    inputs = SLAB.read_inputs(book)
    mesh = floor.mesh_of(inputs, [])
    document = ezdxf.filemanagement.new("R2010", units=units.MM)
    for name, colour in _LAYERS.items():
        document.layers.add(name, color=colour)
    plan = document.modelspace()
    strips = list(_strips(book.read("strip_list")))
    boxes = [
        ("SLAB", mesh.floor.outline),
        *(("OPENINGS", box) for box in mesh.floor.openings),
        *(("SUPPORTS", support.box) for support in mesh.floor.supports),
        *(("OWN_STRIPS", strip.box()) for strip in cfrp.strengthening_of(inputs, mesh).own),
        *((f"STRIPS_{'XY'[strip.axis]}", strip.box()) for _, strip in strips),
    ]
    for layer, box in boxes:
        if box.dimensions:
            plan.add_lwpolyline(_ring(box), close=True, dxfattribs={"layer": layer})
        else:
            plan.add_point(box[:2], dxfattribs={"layer": layer})
    for mark, strip in strips:
        height = strip.width / 2
        along, across = strip.start + height, strip.offset + (height if strip.axis else -height) / 2
        where = {"layer": "MARKS", "insert": (across, along) if strip.axis else (along, across)}
        plan.add_text(
            f"{mark}  {strip.length:g}", height=height, rotation=90 * strip.axis, dxfattribs=where
        )
    zoom.extents(plan, factor=1.1)
    document.write(text := io.StringIO())
    return document.encode(text.getvalue())


def _strips(rows: Sequence[Sequence[Value]]) -> Iterator[tuple[str, Strip]]:
    for number, (mark, *cells) in enumerate(rows, 1):
        sizes = [cell for cell in cells[:6] if isinstance(cell, float)]
        if mark is None and not sizes:
            continue
        if len(sizes) < 6 or not re.fullmatch(r"[XY]\d+", str(mark)):
            raise XlbondError(
                f"row {number} of the cutting list has been typed over; run the workbook again"
            )
        line, axis = Box(*sizes[:4]), "XY".index(str(mark)[0])
        yield str(mark), Strip(axis, line[1 - axis], *line.along(axis), sizes[5])


def _ring(box: Box) -> list[tuple[float, float]]:
    return [(box.x1, box.y1), (box.x2, box.y1), (box.x2, box.y2), (box.x1, box.y2)]
