"""A fit on Matplotlib's axes."""

from __future__ import annotations

import math
import textwrap
import time
from typing import TYPE_CHECKING

try:
    import numpy
    from matplotlib.axes import Axes
    from matplotlib.colors import to_rgba
except ImportError as error:
    raise ImportError(
        "plot() needs Matplotlib. Install it, or open the project of save() in the window."
    ) from error

if TYPE_CHECKING:
    from collections.abc import Callable

    from numpy.typing import NDArray

    from .fit_result import FitResult
    from .results import Reply

    Doubles = NDArray[numpy.float64]

_COLOURS = ("#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c564b")
_MOST_CORRIDORS = 12
_MOST_BARS = 2000
_FIRST_KNOTS = 100
_POINTS_OF_CURVE = 1500
_MOST_KNOTS = 4000
_SECONDS_TO_REFINE = 4
# By `RowStatus`: the label, the colour and the marker of the rows that are not simply in use.
_MARKED = {
    (2,): ("Possible outlier", "#e69f00", "D"),
    (3,): ("Outlier", "#d55e00", "s"),
    (4, 5): ("Left out", "0.55", "x"),
}


def _literal(text: str) -> str:
    return text.replace("$", r"\$")


def _draw_rows(ax: Axes, rows: Doubles, label: str | None, colour: str, marker: str) -> None:
    if len(rows) > _MOST_BARS:
        ax.plot(rows[:, 0], rows[:, 3], ".", color=colour, markersize=1.5, alpha=0.4, label=label, rasterized=True)
    elif len(rows) > 0:
        widths = [numpy.abs(rows[:, at + 1 : at + 3].T - rows[:, at]) for at in (0, 3)]
        across, up = (numpy.where(numpy.isfinite(width), width, 0) for width in widths)
        # A σ reaches beyond the limits.
        across, up = across + rows[:, 8], up + rows[:, 9]
        ax.errorbar(
            rows[:, 0],
            rows[:, 3],
            up if up.any() else None,
            across if across.any() else None,
            marker,
            color=colour,
            markersize=3 if len(rows) < 150 else 2,
            elinewidth=0.8 if len(rows) < 150 else 0.3,
            label=label,
        )
        # An arrow shows where a one-sided reading goes on.
        for column, arrow in ((1, "<"), (2, ">"), (4, "v"), (5, "^")):
            if (is_open := numpy.isinf(rows[:, column])).any():
                ax.plot(rows[is_open, 0], rows[is_open, 3], arrow, color=colour)


