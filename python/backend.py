"""The build backend for pip (PEP 517): CMake builds the extension, and this packs it.

It needs no Python package, so pip has nothing to download on a cluster without a network.
MFASP_BUILD names a CMake folder to reuse.
"""

from __future__ import annotations

import base64
import hashlib
import os
import re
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
METADATA = (
    f"Metadata-Version: 2.1\nName: mfasp\nVersion: {PROJECT[0]}\nSummary: {PROJECT[1]}\n"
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


def build_wheel(
    wheel_directory: str, config_settings: Any = None, metadata_directory: str | None = None
) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    with tempfile.TemporaryDirectory() as scratch:
        paths = [path for path in Path("python/mfasp").iterdir() if path.is_file()]
        paths.append(build_extension(os.environ.get("MFASP_BUILD", scratch)))
        files = {f"mfasp/{path.name}": path.read_bytes() for path in sorted(paths)}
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


def build_sdist(sdist_directory: str, config_settings: Any = None) -> str:
    sdist = Path(sdist_directory, f"{NAME}.tar.gz")
    with tempfile.TemporaryDirectory() as scratch, tarfile.open(sdist, "w:gz") as archive:
        Path(scratch, "PKG-INFO").write_text(METADATA)
        for path in [Path(scratch, "PKG-INFO"), *sorted(Path().iterdir())]:
            if not path.name.startswith((".", "build", "dist", "PKG-INFO")) or path.is_absolute():
                archive.add(path, f"{NAME}/{path.name}")
    return sdist.name
