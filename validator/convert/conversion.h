/* What a conversion is asked for, and what it gives. */
#ifndef GC_CONVERT_CONVERSION_H
#define GC_CONVERT_CONVERSION_H

#include "core/font.h"

/* All zeros but for the format is the usual conversion. */
typedef struct gc_convert_options {
    gtfcheck_format format; /* GTF or FON */
    uint32_t size;          /* of a FON, or of the strike to trace for a GTF; 0 chooses */
    bool compacted;         /* GTF */
    bool fast, cp850;       /* FON */
    uint8_t threshold;      /* the least level of a pixel that is ink; 0 means 128 */
} gc_convert_options;

typedef enum gc_loss_kind {
    GC_LOSS_UNENCODED, /* left out: no code leads to the glyph */
    GC_LOSS_CODE,      /* left out: the format has no such code */
    GC_LOSS_TOO_WIDE,  /* left out of a fast font */
    GC_LOSS_NO_WIDTH,  /* left out of a fast font, where that width means missing */
    GC_LOSS_NO_BITMAP, /* left out: neither an outline nor a bitmap in the strike */
    GC_LOSS_CONTOURS,  /* lost contours that are open or have under three points */
    GC_LOSS_BITMAP,    /* has an outline, so lost its bitmap in the strike that others came from */
    GC_LOSS_MOVED,     /* shifted, to bring its ink inside the advance */
    GC_LOSS_WIDENED,   /* given a longer advance, to hold its ink */
    GC_LOSS_FAINT,     /* all its ink was under the threshold */
    GC_LOSS_LAYERS,    /* its layers, merged into one outline, do not look as they did */
    GC_LOSS_KIND_COUNT
} gc_loss_kind;

enum {
    GC_LOSS_EXAMPLES = 5
};

typedef struct gc_loss {
    uint32_t count;
    gc_mapping examples[GC_LOSS_EXAMPLES]; /* the first few, as the source font knows them */
} gc_loss;

/* What the model of the source has as a whole, and the new font lacks. */
typedef enum gc_dropped {
    GC_DROPPED_NAME,
    GC_DROPPED_PART_OF_NAME,
    GC_DROPPED_GLYPH_NAMES,
    GC_DROPPED_LINE, /* the ascent and descent */
    GC_DROPPED_EM_WIDTH,
    GC_DROPPED_STYLE,
    GC_DROPPED_OUTLINES,
    GC_DROPPED_FRACTIONS,
    GC_DROPPED_REFERENCES,
    GC_DROPPED_GREYS,
    GC_DROPPED_ADVANCE_FRACTIONS,
    GC_DROPPED_STROKES,
    GC_DROPPED_GTF_WORDS, /* all that a GTF says beside its outlines, advances and em */
    GC_DROPPED_UNUSED_DATA,
    GC_DROPPED_COMPACTION,
    GC_DROPPED_FON_HEADER,
    GC_DROPPED_FAST,
    GC_DROPPED_NORMAL,
    GC_DROPPED_COLLECTION,
    GC_DROPPED_COUNT
} gc_dropped;

typedef enum gc_refusal {
    GC_REFUSAL_NONE,
    GC_REFUSAL_NO_GLYPHS, /* none could be carried over */
    GC_REFUSAL_TOO_LARGE, /* for the format's offsets or sizes */
    GC_REFUSAL_TOO_COARSE /* scaling into 12 bits would leave almost no em */
} gc_refusal;

/* A number in a FON's header, by the name that dump and diff give it. */
typedef struct gc_changed_field {
    const char *name;
    int64_t from, to;
} gc_changed_field;

typedef struct gc_conversion {
    gc_refusal refusal;
    gc_bytes bytes; /* the file; empty after a refusal */
    gc_font font;   /* what was encoded */
    uint32_t size;  /* in pixels, if glyphs were drawn or traced; else 0 */
    const gc_strike
        *strike; /* the source's one that glyphs came from, or NULL; others are dropped */
    bool had_cubics;
    bool dropped[GC_DROPPED_COUNT];
    gc_loss losses[GC_LOSS_KIND_COUNT];
    gc_loss unpainted[GC_UNPAINTED_COUNT];
    GC_LIST(gc_changed_field) changes;
} gc_conversion;

#endif
