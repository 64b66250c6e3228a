"""Reads and draws Psion FON fonts, normal and fast, alone or in collections."""
import binascii
import struct

from common import Image, Json, require

NORMAL, FAST = b"FON\xe3\x30\x30", b"FN1\xc5\x10\x10"
COLLECTION = b"FNM\xe1\x10\x10"
HEADER_SIZE = 62

Cell = tuple[int, int, int]  # a character's code, its first column in the bitmap, and its width


def normal_cells(table: bytes, lowest: int) -> list[Cell]:
    words = struct.unpack(f"<{len(table) // 2}H", table)
    cells = []
    for code, (word, following) in enumerate(zip(words, words[1:]), lowest):
        if word & 1:
            require(word == following | 1, "a missing character does not copy the next word")
        else:
            require(following >= word, "positions fall")
            cells.append((code, word // 2, following // 2 - word // 2))
    return cells


def fast_cells(table: bytes, lowest: int, highest: int) -> list[Cell]:
    require(highest <= 255, "a fast font has codes above 255")
    require(max(table) <= 8, "a character of a fast font is wider than 8")
    return [(code, 8 * code, table[code]) for code in range(lowest, highest + 1) if table[code]]


def row_text(row: bytes, start: int, width: int) -> str:
    return "".join(".#"[row[x // 8] >> (x % 8) & 1] for x in range(start, start + width))


def decode_font(data: bytes) -> Json:
    require(data[:6] in (NORMAL, FAST), "wrong signature")
    require(len(data) >= HEADER_SIZE, "the header is cut short")
    fast = data[:6] == FAST
    checksum, size, lowest, highest, height, descent, ascent = struct.unpack_from("<7H", data, 6)
    require(len(data) >= 10 + size, "the file is shorter than its size field says")
    body = data[HEADER_SIZE : 10 + size]
    require(binascii.crc_hqx(body, 0) == checksum, "wrong checksum")
    require(lowest <= highest, "the lowest code is above the highest")
    require(height > 0, "the height is 0")

    table_size = 256 if fast else 2 * (highest - lowest + 2)
    require(len(body) >= table_size, "the width table is cut short")
    table, bitmap = body[:table_size], body[table_size:]
    require(len(bitmap) % height == 0, "the bitmap is not a whole number of rows")
    stride = len(bitmap) // height
    if fast:
        require(stride == 256, "the rows of a fast font are not 256 bytes long")
        cells = fast_cells(table, lowest, highest)
    else:
        require(int.from_bytes(table[-2:], "little") // 2 <= 8 * stride, "the rows are too short")
        cells = normal_cells(table, lowest)

    rows = [bitmap[y * stride : (y + 1) * stride] for y in range(height)]
    glyphs = [
        {"code": code, "advance": width, "rows": [row_text(row, start, width) for row in rows]}
        for code, start, width in cells
    ]
    name = data[26:42].partition(b"\0")[0].rstrip(b" ").decode("cp850")
    return {"format": "fon", "name": name, "em": height, "ascent": ascent, "descent": descent,
            "glyphs": glyphs}


def number(data: bytes, start: int, size: int) -> int:
    require(start + size <= len(data), "the collection is cut short")
    return int.from_bytes(data[start:start + size], "little")


def decode_members(data: bytes) -> list[Json]:
    count = number(data, 6, 2)
    require(count > 0, "the collection has no members")
    offsets = 10 + number(data, 8, 2)
    position = offsets + 4 * count
    members = []
    for at in range(offsets, offsets + 4 * count, 4):
        require(at + 4 + number(data, at, 4) == position, "an offset misses its member")
        start = position + 2 + number(data, position, 2)
        position = start + 10 + number(data, start + 8, 2)
        members.append(decode_font(data[start:position]))
    return members


def decode(data: bytes) -> Json:
    """Of a collection, the first member."""
    return decode_members(data)[0] if data[:6] == COLLECTION else decode_font(data)


def render(font: Json, glyph: Json, _size: int) -> Image:
    rows = [bytes(255 * (pixel == "#") for pixel in row) for row in glyph["rows"]]
    return 0, font["ascent"], rows
