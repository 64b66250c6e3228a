/* PostScript in a font: never run, only delimited. Spec: "Font Header", "Multiple Master fonts". */
#include <inttypes.h>

#include "sfd/sections/binary.h"
#include "sfd/sections/counts.h"
#include "sfd/sections/losses.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"

/* A wrong length can end at a line's end by chance, but not often with an entry after it. */
static bool dictionary_goes_on(const sfd_reader *r)
{
    const sfd_cursor here = r->in->cursor;
    const bool goes_on = !sfd_continue_line(r->in, SFD_STATEMENT) ||
                         sfd_exact_keyword(r->syntax, IN_PRIVATE) ||
                         !sfd_exact_keyword(r->syntax, IN_ANYTHING);

    r->in->cursor = here;
    return goes_on;
}

/* If only blanks follow the length, the cursor is still on the one that is no part of the value. */
static const uint8_t *start_of_value(const sfd_cursor *cursor)
{
    return cursor->at + (cursor->at == cursor->end && cursor->at < cursor->raw_end);
}

/* Moves to the line where a value of several lines ends, if it ends where a line does. */
static bool finds_end_of_value(const sfd_reader *r, int64_t length)
{
    const sfd_cursor start = r->in->cursor;
    int64_t missing = length - (start.raw_end - start_of_value(&start));

    if (r->recovery->failed_lookaheads == SFD_FAILED_LOOKAHEADS_MAX)
        return false;
    while (missing > 0 && sfd_continue_line(r->in, SFD_VERBATIM)) {
        const int64_t trailing = r->in->cursor.raw_end - r->in->cursor.end;
        missing -= 1 + (r->in->cursor.end - r->in->cursor.line);
        if (missing >= 0 && missing <= trailing) {
            if (!dictionary_goes_on(r))
                break;
            sfd_drop_line(r->in);
            return true;
        }
        missing -= trailing;
    }
    if (missing > 0 && !r->recovery->file.ends_with_marker && !r->recovery->file.may_lack_marker)
        (void)sfd_blame_cut(r->recovery, "the rest of a value in Private");
    r->recovery->failed_lookaheads++;
    r->in->cursor = start;
    return false;
}

/* Whether the line before this one ends in a bare LF, as in a file that was never converted. */
static bool follows_line_feed(const sfd_scanner *in)
{
    const gc_bytes before = {in->file.start, sfd_line_span(in).offset};

    return gc_u8(before, before.size - 1) == '\n' && gc_u8(before, before.size - 2) != '\r';
}

/* The first backslash in the text that has that byte after it, or NULL. */
static const uint8_t *find_backslash_before(gc_bytes text, uint8_t byte)
{
    for (size_t i = 0; i + 1 < text.size; i++)
        if (text.data[i] == '\\' && text.data[i + 1] == byte)
            return text.data + i;
    return NULL;
}

/*
 * Like finds_end_of_value, for a value that has CRs of its own, which its length then counts. A
 * backslash before a CR is then data too, as it is to FontForge.
 */
static bool finds_end_of_raw_value(const sfd_reader *r, gc_span value)
{
    sfd_scanner *const in = r->in;
    const sfd_cursor start = in->cursor;

    if ((int64_t)value.offset + value.length >= in->file.end - in->file.start ||
        r->recovery->failed_lookaheads == SFD_FAILED_LOOKAHEADS_MAX)
        return false;
    const gc_bytes with_line_end = {in->file.start + value.offset, (size_t)value.length + 1};
    const uint8_t *const end = with_line_end.data + value.length;
    if (!gc_is_line_end(*end) || !sfd_is_blank(with_line_end.data[-1]) ||
        !memchr(with_line_end.data, '\r', with_line_end.size))
        return false;
    in->cursor = (sfd_cursor){.line = in->file.start + sfd_line_span(in).offset,
                              .at = end,
                              .end = end,
                              .raw_end = end,
                              .next = sfd_after_line_end(end, in->file.end)};
    if (!find_backslash_before(with_line_end, '\n') && dictionary_goes_on(r))
        return true;
    r->recovery->failed_lookaheads++;
    in->cursor = start;
    return false;
}

typedef enum value_lines {
    ONE_LINE, /* or a wrong length */
    COUNTED_WITH_LF,
    COUNTED_AS_THEY_ARE
} value_lines;

