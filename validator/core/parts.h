/* The parts of a font, by which a diff sorts its changes. */
#ifndef GC_CORE_PARTS_H
#define GC_CORE_PARTS_H

#include <stdint.h>

/* In the order in which a diff lists them. */
typedef enum gc_part {
    GC_PART_FONT,
    GC_PART_GLYPH,
    GC_PART_HEADER,
    GC_PART_CODE,
    GC_PART_SLOT,
    GC_PART_ADVANCE,
    GC_PART_OUTLINE,
    GC_PART_REFERENCE,
    GC_PART_LOOKUP,
    GC_PART_ANCHOR,
    GC_PART_HINT,
    GC_PART_INSTRUCTION,
    GC_PART_CLASS,
    GC_PART_KERN,
    GC_PART_VERTICAL_KERN,
    GC_PART_SUBSTITUTION,
    GC_PART_POSITIONING,
    GC_PART_RULE,
    GC_PART_STRIKE,
    GC_PART_BITMAP,
    GC_PART_OTHER,
    GC_PART_COUNT
} gc_part;

/* Two more kinds of change can be ignored, which cut across the parts. */
enum {
    GC_IN_BACKGROUND = GC_PART_COUNT,
    GC_OF_IMAGE
};

/* A bit for each gc_part, and for each of those two. */
typedef uint32_t gc_part_set;

/* The name of each such bit, and then NULL. */
extern const char *const gc_part_names[];

#endif
