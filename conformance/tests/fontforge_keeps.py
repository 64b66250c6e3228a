"""Prints the fonts that FontForge opens and saves again with every word of every line.

Usage: fontforge_keeps.py FOLDER

The fonts are those that FOLDER/fonts.txt lists.
"""

import collections
import re
import resource
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "validator/tests/consequences"))
from trial import FontForgeFailed, Trial  # noqa: E402


def lines_of(text):
    """FontForge adds lines and spaces of its own, and counts the glyphs anew."""
    lines = (re.sub(r"\s", "", line) for line in text.splitlines()[1:])
    return collections.Counter(line for line in lines if not re.match("$|Begin(Chars|Sub|MM)", line))


def is_kept(path):
    try:
        saved = Trial(path, folder).saved()
    except FontForgeFailed:
        return False
    text = path.read_text(encoding="latin-1")
    return text.rstrip().endswith(saved.split()[-1]) and not lines_of(text) - lines_of(saved)


resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
folder = Path(sys.argv[1])
for font in (folder / "fonts.txt").read_text().splitlines():
    if is_kept(folder / font):
        print(font)
