#include "sfd/text/values.h"

#include <inttypes.h>

#include "sfd/text/edits.h"
#include "sfd/text/spacing.h"

/* OpenType packs the deltas into words, at as few bits as the largest needs. */
static uint32_t read_device_table(sfd_scanner *in)
{
    SFD_FIELDS(in, "first_size");
    const int64_t first = sfd_integer(in, 0, UINT16_MAX);
    gc_span sizes = in->token;
    sfd_forbid_gap(in);
    sfd_expect(in, '-');
    const int64_t last = sfd_integer(in, 0, UINT16_MAX);
    sfd_recast(in, SFD_NODE_COUNT, "last_size");
    sizes.length = in->token.offset + in->token.length - sizes.offset;

    int64_t found = 0, bits = 2;
    sfd_open_list(in, "deltas");
    if (sfd_peek(in) != '}') {
        do {
            const int64_t delta = sfd_integer(in, INT8_MIN, INT8_MAX);
            while (delta < -(1 << (bits - 1)) || delta >= 1 << (bits - 1))
                bits *= 2;
            found++;
            sfd_forbid_tab(in);
        } while (sfd_accept(in, ','));
    }
    sfd_close_list(in);
    sfd_expect(in, '}');
    if (in->failed)
        return 0;
    if (last < first)
        sfd_report(in->log, RULE_SFD_DEVICE_TABLE, sizes,
                   "the sizes run backwards, from %" PRId64 " to %" PRId64, first, last);
    else if (found != last - first + 1)
        sfd_report(in->log, RULE_SFD_DEVICE_TABLE, sizes,
                   "sizes %" PRId64 " to %" PRId64 " need %" PRId64 " values, but found %" PRId64,
                   first, last, last - first + 1, found);
    return (uint32_t)(3 + (found * bits + 15) / 16) * sizeof(uint16_t);
}

uint32_t sfd_device_table(sfd_scanner *in, const char *field)
{
    if (sfd_peek(in) != '{')
        return 0;
    sfd_forbid_tab(in);
    sfd_take_sign(in, 1);
    if (sfd_peek(in) == '}') {
        sfd_forbid_tab(in);
        sfd_take_sign(in, 1);
        return 0;
    }
    const sfd_fields after = in->builder ? in->builder->fields : NULL;
    sfd_open_group(in, field);
    const uint32_t size = read_device_table(in);
    sfd_close_group(in);
    sfd_set_fields(in, after);
    return size;
}

/* Whether that many bytes of white space follow, from the line end on. CRLF is one, as it was LF
 * once. */
static bool white_space_follows(const sfd_scanner *in, int64_t wanted)
{
    int64_t found = 1;

    for (const uint8_t *at = in->cursor.next; found < wanted && at < in->file.end; at++) {
        if (!sfd_is_blank(*at) && !gc_is_line_end(*at))
            break;
        found += !(at[0] == '\n' && at[-1] == '\r');
    }
    return found >= wanted;
}

void sfd_check_length(sfd_scanner *in, sfd_count declared, size_t size, bool is_whole)
{
    const int64_t surplus = declared.value - (int64_t)size;
    /* After an empty text, the first blank is the one that follows the length. */
    const int64_t trailing =
        in->cursor.raw_end - in->cursor.end - (size == 0 && in->cursor.raw_end > in->cursor.end);

    if (in->failed || (surplus >= 0 && surplus <= trailing))
        return;
    const bool is_padded = surplus > 0 && white_space_follows(in, surplus - trailing);
    gc_diagnostic *const diagnostic = sfd_report(
        in->log, is_padded ? RULE_SFD_STRING_LENGTH_PADDED : RULE_SFD_STRING_LENGTH, declared.span,
        "the length is given as %" PRId64 ", but the text has %zu bytes; %s", declared.value, size,
        is_padded ? "only white space makes up the rest" : "was it edited without its length?");
    gc_add_subject_number(in->log->list, diagnostic, declared.value);
    gc_add_to_digest(in->log->list, diagnostic, gc_slice(sfd_rest(in), 0, size));
    if (is_padded || is_whole)
        sfd_replace_number(in->log->list, diagnostic, GC_FIX_SAFE, declared.span, (int64_t)size);
}

static void take_space_after_length(sfd_scanner *in)
{
    if (in->cursor.at < in->cursor.end && !sfd_is_blank(*in->cursor.at))
        sfd_expected(in, "a space after the length");
    in->cursor.at += in->cursor.at < in->cursor.end;
}

/* FontForge takes the bytes as they stand in the file. */
static gc_bytes take_counted(sfd_scanner *in, size_t size)
{
    const gc_bytes text = sfd_take(in, size);

    sfd_forbid_joins(in, text.data);
    sfd_emit_text(in, SFD_NODE_GLYPH_NAMES, text);
    return text;
}

