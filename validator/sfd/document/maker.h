/* What the parts that make the document share. */
#ifndef GC_SFD_DOCUMENT_MAKER_H
#define GC_SFD_DOCUMENT_MAKER_H

#include "core/node.h"
#include "sfd/document/renamer.h"
#include "sfd/sections/expand.h"

typedef struct sfd_document sfd_document;

/* Puts what a statement says into the font, glyph or layer that it belongs to. */
typedef void sfd_adder(sfd_document *d, gc_node *owner, const sfd_node *statement);

/* What was worked out once for a keyword. */
typedef struct sfd_keyword_plan {
    sfd_adder *add;      /* NULL until the keyword is met */
    const char *section; /* the part of its field before a dot, or NULL */
    const char *name;    /* the rest */
    bool has_words;      /* some of its numbers stand for words */
} sfd_keyword_plan;

/* What was worked out once for a face. */
typedef struct sfd_face_plan {
    struct sfd_bitmap_index *bitmaps;
    struct sfd_old_layout *old_layout;
} sfd_face_plan;

enum {
    SFD_NESTING_MAX = 3
};

struct sfd_document {
    gc_pool pool;
    const sfd_font *font;
    const gc_diagnostics *list;
    sfd_expander expander;
    sfd_keyword_plan *keywords;
    sfd_face_plan *faces;
    sfd_adder *(*find_adder)(const char *field);
    sfd_renamer *rename; /* or NULL */
    const void *renaming;

    /* Of the face or glyph that is being made. */
    const sfd_face *face;
    sfd_face_plan *plan;
    const sfd_header *header;
    gc_node *unread;                                   /* a list */
    gc_node *owners[SFD_NESTING_MAX][SFD_NESTING_MAX]; /* kept by header.c */
};

static inline const sfd_node *sfd_tree_node(const sfd_document *d, uint32_t index)
{
    return &d->font->tree.nodes.items[index];
}

static inline gc_node *sfd_new_object(sfd_document *d, const sfd_node *source)
{
    gc_node *const object = gc_new_node(&d->pool, GTFCHECK_NODE_OBJECT);

    object->source = source;
    return object;
}

static inline gc_node *sfd_new_list(sfd_document *d)
{
    return gc_new_node(&d->pool, GTFCHECK_NODE_LIST);
}

static inline gc_node *sfd_new_name(sfd_document *d, sfd_space space, gc_bytes name)
{
    return gc_new_string(&d->pool,
                         d->rename ? d->rename(d->renaming, space, name, SFD_NONE) : name);
}

static inline gc_node *sfd_new_glyph_name(sfd_document *d, uint32_t glyph)
{
    const gc_bytes name = sfd_glyph_name(d->face, glyph);

    return gc_new_string(&d->pool,
                         d->rename ? d->rename(d->renaming, SFD_GLYPH_NAME, name, glyph) : name);
}

/* The owner's list of that name, which is added if need be. */
static inline gc_node *sfd_list_in(sfd_document *d, gc_node *owner, const char *name)
{
    return gc_require_member(&d->pool, owner, name, GTFCHECK_NODE_LIST);
}

static inline gc_node *sfd_put_integer(sfd_document *d, gc_node *object, const char *name,
                                       int64_t value)
{
    return gc_set_member(object, name, gc_new_integer(&d->pool, value));
}

static inline gc_node *sfd_put_boolean(sfd_document *d, gc_node *object, const char *name,
                                       bool truth)
{
    return gc_set_member(object, name, gc_new_boolean(&d->pool, truth));
}

static inline gc_node *sfd_put_word(sfd_document *d, gc_node *object, const char *name,
                                    const char *word)
{
    return gc_set_member(object, name, gc_new_word(&d->pool, word));
}

/* Leaves out a member that is 0, false or empty. */
static inline void sfd_put_unless_empty(gc_node *object, const char *name, gc_node *member)
{
    if (!gc_node_is_empty(member))
        gc_set_member(object, name, member);
}

/* A line that could not be read may have made the member a text. */
static inline void sfd_set_integer(gc_node *member, int32_t value)
{
    member->type = GTFCHECK_NODE_NUMBER;
    member->count = 0;
    member->number = (gc_decimal){value, 0};
}

#endif
