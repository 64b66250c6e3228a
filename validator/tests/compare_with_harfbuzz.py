"""Holds `render --kern` to HarfBuzz, on the fonts that FontForge generates from random sources.

Usage: compare_with_harfbuzz.py GTFCHECK FOLDER FONTS

Each glyph is one dot at its own height, drawn at a pixel to the unit, so the image shows exactly
where every glyph was put.
"""

import collections
import json
import random
import subprocess
import sys

import pgm

EM = 100
ALPHABETS = ["ABCDE12", "\u0416\u042f12", "\u03a9\u039412", "12"]
CODES = sorted(set(map(ord, "".join(ALPHABETS))))
NAMES = [f"g{i}" for i in range(len(CODES))]
MARKS = NAMES[5:7]
FLAGS = [0, 0, 0, 2, 4, 8, 0x100, 0x10010]
SCRIPTS = ["'DFLT' <'dflt' >", "'latn' <'dflt' >", "'cyrl' <'SRB ' 'dflt' >", "'grek' <'ELL ' >"]
GENERATE = """import fontforge, sys
fontforge.open(sys.argv[1]).generate(sys.argv[2], flags="opentype")"""


def counted(names):
    return f"{len(' '.join(names))} {' '.join(names)}"


def random_classes(rng, subtable):
    firsts, seconds = ([rng.sample(NAMES, 2) for _ in range(3)] for _ in "12")
    lists_class_zero = rng.random() < 0.5
    rows = len(firsts) + (not lists_class_zero)
    return [
        f'KernClass2: {rows}{"+" * lists_class_zero} 4 "{subtable}"',
        *(" " + counted(names) for names in firsts + seconds),
        "".join(f" {rng.choice([0, rng.randint(-9, 9)])} {{}}" for _ in range(rows * 4)),
    ]


def add_random_pairs(rng, subtable, kerns, lines):
    moves_second = rng.random() < 0.3
    for first in NAMES:
        for second in rng.sample(range(len(NAMES)), 3):
            if rng.random() < 0.7:
                kerns[first].append(f'{second} {rng.randint(-9, 9)} "{subtable}"')
                continue
            values = [[rng.randint(-3, 3) * scale for _ in "xyh"] for scale in (1, moves_second)]
            records = " ".join("dx={} dy={} dh={} dv=0".format(*record) for record in values)
            lines[first].append(f'PairPos2: "{subtable}" {NAMES[second]} {records}')


def random_font(rng):
    lookups, classes = [], []
    kerns, lines = collections.defaultdict(list), collections.defaultdict(list)
    for i in range(4):
        subtables = [f"k{i}-{j}" for j in range(rng.randint(1, 3))]
        listed = " ".join(f'"{subtable}"' for subtable in subtables)
        feature = rng.choice(["kern"] * 4 + ["dist", "ss01"])
        scripts = " ".join(rng.sample(SCRIPTS, rng.randint(1, 3)))
        lookups.append(
            f"Lookup: 258 {rng.choice(FLAGS)} 0 \"k{i}\" {{ {listed} }} ['{feature}' ({scripts} ) ]"
        )
        for subtable in subtables:
            if rng.random() < 0.4:
                classes += random_classes(rng, subtable)
            else:
                add_random_pairs(rng, subtable, kerns, lines)

    text = ["SplineFontDB: 3.0", "FontName: Random", f"Ascent: {EM}", "Descent: 0", "LayerCount: 2"]
    text += ['Layer: 0 0 "Back" 1', 'Layer: 1 0 "Fore" 0', *lookups]
    text += ["MarkAttachClasses: 2", f'"one" {counted(MARKS[:1])}']
    text += ["MarkAttachSets: 2", f'"all" {counted(MARKS)}', f'"other" {counted(MARKS[1:])}']
    text += [*classes, "Encoding: UnicodeBmp", f"BeginChars: 65536 {len(NAMES)}"]
    for i, (name, code) in enumerate(zip(NAMES, CODES)):
        kind = 4 if name in MARKS else 3 if i == 4 else 2
        text += [f"StartChar: {name}", f"Encoding: {code} {code} {i}"]
        text += [f"Width: {0 if name in MARKS else 50}", f"GlyphClass: {kind}", "Flags: W"]
        text += ["LayerCount: 2", "Fore", "SplineSet", f"0 {8 * i} m 1", f" 0 {8 * i + 1} l 1"]
        text += [f" 1 {8 * i + 1} l 1", f" 1 {8 * i} l 1", f" 0 {8 * i} l 1", "EndSplineSet"]
        text += ["Kerns2: " + " ".join(kerns[name])] * bool(kerns[name])
        text += [*lines[name], "EndChar"]
    return "\n".join(text + ["EndChars", "EndSplineFont", ""])


def shaped_dots(font, lines):
    dots = set()
    for row, line in enumerate(lines):
        shaped = subprocess.check_output(
            ["hb-shape", "--output-format=json", "--language=en", font, "--unicodes"]
            + [",".join(f"{ord(character):X}" for character in line)]
        )
        pen = 0
        for glyph in json.loads(shaped):
            height = 8 * NAMES.index(glyph["g"]) + 1
            dots.add((pen + glyph["dx"], height + glyph["dy"] - row * EM))
            pen += glyph["ax"]
    return dots


def main(gtfcheck, folder, count):
    rng = random.Random(1)
    source, generated = f"{folder}/kerned.sfd", f"{folder}/kerned.ttf"
    kerned = 0
    for i in range(int(count)):
        with open(source, "w", encoding="ascii") as file:
            file.write(random_font(rng))
        subprocess.run(
            ["timeout", "60", "fontforge", "-quiet", "-lang=py", "-c", GENERATE, source, generated],
            check=True,
            stderr=subprocess.DEVNULL,
        )
        lines = ["".join(rng.choices(alphabet, k=24)) for alphabet in ALPHABETS]
        options = ["--text", "\n".join(lines), "--size", str(EM)]
        ours = pgm.ink(gtfcheck, source, *options, "--kern").keys()
        if ours != shaped_dots(generated, lines):
            return f"font {i} is kerned differently in {lines}"
        kerned += ours != pgm.ink(gtfcheck, source, *options).keys()
    print(f"{count} fonts agree, and kerning moved glyphs in {kerned}")
    return 0 if kerned > 0 else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
