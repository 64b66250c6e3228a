/* Reporting, with the glyph's name filled in. */
#include <inttypes.h>

#include "sfd/lines.h"

gc_bytes sfd_glyph_name(const sfd_parser *p, uint32_t glyph)
{
    if (glyph == SFD_NONE)
        return gc_bytes_of("");
    return p->symbols.items[p->face.glyphs.items[glyph].name].name;
}

static GC_PRINTF(5, 0) gc_diagnostic *report(sfd_parser *p, uint32_t glyph, gc_rule_id rule,
                                             gc_span span, const char *format, va_list arguments)
{
    gc_diagnostics *const list = &p->job->diagnostics;
    gc_diagnostic *const diagnostic = gc_vreport(list, rule, span, format, arguments);

    gc_set_glyph_name(list, diagnostic, sfd_glyph_name(p, glyph));
    if (glyph != SFD_NONE && gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR)
        p->face.glyphs.items[glyph].is_damaged = true;
    return diagnostic;
}

gc_diagnostic *sfd_report_in(sfd_parser *p, uint32_t glyph, gc_rule_id rule, gc_span span,
                             const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = report(p, glyph, rule, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

gc_diagnostic *sfd_report(sfd_parser *p, gc_rule_id rule, gc_span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = report(p, p->drawing.glyph, rule, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

/* When what follows a string of several lines makes no sense, its quote opened another string. */
static void blame_long_string(sfd_parser *p)
{
    sfd_report(p, RULE_SFD_STRING_UNCLOSED, p->long_string, "this string is never closed");
    p->long_string.length = 0;
    p->cursor.next = p->after_long_string;
    p->skipping = true;
}

gc_diagnostic *sfd_fail(sfd_parser *p, gc_rule_id rule, gc_span span, const char *format, ...)
{
    if (p->failed)
        return NULL;
    p->failed = true;
    p->cursor.at = p->cursor.end;
    if (p->long_string.length > 0) {
        blame_long_string(p);
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = report(p, p->drawing.glyph, rule, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

void sfd_relate(sfd_parser *p, gc_diagnostic *diagnostic, gc_span span, const char *label)
{
    if (span.length > 0)
        gc_add_related(&p->job->diagnostics, diagnostic, span, label);
}

static gc_diagnostic *report_count(sfd_parser *p, gc_span span, sfd_count declared, int64_t found,
                                   const char *items)
{
    if (declared.span.length == 0 || declared.value == found || p->file.is_cut)
        return NULL;
    return sfd_report(p, RULE_SFD_COUNT, span,
                      "wrong number of %s: expected %" PRId64 ", found %" PRId64, items,
                      declared.value, found);
}

void sfd_check_line_count(sfd_parser *p, sfd_count declared, int64_t found, const char *items)
{
    sfd_relate(p, report_count(p, p->keyword_span, declared, found, items), declared.span,
               "that number comes from here");
}

void sfd_check_count(sfd_parser *p, sfd_count declared, int64_t found, const char *items)
{
    gc_diagnostic *const diagnostic = report_count(p, declared.span, declared, found, items);
    const gc_span here = sfd_line_span(p);
    if (here.source != declared.span.source || here.offset > declared.span.offset)
        sfd_relate(p, diagnostic, here, "counted up to here");
}

void sfd_check_index(sfd_parser *p, int64_t index, sfd_count count, const char *item)
{
    enum {
        REPORTS_MAX = 2 /* beyond that, it is the count that is wrong */
    };
    if (p->failed || count.span.length == 0 || index < count.value)
        return;
    if (count.span.offset != p->exceeded.span.offset ||
        count.span.source != p->exceeded.span.source)
        p->exceeded = (sfd_count){0, count.span};
    if (++p->exceeded.value > REPORTS_MAX)
        return;
    gc_diagnostic *const diagnostic = sfd_report(
        p, RULE_SFD_INDEX_RANGE, p->token,
        "there is no %s %" PRId64 ": they are numbered from 0, and their count is %" PRId64, item,
        index, count.value);
    sfd_relate(p, diagnostic, count.span, "their number is given here");
}
