"""Compares `gtfcheck dump` with FontForge's own reading of a font.

Usage: fontforge -lang=py -script compare_with_fontforge.py FONT DUMP.json

Prints every difference that has no explanation, and exits 1 if there is one.
"""

import collections
import json
import os
import sys

import fontforge

TOLERANCE = 1e-3


def without_idle_controls(points):
    """FontForge puts a control on top of a point that has a TrueType number for one, even before
    a straight line. Such a control changes no shape, so it is left out on both sides."""
    return [p for i, p in enumerate(points) if p[2] or points[i - 1] != (p[0], p[1], True)]


def our_contours(glyph):
    return [
        (
            c["closed"],
            without_idle_controls([(p["x"], p["y"], p["type"] == "on") for p in c["points"]]),
        )
        for c in glyph["contours"]
    ]


def their_contours(glyph):
    return [
        (bool(c.closed), without_idle_controls([(p.x, p.y, bool(p.on_curve)) for p in c]))
        for c in glyph.foreground
    ]


def same(a, b):
    if isinstance(a, (list, tuple)):
        return len(a) == len(b) and all(same(x, y) for x, y in zip(a, b))
    return a == b if isinstance(a, str) else abs(a - b) <= TOLERANCE


def reference(name, matrix, names_agree):
    return (name if names_agree else "", list(matrix))


def differences(ours, theirs, names_agree):
    fields = {
        "code": (-1 if ours["code"] is None else ours["code"], theirs.unicode),
        "advance": (ours["advance"], theirs.width),
        "points": (our_contours(ours), their_contours(theirs)),
        "references": (
            sorted(reference(r["name"], r["matrix"], names_agree) for r in ours["references"]),
            sorted(reference(r[0], r[1], names_agree) for r in theirs.references),
        ),
    }
    return [(field, a, b) for field, (a, b) in fields.items() if not same(a, b)]


def is_old_multiple_master(path):
    if os.path.isdir(path):
        return False
    with open(path, "rb") as font:
        return font.read(32).startswith(b"SplineFontDB: 1.0\nMMCounts:")


def main(font_path, dump_path):
    with open(dump_path, encoding="utf-8") as dump:
        ours = json.load(dump)["glyphs"]
    font = fontforge.open(font_path)
    theirs = collections.defaultdict(list)
    for glyph in font.glyphs():
        theirs[glyph.glyphname].append(glyph)

    # In a version 1 multiple master, FontForge renumbers the glyphs and then resolves references
    # with the old numbers: in Caslon, "colon" becomes two slashes. The code point on each Ref line
    # sides with us, and sfd-refer-code checks it.
    names_agree = not is_old_multiple_master(font_path)

    # In the same font it also puts a .notdef of its own in the place of glyph 0.
    if not names_agree and theirs.pop(".notdef", None):
        ours = ours[1:]

    problems = []
    unlisted = 0
    for glyph in ours:
        if not theirs[glyph["name"]]:
            # FontForge does not list a glyph that has no drawing and whose width was never set.
            if not glyph["contours"] and not glyph["references"]:
                unlisted += 1
                continue
            problems.append(f"{glyph['name']}: FontForge has no such glyph")
            continue
        for field, a, b in differences(glyph, theirs[glyph["name"]].pop(0), names_agree):
            problems.append(f"{glyph['name']}: {field}: we read {a}, FontForge {b}")
    problems += [f"{name}: we have no such glyph" for name, left in theirs.items() if left]
    print(f"{font_path}: {len(ours)} glyphs, {unlisted} empty and unlisted, {len(problems)} differences")
    for problem in problems[:3]:
        print(problem)
    return 1 if problems else 0


sys.exit(main(*sys.argv[1:]))
