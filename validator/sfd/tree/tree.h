/*
 * The tree: an SFD's text as nodes, which the readers emit when a job asks for it.
 *
 * The nodes lie in one array, each before its descendants. A file holds statements; a statement
 * holds its values, and then the statements of the block that it opens. Every byte that is not
 * blank lies in one leaf, or is a keyword or punctuation of the innermost node that spans it.
 */
#ifndef GC_SFD_TREE_TREE_H
#define GC_SFD_TREE_TREE_H

#include "core/decimal.h"
#include "core/diagnostics.h"

typedef enum sfd_node_type {
    SFD_NODE_FILE,
    SFD_NODE_STATEMENT, /* spans whole lines, up to the next statement */
    SFD_NODE_LIST,      /* its items have its field name */
    SFD_NODE_GROUP,

    /* Values with `integer`. */
    SFD_NODE_INTEGER,
    SFD_NODE_DECIMAL,    /* with `exponent` */
    SFD_NODE_FLAG,       /* a sign that means "yes" by being there */
    SFD_NODE_GLYPH_ID,   /* names `glyph` by its id */
    SFD_NODE_GLYPH_SLOT, /* names `glyph` by its slot */

    /* Values with `text`. */
    SFD_NODE_TEXT,         /* a word, a tag, a decoded string or the rest of a line */
    SFD_NODE_ESCAPED_TEXT, /* still has its \n and \\ */
    SFD_NODE_PICKLE,       /* still has its \" and \\ */
    SFD_NODE_MASK,         /* hexadecimal digits */
    SFD_NODE_GLYPH_NAMES,  /* with blanks between them */
    SFD_NODE_GLYPH_NAME,
    SFD_NODE_SUBTABLE_NAME,
    SFD_NODE_LOOKUP_NAME,
    SFD_NODE_ANCHOR_CLASS_NAME,

    /* Values that say nothing of their own about the font. Numbers among them have `integer`. */
    SFD_NODE_COUNT,
    SFD_NODE_OWN_ID, /* the id that a glyph is given */
    SFD_NODE_COPY,   /* repeats what is said elsewhere, like the code point on a Refer line */
    SFD_NODE_EDITOR_STATE,

    /* Spans that sections/expand.h reads on demand, as a node for each number would be slow. */
    SFD_NODE_POINTS,
    SFD_NODE_STEMS,
    SFD_NODE_INSTRUCTIONS,
    SFD_NODE_DATA, /* ASCII85 of `integer` bytes */

    SFD_NODE_UNREAD /* text that no reader took: damage, or a line with an unknown keyword */
} sfd_node_type;

typedef struct sfd_node {
    const char *field; /* NULL only for a file, and for a statement that was not understood */
    union {
        int64_t integer;
        const uint8_t *text;
        const struct sfd_keyword *keyword; /* of a statement; NULL if it has none */
    };
    gc_span span;
    union {
        uint32_t text_size;
        int32_t exponent;
        uint32_t glyph; /* an index into the face's glyphs once linked, or SFD_NONE */
        uint32_t layer; /* that a statement of a glyph stands in */
    };
    uint32_t size; /* this node and its descendants */
    uint8_t type;  /* sfd_node_type */
} sfd_node;

typedef struct sfd_tree {
    GC_LIST(sfd_node) nodes;
    uint32_t unread_count;
} sfd_tree;

/* The node after this one's descendants, which is its next sibling if it has one. */
static inline const sfd_node *sfd_after(const sfd_node *node)
{
    return node + node->size;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `child` is the name that is declared */
#define SFD_EACH_CHILD(child, parent)                                                              \
    for (const sfd_node *child = (parent) + 1; child < sfd_after(parent); child = sfd_after(child))
/* NOLINTEND(bugprone-macro-parentheses) */

/* NULL unless it is a statement that has one. */
static inline const struct sfd_keyword *sfd_keyword_of(const sfd_node *node)
{
    return node->type == SFD_NODE_STATEMENT ? node->keyword : NULL;
}

static inline bool sfd_is_leaf(const sfd_node *node)
{
    return node->type > SFD_NODE_GROUP;
}

static inline bool sfd_has_text(const sfd_node *node)
{
    return node->type >= SFD_NODE_TEXT && node->type <= SFD_NODE_ANCHOR_CLASS_NAME;
}

static inline bool sfd_is_field(const sfd_node *node, const char *field)
{
    return node->field && gc_same_name(node->field, field);
}

/* Empty for NULL, or for a node that has none. */
static inline gc_bytes sfd_node_text(const sfd_node *node)
{
    return node && sfd_has_text(node) ? (gc_bytes){node->text, node->text_size} : gc_bytes_of("");
}

/* The first child with that field name, or NULL. The parent may be NULL too. */
static inline const sfd_node *sfd_child(const sfd_node *parent, const char *field)
{
    if (parent)
        SFD_EACH_CHILD (child, parent)
            if (sfd_is_field(child, field))
                return child;
    return NULL;
}

/* The whole number that the parent has under that name, or else `absent`. */
static inline int64_t sfd_child_integer(const sfd_node *parent, const char *field, int64_t absent)
{
    const sfd_node *const child = sfd_child(parent, field);

    return child && sfd_is_leaf(child) && !sfd_has_text(child) ? child->integer : absent;
}

#endif
