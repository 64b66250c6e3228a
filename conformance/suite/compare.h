/* Compares a drawn glyph with the reference. Images are placed by the pen, so margins are free. */
#ifndef CF_SUITE_COMPARE_H
#define CF_SUITE_COMPARE_H

#include "raster/raster.h"

/* From the loosest to the strictest. */
typedef enum cf_tolerance {
    CF_TOLERANCE_NONE, /* none was met */
    CF_TOLERANCE_MONOCHROME,
    CF_TOLERANCE_APPROXIMATE,
    CF_TOLERANCE_EXACT
} cf_tolerance;

/* In 255ths of full ink. Moving an edge by half a pixel costs 128, and about 50 on average. */
enum {
    CF_EXACT_PIXEL_ERROR = 2, /* which holds away from edges under every tolerance */
    CF_APPROXIMATE_PIXEL_ERROR = 112,
    CF_APPROXIMATE_MEAN_ERROR = 36,
    CF_MONOCHROME_MEAN_ERROR = 32 /* beyond what rounding to one bit costs */
};

typedef struct cf_reference {
    gc_image image;
    /*
     * What adding up signed areas gives, as most renderers do. It differs from the image only
     * where contours overlap inside a pixel, and the approximate tolerance accepts either.
     */
    gc_image summed;
    gc_image traced; /* has ink where a contour passes, even one that lies wholly in ink */
    bool is_bitmap;  /* then no error is allowed, but for rounding to one bit */
} cf_reference;

typedef struct cf_difference {
    bool within;
    uint64_t wrong_pixels; /* each outside the tolerance by itself */
    uint32_t mean_error;   /* of the edge pixels that are partly inked or differ, rounded up */
    /* The bottom left corner, from the pen, of the worst pixel; of the wrong ones, if any. */
    int32_t worst_x, worst_y;
} cf_difference;

bool cf_is_wrong_pixel(const cf_reference *reference, cf_tolerance tolerance, int64_t x, int64_t y,
                       uint8_t ink);

cf_difference cf_compare_images(const cf_reference *reference, const gc_image *actual,
                                cf_tolerance tolerance);

int cf_mean_error_allowed(cf_tolerance tolerance);

/* "exact", "approximate", "monochrome" or "none". */
const char *cf_tolerance_name(cf_tolerance tolerance);

#endif
