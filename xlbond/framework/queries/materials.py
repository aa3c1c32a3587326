"""Relations that more than one subject uses. A subject takes one up by naming it in its queries."""

from typing import Annotated

from xlbond.framework.quantities.materials import FRP_E_ACROSS, FRP_E_ALONG
from xlbond.framework.queries.relation import outside, unusual


@unusual
def stiffest_along_the_fibres(
    across: Annotated[float, FRP_E_ACROSS], along: Annotated[float, FRP_E_ALONG]
) -> str:
    return outside(across / along, 0, 1, f"FRP with {along:g} MPa along the fibres")
