"""Block elimination by direct calls and by scipy's wrappers, and the choice between the two.

Expected values are derived independently, with numpy's own dense routines.
"""

import ctypes
import runpy
import sys
from types import SimpleNamespace

import numpy as np
import pytest

from xlbond.errors import SingularStiffness
from xlbond.fe import dense, frontal
from xlbond.fe.assembly import assemble, freedoms_of
from xlbond.fe.frontal import GridStructure
from xlbond.fe.grid import Grid
from xlbond.fe.grid_matrix import GridMatrix

# The argument lists of the reference LAPACK and BLAS.
SIGNATURES = {
    "dpotrf": b"void (char *, int *, double *, int *, int *)",
    "dtrsm": b"void (char *, char *, char *, char *, int *, int *, double *, double *, int *, "
    b"double *, int *)",
    "dsyrk": b"void (char *, char *, int *, int *, double *, double *, int *, double *, double *, "
    b"int *)",
}
MODULES = {
    "dpotrf": "scipy.linalg.cython_lapack",
    "dtrsm": "scipy.linalg.cython_blas",
    "dsyrk": "scipy.linalg.cython_blas",
}


@pytest.fixture(params=[dense._Direct, dense._Wrapped])
def either_way(request, monkeypatch):
    """Fails with the reason, and does not skip, if a new scipy has cost us the direct calls."""
    monkeypatch.setattr(dense, "_routines", request.param())


def blocks(rows, columns):
    random = np.random.default_rng([rows, columns])
    root = random.normal(size=(columns, 2 * columns + 3))
    return np.asfortranarray(root @ root.T), np.asfortranarray(random.normal(size=(rows, columns)))


@pytest.mark.parametrize("rows", [0, 1, 7, 150])
@pytest.mark.parametrize("columns", [1, 7, 130])
def test_blocks_become_their_factors_in_place(either_way, rows, columns):
    a, b = blocks(rows, columns)
    # As in the solver, both are views of one array. The ends show a write out of bounds.
    memory = np.full(a.size + b.size + 2, 7.0)
    diagonal = memory[1 : 1 + a.size].reshape(a.shape, order="F")
    below = memory[1 + a.size : -1].reshape(b.shape, order="F")
    upper = np.triu_indices(columns, 1)
    diagonal[...], below[...] = a, b
    diagonal[upper] = np.nan

    update = dense.eliminate(diagonal, below)

    factor = np.linalg.cholesky(a)
    close = {"rtol": 0, "atol": 1e-12}
    np.testing.assert_allclose(np.tril(diagonal), factor, **close)
    np.testing.assert_allclose(below, np.linalg.solve(factor, b.T).T, **close)
    np.testing.assert_allclose(update, np.tril(-b @ np.linalg.solve(a, b.T)), **close)
    assert update.shape == (rows, rows) and update.flags.f_contiguous
    assert np.isnan(diagonal[upper]).all()
    assert memory[0] == memory[-1] == 7


@pytest.mark.parametrize("rows", [0, 4])
@pytest.mark.parametrize("last", [0.0, -1.0])
def test_a_block_that_is_not_positive_definite_gives_none(either_way, rows, last):
    diagonal, below = blocks(rows, 5)
    diagonal[-1, -1], before = last, below.copy()
    assert dense.eliminate(diagonal, below) is None
    assert np.array_equal(below, before)


@pytest.mark.parametrize("which", [0, 1])
@pytest.mark.parametrize(
    "spoil",
    [
        np.ascontiguousarray,
        lambda block: block.astype(np.float32),
        lambda block: np.broadcast_to(block, block.shape),
        lambda block: block[:, 1:],
    ],
    ids=["C order", "single precision", "read-only", "too narrow"],
)
def test_blocks_that_cannot_be_changed_in_place_are_refused(either_way, which, spoil):
    pair = list(blocks(4, 5))
    pair[which] = spoil(pair[which])
    with pytest.raises(ValueError, match="block must"):
        dense.eliminate(*pair)


