#include "sfd/text/report.h"

gc_diagnostic *sfd_vreport(sfd_log *log, gc_rule_id rule, gc_span span, const char *format,
                           va_list arguments)
{
    gc_diagnostic *const diagnostic = gc_vreport(log->list, rule, span, format, arguments);

    gc_set_glyph_name(log->list, diagnostic, log->glyph);
    log->errors += gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR;
    return diagnostic;
}

gc_diagnostic *sfd_report(sfd_log *log, gc_rule_id rule, gc_span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = sfd_vreport(log, rule, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

void sfd_relate(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span span, const char *label)
{
    if (span.length > 0)
        gc_add_related(list, diagnostic, span, label);
}

gc_span sfd_whole_lines(const gc_diagnostics *list, gc_span span)
{
    const gc_bytes file = list->sources.items[span.source].bytes;
    uint32_t start = span.offset, end = span.offset + span.length;

    while (start > 0 && !gc_is_line_end(file.data[start - 1]))
        start--;
    while (end < file.size && !gc_is_line_end(file.data[end]))
        end++;
    end += gc_u8(file, end) == '\r';
    end += gc_u8(file, end) == '\n';
    return (gc_span){span.source, start, end - start};
}
