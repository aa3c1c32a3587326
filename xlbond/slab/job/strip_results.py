"""The cutting list, the plan of the strips, and each strip's strain against debonding."""

from collections import Counter
from collections.abc import Iterable

from xlbond.framework.cells import Table
from xlbond.framework.jobs.job import Outcome, padded
from xlbond.slab.floor import Box
from xlbond.slab.job.cfrp import Strengthening
from xlbond.slab.mesh import Mesh
from xlbond.slab.response import Response
from xlbond.slab.strips import Strip, area_of

PLAN_ROWS, OUTLINE_ROWS = 750, 300
_LIST_COLUMNS = 10


def outcome(
    mesh: Mesh,
    cfrp: Strengthening,
    designed: tuple[list[Strip], Response],
    own: tuple[list[Strip], Response],
) -> Outcome:
    strips, floor = designed[0], mesh.floor
    (listed, ratio), (own_listed, own_ratio) = (
        _listed(mesh, cfrp, "", *designed),
        _listed(mesh, cfrp, "own ", *own),
    )
    length = sum(strip.length for strip in strips)
    cuts: Table = [
        [size, float(count)]
        for size, count in sorted(Counter(round(s.length, 6) for s in strips).items(), reverse=True)
    ]
    longest = max(floor.span_x, floor.span_y)
    too_many = 3 * len(strips) > PLAN_ROWS
    values = {
        "strip_count": float(len(strips)),
        "strip_length": length / 1e3,
        "strip_area": float(area_of(strips)),
        "strip_strain_ratio": ratio,
        "strip_own_strain_ratio": own_ratio,
    }
    tables: dict[str, Table] = {
        "strip_list": listed or [[None] * _LIST_COLUMNS],
        "strip_own_list": [[row[0], *row[-2:]] for row in own_listed] or [[None] * 3],
        "strip_cuts": cuts or [[None, None]],
        "strip_plan": padded(
            [] if too_many else _paths(strip.box(0) for strip in strips), PLAN_ROWS, 2
        ),
        "strip_own_plan": padded(_paths(strip.box(0) for strip in own[0]), OUTLINE_ROWS, 2),
        "strip_outline": padded(
            _paths(
                [
                    floor.outline,
                    *floor.openings,
                    *(
                        each.box.grown(0 if each.box.dimensions else longest / 200)
                        for each in floor.supports
                    ),
                ]
            ),
            OUTLINE_ROWS,
            2,
        ),
        "strip_frame": [[0.0, 0.0], [longest, longest]],
    }
    summary = [
        f"Strips: {len(strips)}, {length / 1e3:.1f} m in all; the highest strain is {ratio:.1%} "
        f"of the debonding strain"
    ]
    if too_many:
        summary.append(
            "There are too many strips for the plan on the sheet; xlbond dxf draws them all"
        )
    return Outcome(dict(values), tables, summary)


def _listed(
    mesh: Mesh, cfrp: Strengthening, prefix: str, strips: list[Strip], response: Response
) -> tuple[Table, float]:
    rows: Table = []
    highest, numbers = 0.0, Counter[int]()
    for strip in strips:
        numbers[strip.axis] += 1
        strain = float(response.cfrp_strains[mesh.covered(strip.box()) > 1e-9, strip.axis].max())
        ratio = max(strain, 0.0) / cfrp.strain_limit(strip)
        mark = f"{prefix}{'XY'[strip.axis]}{numbers[strip.axis]}"
        rows.append(
            [
                mark,
                *(round(at, 6) for at in strip.box(0)),
                round(strip.length, 6),
                float(strip.width),
                cfrp.strain_limit(strip),
                strain,
                ratio,
            ]
        )
        highest = max(highest, ratio)
    return rows, highest


def _paths(boxes: Iterable[Box]) -> Table:
    """Points for a chart, in which a blank row lifts the pen."""
    rows: Table = []
    for x1, y1, x2, y2 in boxes:
        is_line = x1 == x2 or y1 == y2
        points = (
            [(x1, y1), (x2, y2)] if is_line else [(x1, y1), (x2, y1), (x2, y2), (x1, y2), (x1, y1)]
        )
        rows += [[round(float(x), 6), round(float(y), 6)] for x, y in points]
        rows.append([None, None])
    return rows
