#include "sfd/values.h"

#include <inttypes.h>
#include <stdio.h>

#include "sfd/symbols.h"

enum {
    TAG_SIZE = 4
};

static gc_bytes next_word(sfd_parser *p)
{
    sfd_peek(p);
    const uint8_t *end = p->cursor.at;
    while (end < p->cursor.end && !sfd_is_blank(*end))
        end++;
    return (gc_bytes){p->cursor.at, (size_t)(end - p->cursor.at)};
}

void sfd_expected(sfd_parser *p, const char *what)
{
    const gc_bytes found = sfd_take(p, next_word(p).size);

    if (found.size == 0)
        sfd_fail(p, RULE_SFD_SYNTAX, p->token, "expected %s, but the line ends", what);
    else if (memchr(found.data, '\0', found.size))
        sfd_fail(p, RULE_SFD_NUL_BYTES, p->token, "expected %s, but found NUL bytes", what);
    else
        sfd_fail(p, RULE_SFD_SYNTAX, p->token, "expected %s, but found \"%.*s\"", what,
                 GC_QUOTE(found));
}

bool sfd_accept(sfd_parser *p, char sign)
{
    if (sfd_peek(p) != sign)
        return false;
    p->cursor.at++;
    return true;
}

void sfd_expect(sfd_parser *p, char sign)
{
    if (!sfd_accept(p, sign))
        sfd_expected(p, (const char[]){'"', sign, '"', '\0'});
}

gc_bytes sfd_word(sfd_parser *p)
{
    return sfd_take(p, next_word(p).size);
}

size_t sfd_choice(sfd_parser *p, const char *choices)
{
    const gc_bytes word = next_word(p);
    size_t index = 0;

    for (const char *choice = choices; *choice != '\0'; index++) {
        size_t size = 0;
        while (choice[size] > ' ')
            size++;
        if (gc_equal(word, (gc_bytes){(const uint8_t *)choice, size})) {
            sfd_take(p, size);
            return index;
        }
        choice += size + (choice[size] == ' ');
    }
    char what[128];
    (void)snprintf(what, sizeof what, "one of \"%s\"", choices);
    sfd_expected(p, what);
    return 0;
}

gc_bytes sfd_text(sfd_parser *p)
{
    sfd_peek(p);
    const gc_bytes text = sfd_take(p, sfd_rest(p).size);
    const uint8_t *const nul = memchr(text.data, '\0', text.size);
    if (nul)
        sfd_fail(p, RULE_SFD_NUL_BYTES, sfd_span(p, nul, nul + 1), "the text holds a NUL byte");
    return text;
}

gc_bytes sfd_tag(sfd_parser *p)
{
    if (sfd_peek(p) != '\'' || gc_u8(sfd_rest(p), TAG_SIZE + 1) != '\'') {
        sfd_expected(p, "a tag of four characters in single quotes");
        return gc_bytes_of("");
    }
    return gc_slice(sfd_take(p, TAG_SIZE + 2), 1, TAG_SIZE);
}

/* The spaces that pad a tag may have been trimmed from the line, so it can be short. */
gc_bytes sfd_bare_tag(sfd_parser *p)
{
    const gc_bytes word = next_word(p);
    const gc_bytes rest = sfd_rest(p);

    if (gc_u8(rest, TAG_SIZE) == ' ' && !sfd_is_digit(gc_u8(rest, word.size + 1)))
        return sfd_take(p, TAG_SIZE);
    if (word.size == 0 || word.size > TAG_SIZE) {
        sfd_expected(p, "a tag of four characters");
        return gc_bytes_of("");
    }
    return sfd_take(p, word.size);
}

void sfd_feature(sfd_parser *p)
{
    if (sfd_peek(p) == '<')
        sfd_read_form(p, "<i,i>");
    else
        sfd_tag(p);
}

void sfd_device_table(sfd_parser *p)
{
    if (!sfd_accept(p, '{') || sfd_accept(p, '}'))
        return;
    const int64_t first = sfd_integer(p, 0, UINT16_MAX);
    gc_span sizes = p->token;
    sfd_expect(p, '-');
    const int64_t last = sfd_integer(p, 0, UINT16_MAX);
    sizes.length = p->token.offset + p->token.length - sizes.offset;

    int64_t found = 0;
    if (sfd_peek(p) != '}') {
        do {
            sfd_integer(p, INT8_MIN, INT8_MAX);
            found++;
        } while (sfd_accept(p, ','));
    }
    sfd_expect(p, '}');
    if (p->failed)
        return;
    if (last < first)
        sfd_report(p, RULE_SFD_DEVICE_TABLE, sizes,
                   "the sizes run backwards, from %" PRId64 " to %" PRId64, first, last);
    else if (found != last - first + 1)
        sfd_report(p, RULE_SFD_DEVICE_TABLE, sizes,
                   "sizes %" PRId64 " to %" PRId64 " need %" PRId64 " values, but found %" PRId64,
                   first, last, last - first + 1, found);
}

