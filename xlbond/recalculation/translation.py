"""Rewriting an Excel formula so that the engine gives Excel's answer, or learning that it cannot.

Names and table references become addresses, add-in prefixes go, skipped arguments become blanks,
and the helpers of `excel_rules` fill the engine's gaps. The file's own formula is never changed.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

import formualizer

from xlbond import catalogue
from xlbond.framework.cells import CellError
from xlbond.framework.functions.declaration import PREFIX
from xlbond.recalculation import builtins
from xlbond.recalculation.excel_rules import MATRIX_FUNCTIONS
from xlbond.recalculation.references import Unsupported, resolve
from xlbond.xlsx.address import Area, Cell
from xlbond.xlsx.cell_xml import CLASSIC_ERRORS
from xlbond.xlsx.workbook import Workbook

_Node: TypeAlias = dict[str, Any]

_PREFIXES = re.compile(r"(?:_XLFN\.|_XLWS\.|_XLL\.|_XLUDF\.)*")
_STRING = re.compile(r"""'(?:[^']|'')*'|"(?:[^"]|"")*\"""")
_RELATIVE = re.compile(r"(?:^|[!:])(?:[A-Za-z]{1,3}\$?\d*|\$[A-Za-z]{1,3}\d+|\d+)(?::|$)")
_POSITION = re.compile(r"[1-9]\d*(\.0)?")
_COMPARISONS = {"=", "<>", "<", ">", "<=", ">="}
# The parser's tree shows "#N/A" and #N/A alike, so text is marked before it is parsed.
_TEXT_MARK = "\ue000"
_MOST_NESTED_NAMES = 32


@dataclass
class Translation:
    text: str = ""
    reads: list[Area] = field(default_factory=list)
    functions: set[str] = field(default_factory=set)
    unsupported: str = ""  # what it uses that the engine cannot follow
    may_be_array: bool = False
    reads_a_spill: bool = False
    needs_array_entry: bool = False  # whether it would mean something else as a plain formula


class _Term(NamedTuple):
    text: str
    many: bool = False  # may hold more than one value
    is_range: bool = False
    is_literal: bool = False
    unbounded: bool = False  # a whole row or column, which the engine trims when it hands it over
    area: Area | None = None  # when it is exactly this reference


@dataclass
class Context:
    """What the formulas of one workbook share."""

    workbook: Workbook
    areas: Mapping[Cell, Area]  # the cells that each formula fills
    # The formula behind each call that may leave a note. A call is known by its place here.
    callers: list[Cell] = field(default_factory=list)
    # For a call whose arguments may be dates, which the engine hands over as plain numbers.
    argument_areas: dict[int, list[Area | None]] = field(default_factory=dict)


def translate(context: Context, text: str, at: Cell, arrays: bool) -> Translation:
    """`arrays` is False for a plain formula."""
    translator = _Translator(context, at)
    try:
        term = translator.formula(_parse(text), arrays)
        translator.result.text, translator.result.may_be_array = term.text, term.many
    except (formualizer.ParserError, formualizer.TokenizerError, RecursionError):
        translator.result.unsupported = "syntax that xlbond cannot read"
    if any(area.holds(at) for area in translator.result.reads):
        translator.result.unsupported = "a circular reference"
    return translator.result


def _parse(text: str) -> _Node:
    if '"#' in text:
        text = _STRING.sub(lambda match: re.sub('^"#', f'"{_TEXT_MARK}#', match[0]), text)
    tree: _Node = formualizer.parse(f"={text}").to_dict()
    return tree


