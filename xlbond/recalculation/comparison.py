"""Whether a saved value and a fresh one are the same result."""

import math

from xlbond.framework.cells import CellError, Value
from xlbond.xlsx.cell_xml import as_saved

# Above what two machines' linear algebra differ by, and far below what an engineer would notice.
FORMULA_TOLERANCE = 1e-7
LAST_DIGITS = 1e-14


def is_same(saved: Value, fresh: Value, relative: float, absolute: float = 0.0) -> bool:
    if type(saved) is type(fresh) and saved == fresh:
        return True
    if isinstance(saved, bool) or isinstance(fresh, bool):
        return saved is fresh
    if isinstance(saved, int | float) and isinstance(fresh, int | float):
        return math.isclose(saved, fresh, rel_tol=relative, abs_tol=absolute)
    if isinstance(saved, CellError) and isinstance(fresh, CellError):
        return as_saved(saved) == as_saved(fresh)
    return saved == fresh
