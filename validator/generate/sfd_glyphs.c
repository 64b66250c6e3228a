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
    const bool lends_metrics =
        drawn && drawn->references.count == 0 && drawn->advance == part->width;

    if (!lends_metrics && gc_one_in(plan->choices, 3))
        for (size_t i = 0; i < 4; i++)
            reference.matrix[i] = gc_choose_between(plan->choices, -6, 6) * (GC_FIXED_ONE / 4);
    /* The offset differs for each target, so no two references of a glyph are alike. */
    reference.matrix[4] =
        (gc_choose_between(plan->choices, -9, 9) * SFD_PLAN_GLYPHS_MAX + (gc_fixed)target) *
        GC_FIXED_ONE;
    reference.matrix[5] = sfd_choose_real(plan, -500, 500);

    if (plan->version == 1)
        sfd_say(plan, "Ref:^$D^$D N", part->slot, part->code);
    else
        sfd_say(plan, gc_one_in(plan->choices, 4) ? "Refer:^$D^$D S" : "Refer:^$D^$D N", part->gid,
                part->code);
    for (size_t i = 0; i < GC_COUNT(reference.matrix); i++)
        sfd_say(plan, "^$R", reference.matrix[i]);
    if (plan->version > 1 && plan->is_quadratic && gc_dares(plan->gen, GC_LATITUDE_ANY, 8))
        sfd_say(plan, " 4 $b $b"); /* placed by two points, which need not be there */
    else if (plan->version >= 3 || (plan->version > 1 && gc_one_in(plan->choices, 2)))
        sfd_say(plan, " $D", 2 * gc_choose_between(plan->choices, 0, 1) + lends_metrics);
    sfd_say(plan, "|");
    if (!drawn)
        return;

    *GC_APPEND(plan->gen->arena, plan->gen->font.references) = reference;
    drawn->references.count++;
}

/* Up to two glyphs that this one may refer to. */
static uint32_t choose_parts(sfd_plan *plan, const sfd_plan_glyph *glyph, uint32_t parts[2])
{
    uint32_t count = 0;

    /* FontForge renumbers a blend's glyphs after it has read their references. */
    if (plan->kind == SFD_PLAN_MASTERS || plan->is_bitmap_font)
        return 0;
    for (uint32_t i = 0; i < plan->glyph_count && count < 2; i++)
        if (plan->glyphs[i].depth < glyph->depth && plan->glyphs[i].subfont == glyph->subfont &&
            gc_one_in(plan->choices, 3))
            parts[count++] = i;
    return count;
}

static void say_paint(sfd_plan *plan, int32_t layer)
{
    static const char *const joins[] = {"miter round", "round butt", "bevel square"};
    static const char *const fills[] = {
        "",
        "FillGradient: $k;$k $k;$k $p pad 2 {0 #$x 1} {1 #$x 0.5} |",
        "StrokeGradient: $k;$k $p;$k 0 reflect 1 {0.25 #$x 1}|",
        "FillPattern: $g $p;$p [1.5 0.25 -0.5 0.75 $k $k]|",
        "StrokePattern: $g $p;$p [0.5 0.75 -0.25 1.25 $k $k]|",
    };

    sfd_say(plan, "Layer: $D  $b $b $b  #$x 1  #$x 0.5 $n $S ", layer, SFD_PICK(plan, joins));
    sfd_say(plan, gc_one_in(plan->choices, 3) ? "[0.5 0.25 -0.125 1.5] " : "[1 0 0 1] ");
    sfd_say(plan, gc_one_in(plan->choices, 3) ? "[$n $n ]|" : "[]|");
    sfd_say(plan, SFD_PICK(plan, fills));
    if (gc_one_in(plan->choices, 8))
        sfd_say_image(plan);
}

static void say_outline(sfd_plan *plan, gc_glyph *drawn)
{
    if (plan->version >= 3)
        sfd_say(plan, "SplineSet|");
    sfd_say_contours(plan, plan->is_quadratic, drawn);
}

static void maybe_say_guideline(sfd_plan *plan)
{
    if (plan->version >= 3 && gc_one_in(plan->choices, 24))
        sfd_say(plan, "Guideline: $u \"g$p\" $r $r $n.5 $p 32|");
}

