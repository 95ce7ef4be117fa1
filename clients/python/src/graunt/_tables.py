"""Moves tables between data frames and Graunt's CSV files."""

from pathlib import Path

import pandas as pd

# These stay text even if every value looks like a number, as the code of a country may.
_LABELS = (
    "age", "ages", "basis", "book", "cause", "column", "comparison", "group", "index", "model",
    "parameter", "policy", "population", "scenario", "sex",
)  # fmt: skip
# Graunt puts an apostrophe before text that a spreadsheet would run as a formula.
_GUARD = r"^'(?=[' ]*[-=+@\t\r])"


def read_table(file: Path) -> pd.DataFrame:
    """Read a table. Its age is a number, and bands such as 85+ are also kept, in order."""
    table = pd.read_csv(
        file,
        dtype=dict.fromkeys(_LABELS, str),
        keep_default_na=False,
        na_values=[""],
        low_memory=False,
    )
    for name in table.columns:
        is_text = table[name].dtype.kind not in "biuf"
        if is_text and any(str(label).startswith("'") for label in table[name].unique()):
            table[name] = table[name].str.replace(_GUARD, "", regex=True)
    if "age" in table:
        _split_ages(table)
    return table


def _starts(bands: "pd.Series[str]") -> "pd.Series[float]":
    """Return the first age of each band, which a label such as "all" lacks."""
    labels = pd.Series(bands.dropna().unique(), dtype=str)
    first = pd.to_numeric(labels.str.extract(r"^(\d+(?:\.\d+)?)", expand=False))
    return bands.map(dict(zip(labels, first, strict=True)))


def _split_ages(table: pd.DataFrame) -> None:
    bands = table["age"]
    table["age"] = _starts(bands)
    order = pd.Series(bands.dropna().unique(), dtype=str)
    if not order.str.fullmatch(r"[\d.]+").all():
        order = order.sort_values(key=_starts, kind="stable")
        position = list(table.columns).index("age") + 1
        table.insert(position, "age_band", bands.astype(pd.CategoricalDtype(order.tolist(), True)))


def write_table(frame: pd.DataFrame, file: Path) -> None:
    """Write a table with any named index, and with its bands of age where it still has them."""
    named = [name for name in frame.index.names if name is not None and name not in frame]
    table = frame.reset_index(level=named) if named else frame
    if "age_band" in table and "age" in table:
        bands = table["age_band"].astype(str)
        table = table.drop(columns="age_band")
        if (_starts(bands) == table["age"]).all():
            table["age"] = bands
    table.to_csv(file, index=False, encoding="utf-8")
