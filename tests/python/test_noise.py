"""Ranges for noisy data, against closed forms, brute force and SciPy."""

import json
import os
from fractions import Fraction

import numpy as np
import pytest
from conftest import ROOT
from scipy import optimize, stats

import hullfit

SHARED = ROOT.parent / "shared"
CASES = SHARED / "cases/noisy/noisy.jsonl"
EFFORT = int(os.environ.get("HULLFIT_TEST_EFFORT", "1"))
RISE = stats.chi2.ppf(0.95, 1)
needs_reference = pytest.mark.skipif(not CASES.exists(), reason="The reference data are not beside the checkout.")
pytestmark = pytest.mark.usefixtures("quietly")


def fitted(data, **options):
    return hullfit.fit(data, **options).to_dict()


def ends(entry, key="range"):
    low, high = entry[key]
    return (-np.inf if low is None else low, np.inf if high is None else high)


def leading(found):
    return found.get("local", found)


def assert_encloses(got, expected, slack):
    """It holds the range, and passes neither end by more than this share of its width."""
    width = expected[1] - expected[0]
    assert -1e-7 * width <= expected[0] - got[0] <= slack * width, (got, expected)
    assert -1e-7 * width <= got[1] - expected[1] <= slack * width, (got, expected)


def assert_near(got, expected, slack):
    assert got == pytest.approx(expected, abs=slack * (expected[1] - expected[0]))


def noisy_line(seed, rows=12, sigma=0.3):
    x = np.linspace(1, 10, rows)
    return {"x": x, "y": (2 * x + 1 + np.random.default_rng(seed).normal(0, sigma, rows)).round(4)}


def closed_form(design, y, weights, sigma=None):
    """The estimates, and a function that gives the range of a combination of them."""
    inverse = np.linalg.pinv(design / weights[:, None]) / weights
    best = inverse @ y
    freedom = len(y) - len(best)
    spread = sigma or np.sqrt((((y - design @ best) / weights) ** 2).sum() / freedom)
    factor = stats.norm.ppf(0.975) if sigma else stats.t.ppf(0.975, freedom)

    def range_of(combination, bound=0):
        influence = combination @ inverse
        half = factor * spread * np.linalg.norm(influence * weights) + bound * np.abs(influence).sum()
        return (combination @ best - half, combination @ best + half)

    return best, range_of


def profile_of(loss, best, index, threshold, step):
    """By SciPy: outward in small steps, each from the last."""
    found = []
    for sign in (-1, 1):
        rest = np.delete(best, index)

        def excess(value):
            nonlocal rest
            fit = optimize.minimize(lambda others: loss(np.insert(others, index, value)), rest,
                                    method="Nelder-Mead", options={"xatol": 1e-9, "fatol": 1e-11, "maxiter": 4000})
            rest = fit.x
            return fit.fun - threshold

        inner = best[index]
        while excess(inner + sign * step) < 0:
            inner += sign * step
        found.append(optimize.brentq(excess, inner, inner + sign * step, xtol=1e-6 * step))
    return tuple(found)


@needs_reference
@pytest.mark.parametrize("line", CASES.read_text().splitlines() if CASES.exists() else [],
                         ids=lambda line: json.loads(line)["name"])
def test_reference_problems_need_no_guess(program, line):
    case = json.loads(line)
    found, _ = program("fit", SHARED / case["file"], *case["options"])
    answer = found["answer"]
    assert answer["basis"] == "confidence"
    assert found["mixed"]["statistic"] == pytest.approx(case["least"], rel=1e-7)
    assert len(case["ranges"]) > 8 or "unproved" not in answer["conditions"]
    for kind, key in (("ranges", "parameters"), ("derived", "derived")):
        for name, (low, high) in case[kind].items():
            if high is None:
                assert ends(answer[key][name]) == (pytest.approx(low, rel=1e-3), np.inf)
            else:
                assert_near(ends(answer[key][name]), (low, high), 0.003)


