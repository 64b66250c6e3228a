/* Blocks of classes and rules: kerning classes, mark classes and contextual subtables. */
#include <inttypes.h>

#include "sfd/lint/checks.h"

typedef struct class_check {
    const sfd_linter *b;
    uint32_t *class_of;   /* the latest class that lists each glyph */
    uint32_t *mention_of; /* and where it does */
    bool *is_needed;      /* of each class: a kern or a rule depends on it */
} class_check;

static gc_diagnostic *in_subtable(const sfd_linter *b, gc_diagnostic *diagnostic, uint32_t subtable)
{
    gc_add_subject_name(b->list, diagnostic, sfd_name(b, subtable));
    gc_set_cause(diagnostic, subtable);
    return diagnostic;
}

static void find_overlap(const class_check *c, uint32_t mention, uint32_t glyph, gc_range side,
                         const char *what)
{
    const sfd_linter *const b = c->b;
    const sfd_mention *const mentions = b->face->mentions.items;
    const gc_bytes name = sfd_glyph_name(c->b->face, glyph);
    gc_diagnostic *const diagnostic =
        sfd_warn(c->b, RULE_SFD_CLASS_OVERLAP, SFD_NONE, mentions[mention].span,
                 "\"%.*s\" is in an earlier %s class too, and is generated only in this one",
                 GC_QUOTE(name), what);

    gc_add_subject_name(b->list, diagnostic, name);
    gc_set_cause(diagnostic, side.first);
    sfd_relate(b->list, diagnostic, mentions[c->mention_of[glyph]].span,
               "it is lost from this class");
}

/* Classes are numbered through the font, so what an earlier side left behind is below the range. */
static void check_overlaps(const class_check *c, gc_range side, const char *what)
{
    for (uint32_t class = side.first; class < sfd_end_of(side); class ++) {
        const gc_range mentions = c->b->face->classes.items[class].mentions;
        for (uint32_t i = mentions.first; i < sfd_end_of(mentions); i++) {
            const uint32_t glyph = sfd_mentioned(c->b, i);
            if (glyph == SFD_NONE)
                continue;
            const uint32_t earlier = c->class_of[glyph];
            if (earlier >= side.first && earlier < class && c->is_needed[earlier])
                find_overlap(c, i, glyph, side, what);
            c->class_of[glyph] = class;
            c->mention_of[glyph] = i;
        }
    }
}

static void check_emptiness(const class_check *c, gc_range classes, uint32_t subtable,
                            const char *fault)
{
    for (uint32_t i = classes.first; i < sfd_end_of(classes); i++) {
        const sfd_class *const class = &c->b->face->classes.items[i];
        if (class->mentions.count == 0 && c->is_needed[i])
            in_subtable(c->b,
                        sfd_warn(c->b, RULE_SFD_CLASS_EMPTY, SFD_NONE, class->line, "%s", fault),
                        subtable);
    }
}

static gc_range without_class_0(gc_range classes)
{
    return classes.count > 0 ? (gc_range){classes.first + 1, classes.count - 1} : classes;
}

static void note_kerned_classes(const class_check *c, const sfd_kern_classes *block)
{
    for (uint32_t row = 0; row < block->firsts.count && block->seconds.count > 0; row++) {
        const int16_t *const amounts =
            c->b->face->amounts.items + block->amounts.first + row * block->seconds.count;
        bool *const columns = c->is_needed + block->seconds.first;
        bool has_kern = false;
        for (uint32_t column = 0; column < block->seconds.count; column++) {
            columns[column] |= amounts[column] != 0;
            has_kern |= amounts[column] != 0;
        }
        c->is_needed[block->firsts.first + row] = has_kern;
    }
}

static void check_kern_classes(const class_check *c, const sfd_kern_classes *block)
{
    static const char empty[] = "the class has kerns but no glyphs, so they apply to nothing";
    const sfd_linter *const b = c->b;

    note_kerned_classes(c, block);
    check_overlaps(c, block->firsts, "first");
    check_overlaps(c, without_class_0(block->seconds), "second");
    check_emptiness(c, without_class_0(block->firsts), block->subtable, empty);
    check_emptiness(c, without_class_0(block->seconds), block->subtable, empty);

    const uint32_t class_0 = block->firsts.first;
    if (block->firsts.count == 0 || !c->is_needed[class_0] ||
        b->face->classes.items[class_0].mentions.count > 0)
        return;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_CLASS_EMPTY, SFD_NONE, block->first_amount,
                 "the first row has kerns, but its class 0 lists no glyphs, so they apply to "
                 "nothing");
    sfd_relate(b->list, in_subtable(b, diagnostic, block->subtable), block->line,
               "the classes start here");
}

