"""Doubles on their way to the engine and back, with or without NumPy."""

from __future__ import annotations

import array
import math
from typing import Any

from . import _core
from ._cells import elements_of, is_sequence, text_of
from .errors import HullfitError
from .ranges import Range


def as_array(values: array.array[float]) -> Any:
    try:
        import numpy
    except ImportError:
        return values
    return numpy.array(values)


def as_matrix(rows: list[list[float]]) -> Any:
    try:
        import numpy
    except ImportError:
        return rows
    return numpy.array(rows)


def texts_of_x(x: object) -> list[str]:
    """A missing value is empty."""
    if getattr(x, "ndim", 0) > 1 or isinstance(x, Range):
        raise HullfitError("x must be a number, or a sequence of numbers.")
    return [text_of(value) for value in (elements_of(x) if is_sequence(x) else [x])]


def doubles_of_x(x: Any) -> array.array[float]:
    """A missing value is NaN. A plain array of any shape is flattened."""
    if type(x).__name__ == "ndarray" and x.dtype.kind in "fiu":
        return array.array("d", x.astype(float).tobytes())
    texts = texts_of_x(x)
    found = iter(array.array("d", _core.read_x([*filter(None, texts)])))
    return array.array("d", (next(found) if text else math.nan for text in texts))
