/* Compares a drawn glyph with the reference. Images are placed by the pen, so margins are free. */
#ifndef CF_JUDGE_COMPARE_H
#define CF_JUDGE_COMPARE_H

#include "raster/raster.h"

/* From the loosest to the strictest. */
typedef enum cf_tolerance {
    CF_TOLERANCE_NONE, /* none was met */
    CF_TOLERANCE_APPROXIMATE,
    CF_TOLERANCE_EXACT
} cf_tolerance;

/* In 255ths of full ink. */
enum {
    CF_EXACT_PIXEL_ERROR = 2,
    CF_APPROXIMATE_PIXEL_ERROR = 56,
    CF_APPROXIMATE_MEAN_ERROR = 24
};

typedef struct cf_reference {
    gc_image image;
    /*
     * What adding up signed areas gives, as most renderers do. It differs from the image only
     * where contours overlap inside a pixel, and the approximate tolerance accepts either.
     */
    gc_image summed;
    bool is_bitmap; /* then no error is allowed under either tolerance */
} cf_reference;

typedef struct cf_difference {
    bool within;
    uint32_t allowed;         /* error in one pixel */
    uint64_t pixels_over;     /* with more than that */
    uint32_t mean_error;      /* over the pixels that are partly inked or differ, rounded up */
    uint32_t worst_error;     /* and the first pixel that has it: */
    int32_t worst_x, worst_y; /* its bottom left corner, from the pen, Y up */
} cf_difference;

/* The ink of the pixel with this bottom left corner; none outside the image. */
uint8_t cf_ink_at(const gc_image *image, int64_t x, int64_t y);

/* How far ink is from what the tolerance takes as right for that pixel. */
uint32_t cf_pixel_error(const cf_reference *reference, cf_tolerance tolerance, int64_t x, int64_t y,
                        uint8_t ink);

/* How much of that it allows. */
uint32_t cf_allowed_error(const cf_reference *reference, cf_tolerance tolerance);

cf_difference cf_compare_images(const cf_reference *reference, const gc_image *actual,
                                cf_tolerance tolerance);

/* "exact", "approximate" or "none". */
const char *cf_tolerance_name(cf_tolerance tolerance);

#endif
