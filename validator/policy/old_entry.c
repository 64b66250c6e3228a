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