@pytest.mark.parametrize("cores", [1, 4])
def test_a_whole_grid_is_solved(either_way, monkeypatch, cores):
    monkeypatch.setattr(frontal, "_WORK_FOR_THREADS", 0)
    monkeypatch.setattr(frontal.os, "cpu_count", lambda: cores)
    random, grid, width = np.random.default_rng(0), Grid.uniform(1, 1, 13, 11), 6
    root = random.normal(size=(4 * width, 5 * width))
    table, weights = (root @ root.T)[None], random.uniform(0.5, 2, len(grid.areas))
    fixed = random.random((grid.node_count, width)) < 0.1
    loads = random.normal(size=(grid.node_count, width, 1))

    moved = GridStructure(GridMatrix(grid, [(table, weights)]), fixed).solve(loads)

    whole = assemble(weights[:, None, None] * table, freedoms_of(grid.elements, width), fixed.size)
    free, expected = ~fixed.ravel(), np.zeros(fixed.size)
    expected[free] = np.linalg.solve(whole.toarray()[np.ix_(free, free)], loads.ravel()[free])
    np.testing.assert_allclose(moved.ravel(), expected, rtol=0, atol=1e-12)
    with pytest.raises(SingularStiffness):
        GridStructure(GridMatrix(grid, [(-table, weights)]), fixed)


def capsule(signature):
    """An entry like Cython's, never to be called. The caller must keep `signature` alive."""
    new = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_void_p)
    return new(("PyCapsule_New", ctypes.pythonapi))(1, signature, None)


@pytest.fixture
def tables(monkeypatch):
    """Sound stand-ins for scipy's two Cython modules, for each test to break in one way."""
    modules = {module: SimpleNamespace(__pyx_capi__={}) for module in MODULES.values()}
    for name, signature in SIGNATURES.items():
        modules[MODULES[name]].__pyx_capi__[name] = capsule(signature)
    for module, stand_in in modules.items():
        monkeypatch.setitem(sys.modules, module, stand_in)
    return {name: modules[module] for name, module in MODULES.items()}


def chosen_on_import():
    return type(runpy.run_path(dense.__file__)["_routines"]).__name__


def test_the_installed_scipy_selects_the_direct_calls():
    assert chosen_on_import() == "_Direct"


def test_sound_tables_select_the_direct_calls(tables):
    assert chosen_on_import() == "_Direct"


@pytest.mark.parametrize("name", SIGNATURES)
@pytest.mark.parametrize("fault", ["no module", "no table", "no routine", "no capsule", "no name"])
def test_a_broken_table_selects_the_wrappers(tables, monkeypatch, name, fault):
    if fault == "no module":
        monkeypatch.setitem(sys.modules, MODULES[name], None)
    elif fault == "no table":
        del tables[name].__pyx_capi__
    elif fault == "no routine":
        del tables[name].__pyx_capi__[name]
    else:
        tables[name].__pyx_capi__[name] = capsule(None) if fault == "no name" else object()
    assert chosen_on_import() == "_Wrapped"


@pytest.mark.parametrize("name", SIGNATURES)
@pytest.mark.parametrize(
    ("usual", "other"),
    [
        (b"int *", b"int64_t *"),
        (b"int *", b"long int *"),
        (b"int *", b"__pyx_t_5scipy_6linalg_11cython_blas_blas_int *"),
        (b"int *)", b"int64_t *)"),
        (b"int *)", b"int)"),
        (b"double", b"__pyx_t_5scipy_6linalg_11cython_blas_s"),
        (b")", b", size_t)"),
        (b"(char *, ", b"("),
        (b"void", b"int"),
    ],
)
def test_any_other_signature_selects_the_wrappers(tables, name, usual, other):
    signature = SIGNATURES[name].replace(usual, other)
    tables[name].__pyx_capi__[name] = capsule(signature)
    assert chosen_on_import() == "_Wrapped"


@pytest.mark.parametrize("missing", ["pythonapi", "PYFUNCTYPE"])
def test_an_interpreter_without_the_c_api_selects_the_wrappers(tables, monkeypatch, missing):
    monkeypatch.delattr(ctypes, missing)
    assert chosen_on_import() == "_Wrapped"
