"""Fonts on both sides of each size that FontForge cannot generate. They are too large to keep.

Usage: oversized.py FOLDER

Writes KIND-fits.sfd and KIND-overflows.sfd for each kind, and prints the kinds with their rules.
"""

import sys
from pathlib import Path
from typing import Callable, Iterable, NamedTuple

TRIANGLE = "Fore\nSplineSet\n0 0 m 1\n 200 700 l 1\n 400 0 l 1\n 0 0 l 1\nEndSplineSet\n"


def font(header: str, bodies: Iterable[str], code: Callable[[int], int] = lambda _: -1) -> str:
    """Each body is the layout of one glyph, named g0, g1 and so on. The first glyph is drawn."""
    glyphs = [
        f"StartChar: g{i}\nEncoding: {i} {code(i) if i else 65} {i}\nWidth: 600\nFlags: W\n"
        f"{'' if i else TRIANGLE}{body}EndChar\n"
        for i, body in enumerate(bodies)
    ]
    return (
        "SplineFontDB: 3.2\nFontName: Case\nFullName: Case\nFamilyName: Case\nWeight: Regular\n"
        f"Copyright: None\nVersion: 1.0\nAscent: 800\nDescent: 200\n{header}Encoding: Custom\n"
        f"BeginChars: {len(glyphs)} {len(glyphs)}\n{''.join(glyphs)}EndChars\nEndSplineFont\n"
    )


def lookup(kind: int, name: str = "s", subtables: Iterable[str] = ("s",), tag: str = "test") -> str:
    listed = " ".join(f'"{subtable}"' for subtable in subtables)
    return f"Lookup: {kind} 0 0 \"l{name}\" {{ {listed} }} ['{tag}' ('DFLT' <'dflt' > ) ]\n"


def names(numbers: Iterable[int]) -> str:
    return " ".join(f"g{i}" for i in numbers)


def counted(text: str) -> str:
    return f"{len(text)} {text}"


def anchors(kind: str, classes: Iterable[int], component: int = 0, rest: str = "") -> str:
    return "".join(f'AnchorPoint: "a{i}" 9 9 {kind} {component}{rest}\n' for i in classes)


def attaching(kind: int, classes: int, bases: Iterable[str]) -> str:
    declared = " ".join(f'"a{i}" "s"' for i in range(classes))
    marks = [anchors("mark", [i]) for i in range(classes)]
    return font(f"{lookup(kind)}AnchorClass2: {declared}\n", [*bases, *marks])


def bases(count: int) -> str:
    return attaching(260, 8, [anchors("basechar", range(8))] * count)


def scattered_bases(count: int) -> str:
    return attaching(260, 8, [anchors("basechar", range(8)), ""] * count)


def bases_with_device_tables(count: int) -> str:
    return attaching(260, 8, [anchors("basechar", range(8), rest=" {9-12 1,0,-3,1} {}")] * count)


def base_marks(count: int) -> str:
    return attaching(262, 8, ["", *[anchors("basemark", range(8))] * count])


def ligature_bases(count: int) -> str:
    return attaching(261, 8, [anchors("baselig", range(8)) + anchors("baselig", [0], 2)] * count)


def marks(count: int) -> str:
    return attaching(260, 1, [anchors("basechar", [0]), *[anchors("mark", [0])] * count])


def cursive_glyphs(count: int) -> str:
    joins = anchors("entry", [0]) + anchors("exit", [0])
    return font(f'{lookup(259)}AnchorClass2: "a0" "s"\n', [joins] * count)


def positions(count: int) -> str:
    return font(lookup(257), (f'Position2: "s" dx={i} dy=1 dh=1 dv=1\n' for i in range(count)))


def pairs_of_one_glyph(count: int) -> str:
    values = "dx=1 dy=1 dh=1 dv=1"
    pairs = "".join(f'PairPos2: "s" g{i} {values} {values}\n' for i in range(count))
    return font(lookup(258), [pairs, *[""] * count])


def kerning_classes(count: int) -> str:
    """The kerns alone would fit. It is the glyphs of the classes that take it past the limit."""
    firsts = [names(range(i, count, 178)) for i in range(178)]
    classes = "".join(f" {counted(glyphs)}\n" for glyphs in firsts + firsts)
    block = f'KernClass2: 179 179 "s"\n{classes}{" 0 {}" * 179}{" -5 {}" * 178 * 179}\n'
    return font(lookup(258) + block, [""] * count)


