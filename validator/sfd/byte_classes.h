/* Sorts bytes into the classes that lines of numbers are made of. */
#ifndef GC_SFD_BYTE_CLASSES_H
#define GC_SFD_BYTE_CLASSES_H

#include "core/bytes.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum {
    SFD_CLASSIFIED_BYTES = 64
};

/* Bit i of a mask stands for byte i. */
typedef struct sfd_byte_classes {
    uint64_t digit, one, minus, dot, comma, space, line_end;
    uint64_t letter; /* in lower case, or one of the few signs above z */
} sfd_byte_classes;

static inline sfd_byte_classes sfd_classify_plainly(const uint8_t *bytes)
{
    sfd_byte_classes c = {0};

    for (size_t i = 0; i < SFD_CLASSIFIED_BYTES; i++) {
        const uint8_t byte = bytes[i];
        c.digit |= (uint64_t)(byte >= '0' && byte <= '9') << i;
        c.one |= (uint64_t)(byte == '1') << i;
        c.minus |= (uint64_t)(byte == '-') << i;
        c.dot |= (uint64_t)(byte == '.') << i;
        c.comma |= (uint64_t)(byte == ',') << i;
        c.space |= (uint64_t)(byte == ' ') << i;
        c.line_end |= (uint64_t)(byte == '\n' || byte == '\r') << i;
        c.letter |= (uint64_t)(byte >= 'a' && byte < 0x80) << i;
    }
    return c;
}

#ifdef __SSE2__

static inline uint64_t sfd_bits(__m128i lanes, size_t at)
{
    return (uint64_t)(uint32_t)_mm_movemask_epi8(lanes) << at;
}

static inline uint64_t sfd_bits_of(__m128i bytes, char byte, size_t at)
{
    return sfd_bits(_mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte)), at);
}

static inline sfd_byte_classes sfd_classify(const uint8_t *bytes)
{
    sfd_byte_classes c = {0};

#pragma GCC unroll 4
    for (size_t at = 0; at < SFD_CLASSIFIED_BYTES; at += sizeof(__m128i)) {
        const __m128i v = _mm_loadu_si128((const __m128i *)(const void *)(bytes + at));
        c.digit |= sfd_bits(_mm_and_si128(_mm_cmpgt_epi8(v, _mm_set1_epi8('0' - 1)),
                                          _mm_cmplt_epi8(v, _mm_set1_epi8('9' + 1))),
                            at);
        c.one |= sfd_bits_of(v, '1', at);
        c.minus |= sfd_bits_of(v, '-', at);
        c.dot |= sfd_bits_of(v, '.', at);
        c.comma |= sfd_bits_of(v, ',', at);
        c.space |= sfd_bits_of(v, ' ', at);
        c.line_end |= sfd_bits_of(v, '\n', at) | sfd_bits_of(v, '\r', at);
        c.letter |= sfd_bits(_mm_cmpgt_epi8(v, _mm_set1_epi8('a' - 1)), at);
    }
    return c;
}
#else
#define sfd_classify sfd_classify_plainly
#endif

#endif
