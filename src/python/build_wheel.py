"""The build backend that pip calls: it builds the jar with Maven, and packs it with the Python files.

setuptools would need a plugin for the Maven step, and a download of its own. A wheel is only a zip file (PEP 427).
"""

from __future__ import annotations

import base64
import hashlib
import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

PACKAGE = Path(__file__).resolve().parent / "vesilink"
PROJECT = PACKAGE.parents[2]

METADATA = """Metadata-Version: 2.1
Name: vesilink
Version: {version}
Summary: A client of VesiLink, an explorer for a vesicle-based molecular-communication link
Requires-Python: >=3.9
Requires-External: Java (>=17)
"""
WHEEL = "Wheel-Version: 1.0\nGenerator: vesilink\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
ENTRY_POINTS = "[console_scripts]\nvesilink = vesilink.__main__:main\n"


def _version() -> str:
    pom = PROJECT / "pom.xml"
    if not pom.is_file():
        raise SystemExit(
            "vesilink: the jar is built from the whole project, but pom.xml is missing. Use pip 21.3 or newer."
        )
    return ElementTree.parse(pom).findtext("{*}version", "")


def _jar() -> bytes:
    """The jar that VESILINK_JAR names, or else a new one, built in an empty folder."""
    if "VESILINK_JAR" in os.environ:
        return Path(os.environ["VESILINK_JAR"]).read_bytes()
    folder = f"target/wheel-{os.getpid()}"
    maven = [str(PROJECT / "mvnw.cmd")] if os.name == "nt" else ["sh", "./mvnw"]
    goals = ["compile", "jar:jar", "shade:shade@runnable-jar"]
    try:
        build = subprocess.run([*maven, "--batch-mode", "--quiet", f"-Dbuild.folder={folder}", *goals], cwd=PROJECT)
        if build.returncode != 0:
            raise SystemExit("vesilink: the jar was not built; the cause is above. It needs a JDK 17 or newer.")
        return (PROJECT / folder / "vesilink.jar").read_bytes()
    finally:
        shutil.rmtree(PROJECT / folder, ignore_errors=True)


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    version = _version()
    info = f"vesilink-{version}.dist-info"
    files = {f"vesilink/{path.name}": path.read_bytes() for path in sorted(PACKAGE.glob("*.py"))}
    files["vesilink/py.typed"] = b""
    files["vesilink/vesilink.jar"] = _jar()
    files["vesilink/vesilink.flags"] = (PROJECT / "src/packaging/vesilink.flags").read_bytes()
    files[f"{info}/licences.md"] = (PROJECT / "docs/licences.md").read_bytes()
    files[f"{info}/METADATA"] = METADATA.format(version=version).encode()
    files[f"{info}/WHEEL"] = WHEEL.encode()
    files[f"{info}/entry_points.txt"] = ENTRY_POINTS.encode()
    record = "".join(_record_line(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    wheel_name = f"vesilink-{version}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory) / wheel_name, "w", zipfile.ZIP_DEFLATED) as wheel:
        for name, content in files.items():
            wheel.writestr(name, content)
    return wheel_name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise SystemExit("vesilink: the package's source is the whole project, so only a wheel can be built.")
