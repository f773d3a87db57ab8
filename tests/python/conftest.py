import json
import os
import subprocess
import warnings
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture(autouse=True)
def among_the_examples(monkeypatch):
    monkeypatch.chdir(ROOT / "resources/examples")


@pytest.fixture
def program():
    """Runs the command line, and returns its JSON and its messages."""

    def run(*arguments):
        command = [os.environ["HULLFIT_PROGRAM"], *map(str, arguments), "--format", "json"]
        done = subprocess.run(command, capture_output=True, encoding="utf-8")
        messages = [line.removeprefix("hullfit: ") for line in done.stderr.splitlines()]
        return json.loads(done.stdout) if done.stdout else None, messages

    return run


@pytest.fixture
def quietly():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield caught
