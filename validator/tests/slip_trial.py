"""Gives fonts the slips of editors and scripts, runs a safe fix, and lets FontForge judge it.

A fix does harm if FontForge reads something of the original from the slipped font that it does not
read from the fixed one, or if it reads the slipped font like the original but the fixed one not.
The trial also fails if a check and a fix disagree on whether a font has a safe fix.
"""

import argparse
import json
import os
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Callable, Iterator, NamedTuple

import fontforge

Lines = list[bytes]
Reading = Counter[tuple[bytes, bytes]]  # of FontForge's own saved lines, each with its glyph
NO_BREAK_SPACE = b"\xc2\xa0"
# Times, ids, editor state, and counts of lines that are compared themselves.
NOT_CONTENT = rb"$|\w+Time:|XUID:|Flags:|WinInfo:|BeginPrivate:|BDFStartProperties:"
PRIVATE_LENGTH = rb"^([A-Za-z]\w*) \d+ "
BATCH_BYTES = 20_000_000


def at_space(line: bytes, which: int, text: bytes) -> Lines:
    """Replaces one of the spaces between words; gives nothing if there is none."""
    spaces = [found.start() for found in re.finditer(rb"(?<=\S) (?= *\S)", line)]
    if not spaces:
        return []
    at = spaces[which % len(spaces)]
    return [line[:at] + text + line[at + 1:]]


def at_byte(line: bytes, which: int, text: bytes) -> Lines:
    at = 1 + which % max(len(line) - 1, 1)
    return [line[:at] + text + line[at:]]


# Each takes so many lines and a random number, and gives what stands in their place.
SLIPS: dict[str, tuple[int, Callable[[Lines, int], Lines]]] = {
    "joined with a space": (2, lambda lines, _: [b" ".join(lines)]),
    "joined without one": (2, lambda lines, _: [b"".join(lines)]),
    "three joined": (3, lambda lines, _: [b" ".join(lines)]),
    "wrapped at the last space": (1, lambda lines, _: at_space(lines[0], -1, b"\n")),
    "wrapped at any space": (1, lambda lines, n: at_space(lines[0], n, b"\n")),
    "broken anywhere": (1, lambda lines, n: at_byte(lines[0], n, b"\n")),
    "swapped": (2, lambda lines, _: lines[::-1]),
    "moved down by two": (3, lambda lines, _: lines[1:] + lines[:1]),
    "continued": (1, lambda lines, _: [lines[0] + b"\\"]),
    "no-break space first": (1, lambda lines, _: at_space(lines[0], 0, NO_BREAK_SPACE)),
    "no-break space anywhere": (1, lambda lines, n: at_space(lines[0], n, NO_BREAK_SPACE)),
    "tab": (1, lambda lines, n: at_space(lines[0], n, b"\t")),
    "space lost": (1, lambda lines, n: at_space(lines[0], n, b"")),
    "doubled": (1, lambda lines, _: lines * 2),
    "lost": (2, lambda lines, _: lines[1:]),
    "junk after it": (1, lambda lines, n: lines + [(b"oops", b"7", b"see A V")[n % 3]]),
}


class Case(NamedTuple):
    slip: str
    where: str
    text: bytes
    best: bytes  # that a fix could make of it, since nothing brings a lost line back


def with_slip(lines: Lines, at: int, slip: str, rng: random.Random) -> Lines:
    count, make = SLIPS[slip]
    made = make(lines[at:at + count], rng.randrange(1 << 16)) if at + count < len(lines) else []
    return lines[:at] + made + lines[at + count:] if made else lines


def kind_of(line: bytes) -> bytes:
    """Its keyword, or else its indentation and the shape of its first word."""
    found = re.match(rb" *([A-Za-z]\w*|.?)", line)
    return re.sub(rb"^( *)[-\d]", rb"\g<1>0", found[0] if found else b"")


