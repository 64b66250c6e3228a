#include "convert/trace.h"

static bool is_ink(const gc_image *image, int64_t x, int64_t y, uint8_t threshold)
{
    return x >= 0 && x < image->width && y >= 0 && y < image->height &&
           image->pixels[y * image->width + x] >= threshold;
}

/* Whether a row has a run of ink from left to right, and no longer. */
static bool has_run(const gc_image *image, int64_t left, int64_t right, int64_t y,
                    uint8_t threshold)
{
    for (int64_t x = left - 1; x <= right; x++)
        if (is_ink(image, x, y, threshold) != (x >= left && x < right))
            return false;
    return true;
}

static void add_rectangle(gc_arena *arena, gc_outline *outline, int64_t left, int64_t right,
                          int64_t top, int64_t bottom)
{
    const int64_t corners[][2] = {{left, bottom}, {left, top}, {right, top}, {right, bottom}};

    outline->cost += GC_COUNT(corners);
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_POINTS, outline->cost);
    *GC_APPEND(arena, outline->contours) = (gc_range){outline->points.count, GC_COUNT(corners)};
    for (size_t i = 0; i < GC_COUNT(corners); i++)
        *GC_APPEND(arena, outline->points) =
            (gc_point){corners[i][0] * GC_FIXED_ONE, corners[i][1] * GC_FIXED_ONE, GC_POINT_ON};
}

/* Each run of ink begins a rectangle, unless the row above has the same run. */
void gc_trace(gc_arena *arena, gc_outline *outline, const gc_image *image, uint8_t threshold)
{
    gc_clear_outline(outline);
    for (int64_t y = 0; y < image->height; y++) {
        for (int64_t x = 0; x < image->width; x++) {
            const int64_t left = x;
            while (is_ink(image, x, y, threshold))
                x++;
            if (x == left || has_run(image, left, x, y - 1, threshold))
                continue;
            int64_t below = y + 1;
            while (has_run(image, left, x, below, threshold))
                below++;
            add_rectangle(arena, outline, image->left + left, image->left + x, image->top - y,
                          image->top - below);
        }
    }
}
