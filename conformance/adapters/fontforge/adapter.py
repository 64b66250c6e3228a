"""Answers gtfconform from inside FontForge; adapter.sh starts it."""
import json
import os
import sys
import tempfile
import traceback
from pathlib import Path

import fontforge

DONE, INVALID, CRASHED, NOT_SUPPORTED = 0, 1, 2, 3

Json = dict


def read_bitmap(text: str, depth: int) -> Json:
    head, _, data = text.partition("\nBITMAP\n")
    fields = dict(line.split(" ", 1) for line in head.splitlines()[1:])
    width, height, left, bottom = map(int, fields["BBX"].split())
    full = (1 << depth) - 1
    levels = []
    for line in data.split()[:height]:
        bits = f"{int(line, 16):0{4 * len(line)}b}"
        values = [int(bits[x * depth : (x + 1) * depth], 2) for x in range(width)]
        levels.append([value * 255 // full for value in values])
    rows = ["".join(".#"[level >= 128] for level in row) for row in levels]
    return {"advance": int(fields["DWIDTH"].split()[0]), "left": left, "top": bottom + height,
            "rows": rows, "levels": levels, "references": []}


def read_strikes(font: fontforge.font) -> list[tuple[Json, dict[str, Json]]]:
    """Each strike, with its bitmaps by glyph name. Scripts can reach them only through BDF."""
    strikes = []
    with tempfile.TemporaryDirectory() as folder:
        if font.bitmapSizes:
            font.generate(f"{folder}/strike.", bitmap_type="bdf")
        for packed in font.bitmapSizes:
            size, depth = packed & 0xFFFF, packed >> 16 or 1  # its depth is in the high half
            path = Path(folder, f"strike-{size}{f'@{depth}' if depth > 1 else ''}.bdf")
            head, *chars = path.read_text(errors="replace").split("\nSTARTCHAR ")
            fields = dict(line.partition(" ")[::2] for line in head.splitlines())
            ascent = int(fields.get("FONT_ASCENT", 0))
            descent = int(fields.get("FONT_DESCENT", 0))
            bitmaps = {
                char.partition("\n")[0]: {"size": size, "depth": depth, **read_bitmap(char, depth)}
                for char in chars
            }
            strike = {"size": size, "ascent": ascent, "descent": descent, "depth": depth}
            strikes.append((strike, bitmaps))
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


def decode(font: fontforge.font) -> bytes:
    model = {"format": "sfd", "name": font.cidfontname if font.is_cid else font.fontname,
             "em": font.em, "ascent": font.ascent, "descent": font.descent, "glyphs": []}
    for subfont in range(font.cidsubfontcnt or 1):
        if font.is_cid:
            font.cidsubfont = subfont
        model["glyphs"] += glyph_models(font)

    strikes = read_strikes(font)
    indexes = {glyph["name"]: index for index, glyph in enumerate(model["glyphs"])}
    for glyph in model["glyphs"]:
        for reference in glyph["references"]:
            reference["glyph"] = indexes.get(reference["name"])
        if strikes:
            glyph["bitmaps"] = [has[glyph["name"]] for _, has in strikes if glyph["name"] in has]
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
    return DONE, decode(font) if command == "decode" else render(font, *map(int, numbers))


def main() -> None:
    # FontForge prints messages on standard output too, so the answer gets a descriptor of its own.
    out = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    try:
        status, output = answer(*sys.argv[1:])
    except Exception:  # Left alone, this would end with 1, and pass as a rejection.
        traceback.print_exc()
        status, output = CRASHED, b""
    out.write(output)
    out.flush()
    os._exit(status)


main()