@needs_reference
def test_published_lines(program):
    fits = SHARED / "data/fits"
    found, _ = program("fit", fits / "thermometer.csv", "--sigma-y", "scatter", "--predict", 30)
    assert found["mixed"]["sigma"] == pytest.approx(0.00349756, abs=1e-8)
    assert ends(found["answer"]["predictions"][0]) == pytest.approx((-0.15873897, -0.14001466), abs=2e-8)
    known = ("fit", fits / "gutowski.csv", "--dx", 0, "--sigma-y", 0.3)
    for options, slope in (
        (("--dy", 0), (1.0130899, 1.1371309)),
        (("--dy", 0, "--shared-y", "2%"), (0.9932254, 1.1603377)),
        (("--dy", 0.05, "--dof", "one"), (0.9987932, 1.1514276)),
    ):
        answer = program(*known, *options)[0]["answer"]
        assert answer["conditions"] == ["confidence"]
        assert ends(answer["parameters"]["a"]) == pytest.approx(slope, abs=2e-7)
    answer = program(*known, "--dy", 0, "--invert", 9)[0]["answer"]
    assert ends(answer["inversions"][0]) == pytest.approx((5.5172641, 6.6679678), abs=2e-6)


@pytest.mark.parametrize("seed", range(12 * EFFORT))
def test_linear_models_have_their_closed_form(seed):
    random = np.random.default_rng(seed)
    degree, rows = int(random.integers(0, 5)), int(random.integers(7, 300))
    x = np.sort(random.uniform(-1, 3, rows)).round(4)
    weights = random.uniform(0.5, 2, rows).round(2)
    y = (np.polyval(random.normal(size=degree + 1), x) + 0.1 * weights * random.normal(size=rows)).round(5)
    is_known, bound = seed % 2 == 0, (0, 0, 0.02)[seed % 3]
    answer = fitted({"x": x, "y": y, "w": weights}, x="x", y="y", model=f"poly:{degree}", dy=bound, dof="one",
                    sigma_y="0.1*w" if is_known else "scatter*w", predict=[5])["answer"]
    best, range_of = closed_form(np.vander(x, degree + 1, increasing=True), y, weights, 0.1 if is_known else None)
    assert answer["conditions"] == ["confidence"]
    for entry, unit, value in zip(answer["parameters"].values(), np.eye(degree + 1), best):
        assert_encloses(ends(entry), range_of(unit, bound), 1e-5)
        assert entry["value"] == pytest.approx(value, rel=1e-7, abs=1e-9)
        if bound:
            assert_encloses(ends(entry, "random"), range_of(unit), 1e-5)
    assert_encloses(ends(answer["predictions"][0]), range_of(5.0 ** np.arange(degree + 1), bound), 1e-5)


@pytest.mark.parametrize("model", ["line", "a*x^2 + b*x + c", "poly:3"])
def test_data_far_from_zero_lose_no_digits(model):
    near = noisy_line(3, 40)
    far = {"x": [str(Fraction(str(x)) + 1_700_000_000) for x in range(40)],
           "y": [f"{429_228_004_229_000 + int(y)}.{round(y % 1 * 1e4):04}" for y in near["y"]]}
    plain = fitted({"x": np.arange(40), "y": near["y"]}, model=model, predict=[17], invert=[9])["answer"]
    moved = fitted(far, model=model, predict=[1_700_000_017], invert=[429_228_004_229_009])["answer"]
    assert moved["conditions"] == ["confidence"]
    highest = "c3" if model == "poly:3" else "a"
    assert_near(ends(moved["parameters"][highest]), ends(plain["parameters"][highest]), 1e-5)
    assert np.subtract(ends(moved["predictions"][0]), 429_228_004_229_000) == pytest.approx(
        ends(plain["predictions"][0]), abs=0.13)
    key = "near_data" if "near_data" in plain["inversions"][0] else "range"
    assert_near(np.subtract(ends(moved["inversions"][0], key), 1.7e9), ends(plain["inversions"][0], key), 3e-3)


