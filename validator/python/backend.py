"""The build backend that pip calls (PEP 517). "make wheel" runs it as: backend.py BUILD

make compiles, and this only packs. It needs no other package, so pip needs no package index.
"""

import base64
import hashlib
import io
import os
import re
import stat
import subprocess
import sys
import sysconfig
import tarfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TOP = HERE.parents[1]
VERSION = re.findall(
    r'#define GTFCHECK_VERSION "(.*)"', (TOP / "validator/include/gtfcheck.h").read_text("utf-8")
)[0]
NAME = f"gtfcheck-{VERSION}"
TAG = "cp310-abi3-" + re.sub(r"[-.]", "_", sysconfig.get_platform())

METADATA = f"""\
Metadata-Version: 2.1
Name: gtfcheck
Version: {VERSION}
Summary: Check and read BGTF, Psion FON and FontForge SFD fonts
License: MIT
Classifier: Topic :: Text Processing :: Fonts
Classifier: Typing :: Typed
Requires-Python: >=3.10
"""
WHEEL = f"Wheel-Version: 1.0\nGenerator: gtfcheck\nRoot-Is-Purelib: false\nTag: {TAG}\n"


def wheel_files(build: Path) -> dict[str, bytes]:
    sources = {f"gtfcheck/{file.name}": file for file in sorted(HERE.glob("gtfcheck/*.*"))} | {
        "gtfcheck/_binding.abi3.so": build / "python/_binding.abi3.so",
        f"{NAME}.data/scripts/gtfcheck": build / "gtfcheck",
        f"{NAME}.data/scripts/gtfcheck-pre-commit": TOP / "ci/gates/pre-commit.sh",
        f"{NAME}.dist-info/LICENSE": TOP / "LICENSE",
    }
    return {name: file.read_bytes() for name, file in sources.items()} | {
        f"{NAME}.dist-info/METADATA": METADATA.encode(),
        f"{NAME}.dist-info/WHEEL": WHEEL.encode(),
    }


def record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def pack_wheel(build: Path, folder: Path) -> Path:
    """The same files give the same bytes."""
    files = wheel_files(build)
    record = f"{NAME}.dist-info/RECORD"
    files[record] = ("".join(map(record_line, files, files.values())) + f"{record},,\n").encode()

    wheel = folder / f"{NAME}-{TAG}.whl"
    draft = wheel.with_suffix(".part")
    with zipfile.ZipFile(draft, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (stat.S_IFREG | (0o755 if "/scripts/" in name else 0o644)) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return draft.replace(wheel)


def make(*words: str) -> None:
    command = ["make", "-s", "-C", str(TOP), f"-j{os.cpu_count() or 1}", "BUILD=build", *words]
    try:
        subprocess.run(command, check=True, env={"CFLAGS": "-O2", **os.environ, "MAKEFLAGS": ""})
    except (OSError, subprocess.CalledProcessError) as error:
        packages = re.findall(
            r"^(?:build|wheel): (.*)", (TOP / "ci/packages.txt").read_text("utf-8"), re.MULTILINE
        )
        sys.exit(
            f"gtfcheck could not be built: {error}\n"
            f"On Debian it needs: {' '.join(packages).replace('|', ' or ')}"
        )


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    make(f"PYTHON={sys.executable}", "wheel-files")
    return pack_wheel(TOP / "build", Path(wheel_directory)).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The tarball of "make dist", with the metadata that an sdist must have."""
    make("dist")
    name = f"{NAME}.tar.gz"
    metadata = tarfile.TarInfo(f"{NAME}/PKG-INFO")
    metadata.size = len(METADATA)
    with (
        tarfile.open(TOP / "build" / name) as sources,
        tarfile.open(Path(sdist_directory, name), "w:gz") as sdist,
    ):
        for member in sources:
            if member.name != metadata.name:
                sdist.addfile(member, sources.extractfile(member) if member.isfile() else None)
        sdist.addfile(metadata, io.BytesIO(METADATA.encode()))
    return name


if __name__ == "__main__":
    print(pack_wheel(Path(sys.argv[1]), Path(sys.argv[1])))
