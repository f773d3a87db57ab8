"""Noisy fits whose solutions a plain descent misses."""

import pickle

import numpy as np
import pytest
from scipy import stats
from test_noise import assert_near, ends, fitted, leading, noisy_line

import hullfit

pytestmark = pytest.mark.usefixtures("quietly")
X = np.linspace(0.5, 10, 10)
RATES = np.concatenate([-np.geomspace(0.09, 1e-5, 700), np.geomspace(1e-5, 5, 1500)])
VALLEYS = {
    "V*x/(K+x)": (lambda rate, x: np.c_[x / (1 + rate * x)], 30 * X / (25 + X)),
    "A*x^p+c": (lambda rate, x: np.c_[x ** (10 * rate if rate < 0 else rate), np.ones_like(x)], 6 * X**0.25),
}


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("model", VALLEYS)
def test_a_valley_is_followed_through_infinity(model, seed):
    terms, truth = VALLEYS[model]
    y = (truth + np.random.default_rng(seed).normal(0, 0.6 if "V" in model else 0.2, len(X))).round(3)
    designs = np.array([terms(rate, X) for rate in RATES])
    inverses = np.linalg.pinv(designs, 1e-30)
    squares = ((np.einsum("kij,kj->ki", designs, inverses @ y) - y) ** 2).sum(1)
    freedom = len(X) - designs.shape[2] - 1
    room = squares.min() * (1 + stats.f.ppf(0.95, 1, freedom) / freedom) - squares
    for entry in fitted({"x": X, "y": y}, model=model, predict=[2, 15])["answer"]["predictions"]:
        influences = np.array([terms(rate, np.array([entry["x"]], float)) for rate in RATES]) @ inverses
        values = (influences @ y)[room > 0, 0]
        halves = np.sqrt((influences**2).sum(2)[room > 0, 0] * room[room > 0])
        assert_near(ends(entry), ((values - halves).min(), (values + halves).max()), 0.01)


@pytest.mark.parametrize("frequency", [9, 17.1, 30])
def test_uneven_rows_show_a_fast_wave(frequency):
    dice = np.random.default_rng(0)
    x = np.sort(dice.uniform(0, 30, 60)).round(4)
    y = 2 * np.sin(frequency * x + 1) + 12 + dice.normal(0, 0.5, len(x))
    assert hullfit.fit(x, y, model="sine").values["w"] == pytest.approx(frequency, abs=0.05)


@pytest.mark.parametrize("seed", range(6))
def test_a_narrow_line_is_found_on_a_strong_background(seed):
    dice = np.random.default_rng(seed)
    x = np.arange(512.0)
    place = dice.uniform(200, 480)
    y = dice.poisson(60 * np.exp(-(((x - place) / 2.3) ** 2) / 2) + 500 * np.exp(-x / 70))
    found = hullfit.fit(x, y, model="A*exp(-((x-m)/w)^2/2) + B*exp(-x/t)", sigma_y="poisson", proof="off")
    assert found.values["m"] == pytest.approx(place, abs=1)


@pytest.mark.parametrize("own", ["k", "l"])
def test_either_of_two_like_terms_may_be_that_of_a_data_set(own):
    x, run = np.tile(np.linspace(0, 10, 30), 4), np.repeat(range(4), 30)
    noise = np.random.default_rng(1).normal(0, 0.5, len(x))
    y = 60 * np.exp(-2 * x) + 30 * np.exp(-(0.12 + 0.05 * run) * x) + noise
    table = {"x": x, "y": y, "run": [f"r{each}" for each in run]}
    found = fitted(table, model="A*exp(-k*x) + B*exp(-l*x)", group="run", each=own, proof="off")
    assert leading(found)["mixed"]["statistic"] <= (noise**2).sum()


def test_a_faint_term_may_have_either_sign():
    x = np.linspace(0, 10, 41)
    y = np.exp(-(((x - 3) / 0.4) ** 2) / 2) - 0.95 * np.exp(-(((x - 7) / 0.4) ** 2) / 2)
    found = fitted({"x": x, "y": y}, model="A*exp(-((x-m)/0.4)^2/2) + c", sigma_y=0.4)
    assert ends(found["answer"]["parameters"]["A"])[0] < -1 and ends(found["answer"]["parameters"]["m"])[1] > 7


@pytest.mark.parametrize("relation", ["b/a >= 0.8", "b^2 >= 3", "log(b) >= 0.5"])
def test_a_relation_that_bends_is_met(relation):
    values = hullfit.fit(noisy_line(1), require=relation).values
    excess = eval(relation.replace(">=", "-").replace("^", "**"), {"log": np.log, **values})
    assert excess == pytest.approx(0, abs=1e-6)


def test_a_quantity_is_followed_into_its_singularities():
    table = noisy_line(1)
    line = hullfit.fit(table)
    start = line.values["b"] + 0.05
    asked = fitted(table, derive=[f"l=log(b-{start})", f"q=1/(b-{start})"])["answer"]
    highest = np.log(ends(asked["parameters"]["b"])[1] - start)
    assert ends(asked["derived"]["l"]) == (-np.inf, pytest.approx(highest, abs=0.01))
    assert ends(asked["derived"]["q"]) == (-np.inf, np.inf)


def test_the_best_polynomial_is_as_exact_far_from_zero():
    table = noisy_line(2)
    x = np.arange(12.0)
    near = hullfit.fit(x, table["y"], model="poly:3")
    far = hullfit.fit(x + 1.7e9, table["y"], model="poly:3")
    for each in (far, pickle.loads(pickle.dumps(far))):
        assert list(each.curve(x + 1.7e9)) == pytest.approx(list(near.curve(x)), abs=1e-6)
        assert list(each.residuals) == pytest.approx(list(near.residuals), abs=1e-6)


def test_a_factor_beyond_doubles_is_refused_with_its_mend():
    y = 5 * np.exp(-0.4 * X) + 1 + np.random.default_rng(0).normal(0, 0.05, len(X))
    with pytest.raises(hullfit.HullfitError, match=r"write \(x - 2000.5\)"):
        hullfit.fit(X + 2000, y, model="decay-offset")


def test_the_bound_of_a_new_reading_is_systematic():
    alone = fitted(noisy_line(3), sigma_y=0.3, invert=[12])["answer"]["inversions"][0]
    both = fitted(noisy_line(3), sigma_y=0.3, dy=0.05, invert=[12])["answer"]["inversions"][0]
    assert_near(ends(both, "random"), ends(alone), 0.005)


@pytest.mark.parametrize("degree", [2, 3, 4])
def test_a_polynomial_gives_a_reading_near_its_data(degree):
    answer = fitted(noisy_line(4, rows=20), model=f"poly:{degree}", invert=[11])["answer"]
    low, high = ends(answer["inversions"][0], "near_data")
    assert 4.4 < low < 5 < high < 5.6


def test_rounding_does_not_pass_for_a_better_fit():
    y = [2.434344, 3.0314, 3.620797, 4.476043, 5.288104, 6.062633, 7.095528, 7.954794, 8.912585, 10.046377, 11.4004]
    table = {"x": (0.5 + 0.6 * np.arange(11)).round(1), "y": y}
    # The slowest wave is a parabola.
    wave, parabola = (leading(fitted(table, model=model))["mixed"]["statistic"] for model in ("sine", "poly:2"))
    assert wave == pytest.approx(parabola, rel=0.01)