# The terms of each linear parameter, for a grid of k; the true k; and the grid.
CURVES = {
    "A*exp(-k*x) + c": (lambda k, x: [np.exp(-k * x), 1 + 0 * k * x], 0.5, np.geomspace(0.01, 30, 6000)),
    "A*x/(k + x) + c": (lambda k, x: [x / (k + x), 1 + 0 * k * x], 1.5, np.geomspace(0.01, 300, 6000)),
    "A*exp(-(x - k)^2) + c*x": (lambda k, x: [np.exp(-(x - k) ** 2), x + 0 * k], 3, np.linspace(-1, 9, 6000)),
    "A*sin(k*x) + c": (lambda k, x: [np.sin(k * x), 1 + 0 * k * x], 2, np.linspace(0.05, 6, 6000)),
    "A*max(x - k, 0) + c": (lambda k, x: [np.maximum(x - k, 0), 1 + 0 * k * x], 4, np.linspace(0.1, 7.5, 6000)),
    "A*tanh(x/k) + c": (lambda k, x: [np.tanh(x / k), 1 + 0 * k * x], 2, np.geomspace(0.05, 100, 6000)),
}


@pytest.mark.parametrize("seed", range(4 * EFFORT))
@pytest.mark.parametrize("model", CURVES)
def test_no_solution_hides_from_a_proof(model, seed):
    terms, truth, grid = CURVES[model]
    random = np.random.default_rng(seed)
    x = np.sort(random.uniform(0, 8, int(random.integers(10, 40)))).round(3)
    sigma = (0.03, 0.1, 0.25, 0.5)[seed % 4]
    y = (np.dot([3, 1], terms(truth, x)) + random.normal(0, sigma, len(x))).round(4)
    found = fitted({"x": x, "y": y}, model=model, sigma_y=sigma, predict=[2.5],
                   bound={"k": (grid[0], grid[-1]), "A": (0.1, 300), "c": (-300, 300)})
    answer = found["answer"]
    grid = np.union1d(grid, np.linspace(*ends(answer["parameters"]["k"]), 1000))
    design = np.stack(terms(grid[:, None], x), axis=-1) / sigma
    inverse = np.linalg.pinv(design)
    best = inverse @ (y / sigma)
    losses = ((y / sigma - (design @ best[..., None])[..., 0]) ** 2).sum(axis=1)
    fits = (losses <= found["mixed"]["statistic"] + RISE) & (best[:, 0] > 0.1) & (np.abs(best).max(axis=1) < 300)
    assert found["mixed"]["statistic"] <= losses[fits].min() + 1e-6
    assert sigma > 0.1 or "unproved" not in answer["conditions"]
    limits = leading(found).get("limits", {}).get("k", (-np.inf, np.inf))
    fits &= (grid >= limits[0]) & (grid <= limits[1])
    room = np.sqrt(found["mixed"]["statistic"] + RISE - losses[fits])
    at = np.stack(terms(grid[fits, None], np.array([2.5])), axis=-1)[:, 0]
    for entry, weights in ((answer["parameters"]["A"], at * 0 + [1, 0]), (answer["predictions"][0], at)):
        centres = (weights * best[fits]).sum(axis=1)
        halves = room * np.linalg.norm((weights[:, None] @ inverse[fits])[:, 0], axis=1)
        expected = ((centres - halves).min(), (centres + halves).max())
        if expected[0] > 0.1 and expected[1] < 100:
            assert_near(ends(entry), expected, 0.02)
            lo, hi = ends(entry)
            assert "unproved" in answer["conditions"] or lo <= expected[0] <= expected[1] <= hi
    low, high = ends(answer["parameters"]["k"])
    assert low - 1e-6 <= grid[fits].min() and grid[fits].max() <= high + 1e-6


