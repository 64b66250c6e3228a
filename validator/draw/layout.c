#include "draw/layout.h"

#include <inttypes.h>
#include <stdio.h>

#include "draw/kern.h"
#include "draw/points.h"
#include "raster/geometry.h"
#include "raster/metrics.h"
#include "raster/outline.h"

enum {
    PADDING = 3,
    LABEL_ROOM = GC_LABEL_HEIGHT + 2 * PADDING,
    LEAST_COLUMNS = 16
};

static gc_box join(gc_box a, gc_box b)
{
    return (gc_box){gc_min64(a.left, b.left), gc_max64(a.right, b.right),
                    gc_min64(a.bottom, b.bottom), gc_max64(a.top, b.top)};
}

static gc_box shift(gc_box box, int64_t x, int64_t y)
{
    return (gc_box){box.left + x, box.right + x, box.bottom + y, box.top + y};
}

static gc_box image_box(gc_picture *picture, uint32_t glyph)
{
    const gc_image image = gc_draw_glyph(picture, glyph);
    return (gc_box){image.left, (int64_t)image.left + image.width,
                    (int64_t)image.top - image.height, image.top};
}

static gc_fixed within_reach(const gc_picture *picture, gc_fixed distance)
{
    if (distance > GC_REACH_MAX * GC_FIXED_ONE || distance < -GC_REACH_MAX * GC_FIXED_ONE)
        gc_pass_reach(&picture->renderer->arena);
    return distance;
}

static gc_fixed advance_of(const gc_picture *picture, uint32_t glyph)
{
    const gc_bitmap *const bitmap = gc_bitmap_for(picture, glyph);
    const gc_fixed own = picture->font->glyphs.items[glyph].advance * GC_FIXED_ONE;
    return within_reach(picture, bitmap
                                     ? bitmap->advance * GC_FIXED_ONE
                                     : gc_multiply(own, gc_scale_of(picture->font, picture->size)));
}

static int64_t nearest_pixel(gc_fixed value)
{
    return (value + GC_FIXED_ONE / 2) >> 32;
}

/* The glyph's image, and its advance on the font's line. */
static gc_box room_for(gc_picture *picture, uint32_t glyph)
{
    const gc_line line = gc_line_of(picture->font, picture->size);
    const int64_t advance = nearest_pixel(advance_of(picture, glyph));
    const gc_box room = {gc_min64(advance, 0), gc_max64(advance, 0), gc_min64(-line.descent, 0),
                         gc_max64(line.ascent, 0)};
    return join(room, image_box(picture, glyph));
}

static void set(gc_picture *picture, uint32_t glyph, int64_t x, int64_t y)
{
    *GC_APPEND(&picture->renderer->arena, picture->settings) = (gc_placed_glyph){glyph, x, y};
}

void gc_lay_out_glyph(gc_picture *picture, uint32_t glyph)
{
    picture->box = image_box(picture, glyph);
    if (picture->shows_points)
        picture->box = gc_widen_for_strays(picture, glyph, picture->box);
    set(picture, glyph, 0, 0);
}

/* From font units. A bitmap is kerned as the outline would be at its size. */
static gc_fixed kern_in_pixels(const gc_picture *picture, int64_t units)
{
    const int64_t held = gc_max64(gc_min64(units, INT32_MAX), -INT32_MAX);
    return within_reach(
        picture, gc_multiply(held * GC_FIXED_ONE, gc_scale_of(picture->font, picture->size)));
}

void gc_lay_out_text(gc_picture *picture, const int32_t *text, size_t length)
{
    const gc_line line = gc_line_of(picture->font, picture->size);
    const gc_kerned *const kerned =
        picture->kerns ? gc_kern_text(&picture->renderer->arena, picture->font, text, length)
                       : NULL;
    gc_fixed pen = 0;
    int64_t baseline = 0;

    for (size_t i = 0; i < length; i++) {
        if (text[i] == GC_LINE_BREAK) {
            pen = 0;
            baseline -= gc_max64(line.ascent + line.descent, picture->size);
            continue;
        }
        const uint32_t glyph = (uint32_t)text[i];
        const gc_kerned kern = kerned ? kerned[i] : (gc_kerned){0};
        const int64_t x = nearest_pixel(pen + kern_in_pixels(picture, kern.x));
        const int64_t y = baseline + nearest_pixel(kern_in_pixels(picture, kern.y));
        picture->box = join(picture->box, shift(room_for(picture, glyph), x, y));
        set(picture, glyph, x, y);
        pen = within_reach(picture, pen + advance_of(picture, glyph) +
                                        kern_in_pixels(picture, kern.advance));
    }
}

