/*
 * Walks an object of each document, and makes items of the members that differ. A member needs no
 * code of its own: its keyword gives its part and its subject, and its value is quoted.
 */
#ifndef GC_DIFF_SFD_WALK_H
#define GC_DIFF_SFD_WALK_H

#include "diff/sfd/quote.h"

/*
 * Makes the items of one side's value, which is `item.node`. The item is the one that the walk
 * would have made, and so has the place and the keyword.
 */
typedef void diff_describer(const diff_face *face, diff_item item);

/* A member that needs more. */
typedef struct diff_field {
    const char *name;         /* NULL ends a table */
    diff_describer *describe; /* of each item of a list; NULL if the member is compared elsewhere */
    bool takes_whole_list;
} diff_field;

/* Where a walk is. */
typedef struct diff_scope {
    diff_face *faces; /* one for each side */
    const diff_field *fields;
    gc_part part; /* of what has no keyword, or one of GC_PART_OTHER */
    gc_bytes place;
    uint32_t traits;
    const sfd_node *blocks[GC_SIDES]; /* the parents of the statements, or NULL */
} diff_scope;

/* Either object may be NULL. */
void diff_walk(const diff_scope *scope, const gc_node *old, const gc_node *new);

/* Adds a word to the item's subject: "Layer" becomes "Layer 2". */
void diff_extend_subject(const diff_face *face, diff_item *item, const gc_node *word);

/* For a number that need not be the one that is written. */
diff_describer diff_describe_number;

/* Lines that could not be read, each as its text. */
diff_describer diff_describe_unread;

#endif
