/* Contextual and chaining rules, in their four formats. Spec: "Font Header", "Contextual". */
#include <inttypes.h>

#include "sfd/sections/counts.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/subtables.h"
#include "sfd/sections/version1.h"
#include "sfd/sections/walk.h"
#include "sfd/text/edits.h"
#include "sfd/text/spacing.h"

static const struct {
    const char *class_line, *string, *class_list, *coverage, *class_names;
    const char *fields[2]; /* for a class of that side */
} keywords[SFD_SIDES] = {
    {"Class:", "String:", "ClsList:", "Coverage:", "ClassNames:", {"input"}},
    {"BClass:", "BString:", "BClsList:", "BCoverage:", "BClassNames:", {"backtrack"}},
    {"FClass:", "FString:", "FClsList:", "FCoverage:", "FClassNames:", {"lookahead"}},
};

/* Always looks one line ahead: while `has_line`, the current line is still to be read. */
typedef struct context {
    sfd_context facts;
    bool is_old;
    sfd_count classes[SFD_SIDES];
    bool has_line;
    bool is_miscounted;  /* one stray line upsets several counts, so only the first is reported */
    bool has_bad_length; /* so a list may have run on into the lines after it */
    bool is_lost;        /* the lines are out of step with the grammar */
} context;

static void advance(const sfd_reader *r, context *c)
{
    c->has_line = sfd_block_line(r);
}

/* A line that has failed has been passed over, keyword and all. */
static bool is_at(const sfd_reader *r, const context *c, const char *keyword)
{
    return !c->is_lost && c->has_line && !r->in->failed && r->syntax->keyword &&
           strcmp(r->syntax->keyword->name, keyword) == 0;
}

static bool take(const sfd_reader *r, context *c, const char *keyword)
{
    if (!is_at(r, c, keyword))
        return false;
    sfd_take_keyword(r->syntax);
    return true;
}

static void lose_step(const sfd_reader *r, context *c, const char *wanted)
{
    if (c->is_lost)
        return;
    c->is_lost = true;
    if (c->has_line)
        sfd_expected(r->in, wanted);
    else if (!sfd_is_cut(r) && !r->in->cursor.held)
        sfd_report(r->log, RULE_SFD_SYNTAX, sfd_line_span(r->in), "expected %s before EndFPST",
                   wanted);
}

static bool require(const sfd_reader *r, context *c, const char *keyword)
{
    if (!take(r, c, keyword))
        lose_step(r, c, keyword);
    return !c->is_lost;
}

/* Reads a line of counts, which no keyword introduces. */
static void read_counts(const sfd_reader *r, context *c, sfd_count *counts, size_t number,
                        const char *what)
{
    if (c->is_lost || !c->has_line || !sfd_next_is_number(r->in)) {
        lose_step(r, c, what);
        return;
    }
    sfd_name_line(r->in, number > 1 ? "rule" : "count");
    for (size_t i = 0; i < number; i++)
        counts[i] = sfd_read_count(r->in, 0, UINT16_MAX);
    if (number > 1)
        sfd_forbid_joins(r->in, r->in->cursor.line + 1);
    c->is_lost = !sfd_end_line(r->in);
    advance(r, c);
}

static void check_count(const sfd_reader *r, context *c, sfd_count declared, int64_t found,
                        const char *items, gc_fix_kind kind)
{
    /* A damaged line in the list is the better thing to report, and the caller will come to it. */
    const bool is_damaged = c->has_line && !r->syntax->keyword && !sfd_next_is_number(r->in);
    if (is_damaged)
        lose_step(r, c, "a keyword of a contextual rule");
    if (!c->is_lost && !c->is_miscounted)
        sfd_check_stale_count(r, declared, found, items, kind);
    c->is_miscounted |= declared.value != found;
}

static uint32_t read_glyphs(const sfd_reader *r, context *c)
{
    const uint32_t errors = r->log->errors;
    const uint32_t count = sfd_read_class(r).count;
    const bool is_sound = !r->in->failed;

    c->has_bad_length |= r->log->errors != errors;
    advance(r, c);
    return is_sound ? count : SFD_NONE;
}

static void read_classes(const sfd_reader *r, context *c)
{
    for (size_t side = 0; side < SFD_SIDES; side++) {
        sfd_count *const classes = &c->classes[side];
        int64_t found = classes->value > 0;
        const uint32_t first = r->at->face->classes.count;
        if (take(r, c, "Class0:")) {
            sfd_set_fields(r->in, keywords[side].fields);
            read_glyphs(r, c);
        } else if (found > 0) {
            *SFD_NOTE(r, classes) = (sfd_class){0};
        }
        for (; take(r, c, keywords[side].class_line); found++)
            read_glyphs(r, c);
        c->facts.classes[side] = sfd_range_since(first, r->at->face->classes.count);
        check_count(r, c, *classes, found, "classes (with class 0)", GC_FIX_UNSAFE);
        if (found > classes->value)
            classes->value = found;
    }
}

