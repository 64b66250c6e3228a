"""The Python example adapter with one realistic mistake, made by editing its source as it loads.

Usage: mistakes.py MISTAKE decode|render ...      mistakes.py --list
"""
import os
import sys

FOLDER = os.path.join(os.path.dirname(os.path.abspath(__file__)), "..", "adapters", "python")
CRC = "binascii.crc_hqx(body, 0) == checksum"


def unchecked(module, reason):
    """Leaves out the check that gives this reason."""
    lenient = f"if not condition and reason != {reason!r}:"
    return "common", "if not condition:", lenient, module, reason


# Each is a module, text that occurs once in it, and what stands there instead.
MISTAKES = {
    "gtf-big-endian": ("gtf", 'f"<{len(data) // 4}I"', 'f">{len(data) // 4}I"'),
    "gtf-unsigned-coordinates": ("gtf", "(x ^ 0x800) - 0x800, (y ^ 0x800) - 0x800", "x, y"),
    "gtf-sign-test-off-by-one": ("gtf", "(x ^ 0x800) - 0x800,", "x - 4096 * (x > 2048),"),
    "gtf-x-and-y-swapped": ("gtf", "x, y = word & 0xFFF,", "y, x = word & 0xFFF,"),
    "gtf-raw-tables-only": ("gtf", "return self.compacted_table(start)", "pass"),
    "gtf-compacted-by-first-word": ("gtf", " or self.word(start + 1) >> 24:", ":"),
    "gtf-reads-past-sentinel": ("gtf", "len(entries))) & OFFSET:", "len(entries))):"),
    "gtf-count-not-minus-one": ("gtf", "== len(entries) - 1,", "== len(entries),"),
    "gtf-raw-table-of-255": ("gtf", "for i in range(256)]", "for i in range(255)]"),
    "gtf-page-ignored": ("gtf", "high << 8 | low", "low"),
    "gtf-512-vertices": (
        "gtf", "vertices.append(word)",
        "vertices.append(word); "
        "require(len(vertices) + sum(len(c['points']) for c in contours) <= 512, 'full')"),
    "gtf-16-contours": (
        "gtf", "vertices = []\n            elif",
        "vertices = []; require(len(contours) <= 16, 'full')\n            elif"),
    "gtf-nop-ends-glyph": (
        "gtf", "            elif SIZE <=",
        "            elif word >> 24 == 1:\n                break\n            elif SIZE <="),
    "gtf-smooth-is-curve": ("gtf", "else CURVE))", "else CURVE | 1 << 25))"),
    "gtf-advance-from-y": ("gtf", "(em_width, 0))[0]", "(0, em_width))[1]"),
    "gtf-sharing-refused": (
        "gtf", "self.streams.update(",
        "require(start not in self.streams, 'shared'); self.streams.update("),
    "gtf-magic-unchecked": unchecked("gtf", "wrong magic"),
    "gtf-mbz-ignored": unchecked("gtf", "bit 27 of a vertex is set"),
    "gtf-order-unchecked": unchecked("gtf", "indexes do not ascend"),
    "gtf-count-unchecked": unchecked("gtf", "the leading NULL has the wrong count"),
    "gtf-raw-high-byte-masked": unchecked("gtf", "a raw entry has its high byte set"),
    "gtf-late-metrics-allowed": unchecked("gtf", "a metric follows the first vertex"),
    "gtf-reserved-command-skipped": unchecked("gtf", "command 0 has data"),
    "gtf-contour-grammar-unchecked": unchecked("gtf", "a contour is not Start, interiors, End"),
    "gtf-open-contour-dropped": unchecked("gtf", "the last contour has no End"),
    "gtf-offsets-trusted": unchecked("gtf", "an offset leads into the header or past the end"),
    "gtf-even-odd-fill": ("outline", "if winding != 0:", "if winding % 2:"),
    "gtf-positive-winding-only": ("outline", "if winding != 0:", "if winding > 0:"),
    "gtf-straight-lines": ("gtf", 'scale, p["type"])', 'scale, "on")'),
    "gtf-two-controls-as-cubic": (
        "outline", 'if kind == next_kind == "quadratic":',
        'if kind == next_kind == "quadratic" and all(k != "on" for _, k in contour):'),
    "gtf-half-pixel-shift": ("gtf", "- origin) * scale,", "- origin) * scale + 0.5,"),
    "gtf-upside-down": ("outline", "return left, top, rows", "return left, top, rows[::-1]"),
    "gtf-no-antialiasing": ("outline", "round(255 * area)", "255 * (area >= 0.5)"),
    "gtf-gamma-applied": ("outline", "round(255 * area)", "round(255 * area ** (1 / 2.2))"),
    "fon-no-crc-check": unchecked("fon", "wrong checksum"),
    "fon-crc-starts-at-ffff": ("fon", CRC, "binascii.crc_hqx(body, 0xFFFF) == checksum"),
    "fon-crc-of-bitmap-only": (
        "fon", CRC,
        "binascii.crc_hqx(body[256 if fast else 2 * (highest - lowest + 2):], 0) == checksum"),
    "fon-fast-signature-fni": ("fon", 'b"FN1', 'b"FNI'),
    "fon-three-byte-signature": (
        "fon", "data[:6] in (NORMAL, FAST)",
        "data[:3] in (NORMAL[:3], FAST[:3])"),
    "fon-size-from-start": ("fon", "HEADER_SIZE : 10 + size]", "HEADER_SIZE : size]"),
    "fon-high-bit-leftmost": ("fon", ">> (x % 8)", ">> (7 - x % 8)"),
    "fon-missing-bit-ignored": (
        "fon", "if word & 1:",
        "word, following = word & ~1, following & ~1\n        if False:"),
    "fon-width-rounded-up": ("fon", "following // 2 - word // 2", "(following - word + 1) // 2"),
    "fon-highest-code-dropped": ("fon", "range(lowest, highest + 1)", "range(lowest, highest)"),
    "fon-fast-from-lowest": ("fon", "(code, 8 * code,", "(code, 8 * (code - lowest),"),
    "fon-ascent-descent-swapped": ("fon", "height, descent, ascent =", "height, ascent, descent ="),
    "fon-fast-width-unchecked": unchecked("fon", "a character of a fast font is wider than 8"),
    "fon-falling-positions-allowed": unchecked("fon", "positions fall"),
    "fon-missing-word-unchecked": unchecked(
        "fon", "a missing character does not copy the next word"),
    "fon-ragged-bitmap-allowed": unchecked("fon", "the bitmap is not a whole number of rows"),
    "fon-odd-last-word-refused": (
        "fon", "cells = []", 'require(words[-1] % 2 == 0, "odd")\n    cells = []'),
    "fon-widest-trusted": (
        "fon", "row_text(row, start, width) for",
        "row_text(row, start, min(width, data[22])) for"),
    "fon-padding-refused": ("fon", "len(data) >= 10 + size", "len(data) == 10 + size"),
    "fon-baseline-at-bottom": ("fon", '0, font["ascent"], rows', '0, font["em"], rows'),
}


def source_of(module):
    with open(os.path.join(FOLDER, module + ".py"), encoding="utf-8") as file:
        return file.read()


def load(mistake):
    """The adapter's main module, with the mistake, or with "none" as it is."""
    target, old, new, *check = ("", "", "") if mistake == "none" else MISTAKES[mistake]
    assert not check or f'"{check[1]}"' in source_of(check[0]), f"{mistake} no longer applies"
    for name in "common", "outline", "gtf", "fon", "adapter":
        source = source_of(name)
        if name == target:
            assert source.count(old) == 1, f"{mistake} no longer applies"
            source = source.replace(old, new)
        module = sys.modules[name] = type(sys)(name)
        exec(compile(source, name + ".py", "exec"), module.__dict__)
    return module


if __name__ == "__main__":
    if sys.argv[1] == "--list":
        print(*MISTAKES, sep="\n")
    else:
        sys.excepthook = lambda *error: (sys.__excepthook__(*error), os._exit(2))
        sys.exit(load(sys.argv.pop(1)).main())
