"""Keywords as the texts that the command line's options take. The list of options comes from the engine."""

from __future__ import annotations

import difflib
import functools
import numbers
import os
import textwrap
import warnings
from collections.abc import Mapping, Sequence, Set
from keyword import iskeyword
from typing import Any, NamedTuple

from . import _core
from ._cells import FORMULA_HINT, elements_of, is_sequence, text_of
from ._tables import (
    check_pairing, column_of, columns_of, has_index, heading_of_bound, is_path, is_table, name_arrays
)
from .errors import HullfitError, HullfitWarning

# What people bring from SciPy and Matplotlib.
_HINTS = {
    "p0": " No starting guess is needed.",
    "sigma": ' For standard deviations, write dy=… and errors_are="sigmas".',
    "absolute_sigma": ' A sigma is absolute. For weights in a column w, write sigma_y="scatter*w".',
    "yerr": " Did you mean dy?",
    "xerr": " Did you mean dx?",
}


class Option(NamedTuple):
    name: str
    value_name: str
    help: str
    kind: _core.ValueKind
    may_be_named: bool
    is_repeatable: bool

    @property
    def keyword(self) -> str:
        return self.name.replace("-", "_") + ("_" if iskeyword(self.name) else "")


@functools.cache
def options_of(command: str) -> dict[str, Option]:
    options = [Option(*fields) for fields in _core.keywords(command)]
    return {option.keyword: option for option in options}


def help_on_keywords(command: str) -> str:
    _, _, kind = command.partition(" ")
    heading = f'Keywords of "{kind}"' if kind else "Keywords"
    entries = (
        textwrap.fill(
            f"{option.keyword}={option.value_name or 'True'}: {option.help}",
            width=100,
            initial_indent=" " * 8,
            subsequent_indent=" " * 12,
        )
        for option in options_of(command).values()
    )
    return f"\n    {heading}:\n" + "\n".join(entries) + "\n"


def _scalar_text(value: object) -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    if not (text := text_of(value)) and not isinstance(value, str):
        raise HullfitError(f"{value!r} is no value.")
    return text


def _pair_text(pair: Sequence[object]) -> str:
    if len(pair) != 2:
        raise HullfitError(f"A range has two ends, but this has {len(pair)}.")
    return ":".join(open_end if end is None else _scalar_text(end) for end, open_end in zip(pair, ("-inf", "inf")))


