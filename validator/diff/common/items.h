/*
 * The heart of the differ. Each format describes a glyph, or the font as a whole, as items: a key
 * and a value, with no id or place in the file. Comparing the items of two sides gives the changes.
 */
#ifndef GC_DIFF_COMMON_ITEMS_H
#define GC_DIFF_COMMON_ITEMS_H

#include "core/node.h"
#include "diff/common/changes.h"
#include "diff/common/text.h"

typedef enum diff_trait {
    DIFF_VITAL = 1 << 0,   /* its removal is a loss */
    DIFF_MOVABLE = 1 << 1, /* but not if the same is added in another place */
    DIFF_ORDERED = 1 << 2, /* its position among those of its part and place matters */
    DIFF_WHOLE = 1 << 3,   /* with another value it is another item, not a changed one */
    DIFF_DETAIL = 1 << 4, /* follows from an item without a subject, and is silent if that speaks */
    DIFF_TEXT = 1 << 5,   /* as is_text in gc_change */
    DIFF_BY_NODE = 1 << 6, /* its node is compared, and its value only shown */
    DIFF_BACKGROUND = 1 << 7,
    DIFF_IMAGE = 1 << 8
} diff_trait;

typedef struct diff_item diff_item;

/* Prints an item's value. If that is empty and not DIFF_BY_NODE, there is no item. */
typedef void diff_printer(diff_text *text, const diff_item *item);

struct diff_item {
    gc_part part;
    gc_bytes place, subject; /* with the part, its key; several items may share one */
    gc_bytes value;
    diff_printer *print; /* if set, it makes the value, but only if the sides differ */
    const gc_node *node; /* of a document, or NULL */
    const void *context; /* for the printer */
    uint32_t members;    /* of a list of which it is a loss to have fewer; else 0 */
    uint32_t traits;
    uint32_t sequence; /* these two are the comparison's own */
    bool is_paired;
};

/* An ordered item that both sides have. */
typedef struct diff_match {
    diff_item items[GC_SIDES];
} diff_match;

typedef struct differ {
    gc_arena *arena;
    gc_changes *changes;
    diff_text text;
    gc_change_group group; /* that gets the changes from now on */
    GC_LIST(diff_item) items[GC_SIDES];
    GC_LIST(diff_match) matches;
    GC_LIST(uint32_t) movable; /* the changes that add or remove such items */
} differ;

/* Ends the group before it. One that gets no change is not kept. */
void diff_begin_group(differ *d, gc_change_group group);
void diff_end_group(differ *d);

void diff_add_item(differ *d, gc_side side, diff_item item);

/* Notes the changes between the items that were added, and forgets the items. */
void diff_compare_items(differ *d);

/* Notes one change. Either item may be NULL. Valid until the next. */
gc_change *diff_note(differ *d, const diff_item *old, const diff_item *new);

/* Notes that an item is on this side alone. */
gc_change *diff_note_only(differ *d, gc_side side, diff_item item);

#endif
