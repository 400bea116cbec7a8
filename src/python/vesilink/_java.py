"""Finds Java, and says how to start the jar."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

_FOLDER = Path(__file__).resolve().parent
_OLDEST = 17
_ADVICE = f"Install Java {_OLDEST} or newer, such as Temurin or your system's OpenJDK, or set JAVA_HOME to one."


def _major_version(java: str) -> int:
    """It is 0 for what is no Java, such as the placeholder that macOS has under this name."""
    try:
        answer = subprocess.run([java, "-fullversion"], stdin=subprocess.DEVNULL, capture_output=True)
    except OSError:
        return 0
    version = re.search(rb'full version "(?:1\.)?(\d+)', answer.stderr)
    return int(version.group(1)) if version else 0


def command(*args: str) -> list[str]:
    """The command line that runs VesiLink with the Java in JAVA_HOME, or else with the one in the path."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    version = _major_version(java) if java else 0
    if java is None or version == 0:
        place = f"in JAVA_HOME ({home})" if home else "in the path"
        raise RuntimeError(f"VesiLink needs Java, and there is none {place}. {_ADVICE}")
    if version < _OLDEST:
        raise RuntimeError(f"{java} is Java {version}, which is too old for VesiLink. {_ADVICE}")
    # A later Java may have dropped one of the options, and Java's own log would go to standard output.
    options = ["-XX:+IgnoreUnrecognizedVMOptions", "-Xlog:disable", f"-XX:Flags={_FOLDER / 'vesilink.flags'}"]
    if version >= 23:
        # JavaFX 21 draws with sun.misc.Unsafe, and Java warns of that.
        options.append("--sun-misc-unsafe-memory-access=allow")
    return [java, *options, "-jar", str(_FOLDER / "vesilink.jar"), *args]
