"""Elements, assembly and solvers on rectangular grids.

Any consistent units will do; xlbond uses N, mm, MPa, tonnes and seconds. An array's axes are named
in brackets, so [node, freedom] has a row for each node. A freedom is one unknown displacement or
rotation.
"""
