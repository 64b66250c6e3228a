/* The fast paths for adjustments, as in "dx=0 dy=0 dh=-20 dv=0", and whole PairPos2 lines. */
#ifndef GC_SFD_TEXT_PLAIN_ADJUSTMENTS_H
#define GC_SFD_TEXT_PLAIN_ADJUSTMENTS_H

#include "sfd/text/emit.h"

enum {
    SFD_ADJUSTMENT_VALUES = 4,
    SFD_LABEL_SIZE = 3,
    SFD_ADJUSTMENT_REACH = SFD_ADJUSTMENT_VALUES * (SFD_LABEL_SIZE + SFD_GROUP_MAX + 2)
};

static const char sfd_adjustment_labels[SFD_ADJUSTMENT_VALUES][SFD_LABEL_SIZE + 1] = {
    "dx=", "dy=", "dh=", "dv="};

/* Gives the end of a number of up to four digits, which always fits, or NULL. Most are 0. */
SFD_HOT_INLINE const uint8_t *sfd_match_plain_amount(const uint8_t *at, int16_t *value)
{
    *value = 0;
    if (at[0] == '0')
        return at + 1;
    const bool is_negative = *at == '-';
    const sfd_digit_group digits = sfd_digits_at(at + is_negative);
    if (digits.size == 0 || digits.size > 4)
        return NULL;
    *value = (int16_t)(is_negative ? -(int32_t)digits.value : (int32_t)digits.value);
    return at + is_negative + digits.size;
}

/* Gives the end of all four values, with one space between them, or NULL. */
SFD_HOT_INLINE const uint8_t *sfd_match_plain_adjustment(const uint8_t *at,
                                                         int16_t values[SFD_ADJUSTMENT_VALUES])
{
    static const char none[] = "dx=0 dy=0 dh=0 dv=0";

    if (memcmp(at, none, strlen(none)) == 0) {
        memset(values, 0, SFD_ADJUSTMENT_VALUES * sizeof *values);
        return at + strlen(none);
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < SFD_ADJUSTMENT_VALUES; i++) {
        if ((i > 0 && *at++ != ' ') || memcmp(at, sfd_adjustment_labels[i], SFD_LABEL_SIZE) != 0)
            return NULL;
        at = sfd_match_plain_amount(at + SFD_LABEL_SIZE, &values[i]);
        if (!at)
            return NULL;
    }
    return at;
}

/* Takes all four values, or else nothing. */
SFD_HOT_INLINE bool sfd_take_plain_adjustment(sfd_scanner *in,
                                              int16_t values[SFD_ADJUSTMENT_VALUES])
{
    if (in->reads_in_full || in->cursor.join_count > 0 || !sfd_more(in) ||
        in->file.end - in->cursor.at < SFD_ADJUSTMENT_REACH)
        return false;
    const uint8_t *const end = sfd_match_plain_adjustment(in->cursor.at, values);
    if (!end || (*end != ' ' && end != in->cursor.end))
        return false;
    for (size_t i = 0; SFD_BUILDS_TREE(in) && i < SFD_ADJUSTMENT_VALUES; i++) {
        in->cursor.at += i > 0;
        sfd_take_sign(in, SFD_LABEL_SIZE);
        sfd_take(in, sfd_next_word(in).size);
        sfd_emit_integer(in, SFD_NODE_INTEGER, values[i]);
    }
    const uint8_t *number = end;
    while (number[-1] != '=')
        number--;
    in->cursor.at = end;
    in->token = sfd_span(in, number, end);
    return true;
}

/* A PairPos2 line, from behind its subtable. */
typedef struct sfd_plain_pair {
    gc_bytes second;
    int16_t adjustments[2][SFD_ADJUSTMENT_VALUES];
    const uint8_t *end, *next; /* of the line, and the start of the next */
} sfd_plain_pair;

/* Whether a name that FontForge reads whole, and two adjustments, end a line there. */
SFD_HOT_INLINE bool sfd_match_plain_pair(const sfd_file *file, const uint8_t *at,
                                         sfd_plain_pair *pair)
{
    enum {
        NAME_SIZE_MAX = 4 * SFD_LANES,
        REACH = NAME_SIZE_MAX + 2 * (SFD_ADJUSTMENT_REACH + 1)
    };
    size_t size = 0;

    if (file->end - at < REACH)
        return false;
    for (uint64_t stops = 0; stops == 0 && size < NAME_SIZE_MAX;) {
        const sfd_lanes text = sfd_load_lanes(at + size);
        stops = sfd_lane_bits(~(sfd_in_range(text | 0x20, 'a', 'z') | sfd_in_range(text, '-', '9') |
                                (sfd_lanes)(text == '_')));
        size += sfd_lowest(stops | 1 << SFD_LANES);
    }
    pair->second = (gc_bytes){at, size};
    at += size;
#pragma GCC unroll 2
    for (size_t i = 0; i < 2; i++) {
        at = *at == ' ' ? sfd_match_plain_adjustment(at + 1, pair->adjustments[i]) : NULL;
        if (!at)
            return false;
    }
    pair->end = at;
    at += *at == '\r';
    pair->next = at + 1;
    return size > 0 && *at == '\n';
}

#endif
