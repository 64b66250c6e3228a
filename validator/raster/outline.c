#include "raster/outline.h"

/* A glyph on the way down the references. The stack is explicit, as the depth limit is the user's.
 */
struct gc_placement {
    gc_fixed matrix[6];
    gc_range references; /* those still to follow */
};

static uint64_t magnitude(gc_fixed value)
{
    return (uint64_t)(value < 0 ? -gc_bounded(value) : gc_bounded(value));
}

gc_fixed gc_multiply(gc_fixed a, gc_fixed b)
{
    const uint64_t a_whole = magnitude(a) >> 32, a_part = (uint32_t)magnitude(a);
    const uint64_t b_whole = magnitude(b) >> 32, b_part = (uint32_t)magnitude(b);
    gc_fixed product = GC_OUTLINE_MAX;

    if (a_whole * b_whole < (uint64_t)GC_OUTLINE_MAX >> 32)
        product = gc_bounded((gc_fixed)((a_whole * b_whole << 32) + a_whole * b_part +
                                        a_part * b_whole + ((a_part * b_part + (1U << 31)) >> 32)));
    return (a < 0) != (b < 0) ? -product : product;
}

/* One row of a matrix times (x, y), without the shift. */
static gc_fixed combine(const gc_fixed *row, gc_fixed x, gc_fixed y)
{
    return gc_multiply(row[0], x) + gc_multiply(row[2], y);
}

static bool only_shifts(const gc_fixed matrix[6])
{
    return matrix[0] == GC_FIXED_ONE && matrix[1] == 0 && matrix[2] == 0 &&
           matrix[3] == GC_FIXED_ONE;
}

void gc_compose(gc_fixed result[6], const gc_fixed outer[6], const gc_fixed inner[6])
{
    const bool shifts = only_shifts(outer);
    for (size_t i = 0; i < 6; i++) {
        const gc_fixed *const column = &inner[i - i % 2];
        const gc_fixed linear =
            shifts ? gc_bounded(inner[i]) : combine(&outer[i % 2], column[0], column[1]);
        result[i] = gc_bounded(i < 4 ? linear : linear + outer[i]);
    }
}

gc_point gc_transform(const gc_fixed matrix[6], gc_point point)
{
    const bool shifts = only_shifts(matrix);
    const gc_fixed x = shifts ? gc_bounded(point.x) : combine(&matrix[0], point.x, point.y);
    const gc_fixed y = shifts ? gc_bounded(point.y) : combine(&matrix[1], point.x, point.y);

    return (gc_point){gc_bounded(x + matrix[4]), gc_bounded(y + matrix[5]), point.kind};
}

void gc_place_contour(gc_arena *arena, gc_outline *outline, const gc_point *points, uint32_t count,
                      const gc_fixed matrix[6])
{
    GC_RESERVE(arena, outline->points, count);
    *GC_APPEND(arena, outline->contours) = (gc_range){outline->points.count, count};
    gc_point *const placed = outline->points.items + outline->points.count;
    outline->points.count += count;

    if (only_shifts(matrix) && matrix[4] == 0 && matrix[5] == 0) {
        memcpy(placed, points, count * sizeof *placed);
        return;
    }
    for (uint32_t i = 0; i < count; i++)
        placed[i] = gc_transform(matrix, points[i]);
}

static void enter(gc_arena *arena, gc_outline *outline, const gc_font *font, const gc_glyph *glyph,
                  const gc_fixed matrix[6])
{
    for (uint32_t i = 0; i < glyph->contours.count; i++) {
        const gc_contour *const contour = &font->contours.items[glyph->contours.first + i];
        const bool drawn = contour->closed && contour->points.count >= 2;
        gc_charge_outline(arena, outline, drawn ? contour->points.count : 1);
        outline->has_undrawn |= !drawn;
        if (drawn)
            gc_place_contour(arena, outline, font->points.items + contour->points.first,
                             contour->points.count, matrix);
    }
    if (glyph->references.count == 0)
        return;
    gc_charge_outline(arena, outline, glyph->references.count);
    gc_require_within(arena, GTFCHECK_LIMIT_REFERENCE_DEPTH, (uint64_t)outline->stack.count + 1);
    gc_placement *const placement = GC_APPEND(arena, outline->stack);
    memcpy(placement->matrix, matrix, sizeof placement->matrix);
    placement->references = glyph->references;
}

void gc_clear_outline(gc_outline *outline)
{
    outline->points.count = outline->contours.count = outline->stack.count = 0;
    outline->coats.count = outline->unpainted = 0;
    outline->cost = 0;
    outline->has_undrawn = false;
}

void gc_resolve_outline(gc_arena *arena, gc_outline *outline, const gc_font *font, uint32_t glyph)
{
    const gc_glyph *const root = &font->glyphs.items[glyph];
    gc_fixed matrix[6] = {GC_FIXED_ONE, 0, 0, GC_FIXED_ONE};
    matrix[4] = -gc_bounded(root->origin_x * GC_FIXED_ONE);
    matrix[5] = -gc_bounded(root->origin_y * GC_FIXED_ONE);

    gc_clear_outline(outline);
    enter(arena, outline, font, root, matrix);
    while (outline->stack.count > 0) {
        gc_placement *const parent = &outline->stack.items[outline->stack.count - 1];
        if (parent->references.count == 0) {
            outline->stack.count--;
            continue;
        }
        const gc_reference *const reference = &font->references.items[parent->references.first++];
        parent->references.count--;
        gc_compose(matrix, parent->matrix, reference->matrix);
        enter(arena, outline, font, &font->glyphs.items[reference->glyph], matrix);
    }
}
