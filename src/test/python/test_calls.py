import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy
import pandas
import pytest
from astropy import units
from astropy.coordinates import SkyCoord
from astropy.table import QTable, Table

import coeval
from coeval import _tables

QUICK = dict(model="paper", agents=8, realisations=0, no_report=True)
QUICK_WORDS = "--model paper --agents 8 --realisations 0 --no-report".split()
FIRST_ID = 6917528997577384321

pytestmark = pytest.mark.filterwarnings("ignore:builtin-isochrones")


@pytest.fixture(scope="module")
def stars():
    table = coeval.simulate(age=8, feh=-1, stars=400, errors=0.02)
    table["id"] = FIRST_ID + numpy.arange(len(table))
    return table.rename(columns={"id": "source_id"}).drop(columns=["mass", "kind", "stage"])


def test_the_package_is_the_installed_one():
    assert Path(sys.prefix) in Path(coeval.__file__).parents


def test_a_frame_and_an_astropy_table_give_the_commands_numbers(stars, command):
    frame = stars.astype({"source_id": "Int64"})
    frame.loc[0, "V"] = numpy.nan
    frame.loc[1, "source_id"] = pandas.NA
    frame.to_csv("stars.csv", index=False)
    table = Table(Table.from_pandas(stars), masked=True)
    table["V"].mask[0] = True
    table["V"].unit = units.mag
    table["e_V"] = table["e_V"] * 1000
    table["e_V"].unit = units.mmag
    table["spectrum"] = numpy.zeros((len(table), 3))

    expected = command("fit", "stars.csv", "--prior", "feh=-1+-0.1", *QUICK_WORDS)
    for given in (frame.set_index("source_id"), table, QTable(table)):
        with pytest.warns(coeval.CoevalWarning, match="builtin-isochrones"):
            fit = coeval.fit(given, prior={"feh": (-1, 0.1)}, **QUICK)
        assert fit.result["parameters"] == expected["parameters"]
        assert fit.result["stars"]["dropped"]["missing value"] == 1
        assert set(fit.stars["id"]) - {2} <= set(stars["source_id"][1:])
    assert fit["age"].value == pytest.approx(8, abs=1)
    assert fit["age"].interval == tuple(expected["parameters"]["age"]["interval"])


@pytest.mark.filterwarnings("ignore::coeval.CoevalWarning")
def test_ten_clusters_give_the_commands_numbers_under_their_own_names(stars, command):
    names = ["=1+1", "<b>&", "ω Cen", "NA", "007", "a,\"b\"", "$(id)", "../x", "-x", "M 67"]
    table = stars.assign(Cluster=[names[row % 10] for row in range(len(stars))])
    table.loc[len(table)] = [1, 20, 0.02, 0.7, 0.02, "lone"]
    table.to_csv("all.csv", index=False)
    priors = pandas.DataFrame({"name": ["lone", "M 76"], "feh": -1.0, "e_feh": 0.1})

    expected = command("survey", "all.csv", "--by", "Cluster", *QUICK_WORDS)["cases"]
    with pytest.warns(coeval.CoevalWarning) as caught:
        clusters = coeval.survey(table, by="Cluster", priors=priors, quiet=True, **QUICK)

    said = " ".join(str(one.message) for one in caught)
    assert "not-fitted: 1 of 11" in said and re.search("unmatched-priors: 1 .* M 76", said)
    # pandas keeps them as JSON in a Parquet file.
    assert Path(json.loads(json.dumps(clusters.attrs))["folder"]).is_dir()
    assert dict(clusters.dropna(subset=["age"])[["cluster", "age"]].values) == {
        case["name"]: case["parameters"]["age"]["value"] for case in expected if case["parameters"]}
    assert sorted(clusters["cluster"]) == sorted(names + ["lone"])
    assert coeval.load(clusters.attrs["folder"]).equals(clusters)


@pytest.mark.parametrize("options, words", [
    (dict(modle="rigid"), "--model"),
    (dict(where=["x; touch gone<1"]), "^table: --where 'x; touch gone<1'"),
    (dict(prior={"age": (8 * units.Gyr, 1)}), "plain numbers"),
    (dict(members=False), "members.*false"),
    (dict(fix={1: numpy.array(0.1)}), "fix.*1"),
    (dict(completeness_table=pandas.DataFrame({"V": [15, 25], "found": [1, 50]})),
     "^completeness_table, line 2: the completeness 50 "),
])
def test_bad_input_raises_with_coevals_message(stars, options, words):
    with pytest.raises(coeval.CoevalError, match=words):
        coeval.fit(stars, **options)
    assert os.listdir() == []


