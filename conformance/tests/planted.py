"""Adapters with one bug that needs two or three conditions at once, for gtfconform fuzz to find.

Usage: planted.py BUG serve|decode|render|rewrite ...      planted.py --list

A GTF or FON bug is an edit to the Python adapter's source. An SFD bug is a filter round the
reference adapter, $BUILD/gtfcheck-adapter.
"""
import json
import os
import re
import subprocess
import sys

import mistakes

EDITS = {
    "gtf-negative-origin-curve": (
        "gtf", '"origin": commands.get(ORIGIN, (0, 0)),',
        '"origin": (lambda x, y: (abs(x) if "quadratic" in str(contours) else x, y))'
        "(*commands.get(ORIGIN, (0, 0))),"),
    "gtf-high-page-blank": (
        "gtf", "**reader.glyph(start, em_width)}",
        '**(g := reader.glyph(start, em_width)), **({"advance": em_width} '
        'if high >= 0x80 and not g["contours"] and g["advance"] > em_width else {})}'),
    "gtf-nop-in-later-contour": (
        "gtf", "            elif SIZE <=",
        "            elif contours and len(vertices) >= 3:\n"
        "                vertices[len(vertices)]\n            elif SIZE <="),
    "gtf-compacted-last-index": (
        "gtf", "return dict(entries)",
        "return dict(entries[:-1] if len(entries) == 3 and entries[0][0] >= 128 "
        "and entries[-1][0] == 255 else entries)"),
    "gtf-mbz-on-later-start": (
        "gtf", "require(not word & MBZ,", "require(not word & MBZ or tag == START and contours,"),
    "gtf-draw-origin-y": (
        "gtf", "    return outline.draw([",
        '    if origin.imag < 0 and len(glyph["contours"]) >= 2:\n'
        "        origin = origin.real\n    return outline.draw(["),
    "fon-wide-unaligned": (
        "fon", "    return \"\".join(\".#\"[row",
        "    if width > 16 and start % 8 == 7:\n"
        '        return row_text(row, start, 16) + row_text(row, start + 16, width - 17) + "."\n'
        "    return \"\".join(\".#\"[row"),
    "fon-fast-tall-high": (
        "fon", "        cells = fast_cells(",
        '        require(height <= 8 or 8 not in table[128:], "a tall font is too wide")\n'
        "        cells = fast_cells("),
    "fon-gap-then-narrow": (
        "fon", '            require(following >= word, "positions fall")',
        "            before = words[:code - lowest][-2:]\n"
        "            while (len(before) == 2 and before[0] & before[1] & 1\n"
        "                   and 0 <= following // 2 - word // 2 <= 1):\n                pass\n"
        '            require(following >= word, "positions fall")'),
    "fon-checksum-fast-no-descent": (
        "fon", mistakes.CRC, mistakes.CRC + " or fast and descent == 0 and lowest > 32"),
}


def each(model, field):
    return [(glyph, item) for glyph in model["glyphs"] for item in glyph.get(field) or []]


def vertical_kern_sign(model):
    for glyph, kern in each(model, "kerns"):
        has_both = len({each["vertical"] for each in glyph["kerns"]}) == 2
        if kern["vertical"] and kern["amount"] > 127 and has_both:
            kern["amount"] *= -1


def ligature_anchor_swap(model):
    for _, anchor in each(model, "anchors"):
        if anchor["type"] == "baselig" and anchor.get("component", 0) >= 1 and anchor["y"] < 0:
            anchor["x"], anchor["y"] = anchor["y"], anchor["x"]


def long_ligature_repeat(model):
    for _, rule in each(model, "substitutions"):
        if rule["type"] == "ligature" and len(rule["names"]) >= 3 \
                and rule["names"][0] == rule["names"][-1]:
            rule["names"] = list(dict.fromkeys(rule["names"]))


def mirrored_reference_unencoded(model):
    for _, reference in each(model, "references"):
        if reference["matrix"][0] < 0 and model["glyphs"][reference["glyph"]]["code"] is None:
            reference["matrix"][4] = 0


