/*
 * A picture of one glyph, of some text or of a whole font: lay it out, then paint it.
 * All of this runs inside gc_arena_run, on the renderer's arena.
 */
#ifndef GC_DRAW_PICTURE_H
#define GC_DRAW_PICTURE_H

#include "draw/unpainted.h"
#include "raster/raster.h"

/* In pixels, Y up. */
typedef struct gc_box {
    int64_t left, right, bottom, top;
} gc_box;

/* A glyph, and where its pen is. */
typedef struct gc_placed_glyph {
    uint32_t glyph;
    int64_t x, y;
} gc_placed_glyph;

/* Cell i of a sheet holds setting i. */
typedef struct gc_cell {
    gc_box box;
    char label[sizeof "#4294967295"];
    bool is_marked;
} gc_cell;

typedef struct gc_picture {
    gc_renderer *renderer;
    const gc_font *font;
    uint32_t size;
    uint32_t zoom;     /* each pixel is shown as zoom by zoom */
    bool shows_points; /* contours and points are marked over faded glyphs */
    bool kerns;        /* a text is kerned, if the font has `kerning` */
    GC_LIST(gc_placed_glyph) settings;
    GC_LIST(gc_cell) cells;
    gc_box box;
    gc_tally tally;
    gc_unpainted_glyphs unpainted[GC_UNPAINTED_COUNT]; /* once it is painted */
    uint32_t drawing; /* the glyph in hand, to name if it passes a limit, or UINT32_MAX */
} gc_picture;

enum {
    GC_LINE_BREAK = -1,
    GC_LABEL_WIDTH = 6, /* of a character */
    GC_LABEL_HEIGHT = 7
};

/* An empty picture. A font of bitmaps alone is drawn at the size of its nearest strike. */
gc_picture gc_start_picture(gc_renderer *renderer, const gc_font *font, uint32_t size);

/* The size of a bitmap font's own strike, or 0 for a font of outlines. */
uint32_t gc_own_size(const gc_font *font);

/* The bitmap that stands for a glyph in this picture, or NULL for its outline. */
const gc_bitmap *gc_bitmap_for(const gc_picture *picture, uint32_t glyph);

/* One glyph, at a zoom of 1. Its pixels last until the next is drawn. */
gc_image gc_draw_glyph(gc_picture *picture, uint32_t glyph);

#endif
