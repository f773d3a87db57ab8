"""The module and the command line give the same JSON, notes and errors."""

import doctest
import re
import subprocess
import os

import numpy as np
import pandas as pd
import pytest
from conftest import ROOT

import hullfit
from hullfit._call import options_of

CASES = [
    ("fit gutowski.csv --predict 5 --predict 7.5", dict(predict=np.array([5, 7.5]))),
    ("fit gutowski.csv --invert 7.9:8.1 --range 1:inf", dict(invert=(7.9, 8.1), range=[1, None])),
    ("fit gutowski.csv --invert 7.9:8.1 --invert 9+-0.1", dict(invert=[(7.9, 8.1), "9+-0.1"])),
    ("fit gutowski.csv --exclude 3,7-9 --bound b=0:inf", dict(exclude=[3, "7-9"], bound={"b": (0, None)})),
    ("fit gutowski.csv --level 0.9=0.4 --level 0.95=0.5", dict(level={0.9: 0.4, 0.95: np.float32(0.5)})),
    ("fit gutowski.csv --sigma-y 0.1", dict(sigma_y=0.1, dy=None)),
    ("fit gutowski.csv --compare constant", dict(compare=["constant"])),
    ("fit gutowski.csv --dy unknown", dict(dy="unknown")),
    ("fit outliers.csv", {}),
    ("fit outliers.csv --outliers off", dict(outliers=False)),
    ("fit decay.csv --model decay --derive T=log(2)/k", dict(model="decay", derive={"T": "log(2)/k"})),
    ("fit gutowski.csv --model a*x+b+c", dict(model="a*x+b+c")),
    ("table pendulum.csv", {}),
    ("stats gutowski.csv --exclude 1", dict(exclude=1)),
    ("propagate V/I --input V=10+-0.1 --input I=1.9:2.1", dict(input={"V": "10+-0.1", "I": (1.9, 2.1)})),
    (
        "propagate V*I --input V=1:2 --input I=3:4 --input Z=1:2 --sigma V=0.1 --except V:I --level 0.9:V=1.2:1.8",
        dict(
            inputs={"V": (1, 2), "I": [3, 4], "Z": "1:2"},
            sigma={"V": 0.1},
            except_=("V", "I"),
            level={0.9: {"V": (1.2, 1.8)}},
        ),
    ),
    ("propagate a/b --fit gutowski.csv --scale 2", dict(fit="gutowski.csv", scale=2)),
    ("fit nowhere.csv", {}),
    ("fit gutowski.csv --exclude 11", dict(exclude=[11])),
    ("fit gutowski.csv --model a*x+", dict(model="a*x+")),
    ("fit gutowski.csv --model log(a-x) --bound a=0:1", dict(model="log(a-x)", bound={"a": (0, 1)})),
    ("fit gutowski.csv --y z", dict(y="z")),
    ("propagate V/I --input V=1:2", dict(input={"V": (1, 2)})),
    ("propagate V --input V=1:2 --dy 1", dict(input={"V": (1, 2)}, dy=1)),
    ("fit gutowski.csv --model a*x+b --dx x=0.2 --dx x=0.1", dict(model="a*x+b", dx=["x=0.2", "x=0.1"])),
    ("fit gutowski.csv --model a*x+b --dx x=0.1", dict(model="a*x+b", dx={"x": 0.1})),
    ("plan limit --limit 1 --risk 1e-6 --n 10 --n 40", dict(limit=1, risk=1e-6, n=np.array([10, 40]))),
    (
        "plan limit --limit 90 --risk 0.01 --mean -1 --confidence 90% --readings gutowski.csv --exclude 1,2",
        dict(limit=90, risk=0.01, mean=-1, confidence="90%", readings="gutowski.csv", exclude=np.arange(10) < 2),
    ),
    ("plan limit --limit 1 --risk 1e-6 --n 4", dict(limit=1, risk=1e-6, n=4)),
    ("plan limit --limit 1 --risk 1e-6 --n 10 --dy 1", dict(limit=1, risk=1e-6, n=10, dy=1)),
    ("plan limit --risk 1e-6", dict(risk=1e-6)),
    ("plan total --absolute 2 --relative 1% --n 3", dict(absolute=2, relative="1%", n=3)),
    ("plan total --absolute -1 --n 3", dict(absolute=-1, n=3)),
    ("plan total gutowski.csv", dict(project="gutowski.csv")),
    ("locate gutowski.csv", {}),
]


@pytest.mark.parametrize("line, keywords", CASES, ids=[line for line, _ in CASES])
def test_a_call_is_its_command(line, keywords, program, quietly):
    command, operand, *_ = line.split()
    try:
        found, errors = getattr(hullfit, command)(operand, **keywords).to_dict(), []
    except hullfit.HullfitError as error:
        found, errors = None, [str(error)]
    assert (found, [str(warning.message) for warning in quietly] + errors) == program(*line.split())
    assert all(warning.filename == __file__ and warning.category is hullfit.HullfitWarning for warning in quietly)


@pytest.mark.parametrize("name", ["gutowski", "outliers", "tolerable", "calibration", "inhibitor"])
@pytest.mark.parametrize("dtype", [None, str])
def test_a_frame_is_its_file(name, dtype, program, quietly):
    frame = pd.read_csv(f"{name}.csv", comment="#", dtype=dtype, float_precision="round_trip")
    found, expected = hullfit.fit(frame).to_dict(), program("fit", f"{name}.csv")[0]
    # The rough figures of least squares depend on trailing zeros in their last digit.
    for fields in (found, expected):
        del fields["file"]
        if dtype is None:
            del fields["least_squares"]
    assert found == expected


@pytest.mark.parametrize("command", ["fit", "table", "stats", "propagate", "plan limit", "plan total", "locate"])
def test_every_option_but_the_exports_is_a_keyword(command):
    words = command.split()
    shown = subprocess.check_output([os.environ["HULLFIT_PROGRAM"], *words, "--help"], encoding="utf-8")
    lacking = set(re.findall(r"^  --([\w-]+)", shown, re.M)) - {
        option.name for option in options_of(command).values()
    }
    exports = r"plot.*|panels|dpi|report|corridor|table|calibrated|apply.*|save.*"
    assert [
        name for name in lacking if not re.fullmatch(exports + "|check|format.*|formula-file|language|help", name)
    ] == []
    assert all(f"{keyword}=" in getattr(hullfit, words[0]).__doc__ for keyword in options_of(command))


def test_a_saved_project_holds_the_data_and_the_settings(tmp_path, program):
    path = tmp_path / "run.hullfit"
    for command, result in (
        ("fit", hullfit.fit(x=[1, 2, 3, 4], y=[1.1, None, "2.9", 4.0], dy=0.2, predict=5, title="Run")),
        ("stats", hullfit.stats([1, 2], dy=1)),
        ("propagate", hullfit.propagate("2*a", fit={"x": [1, 2], "y": [1, 2], "dy": 0.5})),
        ("locate", hullfit.locate([0, 2], [0, 0], [5, 1], dsignal="10%")),
    ):
        result.save(path)
        assert (
            program(command, path)[0]
            == getattr(hullfit, command)(path).to_dict()
            == {**result.to_dict(), "file": str(path)}
        )
    with pytest.raises(hullfit.HullfitError, match="must end in .hullfit"):
        result.save(tmp_path / "run.csv")


def test_the_manual_and_the_docstring_are_true():
    flags = doctest.ELLIPSIS
    for outcome in (
        doctest.testfile(str(ROOT / "docs/python.md"), False, optionflags=flags),
        doctest.testmod(hullfit),
    ):
        assert outcome.attempted > 0 and outcome.failed == 0
