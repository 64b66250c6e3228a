#include "host/names.h"

#include <inttypes.h>

static bool list_choices(const char *const *names, gc_problem *problem)
{
    for (size_t i = 0; names[i]; i++)
        gc_fail_more(problem, "%s%s", i == 0 ? "; use " : names[i + 1] ? ", " : " or ", names[i]);
    return false;
}

bool gc_parse_choice(gc_bytes text, const char *kind, const char *const *names, size_t *index,
                     gc_problem *problem)
{
    gc_suggestion suggestion = gc_suggest_for(text);
    for (*index = 0; names[*index]; ++*index) {
        if (gc_is(text, names[*index]))
            return true;
        gc_consider(&suggestion, gc_bytes_of(names[*index]));
    }
    gc_fail_unknown(problem, kind, &suggestion);
    return suggestion.best.size == 0 && list_choices(names, problem);
}

/* Gives the text after the digits, or NULL if there are none or too many. */
static const char *read_digits(const char *text, uint64_t *number)
{
    const char *at = text;
    for (*number = 0; *at >= '0' && *at <= '9'; at++) {
        const uint64_t digit = (uint64_t)(*at - '0');
        if (*number > (UINT64_MAX - digit) / 10)
            return NULL;
        *number = *number * 10 + digit;
    }
    return at > text ? at : NULL;
}

bool gc_parse_count(const char *text, const char *what, uint64_t least, uint64_t most,
                    uint64_t *count, gc_problem *problem)
{
    const char *const rest = read_digits(text, count);
    if (rest && !*rest && *count >= least && *count <= most)
        return true;
    return gc_fail(problem, "%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not \"%s\"",
                   what, least, most, text);
}

static const char *rule_name(size_t index)
{
    return index < GC_RULE_COUNT ? gc_rules[index].id
                                 : gc_group_name((gc_group)(index - GC_RULE_COUNT));
}

const char *gc_parse_rule_name(gc_bytes text, gc_problem *problem)
{
    const size_t count = (size_t)GC_RULE_COUNT + GC_GROUP_COUNT;
    for (size_t i = 0; i < count; i++)
        if (gc_is(text, rule_name(i)))
            return rule_name(i);

    gc_suggestion suggestion = gc_suggest_for(text);
    for (size_t i = 0; i < count; i++)
        gc_consider(&suggestion, gc_bytes_of(rule_name(i)));
    gc_fail_unknown(problem, "rule", &suggestion);
    if (suggestion.best.size == 0)
        gc_fail_more(problem, "; \"gtfcheck rules\" lists them");
    return NULL;
}

/* Dates that look alike are not near in time, so all are listed and none is suggested. */
bool gc_parse_release(gc_bytes text, gc_releases *set, gc_problem *problem)
{
    for (size_t i = 0; i < GC_RELEASE_COUNT; i++)
        if (gc_is(text, gc_release_names[i])) {
            *set |= 1U << i;
            return true;
        }
    gc_fail(problem, "unknown release of FontForge \"%.*s\"", GC_QUOTE(text));
    return list_choices(gc_release_names, problem);
}

bool gc_parse_font_format(const char *text, gtfcheck_format *format, gc_problem *problem)
{
    static const gtfcheck_format formats[] = {GTFCHECK_FORMAT_GTF, GTFCHECK_FORMAT_FON,
                                              GTFCHECK_FORMAT_SFD};
    const char *names[GC_COUNT(formats) + 1] = {0};
    size_t index;

    for (size_t i = 0; i < GC_COUNT(formats); i++)
        names[i] = gc_format_name(formats[i]);
    if (!gc_parse_choice(gc_bytes_of(text), "font format", names, &index, problem))
        return false;
    *format = formats[index];
    return true;
}

bool gc_parse_limit_name(gc_bytes text, gtfcheck_limit *limit, gc_problem *problem)
{
    const char *names[GC_LIMIT_COUNT + 1] = {0};
    size_t index;

    for (size_t i = 0; i < GC_LIMIT_COUNT; i++)
        names[i] = gc_limit_table[i].name;
    if (!gc_parse_choice(text, "limit", names, &index, problem))
        return false;
    *limit = (gtfcheck_limit)index;
    return true;
}

bool gc_parse_limit_value(const char *text, gtfcheck_limit limit, uint64_t *value,
                          gc_problem *problem)
{
    static const char *const suffixes[] = {"", "K", "M", "G"};
    uint64_t number;
    const char *const rest = read_digits(text, &number);

    for (size_t i = 0; rest && i < GC_COUNT(suffixes); i++)
        if (gc_equal_folded(gc_bytes_of(rest), gc_bytes_of(suffixes[i])) &&
            number <= UINT64_MAX >> (10 * i)) {
            *value = number << (10 * i);
            return true;
        }
    return gc_fail(problem, "the limit %s takes a whole number such as 5000 or 64M, not \"%.*s\"",
                   gc_limit_table[limit].name, GC_QUOTE(gc_bytes_of(text)));
}

bool gc_parse_limit(const char *text, gc_limits *limits, gc_problem *problem)
{
    const char *const equals = strchr(text, '=');
    gtfcheck_limit limit;

    if (!equals)
        return gc_fail(problem, "--limit takes NAME=VALUE, not \"%s\"", text);
    return gc_parse_limit_name((gc_bytes){(const uint8_t *)text, (size_t)(equals - text)}, &limit,
                               problem) &&
           gc_parse_limit_value(equals + 1, limit, &limits->value[limit], problem);
}
