"""One function for each command.

Data are a path, a mapping of columns, a DataFrame, a structured array, or rows as a two-dimensional array. A float
stands for the shortest decimal that reads back as it, strings and `Decimal` are exact, and NaN is a missing value.
"""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping
from typing import Literal, overload

from ._call import Call, help_on_keywords
from ._cells import is_sequence
from ._tables import SENSOR_COLUMNS
from .errors import HullfitError, HullfitWarning
from .fit_result import FitResult
from .planning_results import LocateResult, PlanLimitResult, PlanTotalResult
from .results import PropagateResult, StatsResult, TableResult


def fit(*data: object, **options: object) -> FitResult:
    """Finds every value of a model's parameters that the data allow, or proves that there is none.

    `data` is a path, a mapping or a DataFrame; or the arrays `x, y` or `x, y, dy`; or with `together=True`, several
    tables. A keyword that names a COLUMN or a BOUND also takes an array. A range is a tuple, `NAME=…` is a mapping,
    and a list repeats an option. Rows count from 1.

        fit(t, y, model="A*exp(-k*x)")
        fit("run.csv", model="decay", dy="0.01+2%", derive={"half_life": "log(2)/k"}, predict=[5])
        fit(x=t, y=counts, dy=3, model="A*exp(-k*x)", bound={"k": (0, None)})

    Data without errors are fitted from their scatter, and `sigma` gives a known σ; the ranges then hold with a
    confidence. `dy` gives limits, and a guarantee. Either way, read the result's `answer`.

    Raises `HullfitError` for bad input. Warns with `HullfitWarning` of what was assumed, and of a fit to noise that
    is not to be believed.
    """
    call = Call("fit")
    call.add_data(data, bool(options.get("together")))
    call.add_options(options)
    reply = call.run()
    result = FitResult(reply)
    # Whoever takes only the numbers, as from other fitters, would not see the verdict.
    if reply.is_in_doubt():
        warnings.warn(result.headline, HullfitWarning, stacklevel=2)
    return result


def table(*data: object, **options: object) -> TableResult:
    """Shows how data are read: their columns, and the roles that `fit` would give them."""
    call = Call("table")
    call.add_data(data)
    call.add_options(options)
    return TableResult(call.run())


def stats(*data: object, **options: object) -> StatsResult:
    """Takes the y of each row as a reading of one quantity, and gives what they agree on and their statistics.

    stats([9.79, 9.83, 9.81], dy=0.03)
    """
    call = Call("stats")
    call.add_data(data)
    call.add_options(options)
    return StatsResult(call.run())


def propagate(formula: str | os.PathLike[str], inputs: object = None, **options: object) -> PropagateResult:
    """Gives the range of a formula, or of the one in a project, and what each input contributes.

    `inputs` is a range for each name, like the keyword `input`, or a table of inputs with a column `name`.

        propagate("V/I", {"V": "10+-0.1", "I": (1.9, 2.1)})
        propagate("-b/a", fit="line.csv")
    """
    is_by_name = isinstance(inputs, Mapping) and not any(str(key).lower() == "name" for key in inputs)
    call = Call("propagate")
    call.add_operand(formula)
    call.add_options({**options, "inputs": None if is_by_name else inputs})
    if is_by_name:
        call.add_options({"input": inputs})
    return PropagateResult(call.run())


@overload
def plan(
    kind: Literal["limit"], project: str | os.PathLike[str] | None = None, **options: object
) -> PlanLimitResult:
    ...


@overload
def plan(
    kind: Literal["total"], project: str | os.PathLike[str] | None = None, **options: object
) -> PlanTotalResult:
    ...


def plan(
    kind: str, project: str | os.PathLike[str] | None = None, **options: object
) -> PlanLimitResult | PlanTotalResult:
    """Plans a measurement, from keywords or from a project whose entries they replace.

    "limit" gives the threshold under which all of n readings must stay, to show that a Gaussian process rarely
    exceeds a limit. It also judges `readings`, which are an array or any table. "total" gives the accuracy that
    each of n instruments needs, for their sum to be within `absolute` plus `relative` times itself.

        plan("limit", limit=1, risk=1e-6, n=[10, 40, 100])
        plan("limit", limit=1, risk=1e-6, readings=[0.02, -0.01, 0.03, 0.01, 0.02], dy=0.005)
        plan("total", absolute=0.5, relative="1%", n=4)
    """
    if kind not in ("limit", "total"):
        raise HullfitError('Say what to plan: plan("limit", …), or plan("total", …).')
    call = Call(f"plan {kind}")
    if project is not None:
        call.add_operand(project)
    call.add_options(options)
    return PlanLimitResult(call.run()) if kind == "limit" else PlanTotalResult(call.run())


def locate(*data: object, **options: object) -> LocateResult:
    """Finds the region that holds a source, given that a surely stronger signal means a nearer sensor.

    `data` is a project; or a table with the columns x, y, signal and perhaps dsignal, the bound of the signal; or
    those arrays, by position or by name. Sensors count from 1.

        locate("sensors.csv")
        locate(x=[0, 2, -2, 0, 0], y=[0, 0, 0, 4, -4], signal=[9, 3, 3.5, 3, 2], dsignal="10%")
    """
    call = Call("locate")
    call.add_data(data)
    for name in SENSOR_COLUMNS:
        if is_sequence(options.get(name)):
            call.add_column(name, options.pop(name))
        elif name != "dsignal" and options.pop(name, None) is not None:
            raise HullfitError(f'{name}= takes an array. In a table, call that column "{name}".')
    call.add_options(options)
    return LocateResult(call.run())


for _command in ("fit", "table", "stats", "propagate", "plan limit", "plan total", "locate"):
    _function = globals()[_command.partition(" ")[0]]
    _function.__doc__ = (_function.__doc__ or "").rstrip() + "\n" + help_on_keywords(_command)
