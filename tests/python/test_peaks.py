"""`peaks:N` against planted spectra, SciPy's descent from the truth, and numerical areas and widths."""

import numpy as np
import pytest
from scipy import integrate, optimize, special, stats

import hullfit

pytestmark = pytest.mark.usefixtures("quietly")
BACKGROUNDS = ["none", "constant", "line", "quadratic"]
SHAPES = {
    "gaussian": lambda d, w: np.exp(-((d / w) ** 2) / 2),
    "lorentzian": lambda d, w: 1 / (1 + (d / w) ** 2),
    "pseudo-voigt": lambda d, w, eta: eta / (1 + (d / w) ** 2) + (1 - eta) * 0.5 ** ((d / w) ** 2),
    "voigt": lambda d, w, gamma: special.voigt_profile(d, w, gamma) / special.voigt_profile(0, w, gamma),
}
X = np.linspace(0, 20, 201)
PAIR = [5, 7, 0.8, 3, 11, 1.2, 1]


def parts_of(shape):
    return 4 if "voigt" in shape else 3


def spectrum(x, values, count=2, shape="gaussian"):
    values = np.asarray(values, float)
    peaks, background = np.split(values, [count * parts_of(shape)])
    heights = (height * SHAPES[shape](x - at, *widths) for height, at, *widths in peaks.reshape(count, -1))
    return np.polyval(background[::-1], x) + sum(heights)


def noisy(y, sigma=0.05, seed=0):
    return (y + np.random.default_rng(seed).normal(0, sigma, len(y))).round(5)


def plant(seed, count, shape, rows):
    """Peaks from about one row wide, of which some are shoulders of their neighbours."""
    dice = np.random.default_rng(seed)
    while True:
        widths = np.exp(dice.uniform(np.log(120 / rows), np.log(4), count))
        positions = np.sort(dice.uniform(405, 495, count))
        for i in np.flatnonzero(dice.random(count - 1) < 0.3):
            positions[i + 1] = positions[i] + (widths[i] + widths[i + 1]) * dice.uniform(1.1, 1.6)
        if (np.diff(positions) > widths[1:] + widths[:-1]).all() and positions[-1] < 497:
            break
    mixes = dice.uniform(0.2, 0.8, count) * (widths if shape == "voigt" else 1)
    return np.c_[10 ** dice.uniform(0.3, 1.3, count), positions, widths, mixes][:, : parts_of(shape)].ravel()


def holds(estimate, value):
    return estimate.range.lo <= value <= estimate.range.hi


@pytest.mark.parametrize("count", range(1, 11))
@pytest.mark.parametrize("shape", SHAPES)
def test_the_best_fit_needs_no_start(shape, count):
    terms = count % 4
    x = np.linspace(400, 500, 600 if "voigt" in shape else 2000)
    truth = [*plant(count, count, shape, len(x)), *[3, 0.01, 1e-5][:terms]]
    y = noisy(spectrum(x, truth, count, shape), 0.02)
    lowest = [-np.inf, -np.inf, 0, 0][: parts_of(shape)] * count + [-np.inf] * terms
    highest = [np.inf, np.inf, np.inf, 1 if shape == "pseudo-voigt" else np.inf][: parts_of(shape)] * count
    oracle = optimize.least_squares(
        lambda values: spectrum(x, values, count, shape) - y,
        truth,
        bounds=(lowest, highest + [np.inf] * terms),
        x_scale="jac",
    )
    result = hullfit.fit(x, y, model=f"peaks:{count},{shape},{BACKGROUNDS[terms]}", proof="off")
    squares = ((spectrum(x, list(result.values.values()), count, shape) - y) ** 2).sum()
    assert squares <= 2 * oracle.cost + 0.01 * 0.02**2
    positions = [result.values[f"x{peak + 1}"] for peak in range(count)]
    assert positions == sorted(positions)


def test_a_spike_and_a_dip_are_found_among_many_rows():
    x = np.linspace(0, 1000, 100_001)
    truth = [4, 123.456, 0.02, 2, 500, 40, -3, 777.7, 0.05, 10]
    result = hullfit.fit(x, noisy(spectrum(x, truth, 3), 0.1), model="peaks:3", proof="off", confidence=0.9999)
    assert all(map(holds, result.answer.parameters.values(), truth))


@pytest.mark.parametrize("shape", SHAPES)
def test_height_area_and_width_are_those_of_the_curve(shape):
    truth = [5, 9, 0.8, 0.4][: parts_of(shape)]
    result = hullfit.fit(X, noisy(spectrum(X, truth, 1, shape), 1e-7).round(12), model=f"peaks:1,{shape},none")
    values = list(result.values.values())
    assert result.curve(values[1]) == pytest.approx(values[0], rel=1e-9)
    area = 2 * values[0] * integrate.quad(SHAPES[shape], 0, np.inf, args=tuple(values[2:]))[0]
    width = 2 * optimize.brentq(lambda d: SHAPES[shape](d, *values[2:]) - 0.5, 0, 10, xtol=1e-13)
    assert holds(result.answer.derived["area1"], area)
    assert holds(result.answer.derived["fwhm1"], width)
    lo, hi = result.answer.derived["fwhm1"].range
    assert hi - lo < (6e-4 if shape == "voigt" else 1e-5) * width


def test_the_width_of_a_voigt_peak_holds_at_every_ratio():
    x = np.linspace(-30, 30, 301)
    for gamma in [0.01, 0.1, 0.15, 0.3, 1, 3, 10]:
        y = SHAPES["voigt"](x, 1, gamma).round(6)
        fixed = {"x1": 0, "w1": 1, "gamma1": gamma}
        result = hullfit.fit(x, y, model="peaks:1,voigt,none", dy=1e-5, bound=fixed)
        width = 2 * optimize.brentq(lambda d: SHAPES["voigt"](d, 1, gamma) - 0.5, 0, 30, xtol=1e-13)
        assert holds(result.answer.derived["fwhm1"], width)


