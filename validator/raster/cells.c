#include "raster/cells.h"

enum {
    INK = 255,
    FRACTION = GC_PIXEL - 1,
    BAND = 32,     /* rows that are summed together, and so stay in the cache */
    SPARE_ROWS = 4 /* edges on the bottom and right borders reach into these */
};

void gc_begin_cells(gc_arena *arena, gc_cells *cells, uint32_t width, uint32_t height)
{
    const size_t stride = ((size_t)width + GC_STRIP - 1) / GC_STRIP * GC_STRIP;
    const size_t needed = stride * (height + SPARE_ROWS);

    if (needed > cells->capacity) {
        gc_release(arena, cells->values);
        *cells = (gc_cells){0};
        cells->values = gc_resize(arena, NULL, needed, sizeof *cells->values);
        cells->capacity = cells->dirty = needed;
    }
    memset(cells->values, 0, cells->dirty * sizeof *cells->values);
    cells->stride = stride;
    cells->width = width;
    cells->height = height;
    cells->dirty = needed;
}

/*
 * A piece of edge in one column and two rows. Its cover is what it adds to each pixel wholly below
 * it, and its ends lie at heights, from the top of the first row, with this sum.
 */
static inline void add_piece(uint32_t *cell, size_t stride, int64_t cover, int64_t heights,
                             int64_t bare_in_second_row)
{
    const uint32_t bare = (uint32_t)(cover * heights >> (GC_PIXEL_BITS + 1));
    const uint32_t second = (uint32_t)bare_in_second_row;

    cell[0] += (uint32_t)cover - bare + second;
    cell[stride] += bare - 2 * second;
    cell[2 * stride] += second;
}

/* For a piece at most a pixel high. No branches: which rows it meets is unpredictable. */
static void cover_low(uint32_t *column, size_t stride, int64_t cover, int32_t top, int32_t height)
{
    const int32_t start = top & FRACTION;
    const uint32_t overhang = (uint32_t)gc_max32(start + height - GC_PIXEL, 0);
    const int64_t triangle = overhang * overhang / (2 * (uint32_t)height + 1);

    add_piece(column + (size_t)(top >> GC_PIXEL_BITS) * stride, stride, cover, 2 * start + height,
              cover * triangle >> GC_PIXEL_BITS);
}

/* For a piece over a pixel high: a triangle, then trapezia, then all but a triangle. */
static void cover_tall(uint32_t *column, size_t stride, int64_t cover, int32_t top, int32_t height)
{
    const int32_t bottom = top + height;
    const int64_t rate = cover * ((int64_t)1 << 32) / height;
    const int64_t head = GC_PIXEL - (top & FRACTION), tail = bottom & FRACTION;
    uint32_t *cell = column + (size_t)(top >> GC_PIXEL_BITS) * stride;
    const uint32_t *const last = column + (size_t)(bottom >> GC_PIXEL_BITS) * stride;

    uint32_t before = (uint32_t)(rate * (head * head >> (GC_PIXEL_BITS + 1)) >> 32);
    *cell += before;
    int64_t middle = head + GC_PIXEL / 2;
    for (cell += stride; cell < last; cell += stride, middle += GC_PIXEL) {
        const uint32_t covered = (uint32_t)(rate * middle >> 32);
        *cell += covered - before;
        before = covered;
    }
    const uint32_t bare = (uint32_t)(rate * (tail * tail >> (GC_PIXEL_BITS + 1)) >> 32);
    cell[0] += (uint32_t)cover - bare - before;
    cell[stride] += bare;
}

static void cover_level_edge(const gc_cells *cells, gc_vertex from, int32_t to_x, int64_t ink)
{
    const size_t stride = cells->stride;
    uint32_t *const row = cells->values + (size_t)(from.y >> GC_PIXEL_BITS) * stride;
    const int64_t ink_above = ink * (from.y & FRACTION);

    for (int32_t x = from.x; x < to_x;) {
        const int32_t next = gc_min32((x | FRACTION) + 1, to_x);
        const uint32_t above = (uint32_t)(ink_above * (next - x) >> GC_PIXEL_BITS);
        uint32_t *const cell = row + (x >> GC_PIXEL_BITS);
        cell[0] += (uint32_t)(ink * (next - x)) - above;
        cell[stride] += above;
        x = next;
    }
}

