"""VBA that is generated from the catalogue, and VBA that is kept as text."""

from importlib.resources import files
from itertools import groupby

from xlbond import catalogue
from xlbond.framework.functions.declaration import Function

ADDIN_NAME = "xlbond.xlam"
_LONGEST_HELP = 255  # Excel's limit
_LETTERS_PER_LINE = 60  # even as ChrW calls, these stay within VBA's 1023 to a line


def module_text(name: str) -> str:
    return (files("xlbond.outputs.vba") / f"{name}.bas").read_text("ascii")


def wrappers(forward: str) -> str:
    """A VBA function for each worksheet function, which hands its arguments to `forward`.

    All are optional, so that a missing one gets xlbond's reason instead of a bare #VALUE!.
    """
    procedures = ["Option Explicit\n"]
    for name, function in catalogue.functions().items():
        names = [argument.name for argument in function.arguments]
        declared = ", ".join(f"Optional {each}" for each in names)
        procedures.append(
            f"Public Function {name}({declared}) As Variant\n"
            f'    {name} = {forward}("{name}", Array({", ".join(names)}))\n'
            "End Function\n"
        )
    return "\n".join(procedures)


def wizard_help() -> str:
    """A procedure to a function, since VBA limits the size of each."""
    calls = "".join(f"    Describe_{name} book\n" for name in catalogue.functions())
    every = f"Public Sub DescribeAll(ByVal book As String)\n{calls}End Sub\n"
    options = "Option Explicit\nOption Private Module\n"
    return "\n".join([options, every, *map(_description, catalogue.functions().values())])


def literal(text: str) -> str:
    """A VBA expression for the text, in ASCII, so that it reads the same in every code page."""
    starts = range(0, len(text), _LETTERS_PER_LINE)
    lines = [_short_literal(text[start : start + _LETTERS_PER_LINE]) for start in starts]
    return " & _\n        ".join(lines) or '""'


def _short_literal(text: str) -> str:
    terms = []
    for is_plain, letters in groupby(text, lambda letter: " " <= letter <= "~"):
        run = "".join(letters)
        if is_plain:
            terms.append('"' + run.replace('"', '""') + '"')
        else:
            units = memoryview(run.encode("utf-16-le", "surrogatepass")).cast("H")
            terms += [f"ChrW({unit})" for unit in units]
    return " & ".join(terms)


def _description(function: Function) -> str:
    lines = [
        f"Private Sub Describe_{function.name}(ByVal book As String)",
        f"    Dim helps(1 To {len(function.arguments)}) As String",
        *(
            f"    helps({number}) = {_clipped(argument.quantity.help)}"
            for number, argument in enumerate(function.arguments, 1)
        ),
        f'    DescribeOne book & "{function.name}", {_clipped(function.headline)}, helps',
        "End Sub\n",
    ]
    return "\n".join(lines)


def _clipped(text: str) -> str:
    return literal(text if len(text) <= _LONGEST_HELP else text[: _LONGEST_HELP - 1] + "…")
