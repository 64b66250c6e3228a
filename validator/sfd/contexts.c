/* Contextual and chaining rules, in their four formats. Spec: "Font Header", "Contextual". */
#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/layout.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

typedef enum rule_format {
    BY_GLYPH,
    BY_CLASS,
    BY_COVERAGE,
    BY_REVERSE_COVERAGE
} rule_format;

/* The input, what comes before it, and what comes after. */
enum {
    SIDES = 3
};

static const struct {
    const char *class_line, *string, *class_list, *coverage, *class_names;
} keywords[SIDES] = {
    {"Class:", "String:", "ClsList:", "Coverage:", "ClassNames:"},
    {"BClass:", "BString:", "BClsList:", "BCoverage:", "BClassNames:"},
    {"FClass:", "FString:", "FClsList:", "FCoverage:", "FClassNames:"},
};

/* Always looks one line ahead: while `has_line`, the parser's line is still to be read. */
typedef struct context {
    sfd_parser *p;
    sfd_lookup_type type;
    rule_format format;
    bool is_old;
    sfd_count classes[SIDES];
    bool has_line;
    bool is_miscounted; /* one stray line upsets several counts, so only the first is reported */
    bool is_lost;       /* the lines are out of step with the grammar */
} context;

static void advance(context *c)
{
    c->has_line = sfd_block_line(c->p);
}

static bool is_at(const context *c, const char *keyword)
{
    return !c->is_lost && c->has_line && c->p->keyword && strcmp(c->p->keyword->name, keyword) == 0;
}

static bool take(context *c, const char *keyword)
{
    return is_at(c, keyword) && sfd_take_keyword(c->p);
}

static void lose_step(context *c, const char *wanted)
{
    sfd_parser *const p = c->p;

    if (c->is_lost)
        return;
    c->is_lost = true;
    if (c->has_line)
        sfd_expected(p, wanted);
    else if (!p->file.is_cut && !p->cursor.held)
        sfd_report(p, RULE_SFD_SYNTAX, sfd_line_span(p), "expected %s before EndFPST", wanted);
}

static bool require(context *c, const char *keyword)
{
    if (!take(c, keyword))
        lose_step(c, keyword);
    return !c->is_lost;
}

/* Reads a line of counts, which no keyword introduces. */
static void read_counts(context *c, sfd_count *counts, size_t number, const char *what)
{
    if (c->is_lost || !c->has_line || !sfd_next_is_number(c->p)) {
        lose_step(c, what);
        return;
    }
    for (size_t i = 0; i < number; i++)
        counts[i] = sfd_read_count(c->p, 0, UINT16_MAX);
    c->is_lost = !sfd_end_line(c->p);
    advance(c);
}

static void check_count(context *c, sfd_count declared, int64_t found, const char *items)
{
    /* A damaged line in the list is the better thing to report, and the caller will come to it. */
    const bool is_damaged = c->has_line && !c->p->keyword && !sfd_next_is_number(c->p);
    if (is_damaged)
        lose_step(c, "a keyword of a contextual rule");
    if (!c->is_lost && !c->is_miscounted)
        sfd_check_count(c->p, declared, found, items);
    c->is_miscounted |= declared.value != found;
}

static uint32_t read_glyphs(context *c)
{
    const uint32_t count = sfd_use_glyph_names(c->p, sfd_counted(c->p, true));
    const bool is_sound = !c->p->failed;
    advance(c);
    return is_sound ? count : SFD_NONE;
}

static void read_classes(context *c)
{
    for (size_t side = 0; side < SIDES; side++) {
        sfd_count *const classes = &c->classes[side];
        int64_t found = classes->value > 0;
        if (take(c, "Class0:"))
            read_glyphs(c);
        for (; take(c, keywords[side].class_line); found++)
            read_glyphs(c);
        check_count(c, *classes, found, "classes (with class 0)");
        if (found > classes->value)
            classes->value = found;
    }
}

static void read_class_list(context *c, size_t side, sfd_count length)
{
    sfd_parser *const p = c->p;
    int64_t found = 0;

    for (; sfd_more(p); found++) {
        const int64_t index = sfd_integer(p, 0, UINT16_MAX);
        if (index > 0)
            sfd_check_index(p, index, c->classes[side], "class");
    }
    if (!p->failed)
        sfd_check_count(p, length, found, "classes in the list");
    advance(c);
}

