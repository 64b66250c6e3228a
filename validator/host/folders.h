/* Lists folders, on the terms of files.h; posix/ and windows/ each have a folders.c. */
#ifndef GC_HOST_FOLDERS_H
#define GC_HOST_FOLDERS_H

#include "host/files.h"

typedef struct gc_folder gc_folder;

typedef struct gc_folder_entry {
    const char *name;  /* lasts until the next entry is read */
    gc_file_kind kind; /* unknown if the listing does not say */
} gc_folder_entry;

gc_folder *gc_open_folder(const char *path);
void gc_close_folder(gc_folder *folder);

/* In no order, and without "." and "..". The end gives false with errno 0. */
bool gc_next_entry(gc_folder *folder, gc_folder_entry *entry);

/* As gc_open_input, but faster where the system need not walk the whole path again. */
int gc_open_input_in(const gc_folder *folder, const char *name);

#endif
