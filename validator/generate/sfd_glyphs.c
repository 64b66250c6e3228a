/* An SFD's glyphs: what they are called and where they are, then their text. */
#include "generate/sfd_plan.h"

enum {
    DEPTH_MAX = 2,
    FURTHER_CODES = 0xF000 /* private use, so no glyph has one as its own */
};

/* Some have the names of keywords. Those beyond ASCII come last. */
static const sfd_plan_glyph stock[SFD_PLAN_GLYPHS_MAX] = {
    {"A", .code = 'A'},
    {"B", .code = 'B'},
    {"V", .code = 'V'},
    {"a", .code = 'a'},
    {"c", .code = 'c'},
    {"f", .code = 'f'},
    {"i", .code = 'i'},
    {"l", .code = 'l'},
    {"m", .code = 'm'},
    {"z", .code = 'z'},
    {"space", .code = ' '},
    {"zero", .code = '0'},
    {"ydieresis", .code = 0xFF},
    {"Omega", .code = 0x3A9},
    {"uni4E00", .code = 0x4E00},
    {"uniFFFD", .code = 0xFFFD},
    {"u1F600", .code = 0x1F600},
    {"u10FFFD", .code = 0x10FFFD},
    {"acutecomb", .code = 0x301, .is_mark = true},
    {"gravecomb", .code = 0x300, .is_mark = true},
    {"dotbelowcomb", .code = 0x323, .is_mark = true},
    {"f_i", .code = GC_NO_CODE},
    {"a.sc", .code = GC_NO_CODE},
    {"A.alt.2", .code = GC_NO_CODE},
    {"_part", .code = GC_NO_CODE},
    {"EndChar", .code = GC_NO_CODE},
    {"Fore", .code = GC_NO_CODE},
    {"EndFPST", .code = GC_NO_CODE},
    {"Class0", .code = GC_NO_CODE},
    {"dx", .code = GC_NO_CODE},
    {"caf\xC3\xA9", .code = GC_NO_CODE},
    {"\xD0\xAF", .code = 0x42F},
};

enum {
    ASCII_NAMES = SFD_PLAN_GLYPHS_MAX - 2
};

static void plan_slots(sfd_plan *plan)
{
    static const struct {
        const char *name;
        int32_t size; /* the code points below this are their own slots */
    } encodings[] = {
        {"Custom", 0},           {"Original", 0},         {"ISO8859-1", 256},
        {"UnicodeBmp", 0x10000}, {"UnicodeBmp", 0x10000}, {"UnicodeFull", 0x110000},
    };
    const uint32_t which =
        plan->kind == SFD_PLAN_CID ? 0 : gc_choose(plan->choices, GC_COUNT(encodings));
    const int32_t size = encodings[which].size;

    plan->encoding = encodings[which].name;
    plan->slots = size;
    for (uint32_t i = 0; i < plan->glyph_count; i++) {
        sfd_plan_glyph *const glyph = &plan->glyphs[i];
        if (size == 0)
            glyph->slot = glyph->gid;
        else
            glyph->slot = glyph->code >= 0 && glyph->code < size ? glyph->code : plan->slots;
        if (glyph->slot >= plan->slots)
            plan->slots = glyph->slot + 1;
    }
}

void sfd_plan_glyphs(sfd_plan *plan)
{
    const bool is_simple = plan->kind == SFD_PLAN_CID || plan->kind == SFD_PLAN_MASTERS;
    const uint32_t names = gc_dares(plan->gen, GC_LATITUDE_ANY, 3) ? GC_COUNT(stock) : ASCII_NAMES;
    const uint32_t most = gc_one_in(plan->choices, 8) ? names : 8;
    const uint32_t stride = !is_simple && gc_one_in(plan->choices, 4) ? 3 : 1;
    uint32_t order[SFD_PLAN_GLYPHS_MAX];
    uint32_t gids[SFD_PLAN_GLYPHS_MAX];

    plan->glyph_count = 2 + gc_choose(plan->choices, most - 1);
    for (uint32_t i = 0; i < SFD_PLAN_GLYPHS_MAX; i++) {
        order[i] = i;
        gids[i] = i * stride;
    }
    gc_shuffle(plan->choices, order, names);
    /* FontForge lists glyphs by id, and the model in the file's order. */
    if (!is_simple && gc_dares(plan->gen, GC_LATITUDE_ANY, 3))
        gc_shuffle(plan->choices, gids, plan->glyph_count);

    for (uint32_t i = 0; i < plan->glyph_count; i++) {
        sfd_plan_glyph *const glyph = &plan->glyphs[i];
        *glyph = stock[order[i]];
        glyph->gid = (int32_t)gids[i];
        glyph->width = glyph->is_mark ? 0 : gc_choose_edgy(plan->choices, 0, 2000);
        glyph->depth = gc_choose(plan->choices, DEPTH_MAX + 1);
        glyph->subfont = plan->kind == SFD_PLAN_CID && i >= plan->glyph_count / 2;
    }
    plan_slots(plan);
}

