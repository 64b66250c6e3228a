#include "sfd/text/ascii85.h"

enum {
    GROUP_DIGITS = 5,
    GROUP_BYTES = 4
};

static void put_group(sfd_ascii85 *data)
{
    for (int64_t i = 0; data->sink && i < GROUP_BYTES && data->found + i < data->size.value; i++)
        data->sink->take(data->sink->context, (uint8_t)(data->group >> (24 - 8 * i)));
    data->found += GROUP_BYTES;
    data->group = 0;
    data->digits = 0;
}

/* Passes over whole groups that cannot be too large, when only their number is wanted. */
static const uint8_t *skip_groups(const sfd_scanner *in, const uint8_t *at, sfd_ascii85 *data)
{
    const uint64_t ones = 0x0101010101U;
    int64_t found = data->found;

    for (; in->cursor.end - at >= GROUP_DIGITS && found < data->size.value; found += GROUP_BYTES) {
        const uint64_t group = gc_u32le((gc_bytes){at, GROUP_BYTES}, 0) | (uint64_t)at[4] << 32;
        const uint64_t outside = (group - ones * '!') | (group + ones * (0x7F - 'u')) | group;
        if ((outside & ones * 0x80) == 0 && (*at < 's' || memcmp(at, "s8W-!", GROUP_DIGITS) <= 0))
            at += GROUP_DIGITS;
        else if (*at == 'z')
            at++;
        else
            break;
    }
    data->found = found;
    return at;
}

void sfd_decode_line(sfd_scanner *in, sfd_ascii85 *data)
{
    const uint8_t *at = in->cursor.at;
    const bool only_counts = !data->sink && !in->reads_in_full;

    for (;; at++) {
        if (only_counts && data->digits == 0)
            at = skip_groups(in, at, data);
        if (at == in->cursor.end || data->found >= data->size.value)
            break;
        if (*at == 'z' && data->digits == 0) {
            put_group(data);
            continue;
        }
        if (*at < '!' || *at > 'u')
            break;
        data->group = data->group * 85 + (uint64_t)(*at - '!');
        if (data->group > UINT32_MAX)
            break;
        if (++data->digits == GROUP_DIGITS)
            put_group(data);
    }
    in->cursor.at = at;
}

bool sfd_decode_lines(sfd_scanner *in, sfd_ascii85 *data)
{
    while (data->found < data->size.value) {
        if (!sfd_continue_line(in, SFD_ENCODED))
            return false;
        sfd_decode_line(in, data);
        if (in->cursor.at < in->cursor.end)
            return false;
    }
    return true;
}
