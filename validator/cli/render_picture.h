/* What gtfcheck render draws. All of this runs inside gc_arena_run, on the renderer's arena. */
#ifndef GC_CLI_RENDER_PICTURE_H
#define GC_CLI_RENDER_PICTURE_H

#include "raster/raster.h"

/* In pixels, Y up. */
typedef struct cli_box {
    int64_t left, right, bottom, top;
} cli_box;

/* A glyph, and where its pen is. */
typedef struct cli_setting {
    uint32_t glyph;
    int64_t x, y;
} cli_setting;

/* A cell of a sheet. */
typedef struct cli_cell {
    cli_box box;
    char label[sizeof "#4294967295"];
} cli_cell;

typedef struct cli_picture {
    gc_renderer *renderer;
    const gc_font *font;
    uint32_t size, zoom;
    bool shows_points;
    GC_LIST(cli_setting) settings;
    GC_LIST(cli_cell) cells;
    cli_box box;
    gc_tally tally;
    uint32_t drawing; /* the glyph in hand, to name if it passes a limit */
} cli_picture;

/* Rows from the top down, each pixel of the box being zoom by zoom of these. */
typedef struct cli_canvas {
    cli_box box;
    uint32_t zoom, width, height;
    uint8_t *pixels;
} cli_canvas;

enum {
    CLI_LINE_BREAK = -1,
    CLI_LABEL_WIDTH = 6, /* of a character */
    CLI_LABEL_HEIGHT = 7
};

/* render_layout.c: each fills the settings and the box. Text is glyphs and line breaks. */
void cli_lay_out_glyph(cli_picture *picture, uint32_t glyph);
void cli_lay_out_text(cli_picture *picture, const int32_t *text, size_t length);
void cli_lay_out_sheet(cli_picture *picture);

/* render_paint.c */
const gc_bitmap *cli_bitmap_for(const cli_picture *picture, uint32_t glyph);
gc_image cli_draw_glyph(cli_picture *picture, uint32_t glyph);
cli_canvas cli_paint(cli_picture *picture);

/* render_points.c: the canvas, faded, under the points and contours; in colour or as levels. */
const uint8_t *cli_show_points(cli_picture *picture, const cli_canvas *canvas, bool colour);

#endif
