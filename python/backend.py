"""The build backend for pip (PEPs 517 and 660): CMake builds the extension and the command, and
this packs them.

It needs no Python package, so pip has nothing to download on a cluster without a network.
MFASP_BUILD names a CMake folder to reuse, and CMAKE_ARGS holds further options for CMake.
"""

from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import shlex
import shutil
import stat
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
INFO = f"{NAME}.dist-info"
COMMAND = f"{NAME}.data/scripts/mfasp"
PACKAGE = Path("python/mfasp")
METADATA = (
    f"Metadata-Version: 2.2\nName: mfasp\nVersion: {PROJECT[0]}\nSummary: {PROJECT[1]}\n"
    "License: MIT\nRequires-Python: >=3.9\n"
)


def build(folder: str) -> tuple[Path, Path]:
    """The extension and the command."""
    # CMake remembers this path, and its folder may outlive a virtual environment.
    python = f"-DPython_EXECUTABLE={Path(sys.executable).resolve()}"
    forget_earlier_python = ["-U_Python*", "-UPYTHON_*"]
    further = shlex.split(os.environ.get("CMAKE_ARGS", ""))
    options = [*forget_earlier_python, "-DMFASP_PYTHON=ON", python, *further]
    subprocess.run(["cmake", "-S", ".", "-B", folder, *options], check=True)

    cores = str(len(os.sched_getaffinity(0)))
    targets = ["--target", "mfasp_python", "mfasp"]
    subprocess.run(["cmake", "--build", folder, "--parallel", cores, *targets], check=True)
    extension = "_core" + sysconfig.get_config_var("EXT_SUFFIX")
    return Path(folder, "python", extension), Path(folder, "mfasp")


def wheel_tag() -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    return f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"


def metadata_files() -> dict[str, bytes]:
    wheel = f"Wheel-Version: 1.0\nGenerator: mfasp\nRoot-Is-Purelib: false\nTag: {wheel_tag()}\n"
    return {
        f"{INFO}/LICENSE": Path("LICENSE").read_bytes(),
        f"{INFO}/METADATA": METADATA.encode(),
        f"{INFO}/WHEEL": wheel.encode(),
    }


def write_wheel(wheel_directory: str, contents: dict[str, bytes]) -> str:
    files = {**contents, **metadata_files()}
    record = ""
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        record += f"{name},sha256={digest},{len(content)}\n"
    files[f"{INFO}/RECORD"] = f"{record}{INFO}/RECORD,,\n".encode()

    wheel = Path(wheel_directory, f"{NAME}-{wheel_tag()}.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            member = zipfile.ZipInfo(name)
            # The upper half of these bits is the file's mode.
            member.external_attr = (stat.S_IFREG | (0o755 if name == COMMAND else 0o644)) << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return wheel.name


def source_files() -> list[Path]:
    """What git tracks. An unpacked source distribution has a list of its own."""
    if Path("SOURCES.txt").exists():
        return [Path(name) for name in Path("SOURCES.txt").read_text().splitlines()]
    listed = subprocess.run(["git", "ls-files", "-z"], check=True, stdout=subprocess.PIPE).stdout
    paths = [Path(os.fsdecode(name)) for name in listed.split(b"\0")]
    return [path for path in paths if path.is_file()]


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: Any = None) -> str:
    """Without this, an installer would compile everything once just to learn the version."""
    Path(metadata_directory, INFO).mkdir(exist_ok=True)
    for name, content in metadata_files().items():
        Path(metadata_directory, name).write_bytes(content)
    return INFO


prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel


def build_wheel(
    wheel_directory: str, config_settings: Any = None, metadata_directory: str | None = None
) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        paths = [path for path in PACKAGE.iterdir() if path.suffix in (".py", ".pyi", ".typed")]
        extension, command = build(os.environ.get("MFASP_BUILD", scratch))
        files = {f"mfasp/{path.name}": path.read_bytes() for path in sorted([*paths, extension])}
        files[COMMAND] = command.read_bytes()
    return write_wheel(wheel_directory, files)


def build_editable(
    wheel_directory: str, config_settings: Any = None, metadata_directory: str | None = None
) -> str:
    """Puts a folder of links to the sources and to the extension on the path."""
    folder = os.environ.get("MFASP_BUILD", "build-python")
    extension, command = build(folder)
    linked = Path(folder, "editable", "mfasp").resolve()
    shutil.rmtree(linked, ignore_errors=True)
    linked.mkdir(parents=True)
    for path in filter(Path.is_file, [*PACKAGE.iterdir(), extension]):
        (linked / path.name).symlink_to(path.resolve())
    files = {"mfasp.pth": os.fsencode(linked.parent) + b"\n", COMMAND: command.read_bytes()}
    return write_wheel(wheel_directory, files)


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
