"""Whether a fit to noisy rows is to be believed."""

from __future__ import annotations

from typing import Literal, NamedTuple

from .results import Fields


class LackOfFit(NamedTuple):
    """How far the curve misses the means of repeated readings, beside how far those scatter."""

    f: float
    dof: int
    dof_within: int
    p_value: float


class Goodness(NamedTuple):
    """Nothing here is rigorous."""

    believable: bool  #: No test speaks against the model and the errors. If one does, the ranges are too narrow.
    noise: Literal["known", "scatter", "poisson"]
    statistic: float  #: The least χ², sum of squares or deviance, by the kind of noise.
    dof: int
    p_value: float | None  #: The chance of so large a statistic. The scatter has none.
    sigma: float | None  #: From the scatter: the residual σ, or the factor on the weights.
    r_squared: float | None
    aic: float | None
    lack_of_fit: LackOfFit | None  #: Only where x is repeated.
    autocorrelation: float  #: Of each residual with the next in x.
    pattern: bool  #: The residuals run in a pattern.
    outliers: list[int]  #: The rows that the noise cannot explain, counted from 1.


def goodness_of(mixed: Fields, believable: bool) -> Goodness:
    test = mixed.get("lack_of_fit")
    return Goodness(
        believable,
        mixed["noise"],
        mixed["statistic"],
        mixed["test_dof"],
        mixed["p_value"],
        mixed.get("sigma"),
        mixed["r_squared"],
        mixed["aic"],
        LackOfFit(*(test[name] for name in LackOfFit._fields)) if test else None,
        mixed["autocorrelation"],
        mixed["pattern"],
        list(mixed["outliers"]),
    )
