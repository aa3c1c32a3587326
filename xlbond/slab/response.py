"""What is kept of a solid model's solution, once its factorisation has been let go.

Units are N, mm and MPa. Deflection is positive downward, and stress in tension.
"""

from dataclasses import dataclass

import numpy as np

from xlbond.arrays import Floats
from xlbond.slab.layered import LayeredModel, principal
from xlbond.slab.peaks import Peak, peak_of

_PRESENT = 0.01  # a lesser cover does not count as CFRP when its stress is sought


@dataclass(frozen=True, eq=False)
class Response:
    """The results of one model. The deflection and the peaks are the worst of any load case.

    `tension` and `compression` are the concrete's extreme principal stresses on either face.
    """

    deflection: float
    compliance: float
    tension: Peak
    compression: Peak
    top_stress: Floats  # [least and greatest principal stress, node, case]
    soffit_stress: Floats
    cfrp_area: float
    cfrp_strains: Floats  # [element, εx εy γxy, case]
    cfrp_stress: Floats  # [element, case]: the greatest principal stress, 0 where there is none


def respond(model: LayeredModel) -> Response:
    """Works out the stresses and peaks of a solved model.

    The CFRP's stress is its material's plane-stress stiffness times its strains, whatever its
    cover. A bare slab gives the soffit's strains in place of the CFRP's.
    """
    mesh, bonded = model.mesh, model.bonded
    faces = model.face_stresses(0), model.face_stresses(model.soffit)
    least, greatest = np.minimum(faces[0][0], faces[1][0]), np.maximum(faces[0][1], faces[1][1])
    top, soffit = np.array(faces)
    strains = model.cfrp_strains if bonded else model.strains(model.soffit)
    stress, area = np.zeros_like(strains[:, 0]), 0.0
    for material, cover in zip(bonded.materials, bonded.covers, strict=True) if bonded else ():
        pulled = principal(*(material.plane_stiffness @ strains).swapaxes(0, 1))[1]
        present = cover * mesh.active > _PRESENT * cover.max()
        stress = np.maximum(stress, pulled * present[:, None])
        area += float(cover @ mesh.areas)
    deflection = peak_of(mesh, model.deflection, abs(model.deflection)).value
    tension, compression = peak_of(mesh, greatest, greatest), peak_of(mesh, least, -least)
    return Response(
        deflection, model.compliance, tension, compression, top, soffit, area, strains, stress
    )
