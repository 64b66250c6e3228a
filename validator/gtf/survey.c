#include "gtf/survey.h"

#if defined(__x86_64__) && defined(__GNUC__) && !defined(GC_PORTABLE)
#define HAS_AVX2 1
#include <immintrin.h>
#else
#define HAS_AVX2 0
#endif

/* A survey under way. */
typedef struct scan {
    uint32_t first; /* the first word after the metrics */
    gtf_box box;    /* the glyph's bounds */
    uint32_t end, contours;
    bool faulty;
    bool offcurve;      /* some vertex has Offcurve without Curve */
    bool curve_outside; /* some vertex with Curve alone is out of bounds */
} scan;

static inline scan scan_metrics(gc_bytes input, uint32_t start)
{
    scan state = {.first = start, .box = GTF_WHOLE_PLANE};
    uint32_t seen = 0;

    for (uint32_t word; gtf_is_metric(word = gtf_word(input, state.first)); state.first++) {
        const uint32_t id = gtf_command_of(word);
        if (seen >> id & 1) {
            state.faulty = true;
            break;
        }
        seen |= 1U << id;
        state.box.mins = id == GTF_COMMAND_MINS ? word : state.box.mins;
        state.box.maxs = id == GTF_COMMAND_MAXS ? word : state.box.maxs;
    }
    state.faulty |= gtf_is_inverted(state.box);
    return state;
}

static inline gtf_survey conclude(const scan *state)
{
    /* Where Offcurve marks the controls, a Curve vertex is on the curve and must be in bounds. */
    if (state->faulty || state->end == 0 || state->end - state->first > GTF_PORTABLE_VERTICES ||
        state->contours > GTF_PORTABLE_CONTOURS || (state->offcurve && state->curve_outside))
        return (gtf_survey){0};
    return (gtf_survey){state->end, state->end > state->first, state->offcurve};
}

static gtf_survey survey_plain(gc_bytes input, uint32_t start, gtf_box font_box)
{
    scan state = scan_metrics(input, start);
    uint32_t before = GTF_TAG_END;
    uint32_t at = state.first;

    for (uint32_t word; (word = gtf_word(input, at)) != 0 && at - start < GTF_SURVEY_REACH; at++) {
        const uint32_t tag = gtf_tag_of(word);
        const uint32_t flags = word & (GTF_OFFCURVE | GTF_CURVE);
        const bool outside = !gtf_box_holds(state.box, word) || !gtf_box_holds(font_box, word);

        state.faulty |= !gtf_is_vertex(word) || (word & GTF_MBZ) || (outside && flags == 0);
        state.faulty |= (tag == GTF_TAG_START) != (before == GTF_TAG_END);
        state.faulty |= tag == GTF_TAG_END && before == GTF_TAG_START;
        state.offcurve |= flags == GTF_OFFCURVE;
        state.curve_outside |= outside && flags == GTF_CURVE;
        state.contours += tag == GTF_TAG_START;
        before = tag;
    }
    state.faulty |= before != GTF_TAG_END;
    state.end = at < input.size / GTF_WORD_SIZE ? at : 0;
    return conclude(&state);
}

#if HAS_AVX2

#define AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))

/* X and Y in the top twelve bits of each word's halves, where signed 16-bit compares order them. */
AVX2 static inline __m256i spread(__m256i words)
{
    const __m256i halves =
        _mm256_blend_epi16(_mm256_slli_epi32(words, 4), _mm256_slli_epi32(words, 8), 0xAA);
    return _mm256_and_si256(halves, _mm256_set1_epi16(-16));
}

AVX2 static inline __m256i spread_corner(uint32_t corner)
{
    return spread(_mm256_set1_epi32((int)corner));
}

/* A byte for each word of four vectors, in order. The words must fit in a signed byte. */
AVX2 static inline __m256i narrow(const __m256i words[4])
{
    const __m256i bytes = _mm256_packs_epi16(_mm256_packs_epi32(words[0], words[1]),
                                             _mm256_packs_epi32(words[2], words[3]));
    return _mm256_permutevar8x32_epi32(bytes, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
}

AVX2 static inline uint64_t top_bits(__m256i bytes)
{
    return (uint32_t)_mm256_movemask_epi8(bytes);
}

AVX2 static inline uint64_t equal(__m256i bytes, char value)
{
    return top_bits(_mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(value)));
}

