#include "conformance/suite/compare.h"

enum {
    /* Counted as right, so that one corner cannot decide the mean of a tiny one-bit glyph. */
    MONOCHROME_SPARE_PIXELS = 8
};

typedef struct comparison {
    const cf_reference *reference;
    const gc_image *actual;
    cf_tolerance tolerance;
    cf_difference difference;
    uint64_t error_sum, edge_pixels;
    uint32_t worst_rank;
} comparison;

static bool is_lenient(const cf_reference *reference, cf_tolerance tolerance)
{
    return tolerance != CF_TOLERANCE_EXACT && !reference->is_bitmap;
}

/* How far ink is from what the tolerance takes as right. */
static uint32_t distance_of(const cf_reference *reference, cf_tolerance tolerance, int64_t x,
                            int64_t y, uint8_t ink)
{
    const uint32_t exact = gc_ink_at(&reference->image, x, y);
    const uint32_t other =
        is_lenient(reference, tolerance) ? gc_ink_at(&reference->summed, x, y) : exact;
    const uint32_t least = exact < other ? exact : other, most = exact < other ? other : exact;

    if (ink < least)
        return least - ink;
    return ink > most ? ink - most : 0;
}

/* With one bit a pixel, the nearer of blank and solid is right. */
static uint32_t error_of(const cf_reference *reference, cf_tolerance tolerance, int64_t x,
                         int64_t y, uint8_t ink)
{
    const uint32_t distance = distance_of(reference, tolerance, x, y, ink);

    if (tolerance != CF_TOLERANCE_MONOCHROME)
        return distance;
    const uint32_t opposite = distance_of(reference, tolerance, x, y, (uint8_t)(UINT8_MAX - ink));
    return distance > opposite ? distance - opposite : 0;
}

/* Unless the pixel and its eight neighbours are all blank or all solid, with no contour. */
static bool is_near_edge(const cf_reference *reference, int64_t x, int64_t y)
{
    const uint8_t flat = gc_ink_at(&reference->image, x, y) == 0 ? 0 : UINT8_MAX;

    for (int64_t row = y - 1; row <= y + 1; row++)
        for (int64_t column = x - 1; column <= x + 1; column++)
            if (gc_ink_at(&reference->image, column, row) != flat ||
                gc_ink_at(&reference->traced, column, row) != 0)
                return true;
    return false;
}

/*
 * Whether the pixel and its neighbours have both a blank and a solid one. Every way to draw in one
 * bit puts such an edge in the same place, but a thinner stroke may be dropped or kept.
 */
static bool is_on_broad_edge(const cf_reference *reference, int64_t x, int64_t y)
{
    bool has_blank = false, has_solid = false;

    for (int64_t row = y - 1; row <= y + 1; row++)
        for (int64_t column = x - 1; column <= x + 1; column++) {
            has_blank |= gc_ink_at(&reference->image, column, row) == 0;
            has_solid |= gc_ink_at(&reference->image, column, row) == UINT8_MAX;
        }
    return has_blank && has_solid;
}

