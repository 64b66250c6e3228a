/* The three signatures, and what is left of one after damage. */
#ifndef GC_FON_SIGNATURE_H
#define GC_FON_SIGNATURE_H

#include "fon/format.h"

enum {
    FON_MAGIC_LIKENESS = 4, /* with this many bytes right, the rest is taken for damage */
    FON_RECORD_SEARCH = 64  /* how far a record's true end is sought; real ones have 6 bytes */
};

/* How many of the first bytes are those of this signature. */
static inline uint32_t fon_likeness(gc_bytes bytes, const char *magic)
{
    uint32_t same = 0;
    for (size_t i = 0; i < FON_MAGIC_SIZE; i++)
        same += gc_u8(bytes, i) == (uint8_t)magic[i];
    return same;
}

/* The likeness to a normal or a fast font, whichever is greater. */
static inline uint32_t fon_font_likeness(gc_bytes bytes)
{
    const uint32_t normal = fon_likeness(bytes, FON_MAGIC_NORMAL);
    const uint32_t fast = fon_likeness(bytes, FON_MAGIC_FAST);
    return normal > fast ? normal : fast;
}

/* Whether a font seems to start there. Inside a file chance is greater, so one byte may be wrong.
 */
static inline bool fon_has_font_at(gc_bytes file, uint64_t offset)
{
    return offset < file.size &&
           fon_font_likeness(gc_slice(file, (size_t)offset, FON_MAGIC_SIZE)) >= FON_MAGIC_SIZE - 1;
}

/* The first six bytes as one number, for a diagnostic's subject. */
static inline int64_t fon_signature_number(gc_bytes bytes)
{
    return gc_u32le(bytes, 0) | (int64_t)gc_u16le(bytes, 4) << 32;
}

#endif
