"""Functions of text."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from xlbond.framework.cells import Value
from xlbond.recalculation.engine import ask_engine
from xlbond.recalculation.functions.declaring import (
    ListedText,
    Real,
    Single,
    Truth,
    Whole,
    Words,
    built_in,
)
from xlbond.recalculation.language.failures import VALUE, FormulaError, Unsupported, require
from xlbond.recalculation.language.grids import Operand, SeveralRanges, as_grid
from xlbond.recalculation.language.number_formats import formatted, rounded
from xlbond.recalculation.language.typed_text import number_in
from xlbond.recalculation.language.values import LONGEST_TEXT, to_number, to_text, wildcards

_PLAIN_DATE = re.compile(r"(?i)(?:yyyy|yy|mm|dd)(?:[-/.](?:yyyy|yy|mm|dd))*")
_MOST_FIXED_DECIMALS = 127
_LAST_ASCII = 127


def _countable(text: str) -> str:
    """Versions of Excel count such a character as one or as two."""
    if not text.isascii() and max(text) > "\uffff":
        raise Unsupported("the length of text with an emoji or a rare character")
    return text


def _in_capitals(text: str) -> str:
    """Letter for letter, so ß stays as it is."""
    return "".join(each.upper() if len(each.upper()) == 1 else each for each in text)


def _of_text(function: Callable[[str], Value], text: Words) -> Value:
    return function(text)


_OF_TEXT: dict[str, Callable[[str], Value]] = {
    "LEN": lambda text: len(_countable(text)),
    "UPPER": _in_capitals,
    "LOWER": str.lower,
    "PROPER": lambda text: re.sub(r"[^\W\d_]+", lambda word: word[0].capitalize(), text),
    "TRIM": lambda text: re.sub(" +", " ", text).strip(" "),
    "CLEAN": lambda text: re.sub("[\x00-\x1f]", "", text),
    "UNICODE": lambda text: ord(text[0]) if text else VALUE,
}
for _name, _function in _OF_TEXT.items():
    built_in(_name)(partial(_of_text, _function))


@built_in("LEFT")
def _left(text: Words, count: Real = 1.0) -> str:
    return _middle(text, 1, count)


@built_in("RIGHT")
def _right(text: Words, count: Real = 1.0) -> str:
    return _left(text[::-1], count)[::-1]


@built_in("MID")
def _middle(text: Words, start: Whole, count: Real) -> str:
    require(start >= 1 and count >= 0, VALUE)
    return _countable(text)[start - 1 : start - 1 + int(count)]


@built_in("REPLACE")
def _replace(text: Words, start: Whole, count: Real, new: Words) -> str:
    end = start - 1 + len(_middle(text, start, count))
    return text[: start - 1] + new + text[end:]


@built_in("SUBSTITUTE")
def _substitute(text: Words, old: Words, new: Words, *instance: Whole) -> str:
    which = instance[0] if instance else None
    require(which is None or which >= 1, VALUE)
    pieces = text.split(old) if old else [text]
    if which is None:
        return _joined(new, pieces)
    if which >= len(pieces):
        return text
    return old.join(pieces[:which]) + new + old.join(pieces[which:])


@built_in("REPT")
def _repeat(text: Words, times: Real) -> str:
    require(times >= 0 and len(text) * int(times) <= LONGEST_TEXT, VALUE)
    return text and text * int(times)


@built_in("EXACT")
def _is_exactly(first: Words, second: Words) -> bool:
    return first == second


def _position(
    pattern: Callable[[str], re.Pattern[str]], wanted: Words, text: Words, start: Whole = 1
) -> int:
    require(1 <= start <= len(_countable(text)) + 1, VALUE)
    if (match := pattern(wanted).search(text, start - 1)) is None:
        raise FormulaError(VALUE)
    return match.start() + 1


built_in("FIND")(partial(_position, lambda wanted: re.compile(re.escape(wanted))))
built_in("SEARCH")(partial(_position, wildcards))


@built_in("CONCATENATE")
def _concatenate(*pieces: Words) -> str:
    return _joined("", pieces)


@built_in("CONCAT")
def _concat(*listed: ListedText) -> str:
    return _joined("", [*_pieces(listed, keeping_empty=False)])


@built_in("TEXTJOIN")
def _text_join(between: ListedText, skip_empty: Truth | None, *listed: ListedText) -> str:
    if as_grid(between).size > 1:
        raise Unsupported("TEXTJOIN with several delimiters")
    delimiter = to_text(as_grid(between).at(0, 0))
    return _joined(delimiter, [*_pieces(listed, keeping_empty=skip_empty is False)])


def _pieces(listed: Sequence[Operand], keeping_empty: bool) -> Iterator[str]:
    for operand in listed:
        for grid in operand.ranges if isinstance(operand, SeveralRanges) else [as_grid(operand)]:
            texts = map(to_text, grid.items() if keeping_empty else grid.used().values)
            yield from (text for text in texts if text or keeping_empty)


def _joined(between: str, pieces: Sequence[str]) -> str:
    require(sum(map(len, pieces)) + len(between) * (len(pieces) - 1) <= LONGEST_TEXT, VALUE)
    return between.join(pieces)


@built_in("CHAR")
def _character(code: Whole) -> str:
    require(1 <= code <= 255, VALUE)
    # Windows and Unicode agree on these for Western languages, and a saved value tells of others.
    return bytes([code]).decode("cp1252", "ignore") or chr(code)


@built_in("CODE")
def _code(text: Words) -> int:
    require(text, VALUE)
    if ord(text[0]) > _LAST_ASCII:
        raise Unsupported("CODE of a character that depends on the country")
    return ord(text[0])


@built_in("VALUE")
def _value(text: Single) -> float:
    require(not isinstance(text, bool), VALUE)
    return to_number(text)


@built_in("FIXED")
def _fixed(number: Real, decimals: Whole | None = None, no_commas: Truth = False) -> str:
    decimals = 2 if decimals is None else decimals
    require(decimals <= _MOST_FIXED_DECIMALS, VALUE)
    return f"{rounded(number, decimals):z{'' if no_commas else ','}f}"


@built_in("TEXT")
def _text(value: Single, code: Words) -> str:
    number = number_in(value) if isinstance(value, str) else to_number(value)
    if code == "@" or isinstance(value, bool) or number is None:
        if code != "@" and not _PLAIN_DATE.fullmatch(code):
            formatted(0.0, code)  # a format that it cannot follow may have a part for text
        return to_text(value)
    if _PLAIN_DATE.fullmatch(code):
        require(number >= 0, VALUE)
        return ask_engine("TEXT", number, code)
    return formatted(number, code)
