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

/* A place in a file, and the end of the span that it is passing over. */
typedef struct walk {
    gc_bytes text;
    size_t at, end;
} walk;

static walk walk_over(const gc_diagnostics *list, gc_span span)
{
    return (walk){list->sources.items[span.source].bytes, span.offset,
                  (size_t)span.offset + span.length};
}

/* The byte before the place. Any line end gives LF, and so does the file's start. */
static uint8_t step_back(walk *w)
{
    return w->at == 0 || gc_is_line_end(w->text.data[w->at - 1]) ? '\n' : w->text.data[--w->at];
}

/* The next byte, with LF for any line end; -1 at the end of the span's last line. */
static int step_on(walk *w)
{
    const uint8_t *const here = w->text.data + w->at;

    if (w->at < w->text.size && !gc_is_line_end(*here))
        return w->text.data[w->at++];
    if (w->at >= w->end)
        return -1;
    w->at = (size_t)(sfd_after_line_end(here, w->text.data + w->text.size) - w->text.data);
    return '\n';
}

/* In step, so that one long line is not read again for each of many short ones. */
bool sfd_are_same_lines(const gc_diagnostics *list, gc_span one, gc_span other)
{
    walk a = walk_over(list, one), b = walk_over(list, other);
    int byte = 0;

    while (byte != '\n')
        if ((byte = step_back(&a)) != step_back(&b))
            return false;
    while (byte >= 0)
        if ((byte = step_on(&a)) != step_on(&b))
            return false;
    return true;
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
    if (diagnostic && earlier.source == later.source && sfd_are_same_lines(list, earlier, later) &&
        earlier.offset < sfd_whole_lines(list, later).offset)
        sfd_delete_lines(list, diagnostic, GC_FIX_SAFE, later);
}

void sfd_replace_number(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                        gc_span span, int64_t number)
{
    char digits[sizeof "-9223372036854775808"];

    (void)snprintf(digits, sizeof digits, "%" PRId64, number);
    gc_add_edit(list, diagnostic, kind, span, gc_bytes_of(digits));
}

/* Adds a line after the one that holds the offset, and ends it like that one. */
static void add_line(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                     gc_span after, const char *line)
{
    enum {
        LINE_MAX_SIZE = 64
    };
    const gc_bytes text = list->sources.items[after.source].bytes;
    const uint8_t *const end = text.data + text.size;
    const uint8_t *const line_end = sfd_find_line_end(text.data + after.offset, end);
    const uint8_t *const next = sfd_after_line_end(line_end, end);
    char added[LINE_MAX_SIZE];

    (void)snprintf(added, sizeof added, "%s%.*s", line, (int)(next - line_end),
                   (const char *)line_end);
    if (next > line_end)
        gc_add_edit(list, diagnostic, kind,
                    (gc_span){after.source, (uint32_t)(next - text.data), 0}, gc_bytes_of(added));
}

void sfd_add_line_before(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                         gc_span place, const char *line)
{
    if (!diagnostic)
        return;
    const uint8_t *const text = list->sources.items[place.source].bytes.data;
    while (place.offset > 0 &&
           (sfd_is_blank(text[place.offset - 1]) || gc_is_line_end(text[place.offset - 1])))
        place.offset--;
    add_line(list, diagnostic, kind, place, line);
}

void sfd_add_line_just_above(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                             gc_span place, const char *line)
{
    if (!diagnostic)
        return;
    const gc_bytes text = list->sources.items[place.source].bytes;
    place.offset = sfd_whole_lines(list, place).offset;
    if (place.offset == 0)
        return;
    place.offset -= 1U + gc_ends_with_folded(gc_slice(text, 0, place.offset), "\r\n");
    add_line(list, diagnostic, kind, place, line);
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
