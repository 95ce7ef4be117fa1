import subprocess
import warnings
from pathlib import Path

import pytest

import graunt
from graunt._command import launcher


def command(*arguments: object) -> str:
    words = [*launcher(), *map(str, arguments)]
    return subprocess.run(words, check=True, capture_output=True, text=True).stdout


@pytest.fixture(scope="session")
def demo(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("data") / "it's $HOME; é"
    command("demo", "--data-only", "--out", folder)
    return folder / "demo.csv"


@pytest.fixture(scope="session")
def result(demo: Path) -> graunt.Result:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", graunt.GrauntWarning)
        return graunt.forecast(
            demo,
            {"name": "lee-carter", "estimator": "poisson"},
            horizon=45,
            ages="70+",
            years=range(2000, 2020),
            causes={"=cancer": ["neoplasms"]},
            paths=200,
            jump_off="observed",
            scenarios={"no_cancer": {"name": "scale", "causes": "=cancer", "factor": 0}},
        )