/* Whether its first line ends so. */
static bool has_crlf(gc_bytes text)
{
    const uint8_t *const line_end = sfd_find_line_end(text.data, text.data + text.size);

    return sfd_after_line_end(line_end, text.data + text.size) - line_end == 2;
}

/* In a file with CRLF line ends, a length that takes in half of one is just one too long. */
static bool splits_line_end(const sfd_scanner *in, gc_span value)
{
    const gc_bytes file = {in->file.start, (size_t)(in->file.end - in->file.start)};
    const size_t end = (size_t)value.offset + value.length;

    return gc_u8(file, end - 1) == '\r' && gc_u8(file, end) == '\n' && has_crlf(file);
}

/* In a file with CRLF line ends, it is likelier that the value's lines were converted too. */
static value_lines take_lines_of_value(const sfd_reader *r, gc_span raw)
{
    const bool is_unconverted = follows_line_feed(r->in);
    const int64_t length = raw.length;
    const int64_t on_line = r->in->cursor.raw_end - start_of_value(&r->in->cursor);

    if (r->in->failed || length == on_line || (length < on_line && r->in->cursor.join_count == 0))
        return ONE_LINE;
    if (is_unconverted && finds_end_of_raw_value(r, raw))
        return COUNTED_AS_THEY_ARE;
    if (length > on_line && finds_end_of_value(r, length))
        return COUNTED_WITH_LF;
    if (!is_unconverted && !splits_line_end(r->in, raw) && finds_end_of_raw_value(r, raw))
        return COUNTED_AS_THEY_ARE;
    return ONE_LINE;
}

/* Whether the rest of the line closes all that it opens, and an entry or the end comes next. */
static bool seems_whole(const sfd_reader *r)
{
    const gc_bytes value = sfd_rest(r->in);
    const sfd_cursor here = r->in->cursor;
    int64_t depth = 0;

    for (size_t i = 0; i < value.size; i++)
        depth += (value.data[i] == '[' || value.data[i] == '{') -
                 (value.data[i] == ']' || value.data[i] == '}');
    bool goes_on = sfd_continue_line(r->in, SFD_STATEMENT);
    if (goes_on && !sfd_exact_keyword(r->syntax, IN_PRIVATE)) {
        r->in->cursor.at += sfd_next_word(r->in).size;
        goes_on = gc_is_digit(sfd_peek(r->in));
    }
    r->in->cursor = here;
    return depth == 0 && goes_on;
}

/* For an entry whose length shows that its backslashes were meant to join lines. */
static void check_joins(const sfd_reader *r, gc_span entry)
{
    const uint8_t *const backslash = find_backslash_before(sfd_text_at(r->list, entry), '\r');

    if (backslash)
        sfd_require_joining_line_feed(r->in, (uint32_t)(backslash - r->in->file.start));
}

/* False if the length is wrong, so that the lines after it may be part of the value. */
static bool read_private_entry(const sfd_reader *r)
{
    sfd_scanner *const in = r->in;

    sfd_name_object_line(in, "private");
    SFD_FIELDS(in, "key", "value");
    sfd_private_entry entry = {.key = sfd_word(in)};

    entry.named = in->token;
    sfd_check_bare_word(r, entry.key);
    sfd_require_named_once(r, entry.key);
    const sfd_count length = sfd_read_count(in, 0, INT32_MAX);
    in->cursor.at += in->cursor.at < in->cursor.end;
    entry.span = sfd_span(in, in->cursor.at, in->cursor.end);

    const int64_t on_line = in->cursor.raw_end - in->cursor.at;
    const gc_span raw = {length.span.source, length.span.offset + length.span.length + 1,
                         (uint32_t)length.value};
    const gc_span first_line = sfd_span(in, start_of_value(&in->cursor), in->cursor.raw_end);
    const value_lines lines = take_lines_of_value(r, raw);
    if (lines != COUNTED_AS_THEY_ARE)
        check_joins(r, sfd_span_through(entry.named, sfd_whole_line_span(in)));
    if (lines == COUNTED_AS_THEY_ARE) {
        entry.span = raw;
        entry.value = sfd_text_at(r->list, entry.span);
        in->token = entry.span;
        sfd_emit_text(in, SFD_NODE_TEXT, entry.value);
    } else if (lines == COUNTED_WITH_LF) {
        entry.span = sfd_span_through(first_line, sfd_line_span(in));
        entry.value = sfd_text_at(r->list, entry.span);
        in->token = entry.span;
        if (SFD_BUILDS_TREE(in))
            sfd_emit_text(in, SFD_NODE_TEXT, sfd_text_of_lines(in, entry.span));
        if (has_crlf(entry.value))
            sfd_require_line_feed(
                in, SFD_NEEDS_LF_ALONE, entry.named,
                "counts a byte too many for each line of the value, and cuts it short");
    } else {
        const size_t size = sfd_rest(in).size;
        sfd_check_length(in, length, size, length.value != (int64_t)size && seems_whole(r));
        entry.value = sfd_text(in);
        if (in->failed || length.value > on_line + 1)
            return false;
    }
    if (!sfd_is_cut(r))
        *GC_APPEND(r->arena, r->at->header->private_entries) = entry;
    return true;
}

