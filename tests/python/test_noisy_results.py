"""Fits to noisy rows, beside SciPy's, and what is made of them."""

import copy
import csv
import io
import math
import multiprocessing
import os
import pickle
import subprocess

import numpy as np
import pytest
from scipy import optimize, stats

import hullfit

pytestmark = pytest.mark.filterwarnings("ignore:.*scatter:hullfit.HullfitWarning")

X = np.linspace(0, 8, 40)
NOISE = np.random.default_rng(1).normal(0, 0.2, X.size)
Y = 10 * np.exp(-0.5 * X) + 1 + NOISE
LINE = 2 * X + 1 + NOISE
DECAY = "A*exp(-k*x) + c"


def decay(x, A, k, c):
    return A * np.exp(-k * x) + c


def fit_decay(**keywords):
    return hullfit.fit(X, Y, model=DECAY, **keywords)


@pytest.fixture
def exported(tmp_path):
    """Fits the decay with the program, and returns the file that the last option writes."""
    data = tmp_path / "decay.csv"
    np.savetxt(data, np.c_[X, Y], "%.4f", ",", header="x,y", comments="")

    def export(name, *options):
        command = [os.environ["HULLFIT_PROGRAM"], "fit", data, "--model", DECAY, *options, tmp_path / name]
        subprocess.run(command, check=True, capture_output=True, cwd=tmp_path)
        return (tmp_path / name).read_text(encoding="utf-8")

    return export


@pytest.mark.parametrize("sigma", [None, 0.2])
def test_it_gives_what_curve_fit_does(sigma):
    known = {"sigma": np.full(X.size, sigma), "absolute_sigma": True} if sigma else {}
    best, covariance = optimize.curve_fit(decay, X, Y, [9, 1, 0], **known)
    result = fit_decay(sigma=sigma)
    assert list(result.values) == ["A", "k", "c"] and np.allclose([*result.values.values()], best, rtol=1e-5)
    assert np.allclose(result.covariance, covariance, rtol=1e-3)
    assert np.allclose([*result.standard_errors.values()], np.sqrt(np.diag(covariance)), rtol=1e-3)
    assert np.allclose(result.residuals, Y - decay(X, *best), atol=1e-5)
    assert np.allclose(result.curve(X.reshape(5, 8)), decay(X, *best).reshape(5, 8), rtol=1e-5)
    assert isinstance(result.curve(2), float) and math.isnan(result.curve([1, None])[1])
    assert result.verdict == "consistent" and "confidence" in result.answer.conditions
    goodness = result.goodness
    assert goodness.believable and goodness.dof == 37 and goodness.outliers == []
    if sigma:
        assert goodness.p_value == pytest.approx(stats.chi2.sf(np.sum((result.residuals / sigma) ** 2), 37))
    else:
        assert goodness.sigma == pytest.approx(math.sqrt(np.sum(result.residuals**2) / 37))


def test_the_band_of_a_line_is_that_of_the_textbook():
    result = hullfit.fit(X, LINE)
    design = np.array([[3.0, 1], [20, 1]])
    half = stats.t.ppf(0.975, 38) * np.sqrt(np.diag(design @ result.covariance @ design.T))
    lo, hi, conditions = result.band(design[:, 0])
    assert conditions == ["confidence"] and np.allclose((hi - lo) / 2, half, rtol=0.01)
    assert np.allclose((hi + lo) / 2, result.curve(design[:, 0]), atol=1e-3)


def test_an_unproved_band_says_so_and_the_hull_claims_nothing():
    result = fit_decay(proof=False)
    assert "unproved" in result.answer.conditions and "unproved" in result.band(1).conditions
    with pytest.warns(hullfit.HullfitWarning, match="Use answer, which has the ranges at 95% confidence, unproved"):
        assert result.hull["k"] == (-math.inf, math.inf)
    with pytest.warns(hullfit.HullfitWarning, match="Use band"):
        assert result.corridor(1).hi[0] == math.inf
    assert result.plot().get_legend_handles_labels()[1] == ["Best fit", "Band, at 95% confidence,\nunproved"]


def test_a_wrong_model_warns():
    with pytest.warns(hullfit.HullfitWarning, match="too narrow"):
        result = hullfit.fit(X, Y)
    assert result.verdict == "undecided" and result.goodness.pattern and not result.goodness.believable
    assert "too narrow" in result.plot().get_title()


def test_a_range_has_its_statistical_part():
    intercept = hullfit.fit(X, LINE, sigma=0.2, shared_y=0.5).answer.parameters["b"]
    assert intercept.range.lo == pytest.approx(intercept.random.lo - 0.5, abs=0.01)


def test_the_curve_takes_data_sets_and_further_variables():
    runs = np.where(np.arange(X.size) % 2, "odd", "even")
    result = hullfit.fit({"x": X, "y": LINE + 5 * (runs == "odd"), "run": runs}, group="run", each="b")
    assert result.curve(1, "odd") == pytest.approx(result.values["a"] + result.values["b[odd]"])
    assert np.abs(result.residuals).max() < 1 and len(result.plot().get_legend().get_texts()) == 4

    heat = np.cos(X)
    result = hullfit.fit({"x": X, "T": heat, "y": LINE + heat}, y="y", model="a*x + b + c*T")
    assert np.allclose(result.curve(X, at={"T": heat}), LINE + heat - result.residuals)
    assert result.curve(0, at={"T": [0, 1]})[0] == pytest.approx(result.values["b"])
    for at in (None, {"T": [1, 2, 3]}):
        with pytest.raises(hullfit.HullfitError):
            result.curve([1, 2], at=at)


