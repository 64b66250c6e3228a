/* Reads many small files of one folder, on several threads. */
#ifndef GC_HOST_MEMBERS_H
#define GC_HOST_MEMBERS_H

#include "host/folders.h"
#include "host/input.h"

/* All zeros is the empty set. */
typedef struct gc_members {
    gtfcheck_file *files; /* each path starts a block from malloc, which also holds the bytes */
    size_t count;
} gc_members;

typedef struct gc_member_list {
    const gc_folder *folder;
    gc_buffer paths; /* one after the other, each with its NUL */
    size_t count;
    size_t name_at; /* where each path has its name in the folder */
} gc_member_list;

/*
 * Adds the files to the set, and takes their sizes from bytes_left. A failure sets errno, to EFBIG
 * if they are too large, and points `failed` at a path in the list. The set can then only be freed.
 */
bool gc_add_members(gc_members *members, const gc_member_list *list, uint64_t *bytes_left,
                    const char **failed);
void gc_members_free(gc_members *members);

#endif
