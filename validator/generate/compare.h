/* Holds what a decoder made of a generated font to what the generator meant. */
#ifndef GC_GENERATE_COMPARE_H
#define GC_GENERATE_COMPARE_H

#include "core/job.h"
#include "generate/generator.h"

/* The first disagreement, in words. It may hold any bytes from the font. */
typedef struct gc_mismatch {
    char text[320];
} gc_mismatch;

/* No error, no warning unless the latitude allows it, and this model. The job must have a font. */
bool gc_decoded_as_meant(const gc_job *job, const gc_font *expected, gc_latitude latitude,
                         gc_mismatch *mismatch);

#endif
