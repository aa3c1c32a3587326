"""The bond workbook's sheet for a plate on one face of a strip."""

from xlbond.bond import quantities as q
from xlbond.bond.functions import one_face
from xlbond.bond.sheets import plate_end, shared
from xlbond.framework.sheets.blocks import Block, Column
from xlbond.framework.sheets.formulas import equation_of, number
from xlbond.framework.sheets.layout import CalculationPage
from xlbond.framework.sheets.lines import Heading, Input, Result
from xlbond.steps import Step

_NAMES = shared.sheet_names("patch")

PAGE = CalculationPage(
    "One face",
    "A plate on one face of a strip",
    lines=[
        *plate_end.checks(_NAMES),
        Heading("Strip, and the forces at the plate's end"),
        Input("patch_axial", q.LOAD, 60000),
        Input("patch_moment", q.END_MOMENT, 0),
        Input("patch_base_e", q.BASE_E, 200000),
        Input("patch_base_width", q.BASE_WIDTH, 50),
        Input("patch_base_t", q.BASE_T, 12),
        Input("patch_bond_length", q.BOND_LENGTH_OR_LONG, 200),
        *plate_end.plate_and_adhesive(_NAMES, modulus=200000, width=50, thickness=4),
        *shared.mismatch_lines(_NAMES, temperature_change=0, plate_alpha=1.2e-5),
        *plate_end.results(
            _NAMES,
            shear=_NAMES.call(one_face.largest_shear),
            shear_note=equation_of(one_face.largest_shear),
            peel=_NAMES.call(one_face.end_peel),
        ),
        Result(
            "patch_long_length",
            Step("Length that counts as long", "", "mm"),
            formula=_NAMES.call(one_face.long_length, tolerance=None),
            note=f"Both stresses are within {one_face.TOLERANCE.default:.0%} of a long bond's",
            number_format="0",
            when="patch_tau>0",
        ),
        plate_end.chart(_NAMES),
    ],
)
_THICKNESS = number("patch_plate_t", "mm", least=None)
_LENGTH = number("patch_bond_length", "mm", least=None)
CURVES = Block(
    "patch_curves",
    "One face",
    columns=(
        *shared.distances(f'IF(patch_bond_length="",25*{_THICKNESS},{_LENGTH}/2)'),
        Column("τ", "MPa", "0.00", formula=_NAMES.call(one_face.shear, x=shared.DISTANCE_CELL)),
        Column("σy", "MPa", "0.00", formula=_NAMES.call(one_face.peel, x=shared.DISTANCE_CELL)),
    ),
    height=shared.CURVE_ROWS,
)
