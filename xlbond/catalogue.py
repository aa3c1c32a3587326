"""Every worksheet function, by name."""

from difflib import get_close_matches

from xlbond.beam.functions import aci as beam_aci
from xlbond.beam.functions import fatigue_tests
from xlbond.beam.functions import jsce as beam
from xlbond.beam.functions import service as beam_service
from xlbond.bond.functions import both_faces as lap
from xlbond.bond.functions import criteria as bond
from xlbond.bond.functions import girder
from xlbond.bond.functions import one_face as patch
from xlbond.crack.functions import constant_range as crack
from xlbond.crack.functions import spectra as crack_spectra
from xlbond.errors import XlbondError
from xlbond.framework.cells import printable
from xlbond.framework.functions import general
from xlbond.framework.functions.declaration import Function, declared_in
from xlbond.slab.functions import plain as slab
from xlbond.slab.functions import voids as slab_voids

PREFIX = "XB_"
_SUBJECTS = (
    lap,
    patch,
    girder,
    bond,
    crack,
    crack_spectra,
    beam,
    beam_service,
    beam_aci,
    fatigue_tests,
    slab,
    slab_voids,
    general,
)
FUNCTIONS = {function.name: function for each in _SUBJECTS for function in declared_in(each)}


def find(name: str) -> Function:
    """The function of this name, in any letter case and with or without its prefix."""
    wanted = PREFIX + name.upper().removeprefix(PREFIX)
    if wanted not in FUNCTIONS:
        raise XlbondError(no_such_function(wanted))
    return FUNCTIONS[wanted]


def no_such_function(name: str) -> str:
    near = get_close_matches(name, FUNCTIONS, n=1, cutoff=0.75)
    remedy = f"did you mean {near[0]}?" if near else "`xlbond functions` lists them"
    return f"xlbond has no function {printable(name)}; {remedy}"
