/* Fonts that are valid by construction, each with the model that it must decode to. */
#ifndef GC_GENERATE_GENERATE_H
#define GC_GENERATE_GENERATE_H

#include "generate/generator.h"

typedef struct gc_generated {
    gc_bytes bytes;
    gc_font font;
    uint32_t member; /* for gc_options */
} gc_generated;

bool gc_can_generate(gtfcheck_format format);

/* The result lives in the arena. The same choices give the same font on every machine. */
gtfcheck_status gc_generate(gc_arena *arena, gtfcheck_format format, gc_latitude latitude,
                            gc_choices choices, gc_generated *result);

#endif
