"""What a fit leads with: its ranges, together with their conditions."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from .ranges import Range, range_of, range_or_none
from .results import Fields

Basis = Literal["united", "crude", "confidence", "none"]
Condition = Literal["limits", "cut_off", "outliers", "confidence", "sigma_multiple", "barely_fits", "unproved"]


class Estimate(NamedTuple):
    """`value` is that of the estimate or the best fit. `range` is `None` if no solution has a value."""

    value: float | None
    range: Range | None
    random: Range | None = None  #: The statistical part: what the noise alone would leave, beside bounded errors.


class PredictedY(NamedTuple):
    x: float
    value: float | None
    range: Range | None
    group: str | None
    random: Range | None = None


class InvertedX(NamedTuple):
    """`y` holds the reading with its errors. If it may recur far away, `near_data` is the branch in the data."""

    y: Range
    value: float | None
    range: Range | None
    near_data: Range | None
    group: str | None
    random: Range | None = None


def _estimate(fields: Fields) -> Estimate:
    value = None if fields["value"] is None else float(fields["value"])
    return Estimate(value, range_or_none(fields["range"]), range_or_none(fields.get("random")))


def _prediction(fields: Fields) -> PredictedY:
    value, ends, random = _estimate(fields)
    return PredictedY(fields["x"], value, ends, fields.get("group"), random)


def _inversion(fields: Fields) -> InvertedX:
    value, ends, random = _estimate(fields)
    near_data = range_or_none(fields.get("near_data"))
    return InvertedX(range_of(fields["y"]), value, ends, near_data, fields.get("group"), random)


@dataclass(frozen=True)
class Answer:
    """The `answer` of the JSON. Its ranges hold under its `conditions`, unless `basis` is `"none"`."""

    basis: Basis
    conditions: list[Condition]
    converged: bool  #: If not, the ranges still hold, but may be wider than they need be.
    parameters: dict[str, Estimate]
    derived: dict[str, Estimate]
    predictions: list[PredictedY]
    inversions: list[InvertedX]
    confidence: float | None  #: With the condition of that name.
    in_words: str = field(repr=False)  #: The conditions, such as "at 95% confidence".

    @staticmethod
    def of(fields: Fields, in_words: str) -> Answer:
        return Answer(
            fields["basis"],
            list(fields["conditions"]),
            fields["converged"],
            {name: _estimate(one) for name, one in fields["parameters"].items()},
            {name: _estimate(one) for name, one in fields["derived"].items()},
            [_prediction(one) for one in fields["predictions"]],
            [_inversion(one) for one in fields["inversions"]],
            fields.get("confidence"),
            in_words,
        )

    @property
    def is_guaranteed(self) -> bool:
        """There are ranges, and they have no conditions."""
        return self.basis != "none" and not self.conditions

    def __str__(self) -> str:
        if self.basis == "none":
            return "No ranges."
        named = {**self.parameters, **self.derived}
        lead = "Guaranteed ranges" if self.is_guaranteed else f"Ranges {self.in_words}"
        return "\n".join([lead, *(f"  {name}  {self._text_of(one)}" for name, one in named.items())])

    def _text_of(self, one: Estimate) -> str:
        return f"{one.value!r}  {one.range}" if self.basis == "confidence" else str(one.range)
