#include "core/limits.h"

#define MEBI(n) ((uint64_t)(n) << 20)

const gc_limit_info gc_limit_table[GC_LIMIT_COUNT] = {
    [GTFCHECK_LIMIT_INPUT_BYTES] = {"input-bytes", MEBI(256), "bytes in a font"},
    [GTFCHECK_LIMIT_MEMORY_BYTES] = {"memory-bytes", MEBI(1024), "bytes of memory for a font"},
    [GTFCHECK_LIMIT_GLYPHS] = {"glyphs", MEBI(2), "glyphs in a font"},
    [GTFCHECK_LIMIT_POINTS] = {"points", MEBI(16), "points in a decoded, drawn or converted font"},
    [GTFCHECK_LIMIT_RENDER_SIZE] = {"render-size", 4096, "pixels to the em"},
    [GTFCHECK_LIMIT_RENDER_PIXELS] = {"render-pixels", MEBI(128),
                                      "pixels in an image, a pixel of outline counting as 16"},
    [GTFCHECK_LIMIT_RENDER_POINTS] = {"render-points", MEBI(1),
                                      "points and references in a drawn glyph"},
    [GTFCHECK_LIMIT_RENDER_CROSSINGS] = {"render-crossings", MEBI(1) / 2,
                                         "edge crossings in a drawn glyph"},
    [GTFCHECK_LIMIT_REFERENCE_DEPTH] = {"reference-depth", 256,
                                        "levels of references in a drawn glyph"},
};

gc_limits gc_standard_limits(void)
{
    gc_limits limits;
    for (size_t i = 0; i < GC_LIMIT_COUNT; i++)
        limits.value[i] = gc_limit_table[i].standard;
    return limits;
}
