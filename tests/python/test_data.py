"""What Python's values are read as."""

import array
import datetime
import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import hullfit

X, Y = [1, 2, 3], [0.1, 0.2, 0.3]


def slope_through(x, y):
    """With no errors, only the very decimals lie on one line."""
    result = hullfit.fit(x=x, y=y, dy=0)
    assert result.verdict == "consistent"
    return result.hull["a"]


@pytest.mark.parametrize(
    "y",
    [
        Y,
        iter(Y),
        np.array(Y),
        np.array(Y, ">f8"),
        np.array(Y[::-1])[::-1],
        np.array(Y, np.float32),
        np.array(Y, np.float16),
        list(np.array(Y, np.float32)),
        array.array("f", Y),
        pd.Series(Y, dtype="float32"),
        pd.Series(Y, dtype="Float32"),
        pd.Series(np.array(Y, np.float32)).astype(object).map(lambda value: f"{value:.1f}"),
        pd.Series(Y, dtype="category"),
        np.array(["0.1", "0.2", "0.3"]),
        [Decimal("0.10"), " 0.2 ", 0.3],
        ["0,1", "0,2", "0,3"],
    ],
    ids=lambda y: f"{type(y).__name__} of {getattr(y, 'dtype', 'objects')}",
)
def test_a_number_is_its_shortest_decimal(y):
    assert slope_through(X, y) == (0.09999999999999999, 0.1)


@pytest.mark.parametrize("number", [np.float64(1.234), np.float32(1.234), Decimal("1.234")])
def test_no_decimal_mark_reaches_a_number(number, quietly):
    assert hullfit.table(["1,5", number, "2,5"], decimal="comma").columns[0].min == 1.234


def test_readings_of_one_quantity_come_with_their_bounds():
    assert hullfit.stats([1, 2], [1, 0.5]).intersection == (1.5, 2)
    assert hullfit.stats([hullfit.Range(0, 2), hullfit.Range(1.5, 2.5)]).intersection == (1.5, 2)


def test_long_numbers_are_exact():
    for x in (
        [2**63 - i for i in X],
        np.array([2**63 - i for i in X]),
        np.array([2**64 - i for i in X], np.uint64),
    ):
        assert -0.1 in slope_through(x, Y)
    assert hullfit.fit(X, [0.1, 0.2, Decimal("0.3" + "0" * 30 + "1")], dy=0).verdict == "inconsistent"
    assert hullfit.fit(X, [0.1, 0.2, 0.1 + 0.2], dy=0).verdict == "inconsistent"
    assert 5e-324 in slope_through(X, np.array([5e-324, 1e-323, 1.5e-323]))


def test_a_long_array_is_as_exact_as_a_short_one():
    x = np.arange(60_000.0)
    assert slope_through(x, x / 10) == (0.09999999999999999, 0.1)
    y = x / 10
    y[40_000], y[7] = np.nextafter(y[40_000], 0), np.nan
    assert hullfit.fit(x, y, dy=0, outliers=False).verdict == "inconsistent"
    result = hullfit.fit(x, y, dy=0, exclude=40_001)
    assert (result.verdict, result.skipped) == ("consistent", [8])


def test_a_long_array_gives_the_bounds_of_its_text(tmp_path):
    random = np.random.default_rng(18)
    x = random.uniform(-5, 5, 50_000)
    frame = pd.DataFrame(
        {"x": x, "y": 2 * x + random.uniform(-0.1, 0.1, x.size), "dy": random.uniform(0.1, 0.11, x.size)}
    )
    frame.to_csv(tmp_path / "long.csv", index=False)
    result = hullfit.fit(frame)
    frame.y *= 2
    result.save(tmp_path / "long.hullfit")
    assert result.hull == hullfit.fit(tmp_path / "long.csv").hull == hullfit.fit(tmp_path / "long.hullfit").hull