static void read_class_list(const sfd_reader *r, context *c, size_t side, sfd_count length)
{
    int64_t found = 0;

    for (; sfd_more(r->in); found++) {
        const int64_t index = sfd_integer(r->in, 0, UINT16_MAX);
        *SFD_NOTE(r, class_numbers) = (uint16_t)index;
        if (index > 0)
            sfd_check_index(r, index, c->classes[side], "class");
    }
    if (!r->in->failed)
        sfd_check_count(r, length, found, "classes in the list");
    advance(r, c);
}

/* Gives the length of the input, and through `covered` the size of its first coverage. */
static sfd_count read_match(const sfd_reader *r, context *c, sfd_context_rule *rule,
                            uint32_t *covered)
{
    const sfd_face *const face = r->at->face;
    const uint32_t *const noted =
        c->facts.format == SFD_BY_CLASS ? &face->class_numbers.count : &face->classes.count;
    sfd_count lengths[SFD_SIDES] = {{0}};

    if (c->facts.format != SFD_BY_GLYPH)
        read_counts(r, c, lengths, SFD_SIDES, "the three lengths of a rule");
    for (size_t side = 0; side < SFD_SIDES && !c->is_lost; side++) {
        const uint32_t first = *noted;
        if (c->facts.format == SFD_BY_GLYPH && require(r, c, keywords[side].string)) {
            const gc_span line = sfd_line_span(r->in);
            lengths[side] = (sfd_count){read_glyphs(r, c), line};
        } else if (c->facts.format == SFD_BY_CLASS && require(r, c, keywords[side].class_list)) {
            read_class_list(r, c, side, lengths[side]);
        } else if (c->facts.format >= SFD_BY_COVERAGE) {
            int64_t found = 0;
            for (; take(r, c, keywords[side].coverage); found++) {
                const uint32_t glyphs = read_glyphs(r, c);
                *covered = side == 0 && found == 0 ? glyphs : *covered;
            }
            check_count(r, c, lengths[side], found, "coverages", GC_FIX_UNSAFE);
            if (found > lengths[side].value)
                lengths[side].value = found;
        }
        rule->sides[side] = sfd_range_since(first, *noted);
        rule->lengths[side] = (uint32_t)lengths[side].value;
    }
    return lengths[0];
}

/* The spec's example has a line with a count here, which FontForge takes for the keyword. */
static void reject_count_of_replacements(const sfd_reader *r, context *c)
{
    if (c->is_lost || !c->has_line || !sfd_next_is_number(r->in))
        return;
    const gc_span line = sfd_line_span(r->in);
    read_counts(r, c, &(sfd_count){0}, 1, "Replace:");
    if (is_at(r, c, "Replace:"))
        sfd_delete_lines(r->list,
                         sfd_report(r->log, RULE_SFD_SYNTAX, line,
                                    "a reverse rule has no count before Replace; with one, "
                                    "FontForge loses the replacements"),
                         GC_FIX_SAFE, line);
}

static void read_replacements(const sfd_reader *r, context *c, uint32_t covered)
{
    reject_count_of_replacements(r, c);
    if (!require(r, c, "Replace:"))
        return;
    const gc_span span = r->syntax->keyword_span;
    const uint32_t found = read_glyphs(r, c);
    if (found != covered && found != SFD_NONE && covered != SFD_NONE)
        sfd_report(r->log, RULE_SFD_SUBSTITUTION_COUNT, span,
                   "the rule covers %" PRIu32 " glyphs, but has %" PRIu32 " replacements", covered,
                   found);
}

static void read_calls(const sfd_reader *r, context *c, sfd_count input)
{
    sfd_count calls = {0};
    int64_t found = 0;

    read_counts(r, c, &calls, 1, "the number of lookups in the rule");
    for (; take(r, c, "SeqLookup:"); found++) {
        const int64_t position = sfd_integer(r->in, 0, UINT16_MAX);
        sfd_check_index(r, position, input, "position");
        if (c->is_old)
            sfd_tag(r->in);
        else
            sfd_read_call(r, c->facts.type, (uint32_t)position);
        advance(r, c);
    }
    c->is_miscounted |= c->has_bad_length && calls.value != found;
    check_count(r, c, calls, found, "SeqLookup lines", GC_FIX_UNSAFE);
}

static bool is_at_class_names(const sfd_reader *r, const context *c)
{
    for (size_t side = 0; side < SFD_SIDES; side++)
        if (is_at(r, c, keywords[side].class_names))
            return true;
    return false;
}

