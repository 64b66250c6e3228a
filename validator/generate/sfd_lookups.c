/* An SFD's lookups, and the data that glyphs put into them. */
#include <stdio.h>

#include "generate/sfd_plan.h"

typedef enum lookup_role {
    IN_GLYPHS, /* the text is a glyph's line: its arguments are the subtable and some names */
    ADJUSTED_PAIRS,
    LIGATURES,
    PAIRS, /* from here on the text is a keyword, but for anchors the kind of a base's */
    ANCHORS,
    CLASSES,
    NAMED_CLASSES,
    CONTEXT,
    CHAIN,
    REVERSE,
    MACHINE
} lookup_role;

typedef struct sfd_lookup_kind {
    int32_t type;
    lookup_role role;
    const char *feature, *text;
    const char *settings; /* of a subtable */
} sfd_lookup_kind;

/* Rules call the first two, which every font with layout has. */
static const sfd_lookup_kind kinds[] = {
    {1, IN_GLYPHS, "'smcp'", "Substitution2: $Q $g\n", " (\"sc\")"},
    {257, IN_GLYPHS, "'cpsp'",
     "Position2: $Q dx=$k dy=$k dh=$k dv=$k [ddx=$d ddy=$d ddh=$d ddv=$d]\n", ""},
    {2, IN_GLYPHS, "'ccmp'", "MultipleSubs2: $Q $S\n", ""},
    {3, IN_GLYPHS, "'salt'", "AlternateSubs2: $Q $S\n", ""},
    {4, LIGATURES, "'liga'", "Ligature2: $Q $S", ""},
    {258, ADJUSTED_PAIRS, "'dist'", "PairPos2: $Q $g", ""},
    {258, PAIRS, "'kern'", "Kerns2:", " [$p,$n,4]"},
    {258, PAIRS, "'vkrn'", "VKerns2:", " (1)[$p,0,3]"},
    {258, CLASSES, "'kern'", "KernClass2:", ""},
    {258, CLASSES, "'vkrn'", "VKernClass2:", " (1)"},
    {258, NAMED_CLASSES, "'kern'", "KernClass3:", ""},
    {259, ANCHORS, "'curs'", "exit", ""},
    {260, ANCHORS, "'mark'", "basechar", ""},
    {261, ANCHORS, "'mark'", "baselig", ""},
    {262, ANCHORS, "'mkmk'", "basemark", ""},
    {5, CONTEXT, "'calt'", "ContextSub2:", ""},
    {6, CHAIN, "'calt'", "ChainSub2:", ""},
    {263, CONTEXT, "'dist'", "ContextPos2:", ""},
    {264, CHAIN, "'dist'", "ChainPos2:", ""},
    {8, REVERSE, "'rclt'", "ReverseChain2:", ""},
    {253, MACHINE, "<4,0>", "MacIndic2:", ""},
    {254, MACHINE, "<8,0>", "MacContext2:", ""},
    {255, MACHINE, "<2,2>", "MacInsert2:", ""},
    {511, MACHINE, "'kern'", "MacKern2:", ""},
};

enum {
    CALLED_KINDS = 2,
    FIRST_POSITIONING_TYPE = 257,
    CURSIVE_TYPE = 259,
    LIGATURE_ANCHOR_TYPE = 261,
    MARK_ANCHOR_TYPE = 262,
    USES_MARK_SET = 0x10,
    NAME_SIZE = 40
};

_Static_assert(GC_COUNT(kinds) <= SFD_PLAN_LOOKUPS_MAX, "a font may have one lookup of each kind");

