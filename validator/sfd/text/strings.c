#include "sfd/text/strings.h"

#include "sfd/text/emit.h"
#include "sfd/text/markers.h"
#include "sfd/text/portability.h"
#include "sfd/text/utf7.h"

/* From an opening quote to the closing one, which is just before the cursor. */
static gc_span quoted_span(const sfd_scanner *in, gc_span opening)
{
    return sfd_span_through(opening, sfd_span(in, in->cursor.at - 1, in->cursor.at));
}

static gc_bytes decode_utf7(sfd_scanner *in, gc_bytes text, gc_span span, bool wanted)
{
    const sfd_utf7 decoded = sfd_decode_utf7(wanted ? in->arena : NULL, text);

    if (decoded.fault && memchr(text.data, '\0', text.size)) {
        sfd_fail(in, RULE_SFD_NUL_BYTES, span, "the string holds a NUL byte");
        return gc_bytes_of("");
    }
    if (decoded.fault && !in->is_old_state)
        sfd_report(in->log, RULE_SFD_STRING_ENCODING, span, "the string is not UTF-7: it has %s",
                   decoded.fault);
    sfd_check_string_portability(in, quoted_span(in, span), decoded.has_surrogate);
    return decoded.text;
}

/*
 * A quote with text right behind it opens the next string rather than closing this one. FontForge
 * puts no space before the empty subtable of an anchor class.
 */
static bool can_close(const uint8_t *quote, const uint8_t *end)
{
    const gc_bytes after = {quote + 1, (size_t)(end - quote - 1)};
    return after.size == 0 || gc_starts_with(after, "\"\"") ||
           (quote[1] != '\0' && strchr(" \t\r\n\\(){[}", quote[1]));
}

static const uint8_t *find_quote(const uint8_t *at, const uint8_t *end, bool has_escapes)
{
    const uint8_t *const start = at;

    for (; at < end && (at = memchr(at, '"', (size_t)(end - at))); at++) {
        const uint8_t *escapes = at;
        while (has_escapes && escapes > start && escapes[-1] == '\\')
            escapes--;
        if ((at - escapes) % 2 == 0)
            return at;
    }
    return NULL;
}

/* Up to the closing quote, or NULL for the whole line. */
static void check_no_nul(sfd_scanner *in, const uint8_t *quote, bool *was_reported)
{
    const uint8_t *const nul =
        memchr(in->cursor.at, '\0', (size_t)((quote ? quote : in->cursor.end) - in->cursor.at));

    if (nul && !*was_reported)
        sfd_report(in->log, RULE_SFD_NUL_BYTES, sfd_span(in, nul, nul + 1),
                   "the string holds a NUL byte");
    *was_reported |= nul != NULL;
}

/*
 * A line that is like a merge marker is only text here. But FontForge starts no line of a string or
 * a pickle with one, so all three in their order are a conflict that would be read as the value.
 */
static void check_no_conflict(sfd_scanner *in, const uint8_t *second_line)
{
    const sfd_marker opening = sfd_whole_conflict(second_line, in->cursor.next);

    if (opening.sign != 0 && !in->is_old_state)
        sfd_report(in->log, RULE_SFD_MERGE_MARKER,
                   (gc_span){in->file.source, (uint32_t)(opening.start - in->file.start),
                             (uint32_t)(opening.end - opening.start)},
                   "this marks a merge conflict that was never resolved");
}

/* Moves behind a closing quote on a later line. False, and the line fails, if there is none. */
static bool close_on_later_line(sfd_scanner *in, gc_span opening, bool has_escapes)
{
    const sfd_cursor start = in->cursor;
    const uint8_t *const first = find_quote(start.next, in->file.end, has_escapes);
    bool has_nul = false;

    while (first && can_close(first, in->file.end) && sfd_continue_line(in, SFD_VERBATIM)) {
        const uint8_t *const quote = find_quote(in->cursor.at, in->cursor.end, has_escapes);
        check_no_nul(in, quote, &has_nul);
        if (quote) {
            in->cursor.at = quote + 1;
            check_no_conflict(in, start.next);
            return true;
        }
    }
    in->cursor = start;
    in->long_string =
        (sfd_long_string){first ? SFD_STRING_BROKEN : SFD_STRING_ENDLESS, opening, start.next};
    sfd_fail_quietly(in);
    return false;
}

