/*
 * A hash of what nodes of the tree say, for telling quickly that two fonts agree on a part. Equal
 * digests mean equal meaning. Unequal ones may not, as points and data are hashed as written.
 */
#ifndef GC_SFD_DOCUMENT_DIGEST_H
#define GC_SFD_DOCUMENT_DIGEST_H

#include "core/hash.h"
#include "sfd/sections/facts.h"

typedef struct sfd_digester {
    const gc_diagnostics *list; /* of the job that read the font */
    const sfd_face *face;
    /* Stands in for a name of that type of node, so that a rename is no change. May be NULL. */
    uint64_t (*hash_name)(const struct sfd_digester *digester, sfd_node_type type, gc_bytes name);
} sfd_digester;

/* Leaves out counts, ids and editor state. 0 if nothing is left. It holds only within one run. */
uint64_t sfd_digest(const sfd_digester *digester, const sfd_node *node);

static inline bool sfd_is_glyph(const sfd_node *node)
{
    return node->type == SFD_NODE_STATEMENT && node->keyword && node->keyword->scopes == IN_CHARS &&
           !(node->keyword->flags & ENDS);
}

static inline bool sfd_has_keyword(const sfd_node *node)
{
    return node->type == SFD_NODE_STATEMENT && node->keyword;
}

/* Whether it is a statement whose keyword has any of those flags. */
static inline bool sfd_has_flag(const sfd_node *node, uint32_t flags)
{
    return sfd_has_keyword(node) && (node->keyword->flags & flags);
}

/* Whether a statement of a glyph puts something into the layer that it stands in. */
static inline bool sfd_is_layered(const sfd_node *statement)
{
    return statement->keyword ? statement->keyword->flags & LAYERED
                              : sfd_is_field(statement, "contours");
}

/* Whether it is Back, Fore or Layer, after which a glyph's lines belong to that layer. */
static inline bool sfd_names_layer(const sfd_node *statement)
{
    return statement->type == SFD_NODE_STATEMENT &&
           (sfd_is_field(statement, "paint") || sfd_is_field(statement, "layer"));
}

/* Takes the first name off a list of them. Gives an empty one at the end. */
static inline gc_bytes sfd_take_name(gc_bytes *names)
{
    size_t start = 0;

    while (start < names->size && names->data[start] <= ' ')
        start++;
    size_t end = start;
    while (end < names->size && names->data[end] > ' ')
        end++;
    const gc_bytes name = {names->data + start, end - start};
    *names = (gc_bytes){names->data + end, names->size - end};
    return name;
}

/*
 * Where the last line ends, of a text that has only white space from the offset `blanks` on. A
 * backslash at its end makes the next line a part of it.
 */
size_t sfd_end_of_last_line(gc_bytes text, size_t blanks);

/* Without the blank lines at its end. */
gc_span sfd_lines_of(const gc_diagnostics *list, const sfd_node *statement);

#endif