void sfd_plan_lookups(sfd_plan *plan)
{
    static const char *const stems[] = {"lookup", "'liga' in Latin", "a {b} [c]",
                                        "\"Q\" + caf\xC3\xA9"};

    /* FontForge 20230101 loses the kerns of a multiple master, and the anchors of a CID font. */
    if (plan->version == 1 || plan->kind == SFD_PLAN_MASTERS || gc_one_in(plan->choices, 3))
        return;
    for (size_t i = 0; i < GC_COUNT(kinds); i++) {
        if (i >= CALLED_KINDS && !gc_one_in(plan->choices, 4))
            continue;
        if ((plan->kind == SFD_PLAN_CID && kinds[i].role == ANCHORS) ||
            (plan->version < 3 && kinds[i].role == NAMED_CLASSES))
            continue;
        char *const name = gc_allocate(plan->gen->arena, NAME_SIZE, 1);
        (void)snprintf(name, NAME_SIZE, "%s %zu", SFD_PICK(plan, stems), i);
        /* Two subtables of classes or of anchors would mostly hide each other. */
        const bool may_split =
            kinds[i].role <= PAIRS || kinds[i].role == CONTEXT || kinds[i].role == CHAIN;
        const uint32_t subtables = may_split && gc_one_in(plan->choices, 3) ? 2 : 1;
        plan->lookups[plan->lookup_count++] = (sfd_plan_lookup){&kinds[i], name, subtables};
    }
    plan->mark_classes = gc_one_in(plan->choices, 3) ? gc_choose_between(plan->choices, 1, 2) : 0;
    plan->mark_sets = gc_one_in(plan->choices, 3) ? gc_choose_between(plan->choices, 1, 2) : 0;
}

/* A glyph's data goes into the subtable that its index picks. */
static const char *subtable_of(const sfd_plan *plan, const sfd_plan_lookup *lookup, uint32_t index)
{
    char *const name = gc_allocate(plan->gen->arena, NAME_SIZE + 2, 1);

    (void)snprintf(name, NAME_SIZE + 2, "%s %c", lookup->name,
                   (char)('1' + index % lookup->subtable_count));
    return name;
}

/* Right to left and what is passed over, and then a mark class or a mark set. */
static int32_t choose_flags(sfd_plan *plan)
{
    const int32_t flags = gc_one_in(plan->choices, 2) ? gc_choose_between(plan->choices, 0, 15) : 0;

    if (plan->mark_classes > 0 && gc_one_in(plan->choices, 3))
        return flags | gc_choose_between(plan->choices, 1, plan->mark_classes) << 8;
    if (plan->mark_sets > 0 && gc_one_in(plan->choices, 3))
        return flags | USES_MARK_SET |
               gc_choose_between(plan->choices, 0, plan->mark_sets - 1) << 16;
    return flags;
}

static void declare_lookup(sfd_plan *plan, const sfd_plan_lookup *lookup)
{
    /* A font's features all name the same languages, or some text would lack one of them. */
    static const char *const spellings[2][2] = {
        {"'DFLT' <'dflt' > 'latn' <'dflt' > ", "'DFLT'<'dflt'>'latn'<'dflt'>"},
        {"'DFLT' <'dflt' > 'grek' <'dflt' > 'latn' <'NLD ' 'TRK ' 'dflt' > ",
         "'latn'<'dflt' 'TRK ' 'NLD '>'grek'<'dflt'>'DFLT'<'dflt'>"},
    };
    const sfd_lookup_kind *const kind = lookup->kind;

    sfd_say(plan, "Lookup:^$D^$D^$b $Q {", kind->type,
            kind->role == MACHINE ? 0 : choose_flags(plan), lookup->name);
    for (uint32_t i = 0; i < lookup->subtable_count; i++) {
        sfd_say(plan, " $Q", subtable_of(plan, lookup, i));
        sfd_say(plan, kind->settings);
    }
    sfd_say(plan, " } [$S ($S) ", kind->feature, SFD_PICK(plan, spellings[plan->lookup_count % 2]));
    if (kind->role < PAIRS && gc_one_in(plan->choices, 4))
        sfd_say(plan, "'ss01' ($S) ", SFD_PICK(plan, spellings[plan->lookup_count % 2]));
    sfd_say(plan, "]|");
}

