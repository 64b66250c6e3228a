/*
 * Sixty-four bytes are sorted into classes at once, a bit for each byte, and a line is judged by
 * arithmetic on those masks. That takes no branch for each number, which is what costs the time.
 */
#include "sfd/text/plain_points.h"

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

#define VECTOR_CODE __attribute__((target("avx2,bmi,bmi2")))

enum {
    WINDOW = 64
};

/* Bit i of a mask stands for byte i. */
typedef struct byte_classes {
    uint64_t digit, one, minus, dot, comma, space;
    uint64_t control; /* below a space, or above 127 */
    uint64_t letter;  /* anything above 9 */
} byte_classes;

VECTOR_CODE static inline uint64_t bits(__m256i low, __m256i high)
{
    return (uint32_t)_mm256_movemask_epi8(low) | (uint64_t)(uint32_t)_mm256_movemask_epi8(high)
                                                     << 32;
}

VECTOR_CODE static inline uint64_t equal_to(__m256i low, __m256i high, char byte)
{
    const __m256i wanted = _mm256_set1_epi8(byte);
    return bits(_mm256_cmpeq_epi8(low, wanted), _mm256_cmpeq_epi8(high, wanted));
}

VECTOR_CODE static inline uint64_t above(__m256i low, __m256i high, char byte)
{
    const __m256i bound = _mm256_set1_epi8(byte);
    return bits(_mm256_cmpgt_epi8(low, bound), _mm256_cmpgt_epi8(high, bound));
}

VECTOR_CODE static inline byte_classes classify(const uint8_t *bytes)
{
    const __m256i low = _mm256_loadu_si256((const __m256i *)(const void *)bytes);
    const __m256i high = _mm256_loadu_si256((const __m256i *)(const void *)(bytes + WINDOW / 2));
    const uint64_t letter = above(low, high, '9');

    return (byte_classes){
        .digit = above(low, high, '0' - 1) & ~letter,
        .one = equal_to(low, high, '1'),
        .minus = equal_to(low, high, '-'),
        .dot = equal_to(low, high, '.'),
        .comma = equal_to(low, high, ','),
        .space = equal_to(low, high, ' '),
        .control = ~above(low, high, ' ' - 1),
        .letter = letter,
    };
}

VECTOR_CODE static inline uint64_t below(uint32_t index)
{
    return _bzhi_u64(UINT64_MAX, index);
}

/* 64 if there is none. */
VECTOR_CODE static inline uint32_t lowest(uint64_t mask)
{
    return (uint32_t)_tzcnt_u64(mask);
}

VECTOR_CODE static inline uint64_t without_lowest(uint64_t mask)
{
    return mask & (mask - 1);
}

/* The first bit of each run of at least five. */
VECTOR_CODE static inline uint64_t runs_of_five(uint64_t mask)
{
    const uint64_t two = mask & mask >> 1;
    return two & two >> 2 & mask >> 4;
}

/*
 * Up to the verb, only numbers like -1234.5678 with a space after each. After it, only " 1" or
 * " 1,23,-1". Four digits before the point keep every number within its range.
 */
VECTOR_CODE static inline bool has_plain_numbers(const byte_classes *c, uint64_t before,
                                                 uint64_t after)
{
    const uint64_t all = before | after;
    const uint64_t digit = c->digit & all;
    const uint64_t dot = c->dot & before;
    const uint64_t comma = c->comma & after;
    const uint64_t space = c->space & all;
    const uint64_t minus = c->minus & all;
    /* Adding a bit at the start of a run clears the run: here, the digits after each point. */
    const uint64_t past_fraction = digit + (dot << 1);
    const uint64_t whole = digit & past_fraction;

    uint64_t odd = all & ~(digit | dot | comma | space | minus);
    odd |= runs_of_five(whole);
    odd |= (dot | minus) << 1 & ~digit;
    odd |= dot & past_fraction;
    odd |= (dot | comma) & ~(digit << 1);
    odd |= minus & before & ~(space << 1 | 1);
    odd |= minus & after & ~(comma << 1 & c->one >> 1 & ~(digit >> 2));
    odd |= without_lowest(space & after);
    odd |= without_lowest(without_lowest(comma));
    return odd == 0;
}

