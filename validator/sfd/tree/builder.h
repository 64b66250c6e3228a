/*
 * Grows a tree as a file is read. Readers reach it through text/emit.h.
 *
 * The builder knows how far the text is accounted for, so whatever a reader passes over becomes an
 * SFD_NODE_UNREAD without that reader's help.
 */
#ifndef GC_SFD_TREE_BUILDER_H
#define GC_SFD_TREE_BUILDER_H

#include "sfd/tree/tree.h"

/* Names for the values that come next, which end with NULL. */
typedef const char *const *sfd_fields;

/* All zeros, with the tree and the arena, is a new one. */
typedef struct sfd_builder {
    sfd_tree *tree;
    gc_arena *arena;
    GC_LIST(uint32_t) open; /* the nodes that can still get children, the outermost first */
    sfd_fields fields;
    sfd_fields last_fields; /* as they were before the latest value took one */
    const char *list_field; /* if values now go into a list */
    gc_bytes text;          /* of the file */
    uint32_t source;
    uint32_t covered; /* the offset up to which the text is accounted for */
    uint32_t settled; /* nodes before this one are never taken back */
    bool is_in_run;   /* the last node is a span that still grows, and takes in all values */
} sfd_builder;

/* The nodes of a file, or of the part of one that starts at an offset. */
void sfd_begin_tree_file(sfd_builder *b, uint32_t source, gc_bytes text, uint32_t offset);
void sfd_end_tree_file(sfd_builder *b);

/* The index of the innermost statement that is open, or else of the file. */
uint32_t sfd_open_statement(const sfd_builder *b);

/* Starts a statement at a line. If that is the parent's own line, the parent gives it up. */
void sfd_begin_statement(sfd_builder *b, uint32_t parent, uint32_t offset);

/* Ends what is open inside the parent, at that offset. */
void sfd_end_statements(sfd_builder *b, uint32_t parent, uint32_t offset);

/* Names the open statement, and its values. The keyword may be NULL; so may `values`, for a list.
 */
void sfd_name_statement(sfd_builder *b, const struct sfd_keyword *keyword, const char *field,
                        sfd_fields values);

/* Starts a leaf whose span grows until sfd_end_run or the next statement, unless one is growing. */
void sfd_begin_run(sfd_builder *b, uint32_t parent, sfd_node_type type, uint32_t offset);
void sfd_end_run(sfd_builder *b, uint32_t offset);

/*
 * Adds a leaf with the next field name, and gives it to be filled in, or NULL if none is wanted
 * there. Values that overlap it were read ahead, and are dropped.
 */
sfd_node *sfd_add_value(sfd_builder *b, sfd_node_type type, const gc_span *span);

/* The latest value, if it starts at that offset; else NULL. */
sfd_node *sfd_value_at(const sfd_builder *b, uint32_t offset);

/* Accounts for punctuation or a keyword. */
void sfd_add_sign(sfd_builder *b, gc_span span);

/* Without a field name, these take the next. */
void sfd_open_node(sfd_builder *b, sfd_node_type type, const char *field);

/* Closes the innermost list or group of that type, with all that is open inside it. */
void sfd_close_node(sfd_builder *b, sfd_node_type type);

/* Closes the innermost list's last item, and opens another. */
void sfd_next_item(sfd_builder *b, sfd_fields fields);

#endif
