/*
 * Sixty-four bytes of text, sorted into classes at once. A class is a mask in which bit i stands
 * for byte i. The compiler turns the vectors into those of the CPU, or into plain code.
 */
#ifndef GC_SFD_TEXT_WINDOW_H
#define GC_SFD_TEXT_WINDOW_H

#include "sfd/text/report.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum {
    SFD_LANES = 16,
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

/* A bit for each lane of a comparison's result. */
SFD_HOT_INLINE uint64_t sfd_lane_bits(sfd_lanes truth)
{
#ifdef __SSE2__
    return (uint32_t)_mm_movemask_epi8((__m128i)truth);
#else
    /* The product adds up eight bytes in its highest, whatever their order. */
    const uint64_t ones = 0x0101010101010101U;
    uint64_t halves[2];

    truth &= (sfd_lanes){1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    memcpy(halves, &truth, sizeof halves);
    return halves[0] * ones >> 56 | halves[1] * ones >> 56 << 8;
#endif
}

SFD_HOT_INLINE uint64_t sfd_lanes_between(sfd_lanes lanes, uint8_t least, uint8_t most)
{
    if (least == most)
        return sfd_lane_bits((sfd_lanes)(lanes == least));
    return sfd_lane_bits((sfd_lanes)(lanes - least <= (uint8_t)(most - least)));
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
