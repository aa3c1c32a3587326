"""Charts and heat maps, which a workbook and its report each draw in their own way."""

from dataclasses import KW_ONLY, dataclass

MAP_CELLS = 48  # along each side of a heat map


@dataclass(frozen=True)
class Axis:
    """A unit in the title goes in braces, as in "Moment, {kN·m}", and is that of its column."""

    title: str
    number_format: str = "General"
    logarithmic: bool = False

    @classmethod
    def of_cycles(cls) -> "Axis":
        return cls("Cycles", "0E+0", logarithmic=True)


@dataclass(frozen=True)
class Series:
    """`x` and `y` are columns of the table, counted from 0.

    One with no label is not drawn, and only sets the reach of the axes.
    """

    label: str
    table: str
    _: KW_ONLY
    x: int = 0
    y: int = 1
    x_table: str = ""  # if x is in another table
    secondary: bool = False
    markers: bool = False

    @property
    def columns(self) -> tuple[tuple[str, int], tuple[str, int]]:
        """The table and the column of x, and of y."""
        return (self.x_table or self.table, self.x), (self.table, self.y)


@dataclass(frozen=True)
class Chart:
    title: str
    _: KW_ONLY
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    second_y: Axis | None = None


@dataclass(frozen=True)
class HeatMap:
    """`low` and `high` are formulas for the two ends of its scale."""

    name: str
    title: str
    _: KW_ONLY
    number_format: str
    low: str
    high: str
    diverging: bool = False
    unit: str = ""  # which the title may have in braces

    @classmethod
    def signed(cls, name: str, title: str, number_format: str, unit: str = "") -> "HeatMap":
        """Zero is neutral, and equal values of either sign are equally strong."""
        reach = f"MAX(MAX({name}),-MIN({name}))"
        return cls(
            name,
            title,
            number_format=number_format,
            low=f"-{reach}",
            high=reach,
            diverging=True,
            unit=unit,
        )
