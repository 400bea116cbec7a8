"""Turns Python's values into a call, and its answer into a result, warnings or an exception."""

from __future__ import annotations

import inspect
import json
import os
import warnings
from collections.abc import Iterable, Mapping
from typing import Any

from ._pipe import Pipe

Json = dict[str, Any]

_BAD_INPUT = 2
_pipe = Pipe()


class VesiLinkWarning(UserWarning):
    """What VesiLink has assumed or skipped, or cannot show with its sample."""


def items(value: object) -> list[object]:
    """Those of a list or an array. A text or a number is one item."""
    is_single = isinstance(value, (str, bytes)) or getattr(value, "ndim", None) == 0
    return list(value) if isinstance(value, Iterable) and not is_single else [value]


def text(value: object) -> str:
    """A value as it is typed in a command. Python writes a float with all its digits, and infinity as "inf"."""
    return ",".join(os.fsdecode(item) if isinstance(item, (bytes, os.PathLike)) else str(item) for item in items(value))


def options(given: Mapping[str, object]) -> list[str]:
    """target_ber=1e-3 is --target-ber=0.001, True is a switch, and a list repeats its option."""
    args = []
    for name, value in given.items():
        option = "--" + name.replace("_", "-")
        if value is True:
            args.append(option)
        elif value is not False and value is not None:
            args.extend(f"{option}={text(item)}" for item in items(value))
    return args


def _callers_level() -> int:
    """The stack level of the first code outside this package, so that a warning names the user's line."""
    level = 0
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level += 1
        frame = frame.f_back
    return level


def run(*args: object, scenario: Mapping[str, Any] | None = None) -> Json:
    """Runs any command, as in run("optimize", "--target-ber", "1e-3"), and returns its JSON.

    What has no JSON form, such as the methods, is under "text". The scenario is the content of a scenario file.
    """
    call = {"args": [text(arg) for arg in args], "scenario": None if scenario is None else dict(scenario)}
    answer = json.loads(_pipe.ask(json.dumps(call).encode()))
    if "error" in answer:
        raise (ValueError if answer["exit"] == _BAD_INPUT else RuntimeError)(answer["error"])
    result: Json = answer["result"]
    for warning in result.get("warnings", []):
        warnings.warn(warning, VesiLinkWarning, stacklevel=_callers_level())
    return result
