#include "draw/points.h"

#include <math.h>

#include "raster/geometry.h"
#include "raster/layers.h"
#include "raster/segments.h"

/* From the bottom up. Each is a plane of coverage, so that marks that overlap do not darken. */
typedef enum layer {
    LAYER_INK,
    LAYER_HANDLES,
    LAYER_CONTOURS,
    LAYER_CONTROLS,
    LAYER_POINTS,
    LAYER_STARTS,
    LAYER_COUNT
} layer;

static const struct {
    uint8_t red_green_blue[3];
    double radius;
} styles[LAYER_COUNT] = {
    [LAYER_INK] = {{176, 184, 196}, 0},     [LAYER_HANDLES] = {{235, 150, 70}, 0.4},
    [LAYER_CONTOURS] = {{20, 30, 50}, 0.6}, [LAYER_CONTROLS] = {{225, 105, 0}, 2.2},
    [LAYER_POINTS] = {{0, 90, 210}, 2.8},   [LAYER_STARTS] = {{0, 150, 70}, 4},
};

typedef struct spot {
    double x, y;
} spot;

typedef struct overlay {
    gc_arena *arena;
    const gc_canvas *canvas;
    uint8_t *planes[LAYER_COUNT];
    spot pen;
    double scale;
    uint64_t work;
} overlay;

static spot place(const overlay *over, gc_position at)
{
    return (spot){over->pen.x + (double)at.x * over->scale,
                  over->pen.y - (double)at.y * over->scale};
}

static void dab(overlay *over, layer on, spot centre)
{
    const double reach = styles[on].radius + 0.5;
    const int64_t width = over->canvas->width, height = over->canvas->height;

    for (int64_t y = (int64_t)(centre.y - reach); (double)y < centre.y + reach; y++) {
        for (int64_t x = (int64_t)(centre.x - reach); (double)x < centre.x + reach; x++) {
            const double dx = (double)x + 0.5 - centre.x, dy = (double)y + 0.5 - centre.y;
            const double level = UINT8_MAX * fmin(reach - sqrt(dx * dx + dy * dy), 1);
            over->work++;
            if (x >= 0 && x < width && y >= 0 && y < height &&
                level > over->planes[on][y * width + x])
                over->planes[on][y * width + x] = (uint8_t)level;
        }
    }
    gc_require_within(over->arena, GTFCHECK_LIMIT_RENDER_PIXELS, over->work);
}

static spot point_on(const spot *controls, uint32_t degree, double t)
{
    spot at[4];
    memcpy(at, controls, (degree + 1) * sizeof *at);
    for (; degree > 0; degree--)
        for (uint32_t i = 0; i < degree; i++)
            at[i] = (spot){at[i].x + (at[i + 1].x - at[i].x) * t,
                           at[i].y + (at[i + 1].y - at[i].y) * t};
    return at[0];
}

static void stroke(overlay *over, layer on, const spot *controls, uint32_t degree)
{
    double longest = 0;
    for (uint32_t i = 0; i < degree; i++)
        longest = fmax(longest, fmax(fabs(controls[i + 1].x - controls[i].x),
                                     fabs(controls[i + 1].y - controls[i].y)));

    const int64_t steps = (int64_t)(4 * degree * longest) + 1;
    for (int64_t i = 0; i <= steps; i++)
        dab(over, on, point_on(controls, degree, (double)i / (double)steps));
}

static void mark_contour(overlay *over, const gc_point *points, uint32_t count, bool is_closed)
{
    gc_segment_reader reader = gc_read_segments(points, count);

    for (gc_segment segment; gc_next_segment(&reader, &segment);) {
        if (!is_closed && reader.remaining == 0)
            break;
        spot at[4];
        for (uint32_t i = 0; i <= segment.degree; i++)
            at[i] = place(over, segment.at[i]);
        stroke(over, LAYER_CONTOURS, at, segment.degree);
        if (segment.degree > 1) {
            stroke(over, LAYER_HANDLES, at, 1);
            stroke(over, LAYER_HANDLES, at + segment.degree - 1, 1);
        }
    }
    for (uint32_t i = 0; i < count; i++)
        dab(over, points[i].kind == GC_POINT_ON ? LAYER_POINTS : LAYER_CONTROLS,
            place(over, gc_position_of(&points[i])));
    dab(over, LAYER_STARTS, place(over, reader.pen));
}

