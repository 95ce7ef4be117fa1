"""A command with its study, which can be run more than once."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeAlias

from graunt._command import call
from graunt._study import Inputs, key_of

File: TypeAlias = str | os.PathLike[str]


@dataclass(frozen=True)
class Job:
    """The arguments of a command, the study on its standard input, and its working folder."""

    arguments: tuple[str, ...]
    study: str
    folder: Path
    inputs: Inputs

    @staticmethod
    def of(command: str, study: File | Mapping[str, object]) -> "Job":
        """Start a job on a study file, or on a study's keys."""
        inputs = Inputs()
        if isinstance(study, Mapping):
            return Job((command, "-"), inputs.json(study, "data"), Path.cwd(), inputs)
        return Job((command, str(Path(study).expanduser().absolute())), "", Path.cwd(), inputs)

    def adding(self, *arguments: str) -> "Job":
        return replace(self, arguments=(*self.arguments, *arguments))

    def setting(self, keys: Mapping[str, object]) -> "Job":
        """Override keys of the study. None removes a key."""
        return self.adding(
            *(f"--set={key_of(key)}={self.inputs.json(keys[key], key)}" for key in keys)
        )

    def loading(self, plugins: File | Iterable[File]) -> "Job":
        jars = [plugins] if isinstance(plugins, str | os.PathLike) else plugins
        return self.adding(*(f"--plugins={Path(jar).expanduser()}" for jar in jars))

    def execute(self, out: Path) -> tuple[str, str]:
        return call([*self.arguments, f"--out={out}"], self.folder, self.study)
