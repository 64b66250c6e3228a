/*
 * Sixty-four bytes of text, sorted into classes at once. A class is a mask in which bit i stands
 * for byte i. The compiler turns the vectors into those of the CPU, or into plain code.
 */
#ifndef GC_SFD_TEXT_WINDOW_H
#define GC_SFD_TEXT_WINDOW_H

#include "sfd/text/report.h"

enum {
    SFD_GROUP_MAX = 8,
    SFD_LANES = 16,
    SFD_LINE_STEP = 2 * SFD_LANES,
    SFD_WINDOW = 4 * SFD_LANES
};

typedef uint8_t sfd_lanes __attribute__((vector_size(SFD_LANES)));

typedef struct sfd_window {
    sfd_lanes parts[SFD_WINDOW / SFD_LANES];
} sfd_window;

SFD_HOT_INLINE sfd_lanes sfd_load_lanes(const uint8_t *at)
{
    sfd_lanes lanes;
    memcpy(&lanes, at, sizeof lanes);
    return lanes;
}

/* A bit for each lane of a comparison's result: the one step that some CPUs do at once. */
SFD_HOT_INLINE uint64_t sfd_lane_bits(sfd_lanes truth)
{
#if defined(__SSE2__) && !defined(GC_PORTABLE)
    typedef char chars __attribute__((vector_size(SFD_LANES)));
    return (uint32_t)__builtin_ia32_pmovmskb128((chars)truth);
#elif defined(__wasm_simd128__)
    typedef signed char chars __attribute__((vector_size(SFD_LANES)));
    return (uint32_t)__builtin_wasm_bitmask_i8x16((chars)truth);
#else
    /* The product adds up eight bytes in its highest, whatever their order. */
    const uint64_t ones = 0x0101010101010101U;
    uint64_t halves[2];

    truth &= (sfd_lanes){1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    memcpy(halves, &truth, sizeof halves);
    return halves[0] * ones >> 56 | halves[1] * ones >> 56 << 8;
#endif
}

SFD_HOT_INLINE sfd_lanes sfd_in_range(sfd_lanes lanes, uint8_t least, uint8_t most)
{
    return (sfd_lanes)(lanes - least <= (uint8_t)(most - least));
}

SFD_HOT_INLINE uint64_t sfd_lanes_between(sfd_lanes lanes, uint8_t least, uint8_t most)
{
    return sfd_lane_bits(least == most ? (sfd_lanes)(lanes == least)
                                       : sfd_in_range(lanes, least, most));
}

/* Where sixteen bytes are equal to sixteen others. */
SFD_HOT_INLINE uint64_t sfd_same_bits(const uint8_t *one, const uint8_t *other)
{
    return sfd_lane_bits((sfd_lanes)(sfd_load_lanes(one) == sfd_load_lanes(other)));
}

/* Where thirty-two bytes have CR or LF. */
SFD_HOT_INLINE uint64_t sfd_line_end_bits(const uint8_t *at)
{
    const sfd_lanes low = sfd_load_lanes(at);
    const sfd_lanes high = sfd_load_lanes(at + SFD_LANES);

    return sfd_lane_bits((sfd_lanes)((low == '\n') | (low == '\r'))) |
           sfd_lane_bits((sfd_lanes)((high == '\n') | (high == '\r'))) << SFD_LANES;
}

/* Bytes from `end` on are zeros. */
SFD_HOT_INLINE sfd_window sfd_window_at(const uint8_t *at, const uint8_t *end)
{
    uint8_t padded[SFD_WINDOW];

    if (__builtin_expect(end - at < SFD_WINDOW, 0)) {
        memset(padded, 0, sizeof padded);
        at = memcpy(padded, at, (size_t)(end - at));
    }
    return (sfd_window){{sfd_load_lanes(at), sfd_load_lanes(at + 16), sfd_load_lanes(at + 32),
                         sfd_load_lanes(at + 48)}};
}

SFD_HOT_INLINE uint64_t sfd_bytes_between(const sfd_window *w, uint8_t least, uint8_t most)
{
    return sfd_lanes_between(w->parts[0], least, most) |
           sfd_lanes_between(w->parts[1], least, most) << 16 |
           sfd_lanes_between(w->parts[2], least, most) << 32 |
           sfd_lanes_between(w->parts[3], least, most) << 48;
}

SFD_HOT_INLINE uint64_t sfd_bytes_of(const sfd_window *w, uint8_t byte)
{
    return sfd_bytes_between(w, byte, byte);
}

/* These two need a mask that is not empty. */
SFD_HOT_INLINE uint32_t sfd_lowest(uint64_t mask)
{
    return (uint32_t)__builtin_ctzll(mask);
}

SFD_HOT_INLINE uint32_t sfd_highest(uint64_t mask)
{
    return 63 - (uint32_t)__builtin_clzll(mask);
}

/* The bits below the lowest of the mask; all of them if it is empty. */
SFD_HOT_INLINE uint64_t sfd_before(uint64_t mask)
{
    return ~mask & (mask - 1);
}

SFD_HOT_INLINE uint32_t sfd_count_bits(uint64_t mask)
{
    mask -= mask >> 1 & 0x5555555555555555U;
    mask = (mask & 0x3333333333333333U) + (mask >> 2 & 0x3333333333333333U);
    return (uint32_t)(((mask + (mask >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56);
}

/* The first is the lowest, on any CPU. */
SFD_HOT_INLINE uint64_t sfd_eight_bytes(const uint8_t *at)
{
    const gc_bytes text = {at, SFD_GROUP_MAX};
    return gc_u32le(text, 0) | (uint64_t)gc_u32le(text, 4) << 32;
}

/* Up to eight digits, read without a branch for each. */
typedef struct sfd_digit_group {
    uint32_t size, value;
} sfd_digit_group;

SFD_HOT_INLINE sfd_digit_group sfd_digits_at(const uint8_t *at)
{
    const uint64_t ones = 0x0101010101010101U;
    uint64_t digits = sfd_eight_bytes(at) ^ ones * '0';
    const uint64_t others = ((digits + ones * (0x80 - 10)) | digits) & ones * 0x80;
    const uint32_t size = others != 0 ? sfd_lowest(others) / 8 : SFD_GROUP_MAX;

    /* Zeros come in from the left. Then pairs are added up, pairs of pairs, and the two halves. */
    digits = digits << (32 - 4 * size) << (32 - 4 * size);
    digits = (digits * (10 << 8 | 1)) >> 8 & 0x00FF00FF00FF00FFU;
    digits = (digits * (100 << 16 | 1)) >> 16 & 0x0000FFFF0000FFFFU;
    return (sfd_digit_group){size, (uint32_t)((digits * ((uint64_t)10000 << 32 | 1)) >> 32)};
}

/*
 * Text is matched by moving marks, a bit for each place that a match has reached. All marks move
 * at once, and one that does not stand on the class is dropped.
 */
SFD_HOT_INLINE uint64_t sfd_past_one(uint64_t marks, uint64_t class)
{
    return (marks & class) << 1;
}

SFD_HOT_INLINE uint64_t sfd_past_optional(uint64_t marks, uint64_t class)
{
    return (marks & ~class) | sfd_past_one(marks, class);
}

/* A bit that is added at the start of a run is carried to its end. One mark to a run. */
SFD_HOT_INLINE uint64_t sfd_past_run(uint64_t marks, uint64_t class)
{
    return ((marks & class) + class) & ~class;
}

#endif
