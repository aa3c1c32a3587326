"""Saying what to do when memory runs out."""

import gc
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from xlbond.errors import XlbondError
from xlbond.framework.jobs.book import Book


def release(error: MemoryError) -> None:
    """Let go of what the failed work held, so that there is room to report it."""
    traceback.clear_frames(error.__traceback__)
    gc.collect()


@contextmanager
def memory_for_jobs(book: Book) -> Iterator[None]:
    try:
        yield
    except MemoryError as error:
        release(error)
        meshes = [name for name in book.names() if name.endswith(("_mesh_x", "_mesh_y"))]
        if not meshes:
            raise
        raise XlbondError(
            "there is not enough memory for this mesh, and nothing was changed; "
            f"use a coarser mesh (lower {' and '.join(meshes)})"
        ) from None