def test_a_second_minimum_is_a_second_solution():
    x = np.linspace(0, 10, 80)
    y = np.exp(-(x - 3) ** 2 * 4) + np.exp(-(x - 7) ** 2 * 4)
    found = leading(fitted({"x": x, "y": y}, model="A*exp(-(x - m)^2*4)", sigma_y=0.3))["mixed"]
    assert sorted(round(best["m"], 3) for best in found["solutions"]) == [3, 7]
    assert [piece["m"][1] - piece["m"][0] < 1 for piece in found["pieces"]] == [True, True]
    assert found["proved"] and found["hull"]["m"][0] < 3 and found["hull"]["m"][1] > 7


def test_an_end_that_the_data_do_not_bound_is_infinite():
    answer = fitted(noisy_line(1) | {"y": noisy_line(1)["y"] - 1}, model="V*x/(K + x)", derive="s=V/K",
                    bound={"K": (0, np.inf)})["answer"]
    assert "unproved" in answer["conditions"] and "cut_off" not in answer["conditions"]
    assert [ends(answer["parameters"][name])[1] for name in "VK"] == [np.inf, np.inf]
    assert 1.8 < ends(answer["derived"]["s"])[0] < 2 < ends(answer["derived"]["s"])[1] < 2.3
    same = fitted(noisy_line(1), model="a*b*x + c", derive="p=a*b")
    assert same["confounded"] == ["a", "b"] and np.isinf(ends(same["answer"]["parameters"]["a"])[1])
    slope = fitted(noisy_line(1))["answer"]["parameters"]["a"]
    assert_near(ends(same["answer"]["derived"]["p"]), ends(slope), 0.05)


@pytest.mark.parametrize("seed", range(3 * EFFORT))
def test_counts_with_empty_bins(seed):
    x = np.arange(25.0)
    y = np.random.default_rng(seed).poisson(12 * np.exp(-x / 4) + 0.4)
    found = fitted({"x": x, "y": y}, model="A*exp(-x/t) + c", sigma_y="poisson")

    def deviance(p):
        mean = p[0] * np.exp(-x / p[1]) + p[2]
        return 2 * (mean - y + y * np.log(np.maximum(y, 1) / mean)).sum() if mean.min() > 0 else 1e9

    best = np.array(list(found["mixed"]["best"].values()))
    assert found["mixed"]["statistic"] <= optimize.minimize(deviance, [12, 4, 0.4], method="Nelder-Mead").fun + 1e-6
    expected = profile_of(deviance, best, 0, found["mixed"]["statistic"] + RISE, 0.5)
    assert_near(ends(found["answer"]["parameters"]["A"]), expected, 0.005)


def test_no_count_at_all_gives_an_upper_limit():
    answer = fitted({"x": np.arange(10), "y": np.zeros(10)}, model="constant", sigma_y="poisson")["answer"]
    assert ends(answer["parameters"]["c"]) == pytest.approx((0, RISE / 20), abs=1e-3)


@pytest.mark.parametrize("model, curve", [("a*x + b", lambda p, x: p[0] * x + p[1]),
                                          ("a*sin(x) + b", lambda p, x: p[0] * np.sin(x) + p[1])])
def test_noise_in_x_takes_the_nearest_point_of_the_curve(model, curve):
    random = np.random.default_rng(5)
    true_x = np.linspace(0, 6, 14)
    x, y = true_x + random.normal(0, 0.15, 14), curve([2, 1], true_x) + random.normal(0, 0.1, 14)
    found = fitted({"x": x, "y": y}, model=model, sigma_y=0.1, sigma_x=0.15)
    shifts = np.linspace(-5, 5, 8001)[:, None]

    def loss(p):
        return (shifts ** 2 + ((curve(p, x + 0.15 * shifts) - y) / 0.1) ** 2).min(axis=0).sum()

    best = np.array(list(found["mixed"]["best"].values()))
    assert found["mixed"]["statistic"] == pytest.approx(loss(best), abs=1e-3)
    assert_near(ends(found["answer"]["parameters"]["a"]), profile_of(loss, best, 0, loss(best) + RISE, 0.1), 0.005)


