"""The result of `fit`."""

from __future__ import annotations

import array
import math
import warnings
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from . import _core
from ._cells import elements_of, is_sequence, text_of
from .answer import Answer
from .errors import HullfitError, HullfitWarning
from .ranges import Range, range_of, range_or_none
from .results import Fields, SavableResult

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from numpy import float64
    from numpy.typing import NDArray

Verdict = Literal["consistent", "inconsistent", "undecided"]


class Outliers(NamedTuple):
    """Rows count from 1."""

    fewest: int  #: The least number of rows that a curve must miss.
    allowed: int  #: How many the solutions may miss: the fewest, or what `outliers` asked for.
    certain: list[int]  #: Every solution misses these.
    possible: list[int]  #: Some solution misses these.
    proven: bool  #: If not, the search was cut short.


class Prediction(NamedTuple):
    """`y` is `None` if nothing fits, or the model is undefined at `x`."""

    x: float
    y: Range | None
    group: str | None


class Inversion(NamedTuple):
    """`x` is `None` if no solution gives that `y`. If it may recur far away, see `x_near_data`."""

    y: Range
    x: Range | None
    x_near_data: Range | None
    group: str | None


class LeastSquares(NamedTuple):
    """The ordinary fit, for comparison. It guarantees nothing."""

    values: dict[str, float]
    sigmas: dict[str, float]
    chi2: float
    dof: int


class Corridor(NamedTuple):
    """The least and the greatest y at each x, or NaN where there is none. Without NumPy, each is an `array`."""

    lo: NDArray[float64]
    hi: NDArray[float64]


def _number(value: float | None) -> float:
    return math.nan if value is None else float(value)


def _as_array(values: array.array[float]) -> Any:
    try:
        import numpy
    except ImportError:
        return values
    return numpy.array(values)


class Solutions:
    """The parameter values that the data allow, and what follows from them."""

    _reply: _core.Reply
    _is_local = False

    @cached_property
    def _fields(self) -> Fields:
        raise NotImplementedError

    @property
    def _own(self) -> Fields:
        fields: Fields = self._fields["local"] if self._is_local else self._fields
        return fields

    @property
    def verdict(self) -> Verdict:
        """Whether a curve meets all the rows. With `sigma_y`, it is the outcome of the statistical test."""
        of_test: dict[bool | None, Verdict] = {True: "consistent", False: "inconsistent", None: "undecided"}
        return of_test[self._own["mixed"]["consistent"]] if "mixed" in self._own else self._own["verdict"]

    @property
    def converged(self) -> bool:
        """If not, the ranges still hold, but may be wider than they need be."""
        return bool(self._own["converged"])

    @property
    def basis(self) -> Literal["united", "crude", "confidence"]:
        """The set that `hull`, `corridor` and the answers come from.

        The united set holds if every bound does. The crude set holds if at most `outliers.allowed` rows are wrong.
        The confidence set of `sigma_y` holds only with its confidence, as does any set with `coverage="95%"`.
        """
        if "mixed" in self._own:
            return "confidence"
        return "crude" if (self._own["outliers"] or {}).get("count") else "united"

    @property
    def _set(self) -> Fields:
        own = self._own
        fields: Fields = {"confidence": own.get("mixed"), "crude": own["outliers"]}.get(self.basis) or own["sets"][
            "united"
        ]
        return fields

    @property
    def hull(self) -> dict[str, Range]:
        """The range of each parameter over the set that `basis` names. It is empty if that set is.

        It does not say what it rests on, as `FitResult.answer` does, and so warns where that may surprise.
        """
        if self.basis == "crude" and "fewest" not in self._own["outliers"]:
            surprise = f"Nothing fits all rows, so hull holds only {self._reply.words(self._is_local)[2]}."
            warnings.warn(f"{surprise} Use answer, which states that.", HullfitWarning, stacklevel=2)
        elif not self._is_local and self._reply.leads_locally():
            surprise = "hull assumes no limits, and spans every copy of the curve."
            advice = "Use answer, which has the ranges around the fit."
            warnings.warn(f"{surprise} {advice}", HullfitWarning, stacklevel=2)
        return _hull_of(self._set.get("hull", {}))

    @property
    def pieces(self) -> list[dict[str, Range]]:
        """A hull for each part that the set is proved to have."""
        return [_hull_of(piece) for piece in self._set.get("pieces", [self._set.get("hull")]) if piece]

    @property
    def assumed_limits(self) -> dict[str, Range]:
        """Limits that Hullfit chose, and that these ranges rest on. Only `local` and `limits="auto"` have any."""
        assumption = self._own if self._is_local else self._own.get("adopted", {})
        return {name: range_of(assumption["limits"][name]) for name in assumption.get("reasons", {})}

    @property
    def headline(self) -> str:
        """The verdict in a sentence."""
        return self._reply.words(self._is_local)[0]

    @property
    def advice(self) -> str:
        """What the verdict means, what it assumes, and what to try next."""
        return self._reply.words(self._is_local)[1]

    @property
    def outliers(self) -> Outliers | None:
        """`None` if they were not sought, or the verdict is undecided."""
        if (found := self._own["outliers"]) is None:
            return None
        count = found["count"]
        return Outliers(
            found.get("fewest", count), count, [*found["certain"]], [*found["possible"]], found["proven"]
        )

    @property
    def inflation(self) -> Range | None:
        """Holds the least factor on all bounds at which the model fits."""
        return range_or_none(self._own["inflation"])

    @property
    def least_bound(self) -> Range | None:
        """With `dy="unknown"`, holds the least common bound of y that fits."""
        return range_or_none(self._own.get("least_bound"))

    @property
    def estimate(self) -> dict[str, float] | None:
        """The parameters that fit at the inflation factor."""
        estimate = self._own["estimate"]
        return None if estimate is None else {name: _number(value) for name, value in estimate.items()}

    @property
    def support(self) -> list[int]:
        """The rows that touch the edge of the united set, counted from 1."""
        return list(self._own["support"])

    @property
    def predictions(self) -> list[Prediction]:
        """One for each value of `predict` and each data set."""
        return [Prediction(one["x"], range_or_none(one["y"]), one.get("group")) for one in self._own["predictions"]]

    @property
    def inversions(self) -> list[Inversion]:
        """One for each value of `invert` and each data set."""
        return [
            Inversion(
                range_of(one["y"]), range_or_none(one["x"]), range_or_none(one.get("x_near_data")), one.get("group")
            )
            for one in self._own.get("inversions", [])
        ]

    @property
    def derived(self) -> dict[str, Range | None]:
        """The range of each formula of `derive`, or `None` if it is defined at no solution."""
        return {name: range_or_none(ends) for name, ends in self._own.get("derived", {}).items()}

    @property
    def least_squares(self) -> LeastSquares | None:
        """`None` if the rows do not determine the parameters."""
        if (fitted := self._own["least_squares"]) is None:
            return None
        values, sigmas = (
            {name: _number(one[key]) for name, one in fitted["parameters"].items()} for key in ("value", "sigma")
        )
        return LeastSquares(values, sigmas, _number(fitted["chi2"]), fitted["dof"])

    @property
    def groups(self) -> list[str]:
        """The names of the data sets, if there are any."""
        return [group["name"] for group in self._fields.get("groups", [])]

    def _place_of(self, group: object) -> int:
        names = self.groups
        if group is None and len(names) <= 1:
            return 0
        wanted = text_of(group)
        matches = [wanted] if wanted in names else [name for name in names if _is_same_number(name, wanted)]
        if len(matches) == 1:
            return names.index(matches[0])
        raise HullfitError(f"group must name a data set. The data sets are: {', '.join(names) or 'none'}.")

    def corridor(self, x: object, group: object = None) -> Corridor:
        """Holds the value of every solution at each `x`, as `predict` does. With data sets, `group` names one."""
        if getattr(x, "ndim", 0) > 1 or isinstance(x, Range):
            raise HullfitError("x must be a number, or a sequence of numbers.")
        values = elements_of(x) if is_sequence(x) else [x]
        texts = [text_of(value) for value in values]
        place = self._place_of(group)
        found = iter(array.array("d", self._reply.corridor([*filter(None, texts)], self._is_local, place, False)))
        ends = array.array("d", (next(found) if text else math.nan for text in texts for _ in range(2)))
        return Corridor(_as_array(ends[::2]), _as_array(ends[1::2]))


