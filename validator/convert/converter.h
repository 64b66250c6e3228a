/* What the two directions of conversion share. */
#ifndef GC_CONVERT_CONVERTER_H
#define GC_CONVERT_CONVERTER_H

#include "convert/convert.h"

typedef struct gc_converter {
    gc_renderer *renderer;
    gc_arena *arena;
    const gc_font *source;
    gc_convert_options options;
    gc_conversion *result;
    gc_tally tally;
} gc_converter;

static inline void gc_note_loss(gc_converter *converter, gc_loss_kind kind, gc_mapping mapping)
{
    gc_loss *const loss = &converter->result->losses[kind];
    if (loss->count < GC_LOSS_EXAMPLES)
        loss->examples[loss->count] = mapping;
    loss->count++;
}

/* Each fills result->font and encodes it, or sets result->refusal. */
void gc_convert_to_gtf(gc_converter *converter);
void gc_convert_to_fon(gc_converter *converter);

#endif
