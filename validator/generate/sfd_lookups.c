/* An SFD's lookups, and the data that glyphs put into them. */
#include <stdio.h>

#include "generate/sfd_plan.h"

typedef enum lookup_role {
    IN_GLYPHS, /* the text is a glyph's line: its arguments are the subtable and some names */
    LIGATURES,
    PAIRS, /* from here on the text is a keyword, but for anchors the kind of a base's */
    ANCHORS,
    CLASSES,
    CONTEXT,
    CHAIN,
    REVERSE,
    MACHINE
} lookup_role;

typedef struct sfd_lookup_kind {
    int32_t type;
    lookup_role role;
    const char *feature, *text;
    const char *settings; /* of the subtable; for a machine, an entry's action */
} sfd_lookup_kind;

/* Rules call the first two, which every font with layout has. */
static const sfd_lookup_kind kinds[] = {
    {1, IN_GLYPHS, "'smcp'", "Substitution2: $Q $g\n", " (\"sc\")"},
    {257, IN_GLYPHS, "'cpsp'",
     "Position2: $Q dx=$k dy=$k dh=$k dv=0 [ddx=$d ddy=$d ddh=$d ddv=$d]\n", ""},
    {2, IN_GLYPHS, "'ccmp'", "MultipleSubs2: $Q $S\n", ""},
    {3, IN_GLYPHS, "'salt'", "AlternateSubs2: $Q $S\n", ""},
    {4, LIGATURES, "'liga'", "Ligature2: $Q $S $g\nLCarets2: 1 $p\n", ""},
    {258, IN_GLYPHS, "'dist'", "PairPos2: $Q $g dx=$k dy=0 dh=$k dv=0 dx=0 dy=$k dh=0 dv=0\n", ""},
    {258, PAIRS, "'kern'", "Kerns2:", " [150,15,4]"},
    {258, PAIRS, "'vkrn'", "VKerns2:", " (1)[150,0,2]"},
    {258, CLASSES, "'kern'", "KernClass2:", ""},
    {258, CLASSES, "'vkrn'", "VKernClass2:", " (1)"},
    {259, ANCHORS, "'curs'", "exit", ""},
    {260, ANCHORS, "'mark'", "basechar", ""},
    {261, ANCHORS, "'mark'", "baselig", ""},
    {5, CONTEXT, "'calt'", "ContextSub2:", ""},
    {6, CHAIN, "'calt'", "ChainSub2:", ""},
    {263, CONTEXT, "'dist'", "ContextPos2:", ""},
    {264, CHAIN, "'dist'", "ChainPos2:", ""},
    {8, REVERSE, "'rclt'", "ReverseChain2:", ""},
    {253, MACHINE, "<4,0>", "MacIndic2:", ""},
    {254, MACHINE, "<8,0>", "MacContext2:", " ~ ~"},
    {255, MACHINE, "<2,2>", "MacInsert2:", " 0 $C"},
    {511, MACHINE, "'kern'", "MacKern2:", " 2 $k $k"},
};

enum {
    CALLED_KINDS = 2,
    FIRST_POSITIONING_TYPE = 257,
    CURSIVE_TYPE = 259,
    NAME_SIZE = 40
};

_Static_assert(GC_COUNT(kinds) <= SFD_PLAN_LOOKUPS_MAX, "a font may have one lookup of each kind");

void sfd_plan_lookups(sfd_plan *plan)
{
    static const char *const stems[] = {"lookup", "'liga' in Latin", "a {b} [c]",
                                        "\"Q\" + caf\xC3\xA9"};

    /* FontForge 20230101 loses the kerns of a multiple master, and the anchors of a CID font. */
    if (plan->version == 1 || plan->kind == SFD_PLAN_MASTERS || !gc_one_in(plan->choices, 2))
        return;
    for (size_t i = 0; i < GC_COUNT(kinds); i++) {
        if (i >= CALLED_KINDS && !gc_one_in(plan->choices, 4))
            continue;
        if (plan->kind == SFD_PLAN_CID && kinds[i].role == ANCHORS)
            continue;
        char *const name = gc_allocate(plan->gen->arena, NAME_SIZE, 1);
        (void)snprintf(name, NAME_SIZE, "%s %zu", SFD_PICK(plan, stems), i);
        plan->lookups[plan->lookup_count++] = (sfd_plan_lookup){&kinds[i], name};
    }
}

static const char *subtable_of(const sfd_plan *plan, const sfd_plan_lookup *lookup)
{
    char *const name = gc_allocate(plan->gen->arena, NAME_SIZE + 2, 1);

    (void)snprintf(name, NAME_SIZE + 2, "%s 1", lookup->name);
    return name;
}

static void declare_lookup(sfd_plan *plan, const sfd_plan_lookup *lookup)
{
    static const char *const scripts[] = {
        "'DFLT' <'dflt' > 'latn' <'dflt' > ",
        "'DFLT' <'dflt' > 'grek' <'dflt' > 'latn' <'NLD ' 'TRK ' 'dflt' > ",
        "'DFLT'<'dflt'>'latn'<'dflt'>",
    };
    const sfd_lookup_kind *const kind = lookup->kind;

    sfd_say(plan, "Lookup:^$D^0^$b $Q { $Q$S } ", kind->type, lookup->name,
            subtable_of(plan, lookup), kind->role == MACHINE ? "" : kind->settings);
    sfd_say(plan, "[$S ($S) ]|", kind->feature, SFD_PICK(plan, scripts));
}

