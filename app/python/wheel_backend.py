"""Builds the wheel with CMake, for pip. Debian 12 has no backend that does, and this one needs no download.

As a script, it packs the module of a finished build: wheel_backend.py BUILD_FOLDER.
"""

from __future__ import annotations

import base64
import hashlib
import os
import re
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def _version() -> str:
    return str(re.findall(r"project\(Hullfit VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text("utf-8"))[0])


def _description(tag: str) -> dict[str, bytes]:
    metadata = f"""Metadata-Version: 2.1
Name: hullfit
Version: {_version()}
Summary: Guaranteed fitting of measurements with bounded errors
Requires-Python: >=3.9
Provides-Extra: plot
Requires-Dist: matplotlib; extra == "plot"
Description-Content-Type: text/markdown

"""
    return {
        "METADATA": metadata.encode() + (ROOT / "docs/python.md").read_bytes(),
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: hullfit\nRoot-Is-Purelib: false\nTag: {tag}\n".encode(),
        "LICENSE": (ROOT / "LICENSE").read_bytes(),
    }


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()


def pack(build: Path, destination: Path) -> str:
    """Returns the name of the wheel."""
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    folder = f"hullfit-{_version()}.dist-info"
    with tempfile.TemporaryDirectory() as staging:
        subprocess.run(
            ["cmake", "--install", build, "--component", "python", "--strip", "--prefix", staging],
            check=True,
            stdout=subprocess.DEVNULL,
        )
        files = {
            f"hullfit/{path.name}": path.read_bytes() for path in sorted(Path(staging).glob("lib/*/*/hullfit/*"))
        }
    files |= {f"{folder}/{name}": content for name, content in _description(tag).items()}
    record = "".join(f"{name},sha256={_digest(content)},{len(content)}\n" for name, content in files.items())
    files[f"{folder}/RECORD"] = f"{record}{folder}/RECORD,,\n".encode()
    name = f"hullfit-{_version()}-{tag}.whl"
    with zipfile.ZipFile(destination / name, "w") as wheel:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return name


def prepare_metadata_for_build_wheel(
    metadata_directory: str, config_settings: dict[str, object] | None = None
) -> str:
    """Spares pip a whole build, where it only wants the name and the version."""
    folder = Path(metadata_directory, f"hullfit-{_version()}.dist-info")
    folder.mkdir()
    (folder / "METADATA").write_bytes(_description("")["METADATA"])
    return folder.name


def build_wheel(
    wheel_directory: str, config_settings: dict[str, object] | None = None, metadata_directory: str | None = None
) -> str:
    with tempfile.TemporaryDirectory() as build:
        options = ["-DHULLFIT_PYTHON=ON", "-DBUILD_TESTING=OFF", f"-DPython_EXECUTABLE={sys.executable}"]
        subprocess.run(["cmake", "-S", ROOT, "-B", build, "-G", "Ninja", *options], check=True)
        cores = len(os.sched_getaffinity(0))
        subprocess.run(
            ["cmake", "--build", build, "--parallel", str(cores), "--target", "hullfit_python"], check=True
        )
        return pack(Path(build), Path(wheel_directory))


def build_sdist(sdist_directory: str, config_settings: dict[str, object] | None = None) -> str:
    """Packs the last commit."""
    name = f"hullfit-{_version()}"
    metadata = _description("")["METADATA"].decode().partition("\n\n")[0]
    archive = [
        "git",
        "-C",
        str(ROOT),
        "archive",
        f"--prefix={name}/",
        f"--add-virtual-file={name}/PKG-INFO:{metadata}\n",
    ]
    subprocess.run([*archive, "-o", Path(sdist_directory, f"{name}.tar.gz").resolve(), "HEAD"], check=True)
    return f"{name}.tar.gz"


if __name__ == "__main__":
    print(Path(sys.argv[1], pack(Path(sys.argv[1]), Path(sys.argv[1]))))
