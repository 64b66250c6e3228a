"""Ordinary things that a script does to a font, each with random but legal values."""

import fontforge
import psMat

NAMES = ["A", "B", "V", "a", "f", "i", "space", "acutecomb", "Omega", "uni4E00", "u1F600", "f_i"]
ODD_NAMES = ["EndChar", "Fore", "a.sc", "_part", "one-half", "z" * 60, "café", "12", "x'y", "a:b"]
TEXTS = ["", "Plain", "two\nlines", 'a "b" + c\\', "EndChar", "=======", "Größe ≠ 1", " x "]
ENCODINGS = ["UnicodeBmp", "UnicodeFull", "ISO8859-1", "Original", "Custom", "compacted", "mac"]
EDITS = []


def edit(function):
    EDITS.append(function)
    return function


def any_glyph(font, rng):
    glyphs = list(font.glyphs())
    return rng.choice(glyphs) if glyphs else draw(font, rng)


def some_names(font, rng):
    return tuple(sorted({any_glyph(font, rng).glyphname for _ in range(rng.randint(1, 3))}))


def point(rng):
    return rng.choice([rng.randint(-200, 900), rng.uniform(0, 700)]), rng.randint(-200, 900)


def new_subtable(font, rng, kind, feature):
    name = f"{rng.choice(['lookup', 'a {b}', 'é +'])} {rng.getrandbits(24)}"
    scripts = (("DFLT", ("dflt",)), ("latn", ("dflt", "TRK ")))
    flags = rng.choice([(), ("ignore_marks",), ("right_to_left",)])
    font.addLookup(name, kind, flags, rng.choice([((feature, scripts),), ()]))
    return name, name + " 1"


def plain_subtable(font, rng, kind, feature):
    lookup, subtable = new_subtable(font, rng, kind, feature)
    font.addLookupSubtable(lookup, subtable)
    return subtable


@edit
def draw(font, rng):
    name = rng.choice(NAMES + ODD_NAMES)
    glyph = font.createChar(fontforge.unicodeFromName(name), name)
    pen = glyph.glyphPen(replace=False)
    pen.moveTo(point(rng))
    for _ in range(rng.randint(2, 4)):
        if rng.random() < 0.5 or font.layers[1].is_quadratic:
            pen.lineTo(point(rng))
        else:
            pen.curveTo(point(rng), point(rng), point(rng))
    pen.closePath() if rng.random() < 0.9 else pen.endPath()
    glyph.width = rng.choice([0, 500, 1000, 32767])
    return glyph


@edit
def add_blank(font, rng):
    font.createChar(rng.choice([0, 0x20, 0xA0, 0x2003, 0x10FFFF])).width = rng.choice([0, 250])


@edit
def refer(font, rng):
    part = any_glyph(font, rng)
    glyph = font.createChar(-1, f"composite{rng.getrandbits(16)}")
    glyph.addReference(part.glyphname, rng.choice([psMat.identity(), psMat.rotate(1)]))
    glyph.width = part.width


@edit
def remove(font, rng):
    font.removeGlyph(any_glyph(font, rng))


@edit
def rename(font, rng):
    any_glyph(font, rng).glyphname = rng.choice(NAMES + ODD_NAMES)


@edit
def recode(font, rng):
    glyph = any_glyph(font, rng)
    if rng.random() < 0.5:
        glyph.unicode = rng.choice([-1, 0x41, 0xE000, 0x1F600])
    else:
        glyph.altuni = ((0x391, -1, 0), (0x4E00, 0xFE00, 0))[: rng.randint(1, 2)]


@edit
def reencode(font, rng):
    font.encoding = rng.choice(ENCODINGS)


@edit
def transform(font, rng):
    any_glyph(font, rng).transform(rng.choice([psMat.scale(1e-5), psMat.skew(0.2)]))


@edit
def change_em(font, rng):
    font.em = rng.choice([1000, 1024, 2048])


@edit
def change_order(font, rng):
    font.is_quadratic = not font.layers[1].is_quadratic


@edit
def add_layer(font, rng):
    name = f"Draft {len(font.layers)}"
    font.layers.add(name, False, rng.random() < 0.5)
    glyph = any_glyph(font, rng)
    glyph.layers[name] = glyph.background = glyph.foreground


@edit
def hint(font, rng):
    glyph = any_glyph(font, rng)
    glyph.autoHint()
    glyph.vhints += ((rng.randint(0, 500), rng.choice([20, 33.5])),)
    font.private["BlueValues"] = (-10, 0, 700, 710)


