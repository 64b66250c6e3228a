"""Maps all 65,536 codes to copies of a font's outlines. Usage: fill_gtf.py RAW.gtf OUT.gtf"""

import struct
import sys


def outlines(words: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The words of each glyph that has a contour, from a font with raw tables."""
    pages = [page for page in words[words[1] : words[1] + 256] if page]
    starts = [start for page in pages for start in words[page : page + 256] if start]
    glyphs = [words[start : words.index(0, start) + 1] for start in starts]
    return [glyph for glyph in glyphs if any(word >> 28 for word in glyph)]


def main(source: str, target: str) -> None:
    with open(source, "rb") as font:
        data = font.read()
    words = struct.unpack(f"<{len(data) // 4}I", data)
    glyphs = outlines(words)
    global_words = words[words[2] : words.index(0, words[2]) + 1]

    directory = 3 + len(global_words)
    first_page = directory + 256
    out = [words[0], directory, 3, *global_words]
    out += [first_page + 256 * page for page in range(256)] + [0] * 65536
    for code in range(65536):
        out[first_page + code] = len(out)
        out += glyphs[code % len(glyphs)]
    with open(target, "wb") as font:
        font.write(struct.pack(f"<{len(out)}I", *out))


main(*sys.argv[1:])
