"""How often the 95% ranges for noisy data hold the truth, in simulated experiments."""

import warnings

import numpy as np

import hullfit

TRIALS = 2000
random = np.random.default_rng(1)


def gaussian(y, sigma):
    return y + random.normal(0, sigma, len(y))


def decay(x, height=5.0, background=1.0):
    return height * np.exp(-0.5 * x) + background


def hostile(x, bound):
    """Every bounded error is at its worst for the slope."""
    return bound * np.sign(x - x.mean())


few, some, many = np.linspace(0, 8, 5), np.linspace(0, 8, 20), np.linspace(0, 8, 1000)
low = np.linspace(0.2, 2, 8)
DECAY = {"model": "A*exp(-k*x) + c"}
EXPERIMENTS = [
    ("A line through 3 rows, scatter", lambda: (few[:3], gaussian(2 * few[:3], 0.3)), {}, {"a": 2, "b": 0}),
    ("A decay through 5 rows, scatter", lambda: (few, gaussian(decay(few), 0.1)), DECAY,
     {"A": 5, "k": 0.5, "c": 1}),
    ("A decay, 20 rows, σ a fifth of its height", lambda: (some, gaussian(decay(some), 1)), DECAY | {"sigma_y": 1},
     {"A": 5, "k": 0.5, "c": 1}),
    ("Saturation, measured only up to K", lambda: (low, gaussian(10 * low / (2 + low), 0.3)),
     {"model": "V*x/(K + x)"}, {"V": 10, "K": 2}),
    ("A decay of 20 counts in all, half the bins empty", lambda: (some, random.poisson(decay(some, 3.5, 0.1))),
     DECAY | {"sigma_y": "poisson"}, {"A": 3.5, "k": 0.5, "c": 0.1}),
    ("A constant from 3 counts in all", lambda: (some, random.poisson(0.15, 20)),
     {"model": "constant", "sigma_y": "poisson"}, {"c": 0.15}),
    ("A decay with a σ of x", lambda: (gaussian(some, 0.15), gaussian(decay(some), 0.1)),
     DECAY | {"sigma_y": 0.1, "sigma_x": 0.15}, {"A": 5, "k": 0.5, "c": 1}),
    ("A line, 1,000 rows, hostile bounds of σ/10", lambda: (many, gaussian(2 * many, 1) + hostile(many, 0.1)),
     {"sigma_y": 1, "dy": 0.1}, {"a": 2}),
    ("A decay, 20 rows, hostile bounds of σ", lambda: (some, gaussian(decay(some), 0.1) + hostile(some, 0.1)),
     DECAY | {"sigma_y": 0.1, "dy": 0.1}, {"A": 5, "k": 0.5, "c": 1}),
]

warnings.simplefilter("ignore")
print(f"{TRIALS} experiments each, so a share is known to about ±1%")
for title, draw, options, truth in EXPERIMENTS:
    held = np.zeros(len(truth))
    for _ in range(TRIALS):
        found = hullfit.fit(*draw(), proof="off", **options).answer.parameters
        held += [value in found[name].range for name, value in truth.items()]
    print(f"{title:52}" + ", ".join(f"{name} {count / TRIALS:.1%}" for name, count in zip(truth, held)), flush=True)
