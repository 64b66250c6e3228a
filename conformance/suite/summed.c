/* In integers, since the images go into the suite's digest. */
#include "conformance/suite/summed.h"

#include "raster/geometry.h"
#include "raster/layers.h"
#include "raster/segments.h"

enum {
    CHORDS = 64,   /* to a curve */
    SCANLINES = 64 /* to a pixel */
};

typedef struct canvas {
    const gc_image *frame;
    int64_t *steps; /* each pixel's sum less that of the pixel to its left; rows of width + 2 */
    uint8_t *traced;
} canvas;

/* An edge that crosses a scanline covers all that lies to its right. */
static void add_crossing(canvas *sums, int64_t row, int64_t x, int64_t sign)
{
    x = gc_min64(gc_max64(x, 0), (int64_t)sums->frame->width * GC_PIXEL);
    int64_t *step = &sums->steps[row * (sums->frame->width + 2) + x / GC_PIXEL];

    step[0] += sign * (GC_PIXEL - x % GC_PIXEL);
    step[1] += sign * (x % GC_PIXEL);
}

static void add_edge(canvas *sums, gc_position from, gc_position to)
{
    const int64_t spacing = GC_PIXEL / SCANLINES;
    const gc_position top = from.y < to.y ? from : to, bottom = from.y < to.y ? to : from;
    const int64_t end = gc_min64(bottom.y, (int64_t)sums->frame->height * GC_PIXEL);
    const int64_t first = (gc_max64(top.y, 0) + spacing / 2 - 1) / spacing * spacing + spacing / 2;

    for (int64_t y = first; y < end; y += spacing)
        add_crossing(sums, y / GC_PIXEL,
                     top.x + (bottom.x - top.x) * (y - top.y) / (bottom.y - top.y),
                     from.y < to.y ? 1 : -1);
}

static void trace_edge(canvas *sums, gc_position from, gc_position to)
{
    const int64_t steps = (gc_abs64(to.x - from.x) + gc_abs64(to.y - from.y)) / GC_PIXEL + 1;

    for (int64_t step = 0; step < steps; step++) {
        const int64_t x = (from.x + (to.x - from.x) * step / steps) / GC_PIXEL;
        const int64_t y = (from.y + (to.y - from.y) * step / steps) / GC_PIXEL;
        if (x >= 0 && x < sums->frame->width && y >= 0 && y < sums->frame->height)
            sums->traced[y * sums->frame->width + x] = UINT8_MAX;
    }
}

static gc_position point_on(gc_segment curve, int64_t chord)
{
    for (uint32_t degree = curve.degree; degree > 0; degree--)
        for (uint32_t i = 0; i < degree; i++) {
            curve.at[i].x += (curve.at[i + 1].x - curve.at[i].x) * chord / CHORDS;
            curve.at[i].y += (curve.at[i + 1].y - curve.at[i].y) * chord / CHORDS;
        }
    return curve.at[0];
}

static void add_contour(canvas *sums, const gc_point *points, uint32_t count)
{
    gc_segment_reader reader = gc_read_segments(points, count);

    for (gc_segment segment; gc_next_segment(&reader, &segment);)
        for (int64_t chord = 0; chord < CHORDS; chord++) {
            const gc_position from = point_on(segment, chord), to = point_on(segment, chord + 1);
            add_edge(sums, from, to);
            trace_edge(sums, from, to);
        }
}

/* From font units to those of gc_vertex. */
static void place_points(gc_outline *outline, gc_fixed scale, const gc_image *frame)
{
    const int64_t to_vertex = GC_FIXED_ONE / GC_PIXEL;

    for (uint32_t i = 0; i < outline->points.count; i++) {
        gc_point *point = &outline->points.items[i];
        point->x = gc_multiply(point->x, scale) / to_vertex - (int64_t)frame->left * GC_PIXEL;
        point->y = (int64_t)frame->top * GC_PIXEL - gc_multiply(point->y, scale) / to_vertex;
    }
}

static void add_up(const canvas *sums, uint8_t *pixels)
{
    const int64_t full = (int64_t)GC_PIXEL * SCANLINES;
    const size_t width = sums->frame->width;

    for (size_t y = 0; y < sums->frame->height; y++) {
        int64_t sum = 0;
        for (size_t x = 0; x < width; x++) {
            sum += sums->steps[y * (width + 2) + x];
            *pixels++ = (uint8_t)((gc_min64(gc_abs64(sum), full) * 255 + full / 2) / full);
        }
    }
}

void cf_draw_summed(gc_arena *arena, const gc_font *font, uint32_t glyph, uint32_t size,
                    cf_reference *reference)
{
    const gc_image *frame = &reference->image;
    const uint64_t cells = ((uint64_t)frame->width + 2) * frame->height + 1;
    uint8_t *pixels = gc_allocate(arena, cells, 1);
    canvas sums = {frame, gc_resize(arena, NULL, cells, sizeof *sums.steps),
                   gc_allocate(arena, cells, 1)};
    gc_outline outline = {0};

    memset(sums.steps, 0, (size_t)cells * sizeof *sums.steps);
    gc_resolve_ink(arena, &outline, font, glyph, gc_stroke_tolerance(font, size));
    place_points(&outline, size * GC_FIXED_ONE / gc_max32(font->em, 1), frame);
    for (uint32_t i = 0; i < outline.contours.count; i++) {
        const gc_range contour = outline.contours.items[i];
        add_contour(&sums, outline.points.items + contour.first, contour.count);
    }
    add_up(&sums, pixels);
    gc_release(arena, sums.steps);
    reference->summed = reference->traced = *frame;
    /* A sum over layers would mean nothing, as some take ink away. */
    if (outline.coats.count == 0)
        reference->summed.pixels = pixels;
    reference->traced.pixels = sums.traced;
}
