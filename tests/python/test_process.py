"""The module as a guest in someone's process."""

import ctypes
import os
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import pytest

import hullfit


def output_of(script):
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "XDG_RUNTIME_DIR": "", "LANGUAGE": "de"}
    environment.pop("DISPLAY", None)
    command = [sys.executable, "-B", "-c", textwrap.dedent(script)]
    done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", timeout=100)
    assert done.returncode == 0 and "thread" not in done.stderr, done.stderr
    return done.stdout


def test_it_needs_neither_a_display_nor_numpy():
    script = """
        import sys
        sys.modules["numpy"] = sys.modules["matplotlib"] = None
        import hullfit
        result = hullfit.fit([1, 2], [2, 4], dy=0)
        maps = open("/proc/self/maps").read()
        print(list(result.corridor([3]).hi), "Qt6Gui" in maps or "Qt6Widgets" in maps)
        try:
            result.plot()
        except ImportError as error:
            print(error)
    """
    assert output_of(script).startswith("[6.0] False\nplot() needs Matplotlib.")


@pytest.mark.parametrize("is_first", [True, False])
def test_it_works_beside_pyqt(is_first):
    call = "import hullfit\nprint(repr(hullfit.fit('gutowski.csv')).splitlines()[0])\n"
    qt = "from PyQt6.QtWidgets import QApplication\napplication = QApplication([])\n"
    assert output_of((call if is_first else "") + qt + call).count("through 10 rows,") == 1 + is_first


def test_ctrl_c_stops_a_search_that_lets_other_threads_run():
    script = """
        import hullfit, math, os, signal, threading
        x = [i / 10 for i in range(60)]
        y = [round(sum(math.exp(-k * t) for k in (0.1, 0.5, 1, 2, 5)), 2) for t in x]
        threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            model = "+".join(f"A{i}*exp(-k{i}*x)" for i in range(5))
            hullfit.fit(x, y, dy=0.01, model=model, tolerance=1e-9, time_limit=1000)
        except KeyboardInterrupt:
            print("stopped", hullfit.fit("gutowski.csv").verdict)
    """
    assert output_of(script) == "stopped consistent\n"


def test_threads_fit_side_by_side():
    def hull(scale):
        return hullfit.fit("decay.csv", model="decay", scale=scale, threads=1).hull

    scales = [1, 2, 3, 4] * 4
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(hull, scales)) == list(map(hull, scales))


@pytest.mark.parametrize("keywords", [{}, {"model": "decay", "threads": 1}])
def test_the_callers_rounding_does_not_reach_the_engine(keywords):
    data = {"x": ["1", "2", "3"], "y": ["9.1", "6.3", "4.1"], "dy": "0.3"}
    expected = hullfit.fit(data, **keywords).to_dict()
    upward, library = 0x800, ctypes.CDLL("libm.so.6")
    library.fesetround(upward)
    try:
        result = hullfit.fit(data, **keywords)
        assert library.fegetround() == upward
    finally:
        library.fesetround(0)
    assert result.to_dict() == expected
