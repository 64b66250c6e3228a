"""Holds "gtfcheck merge" to FontForge, which reads the three versions and the result.

Usage: merge_with_fontforge.py BASE OURS THEIRS

Prints whether the sides' changes are separate, whether the merge was clean, and each value of the
result that is neither side's change nor the base's. Exits with 1 if there is such a value.
"""

import os
import subprocess
import sys
import tempfile

import fontforge

HEADER = """fontname familyname fullname weight copyright version comment fontlog ascent descent
    italicangle upos uwidth design_size os2_weight os2_width os2_fstype os2_vendor os2_panose
    os2_winascent os2_windescent os2_typoascent os2_typodescent os2_typolinegap os2_capheight
    os2_xheight os2_unicoderanges os2_codepages hhea_ascent hhea_descent hhea_linegap""".split()
GLYPH = """unicode altuni width vwidth glyphclass comment color italicCorrection topaccent lcarets
    verticalVariants horizontalVariants verticalComponents horizontalComponents""".split()


def contours(layer):
    return [(c.closed, [(p.x, p.y, p.on_curve) for p in c]) for c in layer]


def glyph_values(font, glyph):
    for name in GLYPH:
        yield name, getattr(glyph, name)
    for layer in range(font.layer_cnt):
        drawn = contours(glyph.layers[layer]), sorted(r[:2] for r in glyph.layerrefs[layer])
        hinted = (glyph.hhints, glyph.vhints, glyph.ttinstrs) if layer == 1 else ()
        if any(drawn + hinted):
            yield ("layer", layer if layer < 2 else font.layers[layer].name), drawn + hinted
    for anchor in glyph.anchorPoints:
        index = anchor[4:5] if anchor[1] == "ligature" else ()
        yield ("anchor",) + anchor[:2] + index, anchor[2:4]
    for entry in glyph.getPosSub("*"):
        told_by = {"Pair": 3, "Ligature": len(entry)}.get(entry[1], 2)
        yield entry[:told_by], entry[told_by:]


def lookup_values(font):
    for lookup in font.gsub_lookups + font.gpos_lookups:
        yield ("lookup", lookup), font.getLookupInfo(lookup)
        for subtable in font.getLookupSubtables(lookup):
            yield ("subtable", subtable), lookup
            if font.isKerningClass(subtable):
                firsts, seconds, amounts = font.getKerningClass(subtable)
                cells = ((one, other) for one in firsts for other in seconds)
                for (one, other), amount in zip(cells, amounts):
                    for pair in ((a, b) for a in one or [""] for b in other or [""] if amount):
                        yield ("class kern", subtable) + pair, amount


def read(path):
    with open(path, "rb") as text:
        if b"PickledData" in text.read():
            sys.exit("skipped, as FontForge would run its pickles")
    font = fontforge.open(path)
    values = {name: getattr(font, name) for name in HEADER}
    values.update((("name",) + entry[:2], entry[2]) for entry in font.sfnt_names)
    values.update((("private", key), font.private[key]) for key in font.private)
    values.update(lookup_values(font))
    for glyph in font.glyphs():
        values.update(((glyph.glyphname, key), value) for key, value in glyph_values(font, glyph))
    font.close()
    return values


def main(paths):
    with tempfile.TemporaryDirectory() as folder:
        out = os.path.join(folder, "merged.sfd")
        command = ["gtfcheck", "merge", "--no-config", *paths, "-o", out]
        is_clean = subprocess.run(command, capture_output=True, check=False).returncode == 0
        if not is_clean:
            subprocess.run(command + ["--ours"], capture_output=True, check=True)
        base, ours, theirs, merged = map(read, paths + [out])
    clashes, wrong = [], []
    for key in {*base, *ours, *theirs, *merged}:
        old, own, other = base.get(key), ours.get(key), theirs.get(key)
        if old != own != other != old:
            clashes.append(key)
        elif merged.get(key) != (other if own == old else own):
            wrong.append(f"  wrong: {key}: {str(merged.get(key))[:80]}")
    if is_clean:
        wrong += [f"  no conflict: {key}" for key in clashes]
    print("clashing" if clashes else "separate", "clean" if is_clean else "conflict")
    print(*sorted(wrong), sep="\n", end="\n" if wrong else "")
    return bool(wrong)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
