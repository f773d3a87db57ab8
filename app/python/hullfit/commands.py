"""The four commands.

Data are a path, a mapping of columns, a DataFrame, a structured array, or rows as a two-dimensional array. A float
stands for the shortest decimal that reads back as it, strings and `Decimal` are exact, and NaN is a missing value.
"""

from __future__ import annotations

import os
from collections.abc import Mapping

from ._call import Call, help_on_keywords
from .fit_result import FitResult
from .results import PropagateResult, StatsResult, TableResult


def fit(*data: object, **options: object) -> FitResult:
    """Finds every value of a model's parameters that the data allow, or proves that there is none.

    `data` is a path, a mapping or a DataFrame; or the arrays `x, y` or `x, y, dy`; or with `together=True`, several
    tables. A keyword that names a COLUMN or a BOUND also takes an array. A range is a tuple, `NAME=…` is a mapping,
    and a list repeats an option. Rows count from 1.

        fit("run.csv", model="decay", dy="0.01+2%", derive={"half_life": "log(2)/k"}, predict=[5])
        fit(x=t, y=counts, dy=3, model="A*exp(-k*x)", bound={"k": (0, None)})

    Raises `HullfitError` for bad input, and warns with `HullfitWarning` of what was assumed.
    """
    call = Call("fit")
    call.add_data(data, bool(options.get("together")))
    call.add_options(options)
    return FitResult(call.run())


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
    """Gives the guaranteed range of a formula, or of the one in a project, and what each input contributes.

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


for _command in (fit, table, stats, propagate):
    _command.__doc__ = (_command.__doc__ or "").rstrip() + "\n" + help_on_keywords(_command.__name__)
