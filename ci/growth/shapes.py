"""Writes a font of an awkward shape. Usage: shapes.py SHAPE TENTHS PATH, or no arguments to list.

TENTHS is the size in tenths of the full one, so that 1 and 10 show how time and memory grow.
"""

import math
import os
import random
import struct
import sys
from collections.abc import Callable, Iterable, Iterator

Shape = Callable[[int, str], None]

SQUARE = "Fore\nSplineSet\n0 0 m 1\n 0 700 l 1\n 500 700 l 1\n 500 0 l 1\n 0 0 l 1\nEndSplineSet\n"
FEATURE = "['test' ('DFLT' <'dflt'>)]"
HEADER = (
    "SplineFontDB: 3.2\nFontName: Growth\nAscent: 800\nDescent: 200\n"
    f'Lookup: 4 0 0 "liga" {{ "liga-1" }} {FEATURE}\n'
)
MASK = 2**64 - 1


def glyph(number: int, body: str, name: str = "", gid: int = -1) -> str:
    gid = number if gid < 0 else gid
    code = 65 if number == 0 else -1
    return (
        f"StartChar: {name or f'g{number}'}\nEncoding: {gid} {code} {gid}\nWidth: 600\n"
        f"Flags: W\n{body}EndChar\n"
    )


def write_sfd(path: str, glyphs: Iterable[str], header: str = "") -> None:
    with open(path, "w", encoding="latin-1") as font:
        font.write(f"{HEADER}{header}BeginChars: 2147483647 0\n")
        font.writelines(glyphs)
        font.write("EndChars\nEndSplineFont\n")


def refer(gid: int, x: int = 1) -> str:
    return f"Refer: {gid} -1 N 1 0 0 1 {x} 0 2\n"


def refer_twice(gid: int) -> str:
    return refer(gid) + refer(gid, 2)


def large_sfd(tenths: int, path: str) -> None:
    """40 MB of ordinary glyphs"""
    curves = " 120.5 340 200 410.25 380 410 c 0\n" * 17
    body = f"Fore\nSplineSet\n380 410 m 1\n{curves}EndSplineSet\n"
    write_sfd(path, (glyph(i, body) for i in range(5700 * tenths)))


def large_sfdir(tenths: int, path: str) -> None:
    """an .sfdir of 60,000 files"""
    os.mkdir(path)
    with open(f"{path}/font.props", "w", encoding="ascii") as props:
        props.write(f"{HEADER}EndSplineFont\n")
    for i in range(6000 * tenths):
        with open(f"{path}/g{i}.glyph", "w", encoding="ascii") as file:
            file.write(glyph(i, SQUARE))


def shared_run(tenths: int, path: str) -> None:
    """65,536 GTF entries that point into one run of a million words"""
    pages, run = 256 * tenths // 10, 100_000 * tenths
    first_page = 5 + 256
    first_word = first_page + 256 * pages
    words = [3, 0x01400400, 0]
    words += [first_page + 256 * i if i < pages else 0 for i in range(256)]
    words += [first_word + 2 * i for i in range(256 * pages)]
    words += [0x01000000] * run + [0x20000000, 0x10100000, 0x30000100, 0]
    with open(path, "wb") as font:
        font.write(b"BGTF" + struct.pack(f"<{len(words) + 1}I", 5, *words))


def reference_chain(tenths: int, path: str) -> None:
    """a chain of 100,000 references"""
    count = 10_000 * tenths
    write_sfd(path, (glyph(i, refer(i + 1) if i < count else SQUARE) for i in range(count + 1)))


def doubling_references(tenths: int, path: str) -> None:
    """100,000 levels of glyphs, each referring twice to the next"""
    count = 10_000 * tenths
    write_sfd(
        path, (glyph(i, refer_twice(i + 1) if i < count else SQUARE) for i in range(count + 1))
    )


def shallow_doubling(tenths: int, path: str) -> None:
    """60 levels of glyphs, each referring twice to the next"""
    doubling = 50 + tenths
    bodies = [*(refer_twice(i + 1) for i in range(doubling)), SQUARE]
    write_sfd(path, (glyph(i, body) for i, body in enumerate(bodies)))


