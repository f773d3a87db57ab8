"""The result of `fit`."""

from __future__ import annotations

import array
import math
import warnings
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from ._arrays import as_array, as_matrix, doubles_of_x, texts_of_x
from ._cells import is_sequence, text_of
from .answer import Answer, Condition
from .errors import HullfitError, HullfitWarning
from .goodness import Goodness, goodness_of
from .ranges import Range, range_of, range_or_none
from .results import Fields, Reply, SavableResult

if TYPE_CHECKING:
    from collections.abc import Mapping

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


class Band(NamedTuple):
    """A corridor with the conditions under which it holds, which are named as in an `Answer`."""

    lo: NDArray[float64]
    hi: NDArray[float64]
    conditions: list[Condition]


def _number(value: float | None) -> float:
    return math.nan if value is None else float(value)


class Solutions:
    """The parameter values that the data allow, and what follows from them."""

    _reply: Reply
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
        """Whether a curve meets all the rows. With noise, it is the outcome of the statistical test.

        The scatter always explains itself, so its fit is `"consistent"` unless `goodness` speaks against it.
        """
        return self._reply.words(self._is_local)[3] if "mixed" in self._own else self._own["verdict"]

    @property
    def converged(self) -> bool:
        """If not, the ranges still hold, but may be wider than they need be."""
        return bool(self._own["converged"])

    @property
    def basis(self) -> Literal["united", "crude", "confidence"]:
        """The set that `hull`, `corridor` and the answers come from.

        The united set holds if every bound does. The crude set holds if at most `outliers.allowed` rows are wrong.
        The confidence set of noise holds only with its confidence, as does any set with `coverage="95%"`.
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
    def _is_open_for_noise(self) -> bool:
        return self.basis == "confidence" and not self._is_local and self._reply.leads_locally()

    def _warn_of_open(self, name: str, better: str) -> None:
        surprise = f"{name} assumes no limits and states no conditions, so it is open for this curve through noise."
        advice = f"Use {better}, which has the ranges {self._reply.words(True)[2]}."
        warnings.warn(f"{surprise} {advice}", HullfitWarning, stacklevel=3)

    @property
    def hull(self) -> dict[str, Range]:
        """The range of each parameter over the set that `basis` names. It is empty if that set is.

        It does not say what it rests on, as `FitResult.answer` does, and so warns where that may surprise.
        """
        if self.basis == "crude" and "fewest" not in self._own["outliers"]:
            surprise = f"Nothing fits all rows, so hull holds only {self._reply.words(self._is_local)[2]}."
            warnings.warn(f"{surprise} Use answer, which states that.", HullfitWarning, stacklevel=2)
        elif self._is_open_for_noise:
            self._warn_of_open("hull", "answer")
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
        if self._is_open_for_noise and self._own["predictions"]:
            self._warn_of_open("predictions", "answer.predictions")
        return [Prediction(one["x"], range_or_none(one["y"]), one.get("group")) for one in self._own["predictions"]]

    @property
    def inversions(self) -> list[Inversion]:
        """One for each value of `invert` and each data set."""
        if self._is_open_for_noise and self._own.get("inversions"):
            self._warn_of_open("inversions", "answer.inversions")
        return [
            Inversion(
                range_of(one["y"]), range_or_none(one["x"]), range_or_none(one.get("x_near_data")), one.get("group")
            )
            for one in self._own.get("inversions", [])
        ]

    @property
    def derived(self) -> dict[str, Range | None]:
        """The range of each formula of `derive`, or `None` if it is defined at no solution."""
        if self._is_open_for_noise and self._own.get("derived"):
            self._warn_of_open("derived", "answer.derived")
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

    def _band(self, x: object, group: object, is_local: bool) -> Band:
        texts = texts_of_x(x)
        packed, conditions, _ = self._reply.corridor([*filter(None, texts)], is_local, self._place_of(group), False)
        found = iter(array.array("d", packed))
        ends = array.array("d", (next(found) if text else math.nan for text in texts for _ in range(2)))
        return Band(as_array(ends[::2]), as_array(ends[1::2]), conditions)

    def corridor(self, x: object, group: object = None) -> Corridor:
        """Holds the value of every solution at each `x`, as `predict` does. With data sets, `group` names one."""
        lo, hi, conditions = self._band(x, group, self._is_local)
        if self._is_open_for_noise:
            self._warn_of_open("corridor", "band")
        elif "unproved" in conditions:
            warnings.warn("This corridor is unproved. Use band, which states that.", HullfitWarning, stacklevel=2)
        return Corridor(lo, hi)


def _is_same_number(one: str, other: str) -> bool:
    try:
        return float(one) == float(other)
    except ValueError:
        return False


def _hull_of(fields: Fields) -> dict[str, Range]:
    return {name: range_of(ends) for name, ends in fields.items() if ends is not None}


class _LocalSolutions(Solutions):
    _is_local = True

    def __init__(self, whole: FitResult) -> None:
        self._whole = whole
        self._reply = whole._reply
        self._fields = whole._fields

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._whole,)

    def __repr__(self) -> str:
        hull = _hull_of(self._set.get("hull", {}))
        return "\n".join([self.headline, self.advice, *(f"  {name}  {ends}" for name, ends in hull.items())])


class FitResult(SavableResult, Solutions):
    """A fit. Quote its `answer`. Like the fields of the JSON, its other ranges assume no limits but those given."""

    _is_fit = True

    @cached_property
    def answer(self) -> Answer:
        """The ranges that Hullfit leads with, and their conditions."""
        return Answer.of(self._fields["answer"], self._reply.words(self._reply.leads_locally())[2])

    @property
    def values(self) -> dict[str, float]:
        """The best value of each parameter, or with limits alone, its estimate. Empty if there is none."""
        values = {name: one.value for name, one in self.answer.parameters.items()}
        found = values or self._fields.get("mixed", {}).get("best", {})
        return {name: _number(value) for name, value in found.items()}

    @property
    def covariance(self) -> NDArray[float64] | None:
        """Of the best values, in their order: linearised, and from the noise alone. Without NumPy, a list of rows.

        `None` without noise, if the rows do not determine the parameters, or if those are more than 300.
        """
        rows = self._fields.get("mixed", {}).get("covariance")
        if rows is None or self._fields["least_squares"] is None:
            return None
        matrix: NDArray[float64] = as_matrix([[_number(value) for value in row] for row in rows])
        return matrix

    @property
    def standard_errors(self) -> dict[str, float] | None:
        """One σ of each best value, from `covariance`. The ranges of `answer` hold better for a curved model."""
        if (covariance := self.covariance) is None:
            return None
        return {name: math.sqrt(covariance[j][j]) for j, name in enumerate(self.values)}

    @property
    def goodness(self) -> Goodness | None:
        """The figures that tell whether to believe a fit to noise. `None` with limits alone."""
        mixed = self._fields.get("mixed")
        return mixed and goodness_of(mixed, not self._reply.is_in_doubt())

    def _point(self) -> array.array[float]:
        if not (values := self.values):
            raise HullfitError(f"There is no curve. {self.headline}")
        return array.array("d", values.values())

    @property
    def residuals(self) -> NDArray[float64] | None:
        """y less `curve`, for each row of the data in order. NaN where either is missing; `None` with no curve."""
        if not self.values:
            return None
        residuals: NDArray[float64] = as_array(array.array("d", self._reply.residuals(self._point())))
        return residuals

    def curve(self, x: object, group: object = None, *, at: Mapping[str, object] | None = None) -> Any:
        """The model with `values` at `x`: a float for a number, and else an array. NaN where it is undefined.

        With data sets, `group` names one. `at` has a number or an array for each further variable, and by default
        those that the fit was given as `at`.
        """
        further = self._fields.get("variables", ["x"])[1:]
        given = {**self._fields.get("at", {}), **(at or {})}
        if sorted(given) != sorted(further):
            raise HullfitError(f"at must give the further variables, which are: {', '.join(further) or 'none'}.")
        variables = [x, *(given[name] for name in further)]
        packed = self._reply.curve(self._point(), [*map(doubles_of_x, variables)], self._place_of(group))
        values = array.array("d", packed)
        if not (arrays := [one for one in variables if is_sequence(one)]):
            return values[0]
        shapes = [one.shape for one in arrays if getattr(one, "ndim", 1) > 1]
        return as_array(values).reshape(shapes[0]) if shapes else as_array(values)

    def band(self, x: object, group: object = None) -> Band:
        """The corridor of `answer` at each `x`, with its conditions. With noise it is the confidence band."""
        return self._band(x, group, self._reply.leads_locally())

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
        return _LocalSolutions(self) if "local" in self._fields else None

    def plot(self, ax: Axes | None = None, *, color: str | None = None, label: str | None = None) -> Axes:
        """Draws the rows, the band and with noise the best curve, on Matplotlib's `ax` or in a new figure.

        It returns the axes. `color` and `label` tell several fits on the same axes apart.
        """
        from . import _plot

        return _plot.draw(self, self._reply, ax, color, label)
