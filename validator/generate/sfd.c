/* Generates an SFD: one font, a CID-keyed font or a multiple master, of any version. */
#include "generate/sfd_plan.h"

static void say_glyphs(sfd_plan *plan, uint32_t subfont)
{
    const bool is_counted = plan->kind != SFD_PLAN_CID;

    sfd_say(plan, "BeginChars:^$D^$D|", plan->slots, is_counted ? (int32_t)plan->glyph_count : -1);
    for (uint32_t i = 0; i < plan->glyph_count; i++)
        if (plan->glyphs[i].subfont == subfont)
            sfd_say_glyph(plan, i);
    sfd_say(plan, "EndChars|");
}

static void say_font(sfd_plan *plan)
{
    sfd_say_header(plan, true);
    sfd_say(plan, "Encoding: $S\n", plan->encoding);
    if (plan->is_bitmap_font)
        sfd_say(plan, "OnlyBitmaps:^1|");
    const bool is_custom = strcmp(plan->encoding, "Custom") == 0 && plan->kind == SFD_PLAN_PLAIN;
    if (is_custom && gc_one_in(plan->choices, 6))
        sfd_say(plan, "RemapN: 2\nRemap: 20 7e $n\nRemap: a1a1 fefe 256\n");
    const bool has_further_slot =
        is_custom && plan->version > 1 && gc_dares(plan->gen, GC_LATITUDE_CLEAN, 3);
    plan->slots += has_further_slot;
    say_glyphs(plan, 0);
    if (has_further_slot)
        sfd_say(plan, "DupEnc:^$D^$D|", plan->slots - 1, plan->glyphs[0].gid);
    if (plan->is_bitmap_font || (plan->kind == SFD_PLAN_PLAIN && gc_one_in(plan->choices, 4)))
        sfd_say_strikes(plan);
    sfd_say(plan, "EndSplineFont|");
}

static void say_cid_font(sfd_plan *plan)
{
    sfd_say_header(plan, true);
    sfd_say(plan, "Registry: Adobe\nOrdering: Identity\nSupplement:^$b|CIDVersion:^$n.5|");
    sfd_say(plan, "BeginSubFonts:^2^$D|", plan->slots);
    for (uint32_t subfont = 0; subfont < 2; subfont++) {
        sfd_say_header(plan, false);
        say_glyphs(plan, subfont);
        sfd_say(plan, "EndSubSplineFont|");
    }
    sfd_say(plan, "EndSubFonts|EndSplineFont|");
}

/* The same choices make each master, so they match. The model is of the last font, their blend. */
static void say_masters(sfd_plan *plan)
{
    static const int32_t shifts[] = {-10, 10, -20, 20};
    gc_font *const font = &plan->gen->font;
    const bool is_apple = gc_one_in(plan->choices, 3);
    const int32_t masters = !is_apple && gc_one_in(plan->choices, 3) ? 4 : 2;

    if (is_apple)
        sfd_say(plan, "MMCounts: 2 1 1 2|MMAxis: Weight|MMPositions:^-1^1|MMWeights:^0^0|"
                      "MMAxisMap:^0^3^-1=>0.5^0=>1^1=>2|MacName: 0 0 6 \"Weight\"|"
                      "MMNamedInstance: 0 1.5|MacName: 0 0 4 \"Bold\"|"
                      "MMNamedInstance: 1 0.75|MacName: 0 0 5 \"Light\"|");
    else if (masters == 4)
        sfd_say(plan, "MMCounts: 4 2 0 0|MMAxis: Weight Width|MMPositions: 0 0 1 0 0 1 1 1|"
                      "MMWeights: 0.25 0.25 0.25 0.25|MMAxisMap:^0^2^0=>$n^1=>900|"
                      "MMAxisMap:^1^3^0=>$n^0.25=>110^1=>130|");
    else
        sfd_say(plan, "MMCounts: 2 1 0 0|MMAxis: Weight|MMPositions:^0^1|MMWeights:^0.5^0.5|"
                      "MMAxisMap:^0^2^0=>$n^1=>900|");
    if (!is_apple && sfd_plan_has_lf(plan))
        sfd_say(plan, "MMCDV:\n{ dup 1 exch sub exch }\nEndMMSubroutine\n"
                      "MMNDV:\n{\n200 sub 700 div\n}\nEndMMSubroutine\n");
    sfd_say(plan, "BeginMMFonts:^$D^$D|", masters + 1, (int32_t)plan->glyph_count);

    const gc_choices start = *plan->choices;
    for (int32_t i = 0; i <= masters; i++) {
        *plan->choices = start;
        plan->shift = i < masters ? shifts[i] * GC_FIXED_ONE : 0;
        font->glyphs.count = font->mappings.count = 0;
        say_font(plan);
    }
    sfd_say(plan, "EndMMFonts|");
}

static void plan_font(sfd_plan *plan)
{
    static const sfd_plan_kind kinds[] = {SFD_PLAN_PLAIN, SFD_PLAN_PLAIN,  SFD_PLAN_PLAIN,
                                          SFD_PLAN_PLAIN, SFD_PLAN_PLAIN,  SFD_PLAN_TYPE3,
                                          SFD_PLAN_CID,   SFD_PLAN_MASTERS};
    static const char *const names[] = {"Made", "Made-BoldItalic", "EndSplineFont"};
    gc_font *const font = &plan->gen->font;

    plan->kind = SFD_PICK(plan, kinds);
    const bool is_plain = plan->kind == SFD_PLAN_PLAIN;
    plan->version =
        is_plain && gc_one_in(plan->choices, 4) ? gc_choose_between(plan->choices, 1, 2) : 3;
    plan->line_end = gc_one_in(plan->choices, 6) ? "\r\n" : "\n";
    if (gc_dares(plan->gen, GC_LATITUDE_CLEAN, 20))
        plan->line_end = "\r";
    plan->is_untidy = gc_dares(plan->gen, GC_LATITUDE_CLEAN, 2);
    plan->is_quadratic = is_plain && plan->version > 1 && gc_one_in(plan->choices, 3);
    plan->layers = is_plain && plan->version == 3 ? gc_choose_between(plan->choices, 2, 4) : 2;

    plan->background_layers = gc_choose(plan->choices, 1U << plan->layers);
    plan->is_bitmap_font = is_plain && gc_one_in(plan->choices, 10);
    plan->is_stroked =
        is_plain && plan->version >= 3 && !plan->is_quadratic && gc_one_in(plan->choices, 16);
    plan->has_vertical_metrics = gc_one_in(plan->choices, 4);
    plan->has_math = plan->version > 1 && gc_one_in(plan->choices, 5);
    plan->glyph_odds = gc_one_in(plan->choices, 3) ? 2 : 8;

    font->name = SFD_PICK(plan, names);
    font->ascent = gc_choose_edgy(plan->choices, 16, 2048);
    font->descent = gc_choose_edgy(plan->choices, 0, 512);
    font->em = font->ascent + font->descent;
    sfd_plan_glyphs(plan);
    sfd_plan_lookups(plan);
}

void gc_generate_sfd(gc_generator *gen)
{
    sfd_plan plan = {.gen = gen, .choices = &gen->choices};

    plan_font(&plan);
    sfd_say(&plan, "SplineFontDB: $D.$D\n", plan.version,
            plan.version == 3 ? gc_choose_between(plan.choices, 0, 2) : 0);
    if (plan.kind == SFD_PLAN_CID)
        say_cid_font(&plan);
    else if (plan.kind == SFD_PLAN_MASTERS)
        say_masters(&plan);
    else
        say_font(&plan);
}