class Call:
    """Gathers the operands, options and tables of one command."""

    def __init__(self, command: str) -> None:
        self._command = command
        self._function = command.partition(" ")[0]
        self._needs_data = self._function not in ("propagate", "plan")
        self._operands: list[str] = []
        self._options: dict[str, list[str]] = {}
        self._tables: dict[str, list[_core.Column]] = {}
        self._paths: list[str] = []
        self._main: str | None = None
        self._paired: list[object] = []
        self._mask_lengths: list[int] = []

    def _name_of(self, data: object, name: str) -> str:
        if is_path(data):
            self._paths.append(text_of(data))
            return os.path.join(os.curdir, self._paths[-1]) if self._paths[-1] in self._tables else self._paths[-1]
        while name in self._paths:
            name += "_"
        self._tables[name] = columns_of(data, name, self._command)
        self._paired = list(data.values()) if isinstance(data, Mapping) else [data]
        check_pairing(self._paired)
        return name

    def add_data(self, data: tuple[object, ...], are_data_sets: bool = False) -> None:
        if any(map(callable, data)):
            raise HullfitError(FORMULA_HINT)
        if are_data_sets:
            tables: Any = data[0] if len(data) == 1 and isinstance(data[0], list) else data
            self._operands = [self._name_of(table, f"data {i}") for i, table in enumerate(tables, 1)]
        elif len(data) > 1 and any(map(is_table, data[:2])):
            raise HullfitError(
                "Give one table, or arrays of one dimension, or several tables with together=True. "
                "A formula goes to model=."
            )
        elif data:
            self._main = self._name_of(data[0] if len(data) == 1 else name_arrays(data, self._command), "data")
            self._operands = [self._main]
            for axis, values in zip("xy", data if len(data) > 1 else ()):
                self._take_label(axis, values)

    def _take_label(self, axis: str, values: object) -> None:
        label = getattr(values, "name", None)
        if self._command == "fit" and axis in ("x", "y") and isinstance(label, str):
            self._options[f"{axis}-label"] = [label, *self._options.get(f"{axis}-label", [])]

    def add_operand(self, formula_or_project: object) -> None:
        self._operands = [text_of(formula_or_project)]

    def add_column(self, heading: str, values: object) -> str:
        """Returns how an option refers to it."""
        if self._main is None and self._needs_data and not self._operands:
            self._main = "data"
            self._operands = [self._main]
            self._tables[self._main] = []
        if self._main is None or self._main not in self._tables:
            raise HullfitError("An array can be added only to one table that is in memory.")
        columns = self._tables[self._main]
        heading = heading_of_bound(heading, values)
        if any(taken.partition(" [")[0] == heading for taken, _ in columns):
            raise HullfitError(f'The data have a column "{heading}" already.')
        columns.append(column_of(heading, values, self._main, len(columns) + 1))
        self._paired.append(values)
        check_pairing(self._paired)
        self._take_label(heading, values)
        return heading

    def _assignments(self, option: Option, mapping: Mapping[object, object]) -> list[str]:
        texts: list[str] = []
        for key, value in mapping.items():
            name = text_of(key)
            if isinstance(value, Mapping):
                texts += [f"{name}:{text}" for text in self._assignments(option, value)]
            elif not is_sequence(value):
                texts.append(f"{name}={_scalar_text(value)}")
            elif option.kind == "column":
                heading = f"{option.keyword}_{name}".replace(".", "_")
                texts.append(f"{name}={self.add_column(heading, value)}")
            else:
                texts.append(f"{name}={_pair_text(elements_of(value))}")
        return texts

    def _rows_of(self, value: Any, items: list[object]) -> list[object]:
        """The numbers of rows, from those themselves or from a mask."""
        if not all(map(_is_boolean, items)):
            if hasattr(value, "get_loc"):
                raise HullfitError("An index has labels, and rows go by their numbers from 1. Give a mask.")
            return items
        if hasattr(value, "iloc"):
            labelled = [column for column in self._paired if has_index(column)] if self._main else []
            check_pairing([value, *(labelled or [value.reset_index(drop=True)])])
        self._mask_lengths.append(len(items))
        return [row for row, is_chosen in enumerate(items, 1) if is_chosen]

    def _keep_only(self, mask: object) -> None:
        items = elements_of(mask)
        kept = set(self._rows_of(mask, items))
        if others := [str(row) for row in range(1, len(items) + 1) if row not in kept]:
            self._options.setdefault("exclude", []).append(",".join(others))

    def _texts(self, option: Option, value: object) -> list[str]:
        if isinstance(value, Mapping):
            if "=" not in option.value_name and not option.may_be_named:
                raise HullfitError("It takes no mapping.")
            return self._assignments(option, value)
        if isinstance(value, Set):
            value = sorted(value, key=str)
        if not is_sequence(value):
            return [_text_of_single(option, value)]
        takes_column, takes_pair = option.kind == "column", option.kind == "pair"
        if takes_column and (option.may_be_named or not option.is_repeatable) and not _are_assignments(value):
            return [self.add_column(option.keyword, value)]
        items = elements_of(value)
        if takes_column and not all(isinstance(item, str) for item in items):
            arrays = items if is_sequence(items[0]) else [value]
            return [self.add_column(f"y{i}", array) for i, array in enumerate(arrays, 2)]
        if option.name in ("exclude", "include") and items:
            items = self._rows_of(value, items)
        if option.kind == "list":
            return [",".join(map(_scalar_text, items))] if items else []
        if takes_pair and _is_one_pair(option, value, items):
            return [_pair_text(items)]
        if not option.is_repeatable and not takes_column:
            raise HullfitError("It takes one value.")
        return [
            _pair_text(elements_of(item)) if takes_pair and is_sequence(item) else _scalar_text(item)
            for item in items
        ]

    def add_options(self, keywords: Mapping[str, object]) -> None:
        options = options_of(self._command)
        keywords = _with_sigma_of_y(keywords) if self._command in ("fit", "table") else keywords
        # The tables come first, so that arrays can be added to them. Then x and y keep their usual order.
        order = {"fit": 0, "readings": 0, "x": 1, "y": 2, "include": 4, "exclude": 4, "where": 4}
        for keyword in sorted(keywords, key=lambda keyword: order.get(keyword, 3)):
            option, value = options.get(keyword) or options.get(keyword + "_"), keywords[keyword]
            if option is None:
                near = "".join(f" Did you mean {name}?" for name in difflib.get_close_matches(keyword, options, 1))
                raise HullfitError(
                    f"Unknown option '{keyword}'.{_HINTS.get(keyword, near)} See help(hullfit.{self._function})."
                )
            if value is None or (not option.value_name and not value):
                continue
            if option.kind == "table":
                name = self._name_of(value, "data" if option.name == "fit" else option.name)
                self._main = self._main if option.name == "inputs" else name
                self._options[option.name] = [name]
                continue
            try:
                if option.name == "where" and _is_mask(value):
                    self._keep_only(value)
                elif texts := self._texts(option, value):
                    self._options.setdefault(option.name, []).extend(texts)
            except HullfitError as error:
                raise HullfitError(f"--{option.name}: {error}") from None

    def run(self) -> _core.Reply:
        """Is called straight from a public function, to whose caller the warnings point."""
        if self._needs_data and not self._operands:
            raise HullfitError("No data given. Pass a path, a mapping, a DataFrame, or arrays as x= and y=.")
        notes: list[str] = []
        try:
            reply = _core.run(self._command, self._operands, self._options, self._tables, notes)
            for length in self._mask_lengths:
                if length != reply.size():
                    raise HullfitError(f"The mask has {length} values, but the data have {reply.size()} rows.")
            return reply
        except UnicodeError as error:
            raise HullfitError(str(error)) from None
        finally:
            for note in notes:
                warnings.warn(note, HullfitWarning, stacklevel=3)


