"""Answers gtfconform from inside FontForge; adapter.sh starts it."""
import json
import os
import sys
import tempfile
import traceback
from pathlib import Path
from typing import BinaryIO, NoReturn

import fontforge

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parent))
import layout  # noqa: E402
import source  # noqa: E402
from strikes import read_strikes  # noqa: E402

DONE, INVALID, CRASHED, NOT_SUPPORTED = 0, 1, 2, 3

Json = dict


def rewrite(font: fontforge.font) -> bytes:
    fontforge.setPrefs("WritePNGInSFD", False)  # or plain pixels would become a PNG
    with tempfile.TemporaryDirectory() as folder:
        font.save(f"{folder}/font.sfd")
        return Path(folder, "font.sfd").read_bytes()


def saved_text(font: fontforge.font) -> str:
    """For the few things that a script can see nowhere else."""
    font.persistent = None  # Saving it would run Python's pickler on what the font brought.
    return rewrite(font).decode("latin-1")


def face_model(font: fontforge.font, saved: str) -> Json:
    with_spiro = {text.partition("\n")[0] for text in saved.split("\nStartChar: ")
                  if "\n  Spiro\n" in text}
    glyphs = [{**source.glyph_fields(glyph, glyph.glyphname in with_spiro),
               **layout.glyph_fields(font, glyph)} for glyph in font.glyphs()]
    return {**source.font_fields(font, saved), "glyphs": glyphs}


def cid_model(font: fontforge.font, saved: str, path_is_folder: bool) -> Json:
    """A script sees one subfont at a time, and not the lookups that they share."""
    subfonts = []
    for index in range(font.cidsubfontcnt):
        font.cidsubfont = index
        subfonts.append(face_model(font, saved))
    if path_is_folder:  # FontForge takes these in whatever order the disk lists them.
        subfonts.sort(key=lambda subfont: subfont["name"])
    glyphs = [glyph for subfont in subfonts for glyph in subfont["glyphs"]]
    return {**subfonts[0], "name": font.cidfontname, "glyphs": glyphs}


def decode(font: fontforge.font, path_is_folder: bool) -> Json:
    saved = saved_text(font)
    model = cid_model(font, saved, path_is_folder) if font.is_cid else face_model(font, saved)
    model.update(layout.font_fields(font, saved), format="sfd")

    strikes = read_strikes(saved)
    indexes = {glyph["name"]: index for index, glyph in enumerate(model["glyphs"])}
    for glyph in model["glyphs"]:
        if strikes:
            glyph["bitmaps"] = [has[glyph["name"]] for _, has in strikes if glyph["name"] in has]
        for owner in [glyph, *glyph.get("bitmaps", [])]:
            for reference in owner["references"]:
                reference["glyph"] = indexes.get(reference["name"])
        if glyph.get("bitmaps"):
            glyph["rows"] = glyph["bitmaps"][0]["rows"]
    return {**model, "strikes": [strike for strike, _ in strikes]}


def render(font: fontforge.font, code: int, size: int) -> bytes:
    glyph = font[font.findEncodingSlot(code)]
    has_outline = glyph.references or len(glyph.foreground) > 0
    if not font.bitmapSizes or has_outline and size not in [s & 0xFFFF for s in font.bitmapSizes]:
        grey = (8 << 16 | size,)
        font.bitmapSizes = (grey,)  # FontForge 20230101 wants each size in a tuple of its own.
        font.selection.select(glyph)
        font.regenBitmaps(grey)
    strikes = read_strikes(saved_text(font))
    _, bitmaps = min(strikes, key=lambda s: (abs(s[0]["size"] - size), s[0]["size"]))
    bitmap = bitmaps.get(glyph.glyphname, {"left": 0, "top": 0, "levels": [[0]]})
    rows = bitmap["levels"]
    header = f"P5\n# left {bitmap['left']} top {bitmap['top']}\n{len(rows[0])} {len(rows)}\n255\n"
    return header.encode() + b"".join(map(bytes, rows))


def answer(command: str, path: str, *numbers: str) -> tuple[int, bytes]:
    if command not in ("decode", "render", "rewrite") or not path.endswith((".sfd", ".sfdir")):
        return NOT_SUPPORTED, b""  # An .asfd can be read only by FontForge's crash recovery.
    try:
        font = fontforge.open(path)
    except OSError:
        return INVALID, b""
    if command == "decode":
        return DONE, json.dumps(decode(font, os.path.isdir(path))).encode()
    if command == "rewrite":
        return DONE, rewrite(font)
    return DONE, render(font, *map(int, numbers))


def answer_and_exit(out: BinaryIO, call: list[str]) -> NoReturn:
    try:
        status, output = answer(*call)
    except Exception:  # Left alone, this would end with 1, and pass as a rejection.
        traceback.print_exc()
        status, output = CRASHED, b""
    out.write(output)
    out.flush()
    os._exit(status)


def serve(out: BinaryIO) -> None:
    """Answers one call after another, for gtfconform's --serve.

    Each gets a fork, since FontForge can crash on closing a font, and exits on some faults.
    """
    source.name_numbers()
    while True:
        out.write(b"ready\n")
        out.flush()
        call = sys.stdin.readline().rstrip("\n")
        if not call:
            return
        reading, writing = os.pipe()
        child = os.fork()
        if child == 0:
            answer_and_exit(os.fdopen(writing, "wb"), call.split("\t"))
        os.close(writing)
        with os.fdopen(reading, "rb") as pipe:
            output = pipe.read()
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        out.write(b"%d %d\n%b" % (status if status >= 0 else 128 - status, len(output), output))


def main() -> None:
    # FontForge prints messages on standard output too, so the answer gets a descriptor of its own.
    out = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    if sys.argv[1:] == ["serve"]:
        serve(out)
    else:
        answer_and_exit(out, sys.argv[1:])


if __name__ == "__main__":
    main()
