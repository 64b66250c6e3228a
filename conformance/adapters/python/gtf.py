"""Reads and draws BGTF fonts. Offsets count 32-bit words."""
import struct

import outline
from common import Image, Json, require

COMMAND, INTERIOR, START, END = range(4)
CURVE, OFFCURVE, MBZ = 1 << 24, 1 << 26, 1 << 27
EM, SIZE, ORIGIN, MINS, MAXS = 1, 4, 5, 6, 7
OFFSET = 0xFFFFFF

Pair = tuple[int, int]


def pair(word: int) -> Pair:
    x, y = word & 0xFFF, word >> 12 & 0xFFF
    return (x ^ 0x800) - 0x800, (y ^ 0x800) - 0x800


def contour(vertices: list[int]) -> Json:
    # Offcurve without Curve shows the style of the format's own converter, which has cubics.
    converter = any(word & (OFFCURVE | CURVE) == OFFCURVE for word in vertices)
    controls = [bool(word & (OFFCURVE if converter else CURVE)) for word in vertices]
    points = []
    for i, word in enumerate(vertices):
        near = [controls[(i + step) % len(controls)] for step in range(-2, 3)]
        in_pair = [False, True, True, False] in (near[:4], near[1:])
        kind = "on" if not controls[i] else "cubic" if converter and in_pair else "quadratic"
        x, y = pair(word)
        points.append({"x": x, "y": y, "type": kind})
    return {"closed": True, "points": points}


def check_bounds(commands: dict[int, Pair]) -> None:
    if MINS in commands and MAXS in commands:
        require(all(a <= b for a, b in zip(commands[MINS], commands[MAXS])), "mins above maxs")


class Reader:
    def __init__(self, data: bytes) -> None:
        require(data[:4] == b"BGTF", "wrong magic")
        require(len(data) >= 12, "the header is cut short")
        require(len(data) % 4 == 0, "the file ends inside a word")
        self.words = struct.unpack_from(f"<{len(data) // 4}I", data)
        self.all_compacted = self.words[1] >> 28 == 0xF
        self.tables: dict[int, range] = {}  # the entries of each table
        self.nulls: set[int] = set()  # the words around compacted tables
        self.streams: set[int] = set()  # the words of glyphs and globals

    def word(self, at: int) -> int:
        require(3 <= at < len(self.words), "an offset leads into the header or past the end")
        return self.words[at]

    def table(self, start: int) -> dict[int, int]:
        if self.all_compacted or self.word(start) >> 24 or self.word(start + 1) >> 24:
            return self.compacted_table(start)
        entries = [self.word(start + i) for i in range(256)]
        require(max(entries) <= OFFSET, "a raw entry has its high byte set")
        self.tables[start] = range(start, start + 256)
        return {index: entry & OFFSET for index, entry in enumerate(entries) if entry}

    def compacted_table(self, start: int) -> dict[int, int]:
        entries = []
        while (word := self.word(start + len(entries))) & OFFSET:
            entries.append((word >> 24, word & OFFSET))
        require(all(a[0] < b[0] for a, b in zip(entries, entries[1:])), "indexes do not ascend")
        leading = self.word(start - 1)
        require(leading & OFFSET == 0, "no NULL before a compacted table")
        require(leading >> 24 == len(entries) - 1, "the leading NULL has the wrong count")
        self.tables[start] = range(start, start + len(entries))
        self.nulls |= {start - 1, start + len(entries)}
        return dict(entries)

    def stream(self, start: int) -> list[int]:
        """The words of a glyph or of the globals, without the zero that ends them."""
        end = start
        while word := self.word(end):
            require(word >> 28 <= END, "unknown tag")
            require(word >> 24 != 0, "command 0 has data")
            end += 1
        self.streams.update(range(start, end + 1))
        return list(self.words[start:end])

    def globals(self) -> dict[int, Pair]:
        words = self.stream(self.words[2])
        require(all(word >> 28 == COMMAND for word in words), "a vertex among the globals")
        return {word >> 24: pair(word) for word in words}

    def glyph(self, start: int, em_width: int) -> Json:
        commands: dict[int, Pair] = {}
        contours: list[Json] = []
        vertices: list[int] = []
        for word in self.stream(start):
            tag = word >> 28
            if tag != COMMAND:
                require(not word & MBZ, "bit 27 of a vertex is set")
                require((tag == START) == (not vertices), "a contour is not Start, interiors, End")
                vertices.append(word)
                if tag == END:
                    contours.append(contour(vertices))
                    vertices = []
            elif SIZE <= word >> 24 <= MAXS:
                require(not contours and not vertices, "a metric follows the first vertex")
                commands[word >> 24] = pair(word)
        require(not vertices, "the last contour has no End")
        if contours:
            check_bounds(commands)
        advance = commands.get(SIZE, (em_width, 0))[0]
        return {"advance": advance, "origin": commands.get(ORIGIN, (0, 0)), "contours": contours}

    def check_overlaps(self) -> None:
        entries = [at for table in self.tables.values() for at in table]
        require(len(set(entries)) == len(entries), "two tables overlap")
        # A word of zeros can be a NULL and also an absent raw entry or a terminator.
        nulls = {at for at in self.nulls if self.words[at]}
        require(nulls.isdisjoint(entries), "a table overlaps a NULL")
        require(self.streams.isdisjoint([*entries, *nulls]), "a table overlaps other data")


def decode(data: bytes) -> Json:
    reader = Reader(data)
    commands = reader.globals()
    em_width, em = (value if value > 0 else 1024 for value in commands.get(EM, (0, 0)))
    directory = reader.words[1] & OFFSET if reader.all_compacted else reader.words[1]
    glyphs = [
        {"code": high << 8 | low, **reader.glyph(start, em_width)}
        for high, page in reader.table(directory).items()
        for low, start in reader.table(page).items()
    ]
    reader.check_overlaps()
    if any(glyph["contours"] for glyph in glyphs):
        check_bounds(commands)
    return {"format": "gtf", "name": None, "em": em, "glyphs": glyphs}


def render(font: Json, glyph: Json, size: int) -> Image:
    scale = size / font["em"]
    origin = complex(*glyph["origin"])
    return outline.draw([
        [((complex(p["x"], p["y"]) - origin) * scale, p["type"]) for p in each["points"]]
        for each in glyph["contours"]
    ])