def test_the_range_of_an_area_is_its_profile():
    y = noisy(spectrum(X, PAIR))
    answer = hullfit.fit(X, y, model="peaks:2", sigma_y=0.05).answer
    assert "unproved" not in answer.conditions

    def squares_at(area):
        def misses(rest):
            return (spectrum(X, [area / (np.sqrt(2 * np.pi) * rest[1]), *rest]) - y) / 0.05

        return 2 * optimize.least_squares(misses, PAIR[1:]).cost

    area = answer.derived["area1"]
    for end in area.range:
        assert squares_at(end) - squares_at(area.value) == pytest.approx(stats.chi2.ppf(0.95, 1), rel=0.02)


@pytest.mark.parametrize("kind", ["limits", "counts", "x", "weights"])
def test_every_kind_of_error(kind):
    dice = np.random.default_rng(3)
    truth = np.array(PAIR) * ([100, 1, 1, 100, 1, 1, 2] if kind == "counts" else 1)
    clean = spectrum(X, truth)
    noise = {"confidence": 0.999, "proof": "off"}
    table, options = {
        "limits": ({"y": (clean + dice.uniform(-0.1, 0.1, len(X))).round(4)}, {"dy": 0.11}),
        "counts": ({"y": dice.poisson(clean)}, {"sigma_y": "poisson", **noise}),
        "x": ({"x": noisy(X, 0.02, 1), "y": noisy(clean)}, {"sigma_x": 0.02, "sigma_y": 0.05, **noise}),
        "weights": ({"y": noisy(clean, 0.02 * clean), "w": clean}, {"sigma_y": "scatter*w", **noise}),
    }[kind]
    answer = hullfit.fit({"x": X, **table}, x="x", y="y", model="peaks:2", **options).answer
    assert all(map(holds, answer.parameters.values(), truth))
    assert holds(answer.derived["area2"], np.sqrt(2 * np.pi) * truth[3] * truth[5])
    assert answer.parameters["x1"].range.hi < 7.2 and answer.parameters["x2"].range.lo > 10.8


def test_data_sets_have_their_own_areas():
    y = [noisy(spectrum(X, [5 * k, 7, 0.8, 3 / k, 11, 1.2, 1]), seed=k) for k in (1, 2, 3)]
    table = {"x": np.tile(X, 3), "y": np.concatenate(y), "run": np.repeat(["a", "b", "c"], len(X))}
    options = {"derive": {"gain": "area1[c]/area1[a]", "ratio": "area1/area2"}, "confidence": 0.999}
    derived = hullfit.fit(table, model="peaks:2", group="run", each=["A1", "A2"], **options).answer.derived
    assert holds(derived["area1[b]"], np.sqrt(2 * np.pi) * 10 * 0.8)
    assert holds(derived["fwhm2"], np.sqrt(8 * np.log(2)) * 1.2)
    assert holds(derived["gain"], 3) and derived["gain"].range.hi < 3.1
    assert holds(derived["ratio[a]"], 4 / 3.6)


def test_limits_and_constants_go_by_the_number_of_the_peak():
    y = noisy(spectrum(X, [5, 4, 0.5, 3, 10, 0.6, 4, 15, 0.5, 1], 3))
    chosen = hullfit.fit(X, y, model="peaks:2", bound={"x2": (9, 11)}, proof="off").values
    assert (chosen["x1"], chosen["x2"]) == pytest.approx((4, 10), abs=0.1)
    for known in [{"bound": {"w3": 0.5}}, {"constant": {"w3": 0.5}}]:
        answer = hullfit.fit(X, y, model="peaks:3", **known).answer
        positions = [answer.parameters[name].value for name in ("x1", "x2", "x3")]
        assert positions == pytest.approx([4, 10, 15], abs=0.05)
        assert answer.parameters["x3"].range.lo > 14.9
        assert holds(answer.derived["fwhm3"], np.sqrt(8 * np.log(2)) * 0.5)


def test_a_poor_start_does_no_harm():
    result = hullfit.fit(X, noisy(spectrum(X, PAIR)), model="peaks:2", start={"x1": 19, "x2": 1}, proof="off")
    assert list(result.values.values()) == pytest.approx(PAIR, abs=0.05)


def test_one_peak_may_be_either_of_two_equal_ones():
    y = spectrum(X, [0.6, 5, 0.4, 0.6, 15, 0.4, 1]).round(4)
    position = hullfit.fit(X, y, model="peaks:1", proof="off").answer.parameters["x1"]
    assert holds(position, 5) and holds(position, 15)


@pytest.mark.parametrize(
    "options, words",
    [
        ({"model": "peaks"}, "from 1 to 16"),
        ({"model": "peaks:17"}, "from 1 to 16"),
        ({"model": "peaks:13,voigt"}, "from 1 to 12"),
        ({"model": "peaks:1.5"}, "from 1 to 16"),
        ({"model": "peaks:2,gauss"}, "neither a shape"),
        ({"model": "peaks:2,line,none"}, "one shape and one background"),
        ({"model": "peaks:4", "dy": 1}, "13 free parameters"),
        ({"model": "peaks:1", "bound": {"w1": (-2, -1)}}, "limits of w1"),
        ({"model": "peaks:1,voigt", "derive": {"half": "fwhm1/2"}}, "fwhm1"),
    ],
)
def test_mistakes_are_named(options, words):
    with pytest.raises(hullfit.HullfitError, match=words):
        hullfit.fit(X, spectrum(X, PAIR).round(3), **options)
