#include "sfd/text/lines.h"

void sfd_scan_source(sfd_scanner *in, uint32_t source)
{
    const gc_bytes text = in->log->list->sources.items[source].bytes;
    const uint8_t *const start = text.data;

    in->file = (sfd_file){.source = source, .start = start, .end = start + text.size};
    in->cursor =
        (sfd_cursor){.line = start, .at = start, .end = start, .raw_end = start, .next = start};
    in->long_string.state = SFD_NO_LONG_STRING;
    in->failed = false;
}

void sfd_set_end(sfd_scanner *in, const uint8_t *end)
{
    in->file.end = end;
}

void sfd_set_gap(sfd_scanner *in, const uint8_t *start, const uint8_t *end)
{
    in->file.gap = start;
    in->file.after_gap = end;
}

const uint8_t *sfd_find_line_end(const uint8_t *at, const uint8_t *end)
{
    for (; end - at >= SFD_LINE_STEP; at += SFD_LINE_STEP) {
        const uint64_t ends = sfd_line_end_bits(at);
        if (ends != 0)
            return at + sfd_lowest(ends);
    }
    while (at < end && !gc_is_line_end(*at))
        at++;
    return at;
}

const uint8_t *sfd_after_line_end(const uint8_t *at, const uint8_t *end)
{
    if (at == end)
        return end;
    return at + (at[0] == '\r' && end - at > 1 && at[1] == '\n' ? 2 : 1);
}

gc_bytes sfd_line_ahead(const sfd_scanner *in)
{
    const uint8_t *at = in->cursor.next;

    while (at < in->file.end && (sfd_is_blank(*at) || gc_is_line_end(*at)))
        at++;
    if (at >= in->file.end)
        return (gc_bytes){in->file.end, 0};
    return (gc_bytes){at, (size_t)(sfd_find_line_end(at, in->file.end) - at)};
}

/* A backslash joins lines unless it is the second of a pair. */
static inline bool is_continued(const uint8_t *line, const uint8_t *line_end,
                                const uint8_t *file_end)
{
    const uint8_t *at = line_end;

    if (at == line || at[-1] != '\\')
        return false;
    while (at > line && at[-1] == '\\')
        at--;
    return (line_end - at) % 2 == 1 && line_end < file_end;
}

static uint32_t joined_offset(const sfd_cursor *cursor, const uint8_t *at)
{
    const uint32_t index = (uint32_t)(at - cursor->line);
    uint32_t low = 0;

    for (uint32_t high = cursor->join_count; high - low > 1;) {
        const uint32_t middle = low + (high - low) / 2;
        if (cursor->joins[middle].index <= index)
            low = middle;
        else
            high = middle;
    }
    return cursor->joins[low].offset + (index - cursor->joins[low].index);
}

gc_span sfd_joined_span(const sfd_scanner *in, const uint8_t *start, const uint8_t *end)
{
    const uint32_t offset = joined_offset(&in->cursor, start);
    const uint32_t length = end > start ? joined_offset(&in->cursor, end - 1) + 1 - offset : 0;
    return (gc_span){in->file.source, offset, length};
}

/* Judges the line end that comes just before `next`. */
static void require_line_feed(sfd_scanner *in, const uint8_t *next, sfd_line_end_need need,
                              gc_span span, const char *loss)
{
    const gc_bytes read = {in->file.start, (size_t)(next - in->file.start)};
    const bool is_cr = gc_u8(read, read.size - 1) == '\r';
    const bool is_crlf = gc_u8(read, read.size - 1) == '\n' && gc_u8(read, read.size - 2) == '\r';

    if (in->file.had_return || !(is_cr || (is_crlf && need == SFD_NEEDS_LF_ALONE)))
        return;
    in->file.had_return = true;
    sfd_report(in->log, RULE_SFD_LINE_END, span, "this line ends in %s, so FontForge %s",
               is_cr ? "CR" : "CRLF", loss);
}

void sfd_require_line_feed(sfd_scanner *in, sfd_line_end_need need, gc_span span, const char *loss)
{
    require_line_feed(in, in->cursor.next, need, span, loss);
}

void sfd_require_joining_line_feed(sfd_scanner *in, uint32_t backslash)
{
    require_line_feed(in, sfd_after_line_end(in->file.start + backslash + 1, in->file.end),
                      SFD_NEEDS_LF_ALONE, (gc_span){in->file.source, backslash, 1},
                      "does not join the next to it");
}

/* Moves to the next line of the file. */
SFD_HOT_INLINE bool fetch_line(sfd_scanner *in)
{
    sfd_cursor *const cursor = &in->cursor;

    cursor->join_count = 0;
    if (cursor->next == in->file.gap)
        cursor->next = in->file.after_gap;
    if (cursor->next >= in->file.end)
        return false;
    cursor->line = cursor->next;
    cursor->raw_end = sfd_find_line_end(cursor->line, in->file.end);
    cursor->next = sfd_after_line_end(cursor->raw_end, in->file.end);
    return true;
}

