#include "sfd/text/edits.h"

#include <inttypes.h>
#include <stdio.h>

#include "sfd/text/lines.h"

gc_span sfd_whole_lines(const gc_diagnostics *list, gc_span span)
{
    const gc_bytes text = list->sources.items[span.source].bytes;
    const uint8_t *const end = text.data + text.size;
    const uint8_t *start = text.data + span.offset;
    const uint8_t *const last = sfd_find_line_end(start + span.length, end);

    while (start > text.data && !gc_is_line_end(start[-1]))
        start--;
    return (gc_span){span.source, (uint32_t)(start - text.data),
                     (uint32_t)(sfd_after_line_end(last, end) - start)};
}

static gc_bytes take_line(gc_bytes *text)
{
    const uint8_t *const start = text->data;
    const uint8_t *const end = start + text->size;
    const uint8_t *const line_end = sfd_find_line_end(start, end);

    text->data = sfd_after_line_end(line_end, end);
    text->size = (size_t)(end - text->data);
    return (gc_bytes){start, (size_t)(line_end - start)};
}

bool sfd_are_same_lines(const gc_diagnostics *list, gc_span one, gc_span other)
{
    gc_bytes a = sfd_text_at(list, sfd_whole_lines(list, one));
    gc_bytes b = sfd_text_at(list, sfd_whole_lines(list, other));

    while (a.size > 0 && b.size > 0)
        if (!gc_equal(take_line(&a), take_line(&b)))
            return false;
    return a.size == b.size;
}

void sfd_delete_span(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                     gc_span span)
{
    gc_add_edit(list, diagnostic, kind, span, gc_bytes_of(""));
}

void sfd_delete_lines(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                      gc_span span)
{
    if (diagnostic)
        sfd_delete_span(list, diagnostic, kind, sfd_whole_lines(list, span));
}

void sfd_delete_if_repeated(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span earlier,
                            gc_span later)
{
    if (diagnostic && earlier.source == later.source &&
        earlier.offset < sfd_whole_lines(list, later).offset &&
        sfd_are_same_lines(list, earlier, later))
        sfd_delete_lines(list, diagnostic, GC_FIX_SAFE, later);
}

void sfd_replace_number(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                        gc_span span, int64_t number)
{
    char digits[sizeof "-9223372036854775808"];

    (void)snprintf(digits, sizeof digits, "%" PRId64, number);
    gc_add_edit(list, diagnostic, kind, span, gc_bytes_of(digits));
}

void sfd_add_line_before(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                         gc_span place, const char *line)
{
    enum {
        LINE_MAX_SIZE = 64
    };
    if (!diagnostic)
        return;
    const gc_bytes text = list->sources.items[place.source].bytes;
    size_t at = place.offset;
    while (at > 0 && (sfd_is_blank(text.data[at - 1]) || gc_is_line_end(text.data[at - 1])))
        at--;
    const uint8_t *const end = text.data + text.size;
    const uint8_t *const line_end = sfd_find_line_end(text.data + at, end);
    const uint8_t *const next = sfd_after_line_end(line_end, end);

    char added[LINE_MAX_SIZE];
    (void)snprintf(added, sizeof added, "%s%.*s", line, (int)(next - line_end),
                   (const char *)line_end);
    if (next > line_end)
        gc_add_edit(list, diagnostic, kind,
                    (gc_span){place.source, (uint32_t)(next - text.data), 0}, gc_bytes_of(added));
}

void sfd_doubt_fixes_since(gc_diagnostics *list, uint32_t first)
{
    for (uint32_t i = first; i < list->kept.count; i++) {
        gc_diagnostic *const diagnostic = &list->kept.items[i];
        if (diagnostic->fix == GC_FIX_SAFE && (gc_rules[diagnostic->rule].fix & GC_FIX_UNSAFE))
            diagnostic->fix = GC_FIX_UNSAFE;
    }
}

void sfd_withdraw_fixes_since(gc_diagnostics *list, uint32_t first)
{
    for (uint32_t i = first; i < list->kept.count; i++) {
        list->kept.items[i].fix = GC_FIX_NONE;
        list->kept.items[i].edit_count = 0;
    }
}