@pytest.mark.filterwarnings("ignore::coeval.CoevalWarning")
def test_the_same_call_with_resume_goes_on_although_its_tables_are_in_memory(stars):
    table = stars.assign(Cluster=["A", "B"] * (len(stars) // 2))
    priors = pandas.DataFrame({"name": ["A"], "feh": -1.0, "e_feh": 0.1})
    same = dict(by="Cluster", priors=priors, out="run", **QUICK)

    first = coeval.survey(table, resume=True, **same)
    journal = Path("run/journal.jsonl").read_bytes()

    assert coeval.survey(table, resume=True, **same).equals(first)
    assert Path("run/journal.jsonl").read_bytes() == journal
    with pytest.raises(coeval.CoevalError, match="a different run"):
        coeval.survey(table[2:], resume=True, **same)
    with pytest.raises(coeval.CoevalError, match="needs out"):
        coeval.fit(stars, resume=True)


def test_what_is_no_table_or_no_run_is_refused():
    with pytest.raises(coeval.CoevalError, match="a table is a path"):
        coeval.fit({"V": [1]})
    with pytest.raises(coeval.CoevalError, match="no finished run"):
        coeval.load(".")
    Path("result.json").write_text("[]")
    with pytest.raises(coeval.CoevalError, match="not a result of Coeval's"):
        coeval.load(".")
    with pytest.raises(coeval.CoevalError, match="stars.csv cannot be read"):
        coeval.Fit(Path("."), {}).stars


def test_a_tilde_is_the_home_folder_and_a_field_may_be_a_frame(stars, monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path))
    drawn = coeval.simulate(stars=50, field=0.5, field_catalogue=stars, out="~/drawn.csv")
    assert os.listdir() == ["drawn.csv"]
    assert (drawn["kind"] == "field").any()


def written(table):
    return Table.read(_tables.as_file(table, Path("table")), format="votable")


def test_categorical_identifiers_with_a_gap_keep_their_digits():
    frame = pandas.DataFrame({"source_id": pandas.Categorical([None, FIRST_ID])})
    assert list(written(frame)["source_id"]) == ["", str(FIRST_ID)]


@pytest.mark.parametrize("name, kind, value", [
    ("source_id", "float64", FIRST_ID), ("Gaia DR3", "Float64", FIRST_ID),
    ("objID", "object", FIRST_ID), ("gaia_source.source_id", "float32", 2 ** 25 + 1),
])
def test_identifiers_that_came_rounded_are_warned_of(name, kind, value):
    with pytest.warns(coeval.CoevalWarning, match="rounded-identifiers"):
        written(pandas.DataFrame({name: pandas.Series([float(value)], dtype=kind)}))


def test_a_sky_coordinate_gives_its_proper_motion():
    speed = units.mas / units.yr
    place = SkyCoord([10] * units.deg, [20] * units.deg, pm_ra_cosdec=[3] * speed,
                     pm_dec=[-4] * speed)
    row = written(QTable({"place": place}))[0]
    assert [float(cell) for cell in row] == pytest.approx([10, 20, 3, -4])


def test_a_missing_java_is_named(monkeypatch):
    monkeypatch.setenv("JAVA_HOME", "nowhere")
    with pytest.raises(coeval.CoevalError, match="needs Java 17 or later, and found none"):
        coeval.simulate()


def fitting(stars, realisations):
    """A Python process, once it has finished a part of its run."""
    stars.to_csv("stars.csv", index=False)
    # A notebook's kernel is interrupted alone, and shows a bar although it has no terminal.
    script = ("import sys, coeval; sys.modules['ipykernel'] = sys;"
              " coeval.fit('stars.csv', model='paper', agents=8, out='run',"
              f" realisations={realisations})")
    python = subprocess.Popen(
        [sys.executable, "-c", script], stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    journal = Path("run/journal.jsonl")
    while python.poll() is None and not (journal.exists() and journal.stat().st_size):
        time.sleep(0.02)
    return python


def test_java_stops_when_python_is_killed(stars, command):
    with fitting(stars, 100_000) as python:
        python.kill()
    deadline = time.monotonic() + 60
    while (state := command("status", "run")["state"]) == "running":
        assert time.monotonic() < deadline
    assert state == "stopped"


def test_an_interrupt_stops_java_and_the_run_resumes(stars):
    python = fitting(stars, 60)
    python.send_signal(signal.SIGINT)
    said = python.communicate()[1].decode()

    assert re.search(r"\r\S+ 0/61 ", said) and "\033" not in said
    assert "coeval resume" in said and "KeyboardInterrupt" in said
    assert not Path("run/result.json").exists()
    assert coeval.resume("run", no_report=True).result["realisations"]["finished"] == 60


@pytest.mark.filterwarnings("ignore::coeval.CoevalWarning")
def test_the_manuals_examples_run_and_a_fit_shows_itself():
    page = (Path(__file__).parents[1] / "python.md").read_text(encoding="utf-8")
    made = {}
    exec("\n".join(re.findall(r"(?s)```python\n(.*?)```", page)), made)

    assert made["again"]["age"].value == pytest.approx(2, rel=0.25)
    assert len(made["fit"].samples) == 1000
    assert list(made["clusters"]["age"]) == pytest.approx([2, 0.5], rel=0.4)
    made["fit"].result["warnings"].append(dict(code="x", message="<script>"))
    shown = made["fit"]._repr_html_()
    assert "<th>age</th>" in shown and "data:image/png;base64," in shown
    assert "&lt;script&gt;" in shown


def test_a_young_age_is_shown_in_myr_and_a_mass_with_its_unit():
    def estimate(value, low, high, unit):
        return dict(value=value, sigma=high - value, interval=[low, high], unit=unit, fixed=False)

    parameters = {
        "age": estimate(0.075, 0.062, 0.091, "Gyr"), "cluster-mass": estimate(276, 257, 302, "")}
    fit = coeval.Fit(Path("none"), dict(parameters=parameters, warnings=[]))

    assert repr(fit).split() == "age 75 -13 +16 Myr cluster-mass 276 -19 +26 Msun".split()
    assert fit["age"].value == 0.075
