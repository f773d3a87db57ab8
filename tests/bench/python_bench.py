"""The cost of a call from Python, until the hull is in hand."""

import statistics
import time

import numpy as np

import hullfit


def measure(rows, calls):
    random = np.random.default_rng(1)
    x = np.linspace(0, 10, rows)
    data = {"x": x, "y": 2 * x + 1 + random.uniform(-0.1, 0.1, rows), "dy": np.full(rows, 0.1)}
    whole, solver = [], []
    for _ in range(calls):
        start = time.perf_counter()
        result = hullfit.fit(data)
        assert 2 in result.hull["a"]
        whole.append(time.perf_counter() - start)
        solver.append(result.seconds)
    call, own = (1000 * statistics.median(times) for times in (whole, solver))
    print(f"A line through {rows:,} rows: {call:.3g} ms a call, {call / own:.2f} times the solver's {own:.3g} ms")


measure(10, 3000)
measure(1_000_000, 30)
