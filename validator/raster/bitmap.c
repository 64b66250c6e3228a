#include "raster/bitmap.h"

#include "raster/geometry.h"

struct gc_stamp {
    const gc_bitmap *bitmap;
    int64_t x, y;
    uint32_t depth;
};

typedef struct box {
    int64_t left, right, bottom, top;
} box;

/* Follows the references breadth first: the list is its own queue. */
static void place_stamps(gc_arena *arena, gc_stamps *stamps, const gc_font *font,
                         const gc_bitmap *root)
{
    stamps->placed.count = 0;
    *GC_APPEND(arena, stamps->placed) = (gc_stamp){root, 0, 0, 0};
    for (uint32_t i = 0; i < stamps->placed.count; i++) {
        const gc_stamp parent = stamps->placed.items[i];
        const gc_range references = parent.bitmap->references;
        gc_require_within(arena, GTFCHECK_LIMIT_REFERENCE_DEPTH, parent.depth);
        gc_require_within(arena, GTFCHECK_LIMIT_RENDER_POINTS,
                          (uint64_t)stamps->placed.count - 1 + references.count);
        for (uint32_t j = 0; j < references.count; j++) {
            const gc_bitmap_reference *const to =
                &font->bitmap_references.items[references.first + j];
            *GC_APPEND(arena, stamps->placed) =
                (gc_stamp){&font->bitmaps.items[to->bitmap], parent.x + to->x, parent.y + to->y,
                           parent.depth + 1};
        }
    }
}

static box box_of(const gc_stamp *stamp)
{
    const int64_t left = stamp->x + stamp->bitmap->left, top = stamp->y + stamp->bitmap->top;
    return (box){left, left + stamp->bitmap->width, top - stamp->bitmap->height, top};
}

static bool is_empty(const gc_bitmap *bitmap)
{
    return bitmap->width == 0 || bitmap->height == 0;
}

/* The box round all the stamps, whose pixels count against the limit as often as they are used. */
static box measure(gc_arena *arena, gc_stamps *stamps)
{
    box all = {0};
    uint64_t pixels = 0;

    for (uint32_t i = 0; i < stamps->placed.count; i++) {
        const gc_bitmap *const bitmap = stamps->placed.items[i].bitmap;
        if (is_empty(bitmap))
            continue;
        const box one = box_of(&stamps->placed.items[i]);
        all = pixels == 0 ? one
                          : (box){gc_min64(all.left, one.left), gc_max64(all.right, one.right),
                                  gc_min64(all.bottom, one.bottom), gc_max64(all.top, one.top)};
        pixels += (uint64_t)bitmap->width * bitmap->height;
        gc_require_within(arena, GTFCHECK_LIMIT_RENDER_PIXELS, pixels);
    }
    const gc_bitmap *const root = stamps->placed.items[0].bitmap;
    stamps->stamped = pixels - (uint64_t)root->width * root->height;
    if (gc_min64(all.left, all.bottom) < -GC_REACH_MAX ||
        gc_max64(all.right, all.top) > GC_REACH_MAX)
        gc_pass_reach(arena);
    return all;
}

static void apply_stamp(uint8_t *pixels, box all, const gc_font *font, const gc_stamp *stamp)
{
    const gc_bitmap *const bitmap = stamp->bitmap;
    const box one = box_of(stamp);
    const uint8_t *from = font->pixels.items + bitmap->first_pixel;

    for (uint32_t y = 0; y < bitmap->height; y++, from += bitmap->width) {
        uint8_t *const row =
            pixels + (all.top - one.top + y) * (all.right - all.left) + (one.left - all.left);
        for (uint32_t x = 0; x < bitmap->width; x++)
            row[x] = from[x] > row[x] ? from[x] : row[x];
    }
}

gc_image gc_draw_bitmap(gc_arena *arena, gc_stamps *stamps, const gc_font *font,
                        const gc_bitmap *bitmap)
{
    place_stamps(arena, stamps, font, bitmap);
    const box all = measure(arena, stamps);
    const uint32_t width = (uint32_t)(all.right - all.left);
    const uint32_t height = (uint32_t)(all.top - all.bottom);
    if (width == 0)
        return (gc_image){0};

    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_PIXELS, (uint64_t)width * height);
    GC_RESERVE(arena, stamps->pixels, (uint64_t)width * height);
    memset(stamps->pixels.items, 0, (size_t)width * height);
    for (uint32_t i = 0; i < stamps->placed.count; i++)
        if (!is_empty(stamps->placed.items[i].bitmap))
            apply_stamp(stamps->pixels.items, all, font, &stamps->placed.items[i]);
    return (gc_image){(int32_t)all.left, (int32_t)all.top, width, height, stamps->pixels.items};
}
