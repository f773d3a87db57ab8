"""A fit on Matplotlib's axes."""

from __future__ import annotations

from typing import TYPE_CHECKING

try:
    import numpy
    from matplotlib.axes import Axes
except ImportError as error:
    raise ImportError(
        "plot() needs Matplotlib. Install it, or open the project of save() in the window."
    ) from error

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from . import _core
    from .fit_result import FitResult, Solutions

_COLOURS = ("#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c564b")
_MOST_CORRIDORS = 12
_MOST_BARS = 2000
_KNOTS = 150
# By `RowStatus`: the label, the colour and the marker of the rows that are not simply in use.
_MARKED = {
    (2,): ("Possible outlier", "#e69f00", "D"),
    (3,): ("Outlier", "#d55e00", "s"),
    (4, 5): ("Left out", "0.55", "x"),
}


def _literal(text: str) -> str:
    return text.replace("$", r"\$")


def _draw_rows(ax: Axes, rows: NDArray[numpy.float64], label: str | None, colour: str, marker: str) -> None:
    if len(rows) > _MOST_BARS:
        ax.plot(rows[:, 0], rows[:, 3], ".", color=colour, markersize=1.5, alpha=0.4, label=label, rasterized=True)
    elif len(rows) > 0:
        widths = [numpy.abs(rows[:, at + 1 : at + 3].T - rows[:, at]) for at in (0, 3)]
        across, up = (numpy.where(numpy.isfinite(width), width, 0) for width in widths)
        ax.errorbar(
            rows[:, 0],
            rows[:, 3],
            up,
            across if across.any() else None,
            marker,
            color=colour,
            markersize=3,
            elinewidth=0.8,
            label=label,
        )
        # An arrow shows where a one-sided reading goes on.
        for column, arrow in ((1, "<"), (2, ">"), (4, "v"), (5, "^")):
            if (is_open := numpy.isinf(rows[:, column])).any():
                ax.plot(rows[is_open, 0], rows[is_open, 3], arrow, color=colour)


def _name_of_corridor(solutions: Solutions, confidence: float | None) -> str:
    name = "All fits"
    if solutions.basis == "crude" and solutions.outliers is not None:
        name += f" that miss at most {solutions.outliers.allowed}"
    if confidence is not None:
        name += f", at {100 * confidence:g}% confidence"
    return name + (", within assumed limits" if solutions.assumed_limits else "")


def draw(result: FitResult, answer: _core.Answer, ax: Axes | None) -> Axes:
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure().add_subplot()
    packed, x_label, y_label, title, is_log_x, is_log_y, is_local = answer.picture()
    rows = numpy.frombuffer(packed).reshape(-1, 8)
    fields = result.to_dict()
    solutions = (result.local if is_local else None) or result
    name = _name_of_corridor(solutions, fields.get("mixed", fields.get("coverage", {})).get("confidence"))
    groups = result.groups
    is_labelled = 1 < len(groups) <= _MOST_CORRIDORS
    has_corridors = len(groups) <= _MOST_CORRIDORS and len(fields.get("variables", ["x"])) <= 1 + len(
        fields.get("at", {})
    )
    for place in range(max(len(groups), 1)):
        colour = _COLOURS[place % len(_COLOURS)]
        own = rows[rows[:, 7] == place]
        # Matplotlib hides a label that begins with an underscore.
        label = " " * groups[place].startswith("_") + _literal(groups[place]) if is_labelled else None
        _draw_rows(ax, own[own[:, 6] <= 1], label, colour if groups else "0.15", "o")
        xs = own[own[:, 6] <= 3, :3]
        xs = xs[numpy.isfinite(xs) & ((xs > 0) | (not is_log_x))]
        if has_corridors and xs.size > 0:
            span = (xs.min(), xs.max(), _KNOTS)
            knots = numpy.geomspace(*span) if is_log_x else numpy.linspace(*span)
            ends = numpy.frombuffer(answer.corridor([repr(x) for x in knots.tolist()], is_local, place, True))
            if numpy.isfinite(ends).any():
                ax.fill_between(
                    knots,
                    ends[::2],
                    ends[1::2],
                    facecolor=colour + "40",
                    edgecolor=colour,
                    linewidth=0.8,
                    label=name if place == 0 else None,
                )
    for statuses, look in _MARKED.items():
        _draw_rows(ax, rows[numpy.isin(rows[:, 6], statuses)], *look)
    ax.set(xlabel=_literal(x_label), ylabel=_literal(y_label), title=_literal(title) or ax.get_title())
    if is_log_x:
        ax.set_xscale("log")
    if is_log_y:
        ax.set_yscale("log")
    if ax.get_legend_handles_labels()[0]:
        ax.legend()
    return ax
