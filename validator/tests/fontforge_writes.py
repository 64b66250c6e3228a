"""Has FontForge write fonts, and holds gtfcheck's verdict to what FontForge reads back.

Usage: fontforge_writes.py GTFCHECK FOLDER COUNT

A font that FontForge reads back whole must have no error, and one that it does not must have an
error or a warning. Prints the seeds for which that fails; their fonts stay in the folder.
"""

import collections
import json
import os
import random
import re
import resource
import signal
import subprocess
import sys
from pathlib import Path

import fontforge
from fontforge_edits import EDITS, draw

CPU_SECONDS = 1

# Blanks, and what FontForge works out anew or keeps only for the editor.
UNSTABLE = re.compile(
    r"^(ModificationTime|XUID|BeginChars|OnlyBitmaps|Compacted|Flags|Validated|DisplaySize"
    r"|LayerCount|WinInfo):.*\n|(?<=[0-9] [mlc]) [0-9].*|^\w+: \"\"\n|^\n"
    r"|(?<=^BitmapFont: )\d+ \d+",
    re.MULTILINE,
)


def in_a_fork(work, *arguments):
    """Whether the work ended well. FontForge prints much, and gives up on some edits."""
    child = os.fork()
    if child == 0:
        os.dup2(os.open("log", os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
        signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS)
        status = 1
        try:
            work(*arguments)
            status = 0
        finally:
            os._exit(status)
    return os.waitpid(child, 0)[1] == 0


def write(seed):
    rng = random.Random(seed)
    font = fontforge.font()
    font.fontname = "Written"
    for step in [draw] * 4 + rng.choices(EDITS, k=rng.randint(1, 12)):
        try:
            step(font, rng)
        except (OSError, ValueError, TypeError):
            pass  # FontForge refused the edit, as it would for a user.
    if rng.random() < 0.2:
        path = "made." + rng.choice(["ttf", "otf"])
        font.generate(path)
        font = fontforge.open(path)
    font.save(f"{seed}.sfd")


def save_again(seed):
    fontforge.open(f"{seed}.sfd").save("again.sfd")


def lasting_lines(path):
    """In no order, as FontForge reverses some lists and moves glyphs at each reading."""
    text = UNSTABLE.sub("", Path(path).read_text(encoding="latin-1"))
    return collections.Counter(" ".join(sorted(line.split())) for line in text.splitlines())


def lost_lines(seed):
    if not in_a_fork(save_again, seed):
        return ["the whole font"]
    kept = lasting_lines("again.sfd")
    return list(lasting_lines(f"{seed}.sfd") - kept)


def disagreement(seed, diagnostics):
    found = [each for each in diagnostics if each["severity"] != "note"]
    errors = [each["rule"] for each in found if each["severity"] == "error"]
    lost = lost_lines(seed)
    if errors and not lost:
        return f"FontForge reads it back whole, but it has {errors}"
    if lost and not found:
        return f"it is clean, but FontForge loses {lost[:3]}"
    return None


def main(gtfcheck, folder, count):
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    os.chdir(folder)
    seeds = [seed for seed in range(int(count)) if in_a_fork(write, seed)]
    command = [gtfcheck, "--no-config", "--json", *(f"{seed}.sfd" for seed in seeds)]
    files = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)["files"]
    diagnostics = {file["path"]: file["diagnostics"] for file in files}

    faults = {seed: disagreement(seed, diagnostics[f"{seed}.sfd"]) for seed in seeds}
    for seed, fault in faults.items():
        if fault:
            print(f"{seed}.sfd: {fault}")
    print(f"FontForge wrote {len(seeds)} fonts of {count}")
    return 1 if any(faults.values()) or len(seeds) < 0.9 * int(count) else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
