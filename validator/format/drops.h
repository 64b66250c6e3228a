/* What formatting can leave out of a font, for projects that do not want to keep it. */
#ifndef GC_FORMAT_DROPS_H
#define GC_FORMAT_DROPS_H

#include <stdint.h>

typedef enum gc_drop {
    GC_DROP_HINTS,
    GC_DROP_INSTRUCTIONS,
    GC_DROP_BACKGROUND,
    GC_DROP_IMAGES,
    GC_DROP_GUIDES,
    GC_DROP_SPIRO,
    GC_DROP_PICKLES,
    GC_DROP_COMMENTS,
    GC_DROP_COLOURS,
    GC_DROP_COUNT
} gc_drop;

/* A bit for each. */
typedef uint32_t gc_drops;

/* What formatting changed, counted in lines or in marks on a line. */
typedef struct gc_format_counts {
    uint64_t editor_state, sorted;
    uint64_t dropped[GC_DROP_COUNT];
} gc_format_counts;

/* As users write them; ends with NULL. */
extern const char *const gc_drop_names[GC_DROP_COUNT + 1];

/* What a field of the tree or the document belongs to, or GC_DROP_COUNT. */
gc_drop gc_drop_of_field(const char *field);

#endif