static void say_foreground(sfd_plan *plan, const sfd_plan_glyph *glyph, gc_glyph *drawn)
{
    const bool has_outline = !plan->is_bitmap_font && !gc_one_in(plan->choices, 5);
    uint32_t parts[2];
    const uint32_t part_count = choose_parts(plan, glyph, parts);

    if (plan->kind == SFD_PLAN_TYPE3) {
        sfd_say(plan, "Layer: 0  1 0 1  #fffffffe 1  #fffffffe 1 10 round round [1 0 0 1] []|");
        say_paint(plan, 1);
    } else if (has_outline || (part_count > 0 && plan->version >= 3)) {
        sfd_say(plan, "Fore|");
    }
    if (has_outline)
        say_outline(plan, drawn);
    for (uint32_t i = 0; i < part_count; i++)
        say_reference(plan, parts[i], drawn);
    if (has_outline)
        maybe_say_guideline(plan);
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

static void say_other_layer(sfd_plan *plan, const sfd_plan_glyph *glyph)
{
    uint32_t parts[2];

    say_outline(plan, NULL);
    for (uint32_t i = 0, count = choose_parts(plan, glyph, parts); i < count; i++)
        say_reference(plan, parts[i], NULL);
    maybe_say_guideline(plan);
}

static void say_layers(sfd_plan *plan, const sfd_plan_glyph *glyph, gc_glyph *drawn)
{
    const bool is_layered =
        plan->version >= 3 && plan->kind != SFD_PLAN_TYPE3 && !plan->is_bitmap_font;
    const bool has_second_paint = plan->kind == SFD_PLAN_TYPE3 && gc_one_in(plan->choices, 6);

    if (has_second_paint || (plan->version >= 3 && !gc_dares(plan->gen, GC_LATITUDE_CLEAN, 4)))
        sfd_say(plan, "LayerCount:^$D|", plan->layers + has_second_paint);
    if (is_layered && gc_one_in(plan->choices, 6)) {
        sfd_say(plan, "Back|");
        if (gc_one_in(plan->choices, 2))
            sfd_say_image(plan);
        say_other_layer(plan, glyph);
    }
    if (is_layered && gc_one_in(plan->choices, 12))
        say_history(plan);
    say_foreground(plan, glyph, drawn);
    if (has_second_paint) {
        say_paint(plan, 2);
        say_outline(plan, NULL);
    }
    for (int32_t layer = 2; is_layered && layer < plan->layers; layer++) {
        if (!gc_one_in(plan->choices, 3))
            continue;
        sfd_say(plan, "Layer:^$D|", layer);
        if (plan->background_layers >> layer & 1 && gc_one_in(plan->choices, 4))
            sfd_say_image(plan);
        say_other_layer(plan, glyph);
    }
}

/* A plain code, variation sequences, or both. No two glyphs have the same. */
static void say_further_codes(sfd_plan *plan, uint32_t index)
{
    static const uint32_t bases[] = {0x4E10, 0x20000};
    static const uint32_t selectors[] = {0xFE00, 0xFE0E, 0xE0100, 0xE01EE};
    const bool has_plain =
        plan->glyphs[index].code == plan->glyphs[index].slot && gc_one_in(plan->choices, 2);

    sfd_say(plan, "AltUni2:");
    if (has_plain) {
        sfd_say(plan, " $X.ffffffff.$D", FURTHER_CODES + index,
                (int32_t)gc_dares(plan->gen, GC_LATITUDE_ANY, 4));
        *GC_APPEND(plan->gen->arena, plan->gen->font.mappings) =
            (gc_mapping){FURTHER_CODES + index, index};
    }
    for (uint32_t i = 0, count = !has_plain + gc_choose(plan->choices, 2); i < count; i++) {
        const uint32_t base = SFD_PICK(plan, bases) + index;
        sfd_say(plan, " $X.$X.0", base, SFD_PICK(plan, selectors) + i);
    }
    sfd_say(plan, "|");
}

static void say_identity(sfd_plan *plan, uint32_t index)
{
    static const char *const flags[] = {"W", "W", "MW", "WO", "HW", "HMW"};
    static const int32_t classes[] = {1, 2, 3, 5};
    const sfd_plan_glyph *const glyph = &plan->glyphs[index];
    const bool is_ascii = (uint8_t)glyph->name[strlen(glyph->name) - 1] < 0x80;

    sfd_say(plan, is_ascii && !gc_one_in(plan->choices, 20) ? "StartChar: $S|" : "StartChar: $Q|",
            glyph->name);
    sfd_say(plan, "Encoding:^$D^$D^$D|", glyph->slot, glyph->code, glyph->gid);
    if (plan->version >= 3 && gc_one_in(plan->choices, 2 * plan->glyph_odds))
        say_further_codes(plan, index);
    sfd_say(plan, "Width:^$D|", glyph->width);
    if (gc_one_in(plan->choices, plan->glyph_odds))
        sfd_say(plan, "VWidth:^$p|");
    /* Class 4 is that of marks; 1, 2, 3 and 5 are none, base, ligature and component. */
    if (gc_one_in(plan->choices, plan->glyph_odds))
        sfd_say(plan, "GlyphClass:^$D|", glyph->is_mark ? 4 : SFD_PICK(plan, classes));
    /* Only a font that can have PostScript hints keeps the H that calls them stale. */
    const bool is_hinted = !plan->is_quadratic && !plan->is_bitmap_font && !plan->is_stroked &&
                           plan->kind != SFD_PLAN_TYPE3;
    sfd_say(plan, "Flags: $S|",
            flags[gc_choose(plan->choices, GC_COUNT(flags) - (is_hinted ? 0 : 2))]);
}

/* What only early releases of FontForge wrote. */
static void say_old_fields(sfd_plan *plan)
{
    static const uint8_t program[] = {0xB0, 0x01, 0x21}; /* pushes 1, and pops it */

    if (plan->version == 1 && gc_one_in(plan->choices, 8))
        sfd_say(plan, "Script: latn\n");
    if (plan->version == 1 && gc_one_in(plan->choices, 8)) {
        sfd_say(plan, "TtfInstrs: $D\n", (int32_t)sizeof program);
        sfd_say_ascii85(plan, (gc_bytes){program, sizeof program});
        sfd_say(plan, "EndTtf|");
    }
    if (gc_one_in(plan->choices, 12)) {
        sfd_say(plan, "OrigType1: 8\n");
        sfd_say_noise(plan, 8);
    }
}

void sfd_say_glyph(sfd_plan *plan, uint32_t index)
{
    static const char *const of_version_3[] = {
        /* The last two span lines. */
        "Decomposition: \"o+AwEA\"|",
        "GlifName: made$p\n",
        "PickledData: \"I$p\n.\"\n",
        "PickledDataWithLists: \"I$p\n.\"\n",
    };
    static const char *const tiles[] = {"TileMargin:^$n|", "TileBounds:^$k^$k^400^500|"};
    static const char *const after_layers[] = {"Comment: $u|", "Colour: $x|"};
    const sfd_plan_glyph *const glyph = &plan->glyphs[index];
    gc_font *const font = &plan->gen->font;
    gc_glyph drawn = {.name = glyph->name,
                      .code = glyph->code,
                      .advance = glyph->width,
                      .references.first = font->references.count};

    say_identity(plan, index);
    if (gc_one_in(plan->choices, 12))
        sfd_say(plan, "UnlinkRmOvrlpSave:^1|");
    if (gc_one_in(plan->choices, 12))
        sfd_say(plan, gc_one_in(plan->choices, 2) ? "TeX:^$p^$k|" : "TeX:^$p^$k^$p^$p|");
    if (plan->version < 3)
        say_old_fields(plan);
    if (plan->has_math)
        sfd_say_glyph_math(plan);
    sfd_say_hints(plan);
    if (plan->is_quadratic && gc_one_in(plan->choices, 4)) {
        sfd_say(plan, "TtInstrs:\n");
        sfd_say_instructions(plan);
    }
    sfd_say_anchors(plan, index);
    say_layers(plan, glyph, &drawn);
    if (plan->version < 3 && drawn.contours.count > 0 && sfd_plan_has_lf(plan) &&
        gc_one_in(plan->choices, 8))
        sfd_say(plan, "MinimumDistance: x0,2 y1,2 x2,-1 \n");
    sfd_say_glyph_layout(plan, index);
    sfd_say_some(plan, after_layers, GC_COUNT(after_layers), plan->glyph_odds);
    if (plan->kind == SFD_PLAN_TYPE3 && gc_one_in(plan->choices, 6))
        sfd_say(plan, SFD_PICK(plan, tiles));
    if (plan->version >= 3 && gc_one_in(plan->choices, 8))
        sfd_say(plan, of_version_3[gc_choose(plan->choices, GC_COUNT(of_version_3) -
                                                                (sfd_plan_has_lf(plan) ? 0 : 2))]);
    sfd_say(plan, "EndChar|");
    *GC_APPEND(plan->gen->arena, font->glyphs) = drawn;
}
