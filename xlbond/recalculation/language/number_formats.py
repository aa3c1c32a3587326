"""Rounding as Excel does, and the number formats that are plain enough to follow."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

from xlbond.recalculation.language.failures import Unsupported
from xlbond.recalculation.language.values import fifteen_digits

_ROOMY = Context(prec=700)  # for every double, to any number of decimals
_MOST_DECIMALS = 330
_WORDS = r'(?:"[^"]*"|\\.|[ $€£¥()+°-])*'
_DIGITS = re.compile(
    rf"(?P<before>{_WORDS})(?=[#0.]*[#0])(?P<whole>#*0*|#,##[#0])(?P<point>\.(?P<decimals>0*#*))?"
    rf"(?:(?P<letter>E)\+(?P<exponent>0+)|(?P<percent>%))?(?P<after>{_WORDS})",
    re.IGNORECASE,
)
_LOOKS_ONLY = re.compile(r'("[^"]*")|[_*].|\[(?:[A-Za-z]{3,}\d*|\$[^\]]*)\]')


def rounded(number: float, decimals: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    """By its 15 decimal digits, so that 2.675 goes up though its binary value is a shade less."""
    step = Decimal(1).scaleb(-max(-_MOST_DECIMALS, min(decimals, _MOST_DECIMALS)))
    return Decimal(f"{number:.15g}").quantize(step, rounding, _ROOMY)


def formatted(number: float, code: str) -> str:
    form = _DIGITS.fullmatch(code)
    if form is None or (form["exponent"] and form["whole"] != "0"):
        raise Unsupported("TEXT with this format")
    digits, exponent = _shown_digits(number, form)
    whole, _, fraction = f"{abs(digits):{',' * (',' in form['whole'])}f}".partition(".")
    whole = whole.lstrip("0").rjust(form["whole"].count("0"), "0")
    fraction = fraction.rstrip("0").ljust((form["decimals"] or "").count("0"), "0")
    text = whole + (f".{fraction}" if form["point"] else "") + (form["percent"] or "")
    if form["exponent"]:
        text += f"{form['letter']}{exponent:+0{len(form['exponent']) + 1}d}"
    before, after = (
        re.sub(r'"([^"]*)"|\\(.)', r"\1\2", form[side]) for side in ("before", "after")
    )
    return "-" * (digits < 0) + before + text + after


def as_displayed(number: float, code: str | None) -> float:
    """What a cell keeps under the setting "precision as displayed"."""
    sections = _LOOKS_ONLY.sub(r"\1", code or "").split(";")
    section = sections[1 if number < 0 and len(sections) > 1 else 0]
    if section.lower() in ("general", "@") or number == 0:
        return fifteen_digits(number)
    if (form := _DIGITS.fullmatch(section)) is None or (form["exponent"] and form["whole"] != "0"):
        raise Unsupported('the setting "precision as displayed" with this number format')
    digits, exponent = _shown_digits(number, form)
    return float(digits.scaleb(exponent - 2 * bool(form["percent"]))) + 0.0


def _shown_digits(number: float, form: re.Match[str]) -> tuple[Decimal, int]:
    """With the power of ten that a scientific format puts after them."""
    decimals = len(form["decimals"] or "")
    if form["percent"]:
        return rounded(number, decimals + 2).scaleb(2, _ROOMY), 0
    if not form["exponent"] or number == 0:
        return rounded(number, decimals), 0
    exponent = rounded(number, decimals - Decimal(f"{number:.15g}").adjusted()).adjusted()
    return rounded(number, decimals - exponent).scaleb(-exponent), exponent
