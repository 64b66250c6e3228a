/*
 * ASCII85 has no delimiters, and a line of it can look like a keyword. So the declared size decides
 * what is data, and such a line is taken for a keyword only if the size then does not work out.
 */
#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/files.h"
#include "sfd/values.h"

enum {
    GROUP_DIGITS = 5,
    GROUP_BYTES = 4,
    LOOKALIKES_MAX = 8 /* bounds the lines that are read twice */
};

typedef struct decoder {
    sfd_count size;
    const sfd_sink *sink;
    int64_t found;
    uint64_t group;
    uint32_t digits;
    gc_span last_line;
} decoder;

static void put_group(sfd_parser *p, decoder *dec)
{
    for (int64_t i = 0; dec->sink && i < GROUP_BYTES && dec->found + i < dec->size.value; i++)
        dec->sink->take(p, dec->sink->context, (uint8_t)(dec->group >> (24 - 8 * i)));
    dec->found += GROUP_BYTES;
    dec->group = 0;
    dec->digits = 0;
}

/* Stops when there is enough, or before a character that cannot stand there. */
static void decode_line(sfd_parser *p, decoder *dec)
{
    const uint8_t *at = p->cursor.at;

    for (; at < p->cursor.end && dec->found < dec->size.value; at++) {
        if (*at == 'z' && dec->digits == 0) {
            put_group(p, dec);
            continue;
        }
        if (*at < '!' || *at > 'u')
            break;
        dec->group = dec->group * 85 + (uint64_t)(*at - '!');
        if (dec->group > UINT32_MAX)
            break;
        if (++dec->digits == GROUP_DIGITS)
            put_group(p, dec);
    }
    p->cursor.at = at;
    dec->last_line = sfd_line_span(p);
}

static void report_length(sfd_parser *p, const decoder *dec, gc_span span, bool is_short)
{
    gc_diagnostic *const diagnostic = sfd_fail(
        p, RULE_SFD_DATA_LENGTH, span,
        "the data is too %s: expected a size of %" PRId64 ", found %s%" PRId64,
        is_short ? "short" : "long", dec->size.value, is_short ? "" : "more than ", dec->found);
    if (span.offset != dec->size.span.offset)
        sfd_relate(p, diagnostic, dec->size.span, "the size comes from here");
}

static void report_stop(sfd_parser *p, const decoder *dec)
{
    const uint8_t byte = *p->cursor.at;
    const gc_span span = sfd_span(p, p->cursor.at, p->cursor.at + 1);

    if (dec->found >= dec->size.value)
        report_length(p, dec, sfd_span(p, p->cursor.at, p->cursor.end), false);
    else if (dec->group > UINT32_MAX)
        sfd_fail(p, RULE_SFD_DATA_CHARACTER, span, "this ASCII85 group does not fit four bytes");
    else if (byte == 'z')
        sfd_fail(p, RULE_SFD_DATA_CHARACTER, span, "z stands inside an ASCII85 group");
    else
        sfd_fail(p, byte == '\0' ? RULE_SFD_NUL_BYTES : RULE_SFD_DATA_CHARACTER, span,
                 "found the byte 0x%02X; expected ASCII85, from ! to u", byte);
}

/* A whole further line of data is the same fault as a last line that is too long. */
static void check_no_more(sfd_parser *p, decoder *dec)
{
    const sfd_cursor after_data = p->cursor;

    if (sfd_continue_line(p, SFD_ENCODED)) {
        const gc_span line = sfd_line_span(p);
        decoder rest = {.size.value = INT64_MAX};
        const bool is_word = sfd_is_letter(*p->cursor.at) && sfd_looks_like_keyword(p);
        if (!is_word)
            decode_line(p, &rest);
        if (!is_word && !sfd_more(p) && rest.digits == 0) {
            report_length(p, dec, line, false);
            return;
        }
    }
    p->cursor = after_data;
}

static void decode(sfd_parser *p, decoder *dec)
{
    sfd_cursor before_keyword = {0};
    decoder at_keyword = {0};
    uint32_t lookalikes = 0;

    while (dec->found < dec->size.value && lookalikes < LOOKALIKES_MAX) {
        const sfd_cursor before = p->cursor;
        if (!sfd_continue_line(p, SFD_ENCODED))
            break;
        if (sfd_exact_keyword(p, sfd_open_scopes(p)) && lookalikes++ == 0) {
            before_keyword = before;
            at_keyword = *dec;
        }
        decode_line(p, dec);
        if (p->cursor.at < p->cursor.end)
            break;
    }

    const bool stopped = p->cursor.at < p->cursor.end;
    if (dec->found >= dec->size.value && !stopped) {
        check_no_more(p, dec);
    } else if (lookalikes > 0) {
        p->cursor = before_keyword;
        report_length(p, &at_keyword, at_keyword.last_line, true);
    } else if (stopped) {
        report_stop(p, dec);
    } else {
        sfd_report_cut(p, "more ASCII85 data");
        p->failed = true;
    }
}

bool sfd_ascii85(sfd_parser *p, sfd_count size, const sfd_sink *sink)
{
    decoder dec = {.size = size, .sink = sink, .last_line = size.span};

    if (sfd_end_line(p))
        decode(p, &dec);
    p->skipping = p->failed;
    return !p->failed;
}

/* With no size to go by, data is whatever has no space and is no end marker. */
static void skip_unsized_data(sfd_parser *p)
{
    p->skipping = true;
    while (sfd_next_line(p, SFD_ENCODED)) {
        if (memchr(p->cursor.at, ' ', sfd_rest(p).size) || gc_starts_with(sfd_rest(p), "End")) {
            sfd_hold_line(p);
            return;
        }
        sfd_drop_line(p);
    }
}

void sfd_read_binary_block(sfd_parser *p, sfd_block block, sfd_count size)
{
    sfd_open_block(p, &block);
    if (!sfd_end_line(p))
        skip_unsized_data(p);
    else
        sfd_ascii85(p, size, NULL);
    while (sfd_block_line(p))
        sfd_read_line(p);
}
