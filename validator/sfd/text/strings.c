#include "sfd/text/strings.h"

#include "core/text.h"
#include "sfd/text/markers.h"

typedef struct utf7_reader {
    uint8_t *out; /* or NULL, to check only */
    size_t size;
    uint32_t high_surrogate;
    const char *fault;
} utf7_reader;

static int base64_value(uint8_t byte)
{
    if (sfd_is_letter(byte))
        return byte <= 'Z' ? byte - 'A' : byte - 'a' + 26;
    if (sfd_is_digit(byte))
        return byte - '0' + 52;
    if (byte == '+' || byte == '/')
        return byte == '+' ? 62 : 63;
    return -1;
}

static void put_byte(utf7_reader *reader, uint32_t byte)
{
    if (reader->out)
        reader->out[reader->size++] = (uint8_t)byte;
}

static void put_code(utf7_reader *reader, uint32_t code)
{
    if (reader->out)
        reader->size += gc_put_utf8(reader->out + reader->size, code);
}

/* A unit of 0 is the padding that FontForge ends a run with. */
static void put_unit(utf7_reader *reader, uint32_t unit)
{
    const bool is_high = (unit & 0xFC00) == 0xD800;
    const bool is_low = (unit & 0xFC00) == 0xDC00;

    if (is_low != (reader->high_surrogate != 0))
        reader->fault = "half of a surrogate pair";
    else if (is_low)
        put_code(reader, 0x10000 + ((reader->high_surrogate & 0x3FF) << 10 | (unit & 0x3FF)));
    else if (unit != 0 && !is_high)
        put_code(reader, unit);
    reader->high_surrogate = is_high ? unit : 0;
}

/* From just after a plus sign; gives the index after the run. */
static size_t read_run(utf7_reader *reader, gc_bytes text, size_t at)
{
    const size_t first = at;
    uint32_t bits = 0;
    uint32_t bit_count = 0;

    for (int value; (value = base64_value(gc_u8(text, at))) >= 0; at++) {
        bits = bits << 6 | (uint32_t)value;
        bit_count += 6;
        if (bit_count >= 16) {
            bit_count -= 16;
            put_unit(reader, bits >> bit_count);
            bits &= (1U << bit_count) - 1;
        }
    }
    put_unit(reader, 0);
    const bool has_dash = gc_u8(text, at) == '-';
    if (at == first)
        put_byte(reader, '+');
    if (bits != 0 || (at == first && !has_dash))
        reader->fault = "a + that does not start whole base64 characters; a plus sign is +-";
    return at + has_dash;
}

static bool is_plain(gc_bytes text)
{
    bool plain = true;
    for (size_t i = 0; i < text.size; i++)
        plain &= text.data[i] != '+' && (uint8_t)(text.data[i] - 1) < 0x7F;
    return plain;
}

static gc_bytes decode_utf7(sfd_scanner *in, gc_bytes text, gc_span span, bool wanted)
{
    if (is_plain(text))
        return text;

    /* Eight base64 characters hold three units, of up to three bytes each. */
    utf7_reader reader = {.out = wanted ? gc_allocate(in->arena, text.size + text.size / 8 + 1, 1)
                                        : NULL};
    for (size_t at = 0; at < text.size;) {
        const uint8_t byte = text.data[at++];
        if (byte == '\0') {
            sfd_fail(in, RULE_SFD_NUL_BYTES, span, "the string holds a NUL byte");
            return gc_bytes_of("");
        }
        if (byte == '+')
            at = read_run(&reader, text, at);
        else
            put_byte(&reader, byte);
        if (byte >= 0x80)
            reader.fault = "a byte above 127";
    }
    if (reader.fault && !in->takes_raw_strings)
        sfd_report(in->log, RULE_SFD_STRING_ENCODING, span, "the string is not UTF-7: it has %s",
                   reader.fault);
    return wanted ? (gc_bytes){reader.out, reader.size} : text;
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
    if (!has_escapes)
        return memchr(at, '"', (size_t)(end - at));
    for (bool escaped = false; at < end; at++) {
        if (*at == '"' && !escaped)
            return at;
        escaped = *at == '\\' && !escaped;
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

    if (opening.sign != 0 && !in->takes_raw_strings)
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

/* Of a string of several lines, gives the part on the first. */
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
    return in->failed ? gc_bytes_of("") : decode_utf7(in, text, span, wanted);
}

void sfd_string(sfd_scanner *in)
{
    read_string(in, false);
}

gc_bytes sfd_name(sfd_scanner *in)
{
    return read_string(in, true);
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
    }
}
