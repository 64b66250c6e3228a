/* Quoted strings, in UTF-7 as FontForge writes it, and pickles. */
#include "core/text.h"
#include "sfd/files.h"
#include "sfd/readers.h"
#include "sfd/values.h"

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

static gc_bytes decode_utf7(sfd_parser *p, gc_bytes text, gc_span span, bool wanted)
{
    if (is_plain(text))
        return text;

    /* Eight base64 characters hold three units, of up to three bytes each. */
    utf7_reader reader = {.out = wanted ? gc_allocate(p->arena, text.size + text.size / 8 + 1, 1)
                                        : NULL};
    for (size_t at = 0; at < text.size;) {
        const uint8_t byte = text.data[at++];
        if (byte == '\0') {
            sfd_fail(p, RULE_SFD_NUL_BYTES, span, "the string holds a NUL byte");
            return gc_bytes_of("");
        }
        if (byte == '+')
            at = read_run(&reader, text, at);
        else
            put_byte(&reader, byte);
        if (byte >= 0x80)
            reader.fault = "a byte above 127";
    }
    /* FontForge copies a comment into the undo history as it is. */
    if (reader.fault && !p->drawing.in_history)
        sfd_report(p, RULE_SFD_STRING_ENCODING, span, "the string is not UTF-7: it has %s",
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

static void fail_unclosed(sfd_parser *p, gc_span opening)
{
    p->long_string.length = 0;
    sfd_fail(p, RULE_SFD_STRING_UNCLOSED, opening, "this string is never closed");
}

/* Up to the closing quote, or NULL for the whole line. */
static void check_no_nul(sfd_parser *p, const uint8_t *quote, bool *was_reported)
{
    const uint8_t *const nul =
        memchr(p->cursor.at, '\0', (size_t)((quote ? quote : p->cursor.end) - p->cursor.at));

    if (nul && !*was_reported)
        sfd_report(p, RULE_SFD_NUL_BYTES, sfd_span(p, nul, nul + 1), "the string holds a NUL byte");
    *was_reported |= nul != NULL;
}

/* Moves behind a closing quote on a later line. False if there is none to be believed. */
static bool close_on_later_line(sfd_parser *p, gc_span opening, bool has_escapes)
{
    const uint8_t *quote = find_quote(p->cursor.next, p->file.end, has_escapes);

    if (quote && can_close(quote, p->file.end)) {
        const sfd_cursor start = p->cursor;
        bool has_nul = false;
        while (sfd_continue_line(p, SFD_VERBATIM)) {
            quote = find_quote(p->cursor.at, p->cursor.end, has_escapes);
            check_no_nul(p, quote, &has_nul);
            if (quote) {
                p->cursor.at = quote + 1;
                return true;
            }
        }
        p->cursor = start;
    } else if (!quote && !p->file.ends_with_marker) {
        sfd_report_cut(p, "a closing quote");
        p->cursor.next = p->file.end;
        sfd_drop_line(p);
        p->long_string.length = 0;
        p->failed = true;
    }
    fail_unclosed(p, opening);
    p->skipping = true;
    return false;
}

/* Of a string of several lines, gives the part on the first. */
static gc_bytes read_string(sfd_parser *p, bool wanted)
{
    if (sfd_peek(p) != '"') {
        sfd_expected(p, "a string in double quotes");
        return gc_bytes_of("");
    }
    const uint8_t *const opening = p->cursor.at;
    const uint8_t *const closing = find_quote(opening + 1, p->cursor.end, false);
    const gc_bytes text = {opening + 1,
                           (size_t)((closing ? closing : p->cursor.end) - opening - 1)};
    const gc_span span = sfd_span(p, opening, closing ? closing + 1 : p->cursor.end);

    if (!closing) {
        const uint8_t *const next_line = p->cursor.next;
        if (close_on_later_line(p, span, false)) {
            p->long_string = span;
            p->after_long_string = next_line;
        }
    } else if (can_close(closing, p->cursor.end)) {
        p->cursor.at = closing + 1;
    } else {
        fail_unclosed(p, span);
    }
    p->token = span;
    return p->failed ? gc_bytes_of("") : decode_utf7(p, text, span, wanted);
}

void sfd_string(sfd_parser *p)
{
    read_string(p, false);
}

gc_bytes sfd_name(sfd_parser *p)
{
    return read_string(p, true);
}

/* Only its quoting is checked: a pickle is a program, and is never interpreted. */
void sfd_read_pickle(sfd_parser *p)
{
    if (sfd_peek(p) != '"') {
        sfd_expected(p, "a string in double quotes");
    } else {
        const gc_span opening = sfd_span(p, p->cursor.at, p->cursor.end);
        const uint8_t *const closing = find_quote(p->cursor.at + 1, p->cursor.end, true);
        check_no_nul(p, closing, &(bool){false});
        if (closing)
            p->cursor.at = closing + 1;
        else
            close_on_later_line(p, opening, true);
    }
    p->skipping = !sfd_end_line(p);
}