def cases_of(text: bytes, rng: random.Random, most: int) -> Iterator[Case]:
    """Each slip on a line of each kind, and a quarter as many pairs, half of them close by."""
    lines = text.split(b"\n")
    kinds: dict[bytes, list[int]] = {}
    for number, line in enumerate(lines[:-1]):
        kinds.setdefault(kind_of(line), []).append(number)
    singles = [[(rng.choice(numbers), slip)] for numbers in kinds.values() for slip in SLIPS]
    pairs = []
    for (first,) in rng.sample(singles, len(singles) // 4):
        near = min(first[0] + rng.randint(1, 4), len(lines) - 1)
        second = rng.choice([(near, rng.choice(list(SLIPS))), rng.choice(singles)[0]])
        pairs.append([first, second])
    plans = singles + pairs
    for plan in rng.sample(plans, min(most, len(plans))):
        slipped = best = lines
        for at, slip in sorted(plan, reverse=True):
            slipped = with_slip(slipped, at, slip, rng)
            best = with_slip(best, at, slip, rng) if slip == "lost" else best
        where = " and ".join(f"line {at + 1} ({lines[at][:30]!r}) {slip}" for at, slip in plan)
        if slipped != lines:
            yield Case(plan[0][1] if len(plan) == 1 else "two slips", where,
                       b"\n".join(slipped), b"\n".join(best))


def read_in_fontforge(text: bytes, scratch: Path) -> Reading:
    """In a fork, which takes FontForge's exits with it. A font that it refuses gives nothing."""
    font, saved = scratch / "asked.sfd", scratch / "saved.sfd"
    font.write_bytes(text)
    saved.unlink(missing_ok=True)
    child = os.fork()
    if child == 0:
        try:
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
            signal.setitimer(signal.ITIMER_PROF, 1 + len(text) / 1e6)
            signal.alarm(120)
            fontforge.open(str(font)).save(str(saved))
        finally:
            os._exit(0)
    reading: Reading = Counter()
    if os.waitpid(child, 0)[1] != 0 or not saved.exists():
        return reading
    glyph = b""
    for line in saved.read_bytes().split(b"\n"):
        glyph = line if line.startswith(b"StartChar:") else b"" if line == b"EndChars" else glyph
        if not re.match(NOT_CONTENT, line):
            reading[glyph, re.sub(PRIVATE_LENGTH, rb"\1", line)] += 1
    return reading


class Trial:
    def __init__(self, command: str, scratch: Path, keep: str) -> None:
        self.command, self.scratch, self.keep = command, scratch, keep
        self.counts: dict[str, Counter[str]] = {}
        self.failures = 0

    def run(self, *arguments: str) -> bytes:
        done = subprocess.run([self.command, *arguments, "--no-config"], capture_output=True)
        if done.returncode not in (0, 1):
            sys.exit(f"{arguments} ended with status {done.returncode}: {done.stderr[-500:]!r}")
        return done.stdout

    def fix(self, texts: list[bytes]) -> list[tuple[bytes, bool, bool]]:
        """For each: the fixed text, whether a check finds it valid, and whether it offers a fix."""
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        paths = [folder / f"{number:06}.sfd" for number in range(len(texts))]
        for path, text in zip(paths, texts):
            path.write_bytes(text)
        reports = json.loads(self.run(str(folder), "--json", "--jobs", "1"))["files"]
        self.run("fix", "--quiet", str(folder))
        results = [(path.read_bytes(), report["valid"],
                    any(fault.get("fix", {}).get("safe") for fault in report["diagnostics"]))
                   for path, report in zip(paths, reports)]
        shutil.rmtree(folder)
        return results

    def harm(self, meant: Reading, case: Case, fixed: bytes) -> str:
        after = read_in_fontforge(fixed, self.scratch)
        if after == meant:
            return ""
        before = read_in_fontforge(case.text, self.scratch)
        if case.best != case.text and after and after == read_in_fontforge(case.best, self.scratch):
            return ""
        lost = (meant & before) - after
        # What a slip took away for good, FontForge may replace with a default.
        made_up = Counter() if before != meant else after - meant
        return f"loses {list(lost)[:3]}, adds {list(made_up)[:3]}" if lost or made_up else ""

    def judge(self, name: Path, original: bytes, meant: Reading, cases: list[Case]) -> None:
        for case, (fixed, is_valid, is_offered) in zip(cases, self.fix([c.text for c in cases])):
            counts = self.counts.setdefault(case.slip, Counter())
            is_changed = fixed != case.text
            counts.update({"tried": 1, "invalid": not is_valid, "changed": is_changed,
                           "restored": fixed == original})
            failure = "" if is_changed == is_offered else "check and fix disagree"
            if is_changed and fixed != original:
                failure = self.harm(meant, case, fixed) or failure
            if failure:
                counts["failed"] += 1
                self.failures += 1
                print(f"{self.failures}: {name}: {case.where}: {failure}")
                if self.keep:
                    Path(self.keep, f"{self.failures}.sfd").write_bytes(case.text)

    def try_font(self, path: Path, seed: int, most: int) -> None:
        """A font that has a safe fix already is tried as that leaves it."""
        original, is_valid, _ = self.fix([path.read_bytes()])[0]
        if not is_valid or b"PickledData" in original:
            return
        meant = read_in_fontforge(original, self.scratch)
        cases = list(cases_of(original, random.Random(f"{seed} {path.name}"), most))
        step = 1 + BATCH_BYTES // len(original)
        for start in range(0, len(cases) if meant else 0, step):
            self.judge(path, original, meant, cases[start:start + step])

    def print_table(self) -> None:
        columns = ("tried", "invalid", "changed", "restored", "failed")
        rows = {slip: self.counts[slip] for slip in [*SLIPS, "two slips"] if slip in self.counts}
        rows["all"] = sum(rows.values(), Counter())
        print(f"{'slip':26}" + "".join(f"{column:>10}" for column in columns))
        for slip, counts in rows.items():
            print(f"{slip:26}" + "".join(f"{counts[column]:10}" for column in columns))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", help="the gtfcheck to try")
    parser.add_argument("fonts", nargs="+", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--most", type=int, default=sys.maxsize, help="slips of one font")
    parser.add_argument("--keep", default="", help="a folder for the slipped fonts that fail")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        trial = Trial(options.command, Path(scratch), options.keep)
        for path in options.fonts:
            trial.try_font(path, options.seed, options.most)
    trial.print_table()
    return 1 if trial.failures or not any(c["restored"] for c in trial.counts.values()) else 0


if __name__ == "__main__":
    sys.exit(main())
