"""Times 200 BER points in a Python loop against one sweep of them, by turns, and follows Java's memory over 10,000 calls.

It uses the installed package: python src/python/tests/benchmark.py
"""

from __future__ import annotations

import math
import os
import statistics
import subprocess
import time
import warnings
from pathlib import Path

import vesilink

DISTANCES = [1e-6 + 3e-6 * point / 199 for point in range(200)]
AXIS = "distance=" + ",".join(map(str, DISTANCES))
TURNS = 3
SETTINGS: dict[str, dict[str, object]] = {
    "four schemes": {},
    "one scheme": {"schemes": "mam"},
    "one scheme, one sequence of 20 bits": {"schemes": "mam", "sequenceCount": 1, "sequenceLength": 20},
}


def restart_java() -> None:
    """A change of the working folder starts a new Java, so that each turn pays for the start and the warming up."""
    os.chdir(Path.home() if Path.cwd() != Path.home() else Path(__file__).parent)


def loop(link: vesilink.Link) -> list[float]:
    one_point = link.set(rates=0.5, bufferMolarities=20)
    return [row["ber"] for distance in DISTANCES for row in one_point.set(distance=distance).ber()]


def sweep(link: vesilink.Link) -> list[float]:
    return [row["value"] for row in link.sweep(AXIS)]


def compare(name: str, link: vesilink.Link, with_start: bool) -> None:
    seconds: dict[str, list[float]] = {"loop": [], "sweep": []}
    for _ in range(TURNS):
        values = []
        for way in (loop, sweep):
            if with_start:
                restart_java()
            start = time.perf_counter()
            values.append(sorted(way(link)))
            seconds[way.__name__].append(time.perf_counter() - start)
        if len(values[0]) != len(values[1]) or not all(math.isclose(a, b, rel_tol=1e-3) for a, b in zip(*values)):
            raise SystemExit(f"{name}: the loop and the sweep give different values.")
    looped, swept = (statistics.median(times) for times in seconds.values())
    print(
        f"{name}, {'new' if with_start else 'running'} Java: loop {looped:.2f} s, sweep {swept:.2f} s, ratio {looped / swept:.2f}"
    )


def follow_memory() -> None:
    """Linux and macOS only. Each call has another scenario, and each tenth is refused or draws a figure."""
    restart_java()
    link = vesilink.Link(rates=0.5, sequenceCount=2)
    for call in range(1, 10_001):
        changed = link.set(distance=1e-6 + call * 1e-10, bufferMolarity=call / 500)
        if call % 20 == 0:
            changed.figure("hill")
        elif call % 20 == 10:
            try:
                changed.set(distance=-1).ber()
            except ValueError:
                pass
        else:
            changed.ber()
        if call % 2000 == 0:
            java = subprocess.check_output(["pgrep", "-P", str(os.getpid()), "java"], text=True).strip()
            kilobytes = int(subprocess.check_output(["ps", "-o", "rss=", "-p", java]))
            print(f"after {call} calls: {kilobytes / 1000:.0f} MB resident")


if __name__ == "__main__":
    warnings.simplefilter("ignore", vesilink.VesiLinkWarning)
    for name, settings in SETTINGS.items():
        for with_start in (True, False):
            compare(name, vesilink.Link(**settings), with_start)
    follow_memory()
