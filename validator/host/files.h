/*
 * What the commands need of a file system; posix/ and windows/ each have a files.c. Paths are UTF-8
 * or bytes, with "/" between folders. A failure gives false, NULL or -1, and sets errno.
 */
#ifndef GC_HOST_FILES_H
#define GC_HOST_FILES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

enum {
    GC_PATH_MAX = 4096
};

typedef enum gc_file_kind {
    GC_FILE_UNKNOWN,
    GC_FILE_REGULAR,
    GC_FILE_FOLDER,
    GC_FILE_LINK,
    GC_FILE_PIPE,
    GC_FILE_DEVICE
} gc_file_kind;

typedef struct gc_file_status {
    gc_file_kind kind;
    uint64_t volume, number; /* together, the identity of a regular file */
    uint64_t size;
    uint64_t modified; /* in the system's own unit, so only to be compared */
    uint64_t names;    /* its hard links */
} gc_file_status;

/* The size of what makes a path absolute: "/", "C:/" or "//server/share/". 0 if it is not. */
size_t gc_root_size(const char *path);

bool gc_is_null_device(const char *path);

/* The absolute path without links or dots. */
bool gc_resolve_path(const char *path, char real[GC_PATH_MAX]);

/* Only the second tells of a link, and not of what it leads to. */
bool gc_status_at(const char *path, gc_file_status *status);
bool gc_link_status_at(const char *path, gc_file_status *status);
bool gc_status_of(int descriptor, gc_file_status *status);

/* Gives a descriptor at once, even for a FIFO that nothing writes to. */
int gc_open_input(const char *path);
void gc_close_input(int descriptor);

/* Waits for at least one byte, and gives 0 at the end. */
ptrdiff_t gc_read_some(int descriptor, void *data, size_t size);

/* Whether a pipe has no writer, after so long a wait for one. */
bool gc_lacks_writer(int descriptor, int milliseconds);

/*
 * A new file. If it is to replace an old one, it gets that one's owner, permissions, access control
 * list and extended attributes; `is_alike` tells whether the system allowed all of that.
 */
FILE *gc_create_file(const char *path, const char *old, bool *is_alike);

/* For writing into a file that is there, which is not emptied. */
FILE *gc_open_in_place(const char *path);
bool gc_set_size(FILE *flushed, uint64_t size);
FILE *gc_open_device(const char *path);
bool gc_make_folder(const char *path);
bool gc_is_writable(const char *path);
void gc_write_to_disk(FILE *flushed);

/* In one step, and over a file that is there. */
bool gc_rename(const char *from, const char *to);

/* Removes a file or an empty folder if it can, and leaves errno alone. */
void gc_remove(const char *path);

#endif
