"""`plan` and `locate`, against values that are known without them."""

from statistics import NormalDist

import numpy as np
import pandas as pd
import pytest

import hullfit

RULE = dict(limit=1, risk=1e-6)
# The middle sensor is the strongest, so the source is on its side of four bisectors. The others overlap.
CROSS = {"x": [0, 2, -2, 0, 0], "y": [0, 0, 0, 4, -4], "signal": [9, 3, 3.5, 3, 2], "dsignal": [1] * 5}


def threshold(n):
    """A process at exactly the risk has all n readings under it with a chance of 5%."""
    quantile = NormalDist().inv_cdf
    return quantile(0.05 ** (1 / n)) / quantile(1 - RULE["risk"])


def test_thresholds_are_those_of_the_normal_distribution():
    result = hullfit.plan("limit", **RULE, n=[10, 40, 1000])
    assert result.thresholds == pytest.approx({n: threshold(n) for n in (10, 40, 1000)}, rel=1e-9)
    assert (result.fewest, result.accepted, result.readings) == (5, None, None)


@pytest.mark.parametrize("wrap", [list, np.array, pd.Series, lambda y: {"y": y}, lambda y: pd.DataFrame({"q": y})])
def test_readings_count_with_their_upper_ends(wrap, quietly):
    readings = wrap([0.01] * 9 + [0.13])
    exact = hullfit.plan("limit", **RULE, readings=readings)
    assert exact.accepted is True and exact.readings == (10, pytest.approx(threshold(10)), 0.13)
    assert exact.thresholds == {10: exact.readings.threshold}
    assert hullfit.plan("limit", **RULE, dy=[0.01] * 10, readings=readings).accepted is False
    assert hullfit.plan("limit", **RULE, dy=0.01, readings=readings, exclude=np.arange(10) == 9).accepted is True


def test_only_the_absolute_bound_of_a_total_is_divided():
    result = hullfit.plan("total", absolute=0.5, relative="1%", n=4)
    assert (result.n, result.absolute, result.relative) == (4, 0.125, 0.01)


def test_keywords_replace_the_entries_of_a_saved_plan(tmp_path, program):
    path = tmp_path / "plan.hullfit"
    hullfit.plan("limit", **RULE, n=10, readings=[0] * 5).save(path)
    result = hullfit.plan("limit", path, n=40)
    assert list(result.thresholds) == [40] and result.readings.n == 5
    assert result.to_dict() == program("plan", "limit", path, "--n", 40)[0]
    with pytest.raises(hullfit.HullfitError, match="nothing saved"):
        hullfit.plan("total", path)


@pytest.mark.parametrize(
    "call",
    [
        lambda: hullfit.locate(CROSS),
        lambda: hullfit.locate(**CROSS),
        lambda: hullfit.locate(*CROSS.values()),
        lambda: hullfit.locate(np.transpose(list(CROSS.values()))),
        lambda: hullfit.locate(pd.DataFrame(CROSS).drop(columns="dsignal"), dsignal=np.ones(5)),
        lambda: hullfit.locate({**CROSS, "dsignal": 100}, dsignal=1),
    ],
)
def test_a_source_lies_between_the_bisectors(call, quietly):
    result = call()
    assert (result.status, result.sensors, result.rays) == ("nonempty", 5, [])
    assert result.hull == {"x": (-1, 1), "y": (-2, 2)} and 0 in result.hull["x"]
    assert sorted(result.polygon) == [(-1, -2), (-1, 2), (1, -2), (1, 2)]
    assert sorted(result.decisive) == [(1, 2), (1, 3), (1, 4), (1, 5)]


def test_locating_is_the_command(tmp_path, program, quietly):
    path = tmp_path / "sensors.csv"
    pd.DataFrame({**CROSS, "height": 1}).to_csv(path, index=False)
    found = hullfit.locate(path, dsignal="10%").to_dict()
    assert (found, [str(note.message) for note in quietly]) == program("locate", path, "--dsignal", "10%")
    assert len(quietly) == 1 and quietly[0].filename == __file__


def test_an_open_or_impossible_region_is_a_result():
    half_plane = hullfit.locate([0, 2], [0, 0], [5, 1])
    assert half_plane.hull["x"] == (-np.inf, 1) and half_plane.rays
    nowhere = hullfit.locate([0, 1, 2], [0, 0, 0], [5, 1, 5])
    assert (nowhere.status, nowhere.hull, nowhere.polygon) == ("empty", {}, [])


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: hullfit.plan("sum", n=3), "Say what to plan"),
        (lambda: hullfit.plan("total", absolute=1, n=[3, 4]), "--n: It takes one value"),
        (lambda: hullfit.plan("total", risk=0.1), r"Unknown option 'risk'.*help\(hullfit.plan\)"),
        (lambda: hullfit.plan("limit", **RULE, y=[0] * 5), "only to one table"),
        (lambda: hullfit.plan("limit", **RULE, readings=[0] * 6, exclude=[True]), "the data have 6 rows"),
        (lambda: hullfit.locate(), "No data given"),
        (lambda: hullfit.locate(x=[0, 1], y=[0, 1]), "needs the columns x, y and signal"),
        (lambda: hullfit.locate(CROSS, signal="level"), "takes an array"),
        (lambda: hullfit.locate([0, 1], [0, None], [1, 2]), "row 2"),
    ],
)
def test_bad_input_is_explained(call, message):
    with pytest.raises(hullfit.HullfitError, match=message):
        call()
