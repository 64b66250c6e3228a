/* Which lists of the document have no order, and what tells their items apart. */
#ifndef GC_SFD_DOCUMENT_ORDER_H
#define GC_SFD_DOCUMENT_ORDER_H

#include "core/node.h"

enum {
    SFD_KEYS_MAX = 3
};

typedef struct sfd_unordered {
    const char *owner; /* the name of the object, or of the list of objects, that has it; or "" */
    const char *name;
    const char *keys[SFD_KEYS_MAX + 1]; /* the members that identify an item; none: all of it */
    bool keeps_file_order;              /* because plain dump does; the others are sorted */
} sfd_unordered;

/* NULL if the list's order matters. The owner of a face's own lists is "". */
const sfd_unordered *sfd_find_unordered(const char *owner, const char *name);

/* A gc_node_order for the items of that sfd_unordered. It gives 0 for two versions of one item. */
int sfd_compare_identities(const gc_node *one, const gc_node *other, const void *unordered);

/* Sorts the object's lists that have no order, and those below it down to that depth. */
void sfd_sort_unordered(gc_node *object, const char *owner, uint32_t depth);

#endif