@pytest.mark.parametrize(
    "y",
    [
        [1, math.nan, 3],
        [1, None, 3],
        [1, Decimal("NaN"), 3],
        np.array([1, np.nan, 3], np.float32),
        np.ma.array([1.0, 99, 3], mask=[0, 1, 0]),
        np.ma.array([1, 99, 3], mask=[0, 1, 0]),
        pd.array([1, None, 3], "Int64"),
        pd.Series([1, None, 3], dtype="Float64"),
    ],
)
def test_a_missing_value_skips_its_row(y):
    result = hullfit.fit(X, y, dy=0)
    assert (result.rows, result.skipped, result.hull["a"]) == (2, [2], (1, 1))


@pytest.mark.parametrize(
    "x",
    [
        pd.date_range("2024-03-01", periods=3, freq="100s"),
        pd.Series(pd.date_range("2024-03-31 01:58", periods=3, freq="100s", tz="Europe/Berlin")),
        [datetime.datetime(2024, 3, 1) + datetime.timedelta(seconds=100 * i) for i in X],
        [datetime.timedelta(seconds=100 * i) for i in X],
        pd.to_timedelta([100, 200, 300], "s"),
    ],
)
def test_times_are_seconds(x):
    assert 0.001 in slope_through(x, Y)


def test_every_shape_of_data_gives_the_same_fit(quietly):
    dy = [0.01] * 3
    frame = pd.DataFrame({"x": X, "y": Y, "dy": dy})
    results = [
        hullfit.fit(X, Y, dy),
        hullfit.fit(X, Y, 0.01),
        hullfit.fit([X + X, np.array(Y + Y)], dy=dy + dy),
        hullfit.fit(X + [4], Y + [9], dy=0.01, exclude=np.arange(4) > 2),
        hullfit.fit(dy=dy, y=Y, x=X),
        hullfit.fit(X, Y, dy_minus=dy, dy_plus=0.01),
        hullfit.fit({"x": X, "y": Y, "dy": 0.01}),
        hullfit.fit({"x": X, "y": [f"{y}±0.01" for y in Y]}),
        hullfit.fit({"U": Y, "t": X}, x="t", y="U", error={"U": dy}),
        hullfit.fit(frame),
        hullfit.fit(frame.set_index("x")),
        hullfit.fit(frame.set_index("x").y, dy=0.01),
        hullfit.fit(frame.to_numpy()),
        hullfit.fit(frame.to_numpy().tolist()),
        hullfit.fit(frame.to_records(index=False)),
        hullfit.fit(frame.to_dict("records")),
    ]
    assert 0.1 in results[0].hull["a"]
    assert [result.hull for result in results] == [results[0].hull] * len(results)


def test_data_sets_come_from_labels_or_tables():
    one, other = {"x": X, "y": [1, 2, 3]}, {"x": X, "y": [11, 12, 13]}
    apart = hullfit.fit(one, other, together=True, dy=0, each=["b"])
    labelled = hullfit.fit(X + X, one["y"] + other["y"], group=["p"] * 3 + ["q"] * 3, dy=0, each="b")
    assert (apart.groups, labelled.groups) == (["data 1", "data 2"], ["p", "q"])
    assert 10 in labelled.hull["b[q]"] and 0 not in labelled.hull["b[q]"]
    lo, hi = labelled.corridor(5, "q")
    assert 14.99 < lo[0] <= 15 <= hi[0] < 15.01
    assert hullfit.fit(X, one["y"], also_y=np.array(other["y"]), dy=0, each="b").groups == ["y", "y2"]
    assert hullfit.fit(X + X, Y + Y, group=[5e-5] * 3 + [2] * 3, dy=0.1).corridor(1, 5e-5).hi[0] > 0.1
    with pytest.raises(hullfit.HullfitError, match="p, q"):
        labelled.corridor(5)