static void note_needs_of_side(const class_check *c, const sfd_context *context, gc_range used,
                               gc_range classes)
{
    for (uint32_t i = used.first; i < sfd_end_of(used); i++) {
        if (context->format != SFD_BY_CLASS)
            c->is_needed[i] = true;
        else if (c->b->face->class_numbers.items[i] < classes.count)
            c->is_needed[classes.first + c->b->face->class_numbers.items[i]] = true;
    }
}

static void check_rule(const class_check *c, const sfd_context *context,
                       const sfd_context_rule *rule)
{
    if (rule->lengths[0] == 0)
        in_subtable(c->b,
                    sfd_warn(c->b, RULE_SFD_RULE_INPUT, SFD_NONE, rule->line,
                             "the rule has no input, so it is dropped or has the font refused"),
                    context->subtable);
    if ((context->type == SFD_CONTEXT_SUB || context->type == SFD_CONTEXT_POS) &&
        (rule->lengths[1] > 0 || rule->lengths[2] > 0))
        in_subtable(c->b,
                    sfd_warn(c->b, RULE_SFD_RULE_CONTEXT, SFD_NONE, rule->line,
                             "the subtable does not chain, so the rule is generated without its "
                             "backtrack and lookahead"),
                    context->subtable);
    for (size_t side = 0; side < SFD_SIDES && context->format != SFD_BY_GLYPH; side++) {
        note_needs_of_side(c, context, rule->sides[side], context->classes[side]);
        if (context->format != SFD_BY_CLASS)
            check_emptiness(c, rule->sides[side], context->subtable,
                            "the coverage has no glyphs, so its rule never applies");
    }
}

static void check_rule_count(const sfd_linter *b, const sfd_context *context)
{
    if (context->format < SFD_BY_COVERAGE || context->rules.count == 1)
        return;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_SUBTABLE_SINGLE, SFD_NONE, context->line,
                 "a subtable by coverage holds one rule, but this has %" PRIu32 ", so %s",
                 context->rules.count,
                 context->rules.count == 0 ? "generating fails" : "only the first is generated");
    in_subtable(b, diagnostic, context->subtable);
    if (context->rules.count > 0)
        sfd_relate(b->list, diagnostic, b->face->rules.items[context->rules.first + 1].line,
                   "the second rule is here");
}

static void check_context(const class_check *c, const sfd_context *context)
{
    static const char *const side_names[SFD_SIDES] = {"input", "backtrack", "lookahead"};

    check_rule_count(c->b, context);
    for (uint32_t i = context->rules.first; i < sfd_end_of(context->rules); i++)
        check_rule(c, context, &c->b->face->rules.items[i]);
    for (size_t side = 0; side < SFD_SIDES; side++) {
        const gc_range classes = without_class_0(context->classes[side]);
        check_overlaps(c, classes, side_names[side]);
        check_emptiness(c, classes, context->subtable,
                        "the class has no glyphs, so the rules that use it never apply");
    }
}

static void check_mark_classes(const class_check *c)
{
    const gc_range classes = c->b->face->marks[SFD_MARK_CLASSES].classes;

    for (uint32_t i = 0; i < c->b->face->lookups.count; i++) {
        const uint32_t number = c->b->face->lookups.items[i].flags >> 8 & UINT8_MAX;
        if (number > 0 && number <= classes.count)
            c->is_needed[classes.first + number - 1] = true;
    }
    check_overlaps(c, classes, "mark");
}

void sfd_lint_classes(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    if (face->classes.count == 0 && face->contexts.count == 0)
        return;
    const class_check c = {
        .b = b,
        .class_of = sfd_allocate_nones(b, face->glyphs.count),
        .mention_of = gc_allocate(b->arena, face->glyphs.count, sizeof(uint32_t)),
        .is_needed = gc_allocate(b->arena, face->classes.count, sizeof(bool)),
    };

    for (uint32_t i = 0; i < face->kern_classes.count; i++)
        if (!face->kern_classes.items[i].is_damaged)
            check_kern_classes(&c, &face->kern_classes.items[i]);
    for (uint32_t i = 0; i < face->contexts.count; i++)
        if (!face->contexts.items[i].is_damaged)
            check_context(&c, &face->contexts.items[i]);
    check_mark_classes(&c);
}