def _is_same_number(one: str, other: str) -> bool:
    try:
        return float(one) == float(other)
    except ValueError:
        return False


def _hull_of(fields: Fields) -> dict[str, Range]:
    return {name: range_of(ends) for name, ends in fields.items() if ends is not None}


class _LocalSolutions(Solutions):
    _is_local = True

    def __init__(self, reply: _core.Reply, fields: Fields) -> None:
        self._reply = reply
        self._fields = fields

    def __repr__(self) -> str:
        hull = _hull_of(self._set.get("hull", {}))
        return "\n".join([self.headline, self.advice, *(f"  {name}  {ends}" for name, ends in hull.items())])


class FitResult(SavableResult, Solutions):
    """A fit. Quote its `answer`. Like the fields of the JSON, its other ranges assume no limits but those given."""

    @cached_property
    def answer(self) -> Answer:
        """The ranges that Hullfit leads with, and their conditions."""
        return Answer.of(self._fields["answer"], self._reply.words(self._reply.leads_locally())[2])

    @property
    def model(self) -> str:
        """The formula that was fitted."""
        return str(self._fields["model"])

    @property
    def rows(self) -> int:
        """How many rows were fitted."""
        return int(self._fields["rows"])

    @property
    def skipped(self) -> list[int]:
        """The rows that lack a value, counted from 1."""
        return list(self._fields["skipped"])

    @property
    def seconds(self) -> float:
        """How long the solver took, without the reading of the data."""
        return self._reply.seconds()

    @property
    def local(self) -> Solutions | None:
        """Where the solutions are not one bounded piece: those around the best fit, within its `assumed_limits`."""
        return _LocalSolutions(self._reply, self._fields) if "local" in self._fields else None

    def plot(self, ax: Axes | None = None, *, color: str | None = None, label: str | None = None) -> Axes:
        """Draws the rows and the corridor with Matplotlib, on `ax` or in a new figure, and returns the axes.

        `color` and `label` tell several fits on the same axes apart.
        """
        from . import _plot

        return _plot.draw(self, self._reply, ax, color, label)
