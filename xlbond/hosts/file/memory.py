"""Saying what to do when a workbook's job runs out of memory."""

from collections.abc import Iterator
from contextlib import contextmanager

from xlbond.errors import XlbondError
from xlbond.framework.jobs.book import Book


@contextmanager
def memory_for_jobs(book: Book) -> Iterator[None]:
    try:
        yield
    except MemoryError:
        meshes = [name for name in book.names() if name.endswith(("_mesh_x", "_mesh_y"))]
        if not meshes:
            raise
        raise XlbondError(
            "there is not enough memory for this mesh, and nothing was changed; "
            f"use a coarser mesh (lower {' and '.join(meshes)})"
        ) from None