def substitutes(count: int) -> str:
    return font(lookup(1), ['Substitution2: "s" g0\n'] * count)


def alternates(count: int) -> str:
    return font(lookup(3), [f'AlternateSubs2: "s" {names(range(30))}\n'] * count)


def ligatures(count: int) -> str:
    parts = (names([i % 50, i // 50, *range(10)]) for i in range(count))
    return font(lookup(4), (f'Ligature2: "s" {part}\n' for part in parts))


def contextual(block: str, glyphs: int) -> str:
    header = f"{lookup(6)}{lookup(1, 't', ['t'])}ChainSub2: {block}EndFPST\n"
    return font(header, ['Substitution2: "t" g1\n', *[""] * glyphs])


def rules_by_glyph(count: int) -> str:
    rules = "".join(
        f" String: {counted(names([i // 20, i % 20]))}\n BString: {counted(names(range(20)))}\n"
        ' FString: 0 \n 1\n  SeqLookup: 0 "lt"\n'
        for i in range(count)
    )
    return contextual(f'glyph "s" 0 0 0 {count}\n{rules}', 100)


def rules_by_class(count: int) -> str:
    classes = "".join(f"  Class: {counted(names([i]))}\n" for i in range(99))
    rules = "".join(
        f" 22 0 0\n  ClsList: {1 + i // 20} {1 + i % 20}{' 1' * 20}\n  BClsList:\n  FClsList:\n"
        ' 1\n  SeqLookup: 0 "lt"\n'
        for i in range(count)
    )
    return contextual(f'class "s" 100 0 0 {count}\n{classes}{rules}', 100)


def coverages(count: int) -> str:
    glyphs = counted(names(range(0, 2000, 2)))
    ahead = f"  FCoverage: {glyphs}\n" * count
    rule = f' 1 0 {count}\n  Coverage: 2 g0\n{ahead} 1\n  SeqLookup: 0 "lt"\n'
    return contextual(f'coverage "s" 0 0 0 1\n{rule}', 2000)


def subtables(count: int) -> str:
    header = lookup(1, subtables=(f"s{i}" for i in range(count)))
    return font(header, (f'Substitution2: "s{i}" g0\n' for i in range(count)))


def code_points(count: int) -> str:
    return font("", [""] * count, lambda i: 0x100 + 3 * i)


def code_points_in_runs(count: int) -> str:
    """Runs of 1 to 5 characters with gaps of 1 to 4, so that segments of every form occur."""
    codes = [0x100]
    for run in range(count):
        start = codes[-1] + 2 + run * 7 % 11 % 4
        codes += range(start, start + 1 + run * 3 % 13 % 5)
    return font("", [""] * count, lambda i: codes[i])


def licence(length: int) -> str:
    return font(f"""LangName: 1033 {'"" ' * 3}"Case" {'"" ' * 9}"{'x' * length}"\n""", [""])


def glyphs(count: int) -> str:
    return font("", [""] * count)


class Kind(NamedTuple):
    write: Callable[[int], str]
    most: int  # the largest argument that fits, as found with FontForge
    rule: str = "sfd-subtable-size"


KINDS = [
    Kind(bases, 1023),
    Kind(scattered_bases, 992),
    Kind(bases_with_device_tables, 409),
    Kind(base_marks, 1023),
    Kind(ligature_bases, 617),
    Kind(marks, 6552),
    Kind(cursive_glyphs, 4095),
    Kind(positions, 8190),
    Kind(pairs_of_one_glyph, 3640),
    Kind(substitutes, 32764),
    Kind(alternates, 1023),
    Kind(ligatures, 2333),
    Kind(rules_by_glyph, 1180),
    Kind(rules_by_class, 1180),
    Kind(coverages, 33),
    Kind(kerning_classes, 356, "sfd-kern-classes-size"),
    Kind(subtables, 6553, "sfd-table-size"),
    Kind(code_points, 10917, "sfd-table-size"),
    Kind(code_points_in_runs, 19649, "sfd-table-size"),
    Kind(licence, 21807, "sfd-table-size"),
    Kind(glyphs, 65532, "sfd-glyph-total"),
]


def main(folder: str) -> None:
    for kind in KINDS:
        name = kind.write.__name__
        Path(folder, f"{name}-fits.sfd").write_text(kind.write(kind.most))
        Path(folder, f"{name}-overflows.sfd").write_text(kind.write(kind.most + 1))
        print(name, kind.rule)


if __name__ == "__main__":
    main(*sys.argv[1:])