def test_all_parameters_together_and_the_set_of_all_rows():
    data = noisy_line(2)
    one = ends(fitted(data, sigma_y=0.3)["answer"]["parameters"]["a"])
    for model in ("a*x + b", "a*x + exp(b)"):
        for dof in ("parameters", "rows"):
            found = fitted(data, model=model, sigma_y=0.3, dof=dof, bound={"b": (-20, 5)})
            least = found["mixed"]["statistic"]
            rise = stats.chi2.ppf(0.95, 2) if dof != "rows" else stats.chi2.ppf(0.95, 12) - least
            half = (one[1] - one[0]) / 2 * np.sqrt(rise / RISE)
            assert "unproved" not in found["answer"]["conditions"]
            expected = (np.mean(one) - half, np.mean(one) + half)
            assert_encloses(ends(found["answer"]["parameters"]["a"]), expected, 0.003)


def test_wide_bounds_choose_the_set_of_all_rows():
    assert fitted(noisy_line(2), sigma_y=0.3, dy=0.05)["mixed"]["dof"] == "one"
    assert fitted(noisy_line(2), sigma_y=0.05, dy=1)["mixed"]["dof"] == "rows"


@pytest.mark.parametrize("options, is_proved", [
    ({"shared_y": "0.2+3%"}, True), ({"shared_x": "0.1+2%"}, False), ({"dy": 0.02}, False), ({"dx": 0.01}, False),
    ({"constant": "q=1+-0.05", "model": "A*exp(-k*x*q) + c"}, False)])
