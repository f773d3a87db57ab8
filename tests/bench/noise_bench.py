"""Noisy fits beside iminuit and lmfit, in one process and on one thread; and how the time grows with the rows."""

import json
import statistics
import sys
import time
import warnings
from pathlib import Path

import iminuit
import lmfit
import numpy as np
import pandas as pd

import hullfit

SHARED = Path(__file__).resolve().parents[3] / "shared"
FUNCTIONS = {name: getattr(np, name) for name in ("exp", "log", "sin", "tanh")}
FUNCTIONS |= {"max": np.maximum, "min": np.minimum}


def seconds(work):
    """The median of some runs, and the last outcome."""
    times = []
    while len(times) < 9 and sum(times) < 1:
        start = time.perf_counter()
        outcome = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), outcome


class Case:
    """A reference problem, with its columns in memory. The peers start half a range from the best fit."""

    def __init__(self, line):
        self.reference = json.loads(line)
        words = self.reference["options"]
        self.options = {name[2:].replace("-", "_"): value for name, value in zip(words[::2], words[1::2])}
        path = SHARED / self.reference["file"]
        if path.suffix == ".dat":
            table = pd.read_csv(path, skiprows=60, sep=r"\s+", names=["y", "x"])
            self.options |= {"x": "x", "y": "y"}
        else:
            table = pd.read_csv(path, comment="#")
        if "range" in self.options:
            table = table[table[self.options["x"]].between(*map(float, self.options.pop("range").split(":")))]
        if "exclude" in self.options:
            table = table[:int(self.options.pop("exclude").split("-")[0]) - 1]
        self.columns = {name: table[name].to_numpy() for name in table}
        self.start = {name: (value + self.reference["ranges"][name][0]) / 2
                      for name, value in self.reference["best"].items()}
        self.formula = compile(self.options["model"].replace("^", "**"), "model", "eval")
        self.group = self.columns[self.options["group"]] - 1 if "group" in self.options else None

    def residuals(self, values):
        """In σs. The peers take a σ of x through the model's slope, which is cheaper than the nearest point."""
        known = dict(zip(self.start, values))
        if self.group is not None:
            for name in self.options["each"].split(","):
                known[name] = np.array([known[f"{name}[{index + 1}]"] for index in range(12)])[self.group]
        x, y, noise = self.columns[self.options["x"]], self.columns[self.options["y"]], self.options["sigma_y"]
        symbols = FUNCTIONS | self.columns | known
        curve = eval(self.formula, symbols | {"x": x})
        if noise == "poisson":
            return np.sign(y - curve) * np.sqrt(2 * np.abs(curve - y + y * np.log(np.maximum(y, 1) / curve)))
        scatter = np.sqrt(self.reference["least"] / (len(y) - len(values)))
        sigma = eval(noise, self.columns | {"scatter": scatter})
        if "sigma_x" in self.options:
            moved = eval(self.formula, symbols | {"x": x + 1e-3 * self.columns[self.options["sigma_x"]]})
            sigma = np.hypot(sigma, 1e3 * (moved - curve))
        return (y - curve) / sigma

    def minos(self):
        fit = iminuit.Minuit(lambda values: (self.residuals(values) ** 2).sum(), list(self.start.values()))
        fit.errordef = 1
        fit.migrad().minos(cl=0.95)

    def conf_interval(self):
        parameters = lmfit.Parameters()
        parameters.add_many(*((f"p{index}", value) for index, value in enumerate(self.start.values())))
        minimizer = lmfit.Minimizer(lambda now: self.residuals(list(now.valuesdict().values())), parameters)
        lmfit.conf_interval(minimizer, minimizer.minimize(), sigmas=[0.95])

    def hullfit(self, **more):
        options = {name: value for name, value in self.options.items() if name != "derive"}
        return hullfit.fit(self.columns, threads=1, **options, **more).to_dict()["answer"]

    def worst_end(self, answer):
        """As a share of its range's width."""
        return max(abs(got - end) / (ends[1] - ends[0])
                   for name, ends in self.reference["ranges"].items() if None not in ends
                   for got, end in zip(answer["parameters"][name]["range"], ends))


def peer_seconds(work):
    try:
        return seconds(work)[0]
    except (RuntimeError, ValueError, lmfit.minimizer.MinimizerException):
        return np.nan


def beside_peers():
    print(f"{'In ms':18}{'local':>8}{'MINOS':>8}{'proved':>8}{'lmfit':>8}  worst end")
    rows = []
    for line in (SHARED / "cases/noisy/noisy.jsonl").read_text().splitlines():
        case = Case(line)
        local, near = seconds(lambda: case.hullfit(proof="off", start=case.start))
        proved, answer = seconds(case.hullfit)
        rows.append([local, peer_seconds(case.minos), proved, peer_seconds(case.conf_interval)])
        print(f"{case.reference['name']:18}" + "".join(f"{1000 * each:8.1f}" for each in rows[-1]),
              f" {max(case.worst_end(near), case.worst_end(answer)):.2%}",
              "unproved" if "unproved" in answer["conditions"] else "")
    times = np.array(rows)
    print(f"{'median':18}" + "".join(f"{1000 * each:8.1f}" for each in np.nanmedian(times, axis=0)))
    print(f"Median ratios: MINOS / local {np.nanmedian(times[:, 1] / times[:, 0]):.1f},",
          f"lmfit / proved {np.nanmedian(times[:, 3] / times[:, 2]):.1f}")


def by_rows():
    print(f"\n{'In ms, by rows':26}" + "".join(f"{10 ** power:>11,}" for power in range(3, 7)))
    random = np.random.default_rng(1)
    for title, model, options in (
        ("line", "line", {}),
        ("decay", "A*exp(-k*x) + c", {}),
        ("decay, counts", "A*exp(-k*x) + c", {"sigma_y": "poisson"}),
        ("decay, σ of x", "A*exp(-k*x) + c", {"sigma_y": 0.1, "sigma_x": 0.001}),
        ("two peaks", "A*exp(-((x - a)/v)^2) + B*exp(-((x - b)/w)^2) + c", {}),
    ):
        print(f"{title:26}", end="")
        for power in range(3, 7):
            x = np.linspace(0, 10, 10 ** power)
            y = {"line": x, "two peaks": 5 * np.exp(-(x - 4) ** 2) + 3 * np.exp(-3 * (x - 6) ** 2)}.get(
                title, 5 * np.exp(-0.4 * x)) + 1
            y = random.poisson(y) if title == "decay, counts" else y + random.normal(0, 0.1, len(x))
            spent, result = seconds(lambda: hullfit.fit(x, y, model=model, threads=1, **options))
            mark = "*" if "unproved" in result.answer.conditions else " "
            print(f"{1000 * spent:10.1f}{mark}", end="", flush=True)
        print()


warnings.simplefilter("ignore")
if SHARED.exists():
    beside_peers()
else:
    print("The reference problems are not beside the checkout.", file=sys.stderr)
by_rows()
