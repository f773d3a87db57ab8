import html.parser
import inspect
import io
import math

import numpy as np
import pandas as pd
import pytest

import hullfit

NASTY = r"<script>$\oops$ & _x"


def test_attributes_are_those_of_the_json():
    result = hullfit.fit("gutowski.csv", predict=5, invert=(8, 9), derive={"r": "a/b"})
    fields = result.to_dict()
    assert {name: list(ends) for name, ends in result.hull.items()} == fields["sets"]["united"]["hull"]
    assert (result.basis, result.local, result.assumed_limits, result.pieces) == ("united", None, {}, [result.hull])
    assert result.predictions == [(5, tuple(fields["predictions"][0]["y"]), None)]
    assert list(result.inversions[0].x) == fields["inversions"][0]["x"]
    assert list(result.derived["r"]) == fields["derived"]["r"]
    assert result.least_squares.sigmas["a"] == fields["least_squares"]["parameters"]["a"]["sigma"]
    fields["sets"].clear()
    assert result.hull and "[1.0227, 1.1316]" in repr(result) and result.headline.startswith("Consistent")


@pytest.mark.parametrize(
    "call",
    [
        lambda: hullfit.fit("outliers.csv"),
        lambda: hullfit.fit("outliers.csv", outliers="off"),
        lambda: hullfit.fit("gutowski.csv", dy="unknown"),
        lambda: hullfit.fit("gutowski.csv", sigma_y=0.1),
        lambda: hullfit.fit("decay.csv", model="decay", time_limit=1e-9),
        lambda: hullfit.fit([1], [1], dy=1),
        lambda: hullfit.fit([1, 2, 3], ["<2", 2, ">1"], dy=1),
        lambda: hullfit.table("pendulum.csv"),
        lambda: hullfit.stats([1], dy=1),
        lambda: hullfit.stats(["<1", "2±1"]),
        lambda: hullfit.propagate("1/v", {"v": (-1, 1)}, sigma={"v": 0.1}),
        lambda: hullfit.plan("limit", limit=1, risk=1e-6, n=10),
        lambda: hullfit.plan("limit", limit=1, risk=1e-6, readings=[0] * 5),
        lambda: hullfit.plan("total", relative=0.01, n=3),
        lambda: hullfit.locate([0], [0], [1]),
        lambda: hullfit.locate([0, 1, 2], [0, 0, 0], [5, 1, 5]),
        lambda: hullfit.locate([0, 1, 2], [0, 1, 0], [5, 1, 3], time_limit=1e-9),
    ],
)
def test_every_kind_of_result_is_whole_and_documented(call, quietly):
    result = call()
    for name, member in inspect.getmembers(type(result), lambda member: isinstance(member, property)):
        getattr(result, name)
        assert name.startswith("_") or member.__doc__
    assert repr(result) and result._repr_html_().endswith("</div>")
    if isinstance(result, hullfit.FitResult):
        assert len(result.corridor([1, 2]).lo) == 2
        result.plot().figure.savefig(io.BytesIO())


def test_the_basis_says_what_a_hull_rests_on(quietly):
    crude = hullfit.fit("outliers.csv")
    assert (crude.verdict, crude.basis, crude.outliers.certain) == ("inconsistent", "crude", [5, 12, 13])
    nothing = hullfit.fit("outliers.csv", outliers=False)
    assert nothing.hull == {} and math.isnan(nothing.corridor(1).lo[0])
    unknown = hullfit.fit("gutowski.csv", dy="unknown")
    assert unknown.basis == "confidence" and "confidence" in unknown.band(1).conditions
    assert unknown.corridor(1).hi[0] == unknown.band(1).hi[0] < math.inf
    assert hullfit.fit("gutowski.csv", sigma_y=0.1).basis == "confidence"
    assert hullfit.fit([1], [1], dy=1).hull["a"] == (-math.inf, math.inf)


def test_statistics_of_deviations_state_their_confidence():
    result = hullfit.stats([1, 2], dy=1, coverage="95%")
    assert result.to_dict()["coverage"]["confidence"] == 0.95 and "95% confidence" in result._repr_html_()


