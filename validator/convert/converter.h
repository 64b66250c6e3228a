/* What the two directions of conversion share. */
#ifndef GC_CONVERT_CONVERTER_H
#define GC_CONVERT_CONVERTER_H

#include "convert/conversion.h"
#include "raster/raster.h"

typedef struct gc_converter {
    gc_renderer *renderer;
    gc_arena *arena;
    const gc_font *source;
    gc_convert_options options;
    gc_conversion *result;
    gc_tally tally;
} gc_converter;

static inline void gc_count_loss(gc_loss *loss, gc_mapping mapping)
{
    if (loss->count < GC_LOSS_EXAMPLES)
        loss->examples[loss->count] = mapping;
    loss->count++;
}

static inline void gc_note_loss(gc_converter *converter, gc_loss_kind kind, gc_mapping mapping)
{
    gc_count_loss(&converter->result->losses[kind], mapping);
}

/* A valid GTF keeps every word of its glyphs and globals, and gets only new tables. */
static inline bool gc_copies_gtf(const gc_converter *converter)
{
    return converter->options.format == GTFCHECK_FORMAT_GTF &&
           converter->source->format == GTFCHECK_FORMAT_GTF &&
           converter->source->original.bytes.size > 0;
}

/* For a set of gc_unpainted. */
void gc_note_unpainted(gc_converter *converter, uint32_t unpainted, gc_mapping from);

/* Notes whether a glyph is taken from the strike, or passes over a bitmap there. */
void gc_note_origin(gc_converter *converter, const gc_strike *strike, const gc_bitmap *used,
                    gc_mapping from);

/* Each fills result->font and encodes it, or sets result->refusal. */
void gc_convert_to_gtf(gc_converter *converter);
void gc_convert_to_fon(gc_converter *converter);

/* Completes the result once the glyphs are converted. */
void gc_note_dropped(gc_converter *converter);

#endif
