#include "output/known_fault.h"

#include <inttypes.h>
#include <stdlib.h>

#include "host/escape.h"
#include "output/json_stream.h"
#include "output/json_text.h"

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
        .member = diagnostic->member,
    };
    bool has_number = false;

    for (uint32_t i = 0; i < diagnostic->subject_count; i++)
        has_number = has_number || !diagnostic->subjects[i].is_name;
    for (uint32_t i = 0; i < diagnostic->subject_count; i++)
        if (!only_says_where(diagnostic, diagnostic->subjects[i], has_number))
            fault.subjects[fault.subject_count++] = diagnostic->subjects[i];
    return fault;
}

json_t *gc_subjects_json(const gc_subject *subjects, uint32_t count)
{
    json_t *list = json_array();
    for (uint32_t i = 0; i < count; i++)
        list = gc_json_plus(list, subjects[i].is_name
                                      ? gc_json_text(subjects[i].text)
                                      : json_integer(strtoll(subjects[i].text, NULL, 10)));
    return list;
}

json_t *gc_known_fault_json(const gc_known_fault *fault)
{
    json_t *entry = json_pack("{ss}", "rule", fault->rule);

    if (fault->member > 0)
        entry = gc_json_with(entry, "member", json_integer(fault->member));
    if (fault->glyph)
        entry = gc_json_with(entry, "glyph", gc_json_text(fault->glyph));
    if (!fault->is_by_message)
        entry = gc_json_with(entry, "subjects",
                             gc_subjects_json(fault->subjects, fault->subject_count));
    if (fault->uses > 1)
        entry = gc_json_with(entry, "uses", json_integer(fault->uses));
    return fault->message ? gc_json_with(entry, "message", gc_json_text(fault->message)) : entry;
}

static void write_subject(FILE *out, gc_subject subject)
{
    fputs(subject.is_name ? "\"" : "", out);
    gc_write_text(out, GC_FOR_TERMINAL, subject.text);
    fputs(subject.is_name ? "\"" : "", out);
}

void gc_write_known_fault(FILE *out, const gc_known_fault *fault)
{
    if (fault->member > 0)
        fprintf(out, ", in member %" PRIu32, fault->member);
    if (fault->glyph) {
        fputs(", in glyph ", out);
        write_subject(out, (gc_subject){.text = fault->glyph, .is_name = true});
    }
    for (uint32_t i = 0; i < fault->subject_count; i++) {
        fputs(i == 0 ? ", for " : ", ", out);
        write_subject(out, fault->subjects[i]);
    }
    if (fault->is_by_message) {
        fputs(": ", out);
        gc_write_text(out, GC_FOR_TERMINAL, fault->message);
    }
}
