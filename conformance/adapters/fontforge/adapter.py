"""Answers gtfconform from inside FontForge; adapter.sh starts it."""
import base64
import json
import os
import re
import sys
import tempfile
import traceback
from pathlib import Path
from typing import BinaryIO, Iterator

import fontforge

DONE, INVALID, CRASHED, NOT_SUPPORTED = 0, 1, 2, 3

Json = dict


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
    return {"advance": advance, "left": left, "top": top + 1, "rows": rows, "levels": levels}


def read_strikes(font: fontforge.font) -> list[tuple[Json, dict[str, Json]]]:
    """Each strike, with its bitmaps by glyph name. Scripts can reach them only in a saved font."""
    if not font.bitmapSizes:
        return []
    font.persistent = None  # Saving it would run Python's pickler on what the font brought.
    with tempfile.TemporaryDirectory() as folder:
        font.save(f"{folder}/font.sfd")
        text = Path(folder, "font.sfd").read_text(encoding="latin-1")
    glyphs, _, tail = text.rpartition("\nEndChars\n")
    found = re.findall(r"^StartChar: (.*)\nEncoding: \S+ \S+ (\d+)$", glyphs, re.MULTILINE)
    names = {int(gid): name for name, gid in found}

    strikes: list[tuple[Json, dict[str, Json]]] = []
    lines = iter(tail.split("\n"))
    for line in lines:
        keyword, _, values = line.partition(": ")
        numbers = [int(word) for word in values.split() if re.fullmatch(r"-?\d+", word)]
        if keyword == "BitmapFont":
            size, _, ascent, descent, depth = numbers[:5]
            bitmaps: dict[str, Json] = {}
            strike = {"size": size, "ascent": ascent, "descent": descent, "depth": depth}
            strikes.append((strike, bitmaps))
        elif keyword == "BDFChar":
            bitmap = {"size": size, "depth": depth, **read_bitmap(numbers, lines, depth)}
            bitmaps[names.get(numbers[0], "")] = {**bitmap, "references": []}
        elif keyword == "BDFRefChar":
            owner, part, x, y = numbers
            bitmaps[names[owner]]["references"].append({"name": names[part], "x": x, "y": y})
    return strikes


def contour_model(contour: fontforge.contour) -> Json:
    control = "quadratic" if contour.is_quadratic else "cubic"
    points = [{"x": p.x, "y": p.y, "type": "on" if p.on_curve else control} for p in contour]
    return {"closed": bool(contour.closed), "points": points}


def glyph_models(font: fontforge.font) -> list[Json]:
    return [
        {
            "name": glyph.glyphname,
            "code": glyph.unicode if glyph.unicode >= 0 else None,
            "advance": glyph.width,
            "contours": [contour_model(contour) for contour in glyph.foreground],
            "references": [{"name": each[0], "matrix": each[1]} for each in glyph.references],
        }
        for glyph in font.glyphs()
    ]


def decode(font: fontforge.font, path_is_folder: bool) -> bytes:
    model = {"format": "sfd", "name": font.cidfontname if font.is_cid else font.fontname,
             "em": font.em, "ascent": font.ascent, "descent": font.descent, "glyphs": []}
    subfonts = {}
    for index in range(font.cidsubfontcnt or 1):
        if font.is_cid:
            font.cidsubfont = index
        subfonts[font.fontname if path_is_folder else index] = glyph_models(font)
    # FontForge takes a folder's subfonts in whatever order the disk lists them.
    model["glyphs"] = [glyph for key in sorted(subfonts) for glyph in subfonts[key]]

    strikes = read_strikes(font)
    indexes = {glyph["name"]: index for index, glyph in enumerate(model["glyphs"])}
    for glyph in model["glyphs"]:
        if strikes:
            glyph["bitmaps"] = [has[glyph["name"]] for _, has in strikes if glyph["name"] in has]
        for owner in [glyph, *glyph.get("bitmaps", [])]:
            for reference in owner["references"]:
                reference["glyph"] = indexes.get(reference["name"])
        if glyph.get("bitmaps"):
            glyph["rows"] = glyph["bitmaps"][0]["rows"]
    if strikes:
        model["strikes"] = [strike for strike, _ in strikes]
    return json.dumps(model).encode()


def render(font: fontforge.font, code: int, size: int) -> bytes:
    glyph = font[font.findEncodingSlot(code)]
    has_outline = glyph.references or len(glyph.foreground) > 0
    if not font.bitmapSizes or has_outline and size not in [s & 0xFFFF for s in font.bitmapSizes]:
        grey = (8 << 16 | size,)
        font.bitmapSizes = (grey,)  # FontForge 20230101 wants each size in a tuple of its own.
        font.selection.select(glyph)
        font.regenBitmaps(grey)
    _, bitmaps = min(read_strikes(font), key=lambda s: (abs(s[0]["size"] - size), s[0]["size"]))
    bitmap = bitmaps.get(glyph.glyphname, {"left": 0, "top": 0, "levels": [[0]]})
    rows = bitmap["levels"]
    header = f"P5\n# left {bitmap['left']} top {bitmap['top']}\n{len(rows[0])} {len(rows)}\n255\n"
    return header.encode() + b"".join(map(bytes, rows))


def answer(command: str, path: str, *numbers: str) -> tuple[int, bytes]:
    if command not in ("decode", "render") or not path.endswith((".sfd", ".sfdir")):
        return NOT_SUPPORTED, b""  # An .asfd can be read only by FontForge's crash recovery.
    try:
        font = fontforge.open(path)
    except OSError:
        return INVALID, b""
    if command == "decode":
        return DONE, decode(font, os.path.isdir(path))
    return DONE, render(font, *map(int, numbers))


def serve(out: BinaryIO) -> tuple[int, bytes]:
    """Answers one call after another, for gtfconform's --serve."""
    while True:
        out.write(b"ready\n")
        out.flush()
        call = sys.stdin.readline().rstrip("\n")
        if not call:
            return DONE, b""
        status, output = answer(*call.split("\t"))
        for font in fontforge.fonts():
            font.close()
        out.write(b"%d %d\n%b" % (status, len(output), output))


def main() -> None:
    # FontForge prints messages on standard output too, so the answer gets a descriptor of its own.
    out = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    try:
        status, output = serve(out) if sys.argv[1:] == ["serve"] else answer(*sys.argv[1:])
    except Exception:  # Left alone, this would end with 1, and pass as a rejection.
        traceback.print_exc()
        status, output = CRASHED, b""
    out.write(output)
    out.flush()
    os._exit(status)


if __name__ == "__main__":
    main()
