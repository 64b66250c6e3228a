/* What the parts of the FON decoder share. */
#ifndef GC_FON_DECODER_H
#define GC_FON_DECODER_H

#include <inttypes.h>

#include "core/job.h"
#include "fon/format.h"

/* A part that a fault has put in doubt is left empty, and what rests on it goes unchecked. */
typedef struct fon_decoder {
    gc_job *job;
    gc_bytes input;
    bool fast;
    uint32_t lowest, highest, height;
    bool range_known, height_known;
    bool widths_known; /* the table is there, and sound */

    gc_bytes table, bitmap;
    uint32_t row_size;
    bool row_size_known;
} fon_decoder;

typedef struct fon_character {
    bool exists;
    uint32_t column, width;
} fon_character;

static inline uint32_t fon_field_of(const fon_decoder *dec, fon_field field)
{
    return gc_u16le(dec->input, field);
}

static inline gc_span fon_word_span(uint32_t offset)
{
    return (gc_span){0, offset, 2};
}

#define FON_REPORT(dec, ...) gc_report(&(dec)->job->diagnostics, __VA_ARGS__)

static inline void fon_relate(const fon_decoder *dec, gc_diagnostic *diagnostic, gc_span span,
                              const char *label)
{
    gc_add_related(&dec->job->diagnostics, diagnostic, span, label);
}

/* layout.c */
void fon_read_layout(fon_decoder *dec);

/* widths.c */
void fon_check_widths(fon_decoder *dec);
fon_character fon_character_of(const fon_decoder *dec, uint32_t code);
gc_span fon_width_span(const fon_decoder *dec, uint32_t code);

/* bitmap.c */
void fon_check_bitmap(fon_decoder *dec);

/* metrics.c */
void fon_check_metrics(const fon_decoder *dec);

/* model.c */
void fon_build_model(const fon_decoder *dec);

#endif