/* Whether that many bytes of white space follow, from the line end on. CRLF is one, as it was LF
 * once. */
static bool white_space_follows(const sfd_parser *p, int64_t wanted)
{
    int64_t found = 1;

    for (const uint8_t *at = p->cursor.next; found < wanted && at < p->file.end; at++) {
        if (!sfd_is_blank(*at) && !gc_is_line_end(*at))
            break;
        found += !(at[0] == '\n' && at[-1] == '\r');
    }
    return found >= wanted;
}

void sfd_check_length(sfd_parser *p, sfd_count declared, size_t size)
{
    const int64_t surplus = declared.value - (int64_t)size;
    /* After an empty text, the first blank is the one that follows the length. */
    const int64_t trailing =
        p->cursor.raw_end - p->cursor.end - (size == 0 && p->cursor.raw_end > p->cursor.end);

    if (p->failed || (surplus >= 0 && surplus <= trailing))
        return;
    if (surplus > 0 && white_space_follows(p, surplus - trailing))
        sfd_report(p, RULE_SFD_STRING_LENGTH_PADDED, declared.span,
                   "the length is given as %" PRId64 ", but the text has %zu bytes; only white "
                   "space makes up the rest",
                   declared.value, size);
    else
        sfd_report(p, RULE_SFD_STRING_LENGTH, declared.span,
                   "the length is given as %" PRId64 ", but the text has %zu bytes; was it edited "
                   "without its length?",
                   declared.value, size);
}

gc_bytes sfd_counted(sfd_parser *p, bool ends_line)
{
    const sfd_count length = sfd_read_count(p, 0, INT32_MAX);
    const size_t size = (size_t)length.value;

    if (!ends_line && size == 0)
        return sfd_take(p, 0);
    if (p->cursor.at < p->cursor.end && !sfd_is_blank(*p->cursor.at))
        sfd_expected(p, "a space after the length");
    p->cursor.at += p->cursor.at < p->cursor.end;

    const gc_bytes rest = sfd_rest(p);
    if (ends_line)
        sfd_check_length(p, length, rest.size);
    else if (size >= rest.size || !sfd_is_blank(rest.data[size]))
        sfd_fail(p, RULE_SFD_STRING_LENGTH, length.span,
                 "the length is given as %zu, but no name ends there", size);
    return sfd_take(p, ends_line || p->failed ? sfd_rest(p).size : size);
}

sfd_count sfd_read_counted_items(sfd_parser *p, int64_t most, void (*read_item)(sfd_parser *p),
                                 const char *items)
{
    sfd_count count = sfd_read_count(p, 0, most);
    int64_t found = 0;

    for (; sfd_more(p); found++)
        read_item(p);
    if (!p->failed)
        sfd_check_count(p, count, found, items);
    if (p->failed || found != count.value)
        count.span.length = 0;
    return count;
}

void sfd_skip_short(sfd_parser *p)
{
    sfd_short(p);
}

static void read_value(sfd_parser *p, char letter)
{
    switch (letter) {
    case 'b':
        sfd_integer(p, INT8_MIN, UINT8_MAX);
        break;
    case 'h':
        sfd_short(p);
        break;
    case 'i':
        sfd_int32(p);
        break;
    case 'q':
        sfd_integer(p, -INT64_MAX, INT64_MAX);
        break;
    case 'n':
        sfd_integer(p, 0, INT32_MAX);
        break;
    case 'x':
        sfd_hex(p);
        break;
    case 'r':
        sfd_real(p);
        break;
    case 'u':
        sfd_string(p);
        break;
    case 'U':
        read_value(p, sfd_peek(p) == '"' ? 'u' : 'l');
        break;
    case 'l':
        sfd_text(p);
        break;
    case 't':
        sfd_tag(p);
        break;
    case 'd':
        sfd_device_table(p);
        break;
    case 'G':
        sfd_read_glyph_name(p);
        break;
    case 'N':
        sfd_use_glyph_names(p, sfd_text(p));
        break;
    case 'g':
        sfd_read_quoted_glyph_names(p);
        break;
    default:
        sfd_expect(p, letter);
    }
}

void sfd_read_form(sfd_parser *p, const char *form)
{
    for (; *form != '\0' && !p->failed; form++) {
        if (*form == '*') {
            while (sfd_more(p))
                sfd_read_form(p, form + 1);
            return;
        }
        if (*form != '?')
            read_value(p, *form);
        else if (!sfd_more(p))
            return;
    }
}
