"""import-linter's rules for subjects. It reads the catalogue, so a new subject needs no setting."""

from collections.abc import Iterator

from grimp import ImportGraph
from importlinter import Contract, ContractCheck, output

from xlbond.catalogue import SUBJECTS

_FOR_MECHANICS = {"codes", "fe", "steps", "sources", "errors", "arrays"}
# The parts of a subject that are not mechanics, each of which may import those before it.
_PARTS = ("kinds", "quantities", "queries", "functions", "job", "sheets")


class SubjectContract(Contract):
    def check(self, graph: ImportGraph, verbose: bool, **_: object) -> ContractCheck:
        broken = [line for subject in SUBJECTS for line in _broken(graph, subject.package)]
        return ContractCheck(kept=not broken, metadata={"broken": broken})

    def render_broken_contract(self, check: ContractCheck) -> None:
        for line in check.metadata["broken"]:
            output.print_error(line)


def _broken(graph: ImportGraph, package: str) -> Iterator[str]:
    own = {package, *graph.find_descendants(package)}
    for module in sorted(own):
        for outsider in graph.find_modules_that_directly_import(module) - own:
            yield f"{outsider} imports {module}; only the catalogue may know a subject"
        allowed = _FOR_MECHANICS | ({"framework"} if _rank(module) else set())
        for imported in graph.find_modules_directly_imported_by(module):
            is_inside = imported in own
            if _rank(imported) > _rank(module) if is_inside else _part(imported, 1) not in allowed:
                yield f"{module} imports {imported}, which lies above it"


def _rank(module: str) -> int:
    """0 for mechanics."""
    part = _part(module, 2)
    return _PARTS.index(part) + 1 if part in _PARTS else 0


def _part(module: str, depth: int) -> str:
    return [*module.split("."), "", ""][depth]