class _Translator:
    def __init__(self, context: Context, at: Cell) -> None:
        self.result = Translation()
        self._context = context
        self._workbook = context.workbook
        self._at = at
        self._open_names: list[str] = []
        self._variables: dict[str, _Term] = {}
        self._forced = 0  # how many enclosing parameters are calculated as arrays anyway

    def formula(self, node: _Node, arrays: bool) -> _Term:
        if node["node_type"] != "BinaryOp" or node["operator"] not in "+-":
            return self.value(node, arrays)
        left, right = self.value(node["left"], arrays), self.value(node["right"], arrays)
        if left.many or right.many:
            return _Term(f"{left.text}{node['operator']}{right.text}", many=True)
        total = f"xlbond_first{node['operator']}{right.text}"
        return _Term(f"LET(xlbond_first,{left.text},XLBOND_SNAP({total},xlbond_first))")

    def value(self, node: _Node, arrays: bool) -> _Term:
        """The node where one value belongs."""
        term = self._term(node, arrays)
        if not (term.is_range and term.many):
            return term
        self.result.needs_array_entry |= not self._forced
        return term if arrays else _Term(f"(@{term.text})")

    def _term(self, node: _Node, arrays: bool) -> _Term:
        match node["node_type"]:
            case "Reference":
                return self._reference(node["reference"])
            case "Literal":
                return _Term(_literal(node["value"]), is_literal=True)
            case "Omitted":
                return _Term("", is_literal=True)
            case "Array":
                rows = (",".join(_constant(item) for item in row) for row in node["rows"])
                return _Term("{" + ";".join(rows) + "}", many=True, is_literal=True)
            case "UnaryOp":
                return self._unary(node["operator"], node["operand"], arrays)
            case "BinaryOp":
                return self._binary(node["operator"], node["left"], node["right"], arrays)
            case "Function":
                return self._call(node["name"], node["args"], arrays)
        return self._give_up("the function LAMBDA")

    def _reference(self, reference: str) -> _Term:
        if self._variables and reference.casefold() in self._variables:
            return self._variables[reference.casefold()]._replace(text=reference)
        if self._open_names and _RELATIVE.search(reference) and "!" in reference:
            return self._give_up(f"the name {self._open_names[-1]}, whose reference is relative")
        try:
            target = resolve(self._workbook, reference, self._at)
        except Unsupported as what:
            return self._give_up(str(what))
        if isinstance(target, CellError):
            return _Term(target.code, is_literal=True)
        if isinstance(target, Area):
            return self._range(target)
        if len(self._open_names) > _MOST_NESTED_NAMES or reference in self._open_names:
            return self._give_up(f"the name {reference}, which refers to itself")
        self._open_names.append(reference)
        term = self._as_array(_parse(target))
        self._open_names.pop()
        return term

    def _range(self, area: Area) -> _Term:
        self.result.reads.append(area)
        text = area.a1() if area.sheet == self._at.sheet else area.reference()
        return _Term(text, area.size > 1, is_range=True, unbounded=area.is_unbounded, area=area)

    def _spill_of(self, anchor: _Node) -> _Term:
        self.result.reads_a_spill = True
        cell = self._term(anchor, True).area
        if cell is None or cell.size > 1:
            return self._give_up("the spill of something other than a cell")
        area = self._context.areas.get(cell.first)
        # It counts as many even while it is one cell, since the spill may grow.
        return self._range(area)._replace(many=True) if area else _Term("#REF!", is_literal=True)

    def _as_array(self, node: _Node) -> _Term:
        self._forced += 1
        term = self._term(node, True)
        self._forced -= 1
        return term

    def _unary(self, operator: str, operand: _Node, arrays: bool) -> _Term:
        if operator == "#":
            return self._spill_of(operand)
        if operator == "@":
            return _Term(f"(@{self._term(operand, arrays).text})")
        term = self.value(operand, arrays)
        text = f"({term.text}%)" if operator == "%" else f"({operator}{term.text})"
        return term._replace(text=text, is_range=False, area=None)

    def _binary(self, operator: str, left: _Node, right: _Node, arrays: bool) -> _Term:
        if operator in (":", ",", " "):
            self._term(left, arrays), self._term(right, arrays)
            return self._give_up("a union, intersection or calculated end of a range")
        terms = [self.value(left, arrays), self.value(right, arrays)]
        if operator == "&":
            terms = [_helped("XLBOND_TEXT", term) for term in terms]
        elif operator in _COMPARISONS and not any(term.text.startswith('"') for term in terms):
            terms = [_helped("XLBOND_ROUND", term) for term in terms]
        first, second = terms
        return _Term(
            f"({first.text}{operator}{second.text})",
            first.many or second.many,
            unbounded=first.unbounded or second.unbounded,
        )

    def _span(self, node: _Node) -> _Term | None:
        """INDEX(A1:A9,n):INDEX(A1:A9,m), which the engine can hand to a function, and no more."""
        if node["node_type"] != "BinaryOp" or node["operator"] != ":":
            return None
        ends = node["left"], node["right"]
        sources = [
            end["args"][0] if end.get("name", "").upper() == "INDEX" and end["args"] else end
            for end in ends
        ]
        first, second = (self._term(source, True).area for source in sources)
        # Otherwise it would read cells that neither end is known to depend on.
        if not (first and second and (first.covers(second) or second.covers(first))):
            return None
        text = ":".join(self._term(end, False).text for end in ends)
        return _Term(f"({text})", many=True, is_range=True)

    def _call(self, typed: str, arguments: list[_Node], arrays: bool) -> _Term:
        book, _, name = typed.upper().rpartition("!")
        name = _PREFIXES.sub("", name)
        self.result.functions.add(name)
        if name in catalogue.functions():
            terms = [self._span(each) or self._term(each, arrays) for each in arguments]
            texts = [self._call_number(), *(term.text or '""' for term in terms)]
            areas = [term.area for term in terms]
            if any(area and self._workbook.sheets[area.sheet].date_cells for area in areas):
                self._context.argument_areas[int(texts[0])] = areas
            many = catalogue.functions()[name].spills or any(term.many for term in terms)
            return _Term(f"{name}({','.join(texts)})", many)
        # With a saved result it may be a later release's function, and that result is kept.
        if name.startswith(PREFIX) and not self._workbook.has_saved_result(self._at):
            return _Term(f"XLBOND_MISSPELT({self._call_number()},{_literal(name)})")
        if name in ("ANCHORARRAY", "SINGLE") and len(arguments) == 1:
            return self._unary("#" if name == "ANCHORARRAY" else "@", arguments[0], arrays)
        if name == "LET":
            return self._let(arguments)
        if book or not builtins.engine_has(name):
            for argument in arguments:
                self._term(argument, arrays)
            return self._give_up(f"the function {name}")
        if name in builtins.SKIPS_HIDDEN_ROWS and any(
            sheet.has_hidden_rows for sheet in self._workbook.sheets.values()
        ):
            self._give_up(f"{name} in a workbook with hidden rows")
        if name in builtins.MEASURES_A_RANGE and len(arguments) == 1:
            return self._measure(name, arguments[0], arrays)
        if name in builtins.CELL_BY_CELL:
            terms = self._guarded(name, [self.value(each, arrays) for each in arguments])
            if name in (*builtins.ROUNDS_TO_A_STEP, "INT") and terms:
                return self._whole_steps(name, *terms)
            return self._cell_by_cell(name, terms)
        return self._builtin(name, arguments, arrays)

    def _measure(self, name: str, argument: _Node, arrays: bool) -> _Term:
        """The engine's ROW and COLUMN give the first number only."""
        known = len(self.result.reads)
        term = self._as_array(argument)
        area, is_count = term.area, name in ("ROWS", "COLUMNS")
        if area is None:
            is_doubtful = term.many and not is_count
            what = f"{name} of a calculated range"
            return self._give_up(what) if is_doubtful else _Term(f"{name}({term.text})")
        if not self.result.reads_a_spill:
            del self.result.reads[known:]  # its values do not matter, so it makes no circle
        down = name.startswith("ROW")
        first, count = (area.top, area.shape[0]) if down else (area.left, area.shape[1])
        if is_count or count == 1 or not arrays:
            return _Term(str(count if is_count else first), is_literal=True)
        if area.is_unbounded:
            return self._give_up(f"{name} of a whole row or column")
        self.result.needs_array_entry |= not self._forced
        return _Term(f"SEQUENCE({f'{count},1' if down else f'1,{count}'},{first})", many=True)

    def _guarded(self, name: str, terms: list[_Term]) -> list[_Term]:
        guard = builtins.GUARDS.get(name)
        if guard and guard.position < len(terms):
            term = terms[guard.position]
            text = f'XLBOND_GUARD({self._call_number()},"{name}",{term.text or 0})'
            terms[guard.position] = term._replace(text=text)
        return terms

    def _whole_steps(self, name: str, number: _Term, *others: _Term) -> _Term:
        """Excel counts steps to 15 digits, so that 2.1 is 7 steps of 0.3 and not a shade more."""
        if not others:
            return self._cell_by_cell(name, [_helped("XLBOND_ROUND", number)])
        step, *mode = others
        if mode:
            return self._give_up(f"{name} with a third argument")
        ratio = _Term(
            f"XLBOND_ROUND({number.text or 0}/{step.text})",
            number.many or step.many,
            unbounded=number.unbounded or step.unbounded,
        )
        count = self._cell_by_cell(name, [ratio, _Term("1")])
        return _Term(f"({count.text}*{step.text})", count.many)

    def _cell_by_cell(self, name: str, terms: list[_Term]) -> _Term:
        if name in builtins.JOINS_TEXT:
            terms = [_helped("XLBOND_TEXT", term) for term in terms]
        texts = ",".join(term.text for term in terms)
        if not any(term.many for term in terms):
            return _Term(f"{name}({texts})")
        if any(term.unbounded for term in terms):
            return self._give_up(f"{name} of a whole row or column")
        return _Term(f'XLBOND_EACH("{name}",{texts})', many=True)

    def _builtin(self, name: str, arguments: list[_Node], arrays: bool) -> _Term:
        signature = builtins.SIGNATURES.get(name)
        terms = []
        for position, argument in enumerate(arguments):
            parameter = signature.parameter(position) if signature else "unknown"
            takes_span = signature and signature.gives == "value" and parameter != "v"
            if (
                takes_span
                and name not in builtins.NEEDS_A_PLAIN_RANGE
                and (span := self._span(argument))
            ):
                term = span
            elif parameter == "a":
                term = self._as_array(argument)
            else:
                term = (self.value if parameter == "v" else self._term)(argument, arrays)
            if term.many and parameter not in ("a", "r") and name not in builtins.ENGINE_SPREADS:
                term = _Term(f'XLBOND_ONE({self._call_number()},"{name}",{term.text})')
            if not term.text and position in builtins.SKIPPED_MEANS_ONE.get(name, ()):
                term = _Term("1")
            if name == "INDIRECT" and position == 0:
                term = _Term(f"XLBOND_ADDRESS({self._call_number()},{term.text})")
            terms.append(_helped("XLBOND_TEXT", term) if name in builtins.JOINS_TEXT else term)
        text = f"{name}({','.join(term.text for term in terms)})"
        if name in MATRIX_FUNCTIONS:
            text = f"XLBOND_{text}"  # the engine has wrong ones under some of these names
        if name in builtins.INCOMPLETE:
            text = f'XLBOND_GUARD({self._call_number()},"{name}",{text})'
        gives = signature.gives if signature else "value"
        if (
            name == "INDEX"
            and len(terms) == 3
            and all(_POSITION.fullmatch(t.text) for t in terms[1:])
        ):
            gives = "value"
        if gives == "argument":
            many, unbounded = any(t.many for t in terms), any(t.unbounded for t in terms)
            hands_on_range = name in ("IF", "CHOOSE") and not (terms and terms[0].many)
            is_range = hands_on_range and any(t.many and t.is_range for t in terms[1:])
            return _Term(text, many, is_range, unbounded=unbounded)
        return _Term(text, many=gives != "value", is_range=gives == "range")

    def _let(self, arguments: list[_Node]) -> _Term:
        if len(arguments) % 2 == 0:
            return self._give_up("LET with no result")
        outer, texts = dict(self._variables), []
        for variable, definition in zip(arguments[:-1:2], arguments[1::2], strict=True):
            name, term = variable.get("reference", ""), self._as_array(definition)
            self._variables[name.casefold()] = term
            texts += [name, term.text]
        result = self._as_array(arguments[-1])
        self._variables = outer
        return _Term(f"LET({','.join([*texts, result.text])})", result.many)

    def _call_number(self) -> str:
        self._context.callers.append(self._at)
        return str(len(self._context.callers) - 1)

    def _give_up(self, what: str) -> _Term:
        """Carry on all the same, to learn every cell that the formula reads."""
        self.result.unsupported = self.result.unsupported or what
        return _Term("0")


def _helped(helper: str, term: _Term) -> _Term:
    if term.unbounded or (term.is_literal and (helper == "XLBOND_ROUND" or term.text[:1] in '"')):
        return term
    return _Term(f"{helper}({term.text})", term.many)


def _literal(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, str) and value not in CLASSIC_ERRORS:
        return '"' + value.removeprefix(_TEXT_MARK).replace('"', '""') + '"'
    return str(value).upper()


def _constant(node: _Node) -> str:
    if node["node_type"] == "UnaryOp":
        return str(node["operator"]) + _constant(node["operand"])
    return _literal(node.get("value", "#N/A"))