/*
 * Copies the parts of a continued line into one, so that no reader need know about joins. False if
 * the file ends first.
 */
static SFD_RARE bool join_lines(sfd_scanner *in)
{
    sfd_cursor *const cursor = &in->cursor;
    GC_LIST(uint8_t) text = {gc_resize(in->arena, NULL, 1, 1), 0, 1};
    GC_LIST(sfd_join) joins = {0};

    for (bool continued = true; continued;) {
        continued = is_continued(cursor->line, cursor->raw_end, in->file.end);
        const size_t size = (size_t)(cursor->raw_end - cursor->line) - continued;
        *GC_APPEND(in->arena, joins) =
            (sfd_join){text.count, (uint32_t)(cursor->line - in->file.start)};
        GC_RESERVE(in->arena, text, size);
        memcpy(text.items + text.count, cursor->line, size);
        text.count += (uint32_t)size;
        if (continued && !in->joins_may_be_data)
            sfd_require_joining_line_feed(in, (uint32_t)(cursor->raw_end - 1 - in->file.start));
        if (continued && !fetch_line(in))
            return false;
    }
    cursor->line = text.items;
    cursor->raw_end = text.items + text.count;
    cursor->joins = joins.items;
    cursor->join_count = joins.count;
    return true;
}

/* Joins and trims the line that was fetched, or goes on to one that the mode takes. */
static __attribute__((noinline)) bool settle_line(sfd_scanner *in, sfd_line_mode mode,
                                                  bool has_line)
{
    sfd_cursor *const cursor = &in->cursor;

    for (; has_line; has_line = fetch_line(in)) {
        if (mode != SFD_ENCODED && is_continued(cursor->line, cursor->raw_end, in->file.end) &&
            !join_lines(in))
            break;
        cursor->at = cursor->line;
        cursor->end = cursor->raw_end;
        while (cursor->end > cursor->line && sfd_is_blank(cursor->end[-1]))
            cursor->end--;
        if (mode == SFD_VERBATIM || sfd_more(in))
            return true;
    }
    cursor->line = cursor->at = cursor->end = cursor->raw_end = in->file.end;
    return false;
}

bool sfd_continue_line(sfd_scanner *in, sfd_line_mode mode)
{
    sfd_cursor *const cursor = &in->cursor;
    const bool has_line = fetch_line(in);

    if (!has_line || *cursor->line <= ' ' || cursor->raw_end[-1] <= ' ' ||
        cursor->raw_end[-1] == '\\')
        return settle_line(in, mode, has_line);
    cursor->at = cursor->line;
    cursor->end = cursor->raw_end;
    return true;
}

gc_diagnostic *sfd_fail(sfd_scanner *in, gc_rule_id rule, gc_span span, const char *format, ...)
{
    if (in->failed)
        return NULL;
    sfd_fail_quietly(in);
    if (in->long_string.state == SFD_STRING_CLOSED) {
        in->long_string.state = SFD_STRING_BROKEN;
        return NULL;
    }
    va_list arguments;
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = sfd_vreport(in->log, rule, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

void sfd_expected_text(sfd_scanner *in, const char *what, const char *text)
{
    const gc_bytes found = sfd_take(in, sfd_next_word(in).size);
    const bool has_nul = memchr(found.data, '\0', found.size) != NULL;
    const bool is_shown = found.size > 0 && !has_nul;
    const char *const quote = text[0] != '\0' ? "\"" : "";
    gc_diagnostic *const diagnostic =
        is_shown ? sfd_fail(in, RULE_SFD_SYNTAX, in->token, "expected %s%s%s%s, but found \"%.*s\"",
                            what, quote, text, quote, GC_QUOTE(found))
                 : sfd_fail(in, has_nul ? RULE_SFD_NUL_BYTES : RULE_SFD_SYNTAX, in->token,
                            "expected %s%s%s%s, but %s", what, quote, text, quote,
                            has_nul ? "found NUL bytes" : "the line ends");

    if (text[0] != '\0')
        gc_add_subject_name(in->log->list, diagnostic, gc_bytes_of(text));
    if (is_shown)
        gc_add_subject_name(in->log->list, diagnostic, found);
}

void sfd_expected(sfd_scanner *in, const char *what)
{
    sfd_expected_text(in, what, "");
}

bool sfd_end_unfinished_line(sfd_scanner *in)
{
    if (in->cursor.held)
        return true;
    if (sfd_more(in))
        sfd_expected(in, "the end of the line");
    if (in->long_string.state == SFD_STRING_CLOSED) {
        sfd_report(in->log, RULE_SFD_STRING_NEWLINE, in->long_string.opening,
                   "this string has a raw line break; FontForge writes one as +AAoA-");
        in->long_string.state = SFD_NO_LONG_STRING;
    }
    return !in->failed;
}

void sfd_hold_line(sfd_scanner *in)
{
    in->cursor.held = true;
    sfd_drop_line(in);
}
