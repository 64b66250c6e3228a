#include "sfd/text/report.h"

/* Where only FontForge misreads a line, its facts are whole and other checks can rely on them. */
static bool is_damage(gc_rule_id rule)
{
    switch (rule) {
    case RULE_SFD_SPACING:
    case RULE_SFD_LINE_CONTINUED:
    case RULE_SFD_SPIRO_COMMA:
    case RULE_SFD_LIST_CUT:
    case RULE_SFD_KEYWORD_STOPS:
    case RULE_SFD_LAYER_EMPTY:
    case RULE_SFD_LAYER_COUNT:
        return false;
    default:
        return gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR;
    }
}

/* These are faults of the file's frame. Their place is whichever line comes next, or first. */
static bool is_of_frame(gc_rule_id rule)
{
    return rule == RULE_SFD_BLOCK_UNCLOSED || rule == RULE_SFD_TRUNCATED ||
           rule == RULE_SFD_NUL_BYTES || rule == RULE_SFD_MERGE_MARKER || rule == RULE_SFD_LINE_END;
}

static bool is_hidden(const sfd_log *log, gc_rule_id rule)
{
    const gtfcheck_severity severity = (gtfcheck_severity)log->list->severity[rule];

    return severity != GTFCHECK_SEVERITY_OFF &&
           (severity <= log->hidden_in_file ||
            (severity <= log->hidden_in_block && !is_of_frame(rule)));
}

/* The word that starts a line, if a colon follows it. */
static const char *keyword_at_start(gc_arena *arena, gc_bytes line)
{
    size_t size = 0;

    while (gc_u8(line, 0) == ' ' || gc_u8(line, 0) == '\t')
        line = gc_slice(line, 1, SIZE_MAX);
    while (size < GC_QUOTE_MAX && gc_u8(line, size) > ' ' && gc_u8(line, size) != ':')
        size++;
    return size > 0 && gc_u8(line, size) == ':' ? gc_copy_text(arena, gc_slice(line, 0, size))
                                                : NULL;
}

static const char *keyword_of_line(sfd_log *log, gc_span place)
{
    const gc_bytes text = log->list->sources.items[place.source].bytes;
    sfd_line_keyword *const last = &log->last_line;
    const uint32_t known =
        last->source == place.source && last->offset <= place.offset ? last->offset : 0;
    uint32_t start = place.offset;

    while (start > known && !gc_is_line_end(gc_u8(text, start - 1)))
        start--;
    if (start == 0 || gc_is_line_end(gc_u8(text, start - 1)))
        last->keyword = keyword_at_start(log->list->arena, gc_slice(text, start, SIZE_MAX));
    last->source = place.source;
    last->offset = place.offset;
    return last->keyword;
}

static void add_context(sfd_log *log, gc_diagnostic *diagnostic)
{
    if (!diagnostic || !log->list->baselined[diagnostic->rule] || log->is_linking ||
        is_of_frame(diagnostic->rule) || diagnostic->cause.grouping == GC_ALL_LOSSES)
        return;
    diagnostic->context.keyword = keyword_of_line(log, diagnostic->location.span);
    if (log->part.size > 0)
        diagnostic->context.part =
            gc_copy_text(log->list->arena, gc_slice(log->part, 0, GC_QUOTE_MAX));
}

gc_diagnostic *sfd_vreport(sfd_log *log, gc_rule_id rule, gc_span span, const char *format,
                           va_list arguments)
{
    gc_diagnostic *const diagnostic =
        is_hidden(log, rule)
            ? NULL
            : gc_vreport_caused(log->list, log->cause, rule, span, format, arguments);

    log->cause = (gc_cause){0};
    gc_set_glyph_name(log->list, diagnostic, log->glyph);
    add_context(log, diagnostic);
    if (is_damage(rule)) {
        log->last_error = diagnostic ? diagnostic->sequence + 1 : 0;
        log->last_error_rule = rule;
        log->last_error_is_unsuppressed = gc_is_unsuppressed(log->list, rule);
        log->errors++;
        log->unsuppressed_errors += log->last_error_is_unsuppressed;
    }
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

void sfd_hide_follow_on_errors(sfd_log *log)
{
    const gtfcheck_severity severity = gc_hiding_severity(log->list, log->last_error_rule);

    if (log->errors > 0 && severity > log->hidden_in_block)
        log->hidden_in_block = severity;
}

void sfd_note_unchecked(sfd_log *log, gc_bytes text)
{
    if (log->last_error > 0)
        gc_add_to_digest(log->list, &log->list->kept.items[log->last_error - 1], text);
}

void sfd_relate(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span span, const char *label)
{
    if (span.length > 0)
        gc_add_related(list, diagnostic, span, label);
}
