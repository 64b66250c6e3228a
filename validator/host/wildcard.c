#include "host/wildcard.h"

#include "core/text.h"

/* Each class as the two ends of its ranges. */
static const struct {
    const char *name, *ranges;
} classes[] = {
    {"[:alnum:]", "09AZaz"},   {"[:alpha:]", "AZaz"},
    {"[:blank:]", "\t\t  "},   {"[:cntrl:]", "\x01\x1F\x7F\x7F"},
    {"[:digit:]", "09"},       {"[:graph:]", "!~"},
    {"[:lower:]", "az"},       {"[:print:]", " ~"},
    {"[:punct:]", "!/:@[`{~"}, {"[:space:]", "\t\r  "},
    {"[:upper:]", "AZ"},       {"[:xdigit:]", "09AFaf"},
};

static uint32_t take_character(gc_bytes *text)
{
    const gc_character first = gc_character_at(*text, 0);
    *text = gc_slice(*text, first.size, text->size);
    return first.code;
}

static bool take_text(gc_bytes *text, const char *wanted)
{
    if (!gc_starts_with(*text, wanted))
        return false;
    *text = gc_slice(*text, strlen(wanted), text->size);
    return true;
}

static uint32_t take_literal(gc_bytes *pattern)
{
    if (pattern->size > 1)
        take_text(pattern, "\\");
    return take_character(pattern);
}

/* These take a part of the pattern, and say whether it stands for the character. */
static bool take_member(gc_bytes *set, uint32_t code)
{
    for (size_t i = 0; i < GC_COUNT(classes); i++) {
        if (!take_text(set, classes[i].name))
            continue;
        for (const char *range = classes[i].ranges; *range; range += 2)
            if (code >= (uint8_t)range[0] && code <= (uint8_t)range[1])
                return true;
        return false;
    }
    const uint32_t first = take_literal(set);
    const bool is_range = set->size > 1 && set->data[1] != ']' && take_text(set, "-");
    const uint32_t last = is_range ? take_literal(set) : first;
    return code >= first && code <= last;
}

/* A "[" that is never closed stands for itself. */
static bool take_set(gc_bytes *pattern, uint32_t code)
{
    gc_bytes set = *pattern;
    const bool is_negated = take_text(&set, "!") || take_text(&set, "^");
    bool has_it = false;

    while (set.size > 0) {
        has_it |= take_member(&set, code);
        if (take_text(&set, "]")) {
            *pattern = set;
            return has_it != is_negated;
        }
    }
    return code == '[';
}

static bool take_one(gc_bytes *pattern, uint32_t code)
{
    if (take_text(pattern, "?"))
        return true;
    return take_text(pattern, "[") ? take_set(pattern, code) : take_literal(pattern) == code;
}

/* After a mismatch only the latest "*" takes in one more character, so nothing is exponential. */
bool gc_wildcard_matches(const char *pattern, const char *name)
{
    gc_bytes wanted = gc_bytes_of(pattern), rest = gc_bytes_of(name);
    gc_bytes retry_wanted = {0}, retry_rest = {0};

    while (wanted.size > 0 || rest.size > 0) {
        if (take_text(&wanted, "*")) {
            retry_wanted = wanted;
            retry_rest = rest;
        } else if (wanted.size == 0 || rest.size == 0 ||
                   !take_one(&wanted, take_character(&rest))) {
            if (retry_rest.size == 0)
                return false;
            take_character(&retry_rest);
            wanted = retry_wanted;
            rest = retry_rest;
        }
    }
    return true;
}
