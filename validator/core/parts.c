#include "core/parts.h"

#include <stddef.h>

const char *const gc_part_names[] = {
    [GC_PART_FONT] = "font",
    [GC_PART_GLYPH] = "glyph",
    [GC_PART_HEADER] = "header",
    [GC_PART_CODE] = "code",
    [GC_PART_SLOT] = "slot",
    [GC_PART_ADVANCE] = "advance",
    [GC_PART_OUTLINE] = "outline",
    [GC_PART_REFERENCE] = "reference",
    [GC_PART_LOOKUP] = "lookup",
    [GC_PART_ANCHOR] = "anchor",
    [GC_PART_HINT] = "hint",
    [GC_PART_INSTRUCTION] = "instruction",
    [GC_PART_CLASS] = "class",
    [GC_PART_KERN] = "kern",
    [GC_PART_VERTICAL_KERN] = "vertical-kern",
    [GC_PART_SUBSTITUTION] = "substitution",
    [GC_PART_POSITIONING] = "positioning",
    [GC_PART_RULE] = "rule",
    [GC_PART_STRIKE] = "strike",
    [GC_PART_BITMAP] = "bitmap",
    [GC_PART_OTHER] = "other",
    [GC_IN_BACKGROUND] = "background",
    [GC_OF_IMAGE] = "images",
    NULL,
};
