"""A job's progress on the terminal."""

from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm

from xlbond.framework.jobs.book import Progress


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Drawn on standard error, and only when that is a terminal."""
    layout = "{percentage:3.0f}%|{bar:30}| {elapsed} {desc}"
    with tqdm(total=1.0, disable=None, leave=False, bar_format=layout) as bar:

        def show(task: str, done: float) -> None:
            bar.n = done
            bar.set_description_str(task)

        yield show
