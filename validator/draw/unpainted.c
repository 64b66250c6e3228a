#include "draw/unpainted.h"

const char *const gc_unpainted_words[GC_UNPAINTED_COUNT] = {
    [GC_UNPAINTED_COLOUR] = "drawn with solid ink in place of a colour",
    [GC_UNPAINTED_OPACITY] = "drawn without transparency",
    [GC_UNPAINTED_GRADIENT] = "drawn with solid ink in place of a gradient",
    [GC_UNPAINTED_PATTERN] = "drawn with solid ink in place of a pattern",
    [GC_UNPAINTED_IMAGE] = "drawn without an image",
    [GC_UNPAINTED_CLIP] = "drawn without a clipping path",
    [GC_UNPAINTED_HAIRLINE] = "drawn without a stroke that has no width",
};