static void read_rule(const sfd_reader *r, context *c)
{
    const sfd_face *const face = r->at->face;
    sfd_context_rule rule = {.line = sfd_line_span(r->in)};
    uint32_t covered = SFD_NONE;
    const sfd_count input = read_match(r, c, &rule, &covered);
    const uint32_t first_call = face->calls.count;
    const uint32_t first_mention = face->mentions.count;

    if (c->facts.format == SFD_BY_REVERSE_COVERAGE)
        read_replacements(r, c, covered);
    else
        read_calls(r, c, input);
    rule.calls = sfd_range_since(first_call, face->calls.count);
    rule.replacements = sfd_range_since(first_mention, face->mentions.count);
    *SFD_NOTE(r, rules) = rule;
}

static void read_rules(const sfd_reader *r, context *c, sfd_count rules)
{
    gc_range *const found = &c->facts.rules;

    found->first = r->at->face->rules.count;
    for (; c->has_line && !c->is_lost && !is_at_class_names(r, c); found->count++)
        read_rule(r, c);
    check_count(r, c, rules, found->count, "rules", GC_FIX_SAFE);
}

static void read_class_names(const sfd_reader *r, context *c)
{
    for (size_t side = 0; side < SFD_SIDES; side++) {
        if (!take(r, c, keywords[side].class_names))
            continue;
        int64_t found = 0;
        for (; sfd_more(r->in); found++)
            sfd_string(r->in);
        if (!r->in->failed && !c->is_miscounted)
            sfd_check_count(r, c->classes[side], found, "class names");
        advance(r, c);
    }
    if (c->has_line)
        lose_step(r, c, "EndFPST");
}

/* Once the rules are out of step, the names on each line can still be checked. */
static void read_names_alone(const sfd_reader *r, context *c)
{
    sfd_hide_follow_on_errors(r->log);
    for (c->is_lost = false; c->has_line;) {
        bool has_glyphs = take(r, c, "Replace:");
        for (size_t side = 0; side < SFD_SIDES && !has_glyphs; side++)
            has_glyphs = take(r, c, keywords[side].class_line) ||
                         take(r, c, keywords[side].string) || take(r, c, keywords[side].coverage);
        if (has_glyphs)
            sfd_read_class(r);
        else if (!c->is_old && take(r, c, "SeqLookup:"))
            sfd_read_call(r, c->facts.type, (uint32_t)sfd_integer(r->in, 0, UINT16_MAX));
        else
            sfd_pass_over_line(r->recovery);
        advance(r, c);
    }
    sfd_stop_hiding(r->log);
    c->is_lost = true;
}

void sfd_read_context(const sfd_reader *r)
{
    context c = {.facts = {.line = sfd_line_span(r->in), .type = (sfd_lookup_type)sfd_argument(r)},
                 .is_old = sfd_is_old(r)};
    sfd_block block = {.scope = IN_CONTEXT, .end = "EndFPST"};
    sfd_filling filling = {.use = SFD_NONE};
    const uint32_t errors = r->log->errors;
    const uint32_t first_diagnostic = r->list->kept.count;

    c.facts.format = (sfd_rule_format)sfd_choice(r->in, "glyph class coverage revcov");
    const uint8_t *const feature = r->in->cursor.at;
    if (c.is_old)
        sfd_read_old_feature(r);
    else /* The spec's example of a reverse rule is a ChainSub2. */
        filling = sfd_begin_filling(
            r, c.facts.type, c.facts.format == SFD_BY_REVERSE_COVERAGE ? SFD_REVERSE_SUB : 0);
    const uint8_t *const counts = c.is_old ? feature : r->in->cursor.at;
    for (size_t side = 0; side < SFD_SIDES; side++)
        c.classes[side] = sfd_read_count(r->in, 0, UINT16_MAX);
    const sfd_count rules = sfd_read_count(r->in, 0, UINT16_MAX);
    sfd_forbid_joins(r->in, counts);
    c.is_lost = !sfd_end_line(r->in);

    sfd_open_block(r->syntax, &block);
    advance(r, &c);
    read_classes(r, &c);
    read_rules(r, &c, rules);
    read_class_names(r, &c);
    if (c.has_line)
        read_names_alone(r, &c);
    /* Beside other damage, a count or a length may be the last trace of what is lost. */
    if (c.is_lost || (c.is_miscounted && r->log->errors - errors > 1))
        sfd_doubt_fixes_since(r->list, first_diagnostic);
    sfd_end_filling(r, filling);
    c.facts.subtable = filling.subtable;
    c.facts.is_damaged = c.is_lost || r->log->errors != errors;
    *SFD_NOTE(r, contexts) = c.facts;
}
