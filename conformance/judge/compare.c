#include "conformance/judge/compare.h"

typedef struct comparison {
    const cf_reference *reference;
    const gc_image *actual;
    cf_tolerance tolerance;
    cf_difference difference;
    uint64_t error_sum, edge_pixels;
} comparison;

static bool contains(const gc_image *image, int64_t x, int64_t y)
{
    return x >= image->left && x - image->left < image->width && y < image->top &&
           image->top - y <= image->height;
}

uint8_t cf_ink_at(const gc_image *image, int64_t x, int64_t y)
{
    if (!contains(image, x, y))
        return 0;
    return image->pixels[(size_t)(image->top - 1 - y) * image->width + (size_t)(x - image->left)];
}

uint32_t cf_pixel_error(const cf_reference *reference, cf_tolerance tolerance, int64_t x, int64_t y,
                        uint8_t ink)
{
    const uint32_t exact = cf_ink_at(&reference->image, x, y);
    const bool either = tolerance != CF_TOLERANCE_EXACT && !reference->is_bitmap;
    const uint32_t other = either ? cf_ink_at(&reference->summed, x, y) : exact;
    const uint32_t least = exact < other ? exact : other, most = exact < other ? other : exact;

    if (ink < least)
        return least - ink;
    return ink > most ? ink - most : 0;
}

uint32_t cf_allowed_error(const cf_reference *reference, cf_tolerance tolerance)
{
    if (reference->is_bitmap)
        return 0;
    return tolerance == CF_TOLERANCE_EXACT ? CF_EXACT_PIXEL_ERROR : CF_APPROXIMATE_PIXEL_ERROR;
}

static void compare_pixel(comparison *state, int64_t x, int64_t y)
{
    cf_difference *difference = &state->difference;
    const uint8_t expected = cf_ink_at(&state->reference->image, x, y);
    const uint32_t error =
        cf_pixel_error(state->reference, state->tolerance, x, y, cf_ink_at(state->actual, x, y));

    state->error_sum += error;
    if (error > 0 || (expected > 0 && expected < 255))
        state->edge_pixels++;
    if (error > difference->allowed)
        difference->pixels_over++;
    if (error > difference->worst_error) {
        difference->worst_error = error;
        difference->worst_x = (int32_t)x;
        difference->worst_y = (int32_t)y;
    }
}

/* Image by image, since the box around two that lie far apart could be vast. */
static void compare_area(comparison *state, const gc_image *area, const gc_image *done)
{
    if (area->width == 0)
        return;
    for (int64_t y = (int64_t)area->top - 1; y >= (int64_t)area->top - area->height; y--)
        for (int64_t x = area->left; x < (int64_t)area->left + area->width; x++)
            if (done == NULL || !contains(done, x, y))
                compare_pixel(state, x, y);
}

cf_difference cf_compare_images(const cf_reference *reference, const gc_image *actual,
                                cf_tolerance tolerance)
{
    comparison state = {.reference = reference, .actual = actual, .tolerance = tolerance};
    cf_difference *difference = &state.difference;

    difference->allowed = cf_allowed_error(reference, tolerance);
    compare_area(&state, &reference->image, NULL);
    compare_area(&state, actual, &reference->image);
    if (state.edge_pixels > 0)
        difference->mean_error =
            (uint32_t)((state.error_sum + state.edge_pixels - 1) / state.edge_pixels);
    difference->within =
        difference->pixels_over == 0 && difference->mean_error <= CF_APPROXIMATE_MEAN_ERROR;
    return *difference;
}

const char *cf_tolerance_name(cf_tolerance tolerance)
{
    static const char *const names[] = {"none", "approximate", "exact"};

    return names[tolerance];
}