/* Gives the length of the input, and through `covered` the size of its first coverage. */
static sfd_count read_match(context *c, uint32_t *covered)
{
    sfd_count lengths[SIDES] = {{0}};

    if (c->format != BY_GLYPH)
        read_counts(c, lengths, SIDES, "the three lengths of a rule");
    for (size_t side = 0; side < SIDES && !c->is_lost; side++) {
        if (c->format == BY_GLYPH && require(c, keywords[side].string)) {
            const gc_span line = sfd_line_span(c->p);
            lengths[side] = (sfd_count){read_glyphs(c), line};
        } else if (c->format == BY_CLASS && require(c, keywords[side].class_list)) {
            read_class_list(c, side, lengths[side]);
        } else if (c->format >= BY_COVERAGE) {
            int64_t found = 0;
            for (; take(c, keywords[side].coverage); found++) {
                const uint32_t glyphs = read_glyphs(c);
                *covered = side == 0 && found == 0 ? glyphs : *covered;
            }
            check_count(c, lengths[side], found, "coverages");
            if (found > lengths[side].value)
                lengths[side].value = found;
        }
    }
    return lengths[0];
}

static void read_replacements(context *c, uint32_t covered)
{
    /* The spec's example has a line with a count here, which FontForge does not write. */
    if (!c->is_lost && c->has_line && sfd_next_is_number(c->p))
        read_counts(c, &(sfd_count){0}, 1, "Replace:");
    if (!require(c, "Replace:"))
        return;
    const gc_span span = c->p->keyword_span;
    const uint32_t found = read_glyphs(c);
    if (found != covered && found != SFD_NONE && covered != SFD_NONE)
        sfd_report(c->p, RULE_SFD_SUBSTITUTION_COUNT, span,
                   "the rule covers %" PRIu32 " glyphs, but has %" PRIu32 " replacements", covered,
                   found);
}

static void read_calls(context *c, sfd_count input)
{
    sfd_parser *const p = c->p;
    sfd_count calls = {0};
    int64_t found = 0;

    read_counts(c, &calls, 1, "the number of lookups in the rule");
    for (; take(c, "SeqLookup:"); found++) {
        sfd_check_index(p, sfd_integer(p, 0, UINT16_MAX), input, "position");
        if (c->is_old)
            sfd_tag(p);
        else
            sfd_read_nested_lookup(p, c->type);
        advance(c);
    }
    check_count(c, calls, found, "SeqLookup lines");
}

static bool is_at_class_names(const context *c)
{
    for (size_t side = 0; side < SIDES; side++)
        if (is_at(c, keywords[side].class_names))
            return true;
    return false;
}

static void read_rules(context *c, sfd_count rules)
{
    int64_t found = 0;

    for (; c->has_line && !c->is_lost && !is_at_class_names(c); found++) {
        uint32_t covered = SFD_NONE;
        const sfd_count input = read_match(c, &covered);
        if (c->format == BY_REVERSE_COVERAGE)
            read_replacements(c, covered);
        else
            read_calls(c, input);
    }
    check_count(c, rules, found, "rules");
}

static void read_class_names(context *c)
{
    for (size_t side = 0; side < SIDES; side++) {
        if (!take(c, keywords[side].class_names))
            continue;
        int64_t found = 0;
        for (; sfd_more(c->p); found++)
            sfd_string(c->p);
        if (!c->p->failed)
            sfd_check_count(c->p, c->classes[side], found, "class names");
        advance(c);
    }
    if (c->has_line)
        lose_step(c, "EndFPST");
}

void sfd_read_context(sfd_parser *p)
{
    context c = {
        .p = p, .type = (sfd_lookup_type)p->keyword->argument, .is_old = sfd_is_old(p->keyword)};
    sfd_block block = {.scope = IN_CONTEXT, .end = "EndFPST"};

    c.format = (rule_format)sfd_choice(p, "glyph class coverage revcov");
    if (c.is_old)
        sfd_read_old_feature(p);
    else /* The spec's example of a reverse rule is a ChainSub2. */
        sfd_fill_subtable(p, c.type, c.format == BY_REVERSE_COVERAGE ? SFD_REVERSE_SUB : 0);
    for (size_t side = 0; side < SIDES; side++)
        c.classes[side] = sfd_read_count(p, 0, UINT16_MAX);
    const sfd_count rules = sfd_read_count(p, 0, UINT16_MAX);
    c.is_lost = !sfd_end_line(p);

    sfd_open_block(p, &block);
    advance(&c);
    read_classes(&c);
    read_rules(&c, rules);
    read_class_names(&c);
    if (c.has_line)
        sfd_abandon_block(p);
}