def _with_sigma_of_y(keywords: Mapping[str, object]) -> Mapping[str, object]:
    """A `sigma` that names no column is that of y, as in SciPy."""
    sigma = keywords.get("sigma")
    if sigma is None or isinstance(sigma, Mapping) or _are_assignments(sigma) or _are_assignments([sigma]):
        return keywords
    if keywords.get("sigma_y") is not None:
        raise HullfitError("A sigma that names no column is that of y, which sigma_y gives already.")
    return {**keywords, "sigma": None, "sigma_y": sigma}


def _is_boolean(value: object) -> bool:
    return isinstance(value, bool) or getattr(getattr(value, "dtype", None), "kind", None) == "b"


def _is_mask(value: object) -> bool:
    return is_sequence(value) and bool(items := elements_of(value)) and all(map(_is_boolean, items))


def _text_of_single(option: Option, value: object) -> str:
    if option.name == "coverage" and isinstance(value, numbers.Real) and float(value) >= 50:
        raise HullfitError(f'{value} would multiply every bound. For a confidence write "95%", and else "{value}".')
    return "auto" if value is True and "auto" in option.value_name else _scalar_text(value)


def _are_assignments(value: object) -> bool:
    return isinstance(value, (list, tuple)) and bool(value) and all(isinstance(v, str) and "=" in v for v in value)


def _is_one_pair(option: Option, value: object, items: list[object]) -> bool:
    """Where the option can be repeated, only a tuple of two plain values is one."""
    are_plain = not any(is_sequence(item) or (isinstance(item, str) and _has_range_mark(item)) for item in items)
    return not option.is_repeatable or (isinstance(value, tuple) and len(items) == 2 and are_plain)


def _has_range_mark(text: str) -> bool:
    return any(mark in text for mark in (":", "=", "+-", "±"))