/* All that stands between the opening quote and the closing one, before the cursor. */
static gc_bytes quoted_text(const sfd_scanner *in, gc_span opening)
{
    const gc_span whole = quoted_span(in, opening);

    return sfd_text_of_lines(in, (gc_span){whole.source, whole.offset + 1, whole.length - 2});
}

static void emit_quoted(sfd_scanner *in, gc_span opening, sfd_node_type type)
{
    const gc_span token = in->token;
    const gc_bytes text = quoted_text(in, opening);

    in->token = quoted_span(in, opening);
    sfd_emit_text(in, type, type == SFD_NODE_TEXT ? sfd_decode_utf7(in->arena, text).text : text);
    in->token = token;
}

/* Of a string of several lines, only the first line's UTF-7 is checked. */
static gc_bytes read_string(sfd_scanner *in, bool wanted)
{
    if (sfd_peek(in) != '"') {
        sfd_expected(in, "a string in double quotes");
        return gc_bytes_of("");
    }
    const uint8_t *const opening = in->cursor.at;
    const uint8_t *const closing = find_quote(opening + 1, in->cursor.end, false);
    const gc_bytes text = {opening + 1,
                           (size_t)((closing ? closing : in->cursor.end) - opening - 1)};
    const gc_span span = sfd_span(in, opening, closing ? closing + 1 : in->cursor.end);

    if (!closing) {
        const uint8_t *const next_line = in->cursor.next;
        if (close_on_later_line(in, span, false))
            in->long_string = (sfd_long_string){SFD_STRING_CLOSED, span, next_line};
    } else if (can_close(closing, in->cursor.end)) {
        in->cursor.at = closing + 1;
    } else {
        in->long_string.state = SFD_NO_LONG_STRING;
        sfd_fail(in, RULE_SFD_STRING_UNCLOSED, span, "this string is never closed");
    }
    in->token = span;
    const gc_bytes decoded = in->failed ? gc_bytes_of("") : decode_utf7(in, text, span, wanted);
    if (SFD_BUILDS_TREE(in) && !in->failed)
        emit_quoted(in, span, SFD_NODE_TEXT);
    return wanted && !closing && !in->failed
               ? sfd_decode_utf7(in->arena, quoted_text(in, span)).text
               : decoded;
}

/* The closing quote of a string that has nothing to decode and a space or nothing after it. */
SFD_HOT_INLINE const uint8_t *find_plain_end(sfd_scanner *in)
{
    const uint8_t *const end = in->cursor.end;

    if (sfd_peek(in) != '"' || in->failed || in->reads_in_full || in->cursor.join_count > 0)
        return NULL;
    for (const uint8_t *at = in->cursor.at + 1; at < end && sfd_can_load(in, at, SFD_LANES);
         at += SFD_LANES) {
        const sfd_lanes text = sfd_load_lanes(at);
        const uint64_t stops = sfd_lane_bits((sfd_lanes)((text == '"') | (text == '+')) |
                                             ~sfd_in_range(text, ' ', '~'));
        if (stops == 0)
            continue;
        at += sfd_lowest(stops);
        return at < end && *at == '"' && (at + 1 == end || at[1] == ' ') ? at : NULL;
    }
    return NULL;
}

SFD_HOT_INLINE gc_bytes take_string(sfd_scanner *in, bool wanted)
{
    const uint8_t *const closing = find_plain_end(in);

    if (!closing)
        return read_string(in, wanted);
    const gc_bytes quoted = sfd_take(in, (size_t)(closing + 1 - in->cursor.at));
    const gc_bytes text = {quoted.data + 1, quoted.size - 2};
    sfd_emit_text(in, SFD_NODE_TEXT, text);
    return text;
}

void sfd_string(sfd_scanner *in)
{
    take_string(in, false);
}

gc_bytes sfd_name(sfd_scanner *in)
{
    return take_string(in, true);
}

void sfd_pickle(sfd_scanner *in)
{
    if (sfd_peek(in) != '"') {
        sfd_expected(in, "a string in double quotes");
    } else {
        const gc_span opening = sfd_span(in, in->cursor.at, in->cursor.end);
        const uint8_t *const closing = find_quote(in->cursor.at + 1, in->cursor.end, true);
        check_no_nul(in, closing, &(bool){false});
        if (closing)
            in->cursor.at = closing + 1;
        else
            close_on_later_line(in, opening, true);
        if (in->failed)
            return;
        sfd_check_pickle_portability(in, quoted_span(in, opening));
        if (SFD_BUILDS_TREE(in))
            emit_quoted(in, opening, SFD_NODE_PICKLE);
    }
}
