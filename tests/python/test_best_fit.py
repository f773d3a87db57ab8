"""The best fit needs no guess, whatever size its parameters have."""

import math
import random

import pytest

import hullfit

# The formula, the truth, and the ends of x.
CURVES = [
    ("A*exp(-E/(1.380649e-23*x))", {"A": 3e9, "E": 8e-20}, (280, 400)),
    ("a/(x^5*(exp(h*3e8/(x*1.38e-23*5000)) - 1))", {"a": 1e-28, "h": 6.6e-34}, (3e-7, 2e-6)),
    ("A*exp(-6.022e23*s*x) + c", {"A": 5, "s": 2e-24, "c": 1}, (0, 4)),
    ("A*exp(-(x - m)^2*M/(2*1.38e-23*300))", {"A": 5, "m": 100, "M": 4.6e-26}, (-900, 900)),
    ("A/sqrt((1 - (6.28*x)^2*0.001*C)^2 + (6.28*x*R*C)^2)", {"A": 1, "C": 1e-9, "R": 200}, (5e4, 3e5)),
    ("A*tanh(u*x/(1.38e-23*4.2)) + c*x", {"A": 3, "u": 6e-23, "c": 0.1}, (-5, 5)),
    ("A*exp(-x/s) + B*exp(-x*k*1e12)", {"A": 3, "s": 5, "B": 2, "k": 2e-12}, (0, 15)),
    ("A*exp(-((x - m)/w)^2/2) + c", {"A": 2, "m": 1.7e9 + 150, "w": 20, "c": 1}, (1.7e9, 1.7e9 + 400)),
]
NEEDLE = "x*exp(-(1000*(q - 123.456))^2)"


def values_of(formula, parameters, xs):
    return [eval(formula.replace("^", "**"), vars(math) | parameters | {"x": x}) for x in xs]


def best_of(result):
    return {name: entry["value"] for name, entry in result.to_dict()["least_squares"]["parameters"].items()}


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("formula, truth, ends", CURVES, ids=[formula for formula, *_ in CURVES])
def test_the_fit_is_at_least_as_good_as_the_truth(formula, truth, ends, seed):
    dice = random.Random(seed)
    xs = [ends[0] + (ends[1] - ends[0]) * i / 49 for i in range(50)]
    true = values_of(formula, truth, xs)
    ys = [y + dice.gauss(0, 0.01 * (max(true) - min(true))) for y in true]
    fitted = values_of(formula, best_of(hullfit.fit(xs, ys, model=formula, dy="unknown")), xs)
    assert math.dist(fitted, ys) <= math.dist(true, ys)


def test_a_start_finds_what_no_search_could():
    result = hullfit.fit([1, 2, 3, 4], [0.51, 0.99, 1.5, 2.01], model=NEEDLE, dy="unknown", start={"q": 123.457})
    assert best_of(result)["q"] == pytest.approx(123.456 + math.sqrt(math.log(2)) / 1000, abs=1e-5)


def test_a_bad_start_changes_nothing():
    xs = list(range(1, 11))
    ys = [round(5 * math.exp(-0.4 * x), 2) for x in xs]
    plain, started = (hullfit.fit(xs, ys, model="decay", dy=0.01, start=start) for start in (None, {"k": -300}))
    assert best_of(started) == pytest.approx(best_of(plain))
    assert started.hull["k"].lo == pytest.approx(plain.hull["k"].lo, abs=1e-5)


@pytest.mark.parametrize("start, cause", [("z=1", "z"), ("k", "k=0.5"), ("k=fast", "fast")])
def test_a_wrong_start_is_refused(start, cause):
    with pytest.raises(hullfit.HullfitError, match=cause):
        hullfit.fit([1, 2, 3], [3, 2, 1], model="decay", dy=0.5, start=start)
