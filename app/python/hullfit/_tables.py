"""Mappings, data frames and arrays as named columns."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from . import _core
from ._cells import cells_of, is_sequence
from ._quantities import unit_of
from .errors import HullfitError

if TYPE_CHECKING:
    from ._core import Column

_MOST_UNNAMED_COLUMNS = 4
SENSOR_COLUMNS = ["x", "y", "signal", "dsignal"]
_COLUMNS_BY_POSITION = {"stats": ["y", "dy"], "plan limit": ["y", "dy"], "locate": SENSOR_COLUMNS}


def is_path(data: object) -> bool:
    return isinstance(data, (str, bytes, os.PathLike))


def is_table(data: object) -> bool:
    """Whether it has several columns of its own, unlike a single array."""
    return (
        is_path(data)
        or isinstance(data, Mapping)
        or hasattr(data, "columns")
        or getattr(data, "ndim", 1) == 2
        or getattr(getattr(data, "dtype", None), "names", None) is not None
    )


def has_index(data: object) -> bool:
    """Whether it labels its rows as pandas does. Asking a table of astropy for `iloc` would raise."""
    return not hasattr(data, "colnames") and hasattr(data, "iloc")


def _heading(label: object) -> str:
    return " ".join(map(str, label)).strip() if isinstance(label, tuple) else str(label)


def _columns_of_frame(frame: Any) -> list[tuple[str, object]]:
    if not has_index(frame):
        return [(str(label), frame[label]) for label in getattr(frame, "column_names", frame.columns)]
    # The labels 0, 1, 2 are what pandas gives to columns that have no names.
    is_unnamed = list(frame.columns) == list(range(len(frame.columns)))
    columns: list[tuple[str, object]] = [
        ("" if is_unnamed else _heading(label), series) for label, series in frame.items()
    ]
    return _named_index(frame) + columns


def _named_index(data: Any) -> list[tuple[str, object]]:
    index = data.index
    return [(str(name), index.get_level_values(i)) for i, name in enumerate(index.names) if name is not None]


def _columns_of_rows(rows: Any, name: str) -> list[tuple[str, object]]:
    for number, row in enumerate(rows if isinstance(rows, list) else [], 1):
        if not is_sequence(row) or len(row) != len(rows[0]):
            raise HullfitError(f"{name}, row {number}: it does not have as many values as the first.")
    width = len(rows[0]) if len(rows) > 0 else 0
    if width > max(len(rows), _MOST_UNNAMED_COLUMNS):
        raise HullfitError(
            f"{name} has {len(rows)} rows of {width} columns. If those rows are x and y, pass them as x= and y=."
        )
    return [("", [row[i] for row in rows] if isinstance(rows, list) else rows[:, i]) for i in range(width)]


def _columns_of_records(records: Sequence[Any], name: str) -> list[tuple[str, object]]:
    if not all(isinstance(record, Mapping) for record in records):
        raise HullfitError(f"{name}: some rows are mappings, and others are not.")
    labels = dict.fromkeys(label for record in records for label in record)
    return [(_heading(label), [record.get(label) for record in records]) for label in labels]


def _named_columns(data: Any, name: str, command: str) -> list[tuple[str, object]]:
    if isinstance(data, Mapping):
        lengths = [len(values) for values in data.values() if is_sequence(values) and hasattr(values, "__len__")]
        # As in a DataFrame, a single value stands for every row.
        return [
            (_heading(label), values if is_sequence(values) or not lengths else [values] * lengths[0])
            for label, values in data.items()
        ]
    if hasattr(data, "columns"):
        return _columns_of_frame(data)
    if (fields := getattr(getattr(data, "dtype", None), "names", None)) is not None:
        return [(field, data[field]) for field in fields]
    if not is_sequence(data) or hasattr(data, "read"):
        raise HullfitError(f"{name}: a {type(data).__name__} is no path, array, mapping or DataFrame.")
    if getattr(data, "ndim", 1) == 2:
        return _columns_of_rows(data, name)
    if has_index(data):
        return _named_index(data) + [("y" if data.name is None else _heading(data.name), data)]
    items = data if hasattr(data, "ndim") else list(data)
    if isinstance(items, list) and items and isinstance(items[0], Mapping):
        return _columns_of_records(items, name)
    if not isinstance(items, list) or not items or not is_sequence(items[0]):
        return [("y", items)]
    items = [item if hasattr(item, "__len__") or not is_sequence(item) else list(item) for item in items]
    if len(items) <= _MOST_UNNAMED_COLUMNS < len(items[0]):
        return _named_columns(name_arrays(items, command), name, command)
    if len(items) <= _MOST_UNNAMED_COLUMNS and (isinstance(data, tuple) or hasattr(items[0], "ndim")):
        raise HullfitError(f"{name}: it is unclear whether these are rows or columns. Pass them as x= and y=.")
    return _columns_of_rows(items, name)


def name_arrays(arrays: Sequence[object], command: str) -> dict[str, object]:
    """For arrays that are given by position."""
    names = _COLUMNS_BY_POSITION.get(command, ["x", "y", "dy"])
    if len(arrays) > len(names):
        hint = "" if command == "locate" else " Name the others, as in dx=."
        raise HullfitError(f"Only {', '.join(names)} can be given by position.{hint}")
    names = ["y"] if len(arrays) == 1 else names
    return {heading_of_bound(name, values): values for name, values in zip(names, arrays)}


def heading_of_bound(heading: str, values: object) -> str:
    """A Series that is named as a standard deviation stays one."""
    name = getattr(values, "name", None)
    is_bound = heading.startswith(("dx", "dy", "error_"))
    if not is_bound or not isinstance(name, str) or not _core.names_deviation(name):
        return heading
    return "sigma_" + (heading[1:] if heading.startswith("d") else heading.removeprefix("error_"))


def check_pairing(columns: Iterable[Any]) -> None:
    """Rows are paired by position, where pandas would have paired them by their labels."""
    indexes = [column.index for column in columns if has_index(column)]
    if not all(index.equals(indexes[0]) for index in indexes[1:]):
        raise HullfitError(
            "The Series have different indexes, or the same in different orders. Put them in one DataFrame, or "
            "pair them by position with .to_numpy()."
        )


def column_of(heading: str, values: object, name: str, number: int) -> Column:
    """A quantity's unit goes into the heading, by which a bound is converted to the unit of its readings."""
    label = f'"{heading}"' if heading else number
    unit = unit_of(values)
    if unit is not None and not heading:
        raise HullfitError(f"{name}: columns with a unit need names. Pass them as x=, y= and dy=.")
    # A pure number has a unit too, beside which a bound in percent or mm/m must not be taken at its face value.
    heading = heading if unit is None else f"{heading} [{unit.replace(' ', '') or 1}]"
    return heading, cells_of(values, f"{name}, column {label}")


def columns_of(data: object, name: str, command: str) -> list[Column]:
    """`name` is what messages call the table."""
    return [
        column_of(heading, values, name, number)
        for number, (heading, values) in enumerate(_named_columns(data, name, command), 1)
    ]