/* Whether a curve's first two numbers are written just as its next two are. */
VECTOR_CODE static inline bool repeats_control(const uint8_t *line, uint32_t first, uint32_t third,
                                               uint32_t fifth)
{
    const __m256i one = _mm256_loadu_si256((const __m256i *)(const void *)(line + first));
    const __m256i other = _mm256_loadu_si256((const __m256i *)(const void *)(line + third));
    const uint64_t same = (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(one, other));

    return (third - first == fifth - third) & (lowest(~same) >= third - first);
}

/* Reads up to two windows. The size is without the line's end. */
VECTOR_CODE static inline bool is_plain_line(const uint8_t *line, bool is_quadratic,
                                             uint32_t *verb_at, uint32_t *size)
{
    const byte_classes c = classify(line);
    const uint32_t end = lowest(c.control);
    const uint32_t verb = lowest(c.letter);
    const uint64_t before = below(verb);
    const uint64_t from_first = ~c.space & (c.space << 1 | 1) & before;
    const uint64_t from_third = without_lowest(without_lowest(from_first));
    const uint64_t from_fifth = without_lowest(without_lowest(from_third));
    const bool is_curve = line[verb] == 'c';
    const uint64_t from_last = without_lowest(is_curve ? from_fifth : from_first);

    /* No operator here stops early: lines and curves alternate in a way that no CPU predicts. */
    unsigned plain = (verb + 3 <= end) & gc_is_line_end(line[end]);
    plain &= ((c.space << 1 & c.space >> 1 & c.digit >> 2) >> (verb % WINDOW)) & 1;
    plain &= is_curve | (line[verb] == 'l') | (line[verb] == 'm');
    plain &= (from_last != 0) & (without_lowest(from_last) == 0);
    plain &= has_plain_numbers(&c, before, below(end) & ~below(verb + 1));
    if (is_quadratic)
        plain &= !is_curve |
                 repeats_control(line, lowest(from_first), lowest(from_third), lowest(from_fifth));
    *verb_at = verb;
    *size = end;
    return plain;
}

static inline const uint8_t *after_line(const uint8_t *line, uint32_t size)
{
    return line + size + 1 + (line[size] == '\r' && line[size + 1] == '\n');
}

VECTOR_CODE static bool skip_lines(sfd_scanner *in, bool has_contour, bool is_quadratic,
                                   sfd_plain_run *run)
{
    const uint8_t *const end = in->file.end;
    const uint8_t *line = in->cursor.next;
    uint32_t lines = 0;
    uint32_t verb;
    uint32_t size;

    run->move.size = 0;
    if (run->next_size > 0) {
        run->move = run->last = (gc_bytes){line, run->next_size};
        run->move_verb = run->verb = run->next_verb;
        line = after_line(line, run->next_size);
        run->next_size = 0;
        lines++;
    }
    for (; end - line >= 2 * WINDOW && is_plain_line(line, is_quadratic, &verb, &size); lines++) {
        if (line[verb] == 'm' && lines > 0) {
            run->next_size = size;
            run->next_verb = verb;
            break;
        }
        if (lines == 0 && line[verb] == 'm') {
            run->move = (gc_bytes){line, size};
            run->move_verb = verb;
        } else if (lines == 0 && !has_contour) {
            break;
        }
        run->last = (gc_bytes){line, size};
        run->verb = verb;
        line = after_line(line, size);
    }
    in->cursor.next = line;
    run->lines = lines;
    return lines > 0;
}

bool sfd_can_skip_points(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
}

bool sfd_skip_plain_points(sfd_scanner *in, bool has_contour, bool is_quadratic, sfd_plain_run *run)
{
    return sfd_can_skip_points() && skip_lines(in, has_contour, is_quadratic, run);
}

#else

bool sfd_can_skip_points(void)
{
    return false;
}

bool sfd_skip_plain_points(sfd_scanner *in, bool has_contour, bool is_quadratic, sfd_plain_run *run)
{
    (void)in;
    (void)has_contour;
    (void)is_quadratic;
    (void)run;
    return false;
}

#endif