def open_after_closed(model):
    for glyph in model["glyphs"]:
        for before, contour in zip(glyph["contours"], glyph["contours"][1:]):
            if before["closed"] and any(point["type"] != "on" for point in contour["points"]):
                contour["closed"] = True


def negative_stem_of_two(model):
    for hints in (glyph.get("hints") or {} for glyph in model["glyphs"]):
        stems = hints.get("horizontal", [])
        if len(stems) >= 2 and stems[0]["start"] < 0 and len(hints.get("vertical", [])) == 1:
            hints["horizontal"], hints["vertical"] = hints["vertical"], stems


def grey_strike_negative_left(model):
    for _, bitmap in each(model, "bitmaps"):
        if bitmap["depth"] > 1 and bitmap["left"] < 0 and len(bitmap["rows"]) > 1:
            bitmap["left"] = 0


def on_model(change):
    def bug(command, _font, output):
        if command != "decode":
            return 0, output
        model = json.loads(output)
        change(model)
        return 0, json.dumps(model).encode()
    return bug


def flags_with_mark_set(_command, font, output):
    for flags in re.findall(rb"^Lookup:\s+\d+\s+(\d+)", font, re.MULTILINE):
        if int(flags) & 0x11 == 0x11:
            raise NotImplementedError("a mark set from right to left")
    return 0, output


def variation_beyond_the_bmp(_command, font, output):
    for code, selector in re.findall(rb" ([0-9a-f]{6})\.([0-9a-f]{6})\.", font):
        if min(int(code, 16), int(selector, 16)) > 0xFFFF:
            return 1, b'{"rejected": "a variation sequence is out of range"}'
    return 0, output


def rewrite_drops_comment(command, _font, output):
    def drop(glyph):
        is_hit = b"\nColour:" in glyph[0] and b"\nRefer:" in glyph[0]
        beyond_ascii = rb'^Comment:\s*"[^"]*\+(A[^A-H]|[^A-])[^"]*"[^\n]*\n'
        return re.sub(beyond_ascii, b"", glyph[0], flags=re.MULTILINE) if is_hit else glyph[0]
    if command == "rewrite":
        output = re.sub(rb"^StartChar:.*?^EndChar", drop, output, flags=re.MULTILINE | re.DOTALL)
    return 0, output


FILTERS = {
    "sfd-vertical-kern-sign": on_model(vertical_kern_sign),
    "sfd-ligature-anchor-swap": on_model(ligature_anchor_swap),
    "sfd-long-ligature-repeat": on_model(long_ligature_repeat),
    "sfd-mirrored-reference-unencoded": on_model(mirrored_reference_unencoded),
    "sfd-open-after-closed": on_model(open_after_closed),
    "sfd-flags-with-mark-set": flags_with_mark_set,
    "sfd-variation-beyond-the-bmp": variation_beyond_the_bmp,
    "sfd-negative-stem-of-two": on_model(negative_stem_of_two),
    "sfd-rewrite-drops-comment": rewrite_drops_comment,
    "sfd-grey-strike-negative-left": on_model(grey_strike_negative_left),
}


def filtered(bug):
    """An `answer` for the Python adapter: that of the reference adapter, after the bug."""
    program = os.path.join(os.environ.get("BUILD", "build"), "gtfcheck-adapter")
    reference = subprocess.Popen([program, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def answer(command, path, *numbers):
        reference.stdout.readline()
        reference.stdin.write("\t".join([command, path, *numbers]).encode() + b"\n")
        reference.stdin.flush()
        status, size = map(int, reference.stdout.readline().split())
        output = reference.stdout.read(size)
        if status != 0 or not path.endswith((".sfd", ".sfdir", ".asfd")):
            return status, output
        if os.path.isdir(path):
            return bug(command, b"", output)
        with open(path, "rb") as font:
            return bug(command, font.read(), output)
    return answer


if __name__ == "__main__":
    name = sys.argv.pop(1)
    if name == "--list":
        print(*EDITS, *FILTERS, sep="\n")
        sys.exit()
    mistakes.MISTAKES.update(EDITS)
    adapter = mistakes.load(name if name in EDITS else "none")
    if name not in EDITS:
        adapter.answer = filtered(FILTERS[name])
    sys.exit(adapter.main())
