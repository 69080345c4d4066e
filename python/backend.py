"""The build backend for pip (PEPs 517 and 660): CMake builds the extension, and this packs it.

It needs no Python package, so pip has nothing to download on a cluster without a network.
MFASP_BUILD names a CMake folder to reuse.
"""

from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Any

PROJECT = re.findall(r'VERSION (\S+)\s+DESCRIPTION "(.*)"', Path("CMakeLists.txt").read_text())[0]
NAME = f"mfasp-{PROJECT[0]}"
PACKAGE = Path("python/mfasp")
METADATA = (
    f"Metadata-Version: 2.2\nName: mfasp\nVersion: {PROJECT[0]}\nSummary: {PROJECT[1]}\n"
    "License: MIT\nRequires-Python: >=3.9\n"
)


def build_extension(folder: str) -> Path:
    cores = str(len(os.sched_getaffinity(0)))
    program = [] if "MFASP_BUILD" in os.environ else ["-DMFASP_PROGRAM=OFF"]
    # CMake remembers this path, and its folder may outlive a virtual environment.
    python = f"-DPython_EXECUTABLE={Path(sys.executable).resolve()}"
    subprocess.run(
        ["cmake", "-S", ".", "-B", folder, "-DMFASP_PYTHON=ON", python, *program], check=True
    )
    subprocess.run(
        ["cmake", "--build", folder, "--target", "mfasp_python", "--parallel", cores], check=True
    )
    return Path(folder, "python", "_core" + sysconfig.get_config_var("EXT_SUFFIX"))


def write_wheel(wheel_directory: str, files: dict[str, bytes]) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    info = f"{NAME}.dist-info"
    files[f"{info}/LICENSE"] = Path("LICENSE").read_bytes()
    files[f"{info}/METADATA"] = METADATA.encode()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: mfasp\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    )
    record = ""
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        record += f"{name},sha256={digest},{len(content)}\n"
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    wheel = Path(wheel_directory, f"{NAME}-{tag}.whl")
    with zipfile.ZipFile(wheel, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return wheel.name


def source_files() -> list[Path]:
    """What git tracks. An unpacked source distribution has a list of its own."""
    if Path("SOURCES.txt").exists():
        return [Path(name) for name in Path("SOURCES.txt").read_text().splitlines()]
    listed = subprocess.run(["git", "ls-files", "-z"], check=True, stdout=subprocess.PIPE).stdout
    paths = [Path(os.fsdecode(name)) for name in listed.split(b"\0")]
    return [path for path in paths if path.is_file()]


def build_wheel(
    wheel_directory: str, config_settings: Any = None, metadata_directory: str | None = None
) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        paths = [path for path in PACKAGE.iterdir() if path.suffix in (".py", ".pyi", ".typed")]
        paths.append(build_extension(os.environ.get("MFASP_BUILD", scratch)))
        files = {f"mfasp/{path.name}": path.read_bytes() for path in sorted(paths)}
    return write_wheel(wheel_directory, files)


def build_editable(
    wheel_directory: str, config_settings: Any = None, metadata_directory: str | None = None
) -> str:
    """Puts a folder of links to the sources and to the extension on the path."""
    folder = os.environ.get("MFASP_BUILD", "build-python")
    extension = build_extension(folder)
    linked = Path(folder, "editable", "mfasp").resolve()
    shutil.rmtree(linked, ignore_errors=True)
    linked.mkdir(parents=True)
    for path in filter(Path.is_file, [*PACKAGE.iterdir(), extension]):
        (linked / path.name).symlink_to(path.resolve())
    return write_wheel(wheel_directory, {"mfasp.pth": os.fsencode(linked.parent) + b"\n"})


def build_sdist(sdist_directory: str, config_settings: Any = None) -> str:
    sdist = Path(sdist_directory, f"{NAME}.tar.gz")
    paths = source_files()
    made = {"PKG-INFO": METADATA, "SOURCES.txt": "".join(f"{path}\n" for path in paths)}
    with tarfile.open(sdist, "w:gz", format=tarfile.PAX_FORMAT) as archive:
        for path in paths:
            archive.add(path, f"{NAME}/{path}")
        for name, text in made.items():
            member = tarfile.TarInfo(f"{NAME}/{name}")
            member.size = len(text.encode())
            archive.addfile(member, io.BytesIO(text.encode()))
    return sdist.name
