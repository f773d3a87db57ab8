"""What all results share, and those of `table`, `propagate` and `stats`."""

from __future__ import annotations

import json
import os
from functools import cached_property
from typing import Any, Literal, NamedTuple, Union

from . import _core, _html
from ._stored import StoredReply
from .ranges import Range, range_of, range_or_none

Fields = dict[str, Any]
Reply = Union[_core.Reply, StoredReply]


class Result:
    """Prints as the command line's text, and shows as a table in Jupyter. It can be pickled."""

    _has_project = False
    _is_fit = False

    def __init__(self, reply: Reply) -> None:
        self._reply = reply

    def __reduce__(self) -> tuple[Any, ...]:
        reply = self._reply
        stored = reply if isinstance(reply, StoredReply) else StoredReply(reply, self._has_project, self._is_fit)
        return type(self), (stored,)

    # A reply never changes, so copies can share it.
    def __copy__(self) -> Result:
        return type(self)(self._reply)

    def __deepcopy__(self, memo: object) -> Result:
        return self.__copy__()

    @cached_property
    def _fields(self) -> Fields:
        return self.to_dict()

    def to_dict(self) -> dict[str, Any]:
        """A new copy of what the command prints with `--format json`."""
        fields: Fields = json.loads(self._reply.json().decode(errors="replace"))
        return fields

    def __repr__(self) -> str:
        return self._reply.text().rstrip()

    def _repr_html_(self) -> str:
        return _html.of_findings(*self._reply.findings())


class SavableResult(Result):
    _has_project = True

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the data and all settings as a `.hullfit` project, which the window opens."""
        self._reply.save(os.fsdecode(path))


class Column(NamedTuple):
    """One column as it was read. Dates and times count as seconds."""

    name: str
    unit: str
    kind: Literal["number", "date", "time", "text", "empty"]
    numbers: int
    missing: int
    text: int
    min: float | None
    max: float | None


class TableResult(Result):
    """How data are read."""

    @property
    def rows(self) -> int:
        """The number of rows of data."""
        return int(self._fields["rows"])

    @property
    def columns(self) -> list[Column]:
        """Every column, in order."""
        return [Column(*(column[field] for field in Column._fields)) for column in self._fields["columns"]]

    @property
    def roles(self) -> dict[str, Any]:
        """The columns that `fit` would use, by keyword."""
        return dict(self.to_dict()["roles"])

    def _repr_html_(self) -> str:
        lines = repr(self).splitlines()
        cells = [["" if value is None else str(value) for value in column] for column in self.columns]
        return _html.of_grid([lines[0], lines[-1]], Column._fields, cells)


class PropagateResult(SavableResult):
    """The uncertainty budget of a formula."""

    @property
    def value(self) -> float | None:
        """The formula at the inputs' values, if it is defined there."""
        value: float | None = self._fields["value"]
        return value

    @property
    def range(self) -> Range | None:
        """Holds every value that the formula can take, under the `conditions`. `None` if it is defined nowhere."""
        return range_or_none(self._fields["range"])

    @property
    def conditions(self) -> list[str]:
        """What `range` rests on, named as in a fit's `answer`. It is guaranteed only if there are none."""
        return list(self._fields["conditions"])

    @property
    def inner(self) -> Range | None:
        """Lies inside `range`, and its ends are surely reached."""
        return range_or_none(self._fields["inner"])

    @property
    def mean(self) -> Range | None:
        """Holds the mean of the result."""
        return range_or_none(self._fields["mean"])

    @property
    def sigma(self) -> float | None:
        """The standard deviation to first order, if some input has one or comes from a fit to noise."""
        value: float | None = (self._fields.get("sigma") or {}).get("value")
        return value

    @property
    def swings(self) -> dict[str, Range | None]:
        """An estimate of how far the result moves while each input alone crosses its range."""
        return {name: range_or_none(ends) for name, ends in self._fields["swings"].items()}

    @property
    def levels(self) -> dict[float, Range | None]:
        """The narrower range at each confidence given with `level`."""
        return {level["level"]: range_or_none(level["range"]) for level in self._fields["levels"]}

    @property
    def converged(self) -> bool:
        """If not, the ranges still hold, but may be wider than they need be."""
        return bool(self._fields["converged"])

    @property
    def may_be_undefined(self) -> bool:
        """The formula may have no value for some inputs."""
        return bool(self._fields["may_be_undefined"])


class StatsResult(SavableResult):
    """What repeated readings say of one quantity."""

    @property
    def rows(self) -> int:
        """The number of readings."""
        return int(self._fields["rows"])

    @property
    def intersection(self) -> Range | None:
        """The values that agree with every reading. `None` if they contradict each other."""
        return range_or_none(self._fields["intersection"])

    @property
    def mean(self) -> Range:
        """Holds the mean of the true values."""
        return range_of(self._fields["mean"])

    @property
    def median(self) -> Range:
        """Holds their median."""
        return range_of(self._fields["median"])

    @property
    def variance(self) -> Range | None:
        """Holds their variance, if they have one."""
        return range_or_none(self._fields["variance"])

    @property
    def mode(self) -> list[Range]:
        """The values that agree with the most readings."""
        return [range_of(ends) for ends in self._fields["mode"]["ranges"]]
