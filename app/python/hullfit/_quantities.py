"""Values that carry more than their numbers: a unit, or a precision below that of a double."""

from __future__ import annotations

import datetime
import sys
from typing import Any


def unit_of(value: Any) -> str | None:
    """The unit of a quantity of astropy, Pint or the like, which is empty for a pure number."""
    if type(value).__module__.split(".")[0] in ("builtins", "numpy", "pandas", "polars") or isinstance(
        value, (datetime.date, datetime.timedelta)
    ):
        return None
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        try:
            return format(value.units, "~")
        except (TypeError, ValueError):
            return str(value.units)
    unit = getattr(value, "unit", None)
    unit = getattr(value, "units", None) if unit is None else unit
    return None if unit is None else str(unit)


def without_unit(values: Any) -> Any:
    return values.magnitude if hasattr(values, "magnitude") and unit_of(values) is not None else values


def narrow_float_of(values: Any) -> Any:
    """NumPy's type for the floats of an Arrow or a categorical column, if they are narrower than they come out."""
    numpy = sys.modules.get("numpy")
    dtype = getattr(values, "dtype", None) if hasattr(values, "dtype") else getattr(values, "type", None)
    categories = getattr(dtype, "categories", None)
    dtype = getattr(categories, "dtype", dtype)
    dtype = getattr(dtype, "pyarrow_dtype", dtype)
    name = str(getattr(dtype, "value_type", dtype)).lower()
    if numpy is None:
        return None
    if name in ("halffloat", "float16"):
        return numpy.float16
    if name in ("float", "float32"):
        return numpy.float32
    # Before pandas 2, categories are widened at once, and only their long digits show what they were.
    numbers = [float(number) for number in categories] if categories is not None and name == "float64" else []
    with numpy.errstate(over="ignore"):
        were_narrow = all(float(numpy.float32(number)) == number for number in numbers)
    return numpy.float32 if were_narrow and any(len(repr(number)) > 16 for number in numbers) else None
