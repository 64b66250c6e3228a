#include "convert/merge.h"

#include "raster/vectors.h"

enum {
    TRIAL_SIZE = 64,
    /* Of a pixel: what two edges can change, if each moves by a unit of this many to the pixel. */
    UNITS_PER_PIXEL = 8,
    LEVELS_ALLOWED = 2 * UINT8_MAX / UNITS_PER_PIXEL,
    AREA_SHIFT = 10 /* keeps the products of distant points in range */
};

/* By the area of the polygons through all its points, controls too. */
static bool is_clockwise(const gc_outline *outline, gc_range contours)
{
    gc_fixed area = 0;

    for (uint32_t i = contours.first; i < contours.first + contours.count; i++) {
        const gc_range contour = outline->contours.items[i];
        const gc_point *const points = outline->points.items + contour.first;
        for (uint32_t j = 0; j < contour.count; j++) {
            const gc_position from = {points[j].x >> AREA_SHIFT, points[j].y >> AREA_SHIFT};
            area =
                gc_bounded(area + gc_cross(from, gc_position_of(&points[(j + 1) % contour.count])));
        }
    }
    return area < 0;
}

static void reverse(gc_point *points, uint32_t count)
{
    for (uint32_t low = 1, high = count - 1; low < high; low++, high--) {
        const gc_point point = points[low];
        points[low] = points[high];
        points[high] = point;
    }
}

void gc_merge_coats(gc_outline *outline)
{
    for (uint32_t i = 0; i < outline->coats.count; i++) {
        const gc_coat coat = outline->coats.items[i];
        if (is_clockwise(outline, coat.contours) != coat.is_white)
            continue;
        for (uint32_t j = 0; j < coat.contours.count; j++) {
            const gc_range contour = outline->contours.items[coat.contours.first + j];
            reverse(outline->points.items + contour.first, contour.count);
        }
    }
}

static bool is_covered_by(const gc_image *image, const gc_image *other)
{
    for (int64_t y = (int64_t)image->top - image->height; y < image->top; y++)
        for (int64_t x = image->left; x < (int64_t)image->left + image->width; x++)
            if (gc_ink_at(image, x, y) - gc_ink_at(other, x, y) > LEVELS_ALLOWED)
                return false;
    return true;
}

bool gc_survives_merging(gc_converter *converter, uint32_t glyph, uint32_t counterpart)
{
    const gc_font *const result = &converter->result->font;
    const uint32_t size = (uint32_t)gc_min32(TRIAL_SIZE, gc_max32(result->em / UNITS_PER_PIXEL, 1));
    gc_image before = gc_render_in_job(converter->renderer, converter->source, glyph, size, NULL,
                                       &converter->tally);
    const size_t count = (size_t)before.width * before.height;
    uint8_t *const kept = gc_resize(converter->arena, NULL, count + 1, 1);

    if (count > 0)
        before.pixels = memcpy(kept, before.pixels, count);
    const gc_image after =
        gc_render_in_job(converter->renderer, result, counterpart, size, NULL, &converter->tally);
    const bool is_same = is_covered_by(&before, &after) && is_covered_by(&after, &before);
    gc_release(converter->arena, kept);
    return is_same;
}