def test_inputs_may_be_a_frame():
    inputs = pd.DataFrame({"name": ["V", "na"], "value": [10, 2], "bound": [0.5, 0.0]})
    assert hullfit.propagate("V*na", inputs).range == (19, 21)


@pytest.mark.parametrize(
    "data, keywords, message",
    [
        ((), {}, "No data"),
        ((5,), {}, "int is no path"),
        (({},), {}, "no rows"),
        (([], []), {}, "no rows"),
        ((X, [1, 2]), {}, 'Column "x" has 3, and column "y" has 2'),
        ((X, [1, 2j, 3]), {}, 'column "y", row 2: 2j is a complex'),
        ((X, [1, Fraction(1, 3), 3]), {}, "row 2: Fraction"),
        ((X, np.array([1, 2j, 3])), {}, "row 1"),
        ((X, [1, "two", 3]), {}, 'row 2, column "y"'),
        ((X, [1, math.inf, 3]), {}, 'row 2, column "y"'),
        (({"x": X, "y": np.ones((3, 2))},), {}, "one dimension"),
        ((np.ones((2, 5)),), {}, "pass them as x= and y="),
        ((tuple(zip(X, Y)),), {}, "rows or columns"),
        ((pd.Series(X), pd.Series(Y)[::-1]), {}, "different orders"),
        ((pd.DataFrame({"x": X, "y": Y})[::-1],), {"dx": pd.Series(Y)}, "different orders"),
        ((math.exp, X, Y), {}, "formula in text"),
        ((X, Y), {"model": math.exp}, "formula in text"),
        ((X, Y), {"p0": [1, 1]}, "No starting guess"),
        ((X, Y), {"coverage": 95}, '"95%"'),
        ((X, Y), {"predict": hullfit.Range(1, 2)}, "--predict"),
        ((X, Y), {"title": "\ud800"}, "surrogates"),
        (([1.5, "12:30", "12:31"], Y), {}, 'row 1, column "x"'),
        (([[1, 2], [3]],), {}, "row 2"),
        (("gutowski.csv", "decay.csv"), {}, "together=True"),
        (("gutowski.csv",), {"dx": [1] * 10}, "in memory"),
        ((X, Y), {"y": Y}, "already"),
        ((X, Y), {"modle": "line"}, "Did you mean model"),
        ((X, Y), {"model": ["line", "decay"]}, "--model: It takes one value"),
        ((X, Y), {"scale": math.nan}, "--scale: nan is no value"),
        ((X, Y), {"scale": {"a": 1}}, "no mapping"),
        ((X, Y), {"range": (1, 2, 3)}, "two ends"),
        ((X, Y), {"separator": ";"}, "no file"),
    ],
)
def test_bad_input_names_its_cause(data, keywords, message, quietly):
    with pytest.raises(hullfit.HullfitError, match=message):
        hullfit.fit(*data, dy=0.1, **keywords)


def test_sigmas_are_given_as_in_scipy_or_by_column():
    x, y, s = [0, 1, 2, 3], [1, 3.2, 4.9, 7], [0.1, 0.2, 0.1, 0.3]
    known = hullfit.fit(x, y, sigma_y=s)
    for keywords in ({"sigma": s}, {"sigma": {"y": s}}, {"dy": s, "errors_are": "sigmas"}):
        assert hullfit.fit(x, y, **keywords).hull == known.hull
    assert hullfit.fit(x, y, sigma=0.2).hull == hullfit.fit(x, y, sigma="y=0.2").hull != known.hull
    assert hullfit.fit(x, y).hull == hullfit.fit(x, y, sigma_y="scatter").hull
    both = hullfit.fit(x, y, sigma=s, sigma_x=s).to_dict()["answer"]
    assert both == hullfit.fit(x, y, sigma={"x": s, "y": s}).to_dict()["answer"] != known.to_dict()["answer"]
    with pytest.raises(hullfit.HullfitError, match="sigma_y gives already"):
        hullfit.fit(x, y, sigma=s, sigma_y=s)
