"""Spells Python's values as the keys of a study."""

import datetime
import json
import os
import re
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

import pandas as pd

from graunt._tables import write_table

# These may be given as arguments of their own, as they are flags of the command.
DATA_KEYS = frozenset(
    {
        "absentRows", "ages", "causeMap", "causeShares", "causes", "columns", "dateOrder",
        "decimalMark", "encoding", "excludeYears", "files", "pool", "populations", "ratesPer",
        "select", "sex", "sexes", "splits", "studyEnd", "studyStart", "year", "years",
    }
)  # fmt: skip


def key_of(argument: str) -> str:
    """Return an argument's key in a study: exclude_years is data.excludeYears."""
    first, dot, rest = argument.partition(".")
    key = re.sub(r"_(\w)", lambda letter: letter[1].upper(), first)
    return ("data." if key in DATA_KEYS else "") + key + dot + rest


class Inputs:
    """A temporary folder for the data frames of one study. It goes when this object does."""

    def __init__(self) -> None:
        self._temporary = tempfile.TemporaryDirectory(prefix="graunt-")
        self.folder = Path(self._temporary.name)

    def json(self, value: object, name: str) -> str:
        """Return a value as JSON, in which each data frame has become the name of a file."""
        return json.dumps(self.plain(value, name), ensure_ascii=False, allow_nan=False)

    def plain(self, value: object, name: str) -> object:
        """Return a value in the types that JSON knows."""
        if isinstance(value, pd.DataFrame):
            return self._file(value, name)
        if value is None or isinstance(value, str | bool | int | float):
            return value
        if isinstance(value, os.PathLike):
            return str(Path(value).expanduser().absolute())
        if isinstance(value, datetime.date):
            return value.strftime("%Y-%m-%d")
        if isinstance(value, range) and value.step == 1 and value:
            return f"{value[0]}-{value[-1]}"
        if isinstance(value, Mapping):
            return {str(key): self.plain(item, name) for key, item in value.items()}
        if hasattr(value, "tolist"):
            return self.plain(value.tolist(), name)
        if isinstance(value, Iterable):
            return [self.plain(item, name) for item in value]
        raise TypeError(f"{name} holds a {type(value).__name__}, which a study cannot express.")

    def _file(self, frame: pd.DataFrame, name: str) -> str:
        stem = re.sub(r"\W", "-", name)
        file = self.folder / f"{stem}-{len(list(self.folder.iterdir())) + 1}.csv"
        write_table(frame, file)
        return str(file)