def test_limits_alone_have_a_curve_but_no_statistics():
    result = hullfit.fit("gutowski.csv")
    assert result.covariance is None and result.goodness is None and result.band(5).conditions == []
    assert result.band(5).lo[0] < result.curve(5) < result.band(5).hi[0]
    with pytest.raises(hullfit.HullfitError, match="no curve"):
        hullfit.fit("outliers.csv", outliers=False).curve(1)


def test_a_fit_survives_pickling(tmp_path):
    result = fit_decay(sigma=0.2, derive={"T": "log(2)/k"})
    again = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(result))))
    for other in (again, copy.deepcopy(result)):
        assert (other.answer, other.goodness, repr(other)) == (result.answer, result.goodness, repr(result))
        assert other._repr_html_() == result._repr_html_() and other.curve(2) == result.curve(2)
        assert np.array_equal(other.residuals, result.residuals)
        assert other.band(2).lo[0] == pytest.approx(result.band(2).lo[0])
    again.plot().figure.savefig(io.BytesIO())
    again.save(tmp_path / "again.hullfit")
    assert hullfit.fit(tmp_path / "again.hullfit").values == pytest.approx(result.values)
    assert pickle.loads(pickle.dumps(again)).values == result.values


def test_every_kind_of_result_is_pickled():
    for result in (
        hullfit.table("pendulum.csv"),
        hullfit.stats([1, 2], dy=1),
        hullfit.propagate("2*v", {"v": (1, 2)}),
        hullfit.plan("total", relative=0.01, n=3),
        fit_decay(proof=False).local,
    ):
        assert repr(pickle.loads(pickle.dumps(result))) == repr(result)


def test_results_come_back_from_other_processes():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        result = pool.apply(hullfit.fit, (X, Y), {"model": DECAY, "sigma": 0.2})
    assert result.curve(1) == pytest.approx(fit_decay(sigma=0.2).curve(1))


def test_a_budget_has_the_noise_of_its_fit():
    data = {"x": X, "y": Y}
    fitted = fit_decay()
    A, k, _ = fitted.values.values()
    gradient = np.array([1, -2 * A, 0]) * math.exp(-2 * k)
    of_fit = math.sqrt(gradient @ fitted.covariance @ gradient)
    alone = hullfit.propagate("A*exp(-k*2)", fit=data, model=DECAY)
    assert alone.sigma == pytest.approx(of_fit) and alone.conditions == fitted.answer.conditions
    assert 3 * of_fit < alone.range.hi - alone.range.lo < 5 * of_fit and "guaranteed" not in repr(alone).lower()

    both = hullfit.propagate("A*exp(-k*t)", {"t": "2+-0.1"}, sigma={"t": 0.03}, fit=data, model=DECAY)
    of_time = 0.03 * k * A * math.exp(-2 * k)
    assert both.sigma == pytest.approx(math.hypot(of_fit, of_time))
    assert both.to_dict()["contributions"] == pytest.approx({"A, k": of_fit, "t": of_time})

    unproved = hullfit.propagate("A*k", fit=data, model=DECAY, proof=False)
    assert "unproved" in unproved.conditions and "unproved" in repr(unproved)


def test_tools_for_bounds_refuse_noise_alone(tmp_path):
    project = tmp_path / "noisy.hullfit"
    hullfit.fit(X, LINE, sigma=0.2).save(project)
    with pytest.raises(hullfit.HullfitError, match="noise and no bound"):
        hullfit.stats(project)
    with pytest.raises(hullfit.HullfitError, match="noise and no bound"):
        hullfit.plan("limit", limit=100, risk=0.01, readings=project)


@pytest.mark.parametrize("proof", ["auto", "off"])
def test_the_corridor_and_new_readings_have_their_best_values(exported, proof):
    lines = list(csv.DictReader(io.StringIO(exported("band.csv", "--proof", proof, "--corridor"))))
    for line in lines:
        assert float(line["y_confidence_0.95_min"]) < float(line["y_best"]) < float(line["y_confidence_0.95_max"])
        assert ("unproved" in line["conditions"]) == (proof == "off")
    text = exported("x.csv", "--proof", proof, "--apply", "decay.csv", "--calibrated")
    line = list(csv.DictReader(io.StringIO(text)))[5]
    assert float(line["x_confidence_0.95_min"]) < float(line["x_best"]) < float(line["x_confidence_0.95_max"])
    assert abs(float(line["x_best"]) - X[5]) < 0.2 and (proof == "auto" or "unproved" in line["conditions"])


@pytest.mark.parametrize(
    "options, said, unsaid",
    [
        ([], "estimated from the scatter", "Error bars"),
        (["--sigma-y", "0.2", "--sigma-x", "0.01"], "The variables that have a σ", "estimated from"),
        (["--sigma-y", "0.2", "--dy", "0.01"], "come on top of the noise", "estimated from"),
    ],
)
def test_a_report_names_the_noise(exported, options, said, unsaid):
    report = exported("report.md", *options, "--report")
    assert said in report and unsaid not in report and "No distribution is assumed" not in report
    assert ("| ± |" in report) == ("--dy" in options)
