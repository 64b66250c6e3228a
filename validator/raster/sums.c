#include "raster/sums.h"

#include "raster/geometry.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

/* Sums start here, so that cutting off the fraction rounds them. */
enum {
    HALF_LEVEL = GC_PIXEL / 2
};

void gc_sum_strip_plainly(gc_strip strip)
{
    uint32_t sums[GC_STRIP] = {0};

    for (size_t y = 0; y < strip.height; y++) {
        uint32_t *restrict const cells = strip.cells + y * strip.cell_stride;
        uint8_t *restrict const pixels = strip.pixels + y * strip.pixel_stride;
        for (size_t x = 0; x < GC_STRIP; x++) {
            sums[x] += cells[x];
            cells[x] = 0;
            const int32_t level = (int32_t)(sums[x] + HALF_LEVEL) >> GC_PIXEL_BITS;
            pixels[x] = (uint8_t)gc_min32(gc_max32(level, 0), UINT8_MAX);
        }
    }
    for (size_t x = 0; x < GC_STRIP; x++)
        strip.cells[strip.height * strip.cell_stride + x] += sums[x];
}

#ifdef __SSE2__

static __m128i add_four(__m128i sums, uint32_t *cells)
{
    sums = _mm_add_epi32(sums, _mm_loadu_si128((const __m128i *)cells));
    _mm_storeu_si128((__m128i *)cells, _mm_setzero_si128());
    return sums;
}

static void carry_four(__m128i sums, uint32_t *cells)
{
    sums = _mm_sub_epi32(add_four(sums, cells), _mm_set1_epi32(HALF_LEVEL));
    _mm_storeu_si128((__m128i *)cells, sums);
}

static __m128i levels_of(__m128i a, __m128i b)
{
    return _mm_packs_epi32(_mm_srai_epi32(a, GC_PIXEL_BITS), _mm_srai_epi32(b, GC_PIXEL_BITS));
}

void gc_sum_strip(gc_strip strip)
{
    __m128i a = _mm_set1_epi32(HALF_LEVEL), b = a, c = a, d = a;

    for (size_t y = 0; y < strip.height; y++) {
        uint32_t *const cells = strip.cells + y * strip.cell_stride;
        a = add_four(a, cells);
        b = add_four(b, cells + 4);
        c = add_four(c, cells + 8);
        d = add_four(d, cells + 12);
        _mm_storeu_si128((__m128i *)(strip.pixels + y * strip.pixel_stride),
                         _mm_packus_epi16(levels_of(a, b), levels_of(c, d)));
    }
    uint32_t *const below = strip.cells + strip.height * strip.cell_stride;
    carry_four(a, below);
    carry_four(b, below + 4);
    carry_four(c, below + 8);
    carry_four(d, below + 12);
}

#else

void gc_sum_strip(gc_strip strip)
{
    gc_sum_strip_plainly(strip);
}

#endif
