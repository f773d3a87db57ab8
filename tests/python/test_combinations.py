"""Plants a truth under a random combination of features, and checks every number in every output."""

import csv
import html
import itertools
import json
import math
import os
import random
import re
import subprocess
import warnings

import pytest

import hullfit

EFFORT = int(os.environ.get("HULLFIT_TEST_EFFORT", 1))
# The formula, the truth, and what has to be known of it. Each curve rises over the rows, but for the sine.
MODELS = [
    ("line", "a*x + b", {"a": 1.5, "b": 2}, {}),
    ("poly:2", "c0 + c1*x + c2*x**2", {"c0": 2, "c1": 0.8, "c2": 0.1}, {}),
    ("growth", "A*exp(k*x)", {"A": 2, "k": 0.25}, {}),
    ("V*x/(K + x) + 1", "V*x/(K + x) + 1", {"V": 12, "K": 3}, {"K": "0:100"}),
    ("A*(x - c)^n + 30", "A*(x - c)**n + 30", {"A": 0.4, "c": 4, "n": 3}, {"n": "3"}),
    ("A*sin(w*x) + 9", "A*sin(w*x) + 9", {"A": 4, "w": 1.1}, {}),
]
ERRORS = ["typed", "percent", "sides", "column", "sigma column", "multiple", "random", "level", "computed"]
ERRORS += ["noise and bound", "scatter"]
PROFILED = {"sigma column", "noise and bound", "scatter"}
FEATURES = ["dx", "shared y", "shared x", "constant", "relation", "outlier", "data sets", "excluded", "assumed"]
# These are tried only in pairs.
FURTHER_FEATURES = ["many data sets", "asymptote", "fixed", "limited"]
ASKED_X = 2.5


class Experiment:
    def __init__(self, seed, errors=None, features=None):
        self.dice = dice = random.Random(seed)
        self.model, self.formula, self.truth, bounds = MODELS[seed % len(MODELS)]
        self.errors = errors or dice.choice(ERRORS)
        self.features = set(features or dice.sample(FEATURES, dice.randint(1, 3)))
        if self.errors in ("random", "noise and bound", "scatter"):
            self.features -= {"outlier"}
        # These count rows within limits, and so a column of σs is taken for limits.
        self.is_profiled = self.errors in PROFILED
        self.is_profiled &= self.errors != "sigma column" or not self.features & {"outlier", "asymptote"}
        first, second = list(self.truth)[:2]
        self.groups = ["p", "q"] if "data sets" in self.features else [None]
        self.groups = ["p", "q", "r", "s", "t"] if "many data sets" in self.features else self.groups
        self.own = first
        self.gain = 1 + 0.009 * dice.uniform(-1, 1) * ("shared y" in self.features)
        self.shift = 0.019 * dice.uniform(-1, 1) * ("shared x" in self.features)
        self.options = {"model": self.model, "x": "x", "y": "y", "bound": [f"{k}={v}" for k, v in bounds.items()]}
        self.options |= {
            "typed": {"dy": "0.2"},
            "percent": {"dy": "0.2+1%"},
            "sides": {"dy": "0.2", "dy_plus": "0.5"},
            "column": {"dy": "limit"},
            "sigma column": {"dy": "sd"},
            "multiple": {"dy": "sd", "coverage": "2"},
            "random": {"dy": "0.1", "sigma_y": "sd", "dof": "rows"},
            "noise and bound": {"dy": "0.1", "sigma_y": "sd"},
            "scatter": {"dy": "0", "sigma_y": "scatter"},
            "level": {"level": ["0.9=0.2"]},
            "computed": {"y": "U*U/2", "error": ["U=0.1"]},
        }[self.errors]
        # At 95%, one of every twenty ranges is meant to miss.
        self.options |= {"confidence": "0.9999"} if self.is_profiled else {}
        asked = {
            "dx": {"dx": "0.02"},
            "shared y": {"shared_y": "1%"},
            "shared x": {"shared_x": "0.02"},
            "constant": {"constant": ["g=2+-0.1"]},
            "relation": {"require": [f"{first} >= 0.1"]},
            "outlier": {"outliers": "1"},
            "data sets": {"group": "set", "each": first},
            "excluded": {"exclude": "2"},
            "assumed": {"assume": [f"{second}=-20:20"]},
            "many data sets": {"group": "set", "each": first},
            "asymptote": {"asymptote": "start"},
            "fixed": {"bound": [f"{second}={self.truth[second]}"]},
            "limited": {"bound": [f"{second}={self.truth[second]}:20"]},
        }
        for feature in sorted(self.features):
            self.options |= asked[feature]
        self.options |= {"derive": [f"d={'g' if 'constant' in self.features else 2}*{first}"], "predict": [ASKED_X]}
        self.rows = [self.row(group, 0.5 + 0.6 * i) for group in self.groups for i in range(11)]
        for feature, place in (("outlier", 6), ("excluded", 1)):
            self.rows[place]["y"] += 5 * (feature in self.features)
            self.rows[place]["U"] += 2 * (feature in self.features)
        self.unknown = self.row(self.groups[0], ASKED_X)

    def parameters(self, group):
        return self.truth | ({self.own: 1.2 * self.truth[self.own]} if group == "q" else {})

    def curve(self, x, group):
        return eval(self.formula, {"exp": math.exp, "sin": math.sin, "x": x, **self.parameters(group)})

    def row(self, group, x):
        read = self.gain * self.curve(x, group)
        x += self.shift + 0.019 * self.dice.uniform(-1, 1) * ("dx" in self.features)
        error = self.dice.uniform(-0.16, 0.16)
        source = math.sqrt(2 * read) + error / 2
        return {"set": group, "x": round(x, 6), "y": round(read + error, 6), "U": round(source, 6)}

    def write(self, path, rows, names):
        lines = [[row[name] for name in names] + [0.2, 0.1] for row in rows]
        with open(path, "w", newline="") as file:
            csv.writer(file).writerows([[*names, "limit", "sd"], *lines])

    def conditions(self):
        of_errors = dict.fromkeys([*PROFILED, "random", "level"], "confidence")
        named = {(of_errors | {"multiple": "sigma_multiple"}).get(self.errors)}
        named |= {{"outlier": "outliers", "assumed": "limits"}.get(feature) for feature in self.features}
        return named - {None}

    def may_lack(self):
        """The conditions that the answer may have or not. The worst case beside noise is mostly unproved."""
        is_bounded = self.errors == "noise and bound" or self.features & {"dx", "shared x"}
        return {"limits", "unproved"} if self.is_profiled and is_bounded else {"limits"}


