"""Every work that xlbond relies on, with each rule that it takes from it."""

import textwrap
from collections import defaultdict

from xlbond import catalogue
from xlbond.sources import Certainty, Source, Work

_MEANINGS = {
    Certainty.READ: "We read the rule in the work itself.",
    Certainty.SECOND_HAND: "We have it from someone else's transcription or paper.",
    Certainty.RECALLED: "We have it from memory, and found nothing to confirm it.",
    Certainty.DERIVED: "We worked it out from equilibrium, or from another principle.",
}


def users_of_sources() -> dict[Source, list[str]]:
    """The functions and workbooks that rest on each source."""
    users = defaultdict(list)
    for function in catalogue.functions().values():
        for source in function.sources:
            users[source].append(f"`{function.name}`")
    for design in catalogue.designs():
        for source in design.sources:
            users[source].append(f"the {design.name} workbook")
    return users


def markdown() -> str:
    """The text of docs/sources.md."""
    users = users_of_sources()
    works: dict[Work | None, list[Source]] = defaultdict(list)
    for source in users:
        works[source.work].append(source)
    lines = [
        "# Sources",
        "",
        "Written by `python scripts/rebuild.py` from the sources that the code declares.",
        'A work is "undated" where our copy or transcription bears no date.',
        "",
        "| How sure we are | Meaning |",
        "| --- | --- |",
        *(f"| {certainty} | {meaning} |" for certainty, meaning in _MEANINGS.items()),
    ]
    for work in sorted(works, key=lambda work: (work is None, work.name if work else "")):
        lines += ["", f"## {work.short if work else 'First principles'}", ""]
        lines += [textwrap.fill(work.entry, 100), ""] if work else []
        lines += ["| Rule | How sure we are | Used by |", "| --- | --- | --- |"]
        for source in sorted(works[work], key=lambda source: source.clause):
            lines.append(f"| {source.clause} | {source.certainty} | {', '.join(users[source])} |")
    return "\n".join(lines) + "\n"
