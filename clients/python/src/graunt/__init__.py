"""Forecast mortality by cause of death with Graunt, and get the results as data frames."""

from graunt._command import GrauntError, GrauntWarning, InputError
from graunt._result import Result
from graunt._verbs import backtest, forecast, read_mortality, run, simulations

__all__ = [
    "GrauntError",
    "GrauntWarning",
    "InputError",
    "Result",
    "backtest",
    "forecast",
    "read_mortality",
    "run",
    "simulations",
]
