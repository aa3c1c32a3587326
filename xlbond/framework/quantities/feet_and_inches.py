"""Lengths as drawings in feet and inches write them: 14", 1'-6", 3/8 in, 1 1/2 in."""

import re

_MARKS = str.maketrans("′’″”⁄", "''\"\"/")
_LENGTH = re.compile(
    r"""(?P<sign>[+-]?)
    (?:(?P<feet>\d+(?:\.\d+)?)\ ?(?:'|ft\.?|feet)(?:\ ?-\ ?|\ )?)?
    (?:(?=[\d.])
        (?P<inches>\d+(?:\.\d*)?|\.\d+)??
        (?:(?:^|(?<=\D)|[ -])(?P<above>\d\d?)/(?P<below>2|4|8|16|32|64))?
        \ ?(?:"|in\.?|inch|inches)
    )?""",
    re.VERBOSE | re.IGNORECASE,
)
_INCHES_PER_FOOT = 12


def in_inches(text: str) -> float | None:
    """None unless the whole text is such a length."""
    match = _LENGTH.fullmatch(text.translate(_MARKS).replace("''", '"'))
    if match is None or not any(match.group("feet", "inches", "above")):
        return None
    feet, inches, above = (float(part or 0) for part in match.group("feet", "inches", "above"))
    fraction = above / int(match["below"] or 1)
    # 11/2 in may be a mistyped 1 1/2 in, and 1'-16" a mistyped 1'-6".
    if fraction >= 1 or (feet and inches >= _INCHES_PER_FOOT):
        return None
    return (-1 if match["sign"] == "-" else 1) * (_INCHES_PER_FOOT * feet + inches + fraction)
