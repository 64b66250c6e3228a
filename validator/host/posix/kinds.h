/* What files.c and folders.c share. */
#ifndef GC_HOST_POSIX_KINDS_H
#define GC_HOST_POSIX_KINDS_H

#include <fcntl.h>
#include <sys/stat.h>

#include "host/files.h"

/* O_NONBLOCK, since opening a FIFO that nothing writes to would otherwise never end. */
#define GC_INPUT_FLAGS (O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY)

static inline gc_file_kind gc_kind_of_mode(mode_t mode)
{
    switch (mode & S_IFMT) {
    case 0:
        return GC_FILE_UNKNOWN;
    case S_IFREG:
        return GC_FILE_REGULAR;
    case S_IFDIR:
        return GC_FILE_FOLDER;
    case S_IFLNK:
        return GC_FILE_LINK;
    case S_IFIFO:
        return GC_FILE_PIPE;
    default:
        return GC_FILE_DEVICE;
    }
}

#endif
