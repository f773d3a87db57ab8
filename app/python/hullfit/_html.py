"""Results as HTML for Jupyter, in which users' text stays text."""

from __future__ import annotations

import html
from collections.abc import Sequence

Section = tuple[str, list[tuple[str, str]], str, bool]

_LEFT = ' style="text-align:left"'


def _escaped(text: str) -> str:
    # MathJax seeks its marks within one run of text, and not every front end heeds the classes below.
    return html.escape(text).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def _framed(lead: Sequence[str], body: str) -> str:
    lines = [f"<b>{_escaped(lead[0])}</b>", *(_escaped(line) for line in lead[1:] if line)]
    return f'<div class="tex2jax_ignore mathjax_ignore"><p>{"<br>".join(lines)}</p>{body}</div>'


def _row(cells: Sequence[str], tag: str = "td", span: str = "") -> str:
    return "<tr>" + "".join(f"<{tag}{span}{_LEFT}>{_escaped(cell)}</{tag}>" for cell in cells) + "</tr>"


def _table(sections: Sequence[Section]) -> str:
    rows: list[str] = []
    for title, findings, remark, _ in sections:
        rows += [_row([title], "th", ' colspan="2"'), *(_row(finding) for finding in findings)]
        rows += [_row([remark], span=' colspan="2"')] if remark else []
    return f"<table>{''.join(rows)}</table>"


def of_findings(lead: Sequence[str], sections: Sequence[Section]) -> str:
    """The answer first, and the details folded away."""
    details = [section for section in sections if section[3]]
    folded = f"<details><summary>Details</summary>{_table(details)}</details>" if details else ""
    return _framed(lead, _table([section for section in sections if not section[3]]) + folded)


def of_grid(lead: Sequence[str], headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return _framed(lead, f"<table>{_row(headings, 'th')}{''.join(_row(row) for row in rows)}</table>")
