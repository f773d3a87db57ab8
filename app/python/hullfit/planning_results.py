"""The results of `plan` and `locate`."""

from __future__ import annotations

from typing import Literal, NamedTuple

from .ranges import Range, range_of
from .results import SavableResult


class Readings(NamedTuple):
    """The readings that were judged: how many, the threshold for that many, and the largest upper end."""

    n: int
    threshold: float
    largest: float


class PlanLimitResult(SavableResult):
    """The thresholds of an acceptance test. They are statistical, and assume independent Gaussian readings."""

    @property
    def thresholds(self) -> dict[int, float]:
        """For each n, what all of n readings must stay under, rounded down. Without `n`, that of the readings."""
        return {entry["n"]: float(entry["t"]) for entry in self._fields["thresholds"]}

    @property
    def fewest(self) -> int:
        """The least n that has a threshold."""
        return int(self._fields["fewest"])

    @property
    def accepted(self) -> bool | None:
        """Whether the readings show the process to be safe. `None` without readings."""
        accepted: bool | None = self._fields.get("accepted")
        return accepted

    @property
    def readings(self) -> Readings | None:
        """What `accepted` rests on. `None` without readings."""
        judged = self._fields.get("readings")
        return None if judged is None else Readings(judged["n"], float(judged["t"]), float(judged["largest"]))


class PlanTotalResult(SavableResult):
    """The accuracy that each instrument of a sum needs: `absolute`, plus `relative` times its reading."""

    @property
    def n(self) -> int:
        """The number of instruments."""
        return int(self._fields["n"])

    @property
    def absolute(self) -> float:
        """The absolute part, exact as a decimal or else rounded down."""
        return float(self._fields["absolute"])

    @property
    def relative(self) -> float:
        """The relative part as a fraction, likewise."""
        return float(self._fields["relative"])


class LocateResult(SavableResult):
    """The convex region that holds a source."""

    @property
    def sensors(self) -> int:
        """The number of sensors."""
        return int(self._fields["sensors"])

    @property
    def status(self) -> Literal["nonempty", "empty", "undecided"]:
        """If `empty`, the order of the signals is impossible. If `undecided`, the search was cut short."""
        status: Literal["nonempty", "empty", "undecided"] = self._fields["status"]
        return status

    @property
    def hull(self) -> dict[str, Range]:
        """The ranges of `x` and `y` that hold the region. It has neither if the region is empty."""
        return {axis: range_of(ends) for axis, ends in (self._fields["hull"] or {}).items()}

    @property
    def polygon(self) -> list[tuple[float, float]]:
        """The region's vertices, anticlockwise and rounded to nearest."""
        return [(float(x), float(y)) for x, y in self._fields["polygon"]]

    @property
    def rays(self) -> list[tuple[float, float]]:
        """The directions in which the region goes on for ever. Empty if it is bounded."""
        return [(float(x), float(y)) for x, y in self._fields.get("rays", [])]

    @property
    def decisive(self) -> list[tuple[int, int]]:
        """The pairs of a stronger and a weaker sensor that bound the region, or that contradict each other."""
        return [(stronger, weaker) for stronger, weaker in self._fields["decisive"]]
