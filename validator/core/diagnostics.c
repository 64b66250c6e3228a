#include "core/diagnostics.h"

#include <inttypes.h>
#include <stdio.h>

#include "core/hash.h"

enum {
    MESSAGE_MAX = 512
};

bool gc_is_most_severe(const gc_diagnostics *list, gc_rule_id rule)
{
    for (size_t other = 0; other < GC_RULE_COUNT; other++)
        if (list->severity[other] > list->severity[rule])
            return false;
    return list->severity[rule] != GTFCHECK_SEVERITY_OFF;
}

bool gc_count_fault(gc_diagnostics *list, gc_rule_id rule)
{
    const bool is_kept = gc_would_keep(list, rule);

    list->found[rule]++;
    list->totals[list->severity[rule]]++;
    return is_kept;
}

const char *gc_print(gc_arena *arena, const char *format, ...)
{
    char buffer[2 * MESSAGE_MAX];
    va_list arguments;

    va_start(arguments, format);
    (void)vsnprintf(buffer, sizeof buffer, format, arguments);
    va_end(arguments);
    return gc_copy_text(arena, gc_bytes_of(buffer));
}

gc_diagnostic *gc_vreport_caused(gc_diagnostics *list, gc_cause cause, gc_rule_id rule,
                                 gc_span span, const char *format, va_list arguments)
{
    const gtfcheck_severity severity = (gtfcheck_severity)list->severity[rule];
    list->ignored[rule] += severity == GTFCHECK_SEVERITY_OFF;
    if (severity == GTFCHECK_SEVERITY_OFF ||
        (cause.grouping == GC_ALONE && !gc_count_fault(list, rule)))
        return NULL;

    char buffer[MESSAGE_MAX];
    (void)vsnprintf(buffer, sizeof buffer, format, arguments);
    if (gc_rules[rule].harms != 0) {
        const size_t size = strlen(buffer);
        const gc_releases_phrase harmed = gc_describe_releases(gc_rules[rule].harms);
        (void)snprintf(buffer + size, sizeof buffer - size, "; this harms %s", harmed.text);
    }
    const gc_diagnostic made = {
        .rule = rule,
        .severity = severity,
        .message = gc_copy_text(list->arena, gc_bytes_of(buffer)),
        .cause = cause,
        .location.span = span,
        .member = list->member,
        .sequence = list->kept.count,
    };
    gc_diagnostic *const diagnostic = GC_APPEND(list->arena, list->kept);
    *diagnostic = made;
    return diagnostic;
}

gc_diagnostic *gc_vreport(gc_diagnostics *list, gc_rule_id rule, gc_span span, const char *format,
                          va_list arguments)
{
    return gc_vreport_caused(list, (gc_cause){GC_ALONE, 0}, rule, span, format, arguments);
}

