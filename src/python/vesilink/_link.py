"""A scenario, the questions that can be asked of it, and its figures."""

from __future__ import annotations

import copy
import json
import os
from collections.abc import Mapping
from typing import Any

from ._calls import Json, options, run, text


def _rows(result: Json, key: str) -> list[Json]:
    """A result's rows. With compared designs, theirs follow, and each row names its "design"."""
    if "compared" not in result:
        return list(result[key])
    return [{"design": design["name"], **row} for design in [result, *result["compared"]] for row in design[key]]


class Link:
    """A scenario with settings on top, by the keys of --set. It is immutable, and is checked when it is asked a question.

    Bare numbers are in SI units, and a text may have a unit. Each question takes its command's options as keywords, as in
    sweep("distance=1um:4um:7", metric="maxRate", target_ber=1e-4).
    """

    def __init__(self, scenario: Mapping[str, Any] | None = None, /, **settings: object) -> None:
        self._scenario = copy.deepcopy(scenario)
        self._settings = {key: text(value) for key, value in settings.items()}

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> Link:
        """Reads a scenario file, or the scenario inside an exported figure."""
        return cls(json.loads(run("save", "--", path)["text"]))

    def set(self, **settings: object) -> Link:
        """A copy with these settings changed."""
        changed = copy.copy(self)
        changed._settings = {**self._settings, **{key: text(value) for key, value in settings.items()}}
        return changed

    def run(self, command: str, *args: object, **given: object) -> Json:
        """Runs any command on this link, and returns its JSON."""
        settings = [f"--set={key}={value}" for key, value in self._settings.items()]
        return run(command, *args, *settings, *options(given), scenario=self._scenario)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a scenario file, which the window opens."""
        self.run("save", output=path)

    def describe(self, **given: object) -> Json:
        """The proton threshold, the equilibrium and the loading times."""
        return self.run("describe", **given)

    def simulate(self, **given: object) -> list[Json]:
        """The time series of each scheme."""
        return _rows(self.run("simulate", **given), "runs")

    def ber(self, **given: object) -> list[Json]:
        """A row for each scheme, buffer and rate."""
        return _rows(self.run("ber", **given), "points")

    def errors(self, **given: object) -> list[Json]:
        """A row for each scheme and pattern of neighbouring bits."""
        return _rows(self.run("errors", **given), "patterns")

    def sweep(self, x: str, y: str | None = None, **given: object) -> list[Json]:
        """A row for each scheme and point. An axis is KEY=FROM:TO:COUNT[:log] or KEY=V1,V2,…"""
        return _rows(self.run("sweep", x=x, y=y, **given), "points")

    def optimize(self, **given: object) -> Json:
        """The best design. Link(result["scenario"]) goes on from it."""
        return self.run("optimize", **given)

    def fit(self, **given: object) -> Json:
        """Fitted "parameters" with their intervals. Link(result["scenario"]) goes on from them."""
        return self.run("fit", **given)

    def figure(self, name: str, **given: object) -> Figure:
        """One of the paper's figures or the window's charts, such as "ber"."""
        return Figure(self, name, given)

    def __repr__(self) -> str:
        scenario = [] if self._scenario is None else ["{...}"]
        return f"Link({', '.join(scenario + [f'{key}={value!r}' for key, value in self._settings.items()])})"


class Figure:
    """A figure, which shows itself in a notebook."""

    def __init__(self, link: Link, name: str, given: Mapping[str, object]) -> None:
        self._link = link
        self._name = name
        self._options = given
        self.svg: str = link.run("figure", name, output="-", **given)["text"]

    def save(self, path: str | os.PathLike[str], **given: object) -> None:
        """Writes an .svg, .pdf, .png, .tex or .csv file, with further options such as dpi=600."""
        self._link.run("figure", self._name, output=path, **{**self._options, **given})

    def _repr_svg_(self) -> str:
        return self.svg
