"""The functions that run Graunt."""

import json
import os
import re
import warnings
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Literal, TypeAlias

import pandas as pd

from graunt._command import GrauntError, GrauntWarning
from graunt._job import File, Job
from graunt._result import Result
from graunt._study import Inputs, key_of
from graunt._tables import read_table

Data: TypeAlias = File | pd.DataFrame | Sequence[File | pd.DataFrame] | Mapping[str, object]

_MOST_WARNINGS = 20


def forecast(
    data: Data,
    model: str | Mapping[str, object] = "auto",
    horizon: int = 30,
    *,
    out: File | None = None,
    plugins: File | Iterable[File] = (),
    **keys: object,
) -> Result:
    """Forecast mortality.

    Args:
        data: A file, a data frame, a list of them, or a dict of the keys under `data`.
        model: The name of a model, or a dict of `name` and its options.
        horizon: The years to project.
        out: The folder for the results. Without it they last as long as the Result does.
        plugins: Plugin jars, or folders of them.
        keys: Any other key of a study, such as `ages="60+"` or `jump_off="observed"`.
            A data frame may stand wherever a study names a file.
    """
    # A saved fit names its own model.
    saved = model == "auto" and "useFit" in map(key_of, keys)
    keys = {"model": None if saved else model, "horizon": horizon, **keys}
    return _execute(Job.of("run", _study_of(data)).setting(keys).loading(plugins), out)


def run(
    study: File | Mapping[str, object],
    *,
    out: File | None = None,
    plugins: File | Iterable[File] = (),
    **keys: object,
) -> Result:
    """Run a study file, or a dict of a study's keys. Further keys override the study's own."""
    return _execute(Job.of("run", study).setting(keys).loading(plugins), out)


def backtest(
    data: Data,
    models: str | Iterable[str] | Mapping[str, object] = (),
    horizon: int | None = None,
    *,
    origins: int | None = None,
    step: int | None = None,
    window: int | None = None,
    paths: int | None = None,
    out: File | None = None,
    plugins: File | Iterable[File] = (),
    **keys: object,
) -> Result:
    """Rank models on years that they did not see. The ranking is the table `backtest_ranking`.

    Args:
        data: As for `forecast`, or a study file.
        models: Names of models, or a dict from names of your choice to models with options.
        horizon: The years that are forecast from each origin.
        origins: The number of origins.
        step: The years between origins.
        window: The most years that a fit sees.
        paths: The paths behind each interval.
    """
    if isinstance(data, str | os.PathLike) and Path(data).suffix in (".yaml", ".yml", ".json"):
        job = Job.of("backtest", data).setting(keys)
    else:
        job = Job.of("backtest", _study_of(data)).setting(keys)
    if isinstance(models, Mapping):
        job = job.setting({"backtest.models": models})
    flags = {"horizon": horizon, "origins": origins, "step": step, "window": window, "paths": paths}
    job = job.adding(
        *(f"--models={name}" for name in ([models] if isinstance(models, str) else models)),
        *(f"--{flag}={value}" for flag, value in flags.items() if value is not None),
    )
    return _execute(job.loading(plugins), out)


def read_mortality(
    data: File | pd.DataFrame | Sequence[File | pd.DataFrame],
    *,
    plugins: File | Iterable[File] = (),
    **keys: object,
) -> pd.DataFrame:
    """Read files in any format that Graunt knows, as one tidy table of deaths and exposures.

    The keys are those under `data` in a study, such as `sexes`, `ages` or `causes`.
    """
    inputs = Inputs()
    files = inputs.plain(data, "data")
    flags = [_flag(key, inputs.plain(keys[key], key)) for key in keys if keys[key] is not None]
    names = map(str, files if isinstance(files, list) else [files])
    tidy = inputs.folder / "tidy.csv"
    _, said = (
        Job(
            ("convert", *flags, *(str(Path(name).absolute()) for name in names)),
            "",
            Path.cwd(),
            inputs,
        )
        .loading(plugins)
        .execute(tidy)
    )
    for text in re.split(r"(?m)^Warning: ", said)[1:]:
        warnings.warn(text.strip(), GrauntWarning, stacklevel=2)
    return read_table(tidy)


def simulations(
    result: Result, of: Literal["rates", "indices"] = "rates", **options: object
) -> pd.DataFrame:
    """Return the simulated paths behind a result, by running its study again with the same draws.

    The options `paths`, `years`, `ages` and `causes` choose what is returned.
    """
    job = result._job.setting({"simulations": {"of": of, **options}, "report": False})
    if job.arguments[0] != "run":
        raise GrauntError("A backtest has no simulations. Use the result of forecast or run.")
    again = Result(job, None)
    if again.manifest["inputs"] != result.manifest["inputs"]:
        raise GrauntError("A file has changed since this result was made. Run the study again.")
    return again[f"simulated-{of}"]


def _study_of(data: Data) -> Mapping[str, object]:
    return {"data": data if isinstance(data, Mapping) else {"files": data}}


def _flag(key: str, value: object) -> str:
    name = re.sub("[A-Z]", lambda capital: "-" + capital[0], key).replace("_", "-").lower()
    return f"--{name}={value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)}"


def _execute(job: Job, out: File | None) -> Result:
    result = Result(job, out)
    texts = result.warnings[:_MOST_WARNINGS]
    if len(result.warnings) > _MOST_WARNINGS:
        texts.append(f"{len(result.warnings) - _MOST_WARNINGS} more are in the result's warnings.")
    for text in texts:
        warnings.warn(text, GrauntWarning, stacklevel=3)
    return result
