"""A job's drawing as a DXF file."""

import io

import ezdxf.filemanagement
from ezdxf import units, zoom

from xlbond.framework.jobs.drawing import Drawing


def dxf_file(drawing: Drawing) -> bytes:
    document = ezdxf.filemanagement.new("R2010", units=units.MM)
    for name, colour in drawing.layers.items():
        document.layers.add(name, color=colour)
    plan = document.modelspace()
    for layer, corners in drawing.outlines:
        if len(corners) > 1:
            plan.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})
        else:
            plan.add_point(corners[0], dxfattribs={"layer": layer})
    for caption in drawing.captions:
        where = {"layer": caption.layer, "insert": caption.start}
        plan.add_text(
            caption.text, height=caption.height, rotation=caption.degrees, dxfattribs=where
        )
    zoom.extents(plan, factor=1.1)
    document.write(text := io.StringIO())
    return document.encode(text.getvalue())