/* Dropout control keeps a thin stroke by inking a pixel on one side of it. */
static bool is_beside_hairline(const cf_reference *reference, int64_t x, int64_t y)
{
    static const int8_t sides[][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

    for (size_t i = 0; i < GC_COUNT(sides) && gc_ink_at(&reference->image, x, y) == 0; i++) {
        const int64_t column = x + sides[i][0], row = y + sides[i][1];
        const uint8_t ink = gc_ink_at(&reference->image, column, row);
        if (ink < UINT8_MAX && (ink > 0 || gc_ink_at(&reference->traced, column, row) != 0))
            return true;
    }
    return false;
}

static bool is_wrong_bit(const cf_reference *reference, int64_t x, int64_t y, uint8_t ink)
{
    const uint32_t error = error_of(reference, CF_TOLERANCE_MONOCHROME, x, y, ink);

    if (ink != 0 && ink != UINT8_MAX)
        return true;
    if (reference->is_bitmap)
        return error > 0;
    return error == UINT8_MAX && gc_ink_at(&reference->traced, x, y) == 0 &&
           !is_beside_hairline(reference, x, y);
}

bool cf_is_wrong_pixel(const cf_reference *reference, cf_tolerance tolerance, int64_t x, int64_t y,
                       uint8_t ink)
{
    const uint32_t error = error_of(reference, tolerance, x, y, ink);

    if (tolerance == CF_TOLERANCE_MONOCHROME)
        return is_wrong_bit(reference, x, y, ink);
    if (error <= (reference->is_bitmap ? 0 : CF_EXACT_PIXEL_ERROR))
        return false;
    return !is_lenient(reference, tolerance) || error > CF_APPROXIMATE_PIXEL_ERROR ||
           !is_near_edge(reference, x, y);
}

static bool counts_in_mean(const comparison *state, int64_t x, int64_t y, uint32_t error)
{
    const uint8_t expected = gc_ink_at(&state->reference->image, x, y);
    const bool is_partial = expected > 0 && expected < UINT8_MAX;

    if (state->tolerance == CF_TOLERANCE_MONOCHROME)
        return (is_partial || error > 0) && is_on_broad_edge(state->reference, x, y);
    return is_partial || (error > 0 && is_near_edge(state->reference, x, y));
}

static void compare_pixel(comparison *state, int64_t x, int64_t y)
{
    const cf_reference *reference = state->reference;
    const uint8_t ink = gc_ink_at(state->actual, x, y);
    const uint32_t error = error_of(reference, state->tolerance, x, y, ink);
    const bool is_wrong = cf_is_wrong_pixel(reference, state->tolerance, x, y, ink);
    const uint32_t rank = is_wrong ? UINT8_MAX + error : error;

    if (counts_in_mean(state, x, y, error)) {
        state->error_sum += error;
        state->edge_pixels++;
    }
    state->difference.wrong_pixels += is_wrong;
    if (rank > state->worst_rank) {
        state->worst_rank = rank;
        state->difference.worst_x = (int32_t)x;
        state->difference.worst_y = (int32_t)y;
    }
}

/* Image by image, since the box around two that lie far apart could be vast. */
static void compare_area(comparison *state, const gc_image *area, const gc_image *done)
{
    if (area->width == 0)
        return;
    for (int64_t y = (int64_t)area->top - 1; y >= (int64_t)area->top - area->height; y--)
        for (int64_t x = area->left; x < (int64_t)area->left + area->width; x++)
            if (done == NULL || !gc_has_pixel(done, x, y))
                compare_pixel(state, x, y);
}

cf_difference cf_compare_images(const cf_reference *reference, const gc_image *actual,
                                cf_tolerance tolerance)
{
    comparison state = {.reference = reference, .actual = actual, .tolerance = tolerance};
    cf_difference *difference = &state.difference;

    compare_area(&state, &reference->image, NULL);
    compare_area(&state, actual, &reference->image);
    if (tolerance == CF_TOLERANCE_MONOCHROME)
        state.edge_pixels += MONOCHROME_SPARE_PIXELS;
    if (state.edge_pixels > 0)
        difference->mean_error =
            (uint32_t)((state.error_sum + state.edge_pixels - 1) / state.edge_pixels);
    difference->within = difference->wrong_pixels == 0 &&
                         difference->mean_error <= (uint32_t)cf_mean_error_allowed(tolerance);
    return *difference;
}

int cf_mean_error_allowed(cf_tolerance tolerance)
{
    return tolerance == CF_TOLERANCE_MONOCHROME ? CF_MONOCHROME_MEAN_ERROR
                                                : CF_APPROXIMATE_MEAN_ERROR;
}

const char *cf_tolerance_name(cf_tolerance tolerance)
{
    static const char *const names[] = {"none", "monochrome", "approximate", "exact"};

    return names[tolerance];
}