def run(*words):
    done = subprocess.run([os.environ["HULLFIT_PROGRAM"], "fit", *map(str, words)], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def holds(ends, value):
    lo, hi = (float(sign * math.inf if end is None else end) for end, sign in zip(ends, (-1, 1)))
    return lo - 1e-9 <= value <= hi + 1e-9


def printed_ranges(text):
    """Those of the first group, in any of the formats."""
    plain = re.sub(r"[\\${}]", "", html.unescape(text)).replace("−", "-")
    return [(float(lo), float(hi)) for lo, hi in re.findall(r"\[\]?(-?[\d.]+), (-?[\d.]+)\]", plain)]


@pytest.mark.parametrize("seed", range(36 * EFFORT))
def test_every_output_holds_the_truth(seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    planted = Experiment(seed)
    measured = "U" if planted.errors == "computed" else "y"
    planted.write("t.csv", planted.rows, ["set", "x", measured])
    with open("new.csv", "w") as file:
        file.write(f"{measured}\n{planted.unknown[measured]}\n")
    reading = planted.unknown["U"] ** 2 / 2 if measured == "U" else planted.unknown["y"]
    options = planted.options | {"invert": [f"{reading:.7f}"], "time_limit": 3, "tolerance": 0.01}
    words = [
        word
        for name, values in options.items()
        for value in (values if isinstance(values, list) else [values])
        for word in ("--" + name.replace("_", "-"), value)
    ]
    exports = ["--corridor", "c.csv", "--apply", "new.csv", "--calibrated", "x.csv", "--save", "p.hullfit"]
    fields = json.loads(run("t.csv", *words, *exports, "--format", "json"))
    answer = fields["answer"]
    conditions = set(answer["conditions"])
    # So may be the far branches of a new reading.
    may_lack = planted.may_lack() | ({"unproved"} if planted.is_profiled and "line" != planted.model else set())
    assert conditions - may_lack == planted.conditions() - {"limits"}, words
    is_assumed = "assumed" in planted.features or "local" in fields
    assert ("limits" in conditions) == is_assumed or ("unproved" in conditions and "local" in fields)

    truths, ranges = [], []
    for name, entry in [*answer["parameters"].items(), *answer["derived"].items()]:
        stem, group = re.fullmatch(r"(\w+)(?:\[(\w)\])?", name).groups()
        parameters = planted.parameters(group)
        truths.append(2 * parameters[planted.own] if stem == "d" else parameters[stem])
        ranges.append(entry["range"])
        assert holds(entry["range"], truths[-1]) and holds(entry["range"], entry["value"]), (name, words)
    assert len(answer["predictions"]) == len(planted.groups)
    for entry in answer["predictions"]:
        assert holds(entry["range"], planted.curve(ASKED_X, entry.get("group"))), words
        ranges.append(entry["range"])
    assert holds(answer["inversions"][0]["range"], ASKED_X), words

    for name, first, truth in (
        ("c.csv", 1 + (len(planted.groups) > 1), lambda row: planted.curve(float(row["x"]), row.get("data_set"))),
        ("x.csv", 2 + (len(planted.groups) > 1), lambda row: ASKED_X if row.get("data_set") != "q" else None),
    ):
        with open(name, newline="") as file:
            rows = list(csv.DictReader(file))
        assert rows
        for row in rows:
            assert set(row.get("conditions", "").split()) == conditions
            ends = list(row.values())[first : first + 2]
            assert truth(row) is None or holds(ends, truth(row)), (name, row, words)

    report = "r." + ("md", "html", "tex")[seed // len(MODELS) % 3]
    text = run("p.hullfit", "--report", report)
    with open(report, encoding="utf-8") as file:
        for output in (text, file.read()):
            assert ("uaranteed" in output) == (not conditions)
            shown = printed_ranges(output)
            for lo, hi in (ends for ends in ranges if None not in ends and ends[1] - ends[0] > 1e-9):
                slack = 0.05 * (hi - lo) if answer["converged"] else math.inf
                rounding = 1e-12 if answer["converged"] else math.inf
                assert any(
                    lo - slack <= left <= lo + rounding and hi - rounding <= right <= hi + slack
                    for left, right in shown
                ), (lo, hi, output)

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        in_python = hullfit.fit("t.csv", **options).answer
    assert set(in_python.conditions) == conditions and in_python.is_guaranteed == (not conditions)
    estimates = [*in_python.parameters.values(), *in_python.derived.values()]
    assert all(holds(estimate.range, truth) for estimate, truth in zip(estimates, truths, strict=True))


PAIRS = [("typed", pair) for pair in itertools.combinations(FEATURES + FURTHER_FEATURES, 2)]
PAIRS += [(errors, (feature,)) for errors in ERRORS[1:] for feature in FEATURES + FURTHER_FEATURES]
PAIRS.remove(("scatter", ("asymptote",)))
PAIRS += [("typed", (shared, "outlier", "data sets")) for shared in ("shared x", "shared y")]


@pytest.mark.parametrize("model", ["line", "growth"])
@pytest.mark.parametrize("errors, features", PAIRS, ids=str)
def test_every_pair_of_features_gives_a_useful_answer(model, errors, features, tmp_path):
    seed = [name for name, *_ in MODELS].index(model)
    planted = Experiment(seed, errors, features)
    planted.write(tmp_path / "t.csv", planted.rows, ["set", "x", "U" if errors == "computed" else "y"])
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        result = hullfit.fit(tmp_path / "t.csv", **planted.options, tolerance=0.01)
    fields = result.to_dict()
    answer = fields["answer"]
    assert answer["converged"]
    assert set(answer["conditions"]) - planted.may_lack() == planted.conditions() - {"limits"}
    assert ("asymptote" in fields) == ("asymptote" in features)
    truths = [
        (entry, planted.parameters(name.partition("[")[2][:1])[name.partition("[")[0]])
        for name, entry in answer["parameters"].items()
    ]
    truths += [(entry, planted.curve(ASKED_X, entry.get("group"))) for entry in answer["predictions"]]
    assert len(answer["predictions"]) == len(planted.groups)
    for entry, truth in truths:
        assert holds(entry["range"], truth)
        assert not holds(entry["range"], 0) and not holds(entry["range"], 2 * truth)


def test_the_corridor_of_many_data_sets_is_what_they_predict(tmp_path):
    dice = random.Random(1)
    rows = []
    for g, x in itertools.product(range(4), (0.1 + 0.4 * i for i in range(20))):
        y = (3 + g) * math.exp(-1.5 * x) + (2 + g % 3) * math.exp(-0.2 * x)
        rows.append(f"g{g},{x:.1f},{y + dice.uniform(-0.04, 0.04):.4f}")
    (tmp_path / "t.csv").write_text("\n".join(["g,x,y", *rows]))
    options = "--dy 0.05 --group g --each A,B --model A*exp(-k*x)+B*exp(-l*x) --predict 0.9 --format json".split()
    answer = json.loads(run(tmp_path / "t.csv", *options, "--corridor", tmp_path / "c.csv"))["answer"]
    with open(tmp_path / "c.csv", newline="") as file:
        drawn = {row[0]: float(row[3]) - float(row[2]) for row in csv.reader(file) if row[1] == "0.9"}
    assert len(answer["predictions"]) == 4
    for entry in answer["predictions"]:
        assert drawn[entry["group"]] == pytest.approx(entry["range"][1] - entry["range"][0], rel=0.02)