def huge_ids(tenths: int, path: str) -> None:
    """100,000 glyphs with ids in the billions, in no order"""
    ids = [2_000_000_000 + i * 7919 % 100_003 * 1024 for i in range(10_000 * tenths)]
    write_sfd(
        path, (glyph(i, refer(ids[i - 1]) if i > 1 else SQUARE, gid=g) for i, g in enumerate(ids))
    )


def colliding(count: int) -> Iterator[str]:
    """Names of 16 bytes with one whole hash: the last eight undo the first (map.c)."""
    odd = 0x9E3779B97F4A7C15
    start = 16 * odd & MASK
    tried = 0
    while count > 0:
        tried += 1
        first = f"{tried:08x}".encode()
        state = (start ^ int.from_bytes(first, "little")) * odd & MASK
        second = (state ^ state >> 32).to_bytes(8, "little")
        if not set(second) & set(b"\0\t\n\v\f\r \\[]{}<%"):
            count -= 1
            yield (first + second).decode("latin-1")


def colliding_names(tenths: int, path: str) -> None:
    """100,000 glyph names with one hash"""
    write_sfd(path, (glyph(i, "", name) for i, name in enumerate(colliding(10_000 * tenths))))


def long_line(tenths: int, path: str) -> None:
    """one line of 50 MB"""
    write_sfd(path, [glyph(0, f'Ligature2: "liga-1"{" g0 " * 1_250_000 * tenths}\n')])


def many_faults(tenths: int, path: str) -> None:
    """a million faults"""
    points = " nan 0 l 1\n" * 100_000 * tenths
    write_sfd(path, [glyph(0, f"Fore\nSplineSet\n0 0 m 1\n{points}EndSplineSet\n")])


def unknown_names(tenths: int, path: str) -> None:
    """a million unknown names, and 50,000 glyph names to search for suggestions"""

    def uses(i: int) -> str:
        return f'Ligature2: "liga-1" {" ".join(f"glyph{i}.{j}" for j in range(20))}\n'

    write_sfd(path, (glyph(i, uses(i), f"glyph{i}") for i in range(5000 * tenths)))


def unknown_keywords(tenths: int, path: str) -> None:
    """a million unknown keywords"""
    write_sfd(path, [], "".join(f"ItalicAngle{i}: 0\n" for i in range(100_000 * tenths)))


def unknown_subtables(tenths: int, path: str) -> None:
    """a long, damaged Lookup line and 200,000 unknown subtables"""
    count = 20_000 * tenths
    header = f'Lookup: 1 0 0 "damaged" {{ {"x" * 10 * count}\n'
    uses = "".join(f'Ligature2: "s{i}" g0\n' for i in range(count))
    write_sfd(path, [glyph(0, uses)], header)


def short_after_long(tenths: int, path: str) -> None:
    """a layer, a lookup and a glyph of 1 MB, each followed by 100,000 short duplicates"""
    count, text = 10_000 * tenths, "x" * 100_000 * tenths
    header = "".join(
        form.format(text) + form.format("") * count
        for form in ('Layer: 0 0 "a{}" 1\n', 'Lookup: 1 0 0 "again" {{ "a{}" }} []\n')
    )
    write_sfd(path, [glyph(0, f'Comment: "{text}"\n'), glyph(0, "") * count], header)


def one_cause(tenths: int, path: str) -> None:
    """100,000 glyphs with one id, one stray line and a kern to that id"""
    body = 'Z\nKerns2: 0 -10 "pairs"\n'
    header = f'Lookup: 258 0 0 "kern" {{ "pairs" }} {FEATURE}\n'
    glyphs = (
        glyph(i, body).replace(f" {i}\nWidth", " 0\nWidth") for i in range(10_000 * tenths)
    )
    write_sfd(path, glyphs, header)