/* The glyph's own open contours and lone points, which have no ink. */
static void resolve_strays(gc_arena *arena, gc_outline *outline, const gc_font *font,
                           uint32_t index)
{
    const gc_glyph *const glyph = &font->glyphs.items[index];
    gc_fixed matrix[6] = {GC_FIXED_ONE, 0, 0, GC_FIXED_ONE};

    matrix[4] = -gc_bounded(glyph->origin_x * GC_FIXED_ONE);
    matrix[5] = -gc_bounded(glyph->origin_y * GC_FIXED_ONE);
    gc_clear_outline(outline);
    for (uint32_t i = 0; i < glyph->contours.count; i++) {
        const gc_contour *const contour = &font->contours.items[glyph->contours.first + i];
        if (contour->points.count == 0 || (contour->closed && contour->points.count > 1))
            continue;
        gc_charge_outline(arena, outline, contour->points.count);
        gc_place_contour(arena, outline, font->points.items + contour->points.first,
                         contour->points.count, matrix);
    }
}

gc_box gc_widen_for_strays(const gc_picture *picture, uint32_t glyph, gc_box box)
{
    const gc_fixed scale = gc_scale_of(picture->font, picture->size);
    gc_outline strays = {0};

    resolve_strays(&picture->renderer->arena, &strays, picture->font, glyph);
    for (uint32_t i = 0; i < strays.points.count; i++) {
        const int64_t x = gc_multiply(strays.points.items[i].x, scale) >> 32;
        const int64_t y = gc_multiply(strays.points.items[i].y, scale) >> 32;
        box = (gc_box){gc_min64(box.left, x), gc_max64(box.right, x + 1), gc_min64(box.bottom, y),
                       gc_max64(box.top, y + 1)};
    }
    return box;
}

static void mark_outline(overlay *over, const gc_outline *outline, bool is_closed)
{
    for (uint32_t i = 0; i < outline->contours.count; i++)
        mark_contour(over, outline->points.items + outline->contours.items[i].first,
                     outline->contours.items[i].count, is_closed);
}

static uint8_t blend(const overlay *over, size_t pixel, size_t channel)
{
    int value = UINT8_MAX;
    for (size_t i = 0; i < LAYER_COUNT; i++)
        value += (styles[i].red_green_blue[channel] - value) * over->planes[i][pixel] / UINT8_MAX;
    return (uint8_t)value;
}

const uint8_t *gc_show_points(gc_picture *picture, const gc_canvas *canvas, bool colour)
{
    const size_t count = (size_t)canvas->width * canvas->height, channels = colour ? 3 : 1;
    overlay over = {
        .arena = &picture->renderer->arena,
        .canvas = canvas,
        .planes = {canvas->pixels},
        .scale = ldexp((double)gc_scale_of(picture->font, picture->size), -64) * canvas->zoom,
    };
    gc_outline outline = {0};

    for (size_t i = LAYER_INK + 1; i < LAYER_COUNT; i++)
        over.planes[i] = gc_allocate(over.arena, count, 1);
    for (uint32_t i = 0; i < picture->settings.count; i++) {
        const gc_placed_glyph *const at = &picture->settings.items[i];
        over.pen = (spot){(double)((at->x - canvas->box.left) * canvas->zoom),
                          (double)((canvas->box.top - at->y) * canvas->zoom)};
        gc_resolve_paths(over.arena, &outline, picture->font, at->glyph);
        mark_outline(&over, &outline, true);
        resolve_strays(over.arena, &outline, picture->font, at->glyph);
        mark_outline(&over, &outline, false);
    }

    uint8_t *const pixels = gc_allocate(over.arena, count, channels);
    for (size_t i = 0; i < count * channels; i++)
        pixels[i] = colour ? blend(&over, i / 3, i % 3) : UINT8_MAX - blend(&over, i, 1);
    return pixels;
}
