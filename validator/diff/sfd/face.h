/* One face of an SFD font, as the differ needs it: its statements by owner, and its new names. */
#ifndef GC_DIFF_SFD_FACE_H
#define GC_DIFF_SFD_FACE_H

#include "core/job.h"
#include "diff/common/items.h"
#include "diff/common/pairing.h"
#include "sfd/sections/facts.h"

/* A record, and all the records of a block that it opens, but for the end marker. */
typedef struct diff_statement {
    const sfd_keyword *keyword; /* NULL for other lines: points, or what could not be read */
    gc_bytes value;             /* all that follows the keyword */
    gc_span span;
} diff_statement;

/* A statement outside glyphs. */
typedef struct diff_setting {
    uint32_t record;
    uint32_t header; /* among the face's */
    uint32_t strike; /* or GC_ABSENT */
    bool is_frame;   /* the statements of its block stand for themselves */
} diff_setting;

typedef struct diff_strike {
    gc_bytes label; /* "12 px" */
    uint32_t record;
    int32_t depth;
    bool is_shared; /* the other side has it too */
} diff_strike;

/* A bitmap of a glyph, or a reference in one. */
typedef struct diff_bitmap {
    uint32_t record, strike;
    const sfd_bitmap_reference *reference; /* or NULL */
    uint32_t next;                         /* of that glyph, or GC_ABSENT */
} diff_bitmap;

typedef struct diff_glyph {
    gc_bytes label; /* its name in the new font, if it is there */
    uint32_t record, first_bitmap;
} diff_glyph;

typedef struct diff_face {
    differ *d;
    gc_side side;
    const gc_job *job;
    const sfd_face *facts;
    const struct diff_face *other;
    diff_glyph *glyphs;       /* as in the facts */
    const uint32_t *partners; /* of each glyph, on the other side */
    GC_LIST(diff_setting) settings;
    GC_LIST(diff_strike) strikes;
    GC_LIST(diff_bitmap) bitmaps;
    gc_map renames; /* an old name and its sfd_space, to an index of new_names */
    GC_LIST(gc_bytes) new_names;
} diff_face;

/* Gives as many faces as the job's font has. */
diff_face *diff_read_faces(differ *d, gc_side side, const gc_job *job);

/* The statement that starts at a record. The cursor moves past its block. */
diff_statement diff_read_statement(const diff_face *face, uint32_t *record);

/* The statements of a glyph, but for its end marker. The cursor starts at 0. */
bool diff_next_statement(const diff_face *face, uint32_t glyph, uint32_t *cursor,
                         diff_statement *statement);

/* The statement alone, without any block that it opens. */
diff_statement diff_read_line(const diff_face *face, uint32_t record);

bool diff_holds(const diff_statement *statement, gc_span span);

/* The rest of a statement, after a span that it holds. */
gc_bytes diff_text_after(const diff_statement *statement, gc_span span);
gc_bytes diff_text_at(const diff_face *face, gc_span span);

/* What the new font calls a glyph, lookup, subtable or anchor class of this face. */
gc_bytes diff_new_name(const diff_face *face, sfd_space space, gc_bytes name);
gc_bytes diff_symbol_label(const diff_face *face, sfd_space space, uint32_t symbol);

/* The label of the glyph, or "id 17" if there is no such glyph. */
gc_bytes diff_target_label(const diff_face *face, sfd_target target);

/* A kern's id, amount, subtable and device table; and the text of all that but the id. */
static inline gc_span diff_kern_span(const sfd_kern *kern)
{
    return (gc_span){kern->to.span.source, kern->to.span.offset, kern->length};
}

static inline gc_bytes diff_kern_without_id(const diff_face *face, const sfd_kern *kern)
{
    return gc_slice(diff_text_at(face, diff_kern_span(kern)), kern->to.span.length, SIZE_MAX);
}

static inline const sfd_glyph *diff_glyph_facts(const diff_face *face, uint32_t glyph)
{
    return &face->facts->glyphs.items[glyph];
}

static inline bool diff_has_renames(const diff_face *face)
{
    return face->new_names.count + face->other->new_names.count > 0;
}

/* Where a font has few outlines or none, its bitmaps are its glyphs. */
static inline uint32_t diff_bitmap_traits(const diff_face *face)
{
    const bool is_of_bitmaps = face->facts->contours.count <= face->facts->glyphs.count / 4;
    return DIFF_TEXT | (is_of_bitmaps ? DIFF_VITAL : 0);
}

static inline void diff_add(const diff_face *face, diff_item item)
{
    diff_add_item(face->d, face->side, item);
}

#endif
