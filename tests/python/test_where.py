"""`--where` against the same conditions in Python's fractions."""

import shlex
from fractions import Fraction

import numpy as np
import pytest

import hullfit

pytestmark = pytest.mark.usefixtures("quietly")
# Each y is a power of two, so the mean tells which rows were used.
TABLE = """\
t,y,Run,state,T (K),Flow rate,a,b,day,c,share,other
1,1,1,treated,300,1,0.1,0.2,2024-03-01 08:00,<0.05,2%,treated
2,2,1.0,none,300.0000000000000001,2,0.2,0.1,2024-03-01 23:59,0.05,3%,treated
3,4,2,salt and pepper,299.9999999999999999,3,1,3,2024-03-02 00:00,0.07,4%,x
4,8,2,,350,4,0.3,0,2024-03-02 12:00,>5,5%,x
5,16,3,treated,,5,2,6,2024-03-03 12:00,1,6%,y
6,32,3,5'-end,400,6,,1,2024-03-04 12:00,2,7%,y
"""


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "runs.csv"
    path.write_text(TABLE)
    return path


def fitted(data, where, **options):
    return hullfit.fit(data, x="t", y="y", model="constant", sigma_y=1, where=where, **options)


def rows_of(result):
    total = round(result.values["c"] * result.rows)
    return [row for row in range(1, 7) if total >> (row - 1) & 1]


@pytest.mark.parametrize(
    "where, rows",
    [
        ("Run = 1", [1, 2]),
        ("run==1e0", [1, 2]),
        ("Run != 2", [1, 2, 5, 6]),
        ("Run = '2'", [3, 4]),
        ("T > 300", [2, 4, 6]),
        ("T <= 300", [1, 3]),
        ("300 ≥ T", [1, 3]),
        ("T != 350", [1, 2, 3, 6]),
        ("T (K) >= 350", [4, 6]),
        ("300 < T <= 350", [2, 4]),
        ('T = ""', [5]),
        ("Flow rate < 3", [1, 2]),
        ('"Flow rate"*2 > 9', [5, 6]),
        ("state = treated", [1, 5]),
        ('"treated" = state', [1, 5]),
        ("state != treated", [2, 3, 6]),
        ("state = none", [2]),
        ("state = 5'-end", [6]),
        ("state = 'salt and pepper'", [3]),
        ("state != ''", [1, 2, 3, 5, 6]),
        ("state = other", [1]),
        ("other = x", [3, 4]),
        ("a + b = 0.3", [1, 2, 4]),
        ("a/b = 1/3", [3, 5]),
        ("a/b > 1", [2]),
        ("a < b", [1, 3, 5]),
        ("sqrt(a)^2 = 2", [5]),
        ("day = 2024-03-01", [1, 2]),
        ("day <= 2024-03-02", [1, 2, 3, 4]),
        ("day > 2024-03-02", [5, 6]),
        ("day >= 2024-03-02 12:00", [4, 5, 6]),
        ("2024-03-02 <= day < 2024-03-04", [3, 4, 5]),
        ("c < 0.05", [1]),
        ("c < 0.06", [1, 2]),
        ("c > 0.01", [2, 3, 4, 5, 6]),
        ("c < 6", [1, 2, 3, 5, 6]),
        ("share >= 6%", [5, 6]),
        ("x > 4", [5, 6]),
        ("@3 = 3", [5, 6]),
        ("Run = 1 or Run = 3 and T > 0", [1, 2, 6]),
        (["Run >= 2", "state != treated"], [3, 6]),
        (np.arange(6) % 2 == 0, [1, 3, 5]),
    ],
)
def test_the_rows_that_are_kept(table, where, rows):
    assert rows_of(fitted(table, where)) == rows


@pytest.mark.parametrize(
    "where, words",
    [
        ("Run", "not a condition"),
        ("Run =", "not a condition"),
        ("Run => 1", "not a condition"),
        ("Run = 1 or 2", "not a whole condition"),
        ("1 < Run > 2", "several comparisons"),
        ("Rum = 1", 'no column "Rum"'),
        ("Flow speed = 1", 'no column "Flow speed"'),
        ("Run = first", 'no column "first"'),
        ("state = Treated", 'No row has "Treated".*"treated", "none"'),
        ("state != treatd", 'No row has "treatd"'),
        ("state > 1", "holds text"),
        ("1 < 2", "names a column"),
        ("Run = 7", "No row meets"),
        ("T > 1,5", "1,5"),
        ("T > 5%", "percentage"),
        ("T > 2024-03-01", "date"),
        ("day > 01/02/2024", "holds dates"),
        ("day > 2024", "holds dates"),
        (["Run = 1", "Run = 2"], "no row is left"),
    ],
)
def test_mistakes_are_named(table, where, words):
    with pytest.raises(hullfit.HullfitError, match=words):
        fitted(table, where)


def test_it_goes_with_a_range_and_excluded_rows(table):
    assert rows_of(fitted(table, "Run != 2", range=(2, 6), exclude=[5])) == [2, 6]


def test_a_data_set_without_rows_is_left_out(table):
    result = fitted(table, "T != 350", group="Run", each="c", exclude=[3])
    assert result.groups == ["1", "1.0", "3"]
    assert list(result.values.values()) == pytest.approx([1, 2, 32])


def test_a_bad_cell_in_another_row_is_no_error():
    data = {"t": [1, 2, 3, 4], "y": ["1", "2", "overflow", "8"], "ok": ["yes", "yes", "no", "yes"]}
    assert rows_of(fitted(data, "ok = yes")) == [1, 2, 4]
    with pytest.raises(hullfit.HullfitError, match="overflow"):
        fitted(data, "t > 1")


def test_a_project_and_a_report_keep_it(table, tmp_path, program):
    conditions = ["state != 'salt and pepper'", "T > 300"]
    fitted(table, conditions).save(tmp_path / "runs.hullfit")
    again = hullfit.fit(tmp_path / "runs.hullfit")
    assert rows_of(again) == [2, 6] and again.to_dict()["where"] == conditions
    options = ["--x", "t", "--y", "y", "--model", "constant", "--where", conditions[0], "--where", conditions[1]]
    program("fit", table, *options, "--report", tmp_path / "runs.md")
    report = (tmp_path / "runs.md").read_text()
    assert "Only rows where state != 'salt and pepper' are used" in report
    command = shlex.split(report[report.index("hullfit fit") :].partition("\n\n")[0].replace("\\\n", " "))
    fields, _ = program(*command[1:])
    assert fields["where"] == conditions and fields["rows"] == 2


def test_many_rows_agree_with_fractions():
    a, b = np.random.default_rng(1).integers(-30, 30, (2, 20_000))
    data = {"t": np.arange(len(a)), "y": np.ones(len(a)), "a": a / 10, "b": b / 10}
    pairs = [(Fraction(int(one), 10), Fraction(int(other), 10)) for one, other in zip(a, b)]
    assert fitted(data, "a + b <= 0.3").rows == sum(one + other <= Fraction(3, 10) for one, other in pairs)
    quotients = [one / other for one, other in pairs if other != 0]
    assert fitted(data, "a/b >= 1/3").rows == sum(quotient >= Fraction(1, 3) for quotient in quotients)
