/* One face of an SFD, as the differ needs it: its document, under the names of the other side. */
#ifndef GC_DIFF_SFD_FACE_H
#define GC_DIFF_SFD_FACE_H

#include "diff/common/items.h"
#include "diff/common/pairing.h"
#include "sfd/document/document.h"

typedef struct diff_face {
    differ *d;
    gc_side side;
    const gc_job *job;
    sfd_document *document;
    uint32_t index; /* among the font's faces */
    const sfd_face *facts;
    gc_node *node; /* all of it but its glyphs */
    const struct diff_face *other;
    gc_bytes *labels;         /* of each glyph: its name in the new font, if it is there */
    const uint32_t *partners; /* of each glyph, on the other side */
    gc_map renames;           /* a name and its sfd_space, to an index of new_names */
    GC_LIST(gc_bytes) new_names;
    gc_map strikes; /* the diff_strike_key of each */
} diff_face;

/* The face must not be moved after this. */
void diff_open_face(diff_face *face);

/* Makes `node` again, with the names that are now known. */
void diff_make_face_node(diff_face *face);

void diff_rename(diff_face *face, sfd_space space, gc_bytes from, gc_bytes to);

/* What the report calls a glyph, lookup, subtable or anchor class of this face. */
gc_bytes diff_new_name(const diff_face *face, sfd_space space, gc_bytes name);

/* The text of a member, or "id 17" for a number that names no glyph. */
gc_bytes diff_text_of(const diff_face *face, const gc_node *object, const char *name);

/* Of a strike, or of a bitmap in one. */
gc_key diff_strike_key(const gc_node *node);
gc_bytes diff_strike_label(const diff_face *face, const gc_node *node);

/* A strike that comes or goes is one change, and not one for each of its bitmaps. */
static inline bool diff_shares_strike(const diff_face *face, const gc_node *node)
{
    return gc_map_find(&face->other->strikes, diff_strike_key(node)) != GC_ABSENT;
}

/* Where a font has few outlines or none, its bitmaps are its glyphs. */
static inline uint32_t diff_bitmap_traits(const diff_face *face)
{
    const bool is_of_bitmaps = face->facts->contours.count <= face->facts->glyphs.count / 4;
    return DIFF_TEXT | (is_of_bitmaps ? DIFF_VITAL : 0);
}

static inline const sfd_header *diff_header_of(const diff_face *face, uint32_t glyph)
{
    return face->facts->headers.items[face->facts->glyphs.items[glyph].header];
}

static inline const sfd_node *diff_tree_node(const diff_face *face, uint32_t index)
{
    return index != SFD_NONE ? &face->job->sfd->tree.nodes.items[index] : NULL;
}

static inline int64_t diff_integer_of(const gc_node *object, const char *name)
{
    return gc_node_integer(gc_member(object, name));
}

static inline uint32_t diff_count_of(const gc_node *object, const char *name)
{
    const gc_node *const list = gc_member(object, name);
    return list ? list->count : 0;
}

static inline void diff_add(const diff_face *face, diff_item item)
{
    item.context = face;
    diff_add_item(face->d, face->side, item);
}

/* The items of a list of each side, paired. */
typedef struct diff_lists {
    gc_node **items[GC_SIDES];
    diff_pairing pairing;
    void *context; /* for the rounds, which are given this structure as theirs */
} diff_lists;

/* A round for diff_pair_lists, by the member "name". */
bool diff_by_name(void *lists, gc_side side, uint32_t index, gc_key *key);

/* Either list may be NULL. */
diff_lists diff_pair_lists(gc_arena *arena, const gc_node *const lists[GC_SIDES],
                           const diff_round *rounds, size_t round_count, void *context);

/* Gives each pair, and then each single item with a NULL beside it. The cursor starts at 0. */
bool diff_next_pair(const diff_lists *lists, uint32_t *cursor, gc_node *pair[GC_SIDES]);

#endif
