#include "policy/known_fault.h"

/* Beside an id, the glyph's own name only says where the id is used. */
static bool only_says_where(const gc_diagnostic *diagnostic, gc_subject subject, bool has_number)
{
    return has_number && subject.is_name && diagnostic->glyph &&
           strcmp(subject.text, diagnostic->glyph) == 0;
}

gc_known_fault gc_know_fault(gc_arena *arena, const char *font, const gc_diagnostic *diagnostic)
{
    gc_known_fault fault = {
        .font = font,
        .rule = gc_rules[diagnostic->rule].id,
        .glyph = diagnostic->glyph,
        .message = diagnostic->message,
        .subjects = gc_allocate(arena, diagnostic->subject_count, sizeof(gc_subject)),
        .uses = diagnostic->uses > 0 ? diagnostic->uses : 1,
        .context = diagnostic->context,
        .member = diagnostic->member,
        .version = GC_BASELINE_VERSION,
    };
    bool has_number = false;

    for (uint32_t i = 0; i < diagnostic->subject_count; i++)
        has_number = has_number || !diagnostic->subjects[i].is_name;
    for (uint32_t i = 0; i < diagnostic->subject_count; i++)
        if (!only_says_where(diagnostic, diagnostic->subjects[i], has_number))
            fault.subjects[fault.subject_count++] = diagnostic->subjects[i];
    return fault;
}
