"""Has FontForge generate the fonts of oversized.py, to show that each limit is where we say.

Usage: run_sizes.py

Prints TAP lines.
"""

import sys
import tempfile
from pathlib import Path

import trial
from oversized import KINDS


def is_broken(text: str, scratch: Path) -> bool:
    """OpenType Sanitizer refuses the TTF, or FontForge cut short the offset of a subtable."""
    path = scratch / "font.sfd"
    path.write_text(text)
    font = trial.Trial(path, scratch)
    return bool(font.refusal()) or ("truncated" in font.log and "too big" in font.log)


def main() -> int:
    trial.CPU_SECONDS = trial.CLOCK_SECONDS
    failures = 0
    with tempfile.TemporaryDirectory() as scratch:
        for kind in KINDS:
            sides = [is_broken(kind.write(kind.most + more), Path(scratch)) for more in (0, 1)]
            holds = sides == [False, True]
            failures += not holds
            print(f"{'ok' if holds else 'not ok'} - {kind.write.__name__}: {kind.most}", flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
