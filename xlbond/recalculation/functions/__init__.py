"""Excel's own worksheet functions. Importing a module adds its functions to `BUILT_IN`."""

from xlbond.recalculation.functions import (
    aggregates,
    arrays,
    criteria,
    fitting,
    library,
    logic,
    lookup,
    maths,
    ranges,
    text,
)
from xlbond.recalculation.functions.declaring import BUILT_IN

__all__ = [
    "BUILT_IN",
    "aggregates",
    "arrays",
    "criteria",
    "fitting",
    "library",
    "logic",
    "lookup",
    "maths",
    "ranges",
    "text",
]
