/* An outline goes through outline.c or layers.c, flatten.c, chains.c, sweep.c and cells.c, in that
 * order. */
#include "raster/raster.h"

#include "raster/bitmap.h"
#include "raster/layers.h"
#include "raster/sweep.h"
#include "raster/vectors.h"

enum {
    STROKE_PARTS = 512,   /* the edge of a stroke strays by one of this many parts of a pixel */
    LENGTH_PER_POINT = 16 /* pixels of outline that take as long to draw as a point */
};

struct gc_workspace {
    gc_outline outline;
    gc_polygons polygons;
    gc_chain_list chains;
    gc_sweep sweep;
    gc_cells cells;
    GC_LIST(uint8_t) pixels;
    gc_stamps stamps;
};

typedef struct request {
    gc_renderer *renderer;
    const gc_font *font;
    uint32_t glyph, size;
    const gc_bitmap *bitmap; /* or NULL for the outline */
    gc_image *image;
} request;

void gc_renderer_init(gc_renderer *renderer, const gtfcheck_allocator *allocator,
                      const gc_limits *limits)
{
    gc_arena_init(&renderer->arena, allocator, limits);
    renderer->workspace = NULL;
}

void gc_renderer_free(gc_renderer *renderer)
{
    gc_arena_free(&renderer->arena);
    renderer->workspace = NULL;
}

gc_fixed gc_scale_of(const gc_font *font, uint32_t size)
{
    const int64_t em = gc_max32(font->em, 1);
    return (gc_min64(size, GC_SIDE_MAX) * GC_FIXED_ONE + em / 2) / em;
}

gc_fixed gc_stroke_tolerance(const gc_font *font, uint32_t size)
{
    return gc_divide(GC_FIXED_ONE / STROKE_PARTS, gc_max64(gc_scale_of(font, size), 1));
}

/* To the units of gc_vertex. A scale has at most 47 bits, so the fraction's product fits. */
static int64_t to_pixels(gc_fixed value, gc_fixed scale)
{
    const uint64_t of_fraction = ((uint32_t)value >> 8) * ((uint64_t)scale >> 8) >> 16;
    return ((value >> 32) * scale + (int64_t)of_fraction + GC_PIXEL / 2) >> GC_PIXEL_BITS;
}

/* The image is the box round all the points, controls too, rounded outward to whole pixels. */
static gc_image frame_outline(gc_arena *arena, const gc_outline *outline, gc_fixed scale)
{
    gc_fixed left = INT64_MAX, right = INT64_MIN, bottom = INT64_MAX, top = INT64_MIN;

    for (uint32_t i = 0; i < outline->points.count; i++) {
        const gc_point *const point = &outline->points.items[i];
        left = gc_min64(left, point->x);
        right = gc_max64(right, point->x);
        bottom = gc_min64(bottom, point->y);
        top = gc_max64(top, point->y);
    }
    const gc_fixed least = gc_max64(gc_min64(left, bottom), -GC_OUTLINE_MAX);
    const gc_fixed farthest = gc_max64(-least, gc_max64(right, top));
    if (farthest >= GC_OUTLINE_MAX || gc_multiply(farthest, scale) > GC_REACH_MAX * GC_FIXED_ONE)
        gc_pass_reach(arena);

    left = to_pixels(left, scale) >> GC_PIXEL_BITS;
    bottom = to_pixels(bottom, scale) >> GC_PIXEL_BITS;
    right = (to_pixels(right, scale) + GC_PIXEL - 1) >> GC_PIXEL_BITS;
    top = (to_pixels(top, scale) + GC_PIXEL - 1) >> GC_PIXEL_BITS;
    if (right - left > GC_SIDE_MAX || top - bottom > GC_SIDE_MAX)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_RENDER_PIXELS,
                        "an outline would be more than 32767 pixels wide or high");
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_PIXELS,
                      (uint64_t)((right - left) * (top - bottom)));
    return (gc_image){(int32_t)left, (int32_t)top, (uint32_t)(right - left),
                      (uint32_t)(top - bottom), NULL};
}

static void move_to_frame(gc_outline *outline, const gc_image *frame, gc_fixed scale)
{
    gc_point *const points = outline->points.items;
    const int64_t left = (int64_t)frame->left * GC_PIXEL, top = (int64_t)frame->top * GC_PIXEL;

    for (uint32_t i = 0; i < outline->points.count; i++) {
        points[i].x = to_pixels(points[i].x, scale) - left;
        points[i].y = top - to_pixels(points[i].y, scale);
    }
}

static void begin_cells(gc_arena *arena, gc_workspace *work, const gc_image *frame, bool fine)
{
    gc_polygons *const polygons = &work->polygons;

    polygons->corner =
        (gc_vertex){(int32_t)frame->width * GC_PIXEL, (int32_t)frame->height * GC_PIXEL};
    polygons->fine = fine;
    polygons->coarse = false;
    polygons->length = work->sweep.crossings = polygons->vertices.count = work->chains.count = 0;
    gc_begin_cells(arena, &work->cells, frame->width, frame->height);
}

static void add_chains(gc_arena *arena, gc_workspace *work, gc_range contours, uint32_t weight)
{
    for (uint32_t i = contours.first; i < contours.first + contours.count; i++) {
        const gc_range contour = work->outline.contours.items[i];
        const uint32_t first = work->polygons.vertices.count;
        gc_flatten(arena, &work->polygons, work->outline.points.items + contour.first,
                   contour.count);
        gc_add_chains(arena, &work->chains, &work->polygons, first, weight);
    }
}

