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

void sfd_decode_line(sfd_scanner *in, sfd_ascii85 *data)
{
    const uint8_t *at = in->cursor.at;

    for (; at < in->cursor.end && data->found < data->size.value; at++) {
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
