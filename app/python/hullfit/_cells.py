"""Python's values as the text or the numbers of a column. Neither NumPy nor pandas is imported."""

from __future__ import annotations

import datetime
import math
import numbers
import os
import sys
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from typing import Any

from ._quantities import narrow_float_of, unit_of, without_unit
from .errors import HullfitError
from .ranges import Range

FORMULA_HINT = 'The model is a formula in text, and no Python function: fit(x, y, dy=0.1, model="A*exp(-k*x)").'


def is_sequence(value: object) -> bool:
    """Whether it holds several values, in an order."""
    return (
        isinstance(value, Iterable)
        and not isinstance(value, (str, bytes, bytearray, Mapping, Set, Range))
        and getattr(value, "ndim", 1) != 0
    )


def _is_missing(value: object) -> bool:
    pandas, masked = sys.modules.get("pandas"), sys.modules.get("numpy.ma")
    return (
        value is None
        or (pandas is not None and (value is pandas.NA or value is pandas.NaT))
        or (masked is not None and value is masked.masked)
        or (isinstance(value, Decimal) and value.is_nan())
    )


def _text_of_numpy(value: Any) -> str | None:
    kind = value.dtype.kind
    if kind in "fmM" and value != value:
        return ""
    if kind == "f":
        # The shortest digits in the value's own precision, which no print option shortens.
        text: str = sys.modules["numpy"].format_float_scientific(value, unique=True, trim="-")
        return format(Decimal(text), "f") if 1e-5 < abs(value) < 1e15 else text
    if kind == "m":
        numpy = sys.modules["numpy"]
        unit, step = numpy.datetime_data(value.dtype)
        seconds = {
            "W": "604800",
            "D": "86400",
            "h": "3600",
            "m": "60",
            "s": "1",
            "ms": "1e-3",
            "us": "1e-6",
            "ns": "1e-9",
        }
        return _product(int(value.astype("int64")) * step, seconds[unit]) if unit in seconds else None
    if kind == "M":
        unit = sys.modules["numpy"].datetime_data(value.dtype)[0]
        return str(value.astype({"Y": "M8[D]", "M": "M8[D]", "h": "M8[s]"}.get(unit, value.dtype)))
    return str(value) if kind in "iub" else None


def _product(count: int, factor: str) -> str:
    """Exact, whatever the precision of the decimal context."""
    digits, _, exponent = factor.partition("e")
    return f"{count * int(digits)}e{exponent or 0}"


def text_of(value: object) -> str:
    """Exact digits for a number, and no text for a missing value."""
    if isinstance(value, str):
        return value
    if unit := unit_of(value):
        raise HullfitError(f"{_abridged(value)} has the unit {unit}. Give a plain number, in the unit of the data.")
    if isinstance(value, float):
        return "" if math.isnan(value) else float.__repr__(value).removesuffix(".0")
    if _is_missing(value):
        return ""
    if isinstance(value, Decimal):
        return str(value).replace("Infinity", "inf")
    if isinstance(value, (bytes, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, Range):
        return f"{text_of(value.lo)}:{text_of(value.hi)}"
    if callable(value):
        raise HullfitError(FORMULA_HINT)
    if isinstance(value, (datetime.date, datetime.time)):
        return value.isoformat()
    if isinstance(value, datetime.timedelta):
        return _product(
            value // datetime.timedelta(microseconds=1) * 1000 + getattr(value, "nanoseconds", 0), "1e-9"
        )
    if hasattr(value, "dtype") and getattr(value, "ndim", None) == 0:
        scalar: Any = value
        if hasattr(scalar, "mask") and scalar.mask:
            return ""
        scalar = scalar[()]
        if (text := _text_of_numpy(scalar) if hasattr(scalar, "dtype") else None) is not None:
            return text
        if isinstance(scalar, (str, Decimal, float, int)):
            return text_of(scalar)
    elif isinstance(value, numbers.Integral):
        return str(value) if isinstance(value, bool) else str(Decimal(int(value)))
    raise HullfitError(
        f"{_abridged(value)} is a {type(value).__name__}, which is neither text nor a decimal number."
    )


def _abridged(value: object) -> str:
    text = repr(value)
    return text if len(text) <= 40 else text[:39] + "…"


def _cells_of_array(array: Any) -> object:
    numpy = sys.modules["numpy"]
    kind, size = array.dtype.kind, array.dtype.itemsize
    if hasattr(array, "mask"):
        if kind != "f":
            return _cells_of_list(array)
        array = array.filled(math.nan)
    if kind == "f" and size in (4, 8):
        return numpy.require(array, "f" if size == 4 else "d", "CA")
    if kind == "i" or (kind == "u" and size < 8):
        return numpy.require(array, numpy.int64, "CA")
    return _cells_of_list(array)


def _cell_of(value: object) -> float | bytes | str:
    """A number never becomes text, whose marks would have to be guessed."""
    if type(value) is float:
        return value
    if isinstance(value, Range):
        return f"[{text_of(value.lo)},{text_of(value.hi)}]".encode()
    if not (text := text_of(value)):
        return math.nan
    kind = getattr(getattr(value, "dtype", None), "kind", "O")
    is_number = kind in "fium" or isinstance(value, (numbers.Real, Decimal, datetime.timedelta))
    return text.encode() if is_number and not isinstance(value, bool) else text


def _cells_of_list(values: Iterable[object]) -> list[float | bytes | str]:
    cells: list[float | bytes | str] = []
    try:
        for value in values:
            cells.append(_cell_of(value))
    except HullfitError as error:
        raise HullfitError(f"row {len(cells) + 1}: {error}") from None
    return cells


def elements_of(values: Any) -> list[object]:
    """Each in its own precision, where a Series, Arrow or a category would make a double of it."""
    items = values.array if hasattr(values, "iloc") else values
    items = values.to_pylist() if hasattr(values, "to_pylist") else items
    narrow = narrow_float_of(values)
    return [narrow(item) if narrow is not None and isinstance(item, float) else item for item in items]


def cells_of(values: Any, place: str) -> object:
    """A list of floats and texts, or an array that the engine reads as it is. `place` leads any message."""
    values = without_unit(values)
    if not is_sequence(values):
        raise HullfitError(f"{place}: a column must be a sequence, but this is {_abridged(values)}.")
    if getattr(values, "ndim", 1) != 1:
        raise HullfitError(f"{place}: a column must have one dimension, but its shape is {values.shape}.")
    numpy = sys.modules.get("numpy")
    try:
        if numpy is None or isinstance(values, (list, tuple, range)):
            return _cells_of_list(values)
        if isinstance(values, numpy.ndarray):
            plain = numpy.asarray(values)
            return _cells_of_array(numpy.ma.array(plain, mask=values.mask) if hasattr(values, "mask") else plain)
        if isinstance(getattr(values, "dtype", None), numpy.dtype) or hasattr(values, "typecode"):
            return _cells_of_array(numpy.asarray(values))
        return _cells_of_list(elements_of(values))
    except HullfitError as error:
        raise HullfitError(f"{place}, {error}") from None