/* Gives false, unfinished, if the usual flattening proves too coarse. */
static bool fill_cells(gc_arena *arena, gc_workspace *work, const gc_image *frame, bool fine)
{
    begin_cells(arena, work, frame, fine);
    add_chains(arena, work, (gc_range){0, work->outline.contours.count}, 1);
    return gc_sweep_chains(arena, &work->sweep, &work->chains, &work->polygons, &work->cells, 1);
}

/*
 * Odd, and unrelated to the weights of other coats. So the weighted sum of the coats' winding
 * numbers is zero only where each of them is, but for a chance of one in 2^31.
 */
static uint32_t weight_of(uint32_t coat)
{
    uint32_t mixed = coat + 1;
    for (int round = 0; round < 3; round++)
        mixed = (mixed ^ mixed >> 15) * 0x9E3779B1U;
    return mixed | 1;
}

/*
 * What shows of a run of ink coats is their union with all the coats above them, less the union of
 * just those above. So each change between ink and white adds or takes away one union.
 */
static void fill_cells_with_coats(gc_arena *arena, gc_workspace *work, const gc_image *frame)
{
    const gc_coat *const coats = work->outline.coats.items;

    begin_cells(arena, work, frame, true);
    for (uint32_t i = work->outline.coats.count, sweeps = 0; i-- > 0;) {
        add_chains(arena, work, coats[i].contours, weight_of(i));
        if (coats[i].is_white == (i == 0 || coats[i - 1].is_white))
            continue;
        /* Each sweep goes over all that came before, so the work could grow as the square. */
        if (sweeps++ > 0)
            gc_charge_outline(arena, &work->outline,
                              work->polygons.vertices.count +
                                  work->polygons.length / LENGTH_PER_POINT);
        gc_sweep_chains(arena, &work->sweep, &work->chains, &work->polygons, &work->cells,
                        coats[i].is_white ? -1 : 1);
    }
}

static gc_image draw_outline(gc_arena *arena, gc_workspace *work, const request *req)
{
    if (req->size > GC_SIDE_MAX)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_RENDER_SIZE,
                        "outlines are drawn at 32767 pixels to the em at most");

    const gc_fixed scale = gc_scale_of(req->font, req->size);
    const bool has_layers = req->font->glyphs.items[req->glyph].layers.count > 0;
    gc_resolve_ink(arena, &work->outline, req->font, req->glyph,
                   has_layers ? gc_stroke_tolerance(req->font, req->size) : 0);
    if (work->outline.points.count == 0)
        return (gc_image){0};

    gc_image image = frame_outline(arena, &work->outline, scale);
    if (image.width == 0 || image.height == 0)
        return (gc_image){0};

    move_to_frame(&work->outline, &image, scale);
    if (has_layers)
        fill_cells_with_coats(arena, work, &image);
    else if (!fill_cells(arena, work, &image, false))
        fill_cells(arena, work, &image, true);
    GC_RESERVE(arena, work->pixels, (uint64_t)image.width * image.height + GC_STRIP);
    gc_finish_cells(&work->cells, work->pixels.items);
    image.pixels = work->pixels.items;
    return image;
}

static void draw(void *context)
{
    const request *const req = context;
    gc_arena *const arena = &req->renderer->arena;

    if (!req->renderer->workspace)
        req->renderer->workspace = gc_allocate(arena, 1, sizeof(gc_workspace));
    gc_workspace *const work = req->renderer->workspace;
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_SIZE, req->size);
    work->outline.unpainted = 0;
    *req->image = req->bitmap ? gc_draw_bitmap(arena, &work->stamps, req->font, req->bitmap)
                              : draw_outline(arena, work, req);
}

gc_image gc_render_in_job(gc_renderer *renderer, const gc_font *font, uint32_t glyph, uint32_t size,
                          const gc_bitmap *bitmap, gc_tally *tally)
{
    gc_image image;
    draw(&(request){renderer, font, glyph, bitmap ? 0 : size, bitmap, &image});

    const gc_workspace *const work = renderer->workspace;
    tally->pixels += (uint64_t)image.width * image.height;
    if (bitmap) {
        tally->points += work->stamps.placed.count;
        tally->pixels += work->stamps.stamped;
    } else {
        tally->points += work->outline.cost + (image.width > 0 ? work->sweep.crossings : 0);
        tally->pixels += image.width > 0 ? work->polygons.length : 0;
    }
    gc_require_within(&renderer->arena, GTFCHECK_LIMIT_POINTS, tally->points);
    gc_require_within(&renderer->arena, GTFCHECK_LIMIT_RENDER_PIXELS, tally->pixels);
    return image;
}

uint32_t gc_last_unpainted(const gc_renderer *renderer)
{
    return renderer->workspace->outline.unpainted;
}

gtfcheck_status gc_render_glyph(gc_renderer *renderer, const gc_font *font, uint32_t glyph,
                                uint32_t size, gc_image *image)
{
    *image = (gc_image){0};
    if (size == 0 || glyph >= font->glyphs.count)
        return GTFCHECK_BAD_ARGUMENT;
    request req = {renderer, font, glyph, size, gc_choose_bitmap(font, glyph, size), image};
    return gc_arena_run(&renderer->arena, draw, &req);
}