static void say_reference(sfd_plan *plan, uint32_t target, gc_glyph *drawn)
{
    const sfd_plan_glyph *const part = &plan->glyphs[target];
    gc_reference reference = {target, {GC_FIXED_ONE, 0, 0, GC_FIXED_ONE}};

    if (gc_one_in(plan->choices, 3))
        for (size_t i = 0; i < 4; i++)
            reference.matrix[i] = gc_choose_between(plan->choices, -6, 6) * (GC_FIXED_ONE / 4);
    /* The offset differs for each target, so no two references of a glyph are alike. */
    reference.matrix[4] = (gc_fixed)target * GC_FIXED_ONE;
    reference.matrix[5] = sfd_choose_real(plan, -500, 500);

    if (plan->version == 1)
        sfd_say(plan, "Ref:^$D^$D N", part->slot, part->code);
    else
        sfd_say(plan, gc_one_in(plan->choices, 4) ? "Refer:^$D^$D S" : "Refer:^$D^$D N", part->gid,
                part->code);
    for (size_t i = 0; i < GC_COUNT(reference.matrix); i++)
        sfd_say(plan, "^$R", reference.matrix[i]);
    sfd_say(plan, plan->version > 1 && gc_one_in(plan->choices, 2) ? " 2|" : "|");

    *GC_APPEND(plan->gen->arena, plan->gen->font.references) = reference;
    drawn->references.count++;
}

/* Up to two glyphs that this one may refer to. */
static uint32_t choose_parts(sfd_plan *plan, const sfd_plan_glyph *glyph, uint32_t parts[2])
{
    uint32_t count = 0;

    /* FontForge renumbers a blend's glyphs after it has read their references. */
    if (plan->kind == SFD_PLAN_MASTERS)
        return 0;
    for (uint32_t i = 0; i < plan->glyph_count && count < 2; i++)
        if (plan->glyphs[i].depth < glyph->depth && plan->glyphs[i].subfont == glyph->subfont &&
            gc_one_in(plan->choices, 3))
            parts[count++] = i;
    return count;
}

static void say_paint(sfd_plan *plan)
{
    static const char *const fills[] = {
        "",
        "FillGradient: $k;$k $k;$k $p pad 2 {0 #$x 1} {1 #$x 0.5} |",
        "StrokeGradient: 0;0 $p;0 0 reflect 1 {0.25 #$x 1}|",
    };

    sfd_say(plan, "Layer: 1  1 $b $b  #$x 1  #fffffffe 0.5 $p miter round [1 0 0 1] [$S]|",
            gc_one_in(plan->choices, 3) ? "10 5 " : "");
    sfd_say(plan, SFD_PICK(plan, fills));
}

static void say_outline(sfd_plan *plan, gc_glyph *drawn)
{
    if (plan->version >= 3)
        sfd_say(plan, "SplineSet|");
    sfd_say_contours(plan, plan->is_quadratic, drawn);
}

static void say_foreground(sfd_plan *plan, const sfd_plan_glyph *glyph, gc_glyph *drawn)
{
    const bool has_outline = !gc_one_in(plan->choices, 5);
    uint32_t parts[2];
    const uint32_t part_count = choose_parts(plan, glyph, parts);

    if (plan->kind == SFD_PLAN_TYPE3)
        say_paint(plan);
    else if (has_outline || (part_count > 0 && plan->version >= 3))
        sfd_say(plan, "Fore|");
    if (has_outline)
        say_outline(plan, drawn);
    for (uint32_t i = 0; i < part_count; i++)
        say_reference(plan, parts[i], drawn);
}

