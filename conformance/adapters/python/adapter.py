#!/usr/bin/env python3
"""A gtfconform adapter for GTF and FON that shares no code with gtfcheck. Copy it freely."""
import json
import sys

import fon
import gtf
from common import Invalid

DONE, INVALID, CRASHED, NOT_SUPPORTED = 0, 1, 2, 3
READERS = {"gtf": gtf, "fon": fon}


def answer(command: str, path: str, *numbers: str) -> tuple[int, bytes]:
    """The exit status and the output for one call."""
    reader = READERS.get(path.rpartition(".")[2].lower())
    if reader is None or command not in ("decode", "render"):
        return NOT_SUPPORTED, b""
    with open(path, "rb") as file:
        data = file.read()
    try:
        font = reader.decode(data)
    except Invalid as reason:
        return INVALID, json.dumps({"rejected": str(reason)}).encode()
    if command == "decode":
        return DONE, json.dumps(font).encode()

    code, size = map(int, numbers)
    glyph = next(glyph for glyph in font["glyphs"] if glyph["code"] == code)
    left, top, rows = reader.render(font, glyph, size)
    width = len(rows[0]) if rows else 0
    header = f"P5\n# left {left} top {top}\n{width} {len(rows)}\n255\n"
    return DONE, header.encode() + b"".join(rows)


def serve() -> int:
    """Answers one call after another, for gtfconform's --serve."""
    out = sys.stdout.buffer
    while True:
        out.write(b"ready\n")
        out.flush()
        call = sys.stdin.readline().rstrip("\n")
        if not call:
            return DONE
        status, output = answer(*call.split("\t"))
        out.write(b"%d %d\n%b" % (status, len(output), output))


def main() -> int:
    try:
        if sys.argv[1:] == ["serve"]:
            return serve()
        status, output = answer(*sys.argv[1:])
    except Exception:  # Left alone, Python would exit with 1, the status of a rejection.
        sys.excepthook(*sys.exc_info())
        return CRASHED
    sys.stdout.buffer.write(output)
    return status


if __name__ == "__main__":
    sys.exit(main())
