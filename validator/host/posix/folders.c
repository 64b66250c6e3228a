#include "host/folders.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "host/posix/kinds.h"

struct gc_folder {
    DIR *listing;
};

gc_folder *gc_open_folder(const char *path)
{
    DIR *const listing = opendir(path);
    if (!listing)
        return NULL;
    gc_folder *const folder = malloc(sizeof *folder);
    if (folder)
        folder->listing = listing;
    else
        closedir(listing);
    return folder;
}

void gc_close_folder(gc_folder *folder)
{
    closedir(folder->listing);
    free(folder);
}

bool gc_next_entry(gc_folder *folder, gc_folder_entry *entry)
{
    for (;;) {
        errno = 0;
        const struct dirent *const found = readdir(folder->listing);
        if (!found)
            return false;
        *entry = (gc_folder_entry){found->d_name, gc_kind_of_mode((mode_t)DTTOIF(found->d_type))};
        if (strcmp(entry->name, ".") != 0 && strcmp(entry->name, "..") != 0)
            return true;
    }
}

int gc_open_input_in(const gc_folder *folder, const char *name)
{
    return openat(dirfd(folder->listing), name, GC_INPUT_FLAGS);
}
