#include "raster/cells.h"

enum {
    INK = 255,
    FRACTION = GC_PIXEL - 1,
    SPARE_ROWS = 4 /* edges on the bottom and right borders reach into these */
};

void gc_begin_cells(gc_arena *arena, gc_cells *cells, uint32_t width, uint32_t height)
{
    const size_t stride = ((size_t)width + GC_CELL_STRIP - 1) / GC_CELL_STRIP * GC_CELL_STRIP;
    const size_t needed = stride * (height + SPARE_ROWS);

    if (needed > cells->capacity || cells->dirty) {
        gc_release(arena, cells->values);
        *cells = (gc_cells){0};
        cells->values = gc_resize(arena, NULL, needed, sizeof *cells->values);
        cells->capacity = needed;
        memset(cells->values, 0, needed * sizeof *cells->values);
    }
    cells->stride = stride;
    cells->width = width;
    cells->height = height;
    cells->dirty = true;
}

/*
 * A piece of edge in one column and at most a pixel high, so in two rows at most. Its cover is
 * what it adds to each pixel wholly below it. No branches: which rows it meets is unpredictable.
 */
static inline void cover_low(uint32_t *column, size_t stride, int64_t cover, int32_t y0, int32_t y1)
{
    const int32_t top = gc_min32(y0, y1);
    const int32_t height = gc_max32(y0, y1) - top;
    const int32_t start = top & FRACTION;
    const uint32_t overhang = (uint32_t)gc_max32(start + height - GC_PIXEL, 0);
    const uint32_t triangle = overhang * overhang / (2 * (uint32_t)height + 1);
    const uint32_t above = (uint32_t)(cover * (2 * start + height) >> (GC_PIXEL_BITS + 1));
    const uint32_t above_in_second = (uint32_t)(cover * triangle >> GC_PIXEL_BITS);
    uint32_t *const cell = column + (size_t)(top >> GC_PIXEL_BITS) * stride;

    cell[0] += (uint32_t)cover - above + above_in_second;
    cell[stride] += above - 2 * above_in_second;
    cell[2 * stride] += above_in_second;
}

/* The same for a piece over a pixel high: a triangle, then trapezia, then all but a triangle. */
static void cover_tall(uint32_t *column, size_t stride, int64_t cover, int32_t y0, int32_t y1)
{
    const int32_t top = gc_min32(y0, y1), bottom = gc_max32(y0, y1);
    const int64_t rate = cover * ((int64_t)1 << 32) / (bottom - top);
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

static void cover_long_edge(const gc_cells *cells, gc_vertex from, gc_vertex to, int64_t ink)
{
    if (from.y == to.y) {
        cover_level_edge(cells, from, to.x, ink);
        return;
    }
    const bool steep = gc_abs64(to.y - from.y) >= to.x - from.x;
    for (gc_vertex at = from; at.x < to.x;) {
        const int32_t x = gc_min32((at.x | FRACTION) + 1, to.x);
        const int32_t y = gc_edge_y(from, to, x);
        uint32_t *const column = cells->values + (at.x >> GC_PIXEL_BITS);
        if (steep && gc_abs64(y - at.y) > GC_PIXEL)
            cover_tall(column, cells->stride, ink * (x - at.x), at.y, y);
        else
            cover_low(column, cells->stride, ink * (x - at.x), at.y, y);
        at = (gc_vertex){x, y};
    }
}

/* An edge of a curve lies in two columns at most. The second piece may be empty. */
static inline void cover_edge(const gc_cells *cells, gc_vertex from, gc_vertex to, int64_t ink)
{
    const int32_t width = to.x - from.x, rise = to.y - from.y;
    if ((uint32_t)width - 1 >= GC_PIXEL || (uint32_t)rise + GC_PIXEL > 2 * GC_PIXEL) {
        cover_long_edge(cells, from, to, ink);
        return;
    }
    const int32_t first = gc_min32(GC_PIXEL - (from.x & FRACTION), width);
    const int32_t y = from.y + (int32_t)((int64_t)rise * first / width);
    uint32_t *const column = cells->values + (from.x >> GC_PIXEL_BITS);
    cover_low(column, cells->stride, ink * first, from.y, y);
    cover_low(column + 1, cells->stride, ink * (width - first), y, to.y);
}

void gc_cover_below(gc_cells *cells, const gc_path *path, int32_t sign)
{
    const gc_cells grid = *cells;
    gc_vertex from = path->start;

    for (size_t i = 0; i <= path->count; i++) {
        const gc_vertex to = i < path->count ? path->through[(ptrdiff_t)i * path->step] : path->end;
        cover_edge(&grid, from, to, sign * INK);
        from = to;
    }
}

/* The fixed width lets compilers turn this into vector code. Leaves the cells zero. */
static inline void sum_strip(uint32_t *restrict sums, uint32_t *restrict cells,
                             uint8_t *restrict pixels)
{
    for (size_t i = 0; i < GC_CELL_STRIP; i++) {
        sums[i] += cells[i];
        cells[i] = 0;
        int16_t level = (int16_t)((int32_t)sums[i] >> GC_PIXEL_BITS);
        level = (int16_t)(level < 0 ? 0 : level);
        pixels[i] = (uint8_t)(level > INK ? INK : level);
    }
}

void gc_finish_cells(gc_cells *cells, uint8_t *pixels)
{
    const size_t stride = cells->stride, width = cells->width, height = cells->height;
    uint32_t *const values = cells->values;
    /* The row below the image holds the sums, which start at a half so as to round. */
    uint32_t *const sums = values + height * stride;

    for (size_t x = 0; x < stride; x++)
        sums[x] = GC_PIXEL / 2;
    for (size_t y = 0; y < height; y++)
        for (size_t x = 0; x < stride; x += GC_CELL_STRIP)
            sum_strip(sums + x, values + y * stride + x, pixels + y * width + x);
    memset(sums, 0, stride * sizeof *sums);
    cells->dirty = false;
}
