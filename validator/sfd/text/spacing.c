#include "sfd/text/spacing.h"

/* The keyword tells one such fault of a glyph from another. */
static gc_diagnostic *with_subject(const sfd_scanner *in, gc_diagnostic *diagnostic)
{
    if (in->field)
        gc_add_subject_name(in->log->list, diagnostic, sfd_field_word(in));
    return diagnostic;
}

static const uint8_t *start_of_gap(const sfd_scanner *in, const uint8_t *after)
{
    while (after > in->cursor.line && sfd_is_blank(after[-1]))
        after--;
    return after;
}

gc_span sfd_gap_before(const sfd_scanner *in, const uint8_t *after)
{
    return sfd_span(in, start_of_gap(in, after), after);
}

/* All of them at once, but for those that indent the line or are quoted. */
static void replace_tabs(const sfd_scanner *in, gc_diagnostic *diagnostic)
{
    const uint8_t *at = in->cursor.line;
    bool is_quoted = false;

    while (at < in->cursor.raw_end && sfd_is_blank(*at))
        at++;
    for (; at < in->cursor.raw_end; at++) {
        is_quoted ^= *at == '"';
        if (*at == '\t' && !is_quoted)
            gc_add_edit(in->log->list, diagnostic, GC_FIX_SAFE, sfd_span(in, at, at + 1),
                        gc_bytes_of(at < in->cursor.end ? " " : ""));
    }
}

void sfd_check_gap(sfd_scanner *in, const uint8_t *after)
{
    if (in->failed || in->had_tab)
        return;
    const uint8_t *const start = start_of_gap(in, after);
    const uint8_t *const tab = memchr(start, '\t', (size_t)(after - start));
    if (!tab || start == in->cursor.line)
        return;
    in->had_tab = true;
    replace_tabs(in,
                 with_subject(in, sfd_report(in->log, RULE_SFD_SPACING, sfd_span(in, tab, tab + 1),
                                             "expected a space, but found a tab; FontForge "
                                             "misreads what follows")));
}

static void report_gap(sfd_scanner *in, gc_span gap, const char *where, const char *loss)
{
    if (gap.length == 0 || in->failed)
        return;
    gc_diagnostic *const diagnostic =
        sfd_report(in->log, RULE_SFD_SPACING, gap, "no space may %s; FontForge %s", where, loss);
    gc_add_edit(in->log->list, with_subject(in, diagnostic), GC_FIX_SAFE, gap, gc_bytes_of(""));
}

void sfd_forbid_gap(sfd_scanner *in)
{
    if (sfd_more(in) && in->cursor.at > in->cursor.line && sfd_is_blank(in->cursor.at[-1]))
        report_gap(in, sfd_gap_before(in, in->cursor.at), "stand here", "misreads what follows");
}

void sfd_forbid_trailing_gap(sfd_scanner *in, const char *loss)
{
    report_gap(in, sfd_gap_before(in, in->cursor.raw_end), "end this line", loss);
}

void sfd_require_gap(sfd_scanner *in, const char *loss)
{
    const uint8_t *const at = in->cursor.at;

    if (at == in->cursor.end || sfd_is_blank(*at) || in->failed)
        return;
    gc_diagnostic *const diagnostic =
        sfd_report(in->log, RULE_SFD_SPACING, sfd_span(in, at - 1, at + 1),
                   "expected a space after \"%c\"; without it FontForge %s", at[-1], loss);
    gc_add_edit(in->log->list, with_subject(in, diagnostic), GC_FIX_SAFE, sfd_span(in, at, at),
                gc_bytes_of(" "));
}

/* The backslash and the line end before a part of the line, which is not its first. */
static gc_span break_before(const sfd_scanner *in, uint32_t part)
{
    const sfd_join *const joins = in->cursor.joins;
    const uint32_t backslash = joins[part - 1].offset + joins[part].index - joins[part - 1].index;

    return (gc_span){in->file.source, backslash, joins[part].offset - backslash};
}

void sfd_check_joins(sfd_scanner *in, const uint8_t *from)
{
    const sfd_cursor *const cursor = &in->cursor;

    if (in->failed || in->had_join || from == cursor->line || from >= cursor->at ||
        sfd_span(in, from - 1, cursor->at).length == (size_t)(cursor->at - from) + 1)
        return;
    uint32_t part = 1;
    while (cursor->joins[part].index < (size_t)(from - cursor->line))
        part++;
    in->had_join = true;

    gc_diagnostic *const diagnostic =
        sfd_report(in->log, RULE_SFD_LINE_CONTINUED,
                   (gc_span){in->file.source, break_before(in, part).offset, 1},
                   "FontForge does not join lines here, and loses the rest of the data");
    with_subject(in, diagnostic);
    for (part = 1; part < cursor->join_count; part++)
        gc_add_edit(in->log->list, diagnostic, GC_FIX_SAFE, break_before(in, part),
                    gc_bytes_of(""));
}
