"""Fitting with proofs: a guarantee where the errors have limits, and a confidence where they are noise.

    >>> import hullfit
    >>> result = hullfit.fit(x=[1, 2, 3], y=[2.1, 3.9, 6.1], dy=0.2)
    >>> result.verdict, 2 in result.answer.parameters["a"].range
    ('consistent', True)

`fit`, `table`, `propagate`, `stats`, `plan` and `locate` are the commands of the same names. A keyword is the name
of one of their options, with `_` for `-`, and each function's help lists them.
"""

from . import _core
from .answer import Answer, Estimate, InvertedX, PredictedY
from .commands import fit, locate, plan, propagate, stats, table
from .errors import HullfitError, HullfitWarning
from .fit_result import Band, Corridor, FitResult, Inversion, LeastSquares, Outliers, Prediction, Solutions
from .goodness import Goodness, LackOfFit
from .planning_results import LocateResult, PlanLimitResult, PlanTotalResult, Readings
from .ranges import Range
from .results import Column, PropagateResult, Result, StatsResult, TableResult

__version__: str = _core.version

__all__ = [
    "Answer",
    "Band",
    "Column",
    "Corridor",
    "Estimate",
    "FitResult",
    "Goodness",
    "HullfitError",
    "HullfitWarning",
    "Inversion",
    "InvertedX",
    "LackOfFit",
    "LeastSquares",
    "LocateResult",
    "Outliers",
    "PlanLimitResult",
    "PlanTotalResult",
    "PredictedY",
    "Prediction",
    "PropagateResult",
    "Range",
    "Readings",
    "Result",
    "Solutions",
    "StatsResult",
    "TableResult",
    "fit",
    "locate",
    "plan",
    "propagate",
    "stats",
    "table",
]