def test_assumed_limits_stay_apart(quietly):
    x = np.arange(20) / 2
    result = hullfit.fit(x, np.round(2 * np.sin(1.3 * x), 2), dy=0.05, model="A*sin(w*x)", time_limit=2)
    assert -1.3 in result.hull["w"] and not result.assumed_limits
    assert 1.3 in result.local.hull["w"] and result.local.hull["w"].lo > 1.29 and "w" in result.local.assumed_limits
    lo, hi = result.local.corridor(0.25)
    assert lo[0] < 2 * math.sin(0.325) < hi[0] < lo[0] + 0.1
    assert any("assumed limits" in text.get_text() for text in result.plot().get_legend().get_texts())


@pytest.mark.parametrize("name, model", [("gutowski", "line"), ("decay", "decay"), ("calibration", "quadratic")])
def test_the_corridor_is_the_predictions(name, model):
    xs = [3.5, 0.1, 3.5, 12]
    result = hullfit.fit(f"{name}.csv", model=model, predict=xs)
    lo, hi = hullfit.fit(f"{name}.csv", model=model).corridor(np.array([*xs, np.nan], np.float32))
    expected = np.array([prediction.y for prediction in result.predictions])
    assert np.allclose(np.transpose([lo, hi])[:-1], expected, rtol=1e-4) and np.isnan([lo[-1], hi[-1]]).all()


def test_a_corridor_needs_its_further_variables():
    data = {"x": [1, 2, 3], "T": [0, 1, 0], "y": [1, 3, 3], "dy": 0.1}
    with pytest.raises(hullfit.HullfitError, match="at="):
        hullfit.fit(data, model="a*x + c*T").corridor(1)
    lo, hi = hullfit.fit(data, model="a*x + c*T", at={"T": 2}).corridor(1)
    assert 2.5 < lo[0] < 3 < hi[0] < 3.5


def test_users_text_stays_text():
    data = {"x": [1, 2, 1, 2], f"y ({NASTY})": [1, 2, 2, 3], "run": [NASTY, NASTY, "_b", "_b"]}
    result = hullfit.fit(data, dy=0.1, group="run", each="b")
    for shown in (result, hullfit.table(data)):
        tags, texts = set(), []
        parser = html.parser.HTMLParser()
        parser.handle_starttag, parser.handle_data = lambda tag, _: tags.add(tag), texts.append
        parser.feed(shown._repr_html_())
        assert "script" not in tags and "<script>" in "".join(texts) and all(text.count("$") < 2 for text in texts)
    axes = result.plot()
    axes.figure.savefig(io.BytesIO())
    assert len(axes.get_legend().get_texts()) == 3


def test_a_plot_goes_on_the_axes_given():
    from matplotlib.figure import Figure

    axes = Figure().add_subplot()
    assert hullfit.fit("outliers.csv").plot(axes) is axes
    assert axes.get_legend_handles_labels()[1] == ["All fits, if at most 3 rows are wrong", "Outlier"]
    assert axes.get_xlabel().startswith("time")


@pytest.mark.parametrize(
    "model, curve, x",
    [
        ("A/(1 + ((x - 50)/0.15)^2)", lambda x: 10 / (1 + ((x - 50) / 0.15) ** 2), np.r_[0:101:10, 49:51:20j]),
        ("A*sin(9.3*x)", lambda x: 10 * np.sin(9.3 * x), np.arange(0, 50.0, 2)),
    ],
)
def test_a_plotted_band_follows_a_fast_curve(model, curve, x):
    result = hullfit.fit(pd.Series(x, name="t (s)"), curve(x), dy=0.5, model=model)
    axes = result.plot(color="red", label="Run")
    (band,) = (one for one in axes.collections if one.get_label() == "Run: All fits")
    between = np.r_[1:47:500j, 47:48:100j] if x.max() < 50 else np.r_[48:52:500j]
    steep = between[np.abs(curve(between)) > 5]
    assert band.get_paths()[0].contains_points(np.c_[steep, curve(steep)]).all() and axes.get_xlabel() == "t (s)"


def test_a_range_is_formatted_outward_and_has_no_arithmetic():
    assert (
        f"{hullfit.Range(-0.1234, 0.1231):.2f} {hullfit.Range(1.999, math.inf):.1e}"
        == "[-0.13, 0.13] [1.9e+0, inf]"
    )
    with pytest.raises(TypeError, match="propagate"):
        2 * hullfit.Range(1, 2)
