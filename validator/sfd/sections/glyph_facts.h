/* What is noted of glyphs and strikes. facts.h says how facts are kept. */
#ifndef GC_SFD_SECTIONS_GLYPH_FACTS_H
#define GC_SFD_SECTIONS_GLYPH_FACTS_H

#include "core/font.h"
#include "sfd/text/report.h"

enum {
    SFD_BACK,
    SFD_FORE,
    SFD_LAYERS_MAX = 256,
    SFD_CODE_MAX = 0x10FFFF
};

typedef struct sfd_glyph {
    uint32_t name;                                  /* a symbol */
    uint32_t header;                                /* of its font or subfont */
    uint32_t node;                                  /* its statement in the tree */
    gc_span span;                                   /* from StartChar to the end of its last line */
    gc_span named, encoded, width_span, class_span; /* of the values; empty if not given */
    int32_t slot, code, gid;                        /* -1 for none */
    gc_span vertical_width_span, flags_line;
    gc_span counter_masks; /* their line, if it has any */
    int32_t width, vertical_width;
    gc_range contours, references, anchors, kerns, entries;
    gc_range drawn;      /* those of its contours that are the foreground's */
    uint8_t glyph_class; /* as written: 0 is automatic, 1 none, 2 base, 3 ligature, 4 mark */
    bool is_width_set;   /* the flag W */
    bool has_stale_hints, has_manual_hints; /* the flags H and M */
    bool has_image;
    bool is_near;        /* the drawn contours are sound, and within SFD_NEAR_MOST of the origin */
    bool has_bare_space; /* in a name without quotes */
    bool repeats_encoding; /* the other facts are of the last such line */
    bool is_damaged;       /* it has an error, so its facts may be incomplete */
} sfd_glyph;

/* From AltUni or AltUni2. */
typedef struct sfd_further_code {
    gc_span span;
    uint32_t glyph, code;
    uint32_t selector; /* or SFD_NONE */
    gc_span selector_span;
} sfd_further_code;

typedef enum sfd_naming {
    SFD_BY_GID,
    SFD_BY_SLOT
} sfd_naming;

/* A use of a glyph by number. */
typedef struct sfd_target {
    gc_span span;
    int32_t number;
    uint32_t glyph; /* SFD_NONE until linked, and afterwards if there is none */
} sfd_target;

/* From DupEnc. */
typedef struct sfd_further_slot {
    sfd_target to;
    int32_t slot;
} sfd_further_slot;

typedef struct sfd_contour {
    gc_span span, last; /* its first and last lines of points */
    uint32_t glyph, layer;
    uint32_t lines;  /* of points, with the move */
    gc_range points; /* only in layers that are drawn, when a model is wanted */
    uint32_t spiro_lines;
    bool meets_start; /* it ends where it began */
    bool is_closed;   /* that, and it is not marked as open */
    bool is_marked_open;
    bool is_named; /* it or one of its points */
} sfd_contour;

/* A line of the foreground with a point more than 16 bits from the one before. */
typedef struct sfd_long_step {
    gc_span line;
    uint32_t glyph;
} sfd_long_step;

/* The first coordinate past 16 bits on a line of the foreground. */
typedef struct sfd_far_point {
    gc_span span;
    uint32_t glyph;
    int32_t coordinate;
} sfd_far_point;

enum {
    SFD_TAKES_METRICS = 1 << 0,
    SFD_MATCHES_POINTS = 1 << 2
};

typedef struct sfd_reference {
    gc_fixed matrix[6];
    sfd_target to;
    gc_span line;
    uint32_t glyph, layer;
    int32_t code; /* that it states for its target, if `has_code`; -1 for none */
    uint16_t flags;
    uint16_t points[2]; /* with SFD_MATCHES_POINTS: of the references before it, and its own */
    uint8_t naming;     /* sfd_naming */
    bool has_code;
} sfd_reference;

typedef enum sfd_stem_kind {
    SFD_HORIZONTAL_STEMS,
    SFD_VERTICAL_STEMS,
    SFD_DIAGONAL_STEMS
} sfd_stem_kind;

/* One line of hints. */
typedef struct sfd_stems {
    gc_span line;
    uint32_t glyph, count;
    sfd_stem_kind kind;
} sfd_stems;

typedef enum sfd_flow_kind {
    SFD_IF,
    SFD_ELSE,
    SFD_END_IF,
    SFD_DEFINITION, /* FDEF or IDEF */
    SFD_END_DEFINITION
} sfd_flow_kind;

/* An instruction that opens or closes part of a program. */
typedef struct sfd_flow {
    gc_span span;
    sfd_flow_kind kind;
} sfd_flow;

/* TrueType instructions as text, of a glyph or of a table. */
typedef struct sfd_program {
    gc_span span;   /* of its keyword */
    uint32_t glyph; /* or SFD_NONE */
    uint32_t instructions;
    gc_range flow;
    bool is_damaged;
} sfd_program;

typedef struct sfd_bitmap {
    sfd_target of;
    sfd_naming naming;
    gc_span lines;        /* with its data; empty if that is damaged */
    gc_span missing_slot; /* its slot, if that is -1 */
    uint32_t node;        /* its statement in the tree */
    gc_bitmap image;      /* its pixels are kept only when a model is wanted */
} sfd_bitmap;

typedef struct sfd_bitmap_reference {
    sfd_target ends[2]; /* the composite and its part */
    int32_t x, y;
    uint32_t ranks[2]; /* once linked, their bitmaps' places in the strike's order, or SFD_NONE */
} sfd_bitmap_reference;

typedef struct sfd_strike {
    gc_span line;
    uint32_t node; /* its statement in the tree */
    int32_t size, ascent, descent, depth;
    gc_range bitmaps, references;
    gc_range order; /* once linked: in `bitmap_order`, one bitmap for each glyph, by glyph */
} sfd_strike;

#endif
