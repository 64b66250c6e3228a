"""Prints the fonts whose errors are still there after FontForge has opened and saved them.

Usage: fontforge_keeps.py GTFCHECK FONT...
"""

import json
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "validator/tests/consequences"))
import trial  # noqa: E402

# These fonts take milliseconds, but FontForge never finishes some.
trial.CPU_SECONDS = 0.1


def errors_of(gtfcheck, paths):
    command = [gtfcheck, "--no-config", "--json", *map(str, paths)]
    files = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)["files"]
    return {
        file["path"]: [one["message"] for one in file["diagnostics"] if one["severity"] == "error"]
        for file in files
    }


def main(gtfcheck, *fonts):
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with tempfile.TemporaryDirectory() as scratch:
        saved = {}
        for font in fonts:
            tried = trial.Trial(Path(font), Path(scratch))
            try:
                tried.saved()
                saved[font] = str(tried.folder / "saved.sfd")
            except trial.FontForgeFailed:
                pass
        errors = errors_of(gtfcheck, [*saved, *saved.values()])
    for font, copy in saved.items():
        if errors[font] == errors[copy]:
            print(font)


main(*sys.argv[1:])