static void fill_subtable(sfd_plan *plan, const sfd_plan_lookup *lookup, uint32_t index)
{
    const sfd_lookup_kind *const kind = lookup->kind;
    const char *const subtable = subtable_of(plan, lookup, index);
    const char *const called = plan->lookups[kind->type >= FIRST_POSITIONING_TYPE].name;

    sfd_say(plan, kind->text);
    if (kind->role == CLASSES)
        sfd_say_kern_classes(plan, subtable);
    else if (kind->role == NAMED_CLASSES)
        sfd_say_named_kern_classes(plan, subtable);
    else if (kind->role == REVERSE)
        sfd_say_reverse_chain(plan, subtable);
    else if (kind->role == MACHINE)
        sfd_say_machine(plan, subtable, kind->type, called);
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
                subtable_of(plan, lookup, 0));
        /* Early releases wrote the class's kind too. */
        if (plan->version == 2 && lookup->kind->type == MARK_ANCHOR_TYPE)
            sfd_say(plan, " 1");
        has_begun = true;
    }
    if (has_begun)
        sfd_say(plan, "|");
}

/* No glyph is in two groups. The count of classes takes in class 0, which is not listed. */
static void declare_mark_groups(sfd_plan *plan, const char *keyword, int32_t count,
                                int32_t unlisted)
{
    const uint32_t share = count > 0 ? plan->glyph_count / (uint32_t)count : 0;

    if (count > 0)
        sfd_say(plan, "$S $D\n", keyword, count + unlisted);
    for (uint32_t i = 0; i < (uint32_t)count; i++)
        sfd_say(plan, "\"$S $D\" $C|", unlisted ? "class" : "set", (int32_t)i,
                sfd_join_names(plan, i * share, 1 + gc_choose(plan->choices, share)));
}

static void say_justification(sfd_plan *plan)
{
    /* The third and the sixth take positionings alone. */
    static const char *const lists[] = {"EnableShrink", "DisableShrink", "MaxShrink",
                                        "EnableExtend", "DisableExtend", "MaxExtend"};
    const int32_t priorities = gc_choose_between(plan->choices, 1, 2);

    sfd_say(plan, "Justify: 'latn'\nJstfExtender: $g\nJstfLang: 'dflt' $D\n", priorities);
    for (int32_t priority = 0; priority < priorities; priority++) {
        sfd_say(plan, "JstfPrio:\n");
        for (size_t i = 0; i < GC_COUNT(lists); i++)
            if (gc_one_in(plan->choices, 2))
                sfd_say(plan, "Jstf$S: $Q\n", lists[i], plan->lookups[i % 3 == 2].name);
    }
    sfd_say(plan, "EndJustify|");
}

void sfd_say_lookups(sfd_plan *plan)
{
    if (plan->version == 1)
        sfd_say(plan, "ScriptLang: 2\n 1 latn 1 dflt \n 2 grek 1 dflt latn 2 TRK  dflt \n");
    if (plan->version == 1 && gc_one_in(plan->choices, 3))
        sfd_say(plan, "AnchorClass: \"top\" mark 0 0 1 0 \"stack\" mkmk 0 1 2 1 \n");
    for (uint32_t i = 0; i < plan->lookup_count; i++)
        declare_lookup(plan, &plan->lookups[i]);
    declare_mark_groups(plan, "MarkAttachClasses:", plan->mark_classes, 1);
    declare_mark_groups(plan, "MarkAttachSets:", plan->mark_sets, 0);
    for (uint32_t i = 0; i < plan->lookup_count; i++)
        for (uint32_t j = 0;
             plan->lookups[i].kind->role >= CLASSES && j < plan->lookups[i].subtable_count; j++)
            fill_subtable(plan, &plan->lookups[i], j);
    if (plan->lookup_count > 0 && sfd_plan_has_lf(plan) && gc_one_in(plan->choices, 6))
        say_justification(plan);
    declare_anchor_classes(plan);
}

static void say_anchor(sfd_plan *plan, const sfd_plan_lookup *lookup, const char *kind,
                       int32_t component)
{
    sfd_say(plan, "AnchorPoint: $Q^$r^$r $S^$D", lookup->name, kind, component);
    if (gc_one_in(plan->choices, 6))
        sfd_say(plan, plan->is_quadratic && gc_one_in(plan->choices, 2) ? " $b" : " $d $d");
    sfd_say(plan, "|");
}