gc_diagnostic *gc_report(gc_diagnostics *list, gc_rule_id rule, gc_span span, const char *format,
                         ...)
{
    va_list arguments;
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = gc_vreport(list, rule, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

/* Nearly all of these arrays stay tiny, so their room is not stored: it doubles as they fill. */
static void *with_room(gc_arena *arena, void *items, uint32_t count, size_t size)
{
    if ((count & (count - 1)) != 0)
        return items;
    void *const larger = gc_allocate(arena, count > 0 ? 2 * (uint64_t)count : 1, size);
    return count > 0 ? memcpy(larger, items, count * size) : larger;
}

void gc_add_related(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span span,
                    const char *label)
{
    if (!diagnostic)
        return;
    diagnostic->related =
        with_room(list->arena, diagnostic->related, diagnostic->related_count, sizeof(gc_location));
    diagnostic->related[diagnostic->related_count++] = (gc_location){.span = span, .label = label};
}

void gc_add_glyph(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name)
{
    if (!diagnostic || name.size == 0)
        return;
    diagnostic->glyphs = (const char **)with_room(list->arena, (void *)diagnostic->glyphs,
                                                  diagnostic->glyph_count, sizeof(char *));
    diagnostic->glyphs[diagnostic->glyph_count++] =
        gc_copy_text(list->arena, gc_slice(name, 0, MESSAGE_MAX));
}

void gc_set_glyph_name(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name)
{
    if (!diagnostic || name.size == 0)
        return;
    diagnostic->glyph_count = 0;
    gc_add_glyph(list, diagnostic, name);
    diagnostic->glyph = diagnostic->glyphs[0];
}

void gc_set_glyph_code(gc_diagnostics *list, gc_diagnostic *diagnostic, uint32_t code)
{
    if (!diagnostic)
        return;
    char name[sizeof "U+FFFFFFFF"];
    (void)snprintf(name, sizeof name, "U+%04" PRIX32, code);
    gc_set_glyph_name(list, diagnostic, gc_bytes_of(name));
}

static void add_subject(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes text,
                        bool is_name)
{
    diagnostic->subjects =
        with_room(list->arena, diagnostic->subjects, diagnostic->subject_count, sizeof(gc_subject));
    diagnostic->subjects[diagnostic->subject_count++] =
        (gc_subject){gc_copy_text(list->arena, gc_slice(text, 0, MESSAGE_MAX)), is_name, false};
}

void gc_add_subject_name(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name)
{
    if (diagnostic)
        add_subject(list, diagnostic, name, true);
}

void gc_add_subject_word(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes word)
{
    if (!diagnostic)
        return;
    add_subject(list, diagnostic, word, true);
    diagnostic->subjects[diagnostic->subject_count - 1].is_word = true;
}

void gc_add_subject_number(gc_diagnostics *list, gc_diagnostic *diagnostic, int64_t number)
{
    if (!diagnostic)
        return;
    char digits[sizeof "-9223372036854775808"];
    (void)snprintf(digits, sizeof digits, "%" PRId64, number);
    add_subject(list, diagnostic, gc_bytes_of(digits), false);
}

void gc_add_glyph_as_subject(gc_diagnostics *list, gc_diagnostic *diagnostic)
{
    if (!diagnostic)
        return;
    add_subject(list, diagnostic, gc_bytes_of(diagnostic->glyph ? diagnostic->glyph : ""), true);
    diagnostic->names_glyph = true;
}

void gc_set_uses(gc_diagnostics *list, gc_diagnostic *diagnostic, uint32_t uses)
{
    if (!diagnostic || uses < 2)
        return;
    diagnostic->message =
        gc_print(list->arena, "%s (used %" PRIu32 " times)", diagnostic->message, uses);
    diagnostic->uses = uses;
}

void gc_set_suggestion(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name)
{
    if (!diagnostic || name.size == 0)
        return;
    diagnostic->message =
        gc_print(list->arena, "%s; did you mean \"%.*s\"?", diagnostic->message, GC_QUOTE(name));
    diagnostic->suggestion = gc_copy_text(list->arena, gc_slice(name, 0, MESSAGE_MAX));
}

void gc_add_to_digest(const gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes text)
{
    if (!diagnostic || !list->baselined[diagnostic->rule])
        return;
    uint64_t *const digest = &diagnostic->context.digest;
    for (size_t i = 0; i < text.size; i++)
        if (text.data[i] > ' ')
            *digest = gc_hash_byte(*digest != 0 ? *digest : GC_HASH_START, text.data[i]);
}

void gc_set_remedy(gc_diagnostic *diagnostic, const char *remedy)
{
    if (diagnostic)
        diagnostic->remedy = remedy;
}

static void add_edit(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                     gc_edit edit)
{
    edit.text.data = (const uint8_t *)gc_copy_text(list->arena, edit.text);
    diagnostic->edits =
        with_room(list->arena, diagnostic->edits, diagnostic->edit_count, sizeof edit);
    diagnostic->edits[diagnostic->edit_count++] = edit;
    if (diagnostic->fix != GC_FIX_UNSAFE)
        diagnostic->fix = kind;
}

void gc_add_edit(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind, gc_span span,
                 gc_bytes text)
{
    if (diagnostic)
        add_edit(list, diagnostic, kind, (gc_edit){.span = span, .text = text});
}

void gc_add_file_edit(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                      gc_span span, gc_bytes text)
{
    if (diagnostic)
        add_edit(list, diagnostic, kind, (gc_edit){.span = span, .text = text, .is_in_file = true});
}
