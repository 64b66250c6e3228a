#include "format/drops.h"

#include "core/bytes.h"

const char *const gc_drop_names[GC_DROP_COUNT + 1] = {
    "hints", "instructions", "background", "images",  "guides",
    "spiro", "pickles",      "comments",   "colours", NULL};

gc_drop gc_drop_of_field(const char *field)
{
    static const struct {
        const char *field; /* also matches all that a dot leads into */
        gc_drop drop;
    } fields[] = {
        {"hints", GC_DROP_HINTS},
        {"hint_mask", GC_DROP_HINTS},
        {"stale_hints", GC_DROP_HINTS},
        {"instructions", GC_DROP_INSTRUCTIONS},
        {"instruction_bytes", GC_DROP_INSTRUCTIONS},
        {"images", GC_DROP_IMAGES},
        {"guides", GC_DROP_GUIDES},
        {"guidelines", GC_DROP_GUIDES},
        {"spiro", GC_DROP_SPIRO},
        {"in_spiro", GC_DROP_SPIRO},
        {"pickles", GC_DROP_PICKLES},
        {"pickles_with_lists", GC_DROP_PICKLES},
        {"comment", GC_DROP_COMMENTS},
        {"colour", GC_DROP_COLOURS},
    };
    const gc_bytes first_part = {(const uint8_t *)field, strcspn(field, ".")};

    for (size_t i = 0; i < GC_COUNT(fields); i++)
        if (gc_is(first_part, fields[i].field))
            return fields[i].drop;
    return GC_DROP_COUNT;
}
