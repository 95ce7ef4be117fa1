"""The tables of a run, and the usual views of them."""

import json
import tempfile
import warnings
import webbrowser
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from graunt._command import GrauntError, GrauntWarning, InputError
from graunt._job import File, Job
from graunt._tables import read_table

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_RADIX = 100_000


class Result:
    """What `forecast`, `run` or `backtest` gave.

    Each table is a data frame that is read when it is first used, as `result.life_expectancy` or
    `result["life-expectancy"]`. The attribute `tables` lists them.

    Attributes:
        folder: Where the files are.
        manifest: The study with its defaults filled in, and the hashes of all files.
        warnings: Every warning, with failed checks first.
    """

    def __init__(self, job: Job, out: File | None) -> None:
        self._job = job
        self._loaded: dict[str, pd.DataFrame] = {}
        if out is None:
            self._temporary = tempfile.TemporaryDirectory(prefix="graunt-")
            out = Path(self._temporary.name, "results")
        self.folder = Path(out).expanduser().absolute()
        said, _ = job.execute(self.folder)
        self._summary = said.rpartition("Results are in ")[0].rstrip()
        self.manifest = self._read_manifest()
        self.warnings: list[str] = self.manifest["warnings"]
        files = [output["file"] for output in self.manifest["outputs"]]
        self.tables: list[str] = [name[:-4] for name in files if name.endswith(".csv")]

    def _read_manifest(self) -> dict[str, Any]:
        return dict(json.loads((self.folder / "manifest.json").read_text(encoding="utf-8")))

    def __getitem__(self, name: str) -> pd.DataFrame:
        name = name.replace("_", "-")
        if name not in self.tables:
            raise KeyError(f"There is no table {name}. The tables are {', '.join(self.tables)}.")
        if name not in self._loaded:
            if self._read_manifest() != self.manifest:
                raise GrauntError(f"A later run has replaced the results in {self.folder}.")
            self._loaded[name] = read_table(self.folder / f"{name}.csv")
        return self._loaded[name]

    def __getattr__(self, name: str) -> pd.DataFrame:
        if name.startswith("_"):
            raise AttributeError(name)
        try:
            return self[name]
        except KeyError as missing:
            raise AttributeError(*missing.args) from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *(name.replace("-", "_") for name in self.tables)]

    def __repr__(self) -> str:
        return self._summary

    def open_report(self) -> Path:
        """Open the report in a browser, and return its path."""
        report = self.folder / "report.html"
        if not report.exists():
            raise InputError("This result has no report.")
        webbrowser.open(report.as_uri())
        return report

    def rate_matrix(
        self,
        sex: str | None = None,
        cause: str = "all",
        scenario: str = "baseline",
        population: str | None = None,
    ) -> pd.DataFrame:
        """Return central death rates, with a row for each age and a column for each year.

        The sex and the population may be left out if there is only one.
        """
        rates = _one(self["rates"], population=population, sex=sex, cause=cause, scenario=scenario)
        return rates.pivot(index="age", columns="year", values="rate")

    def cohort_q(
        self,
        age: int,
        year: int | None = None,
        sex: str | None = None,
        scenario: str = "baseline",
        population: str | None = None,
    ) -> pd.DataFrame:
        """Follow those who have an age in a year, by default the first projected one.

        The columns are age, year, q = 1 - exp(-m), and the survivors lx out of 100,000.
        """
        rates = self.rate_matrix(sex, "all", scenario, population)
        study, last = self.manifest["study"], int(rates.columns[-1])
        year = min(last, last - study["horizon"] + 1) if year is None else year
        ages = np.arange(age, int(rates.index[-1]) + 1)
        if age not in rates.index or not np.isin(ages, rates.index).all():
            raise InputError(f"The results have no single ages from {age} on. Set a closure.")
        if year not in rates.columns:
            raise InputError(f"The results have the years {rates.columns[0]} to {last}.")
        years = year + ages - age
        if years[-1] > last:
            text = f"The cohort outlives the horizon, and keeps the rates of {last} from then on."
            warnings.warn(text, GrauntWarning, stacklevel=2)
        q = -np.expm1(-np.diag(rates.reindex(index=ages, columns=np.minimum(years, last))))
        if study["closure"]["name"] != "none":
            q[-1] = 1
        lx = _RADIX * np.cumprod([1, *(1 - q[:-1])])
        return pd.DataFrame({"age": ages, "year": years, "q": q, "lx": lx})

    def plot(
        self,
        age: int | None = None,
        cause: str | None = None,
        scenario: str = "baseline",
        population: str | None = None,
        ax: "Axes | None" = None,
    ) -> "Axes":
        """Draw a fan for each sex: of period life expectancy, or of the rate of a cause.

        The age is the first unless you give one. This needs matplotlib.
        """
        from matplotlib import pyplot

        if cause is None:
            table, column = _one(self["life-expectancy"], basis="period"), "value"
        else:
            table, column = _one(self["rates"], cause=cause), "rate"
        age = int(table["age"].min()) if age is None else age
        table = _one(table, population=population, age=age)
        future = _one(table, scenario=scenario)
        past = table[(table["scenario"] == "baseline") & (table["year"] < future["year"].min())]
        axes = ax or pyplot.subplots()[1]
        for sex, rows in pd.concat([past, future]).groupby("sex"):
            (line,) = axes.plot(rows["year"], rows[column], label=sex)
            bounds = rows["year"], rows["lower"], rows["upper"]
            axes.fill_between(*bounds, color=line.get_color(), alpha=0.2, linewidth=0)
        what = "Period life expectancy" if cause is None else f"Death rate ({cause})"
        axes.set(xlabel="Year", ylabel=f"{what} at age {age}")
        axes.legend(frameon=False)
        return axes


def _one(table: pd.DataFrame, **labels: str | int | None) -> pd.DataFrame:
    """Keep the rows with one value in each of some columns. None means the only value."""
    for column, wanted in labels.items():
        found = table[column].unique().tolist()
        if len(found) > 1 if wanted is None else wanted not in found:
            raise InputError(f"Choose the {column} from {', '.join(map(str, found))}.")
        table = table if wanted is None else table[table[column] == wanted]
    return table
