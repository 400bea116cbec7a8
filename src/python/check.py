"""Checks the Python code, installs the package with pip into a temporary folder, and runs its tests there.

"./mvnw verify" calls this with the jar that it has built. A tool that is missing is named and skipped, or with
--require=true is a failure.
"""

from __future__ import annotations

import argparse
import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TOOLS = [
    ["black", "--check", "--quiet", "--diff", "."],
    # The formatter decides on the length of code, and on the spaces in a slice.
    ["flake8", "--max-line-length=140", "--extend-ignore=E203", "."],
    ["mypy", f"--cache-dir={os.devnull}", "vesilink", "build_wheel.py", "check.py", "tests/benchmark.py"],
]


def skip(tool: str, required: bool) -> None:
    message = f"{tool} is not installed, so a check of the Python package was not run."
    if required:
        raise SystemExit(message)
    print(message)


def test_installed(jar: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        environment = {**os.environ, "VESILINK_JAR": str(jar), "PYTHONPATH": folder, "PYTHONDONTWRITEBYTECODE": "1"}
        pip = ["pip", "install", "--quiet", "--disable-pip-version-check", "--no-index", "--target", folder, str(HERE)]
        tests = ["unittest", "discover", "--start-directory", str(HERE / "tests")]
        for module in (pip, tests):
            subprocess.run([sys.executable, "-m", *module], cwd=folder, env=environment, check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jar", type=Path)
    parser.add_argument("--require", choices=["true", "false"], default="false")
    args = parser.parse_args()
    required = args.require == "true"
    try:
        for tool in TOOLS:
            if shutil.which(tool[0]):
                subprocess.run(tool, cwd=HERE, check=True)
            else:
                skip(tool[0], required)
        if importlib.util.find_spec("pip"):
            test_installed(args.jar.resolve())
        else:
            skip("pip", required)
    except subprocess.CalledProcessError as failed:
        raise SystemExit(f"Failed: {' '.join(failed.cmd)}") from None


if __name__ == "__main__":
    main()
