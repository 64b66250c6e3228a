/* Numbers, read without the C library, whose results depend on the locale and the CPU. */
#ifndef GC_SFD_TEXT_NUMBERS_H
#define GC_SFD_TEXT_NUMBERS_H

#include "sfd/text/emit.h"

enum {
    SFD_MASK_DIGITS_MAX = 24 /* a bit for each of 96 hints */
};

/* Whether the text starts with nan, inf, or one of those as Windows prints it. */
bool sfd_is_not_finite(gc_bytes text);

static inline bool sfd_next_is_number(sfd_scanner *in)
{
    const int next = sfd_peek(in);
    if (gc_is_digit(next) | (next == '-'))
        return true;
    if ((next | 0x20) == 'n' || (next | 0x20) == 'i')
        return sfd_is_not_finite(sfd_rest(in));
    return next == '+' || next == '.';
}

/* A failed line gives the value nearest to 0. */
int64_t sfd_integer(sfd_scanner *in, int64_t least, int64_t most);
int32_t sfd_int32(sfd_scanner *in);

/* 16 bits. Outside a glyph FontForge mixes signed and unsigned ones, and the first takes both. */
int32_t sfd_short(sfd_scanner *in);
int16_t sfd_signed_short(sfd_scanner *in);

sfd_count sfd_read_count(sfd_scanner *in, int64_t least, int64_t most);
uint32_t sfd_hex(sfd_scanner *in);

/* A hint or counter mask: whole bytes in hexadecimal. */
void sfd_mask(sfd_scanner *in);

/* A real too large for gc_fixed gives plus or minus this. */
#define SFD_HUGE INT64_MAX
gc_fixed sfd_real(sfd_scanner *in);

/* These take a real off text that is known to start with one, after any blanks. */
gc_decimal sfd_take_decimal(gc_bytes *text);
gc_fixed sfd_take_real(gc_bytes *text);

#endif