def test_bounded_errors_count_at_their_worst(options, is_proved):
    x = np.linspace(0, 6, 15)
    random = np.random.default_rng(4)
    y = 5 * np.exp(-0.7 * x) + 1 + random.normal(0, 0.05, 15)
    common = {"model": "A*exp(-k*x) + c", "sigma_y": 0.05, "derive": "half=log(2)/k", "predict": [2], "dof": "one"}
    answer = fitted({"x": x, "y": y}, **common | options)["answer"]
    assert ("unproved" not in answer["conditions"]) == is_proved

    def entries(of):
        return [*of["parameters"].values(), of["derived"]["half"], of["predictions"][0]]

    reached = np.array([ends(entry) for entry in entries(fitted({"x": x, "y": y}, **common)["answer"])])
    for entry, expected in zip(entries(answer), reached):
        assert_near(ends(entry, "random"), expected, 0.003)
    for trial in range(24):
        gain, offset = (-1) ** trial, (-1) ** (trial // 2)
        pattern = np.sign(np.polyval(random.normal(size=4), x / 3 - 1))
        true_x, true_y = {
            "shared_y": (x, (y - 0.2 * offset) / (1 + 0.03 * gain)), "dy": (x, y + 0.02 * pattern),
            "shared_x": ((x - 0.1 * offset) / (1 + 0.02 * gain), y), "dx": (x + 0.01 * pattern, y),
            "constant": (x * (1 + 0.05 * gain), y)}[next(iter(options))]
        sigma = 0.05 / (1 + 0.03 * gain) if "shared_y" in options else 0.05
        moved = fitted({"x": true_x, "y": true_y}, **common | {"sigma_y": sigma, "proof": "off"})["answer"]
        both = np.array([ends(entry) for entry in entries(moved)])
        reached = np.column_stack([np.minimum(reached[:, 0], both[:, 0]), np.maximum(reached[:, 1], both[:, 1])])
    # Random patterns of the rows' errors seldom hit the worst.
    for entry, expected in list(zip(entries(answer), reached))[:4 if "constant" in options else 5]:
        width = expected[1] - expected[0]
        assert_encloses(np.add(ends(entry), (-1e-4 * width, 1e-4 * width)), expected,
                        0.15 if {"dx", "dy"} & set(options) else 0.003)


def test_new_readings_are_one_more_row():
    data = noisy_line(6)
    design = np.column_stack([data["x"], np.ones(12)])
    best, *_ = np.linalg.lstsq(design, data["y"], rcond=None)
    variance = ((data["y"] - design @ best) ** 2).sum() / 10

    def fieller(y, own):
        def excess(x):
            spread = variance * (own + np.array([x, 1]) @ np.linalg.inv(design.T @ design) @ [x, 1])
            return (best @ [x, 1] - y) ** 2 - stats.t.ppf(0.975, 10) ** 2 * spread

        middle = (y - best[1]) / best[0]
        return optimize.brentq(excess, middle - 50, middle), optimize.brentq(excess, middle, middle + 50)

    answer = fitted(data, invert=["9", "9+-0", "60"])["answer"]
    assert answer["conditions"] == ["confidence"]
    for entry, expected in zip(answer["inversions"], (fieller(9, 1), fieller(9, 0), fieller(60, 1))):
        assert_encloses(ends(entry), expected, 0.002)
    flat = fitted(data | {"y": data["y"] - 2 * data["x"]}, invert=[1.1])["answer"]["inversions"][0]
    assert ends(flat) == (-np.inf, np.inf)


def test_a_reading_on_a_plateau_and_beyond_it():
    x = np.geomspace(0.1, 20, 16)
    y = 10 * x / (1 + x) + np.random.default_rng(1).normal(0, 0.1, 16)
    answer = fitted({"x": x, "y": y}, model="V*(1 - exp(-x/K))", sigma_y=0.5, invert=[4, 8.9, 30])["answer"]
    middle, plateau, beyond = answer["inversions"]
    assert 0.4 < ends(middle)[0] < middle["value"] < ends(middle)[1] < 1.2
    assert 1 < ends(plateau)[0] < 5 and ends(plateau)[1] == np.inf
    assert beyond["range"] is None


@pytest.mark.parametrize("sets", [3, 60])
def test_any_number_of_data_sets(sets):
    random = np.random.default_rng(sets)
    x, group = np.tile(np.linspace(0, 5, 8), sets), np.repeat(np.arange(sets), 8)
    data = {"x": x, "y": 2 * x + group + random.normal(0, 0.2, len(x)), "g": [f"s{index}" for index in group]}
    answer = fitted(data, group="g", each="b", derive="gap=b[s2]-b[s0]")["answer"]
    _, range_of = closed_form(np.column_stack([x, np.eye(sets)[group]]), data["y"], np.ones(len(x)))
    unit = np.eye(sets + 1)
    assert answer["conditions"] == ["confidence"]
    assert_encloses(ends(answer["parameters"]["a"]), range_of(unit[0]), 1e-5)
    assert_encloses(ends(answer["parameters"]["b[s1]"]), range_of(unit[2]), 1e-5)
    assert_encloses(ends(answer["derived"]["gap"]), range_of(unit[3] - unit[1]), 1e-5)

    data["y"] = (3 + group % 4) * np.exp(-0.6 * x) + random.normal(0, 0.05, len(x))
    found = fitted(data, group="g", each="A", model="A*exp(-k*x)", sigma_y=0.05)
    rates = np.linspace(0.5, 0.7, 4001)
    terms = np.exp(-rates[:, None] * x[:8])
    heights = terms @ data["y"].reshape(sets, 8).T / (terms ** 2).sum(axis=1)[:, None]
    losses = ((data["y"] ** 2).sum() - (heights ** 2).sum(axis=1) * (terms ** 2).sum(axis=1)) / 0.05 ** 2
    halves = 0.05 * np.sqrt(np.maximum(losses.min() + RISE - losses, 0) / (terms ** 2).sum(axis=1))
    fits = halves > 0
    assert_near(ends(found["answer"]["parameters"]["A[s1]"]),
                ((heights[:, 1] - halves)[fits].min(), (heights[:, 1] + halves)[fits].max()), 0.003)


def test_limits_and_relations_end_a_range():
    data = noisy_line(2)
    free = fitted(data)["answer"]["parameters"]
    middle = round(free["b"]["value"], 1) - 0.2
    for options in ({"bound": {"b": (-np.inf, middle)}}, {"require": f"b <= {middle}"}):
        answer = fitted(data, **options)["answer"]
        assert answer["conditions"] == ["confidence"]
        assert ends(answer["parameters"]["b"])[1] == pytest.approx(middle, abs=1e-6)
        assert ends(answer["parameters"]["a"])[0] > ends(free["a"])[0]


def test_the_verdict_doubts_what_it_should():
    random = np.random.default_rng(8)
    x = np.linspace(0, 10, 200)
    noise = random.normal(0, 0.1, 219)
    assert fitted({"x": x, "y": x + noise[:200]})["mixed"]["believable"]
    for y in (x + 0.01 * x * x + noise[:200], x + np.convolve(noise, np.ones(20) / 20, "valid")):
        mixed = fitted({"x": x, "y": y})["mixed"]
        assert mixed["pattern"] and not mixed["believable"]
    spoilt = x + noise[:200] + np.isin(np.arange(200), (16, 99))
    for sigma in ("scatter", 0.1):
        assert fitted({"x": x, "y": spoilt}, sigma_y=sigma)["mixed"]["outliers"] == [17, 100]
    repeated = np.repeat(np.arange(5.0), 3)
    y = repeated ** 2 / 5 + noise[:15]
    test = fitted({"x": repeated, "y": y})["mixed"]["lack_of_fit"]
    within = ((y.reshape(5, 3) - y.reshape(5, 3).mean(axis=1)[:, None]) ** 2).sum()
    between = np.polyfit(repeated, y, 1, full=True)[1][0] - within
    assert (test["dof"], test["dof_within"], test["f"]) == (3, 10, pytest.approx(between / 3 / (within / 10)))
    assert test["p_value"] == pytest.approx(stats.f.sf(test["f"], 3, 10))


def test_good_data_seldom_raise_doubts():
    doubts = 0
    for seed in range(200):
        mixed = fitted(noisy_line(seed, (6, 12, 40, 300)[seed % 4]), proof="off")["mixed"]
        doubts += not mixed["believable"] or bool(mixed["outliers"])
    assert doubts <= 6


def test_nested_models_get_an_f_test():
    data = noisy_line(9, 20)
    found = fitted(data, compare=["poly:2", "constant", "A*sin(x) + B*cos(x) + C"])
    parabola, constant, wave = found["comparison"]
    line, curved = (np.polyfit(data["x"], data["y"], degree, full=True)[1][0] for degree in (1, 2))
    assert parabola["test"]["p_value"] == pytest.approx(stats.f.sf((line - curved) / (curved / 17), 1, 17))
    assert parabola["aic"] - found["mixed"]["aic"] == pytest.approx(20 * np.log(curved / line) + 2)
    assert constant["test"]["p_value"] < 1e-9 and "test" not in wave
    known = fitted(data, sigma_y=0.3, compare="poly:2")["comparison"][0]["test"]
    assert (known["kind"], known["statistic"]) == ("likelihood_ratio", pytest.approx((line - curved) / 0.09))


@pytest.mark.parametrize("y, options, cause", [
    ([1, -2, 3], {"sigma_y": "poisson"}, "row 2"), ([1, 2, 3.5], {"sigma_y": "poisson"}, "row 3"),
    ([1, 0, 3], {"sigma_y": "1%"}, "row 2"), ([1, 2, 4], {"model": "poly:2"}, "degrees of freedom"),
    ([1, 2, 4], {"dof": "rows"}, "known σ")])
def test_bad_input_names_its_cause(y, options, cause):
    with pytest.raises(hullfit.HullfitError, match=cause):
        hullfit.fit({"x": [1, 2, 3], "y": y}, **options)
