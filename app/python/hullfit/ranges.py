"""Guaranteed ranges."""

from __future__ import annotations

import decimal
import math
from typing import Any, NamedTuple, NoReturn


class Range(NamedTuple):
    """A closed range, which holds whether its ends are read as doubles or as the decimals that they print as.

    An unbounded end is infinite. A range that is empty is `None` instead.
    """

    lo: float
    hi: float

    def __contains__(self, value: object) -> bool:
        number: Any = value
        return bool(self.lo <= number <= self.hi)

    def __str__(self) -> str:
        return f"[{self.lo!r}, {self.hi!r}]"

    def __format__(self, spec: str) -> str:
        """As for two floats, such as `.3f`, but rounded outward."""
        if not spec:
            return str(self)
        ends = []
        for end, rounding in ((self.lo, decimal.ROUND_FLOOR), (self.hi, decimal.ROUND_CEILING)):
            with decimal.localcontext(decimal.Context(rounding=rounding)):
                ends.append(format(decimal.Decimal(repr(end)), spec) if math.isfinite(end) else repr(end))
        return f"[{ends[0]}, {ends[1]}]"

    def __add__(self, other: object) -> NoReturn:
        raise TypeError("A Range has no arithmetic. Use derive= or hullfit.propagate, which keep the guarantee.")

    def __mul__(self, other: object) -> NoReturn:
        self.__add__(other)

    def __rmul__(self, other: object) -> NoReturn:
        self.__add__(other)


def range_of(ends: list[float | None]) -> Range:
    lo, hi = ends
    return Range(-math.inf if lo is None else float(lo), math.inf if hi is None else float(hi))


def range_or_none(ends: list[float | None] | None) -> Range | None:
    return None if ends is None else range_of(ends)