@edit
def instruct(font, rng):
    program = fontforge.parseTTInstrs("PUSHB_1\n1\nMDAP[rnd]\nNPUSHW\n1\n-300\nPOP")
    any_glyph(font, rng).ttinstrs = program
    font.setTableData("prep", program)
    font.setTableData("TEST", rng.randbytes(rng.randint(1, 200)))


@edit
def annotate(font, rng):
    glyph = any_glyph(font, rng)
    glyph.comment = rng.choice(TEXTS)
    glyph.color = rng.getrandbits(24)
    glyph.glyphclass = rng.choice(["automatic", "baseglyph", "mark", "component"])
    glyph.validate()


@edit
def describe(font, rng):
    setattr(font, rng.choice(["copyright", "comment", "fontlog"]), rng.choice(TEXTS))
    font.appendSFNTName(rng.choice([0x409, 0x407]), "Descriptor", rng.choice(TEXTS[1:]))
    font.os2_vendor = rng.choice(["PfEd", "a'b ", "    "])
    font.os2_winascent = rng.choice([0, 900, 40000])
    font.gasp = ((8, ("antialias",)), (65535, ("gridfit", "antialias")))


@edit
def kern(font, rng):
    subtable = plain_subtable(font, rng, "gpos_pair", "kern")
    for name in some_names(font, rng):
        any_glyph(font, rng).addPosSub(subtable, name, rng.randint(-200, 200))


@edit
def kern_classes(font, rng):
    lookup, subtable = new_subtable(font, rng, "gpos_pair", "kern")
    firsts = (rng.choice([None, some_names(font, rng)]), some_names(font, rng))
    kerns = [rng.randint(0, 24) for _ in range(4)]
    font.addKerningClass(lookup, subtable, firsts, (None, some_names(font, rng)), kerns)


@edit
def substitute(font, rng):
    kind = rng.choice(["gsub_single", "gsub_multiple", "gsub_alternate", "gsub_ligature"])
    names = some_names(font, rng)
    subtable = plain_subtable(font, rng, kind, "liga")
    any_glyph(font, rng).addPosSub(subtable, names[0] if kind == "gsub_single" else names)


@edit
def attach(font, rng):
    anchor = f"top {rng.getrandbits(16)}"
    font.addAnchorClass(plain_subtable(font, rng, "gpos_mark2base", "mark"), anchor)
    for kind in "base", "mark":
        any_glyph(font, rng).addAnchorPoint(anchor, kind, *point(rng))


@edit
def chain(font, rng):
    called = f"called{rng.getrandbits(16)}"
    font.addLookup(called, "gsub_single", (), ())
    lookup, subtable = new_subtable(font, rng, "gsub_contextchain", "calt")
    font.addContextualSubtable(lookup, subtable, "coverage", f"[A B] | [a] @<{called}> | [V]")


@edit
def remove_lookup(font, rng):
    lookups = font.gsub_lookups + font.gpos_lookups
    if lookups:
        font.removeLookup(rng.choice(lookups))


@edit
def set_mathematics(font, rng):
    font.math.AxisHeight = rng.randint(0, 300)
    glyph = any_glyph(font, rng)
    glyph.verticalVariants = " ".join(some_names(font, rng))
    glyph.verticalComponents = tuple((name, 0, 0, 10, 100) for name in some_names(font, rng))
    glyph.italicCorrection = rng.randint(-50, 50)


@edit
def rasterize(font, rng):
    size = rng.choice([1, 2, 8]) << 16 | rng.randint(6, 14)
    font.bitmapSizes = ((size,),)
    font.selection.all()
    font.regenBitmaps((size,))


@edit
def import_outlines(font, rng):
    any_glyph(font, rng).export("glyph.svg")
    any_glyph(font, rng).importOutlines("glyph.svg")


@edit
def import_features(font, rng):
    with open("features.fea", "w", encoding="ascii") as features:
        features.write("feature kern { pos A V -40; pos [A B] [a f] 12; } kern;\n")
        features.write("feature calt { sub A' V by B; sub f i by f_i; } calt;\n")
    font.mergeFeature("features.fea")


@edit
def merge(font, rng):
    """With a small font that was saved, or generated and so is imported."""
    other = fontforge.font()
    for step in draw, draw, draw, kern, substitute:
        step(other, rng)
    path = rng.choice(["other.sfd", "other.ttf", "other.otf"])
    other.save(path) if path.endswith("sfd") else other.generate(path)
    other.close()
    font.mergeFonts(path)
