"""The bond workbook's sheet for a long plate on a girder's flange."""

from xlbond.bond import quantities as q
from xlbond.bond.functions import girder
from xlbond.bond.sheets import plate_end, shared
from xlbond.framework.sheets.blocks import Block, Column
from xlbond.framework.sheets.formulas import equation_of, number
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.framework.sheets.lines import Heading, Input

_NAMES = shared.sheet_names("girder")

PAGE = CalculationPage(
    "Girder",
    "A long plate on a girder's flange",
    lines=[
        *plate_end.checks(_NAMES),
        Heading("Girder, and the forces at the plate's end"),
        Input("girder_axial", q.LOAD, 0),
        Input("girder_moment", q.END_MOMENT, "40 kN·m"),
        Input("girder_shear", q.END_SHEAR, "90 kN"),
        Input("girder_line_load", q.LINE_LOAD, 20),
        Input("girder_base_e", q.BASE_E, 205000),
        Input("girder_base_area", q.BASE_AREA, 8337),
        Input("girder_base_inertia", q.BASE_INERTIA, "23500 cm4"),
        Input("girder_face_distance", q.FACE_DISTANCE, 200),
        *plate_end.plate_and_adhesive(_NAMES, modulus=295000, width=150, thickness=2),
        *shared.mismatch_lines(_NAMES, temperature_change=15, plate_alpha=0),
        *plate_end.results(
            _NAMES,
            shear=_NAMES.call(girder.shear, x=None),
            shear_note=equation_of(girder.shear),
            peel=_NAMES.call(girder.peel, x=None),
        ),
        plate_end.chart(_NAMES),
    ],
)
CURVES = Block(
    "girder_curves",
    "Girder",
    columns=(
        *shared.distances(f"50*{number('girder_plate_t', 'mm', least=None)}"),
        Column("τ", "MPa", "0.00", formula=_NAMES.call(girder.shear, x=shared.DISTANCE_CELL)),
        Column("σy", "MPa", "0.00", formula=_NAMES.call(girder.peel, x=shared.DISTANCE_CELL)),
    ),
    height=shared.CURVE_ROWS,
)
