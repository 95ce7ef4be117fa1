import json
import os
import signal
import threading
from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd
import pytest
from conftest import command

import graunt
from graunt._study import DATA_KEYS
from graunt._tables import read_table

pytestmark = pytest.mark.filterwarnings("ignore::graunt.GrauntWarning")
matplotlib.use("Agg")

STUDY = """
data: {files: demo.csv, ages: 70+, years: 2000-2019, causes: {=cancer: neoplasms}}
model: lee-carter
horizon: 45
paths: 200
jumpOff: observed
scenarios: {no_cancer: {name: scale, causes: =cancer, factor: 0}}
"""
QUICK = {"ages": "80-89", "sexes": "male", "causes": "all", "paths": 0, "closure": "none"}


def test_the_result_is_the_commands(result: graunt.Result, demo: Path, tmp_path: Path) -> None:
    study = demo.with_name("same.yaml")
    study.write_text(STUDY)
    said = command("run", study, "--out", tmp_path)

    assert said.startswith(f"{result}\nResults are in")
    for name in result.tables:
        file = f"{name}.csv"
        assert (tmp_path / file).read_bytes() == (result.folder / file).read_bytes()
    assert result.rates.rate.tolist() == pd.read_csv(tmp_path / "rates.csv").rate.tolist()
    assert graunt.run(study, horizon=2, ages="80+").rate_matrix("male").shape == (41, 22)


def test_tables_are_typed_and_ages_are_in_order(result: graunt.Result) -> None:
    assert set(result.rates.cause) == {"=cancer", "other", "all"}
    assert result.fitted.age_band.cat.categories[-2:].tolist() == ["99", "100+"]
    assert result.fitted.age.max() == 100
    assert result["life-expectancy"] is result.life_expectancy
    with pytest.raises(AttributeError, match="The tables are rates"):
        _ = result.rats


def test_labels_stay_text(tmp_path: Path) -> None:
    file = tmp_path / "table.csv"
    file.write_text("population,policy,age,value,passed\nNA,007,all,,true\nNA,8,5-9,Inf,false\n")
    table = read_table(file)

    assert table.population.tolist() == ["NA", "NA"]
    assert table.policy.tolist() == ["007", "8"]
    assert table.age_band.cat.categories.tolist() == ["5-9", "all"]
    assert table.value.tolist()[1] == np.inf
    assert table.passed.tolist() == [True, False]


def test_a_cohort_lives_as_long_as_graunt_says(result: graunt.Result) -> None:
    cohort = result.cohort_q(80, sex="male")
    rates = result.rate_matrix("male")
    table = result.life_table.query(
        "sex == 'male' and basis == 'cohort' and scenario == 'baseline' and cause == 'all'"
    )

    assert cohort.q[3] == pytest.approx(1 - np.exp(-rates.loc[83, 2023]))
    with pytest.warns(graunt.GrauntWarning, match="outlives"):
        assert result.cohort_q(70, sex="male").lx.tolist() == pytest.approx(table.l.tolist())
    assert cohort.q.iloc[-1] == 1
    with pytest.raises(graunt.InputError, match="sex from female, male"):
        result.cohort_q(80)


def test_simulations_are_the_paths_behind_the_bounds(result: graunt.Result) -> None:
    paths = graunt.simulations(result, ages=80, years=2030)
    cell = "sex == 'male' and scenario == 'baseline' and age == 80 and year == 2030"
    bounds = result.rates.query(cell + " and cause == 'all'").iloc[0]

    assert paths.query(cell).rate.between(bounds.lower, bounds.upper).sum() in (189, 190, 191)
    assert len(graunt.simulations(result, "indices", paths=3)) == 2 * 2 * 3 * 45


def test_the_fan_shows_a_scenario_after_the_past(result: graunt.Result) -> None:
    axes = result.plot(age=80, cause="=cancer", scenario="no_cancer")
    rates = np.asarray(axes.lines[0].get_ydata())

    assert len(axes.collections) == 2
    assert (rates[:20] > 0).all()
    assert (rates[20:] == 0).all()
    assert result.plot().get_ylabel() == "Period life expectancy at age 70"


def test_the_report_opens(result: graunt.Result, monkeypatch: pytest.MonkeyPatch) -> None:
    opened: list[str] = []
    monkeypatch.setattr("webbrowser.open", opened.append)
    report = result.open_report()
    assert opened == [report.as_uri()]


def test_data_frames_stand_for_files(demo: Path) -> None:
    deaths = graunt.read_mortality(demo, sexes=["male"], causes="all", exclude_years=None)
    policies = pd.DataFrame({"product": ["annuity"], "sex": "male", "age": 85, "amount": 1.0})
    keys = {"paths": 0, "portfolio": {"file": policies, "interest": 0.02}}
    framed = graunt.forecast(deaths[deaths.age >= 70].set_index("year"), "lee-carter", **keys)
    filed = graunt.forecast(demo, "lee-carter", sexes="male", causes="all", ages="70+", **keys)

    assert framed.fitted.age_band.max() == "100+"
    assert framed.valuation.value[0] == pytest.approx(filed.valuation.value[0], rel=1e-9)


def test_a_backtest_ranks_models_with_options(demo: Path) -> None:
    models = {"plain": "lee-carter", "svd": {"name": "lee-carter", "estimator": "svd"}}
    ranked = graunt.backtest(demo, models, 3, origins=2, paths=100, ages="80-89", causes="all")

    assert set(ranked.backtest_ranking.model) == {"plain", "svd", "no-change"}
    assert set(ranked.backtest_ranking.folds) == {2}


def test_replaced_files_are_noticed(
    demo: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    Path("own.csv").write_bytes(demo.read_bytes())
    first = graunt.forecast("own.csv", "lee-carter", out="out", **{**QUICK, "paths": 10})
    Path("own.csv").write_bytes(demo.read_bytes() + b"\n")
    graunt.forecast("own.csv", "lee-carter", 5, out="out", **QUICK)

    with pytest.raises(graunt.GrauntError, match="later run"):
        _ = first.rates
    with pytest.raises(graunt.GrauntError, match="has changed"):
        graunt.simulations(first)


def test_errors_and_warnings_are_pythons_own(demo: Path) -> None:
    with pytest.raises(ValueError, match="Did you mean 'lee-carter'"):
        graunt.forecast(demo, "lee-cater")
    with pytest.warns(graunt.GrauntWarning, match="not closed") as caught:
        graunt.forecast(demo, horizon=0, ages="40-60")
    assert caught[0].filename == __file__


def test_every_key_under_data_is_an_argument() -> None:
    assert set(json.loads(command("schema"))["properties"]["data"]["properties"]) == DATA_KEYS


def test_a_missing_graunt_is_explained(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delenv("GRAUNT_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(graunt.GrauntError, match=r"on the PATH.*set the .* GRAUNT_HOME"):
        graunt.forecast("any.csv")


def test_an_interrupt_stops_the_command(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "graunt").write_text('echo $$ > "$GRAUNT_HOME/pid"; exec sleep 600')
    monkeypatch.setenv("GRAUNT_HOME", str(tmp_path))
    os.mkfifo(tmp_path / "pid")
    started: list[int] = []

    def interrupt() -> None:
        started.append(int((tmp_path / "pid").read_text()))
        threading.Event().wait(0.5)
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        graunt.forecast("any.csv")
    signal.signal(signal.SIGINT, previous)
    with pytest.raises(ProcessLookupError):
        os.kill(started[0], 0)
