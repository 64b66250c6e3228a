#include "sfd/text/values.h"

#include <inttypes.h>

static void read_device_table(sfd_scanner *in)
{
    const int64_t first = sfd_integer(in, 0, UINT16_MAX);
    gc_span sizes = in->token;
    sfd_expect(in, '-');
    const int64_t last = sfd_integer(in, 0, UINT16_MAX);
    sizes.length = in->token.offset + in->token.length - sizes.offset;

    int64_t found = 0;
    if (sfd_peek(in) != '}') {
        do {
            sfd_integer(in, INT8_MIN, INT8_MAX);
            found++;
        } while (sfd_accept(in, ','));
    }
    sfd_expect(in, '}');
    if (in->failed)
        return;
    if (last < first)
        sfd_report(in->log, RULE_SFD_DEVICE_TABLE, sizes,
                   "the sizes run backwards, from %" PRId64 " to %" PRId64, first, last);
    else if (found != last - first + 1)
        sfd_report(in->log, RULE_SFD_DEVICE_TABLE, sizes,
                   "sizes %" PRId64 " to %" PRId64 " need %" PRId64 " values, but found %" PRId64,
                   first, last, last - first + 1, found);
}

bool sfd_device_table(sfd_scanner *in)
{
    if (!sfd_accept(in, '{') || sfd_accept(in, '}'))
        return false;
    read_device_table(in);
    return true;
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

void sfd_check_length(sfd_scanner *in, sfd_count declared, size_t size)
{
    const int64_t surplus = declared.value - (int64_t)size;
    /* After an empty text, the first blank is the one that follows the length. */
    const int64_t trailing =
        in->cursor.raw_end - in->cursor.end - (size == 0 && in->cursor.raw_end > in->cursor.end);

    if (in->failed || (surplus >= 0 && surplus <= trailing))
        return;
    if (surplus > 0 && white_space_follows(in, surplus - trailing))
        sfd_report(in->log, RULE_SFD_STRING_LENGTH_PADDED, declared.span,
                   "the length is given as %" PRId64 ", but the text has %zu bytes; only white "
                   "space makes up the rest",
                   declared.value, size);
    else
        sfd_report(in->log, RULE_SFD_STRING_LENGTH, declared.span,
                   "the length is given as %" PRId64 ", but the text has %zu bytes; was it edited "
                   "without its length?",
                   declared.value, size);
}

gc_bytes sfd_counted(sfd_scanner *in, bool ends_line)
{
    const sfd_count length = sfd_read_count(in, 0, INT32_MAX);
    const size_t size = (size_t)length.value;

    if (!ends_line && size == 0)
        return sfd_take(in, 0);
    if (in->cursor.at < in->cursor.end && !sfd_is_blank(*in->cursor.at))
        sfd_expected(in, "a space after the length");
    in->cursor.at += in->cursor.at < in->cursor.end;

    const gc_bytes rest = sfd_rest(in);
    if (ends_line)
        sfd_check_length(in, length, rest.size);
    else if (size >= rest.size || !sfd_is_blank(rest.data[size]))
        sfd_fail(in, RULE_SFD_STRING_LENGTH, length.span,
                 "the length is given as %zu, but no name ends there", size);
    return sfd_take(in, ends_line || in->failed ? sfd_rest(in).size : size);
}