/* Kept apart, as inlining it would crowd the registers of the loop over short edges. */
__attribute__((noinline)) void gc_cover_edge(gc_cells *cells, gc_vertex from, gc_vertex to,
                                             int32_t sign)
{
    const int64_t ink = sign * INK;
    if (from.y == to.y) {
        cover_level_edge(cells, from, to.x, ink);
        return;
    }
    for (gc_vertex at = from; at.x < to.x;) {
        const int32_t x = gc_min32((at.x | FRACTION) + 1, to.x);
        const int32_t y = gc_edge_y(from, to, x);
        uint32_t *const column = cells->values + (at.x >> GC_PIXEL_BITS);
        const int32_t top = gc_min32(at.y, y), height = gc_max32(at.y, y) - top;
        if (height > GC_PIXEL)
            cover_tall(column, cells->stride, ink * (x - at.x), top, height);
        else
            cover_low(column, cells->stride, ink * (x - at.x), top, height);
        at = (gc_vertex){x, y};
    }
}

/* How far a height is into the second row, squared. */
static inline int64_t overhang_squared(int64_t y)
{
    const int64_t overhang = gc_max64(y, GC_PIXEL) - GC_PIXEL;
    return overhang * overhang;
}

/*
 * An edge under a pixel wide and high, as those of curves are, lies in a square of four pixels.
 * What it leaves bare of the second row is a difference of similar triangles.
 */
static inline void cover_short_edge(uint32_t *values, size_t stride, gc_vertex from, gc_vertex to,
                                    int64_t ink)
{
    const int64_t width = (int64_t)to.x - from.x, rise = (int64_t)to.y - from.y;
    const int64_t top = gc_min64(from.y, to.y) & ~FRACTION;
    const int64_t left = gc_min64(GC_PIXEL - (from.x & FRACTION), width);
    const int64_t y0 = from.y - top, y1 = y0 + rise, border = y0 + rise * left / width;
    const int64_t run = (int32_t)(ink * width * 128) / (int32_t)(rise | 1);
    uint32_t *const cell =
        values + (size_t)(top >> GC_PIXEL_BITS) * stride + (from.x >> GC_PIXEL_BITS);

    add_piece(cell, stride, ink * left, y0 + border,
              run * (overhang_squared(border) - overhang_squared(y0)) >> 24);
    add_piece(cell + 1, stride, ink * width - ink * left, border + y1,
              run * (overhang_squared(y1) - overhang_squared(border)) >> 24);
}

static inline bool is_short(gc_vertex from, gc_vertex to)
{
    return (uint32_t)(to.x - from.x) - 1 < FRACTION &&
           (uint32_t)(to.y - from.y) + FRACTION <= 2 * FRACTION;
}

void gc_cover_chain(gc_cells *cells, const gc_vertex *at, const gc_vertex *end, ptrdiff_t step,
                    int32_t sign)
{
    uint32_t *const values = cells->values;
    const size_t stride = cells->stride;

    for (; at != end; at += step) {
        if (is_short(at[0], at[step]))
            cover_short_edge(values, stride, at[0], at[step], sign * INK);
        else if (at[0].x < at[step].x)
            gc_cover_edge(cells, at[0], at[step], sign);
    }
}

void gc_finish_cells(gc_cells *cells, uint8_t *pixels)
{
    const size_t stride = cells->stride;

    for (size_t y = 0; y < cells->height; y += BAND) {
        const size_t rows = cells->height - y < BAND ? cells->height - y : BAND;
        /* From the right, since the last strip runs over into the start of each next row. */
        for (size_t x = stride; x > 0;) {
            x -= GC_STRIP;
            gc_sum_strip((gc_strip){cells->values + y * stride + x, stride,
                                    pixels + y * cells->width + x, cells->width, rows});
        }
    }
    memset(cells->values + cells->height * stride, 0, stride * sizeof *cells->values);
    cells->dirty = 0;
}
