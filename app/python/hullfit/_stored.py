"""The engine's reply in a form that can be pickled."""

from __future__ import annotations

import json
from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import _core

if TYPE_CHECKING:
    from array import array


class StoredReply:
    """Has all that a reply says. The sets' searches cannot be stored, so a corridor or a plot solves once more."""

    def __init__(self, reply: _core.Reply, has_project: bool, is_fit: bool) -> None:
        self._json = reply.json()
        self._text = reply.text()
        self._findings = reply.findings()
        self._project = reply.project() if has_project else b""
        if is_fit:
            has_local = "local" in self._fields()
            self._seconds = reply.seconds()
            self._leads_locally = reply.leads_locally()
            self._is_in_doubt = reply.is_in_doubt()
            self._words = [reply.words(False), reply.words(has_local)]

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if not isinstance(value, _core.Reply)}

    def _fields(self) -> Any:
        return json.loads(self._json.decode(errors="replace"))

    @cached_property
    def _opened(self) -> _core.Reply:
        return _core.reopen(self._project, self._fields().get("file", ""), False)

    @cached_property
    def _solved(self) -> _core.Reply:
        return _core.reopen(self._project, self._fields().get("file", ""), True)

    @cached_property
    def _with_curve(self) -> _core.Reply:
        # Floats cannot hold the coefficients of a polynomial far from zero, and it is solved in a moment.
        fields = self._fields()
        return self._solved if fields.get("solver") == "exact" and "mixed" in fields else self._opened

    def json(self) -> bytes:
        return self._json

    def text(self) -> str:
        return self._text

    def findings(self) -> tuple[list[str], list[tuple[str, list[tuple[str, str]], str, bool]]]:
        return self._findings

    def seconds(self) -> float:
        return self._seconds

    def leads_locally(self) -> bool:
        return self._leads_locally

    def is_in_doubt(self) -> bool:
        return self._is_in_doubt

    def words(self, is_local: bool, /) -> _core.Words:
        return self._words[is_local]

    def curve(self, parameters: array[float], variables: list[array[float]], data_set: int, /) -> bytes:
        return self._with_curve.curve(parameters, variables, data_set)

    def residuals(self, parameters: array[float], /) -> bytes:
        return self._with_curve.residuals(parameters)

    def save(self, path: str, /) -> None:
        self._opened.save(path)

    def corridor(self, xs: list[str], is_local: bool, data_set: int, is_for_plot: bool, /) -> _core.Ends:
        return self._solved.corridor(xs, is_local, data_set, is_for_plot)

    def picture(self) -> tuple[bytes, str, str, str, bool, bool]:
        return self._solved.picture()