void sfd_say_anchors(sfd_plan *plan, uint32_t glyph)
{
    const bool is_mark = plan->glyphs[glyph].is_mark;

    for (uint32_t i = 0; i < plan->lookup_count; i++) {
        const sfd_plan_lookup *const lookup = &plan->lookups[i];
        const int32_t type = lookup->kind->type;
        if (lookup->kind->role != ANCHORS || (type == MARK_ANCHOR_TYPE && !is_mark) ||
            !gc_one_in(plan->choices, 2))
            continue;
        const bool has_both =
            (type == CURSIVE_TYPE || type == MARK_ANCHOR_TYPE) && gc_one_in(plan->choices, 2);
        const char *const first = type == CURSIVE_TYPE ? "entry" : "mark";
        const bool starts_first =
            type == CURSIVE_TYPE ? has_both || gc_one_in(plan->choices, 2) : is_mark;
        if (starts_first)
            say_anchor(plan, lookup, first, 0);
        if (starts_first && !has_both)
            continue;
        const int32_t components =
            type == LIGATURE_ANCHOR_TYPE ? gc_choose_between(plan->choices, 1, 3) : 1;
        for (int32_t component = 0; component < components; component++)
            say_anchor(plan, lookup, lookup->kind->text, component);
    }
}

static void say_pairs(sfd_plan *plan, const sfd_plan_lookup *lookup)
{
    sfd_say(plan, lookup->kind->text);
    for (uint32_t i = gc_choose(plan->choices, plan->glyph_count); i < plan->glyph_count;
         i += 1 + gc_choose(plan->choices, 4))
        sfd_say(plan, gc_one_in(plan->choices, 6) ? " $D $k $Q $d" : " $D $k $Q",
                plan->glyphs[i].gid, subtable_of(plan, lookup, i));
    sfd_say(plan, "|");
}

/* FontForge loses the device tables of a pair, which gives a warning. */
static void say_adjusted_pair(sfd_plan *plan, const sfd_plan_lookup *lookup, uint32_t glyph)
{
    const bool has_devices = gc_dares(plan->gen, GC_LATITUDE_ANY, 2);

    sfd_say(plan, lookup->kind->text, subtable_of(plan, lookup, glyph));
    for (int side = 0; side < 2; side++) {
        sfd_say(plan, " dx=$k dy=$k dh=$k dv=$k");
        sfd_say(plan, has_devices ? " [ddx=$d ddy=$d ddh=$d ddv=$d]" : "");
    }
    sfd_say(plan, "\n");
}

/* It starts with a glyph of its own, so no two ligatures have the same parts. */
static void say_ligature(sfd_plan *plan, const sfd_plan_lookup *lookup, uint32_t glyph)
{
    const int32_t carets = gc_choose_between(plan->choices, 1, 3);

    if (gc_one_in(plan->choices, 4))
        sfd_say(plan, "LigCaretCntFixed:^1|");
    sfd_say(plan, "LCarets2: $D", carets);
    for (int32_t i = 0; i < carets; i++)
        sfd_say(plan, " $D", 300 * i + gc_choose_between(plan->choices, 1, 299));
    sfd_say(plan, "\n");
    sfd_say(plan, lookup->kind->text, subtable_of(plan, lookup, glyph),
            plan->glyphs[(glyph + 1) % plan->glyph_count].name);
    for (int32_t i = 0; i < carets; i++)
        sfd_say(plan, " $g");
    sfd_say(plan, "\n");
}

static void say_old_layout(sfd_plan *plan)
{
    static const char *const lines[] = {
        "Substitution: 0 $b 'smcp' $g\n",
        "AlternateSubs: 0 0 'salt' $g $g\n",
        "MultipleSubs: 8 0 'ccmp' $g $g\n",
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
        if (role == PAIRS)
            say_pairs(plan, lookup);
        else if (role == ADJUSTED_PAIRS)
            say_adjusted_pair(plan, lookup, glyph);
        else if (role == LIGATURES)
            say_ligature(plan, lookup, glyph);
        else
            sfd_say(plan, lookup->kind->text, subtable_of(plan, lookup, glyph),
                    sfd_some_names(plan));
    }
}
