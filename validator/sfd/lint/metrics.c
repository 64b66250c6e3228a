/* The line's ascent and descent, which a generated font holds three times. */
#include <inttypes.h>

#include "sfd/lint/checks.h"

enum {
    ASCENT,
    DESCENT,
    SIDES
};

typedef struct metric_keywords {
    const char *value, *is_offset;
} metric_keywords;

typedef struct metric_table {
    const char *name;
    metric_keywords keywords[SIDES], other_spelling[SIDES];
    bool counts_down;   /* its descent is positive below the baseline */
    const char *origin; /* what an offset is added to */
} metric_table;

static const metric_table tables[] = {
    {"hhea",
     {{"HheadAscent:", "HheadAOffset:"}, {"HheadDescent:", "HheadDOffset:"}},
     {{"HHeadAscent:", "HHeadAOffset:"}, {"HHeadDescent:", "HHeadDOffset:"}},
     false,
     "the font's bounds"},
    {"typographic",
     {{"OS2TypoAscent:", "OS2TypoAOffset:"}, {"OS2TypoDescent:", "OS2TypoDOffset:"}},
     {{0}},
     false,
     "the em's"},
    {"Windows",
     {{"OS2WinAscent:", "OS2WinAOffset:"}, {"OS2WinDescent:", "OS2WinDOffset:"}},
     {{0}},
     true,
     "the font's bounds"},
};

static const char *const side_names[SIDES] = {"ascent", "descent"};

typedef struct metric {
    const sfd_setting *line, *flag; /* either may be NULL */
    int32_t value;
    bool is_offset;
} metric;

static const sfd_setting *either_setting(const sfd_linter *b, const char *keyword,
                                         const char *other)
{
    const sfd_setting *const setting = sfd_sound_setting(b->header, keyword);

    return setting || !other ? setting : sfd_sound_setting(b->header, other);
}

/* A value is an offset unless its flag says otherwise. */
static metric read_metric(const sfd_linter *b, const metric_table *table, size_t side)
{
    const metric_keywords usual = table->keywords[side], other = table->other_spelling[side];
    metric found = {.line = either_setting(b, usual.value, other.value),
                    .flag = either_setting(b, usual.is_offset, other.is_offset)};

    found.value = found.line ? (int16_t)found.line->number : 0;
    found.is_offset = !found.flag || found.flag->number != 0;
    return found;
}

/* One slip usually runs through all the tables, so each rule's faults are one diagnostic. */
static gc_diagnostic *about(const sfd_linter *b, gc_diagnostic *diagnostic, const sfd_setting *line)
{
    return sfd_group_all(sfd_about_setting(b, diagnostic, line->keyword->name));
}

static void check_sign(const sfd_linter *b, const metric_table *table, size_t side, metric given)
{
    if (given.is_offset || table->counts_down ||
        (side == ASCENT ? given.value >= 0 : given.value <= 0))
        return;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_METRICS_SIGN, SFD_NONE, given.line->span,
                 "the %s %s is %" PRId32
                 ", which is %s the baseline, so lines are set too close; expected %" PRId32,
                 table->name, side_names[side], given.value, side == ASCENT ? "below" : "above",
                 -given.value);
    sfd_replace_number(b->list, about(b, diagnostic, given.line), GC_FIX_UNSAFE, given.line->span,
                       -given.value);
}

/*
 * An offset is a small correction, so one of most of the ascent was meant as the ascent itself. A
 * descent is too small to tell by its size, unless the ascent beside it is whole.
 */
static bool is_meant_as_absolute(const sfd_linter *b, const metric_table *table,
                                 const metric both[SIDES], size_t side)
{
    const bool is_tall = both[ASCENT].is_offset && both[ASCENT].value > 0 &&
                         both[ASCENT].value >= (int64_t)b->header->ascent * 3 / 4;
    const int32_t depth = table->counts_down ? both[DESCENT].value : -both[DESCENT].value;

    if (side == ASCENT)
        return is_tall;
    return both[DESCENT].is_offset && depth > 0 &&
           (is_tall || (!both[ASCENT].is_offset && depth >= b->header->descent));
}

static void report_offset(const sfd_linter *b, const metric_table *table, size_t side, metric given)
{
    gc_diagnostic *const diagnostic = sfd_warn(
        b, RULE_SFD_METRICS_OFFSET, SFD_NONE, given.line->span,
        "%" PRId32 " looks like the whole %s %s, but is marked as an offset, so it is added to %s",
        given.value, table->name, side_names[side], table->origin);

    about(b, diagnostic, given.line);
    if (!given.flag)
        return;
    sfd_relate(b->list, diagnostic, given.flag->span, "this marks it as an offset");
    sfd_replace_number(b->list, diagnostic, GC_FIX_UNSAFE, given.flag->span, 0);
}

static void check_zeros(const sfd_linter *b, const metric_table *table, const metric both[SIDES])
{
    if (both[ASCENT].is_offset || both[DESCENT].is_offset || both[ASCENT].value != 0 ||
        both[DESCENT].value != 0)
        return;
    const sfd_setting *const line = both[ASCENT].line ? both[ASCENT].line : both[ASCENT].flag;
    gc_diagnostic *const diagnostic = sfd_warn(
        b, RULE_SFD_METRICS_ZERO, SFD_NONE, line->span,
        "the %s ascent and descent are both generated as 0, so a line has no height", table->name);

    about(b, diagnostic, line);
    for (size_t side = 0; side < SIDES; side++)
        sfd_replace_number(b->list, diagnostic, GC_FIX_UNSAFE, both[side].flag->span, 1);
}

void sfd_lint_metrics(const sfd_linter *b)
{
    if (!sfd_sets_own_metrics(b->header) || b->header->is_disturbed)
        return;
    for (size_t i = 0; i < GC_COUNT(tables); i++) {
        const metric both[SIDES] = {read_metric(b, &tables[i], ASCENT),
                                    read_metric(b, &tables[i], DESCENT)};
        for (size_t side = 0; side < SIDES; side++) {
            check_sign(b, &tables[i], side, both[side]);
            if (is_meant_as_absolute(b, &tables[i], both, side))
                report_offset(b, &tables[i], side, both[side]);
        }
        check_zeros(b, &tables[i], both);
    }
}