/* Masks with a bit for each word of a block. */
typedef struct block {
    uint64_t command_0, starts, interiors, ends; /* a vertex with MBZ set is in none */
    uint64_t curves, offcurves, inside;
} block;

AVX2 static inline block classify(const uint8_t *data, __m256i mins, __m256i maxs)
{
    __m256i high_bytes[4], inside[4];

#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        const __m256i words = _mm256_loadu_si256((const void *)(data + i * sizeof words));
        const __m256i points = spread(words);
        high_bytes[i] = _mm256_srai_epi32(words, 24);
        inside[i] =
            _mm256_cmpeq_epi32(points, _mm256_min_epi16(_mm256_max_epi16(points, mins), maxs));
    }
    const __m256i high = narrow(high_bytes);
    const __m256i tags = _mm256_and_si256(high, _mm256_set1_epi8(~7));
    return (block){
        .command_0 = equal(high, 0),
        .starts = equal(tags, GTF_TAG_START << 4),
        .interiors = equal(tags, GTF_TAG_INTERIOR << 4),
        .ends = equal(tags, GTF_TAG_END << 4),
        .curves = top_bits(_mm256_slli_epi16(high, 7)),
        .offcurves = top_bits(_mm256_slli_epi16(high, 5)),
        .inside = top_bits(narrow(inside)),
    };
}

/* The same checks as survey_plain, on a block of words at a time. */
AVX2 static gtf_survey survey_avx2(gc_bytes input, uint32_t start, gtf_box font_box)
{
    scan state = scan_metrics(input, start);
    const __m256i mins =
        _mm256_max_epi16(spread_corner(state.box.mins), spread_corner(font_box.mins));
    const __m256i maxs =
        _mm256_min_epi16(spread_corner(state.box.maxs), spread_corner(font_box.maxs));
    uint64_t after_start = 0, after_end = 1, faults = 0, offcurve = 0, curve_outside = 0;

    for (uint32_t at = state.first; at <= state.first + GTF_PORTABLE_VERTICES;
         at += GTF_SURVEY_BLOCK) {
        const block is = classify(input.data + (size_t)at * GTF_WORD_SIZE, mins, maxs);
        const uint64_t through = _blsmsk_u32((uint32_t)is.command_0); /* with the terminator */
        const uint64_t live = through & ~is.command_0;
        const uint64_t outside = ~(is.inside | is.offcurves) & live;

        after_start |= is.starts << 1;
        after_end |= is.ends << 1;
        faults |= (~(is.starts | is.interiors | is.ends) | (is.ends & after_start)) & live;
        faults |= (((is.starts | is.command_0) ^ after_end) & through) | (outside & ~is.curves);
        offcurve |= is.offcurves & ~is.curves & live;
        curve_outside |= outside;
        state.contours += (uint32_t)_mm_popcnt_u64(is.starts & live);
        if (is.command_0) {
            state.end = at + _tzcnt_u32((uint32_t)is.command_0);
            faults |= gtf_word(input, state.end);
            break;
        }
        after_start >>= GTF_SURVEY_BLOCK;
        after_end >>= GTF_SURVEY_BLOCK;
    }
    /* Bounds that do not meet clamp every point to the maxs, which would pass a point there. */
    state.faulty |=
        faults || (state.end > state.first && _mm256_movemask_epi8(_mm256_cmpgt_epi16(mins, maxs)));
    state.offcurve = offcurve;
    state.curve_outside = curve_outside;
    return conclude(&state);
}

#endif

gtf_surveyor gtf_choose_surveyor(void)
{
#if HAS_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"))
        return GTF_SURVEY_AVX2;
#endif
    return GTF_SURVEY_PLAIN;
}

gtf_survey gtf_survey_glyph(gtf_surveyor surveyor, gc_bytes input, uint32_t start, gtf_box font_box)
{
#if HAS_AVX2
    if (surveyor == GTF_SURVEY_AVX2 &&
        gc_has(input, (size_t)start * GTF_WORD_SIZE, (size_t)GTF_SURVEY_REACH * GTF_WORD_SIZE))
        return survey_avx2(input, start, font_box);
#endif
    if (surveyor == GTF_SURVEY_NONE)
        return (gtf_survey){0};
    return survey_plain(input, start, font_box);
}
