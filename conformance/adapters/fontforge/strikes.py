"""Strikes, which a script can reach only in the text of a font that FontForge has saved."""
import base64
import re
from typing import Iterator

Json = dict
Strike = tuple[Json, dict[str, Json]]  # with its bitmaps by glyph name

PROPERTY_TYPES = ("string", "atom", "integer", "unsigned")
IS_PROPERTY = 16  # without this bit of its type, it is a keyword of the BDF header


def read_bitmap(numbers: list[int], lines: Iterator[str], depth: int) -> Json:
    """From the numbers of a BDFChar line, and the ASCII85 that follows it."""
    advance, left, right, bottom, top = numbers[2:7]
    width, height = right - left + 1, top - bottom + 1
    row_size = (width + 7) // 8 if depth == 1 else width
    text = ""
    while (len(text) + 4 * text.count("z")) // 5 * 4 < row_size * height:
        text += next(lines)
    data = base64.a85decode(text)

    def level(x: int, y: int) -> int:
        if depth == 1:
            return 255 * (data[y * row_size + x // 8] >> (7 - x % 8) & 1)
        return 255 * data[y * row_size + x] // ((1 << depth) - 1)

    levels = [[level(x, y) for x in range(width)] for y in range(height)]
    rows = ["".join(".#"[value >= 128] for value in row) for row in levels]
    return {"advance": advance, "left": left, "top": top + 1, "rows": rows, "levels": levels,
            "vertical_advance": numbers[7] if numbers[7:] else None}


def read_property(line: str) -> Json:
    name, number, value = line.split(" ", 2)
    kind = PROPERTY_TYPES[int(number) % IS_PROPERTY]
    return {"name": name, "type": kind if int(number) & IS_PROPERTY else f"{kind}_keyword",
            "value": value[1:-1] if value.startswith('"') else int(value)}


def read_strikes(saved: str) -> list[Strike]:
    glyphs, _, tail = saved.rpartition("\nEndChars\n")
    found = re.findall(r"^StartChar: (.*)\nEncoding: \S+ \S+ (\d+)$", glyphs, re.MULTILINE)
    names = {int(gid): name for name, gid in found}

    strikes: list[Strike] = []
    lines = iter(tail.split("\n"))
    for line in lines:
        keyword, _, values = line.partition(": ")
        numbers = [int(word) for word in values.split() if re.fullmatch(r"-?\d+", word)]
        if keyword == "BitmapFont":
            size, _, ascent, descent, depth = numbers[:5]
            bitmaps: dict[str, Json] = {}
            strike: Json = {"size": size, "ascent": ascent, "descent": descent, "depth": depth,
                            "foundry": " ".join(values.split()[5:])}
            strikes.append((strike, bitmaps))
        elif keyword == "BDFStartProperties":
            strike["properties"] = [read_property(next(lines)) for _ in range(numbers[0])]
        elif keyword == "Resolution":
            strike["resolution"] = numbers[0]
        elif keyword == "BDFChar":
            bitmap = {"size": size, "depth": depth, **read_bitmap(numbers, lines, depth)}
            bitmaps[names.get(numbers[0], "")] = {**bitmap, "references": []}
        elif keyword == "BDFRefChar":
            owner, part, x, y = numbers
            bitmaps[names[owner]]["references"].append({"name": names[part], "x": x, "y": y})
    return strikes
