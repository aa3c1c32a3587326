"""Short ways to write a sheet's inputs, and the formulas that use them."""

from xlbond.catalogue import FUNCTIONS
from xlbond.framework.cells import Value
from xlbond.framework.jobs.job import Job
from xlbond.framework.sheets.lines import Input


def argument_input(
    function: str, prefix: str, name: str, label: str, symbol: str, value: Value, note: str = ""
) -> Input:
    """The input `prefix_name`, for the function's argument `name`."""
    argument = next(each for each in FUNCTIONS[function].arguments if each.name == name)
    return Input.like(argument, f"{prefix}_{name}", label, symbol, value, note)


def job_input(job: Job, name: str, symbol: str, value: Value, note: str = "") -> Input:
    return Input(job.argument(name), symbol, value, note)


def names(prefix: str, listed: str) -> str:
    return ",".join(f"{prefix}_{name}" for name in listed.split())


def number(name: str, unit: str, least: float = 0) -> str:
    """An input for ordinary arithmetic, which would take a blank for 0 and fail on a unit."""
    return f'XB_UNIT_VALUE({name},"{unit}",{least:g})'
