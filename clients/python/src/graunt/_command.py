"""Finds the command, runs it without a shell, and turns its failures into exceptions."""

import os
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

_BAD_INPUT = 2
_SECONDS_TO_STOP = 5
_HOW_TO_GET = (
    "Clone Graunt's repository or unpack its zip, which needs Java 17 or later. Then set the "
    "environment variable GRAUNT_HOME to that folder, or put the folder on the PATH."
)


class GrauntError(RuntimeError):
    """Graunt could not be found, or it failed."""


class InputError(GrauntError, ValueError):
    """Graunt cannot use the data or the settings. The message gives the remedy."""


class GrauntWarning(UserWarning):
    """Graunt has a doubt about the data or about its answer."""


def launcher() -> list[str]:
    """Return the words that start Graunt."""
    windows = os.name == "nt"
    name = "graunt.cmd" if windows else "graunt"
    home = os.environ.get("GRAUNT_HOME")
    found = str(Path(home, name).expanduser()) if home else shutil.which(name)
    if found is None or not Path(found).is_file():
        where = f"in GRAUNT_HOME ({home})" if home else "on the PATH"
        raise GrauntError(f"There is no {name} {where}. {_HOW_TO_GET}")
    script = Path(found).absolute()
    return _java(script.parent) if windows else ["sh", str(script)]


def _java(home: Path) -> list[str]:
    """Do what graunt.cmd does, because Windows would hand a batch file's arguments to a shell."""
    java_home = os.environ.get("JAVA_HOME")
    return [
        str(Path(java_home, "bin", "java")) if java_home else "java",
        f"@{home / 'jit.options'}",
        "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
        "-XX:MaxRAMPercentage=70",
        "-Dfile.encoding=UTF-8",
        *os.environ.get("GRAUNT_OPTS", "").split(),
        f"--class-path={home / 'lib' / '*'}",
        "org.graunt.runner.Main",
    ]


def call(arguments: Sequence[str], folder: Path, study: str = "") -> tuple[str, str]:
    """Run a command in a folder, with a study on its standard input. Return what it printed."""
    with subprocess.Popen(
        [*launcher(), *arguments],
        cwd=folder,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            out, err = process.communicate(study)
        finally:
            _stop(process)
    if process.returncode != 0:
        failure = InputError if process.returncode == _BAD_INPUT else GrauntError
        raise failure(err.strip() or f"Graunt ended with the code {process.returncode}.")
    return out, err


def _stop(process: "subprocess.Popen[str]") -> None:
    """After an interrupt, give Java a moment to remove its unfinished files."""
    process.terminate()
    try:
        process.wait(_SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        process.kill()
