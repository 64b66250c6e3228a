/* Builds font models in code, for the tests of the rasterizer and the encoders. */
#ifndef GC_TESTS_SKETCH_H
#define GC_TESTS_SKETCH_H

#include "lib/check.h"
#include "raster/raster.h"

typedef struct sketch {
    gc_arena arena;
    gc_font font;
    gc_renderer renderer;
    uint64_t seed;
} sketch;

/* An empty SFD model, and a renderer with the standard limits. */
void sketch_begin(sketch *s, int32_t em);
void sketch_end(sketch *s);

/* Each of these adds to the newest glyph, contour or strike. The first gives the glyph's index. */
uint32_t sketch_glyph(sketch *s, int32_t code, int32_t advance);
void sketch_contour(sketch *s);
void sketch_point(sketch *s, double x, double y, gc_point_kind kind);
void sketch_polygon(sketch *s, const double *xy, size_t count);
void sketch_reference(sketch *s, uint32_t glyph, const double matrix[6]);
void sketch_strike(sketch *s, int32_t ascent, int32_t descent);

/* Rows of '#' and '.', parted by spaces. The advance is the width. */
gc_bitmap *sketch_bitmap(sketch *s, uint32_t glyph, int32_t left, int32_t top, const char *rows);
void sketch_bitmap_reference(sketch *s, uint32_t bitmap, int32_t x, int32_t y);

/* Anticlockwise when x0 < x1 and y0 < y1. */
void sketch_box(sketch *s, double x0, double y0, double x1, double y1);

#define SKETCH_POLYGON(s, ...)                                                                     \
    sketch_polygon(s, (const double[]){__VA_ARGS__}, GC_COUNT(((const double[]){__VA_ARGS__})) / 2)

/* From low to high, both included. */
int32_t sketch_random(sketch *s, int32_t low, int32_t high);

/* Lines and curves up to a degree, with points on a grid of cells by cells, each pitch wide. */
void sketch_random_contour(sketch *s, int32_t pieces, int32_t degree, int32_t cells, double pitch);

/* Draws the newest glyph, and fails the test if that cannot be done. */
gc_image sketch_draw(sketch *s, uint32_t size);

/* The level of the pixel whose bottom left corner is (x, y); 0 outside the image. */
int sketch_level(const gc_image *image, int64_t x, int64_t y);

/* Decodes a file into a job that the caller frees. False, with no job, if there is no such file. */
bool sketch_load(gc_job *job, const char *path);

#endif