/* Until the rows are made, a cell's box is the room for its glyph. */
static void add_cell(gc_picture *picture, uint32_t glyph, const uint32_t *code)
{
    gc_cell cell = {.box = room_for(picture, glyph)};

    if (code)
        (void)snprintf(cell.label, sizeof cell.label, "%04" PRIX32, *code);
    else
        (void)snprintf(cell.label, sizeof cell.label, "#%" PRIu32, glyph);
    *GC_APPEND(&picture->renderer->arena, picture->cells) = cell;
    set(picture, glyph, 0, 0);
}

static void add_cells(gc_picture *picture)
{
    const gc_font *const font = picture->font;
    bool *const shown = gc_allocate(&picture->renderer->arena, font->glyphs.count, sizeof *shown);

    for (uint32_t i = 0; i < font->mappings.count; i++) {
        add_cell(picture, font->mappings.items[i].glyph, &font->mappings.items[i].code);
        shown[font->mappings.items[i].glyph] = true;
    }
    for (uint32_t i = 0; i < font->glyphs.count; i++)
        if (!shown[i])
            add_cell(picture, i, NULL);
}

/* A glyph too wide for one column takes several, so that it does not widen them all. */
static int64_t width_of(const gc_cell *cell, int64_t column)
{
    const int64_t label = (int64_t)strlen(cell->label) * GC_LABEL_WIDTH;
    const int64_t needed = gc_max64(cell->box.right - cell->box.left + PADDING, label + PADDING);
    return (needed + column - 1) / column * column;
}

/* Makes a row of the cells that fit, from this one on, and gives the first that does not. */
static uint32_t add_row(gc_picture *picture, uint32_t first, int64_t column, int64_t width)
{
    gc_cell *const cells = picture->cells.items;
    gc_box heights = {0};
    uint32_t end = first;

    for (int64_t x = 0; end < picture->cells.count; end++) {
        x += width_of(&cells[end], column);
        if (x > width && end > first)
            break;
        heights = join(heights, cells[end].box);
    }
    const int64_t top = picture->box.bottom, baseline = top - PADDING - heights.top;
    const int64_t bottom = baseline + heights.bottom - LABEL_ROOM;
    int64_t left = 0;
    for (uint32_t i = first; i < end; i++) {
        const int64_t right = left + width_of(&cells[i], column);
        picture->settings.items[i].x =
            (left + right + 1 - cells[i].box.left - cells[i].box.right) >> 1;
        picture->settings.items[i].y = baseline;
        cells[i].box = (gc_box){left, right, bottom, top};
        left = right;
    }
    picture->box.right = gc_max64(picture->box.right, left);
    picture->box.bottom = bottom;
    return end;
}

void gc_lay_out_sheet(gc_picture *picture, const bool *marked)
{
    const int64_t column =
        gc_max64((int64_t)picture->size * 5 / 4, 5 * GC_LABEL_WIDTH) + 2 * PADDING;
    int64_t columns = LEAST_COLUMNS;

    add_cells(picture);
    for (uint32_t i = 0; marked && i < picture->cells.count; i++)
        picture->cells.items[i].is_marked = marked[picture->settings.items[i].glyph];
    while (2 * columns * columns < picture->cells.count)
        columns *= 2;
    for (uint32_t i = 0; i < picture->cells.count;)
        i = add_row(picture, i, column, columns * column);
    /* For the rules that close the last column and row. */
    picture->box.right++;
    picture->box.bottom--;
}
