/* The fast path for the adjustments of Position2 and PairPos2 lines: "dx=0 dy=0 dh=-20 dv=0". */
#ifndef GC_SFD_TEXT_PLAIN_ADJUSTMENTS_H
#define GC_SFD_TEXT_PLAIN_ADJUSTMENTS_H

#include "sfd/text/emit.h"

enum {
    SFD_ADJUSTMENT_VALUES = 4,
    SFD_LABEL_SIZE = 3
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

/* Takes all four values, with one space between them, or else nothing. */
SFD_HOT_INLINE bool sfd_take_plain_adjustment(sfd_scanner *in,
                                              int16_t values[SFD_ADJUSTMENT_VALUES])
{
    enum {
        REACH = SFD_ADJUSTMENT_VALUES * (SFD_LABEL_SIZE + SFD_GROUP_MAX + 2)
    };
    const uint8_t *ends[SFD_ADJUSTMENT_VALUES];

    if (in->reads_in_full || in->cursor.join_count > 0 || !sfd_more(in) ||
        in->file.end - in->cursor.at < REACH)
        return false;
    const uint8_t *at = in->cursor.at;
    const uint8_t *number = at;
#pragma GCC unroll 4
    for (size_t i = 0; i < SFD_ADJUSTMENT_VALUES; i++) {
        if (memcmp(at, sfd_adjustment_labels[i], SFD_LABEL_SIZE) != 0)
            return false;
        number = at + SFD_LABEL_SIZE;
        ends[i] = sfd_match_plain_amount(number, &values[i]);
        const bool may_end_line = i + 1 == SFD_ADJUSTMENT_VALUES;
        if (!ends[i] || (*ends[i] != ' ' && !(may_end_line && ends[i] == in->cursor.end)))
            return false;
        at = ends[i] + 1;
    }
    for (size_t i = 0; SFD_BUILDS_TREE(in) && i < SFD_ADJUSTMENT_VALUES; i++) {
        sfd_take_sign(in, SFD_LABEL_SIZE);
        sfd_take(in, (size_t)(ends[i] - in->cursor.at));
        sfd_emit_integer(in, SFD_NODE_INTEGER, values[i]);
        in->cursor.at++;
    }
    in->cursor.at = ends[SFD_ADJUSTMENT_VALUES - 1];
    in->token = sfd_span(in, number, in->cursor.at);
    return true;
}

#endif
