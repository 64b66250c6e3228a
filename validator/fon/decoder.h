/* One font being decoded: how its faults are reported, and what they put in doubt. */
#ifndef GC_FON_DECODER_H
#define GC_FON_DECODER_H

#include <inttypes.h>

#include "core/job.h"
#include "fon/read.h"

typedef enum fon_part {
    FON_PART_END = 1 << 0, /* and so the checksum */
    FON_PART_CODES = 1 << 1,
    FON_PART_HEIGHT = 1 << 2,
    FON_PART_TABLE = 1 << 3, /* where it lies */
    FON_PART_WIDTHS = 1 << 4,
    FON_PART_ROWS = 1 << 5
} fon_part;

/* New values for bytes of the width table or the bitmap. All zeros is the empty patch. */
typedef struct fon_change {
    uint32_t offset;
    uint8_t value;
} fon_change;
typedef GC_LIST(fon_change) fon_patch;

/* The changes of all fixes of one rule and kind so far, which go to its first diagnostic. */
typedef struct fon_batch {
    uint32_t first; /* its place among those kept */
    fon_patch patch;
} fon_batch;

typedef struct fon_decoder {
    gc_job *job;
    uint32_t base; /* the font's offset in the file; the spans given here count from it */
    fon_font font; /* as the header has it or, after a failure, as it seems to have been meant */
    uint16_t computed_checksum;
    uint32_t doubts; /* parts that no fix may rest on */
    uint32_t held;   /* parts whose faults would only echo one that stands */
    /* A fault was excused. A later one may be its echo, and so must not hold anything back. */
    bool shows_echoes;
    fon_batch safe, unsafe;
} fon_decoder;

static inline gc_span fon_bytes_span(uint32_t offset, uint32_t length)
{
    return (gc_span){0, offset, length};
}

static inline gc_span fon_word_span(uint32_t offset)
{
    return fon_bytes_span(offset, 2);
}

static inline gc_span fon_entry_span(const fon_font *font, uint32_t code)
{
    return fon_bytes_span(fon_entry_offset(font, code), font->fast ? 1 : 2);
}

/* As gc_report, with the value at fault for its subject. */
gc_diagnostic *fon_report(const fon_decoder *dec, gc_rule_id rule, gc_span span, int64_t subject,
                          const char *format, ...) GC_PRINTF(5, 6);
void fon_relate(const fon_decoder *dec, gc_diagnostic *diagnostic, gc_span span, const char *label);

/* Notes that a fault of this rule has put parts in doubt. */
void fon_doubt(fon_decoder *dec, gc_rule_id rule, uint32_t parts);

static inline bool fon_may_check(const fon_decoder *dec, uint32_t parts)
{
    return !(dec->held & parts);
}

/* The kind of a fix that rests on these parts: none if one is in doubt. */
static inline gc_fix_kind fon_resting_on(const fon_decoder *dec, uint32_t parts, gc_fix_kind kind)
{
    return dec->doubts & parts ? GC_FIX_NONE : kind;
}

/* Whether the font is all there, and its checksum right. */
bool fon_is_sealed(const fon_decoder *dec);

/* Where the bitmap ends by offsets 42, 50 and 52, which repeat what the other fields imply. */
uint64_t fon_repeated_end(const fon_font *font);

/* Whether nothing follows this offset but the few zeros that may end a file. */
bool fon_ends_file(const fon_font *font, uint64_t offset);

#endif
