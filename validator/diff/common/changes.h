/* What a comparison finds: changes, in groups by the glyph that holds the data. */
#ifndef GC_DIFF_COMMON_CHANGES_H
#define GC_DIFF_COMMON_CHANGES_H

#include "core/font.h"
#include "core/parts.h"

/* Indexes whatever there is one of for each font. */
typedef enum gc_side {
    GC_OLD,
    GC_NEW,
    GC_SIDES
} gc_side;

typedef enum gc_change_kind {
    GC_ADDED,
    GC_REMOVED,
    GC_RENAMED,
    GC_CHANGED
} gc_change_kind;

/* Each text may be NULL, and may hold any bytes from the font: escape it on output. */
typedef struct gc_change {
    gc_change_kind kind;
    gc_part part;
    const char *subject;          /* which one: a kern's second glyph, a header's keyword */
    const char *place;            /* the subtable, layer or strike that it is in */
    const char *values[GC_SIDES]; /* of one line, or of several with LF between them */
    bool is_text;                 /* a value that looks like a number is none */
    bool is_loss;
    bool is_of_background, is_of_image; /* which can be ignored like parts */
} gc_change;

/* A glyph to draw. The font is NULL if that side lacks the glyph, or has no model of it. */
typedef struct gc_drawable {
    const gc_font *font;
    uint32_t glyph;
} gc_drawable;

typedef struct gc_change_group {
    uint32_t member;   /* of a collection or a multiple master, from 1; else 0 */
    const char *glyph; /* its newest name; NULL for the font as a whole */
    int32_t code;      /* or GC_NO_CODE */
    gc_drawable drawables[GC_SIDES];
    gc_range changes;
} gc_change_group;

typedef struct gc_changes {
    GC_LIST(gc_change_group) groups; /* by member; then the font, and glyphs by code and name */
    GC_LIST(gc_change) all;
    uint32_t losses;
    uint32_t ignored; /* changes that were taken out */
} gc_changes;

const char *gc_change_kind_name(gc_change_kind kind);
const char *gc_part_name(gc_part part);

/* Puts the groups in order, and counts the losses. */
void gc_finish_changes(gc_changes *changes);

/* Takes out the changes to those parts, with their losses. */
void gc_ignore_changes(gc_changes *changes, gc_part_set parts);

typedef struct gc_part_tally {
    uint32_t kinds[GC_CHANGED + 1]; /* by gc_change_kind */
    uint32_t total, losses;
} gc_part_tally;

gc_part_tally gc_tally_part(const gc_changes *changes, gc_part part);

#endif