def crossing_edges(tenths: int, path: str) -> None:
    """a glyph of 10,000 edges that nearly all cross"""
    count = 1000 * tenths + 1
    angles = [2 * math.pi * (i * (count // 2) % count) / count for i in range(count + 1)]
    points = [f"{500 + 500 * math.cos(a):.3f} {500 * math.sin(a):.3f}" for a in angles]
    lines = "".join(f" {point} l 1\n" for point in points[1:])
    write_sfd(path, [glyph(0, f"Fore\nSplineSet\n{points[0]} m 1\n{lines}EndSplineSet\n")])


def ragged_outline(tenths: int, path: str) -> None:
    """drawing a ragged outline of a million points"""
    count = 100_000 * tenths
    chance = random.Random(1)
    spokes = [(chance.uniform(250, 500), 2 * math.pi * i / count) for i in range(count)]
    points = [f"{500 + r * math.cos(a):.6f} {r * math.sin(a):.6f}" for r, a in spokes]
    lines = "".join(f" {point} l 1\n" for point in points[1:] + points[:1])
    write_sfd(path, [glyph(0, f"Fore\nSplineSet\n{points[0]} m 1\n{lines}EndSplineSet\n")])


def huge_counts(tenths: int, path: str) -> None:
    """100,000 lists that declare billions of items and have none"""
    blocks = (
        "ShortTable: cvt  2147483647\nEndShort\nTtfTable: TEST 2147483647\nEndTtf\n"
        "BeginPrivate: 2147483647\nKey 2147483647 x\nEndPrivate\n"
        'KernClass2: 65535 65535 "liga-1"\n'
    )
    write_sfd(path, [], blocks * 2000 * tenths)


def much_kerning(tenths: int, path: str) -> None:
    """400,000 kerns of one glyph, and a million between classes"""
    count, rows = 40_000 * tenths, 100 * tenths
    classes = "".join(f" {len(f'g{i}')} g{i}\n" for i in [*range(1, rows), *range(1, 1000)])
    header = (
        f'Lookup: 258 0 0 "kern" {{ "pairs" "classes" }} {FEATURE}\n'
        f'KernClass2: {rows} 1000 "classes"\n{classes}{" -10 {}" * rows * 1000}\n'
    )
    kerns = "Kerns2:" + "".join(f' {i} -10 "pairs"' for i in range(count)) + "\n"
    write_sfd(path, (glyph(i, "" if i else kerns) for i in range(count)), header)


def lost_on_building(tenths: int, path: str) -> None:
    """a glyph with 50,000 each of repeated references, kerns and ligatures, and stray points"""
    count = 5000 * tenths
    subtables = "".join(f'"s{i}" ' for i in range(count))
    header = f'Lookup: 258 0 0 "kern" {{ {subtables}}} {FEATURE}\n' + "".join(
        f'KernClass2: 2 2 "s{i}"\n 2 g0\n 2 g1\n 0 0 0 -10\n' for i in range(0, count, 2)
    )
    outline = "Fore\nSplineSet\n" + "0 0 m 1\n 9 9 l 1025\n900 900 m 1025\n" * count
    kerns = "".join(f' 1 -20 "s{i | 1}"' for i in range(count))
    ligatures = 'Ligature2: "liga-1" g0 g1\n' * count
    body = f"{outline}EndSplineSet\n{refer(1) * count}Kerns2:{kerns}\n{ligatures}"
    write_sfd(path, [glyph(0, body), glyph(1, SQUARE)], header)


SHAPES: list[tuple[Shape, str]] = [
    (large_sfd, "sfd"),
    (large_sfdir, "sfdir"),
    (shared_run, "gtf"),
    (reference_chain, "sfd"),
    (doubling_references, "sfd"),
    (shallow_doubling, "sfd"),
    (huge_ids, "sfd"),
    (colliding_names, "sfd"),
    (long_line, "sfd"),
    (many_faults, "sfd"),
    (unknown_names, "sfd"),
    (unknown_keywords, "sfd"),
    (unknown_subtables, "sfd"),
    (short_after_long, "sfd"),
    (one_cause, "sfd"),
    (crossing_edges, "sfd"),
    (ragged_outline, "sfd"),
    (huge_counts, "sfd"),
    (much_kerning, "sfd"),
    (lost_on_building, "sfd"),
]


def main(arguments: list[str]) -> None:
    for shape, extension in SHAPES:
        if not arguments:
            print(shape.__name__, extension, shape.__doc__)
        elif shape.__name__ == arguments[0]:
            shape(int(arguments[1]), arguments[2])


main(sys.argv[1:])