/* The tree gets the further lines as well, which the cursor has passed. */
static void emit_with_further_lines(sfd_scanner *in)
{
    const gc_span first = in->token;
    const uint8_t *end = in->cursor.next;

    while (gc_is_line_end(end[-1]))
        end--;
    in->token.length = (uint32_t)(end - in->file.start) - first.offset;
    const sfd_node *const first_line = sfd_value_at(in->builder, first.offset);
    if (first_line)
        in->builder->fields = in->builder->last_fields;
    sfd_emit_text(in, SFD_NODE_GLYPH_NAMES, sfd_text_of_lines(in, in->token));
    in->token = first;
}

gc_bytes sfd_counted(sfd_scanner *in)
{
    const sfd_count length = sfd_read_count(in, 0, INT32_MAX);
    const size_t size = (size_t)length.value;

    if (size == 0) {
        sfd_emit_text(in, SFD_NODE_GLYPH_NAMES, sfd_take(in, 0));
        return gc_slice(sfd_rest(in), 0, 0);
    }
    take_space_after_length(in);
    const gc_bytes rest = sfd_rest(in);
    if (size >= rest.size || !sfd_is_blank(rest.data[size]))
        gc_add_subject_number(in->log->list,
                              sfd_fail(in, RULE_SFD_STRING_LENGTH, length.span,
                                       "the length is given as %zu, but no name ends there", size),
                              length.value);
    return take_counted(in, in->failed ? 0 : size);
}

/* The line that starts there, without its indentation. */
static gc_bytes line_from(const sfd_scanner *in, const uint8_t *at)
{
    while (at < in->file.end && sfd_is_blank(*at))
        at++;
    return (gc_bytes){at, (size_t)(sfd_find_line_end(at, in->file.end) - at)};
}

/* Whether what follows could not be read without this line, which is then no part of a string. */
static bool is_needed(gc_bytes line, gc_bytes next)
{
    size_t digits = 0;
    uint64_t number = 0;

    if (memchr(line.data, ':', line.size) || gc_starts_with(line, "End"))
        return true;
    for (; digits < 9 && gc_is_digit(gc_u8(line, digits)); digits++)
        number = number * 10 + (line.data[digits] - '0');
    return digits > 0 && (!gc_is_digit(gc_u8(next, 0)) || digits + 1 + number == line.size);
}

/* Moves on to where a string ends, if that many further bytes are whole lines of it. */
static SFD_RARE bool takes_further_lines(sfd_scanner *in, int64_t missing)
{
    enum {
        LINES_MAX = 8
    };
    const uint8_t *at = in->cursor.next;

    for (size_t i = 0; i < LINES_MAX && missing > 0 && at < in->file.end; i++) {
        const gc_bytes line = line_from(in, at);
        const uint8_t *const next = sfd_after_line_end(line.data + line.size, in->file.end);
        if (is_needed(line, line_from(in, next)))
            return false;
        missing -= 1 + (line.data + line.size - at);
        at = next;
        if (missing == 0 && line.size > 0) {
            in->cursor.next = at;
            return true;
        }
    }
    return false;
}

/* A line of names that something broke in two goes on with a word, and without a colon. */
static bool seems_broken_off(const sfd_scanner *in)
{
    const gc_bytes next = line_from(in, in->cursor.next);

    return sfd_is_letter(gc_u8(next, 0)) && !memchr(next.data, ':', next.size) &&
           memchr(next.data, ' ', next.size);
}

gc_bytes sfd_counted_line(sfd_scanner *in, sfd_count *length)
{
    *length = sfd_read_count(in, 0, INT32_MAX);
    take_space_after_length(in);

    const size_t size = sfd_rest(in).size;
    if (length->value == (int64_t)size || in->failed)
        return take_counted(in, size);
    const bool has_further_lines =
        takes_further_lines(in, length->value - (in->cursor.raw_end - in->cursor.at));
    if (has_further_lines)
        gc_add_subject_number(in->log->list,
                              sfd_report(in->log, RULE_SFD_STRING_LINE_BREAK, length->span,
                                         "the length, %" PRId64
                                         ", takes in a line break and the text after it",
                                         length->value),
                              length->value);
    else
        sfd_check_length(in, *length, size,
                         !seems_broken_off(in) && !memchr(in->cursor.at, ':', size));
    length->span.length = 0;
    const gc_bytes first_line = take_counted(in, size);
    if (has_further_lines && SFD_BUILDS_TREE(in))
        emit_with_further_lines(in);
    return first_line;
}
