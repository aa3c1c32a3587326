"""Functions and operators that need more than their arguments' values.

Some calculate only the argument that they choose, and some need to know where the formula stands.
Each is given the interpreter, its arguments as trees, and the place that it has in the formula.
"""

from xlbond.recalculation.special_forms import branching, placing, subtotals

SPECIAL_FORMS = branching.FORMS | placing.FORMS | subtotals.FORMS
