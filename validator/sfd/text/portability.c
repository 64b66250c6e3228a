#include "sfd/text/portability.h"

#include "sfd/text/edits.h"
#include "sfd/text/utf7.h"

/* The keyword tells one such fault of a glyph or a header from another. */
static gc_diagnostic *report(sfd_scanner *in, gc_grouping grouping, gc_rule_id rule, gc_span span,
                             const char *message)
{
    in->log->cause = (gc_cause){.grouping = grouping};
    gc_diagnostic *const diagnostic = sfd_report(in->log, rule, span, "%s", message);

    if (in->field)
        gc_add_subject_name(in->log->list, diagnostic, sfd_field_word(in));
    return diagnostic;
}

/* The index of the next backslash that joins lines, or the size. Before CRLF none does. */
static size_t find_join(gc_bytes text, size_t from)
{
    for (size_t at = from; at < text.size; at++) {
        if (text.data[at] == '\\' && gc_u8(text, at + 1) == '\n')
            return at;
        at += text.data[at] == '\\' && gc_u8(text, at + 1) == '\\';
    }
    return text.size;
}

static void check_joins(sfd_scanner *in, gc_span string, gc_bytes text)
{
    size_t at = find_join(text, 0);
    if (at == text.size)
        return;

    gc_diagnostic *const diagnostic =
        report(in, GC_MANY_FAULTS, RULE_SFD_STRING_CONTINUED,
               (gc_span){string.source, string.offset + (uint32_t)at, 1},
               "this backslash and the line break become part of the string");
    for (; at < text.size; at = find_join(text, at + 2))
        sfd_delete_span(in->log->list, diagnostic, GC_FIX_SAFE,
                        (gc_span){string.source, string.offset + (uint32_t)at, 2});
}

void sfd_check_string_portability(sfd_scanner *in, gc_span string, bool has_surrogate)
{
    if (in->is_old_state)
        return;
    const gc_bytes text = sfd_text_at(in->log->list, string);
    const bool has_lines = memchr(text.data, '\n', text.size) != NULL;

    if (has_lines)
        check_joins(in, string, text);
    if (has_surrogate || (has_lines && sfd_decode_utf7(NULL, text).has_surrogate))
        report(
            in, GC_MANY_FAULTS, RULE_SFD_STRING_SURROGATE, string,
            "the string has a character past U+FFFF, so it is lost, and what follows may be too");
}

/* A pickle with a bare LF was saved with LFs, so any CR in it is its own data. */
static bool has_only_crlf(gc_bytes text)
{
    const uint8_t *const first = memchr(text.data, '\n', text.size);
    if (!first)
        return false;

    for (const uint8_t *at = first; at < text.data + text.size; at++)
        if (*at == '\n' && at[-1] != '\r')
            return false;
    return true;
}

void sfd_check_pickle_portability(sfd_scanner *in, gc_span pickle)
{
    const gc_bytes text = sfd_text_at(in->log->list, pickle);
    if (!has_only_crlf(text))
        return;

    const size_t first_line =
        (size_t)(sfd_find_line_end(text.data, text.data + text.size) - text.data);
    gc_diagnostic *const diagnostic =
        report(in, GC_ALL_USES, RULE_SFD_PICKLE_LINE_END,
               (gc_span){pickle.source, pickle.offset, (uint32_t)first_line},
               "the pickle's lines end in CRLF, so each string in it gains a CR");
    if (!diagnostic)
        return;

    uint8_t *const fixed = gc_allocate(in->arena, text.size, 1);
    size_t size = 0;
    for (size_t i = 0; i < text.size; i++)
        if (text.data[i] != '\r' || gc_u8(text, i + 1) != '\n')
            fixed[size++] = text.data[i];
    gc_add_edit(in->log->list, diagnostic, GC_FIX_SAFE, pickle, (gc_bytes){fixed, size});
}
