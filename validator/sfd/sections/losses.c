#include "sfd/sections/losses.h"

#include "sfd/sections/counts.h"
#include "sfd/text/words.h"

/* FontForge's buffers. */
enum {
    WORD_SIZE_MAX = 98,
    TEXT_SIZE_MAX = 1998
};

/* The part that FontForge reads. A sign that starts a word is all of it. */
static gc_bytes first_word(gc_bytes text)
{
    static const bool ends_word[256] = {
        [' '] = 1, ['\t'] = 1, ['['] = 1, [']'] = 1, ['{'] = 1, ['}'] = 1, ['<'] = 1, ['%'] = 1};
    size_t size = 0;

    while (size < text.size && size < WORD_SIZE_MAX && !ends_word[text.data[size]])
        size++;
    return gc_slice(text, 0, size > 0 ? size : 1);
}

static gc_span span_of(const sfd_reader *r, gc_bytes text)
{
    return sfd_span(r->in, text.data, text.data + text.size);
}

static gc_diagnostic *report_word(const sfd_reader *r, gc_rule_id rule, gc_bytes text)
{
    const gc_bytes kept = first_word(text);

    if (kept.size == text.size || !sfd_takes_notes(r))
        return NULL;
    gc_diagnostic *const diagnostic =
        kept.size == WORD_SIZE_MAX
            ? sfd_report(r->log, rule, span_of(r, text),
                         "FontForge reads only %d of the %zu bytes of \"%.*s\"", WORD_SIZE_MAX,
                         text.size, GC_QUOTE(text))
            : sfd_report(r->log, rule, span_of(r, text), "FontForge reads \"%.*s\" as \"%.*s\"",
                         GC_QUOTE(text), GC_QUOTE(kept));
    if (gc_equal(text, r->log->glyph))
        gc_add_glyph_as_subject(r->list, diagnostic);
    else
        gc_add_subject_name(r->list, diagnostic, text);
    return diagnostic;
}

gc_diagnostic *sfd_check_bare_name(const sfd_reader *r, gc_bytes name)
{
    return report_word(r, RULE_SFD_NAME_CUT, name);
}

void sfd_check_bare_word(const sfd_reader *r, gc_bytes text)
{
    gc_set_remedy(report_word(r, RULE_SFD_VALUE_LOST, text),
                  "Write it as one word, with no bracket or percent sign in it.");
}

static void check_size(const sfd_reader *r, gc_rule_id rule, gc_bytes text)
{
    if (text.size <= TEXT_SIZE_MAX || !sfd_takes_notes(r))
        return;
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, rule, span_of(r, gc_slice(text, TEXT_SIZE_MAX, SIZE_MAX)),
                   "this has %zu bytes, but FontForge reads only %d", text.size, TEXT_SIZE_MAX);
    if (r->in->field)
        gc_add_subject_name(r->list, diagnostic, sfd_field_word(r->in));
}

void sfd_check_list_size(const sfd_reader *r, gc_bytes names)
{
    check_size(r, RULE_SFD_LIST_CUT, names);
}

void sfd_check_text_size(const sfd_reader *r, gc_bytes text)
{
    check_size(r, RULE_SFD_VALUE_LOST, text);
}

static gc_diagnostic *report_swallowed(const sfd_reader *r, gc_span span, gc_span lost,
                                       const char *cause, const char *remedy)
{
    gc_diagnostic *const diagnostic = sfd_report(r->log, RULE_SFD_LINE_SWALLOWED, span,
                                                 "%s, so FontForge loses the next line", cause);

    gc_add_subject_name(r->list, diagnostic, sfd_keyword_word(r->syntax->keyword));
    gc_set_remedy(diagnostic, remedy);
    sfd_relate(r->list, diagnostic, lost, "this line is lost");
    return diagnostic;
}

gc_diagnostic *sfd_report_swallowing(const sfd_reader *r, gc_span span, const char *cause,
                                     const char *remedy)
{
    const gc_bytes word = sfd_leading_word(sfd_line_ahead(r->in));

    return report_swallowed(r, span, sfd_span_ahead(r->in, word), cause, remedy);
}

/* A text that really ends in a backslash joins the keyword after it to itself. */
static void check_last_backslash(const sfd_reader *r, gc_bytes text, bool has_escapes)
{
    static const char cause[] = "the text ends in a backslash";
    static const char remedy[] = "Put a space after the backslash, or delete it.";
    const sfd_cursor *const cursor = &r->in->cursor;

    for (uint32_t i = 1; i < cursor->join_count; i++) {
        const sfd_join join = cursor->joins[i];
        const uint8_t *const end = i + 1 < cursor->join_count
                                       ? cursor->line + cursor->joins[i + 1].index
                                       : cursor->raw_end;
        const gc_bytes part = {cursor->line + join.index,
                               (size_t)(end - cursor->line) - join.index};
        const gc_bytes word = sfd_leading_word(part);
        if (gc_u8(part, word.size) == ':' &&
            sfd_find_exact_keyword(&r->syntax->keywords, word, r->syntax->block->scope)) {
            report_swallowed(r, r->syntax->keyword_span, span_of(r, word), cause, remedy);
            return;
        }
    }
    if (!has_escapes && text.size > 0 && cursor->raw_end[-1] == '\\')
        sfd_report_swallowing(r, r->syntax->keyword_span, cause, remedy);
}

gc_bytes sfd_read_free_text(const sfd_reader *r, bool has_escapes)
{
    const gc_bytes text = sfd_text(r->in);

    if (!sfd_takes_notes(r))
        return text;
    if (!has_escapes)
        sfd_check_text_size(r, text);
    check_last_backslash(r, text, has_escapes);
    return text;
}

gc_diagnostic *sfd_report_lost(const sfd_reader *r, gc_span span, const char *what)
{
    if (!sfd_takes_notes(r) || !sfd_is_first_in_face(r, SFD_NONE))
        return NULL;
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, RULE_SFD_VALUE_LOST, span, "FontForge loses %s", what);
    gc_add_subject_name(r->list, diagnostic, sfd_keyword_word(r->syntax->keyword));
    return diagnostic;
}
