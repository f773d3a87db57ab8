"""Python's values are paired, converted or refused, and never misread."""

import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import hullfit

FRAME = pd.DataFrame({"x": [0, 1, 2, 3], "y": [1, 3, 5, 7.0], "sigma": 0.1}, index=[10, 11, 12, 13])


class WithUnit(np.ndarray):
    """As astropy's quantities are."""

    def __array_finalize__(self, source):
        self.unit = getattr(source, "unit", None)

    @staticmethod
    def of(values, unit):
        quantity = np.asarray(values, float).view(WithUnit)
        quantity.unit = unit
        return quantity


class WithUnits:
    """As Pint's are."""

    def __init__(self, magnitude, units):
        self.magnitude, self.units, self.ndim = np.asarray(magnitude), units, np.ndim(magnitude)

    def __iter__(self):
        return (WithUnits(value, self.units) for value in self.magnitude)


@pytest.mark.parametrize("quantity", [WithUnit.of, WithUnits])
def test_a_bound_is_converted_to_the_unit_of_its_readings(quantity, quietly):
    y = quantity([1000, 3000], "mV")
    result = hullfit.fit(x=[0, 1], y=y, dy=quantity([0.1, 0.1], "V"))
    assert result.answer.parameters["b"].range == (900, 1100)
    for keywords in ({"dy": quantity(0.1, "V")}, {"dy": quantity([1, 1], "kg")}):
        with pytest.raises(hullfit.HullfitError, match="unit|is in kg"):
            hullfit.fit(x=[0, 1], y=y, **keywords)


@pytest.mark.parametrize(
    "call, cause",
    [
        (lambda: hullfit.fit(FRAME.x[:3], FRAME.y[1:], dy=1), "different indexes"),
        (lambda: hullfit.fit(FRAME, exclude=(FRAME.y > 6)[::-1]), "different orders"),
        (lambda: hullfit.fit(FRAME, exclude=[False, True]), "2 values, but the data have 4 rows"),
        (lambda: hullfit.fit(FRAME.reset_index(drop=True), exclude=pd.Index([1])), "Give a mask"),
    ],
)
def test_what_cannot_be_paired_is_refused(call, cause):
    with pytest.raises(hullfit.HullfitError, match=cause):
        call()


def test_a_mask_with_the_frames_labels_is_obeyed():
    assert hullfit.fit(FRAME, exclude=FRAME.y > 6).rows == 3


def test_a_series_named_as_a_sigma_stays_one():
    for result in (hullfit.fit(FRAME.x, FRAME.y, FRAME.sigma), hullfit.fit(x=FRAME.x, y=FRAME.y, dy=FRAME.sigma)):
        assert (result.answer.conditions, result.answer.confidence) == (["confidence"], 0.95)


@pytest.mark.parametrize("quantity", [WithUnit.of, WithUnits])
def test_a_pure_number_is_not_taken_for_a_percentage(quantity):
    for of_y, of_bound in (("%", ""), ("", "%"), ("", "mm/m")):
        with pytest.raises(hullfit.HullfitError, match="is in"):
            hullfit.fit(x=[0, 1], y=quantity([1, 3], of_y), dy=quantity([0.1, 0.1], of_bound))


def test_columns_with_a_unit_need_names():
    with pytest.raises(hullfit.HullfitError, match="need names"):
        hullfit.fit(WithUnit.of([[0, 1], [1, 3], [2, 5]], "mV"), dy=0.1)


def test_categories_of_float32_keep_their_precision():
    y = pd.Series(np.array([0.1, 0.3], "f")).astype("category")
    assert hullfit.table(y=y).to_dict()["columns"][0]["max"] == 0.3


def test_a_hull_warns_of_what_only_the_answer_states():
    crude = hullfit.fit("outliers.csv")
    assert str(crude.answer).startswith("Ranges if at most 3 rows are wrong")
    with pytest.warns(hullfit.HullfitWarning, match="at most 3 rows"):
        assert crude.hull["a"] == crude.answer.parameters["a"].range
    x = np.arange(14)
    wave = hullfit.fit(x, np.round(2 * np.sin(0.9 * x), 2), dy=0.05, model="sine")
    assert 0.9 in wave.answer.parameters["w"].range and wave.answer.conditions == ["limits"]
    with pytest.warns(hullfit.HullfitWarning, match="Use answer"):
        assert wave.hull["w"].hi == np.inf


@pytest.mark.parametrize("keywords", [{}, {"model": "two-peaks"}])
def test_a_fit_in_a_daemon_thread_lets_python_exit(keywords):
    script = f"""
import threading, time, hullfit
def fit():
    while True:
        hullfit.fit(x=range(30), y=[i % 7 for i in range(30)], dy=1, **{keywords})
for _ in range(3):
    threading.Thread(target=fit, daemon=True).start()
time.sleep(0.3)
"""
    command = [sys.executable, "-W", "ignore", "-c", script]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stderr) == (0, "")