static void fill_subtable(sfd_plan *plan, const sfd_plan_lookup *lookup)
{
    const sfd_lookup_kind *const kind = lookup->kind;
    const char *const subtable = subtable_of(plan, lookup);
    const char *const called = plan->lookups[kind->type >= FIRST_POSITIONING_TYPE].name;

    sfd_say(plan, kind->text);
    if (kind->role == CLASSES)
        sfd_say_kern_classes(plan, subtable);
    else if (kind->role == REVERSE)
        sfd_say_reverse_chain(plan, subtable);
    else if (kind->role == MACHINE)
        sfd_say_machine(plan, subtable, kind->settings);
    else
        sfd_say_context(plan, subtable, called, kind->role == CHAIN);
}

/* Each class has the name of its lookup. */
static void declare_anchor_classes(sfd_plan *plan)
{
    bool has_begun = false;

    for (uint32_t i = 0; i < plan->lookup_count; i++) {
        const sfd_plan_lookup *const lookup = &plan->lookups[i];
        if (lookup->kind->role != ANCHORS)
            continue;
        sfd_say(plan, "$S $Q $Q", has_begun ? "" : "AnchorClass2:", lookup->name,
                subtable_of(plan, lookup));
        has_begun = true;
    }
    if (has_begun)
        sfd_say(plan, "|");
}

void sfd_say_lookups(sfd_plan *plan)
{
    if (plan->version == 1)
        sfd_say(plan, "ScriptLang: 2\n 1 latn 1 dflt \n 2 grek 1 dflt latn 2 TRK  dflt \n");
    for (uint32_t i = 0; i < plan->lookup_count; i++)
        declare_lookup(plan, &plan->lookups[i]);
    if (plan->lookup_count > 0 && gc_one_in(plan->choices, 4))
        sfd_say(plan, "MarkAttachClasses: 2\n$u $C|", sfd_some_names(plan));
    if (plan->lookup_count > 0 && gc_one_in(plan->choices, 4))
        sfd_say(plan, "MarkAttachSets: 1\n$u $C|", sfd_some_names(plan));
    for (uint32_t i = 0; i < plan->lookup_count; i++)
        if (plan->lookups[i].kind->role >= CLASSES)
            fill_subtable(plan, &plan->lookups[i]);
    if (plan->lookup_count > 0 && sfd_plan_has_lf(plan) && gc_one_in(plan->choices, 6))
        sfd_say(plan,
                "Justify: 'latn'\nJstfExtender: $g\nJstfLang: 'dflt' 1\nJstfPrio:\n"
                "JstfEnableShrink: $Q\nJstfMaxExtend: $Q\nEndJustify|",
                plan->lookups[0].name, plan->lookups[1].name);
    declare_anchor_classes(plan);
}

void sfd_say_anchors(sfd_plan *plan, uint32_t glyph)
{
    for (uint32_t i = 0; i < plan->lookup_count; i++) {
        const sfd_plan_lookup *const lookup = &plan->lookups[i];
        if (lookup->kind->role != ANCHORS || !gc_one_in(plan->choices, 2))
            continue;
        const char *kind = plan->glyphs[glyph].is_mark ? "mark" : lookup->kind->text;
        if (lookup->kind->type == CURSIVE_TYPE)
            kind = gc_one_in(plan->choices, 2) ? "entry" : "exit";
        sfd_say(plan, "AnchorPoint: $Q^$r^$r $S^0", lookup->name, kind);
        sfd_say(plan, gc_one_in(plan->choices, 6) ? " $d $d|" : "|");
    }
}

static void say_pairs(sfd_plan *plan, const sfd_plan_lookup *lookup)
{
    const char *const subtable = subtable_of(plan, lookup);

    sfd_say(plan, lookup->kind->text);
    for (uint32_t i = gc_choose(plan->choices, plan->glyph_count); i < plan->glyph_count;
         i += 1 + gc_choose(plan->choices, 4))
        sfd_say(plan, gc_one_in(plan->choices, 6) ? " $D $k $Q $d" : " $D $k $Q",
                plan->glyphs[i].gid, subtable);
    sfd_say(plan, "|");
}

static void say_old_layout(sfd_plan *plan)
{
    static const char *const lines[] = {
        "Substitution: 0 $b 'smcp' $g\n",
        "AlternateSubs: 0 0 'salt' $g $g\n",
        "Position: 0 $b 'cpsp' dx=$k dy=0 dh=$k dv=0\n",
    };
    const sfd_plan_glyph *const second = &plan->glyphs[gc_choose(plan->choices, plan->glyph_count)];

    if (gc_one_in(plan->choices, 3))
        sfd_say(plan, "KernsSLIFO: $D $k $b 0|", second->gid);
    else if (gc_one_in(plan->choices, 3))
        sfd_say(plan, "KernsSLIF: $D $k $b 0|", second->slot);
    sfd_say_some(plan, lines, GC_COUNT(lines), 6);
}

void sfd_say_glyph_layout(sfd_plan *plan, uint32_t glyph)
{
    if (plan->version == 1)
        say_old_layout(plan);
    for (uint32_t i = 0; i < plan->lookup_count; i++) {
        const sfd_plan_lookup *const lookup = &plan->lookups[i];
        const lookup_role role = lookup->kind->role;
        if (role > PAIRS || !gc_one_in(plan->choices, 2))
            continue;
        /* A ligature starts with a glyph of its own, so no two have the same parts. */
        if (role == PAIRS)
            say_pairs(plan, lookup);
        else
            sfd_say(plan, lookup->kind->text, subtable_of(plan, lookup),
                    role == LIGATURES ? plan->glyphs[(glyph + 1) % plan->glyph_count].name
                                      : sfd_some_names(plan));
    }
}
