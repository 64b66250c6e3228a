/* The fast path for kerning pairs, which name one subtable hundreds of times on a line. */
#ifndef GC_SFD_TEXT_PLAIN_KERNS_H
#define GC_SFD_TEXT_PLAIN_KERNS_H

#include "sfd/text/lines.h"

typedef struct sfd_plain_integer {
    const uint8_t *start, *end; /* the end is NULL if there is no such number */
    int32_t value;
} sfd_plain_integer;

typedef struct sfd_plain_kern {
    sfd_plain_integer target, amount;
    const uint8_t *end;
} sfd_plain_kern;

/* FontForge has written one space between pairs, and two. */
SFD_HOT_INLINE const uint8_t *sfd_past_kern_gap(const uint8_t *space)
{
    return space + (space[1] == ' ' ? 2 : 1);
}

/* A gap, perhaps a minus sign, and up to seven digits. */
SFD_HOT_INLINE sfd_plain_integer sfd_plain_integer_at(const uint8_t *at)
{
    const uint8_t *const start = sfd_past_kern_gap(at);
    const bool is_negative = *start == '-';
    const sfd_digit_group digits = sfd_digits_at(start + is_negative);
    const bool is_plain = *at == ' ' && digits.size % SFD_GROUP_MAX != 0;

    return (sfd_plain_integer){start, is_plain ? start + is_negative + digits.size : NULL,
                               is_negative ? -(int32_t)digits.value : (int32_t)digits.value};
}

/* Whether a gap, two numbers and `ending` are a whole pair there, on a line with no joins. */
SFD_HOT_INLINE bool sfd_match_plain_kern(const sfd_scanner *in, const uint8_t *at, gc_bytes ending,
                                         sfd_plain_kern *kern)
{
    enum {
        REACH = 2 * (SFD_GROUP_MAX + 3)
    };
    const uint8_t *const end = in->cursor.end;

    if (at == end || in->file.end - at < REACH)
        return false;
    kern->target = sfd_plain_integer_at(at);
    if (!kern->target.end)
        return false;
    kern->amount = sfd_plain_integer_at(kern->target.end);
    if (!kern->amount.end || kern->amount.value < INT16_MIN || kern->amount.value > INT16_MAX ||
        end - kern->amount.end < (ptrdiff_t)ending.size ||
        !gc_equal((gc_bytes){kern->amount.end, ending.size}, ending))
        return false;
    kern->end = kern->amount.end + ending.size;
    return kern->end == end || (*kern->end == ' ' && gc_is_digit(*sfd_past_kern_gap(kern->end)));
}

#endif
