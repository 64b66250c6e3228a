/* An SFD's tree as an editor needs it: each node's parent, its text, and what goes with it. */
#ifndef CF_FUZZ_SFD_VIEW_H
#define CF_FUZZ_SFD_VIEW_H

#include "conformance/fuzz/editor.h"
#include "sfd/syntax/keywords.h"
#include "sfd/tree/tree.h"

/* Must not be moved. */
typedef struct cf_view {
    cf_changes *changes;
    const cf_font *font;
    gc_job job;
    const sfd_node *nodes;
    uint32_t count; /* 0 if spans do not fit the font's bytes, as in UTF-16 */
    uint32_t *parents;
    const sfd_node *counted, *counter; /* the latest statement that was removed, and its count */
} cf_view;

/* Runs inside gc_arena_run, as all the rest do. */
void cf_open_view(cf_view *view, cf_changes *changes, const cf_font *font);
void cf_close_view(cf_view *view);

/* NOLINTBEGIN(bugprone-macro-parentheses): the first use of the name declares it */
#define CF_EACH_NODE(node, view)                                                                   \
    for (const sfd_node *node = (view)->nodes; (node) != (view)->nodes + (view)->count; (node)++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* A file is its own parent. */
static inline const sfd_node *cf_parent(const cf_view *view, const sfd_node *node)
{
    return &view->nodes[view->parents[node - view->nodes]];
}

/* The node itself if it is a statement. */
const sfd_node *cf_statement_of(const cf_view *view, const sfd_node *node);

/* NULL if the node is the first child. */
const sfd_node *cf_previous(const cf_view *view, const sfd_node *node);

gc_bytes cf_text_of(const cf_view *view, gc_span span);

bool cf_has_keyword(const sfd_node *node, const char *keyword);

/* Whether two statements have one keyword, or without one the same field. */
bool cf_are_alike(const sfd_node *one, const sfd_node *other);

/* Whether it is an outline, a reference or an image. */
bool cf_is_in_layer(const sfd_node *statement);

/* Whether FontForge always writes this statement, so that a font without it is no fair test. */
bool cf_is_skeleton(const cf_view *view, const sfd_node *statement);

/* Whether it is a number in decimal that measures something, and is no code, index or flag. */
bool cf_is_quantity(const cf_view *view, const sfd_node *node);

/* Whether it is a text that may say anything, and if so whether it stands in quotes. */
bool cf_is_free_text(const cf_view *view, const sfd_node *node, bool *is_quoted);

/* The next word of a span, which it leaves after that word. Its length is 0 at the end. */
gc_span cf_next_word(const cf_view *view, gc_span *rest);

/* These add to the latest change, and keep right the count that stands before what they edit. */
void cf_remove_node(cf_view *view, const sfd_node *node);
void cf_replace_in(cf_view *view, const sfd_node *value, gc_span span, gc_bytes text);
void cf_remove_word(cf_view *view, const sfd_node *value, gc_span word);

#endif