void sfd_read_private(const sfd_reader *r)
{
    const sfd_count count = sfd_read_count(r->in, 0, INT32_MAX);
    sfd_block block = {.scope = IN_PRIVATE, .end = "EndPrivate"};
    int64_t found = 0;

    sfd_open_block(r->syntax, &block);
    r->in->joins_may_be_data = true;
    for (; sfd_block_line(r); found++)
        if (!read_private_entry(r))
            sfd_hide_follow_on_errors(r->log);
    r->in->joins_may_be_data = false;
    sfd_check_stale_count(r, count, found, "entries in Private", GC_FIX_SAFE);
    sfd_stop_hiding(r->log);
}

void sfd_read_subrs(const sfd_reader *r)
{
    const sfd_count count = sfd_read_count(r->in, 0, INT32_MAX);
    sfd_count size = {.span = count.span};
    int64_t found = 0;

    sfd_open_list(r->in, "lengths");
    for (; found < count.value && sfd_list_value(r); found++)
        size.value += sfd_integer(r->in, 0, INT32_MAX);
    sfd_close_list(r->in);
    if (r->in->failed)
        sfd_enter_panic_mode(r->recovery);
    else if (found < count.value)
        sfd_check_count(r, count, found, "lengths");
    else if (size.value > 0)
        sfd_read_binary(r, size, NULL);
}

void sfd_read_type1_program(const sfd_reader *r)
{
    sfd_read_binary(r, sfd_read_count(r->in, 0, INT32_MAX), NULL);
}

/* Gives the depth of braces after the line. */
static int64_t follow_braces(const sfd_reader *r, int64_t depth)
{
    const gc_bytes code = sfd_text(r->in);

    for (const uint8_t *at = code.data; at < code.data + code.size && *at != '%'; at++) {
        if (*at == '}' && depth == 0)
            gc_add_subject_name(r->list,
                                sfd_fail(r->in, RULE_SFD_SYNTAX, sfd_span(r->in, at, at + 1),
                                         "this \"}\" closes nothing"),
                                gc_bytes_of("}"));
        else
            depth += (*at == '{') - (*at == '}');
    }
    return depth;
}

void sfd_read_subroutine(const sfd_reader *r)
{
    sfd_block block = {.scope = IN_SUBROUTINE, .end = "EndMMSubroutine"};
    int64_t depth = follow_braces(r, 0);
    sfd_require_line_feed(r->in, SFD_NEEDS_LF_OR_CRLF, r->syntax->keyword_span,
                          "takes the rest of the file for the subroutine");

    sfd_open_block(r->syntax, &block);
    while (sfd_block_line(r)) {
        sfd_name_line(r->in, "lines");
        depth = follow_braces(r, depth);
    }
    if (depth > 0 && !sfd_is_cut(r)) {
        gc_diagnostic *const diagnostic = sfd_report(r->log, RULE_SFD_SYNTAX, sfd_line_span(r->in),
                                                     "expected \"}\" before the subroutine ends");
        gc_add_subject_name(r->list, diagnostic, gc_bytes_of("}"));
        sfd_relate(r->list, diagnostic, block.opened, "the subroutine starts here");
    }
}
