/* Turns a strip of cells into pixels, by running sums down its columns. */
#ifndef GC_RASTER_SUMS_H
#define GC_RASTER_SUMS_H

#include <stddef.h>
#include <stdint.h>

enum {
    GC_STRIP = 16 /* columns */
};

typedef struct gc_strip {
    uint32_t *cells; /* in 65536ths of a grey level; left zero, their sums added to the row below */
    size_t cell_stride;
    uint8_t *pixels;
    size_t pixel_stride, height;
} gc_strip;

/* Uses vector code where every CPU of the target has it, and gives the plain version's bytes. */
void gc_sum_strip(gc_strip strip);
void gc_sum_strip_plainly(gc_strip strip);

#endif