static void say_history(sfd_plan *plan)
{
    sfd_say(plan, "UndoRedoHistory|Layer: 1|Undoes|");
    for (int32_t i = gc_choose_between(plan->choices, 0, 2); i > 0; i--) {
        sfd_say(plan, "UndoOperation|Index: $D|Type: 1|WasModified: $b|WasOrder2: $D|", i,
                (int32_t)plan->is_quadratic);
        sfd_say(plan, "Width: $p|VWidth: 0|LBearingChange: 0|UnicodeEnc: 0|");
        say_outline(plan, NULL);
        sfd_say(plan, "EndUndoOperation|");
    }
    sfd_say(plan, "EndUndoes\nRedoes\nEndRedoes\nEndUndoRedoHistory|");
}

static void say_layers(sfd_plan *plan, const sfd_plan_glyph *glyph, gc_glyph *drawn)
{
    const bool is_layered = plan->version >= 3 && plan->kind != SFD_PLAN_TYPE3;

    if (plan->version >= 3 && !gc_one_in(plan->choices, 4))
        sfd_say(plan, "LayerCount:^$D|", plan->layers);
    if (is_layered && gc_one_in(plan->choices, 6)) {
        sfd_say(plan, "Back|");
        if (gc_one_in(plan->choices, 2))
            sfd_say_image(plan);
        say_outline(plan, NULL);
    }
    if (is_layered && gc_one_in(plan->choices, 12))
        say_history(plan);
    say_foreground(plan, glyph, drawn);
    for (int32_t layer = 2; layer < plan->layers; layer++) {
        if (!gc_one_in(plan->choices, 3))
            continue;
        sfd_say(plan, "Layer:^$D|", layer);
        say_outline(plan, NULL);
    }
}

static void say_identity(sfd_plan *plan, uint32_t index)
{
    const sfd_plan_glyph *const glyph = &plan->glyphs[index];
    const bool is_ascii = (uint8_t)glyph->name[strlen(glyph->name) - 1] < 0x80;

    sfd_say(plan, is_ascii && !gc_one_in(plan->choices, 20) ? "StartChar: $S|" : "StartChar: $Q|",
            glyph->name);
    sfd_say(plan, "Encoding:^$D^$D^$D|", glyph->slot, glyph->code, glyph->gid);
    if (glyph->code >= 0 && plan->version >= 3 && gc_one_in(plan->choices, 10)) {
        /* Two decimal digits serve as two hexadecimal ones. */
        const uint32_t code = FURTHER_CODES + (index + 10) / 10 * 16 + index % 10;
        sfd_say(plan, "AltUni2: 00f0$D.ffffffff.0|", (int32_t)index + 10);
        *GC_APPEND(plan->gen->arena, plan->gen->font.mappings) = (gc_mapping){code, index};
    }
    sfd_say(plan, "Width:^$D|Flags: $S|", glyph->width, gc_one_in(plan->choices, 3) ? "HMW" : "W");
}

void sfd_say_glyph(sfd_plan *plan, uint32_t index)
{
    static const char *const before_layers[] = {
        "VWidth:^$p|",
        "HStem:^$k^20^400^$p<$k $p>|",
        "VStem:^$r^$p|",
        "DStem2: $k $k $k $k 0.6 0.8<0 $p>|",
        "TeX:^$p^$p|",
        "ItalicCorrection:^$k $d|",
        "TopAccentHorizontal:^$p|",
        "IsExtendedShape:^1|GlyphVariantsVertical: $g $g\n",
        "GlyphCompositionHorizontal: 2  $g%0,0,$p,$p $g%1,$p,$p,$p|",
        "TopRightVertex: 2  $k,$k$d 400$d,$k|",
    };
    static const char *const after_layers[] = {"Comment: $u|", "Colour: $x|"};
    const sfd_plan_glyph *const glyph = &plan->glyphs[index];
    gc_font *const font = &plan->gen->font;
    gc_glyph drawn = {.name = glyph->name,
                      .code = glyph->code,
                      .advance = glyph->width,
                      .references.first = font->references.count};

    say_identity(plan, index);
    sfd_say_some(plan, before_layers, GC_COUNT(before_layers), 12);
    if (plan->is_quadratic && gc_one_in(plan->choices, 4)) {
        sfd_say(plan, "TtInstrs:\n");
        sfd_say_instructions(plan);
    }
    sfd_say_anchors(plan, index);
    say_layers(plan, glyph, &drawn);
    sfd_say_glyph_layout(plan, index);
    sfd_say_some(plan, after_layers, GC_COUNT(after_layers), 8);
    sfd_say(plan, "EndChar|");
    *GC_APPEND(plan->gen->arena, font->glyphs) = drawn;
}