def _outline(ends_at: Callable[[Doubles], Doubles], rows: Doubles, is_log: bool, seconds: float) -> Doubles:
    """Rows of x, the least and the greatest y, close enough together to be joined by straight lines."""
    xs = rows[:, :3][numpy.isfinite(rows[:, :3]) & ((rows[:, :3] > 0) | (not is_log))]
    if xs.size == 0:
        return numpy.empty((0, 3))
    span = (xs.min(), xs.max(), _FIRST_KNOTS)
    # The rows crowd where the curve has its features.
    measured = numpy.unique(rows[:, 0][rows[:, 0] >= xs.min()])
    knots = numpy.union1d(
        numpy.geomspace(*span) if is_log else numpy.linspace(*span), measured[:: measured.size // 300 + 1]
    )
    deadline = time.monotonic() + seconds
    points = numpy.column_stack([knots, ends_at(knots)])
    tolerance = 0.002 * numpy.ptp(rows[:, 3])
    left, right = points[:-1], points[1:]
    # Off the middle, so that a wave cannot keep step with the knots.
    share = 0.45
    while tolerance > 0 and 0 < len(left) <= _MOST_KNOTS - len(points) and time.monotonic() < deadline:
        joined = left + share * (right - left)
        found = numpy.column_stack([joined[:, 0], ends_at(joined[:, 0])])
        bends = (numpy.abs(found - joined) > tolerance).any(axis=1) & (
            right[:, 0] - left[:, 0] > 1e-6 * numpy.ptp(xs)
        )
        points = numpy.concatenate([points, found])
        left, right = numpy.concatenate([left[bends], found[bends]]), numpy.concatenate(
            [found[bends], right[bends]]
        )
    return points[numpy.argsort(points[:, 0])]


def _around_curve(
    ends_at: Callable[[Doubles], Doubles], curve: Callable[[Doubles], Doubles], rows: Doubles, is_log: bool
) -> Doubles:
    """Rows of x, the ends of the band, and the best curve. Between knots, the ends keep their distance from it."""
    measured = numpy.unique(rows[:, 0][(rows[:, 0] > 0) | (not is_log)])
    if measured.size == 0:
        return numpy.empty((0, 4))

    def spaced(count: int) -> Doubles:
        span = (measured[0], measured[-1], count)
        return numpy.asarray(numpy.geomspace(*span) if is_log else numpy.linspace(*span))

    step = math.ceil(measured.size / (_FIRST_KNOTS / 3))
    knots = numpy.union1d(spaced(_FIRST_KNOTS // 2), measured[::step])
    xs = numpy.union1d(spaced(_POINTS_OF_CURVE), knots)
    ys = curve(xs)
    distances = ends_at(knots) - curve(knots)[:, None]
    return numpy.column_stack([xs, *(ys + numpy.interp(xs, knots, side) for side in distances.T), ys])


def draw(result: FitResult, reply: Reply, ax: Axes | None, colour: str | None, label: str | None) -> Axes:
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure().add_subplot()
    packed, x_label, y_label, title, is_log_x, is_log_y = reply.picture()
    is_local = reply.leads_locally()
    rows = numpy.frombuffer(packed).reshape(-1, 10)
    fields, groups = result.to_dict(), result.groups
    solutions = (result.local if is_local else None) or result
    has_best = "mixed" in fields and bool(result.values)
    prefix = f"{label}: " if label else ""
    are_few = len(groups) <= _MOST_CORRIDORS
    has_corridors = are_few and len(fields.get("variables", ["x"])) <= 1 + len(fields.get("at", {}))
    conditions = [result.answer.in_words]
    bands, curves = [], []
    for place, group in enumerate(groups or [""]):
        own, ink = rows[rows[:, 7] == place], colour or _COLOURS[place % len(_COLOURS)]
        # Matplotlib hides a label that begins with an underscore.
        entry = " " * group.startswith("_") + _literal(group) if are_few and len(groups) > 1 else None
        _draw_rows(ax, own[own[:, 6] <= 1], entry, ink if groups or colour else "0.15", "o")

        def ends_at(xs: Doubles) -> Doubles:
            ends, _, in_words = reply.corridor([repr(x) for x in xs.tolist()], is_local, place, True)
            conditions.append(in_words)
            return numpy.frombuffer(ends).reshape(-1, 2)

        def curve(xs: Doubles) -> Doubles:
            return numpy.asarray(result.curve(xs, group or None))

        fitted = own[(own[:, 6] <= 3) & has_corridors]
        with numpy.errstate(invalid="ignore"):
            if has_best:
                band = _around_curve(ends_at, curve, fitted, is_log_x)
            else:
                band = _outline(ends_at, fitted, is_log_x, _SECONDS_TO_REFINE / max(len(groups), 1))
        if has_best and len(band) > 0:
            curves += ax.plot(band[:, 0], band[:, 3], color=ink, linewidth=1.4, zorder=3)
        if numpy.isfinite(band[:, 1:3]).any():
            look = {"facecolor": to_rgba(ink, 0.25), "edgecolor": ink, "linewidth": 0 if has_best else 0.8}
            bands.append(ax.fill_between(*band[:, :3].T, **look))
    if curves:
        curves[0].set_label(f"{prefix}Best fit")
    if bands:
        # A corridor may have one condition more than the ranges: that it is unproved.
        name = ["Band" if has_best else "All fits", max(conditions, key=len)]
        text = ", ".join(filter(None, name))
        bands[0].set_label(prefix + (text.replace("confidence, ", "confidence,\n") if has_best else text))
    for statuses, marks in _MARKED.items():
        _draw_rows(ax, rows[numpy.isin(rows[:, 6], statuses)], *marks)
    ax.set(xlabel=_literal(x_label), ylabel=_literal(y_label))
    if title or not bands or reply.is_in_doubt():
        ax.set_title(_literal(title or textwrap.fill(solutions.headline, 60)), wrap=True, fontsize="medium")
    if is_log_x:
        ax.set_xscale("log")
    if is_log_y:
        ax.set_yscale("log")
    if ax.get_legend_handles_labels()[0]:
        ax.legend(fontsize="small")
    return ax
