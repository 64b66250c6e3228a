#include "policy/old_entry.h"

#include <stdlib.h>

static const char digits[] = "0123456789";
static const char uses_lead[] = " (used ";
static const char suggestion_lead[] = "; did you mean";

static uint32_t count_uses(const char *message)
{
    const char *const lead = strstr(message, uses_lead);
    const unsigned long long uses = lead ? strtoull(lead + strlen(uses_lead), NULL, 10) : 1;
    return uses >= 1 && uses <= UINT32_MAX ? (uint32_t)uses : 1;
}

static void cut_at(char *text, const char *part)
{
    char *const found = strstr(text, part);
    if (found)
        *found = '\0';
}

gc_known_fault gc_interpret_old_entry(gc_arena *arena, gc_known_fault entry)
{
    char *const message = gc_copy_text(arena, gc_bytes_of(entry.message));
    GC_LIST(gc_subject) subjects = {0};

    cut_at(message, suggestion_lead);
    cut_at(message, uses_lead);
    for (const char *at = message; *at;) {
        const char *const close = *at == '"' ? strchr(at + 1, '"') : NULL;
        const size_t sign = *at == '-';
        const size_t figures = strspn(at + sign, digits);
        if (!close && figures == 0) {
            at++;
            continue;
        }
        const gc_bytes text = close ? (gc_bytes){(const uint8_t *)at + 1, (size_t)(close - at - 1)}
                                    : (gc_bytes){(const uint8_t *)at, sign + figures};
        const gc_subject subject = {.text = gc_copy_text(arena, text), .is_name = close != NULL};
        *GC_APPEND(arena, subjects) = subject;
        at = close ? close + 1 : at + text.size;
    }
    entry.subjects = subjects.items;
    entry.subject_count = subjects.count;
    entry.uses = count_uses(entry.message);
    return entry;
}

gc_bytes gc_as_once_quoted(const char *name)
{
    return gc_slice((gc_bytes){(const uint8_t *)name, strcspn(name, "\"")}, 0, GC_QUOTE_MAX);
}

gc_bytes gc_repeated_keyword_of(const gc_known_fault *entry)
{
    const gc_bytes message = gc_bytes_of(entry->message ? entry->message : "");
    const size_t start = gc_starts_with(message, "this ") ? strlen("this ") : 0;
    const size_t size = strcspn((const char *)message.data + start, " ");
    const bool is_repeat =
        gc_starts_with(gc_slice(message, start + size, SIZE_MAX), " is given twice");

    return gc_slice(message, start, is_repeat ? size : 0);
}

bool gc_predates_split(gc_baseline_version version, const gc_rule *rule)
{
    /* These had been split off when version 2 came, and all the others when version 3 did. */
    static const gc_rule_id known_to_version_2[] = {
        RULE_SFD_STRING_LINE_BREAK, RULE_SFD_TAG_LINE_BREAK,
        RULE_SFD_GLYPH_NAME_SPACE,  RULE_SFD_SLOT_SHARED,
        RULE_SFD_REFER_OMITTED,     RULE_SFD_SUBTABLE_TYPE_MIXED,
        RULE_SFD_SUBTABLE_REPEATED, RULE_SFD_ANCHOR_CLASS_UNPAIRED,
        RULE_SFD_MARK_CLASS_FLAG,   RULE_SFD_SUBSTITUTION_DUPLICATE,
        RULE_SFD_ANCHOR_DUPLICATE,  RULE_SFD_SPIRO_COMMA,
        RULE_SFD_KEYWORD_STOPS,     RULE_SFD_LIST_REPEATED,
        RULE_SFD_REFER_WRONG_GLYPH,
    };

    for (size_t i = 0; i < GC_COUNT(known_to_version_2); i++)
        if (rule == &gc_rules[known_to_version_2[i]])
            return version < GC_BASELINE_SUBJECTS;
    return version < GC_BASELINE_CONTEXTS;
}
