/*
 * The font model, which every decoder fills and the rasterizer, the encoders and dump read.
 *
 * Parts live in flat lists and are named by ranges, so glyphs can share contours. Every index and
 * range is in bounds even when the font has errors, but references may then form a cycle.
 */
#ifndef GC_CORE_FONT_H
#define GC_CORE_FONT_H

#include "core/arena.h"

/* A number with 32 fraction bits: no floating point, so every machine gives the same result. */
typedef int64_t gc_fixed;
#define GC_FIXED_ONE ((gc_fixed)1 << 32)

enum {
    GC_NO_CODE = -1
};

typedef struct gc_range {
    uint32_t first, count;
} gc_range;

typedef enum gc_point_kind {
    GC_POINT_ON,
    GC_POINT_QUADRATIC, /* a B-spline control: an on-curve point is implied between two of them */
    GC_POINT_CUBIC      /* always one of a pair between on-curve points */
} gc_point_kind;

/* In font units, Y up. */
typedef struct gc_point {
    gc_fixed x, y;
    gc_point_kind kind;
} gc_point;

/*
 * A closed contour does not repeat its first point. It may start with a control, and runs of
 * controls wrap around its ends. An open contour (SFD only) is drawn only by a layer.
 */
typedef struct gc_contour {
    gc_range points;
    bool closed;
} gc_contour;

/* x' = m[0] x + m[2] y + m[4], y' = m[1] x + m[3] y + m[5]. */
typedef struct gc_reference {
    uint32_t glyph;
    gc_fixed matrix[6];
} gc_reference;

typedef enum gc_join {
    GC_JOIN_MITER,
    GC_JOIN_ROUND,
    GC_JOIN_BEVEL
} gc_join;

typedef enum gc_cap {
    GC_CAP_BUTT,
    GC_CAP_ROUND,
    GC_CAP_SQUARE
} gc_cap;

enum {
    GC_DASHES_MAX = 8
};

typedef struct gc_pen {
    gc_fixed width;
    gc_fixed matrix[4]; /* shapes the round pen and its dashes, and leaves the path in place */
    gc_join join;
    gc_cap cap;
    uint8_t dashes[GC_DASHES_MAX],
        dash_count;          /* lengths, none of them 0, drawn and left by turns */
    bool ignores_references; /* a stroked font's: they do not scale it, and its matrix is 1 0 0 1 */
} gc_pen;

/* What a layer can ask for that a picture of coverage does not show. Sets have a bit for each. */
typedef enum gc_unpainted {
    GC_UNPAINTED_COLOUR,
    GC_UNPAINTED_OPACITY,
    GC_UNPAINTED_GRADIENT,
    GC_UNPAINTED_PATTERN,
    GC_UNPAINTED_IMAGE,
    GC_UNPAINTED_CLIP,
    GC_UNPAINTED_HAIRLINE,
    GC_UNPAINTED_COUNT
} gc_unpainted;

typedef enum gc_tone {
    GC_TONE_INHERITED, /* that of the layer that refers to the glyph, else ink */
    GC_TONE_INK,
    GC_TONE_WHITE /* takes away the ink below */
} gc_tone;

typedef struct gc_brush {
    gc_tone tone;
    uint32_t unpainted;
} gc_brush;

/* Its contours are painted, and then the glyphs that it refers to, each with its own layers. */
typedef struct gc_layer {
    gc_range contours, references;
    bool fills, strokes, fills_first;
    gc_brush fill, stroke;
    gc_pen pen;
    uint32_t unpainted; /* beside what its brushes ask for */
} gc_layer;

typedef struct gc_glyph {
    const char *name; /* SFD only, else NULL; meant to be UTF-8, but any bytes can occur */
    int32_t code;     /* or GC_NO_CODE */
    int32_t advance;  /* font units; pixels in a FON */
    int32_t origin_x, origin_y;    /* the point of the glyph that sits on the pen */
    gc_range contours, references; /* of an SFD, the foreground's */
    /*
     * In a stroked or Type 3 font, what is drawn instead of those, from the bottom up. The layers
     * have their own copies of references, side by side.
     */
    gc_range layers;
    uint32_t start; /* GTF only: the word of the file at which the glyph starts */
} gc_glyph;

typedef struct gc_bitmap_reference {
    uint32_t bitmap; /* of the same strike */
    int32_t x, y;    /* the shift, in pixels, Y up */
} gc_bitmap_reference;

typedef struct gc_bitmap {
    uint32_t glyph;
    int32_t advance;
    int32_t left, top; /* the top left corner, in pixels from the pen, Y up */
    uint32_t width, height;
    uint32_t first_pixel; /* a byte each, 0 to 255 (ink), top row first, rows not padded */
    gc_range references;
} gc_bitmap;

/* A FON has one strike, with bitmap i for glyph i. A strike's bitmaps are in order of glyph. */
typedef struct gc_strike {
    int32_t size, ascent, descent, depth;
    gc_range bitmaps;
} gc_strike;

/* A fact of one format's header that dump shows: text if that is not NULL, else a number. */
typedef struct gc_property {
    const char *name;
    const char *text;
    int64_t number;
} gc_property;

typedef struct gc_mapping {
    uint32_t code, glyph;
} gc_mapping;

/* A valid GTF or FON as it was read, so that a conversion can keep what the model has no place for.
 */
typedef struct gc_original {
    gc_bytes bytes;       /* of a collection, the member's; empty if the font has errors */
    bool has_unused_data; /* that is not zeros: between the parts of a GTF, or after a FON */
    bool is_compacted;    /* GTF: some table is */
} gc_original;

typedef struct gc_kerning gc_kerning; /* in core/kerning.h */

typedef struct gc_font {
    gtfcheck_format format;
    const char *name;        /* or NULL */
    int32_t em;              /* the font units that are scaled to the pixel size; a FON's height */
    int32_t ascent, descent; /* both count away from the baseline */
    bool is_bold, is_italic; /* SFD only */
    GC_LIST(gc_property) properties;
    GC_LIST(gc_glyph) glyphs; /* by code in a GTF or FON, in the file's order in an SFD */
    GC_LIST(gc_contour) contours;
    GC_LIST(gc_point) points;
    GC_LIST(gc_reference) references;
    GC_LIST(gc_layer) layers;
    GC_LIST(gc_strike) strikes;
    GC_LIST(gc_bitmap) bitmaps;
    GC_LIST(gc_bitmap_reference) bitmap_references;
    GC_LIST(uint8_t) pixels;
    /* Decoders add only a glyph's further codes; gc_index_font adds the rest and sorts. */
    GC_LIST(gc_mapping) mappings;
    const gc_kerning *kerning; /* or NULL */
    gc_original original;
} gc_font;

static inline void gc_add_point(gc_arena *arena, gc_font *font, gc_point point)
{
    gc_require_within(arena, GTFCHECK_LIMIT_POINTS, (uint64_t)font->points.count + 1);
    *GC_APPEND(arena, font->points) = point;
}

/* NULL if the font has none of that name. */
const gc_property *gc_find_property(const gc_font *font, const char *name);

/* Leaves one mapping a code: a glyph's own code wins over a further one, then the first glyph. */
void gc_index_font(gc_arena *arena, gc_font *font);

/* These give NULL when there is none. */
const gc_glyph *gc_find_glyph(const gc_font *font, uint32_t code);
const gc_bitmap *gc_find_bitmap(const gc_font *font, const gc_strike *strike, uint32_t glyph);

#endif
