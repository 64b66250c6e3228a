/* Arithmetic on paths. Results are the arena's, so call these inside gc_arena_run. */
#ifndef GC_HOST_PATH_H
#define GC_HOST_PATH_H

#include "core/arena.h"
#include "host/files.h"

/* An absolute name stands alone, as does any name in the folder "". */
char *gc_join_path(gc_arena *arena, const char *folder, const char *name);

/* What follows the last slash. */
const char *gc_base_name(const char *path);

/* Without the slashes at its end, unless it is the root. */
gc_bytes gc_trim_path(const char *path);

/* What comes before the last slash: "." if there is none, and the root for what is in it. */
char *gc_folder_of(gc_arena *arena, const char *path);

/* The absolute path without links or dots, or NULL with errno set. */
char *gc_real_path(gc_arena *arena, const char *path);

/* The way from a real folder to a real path, which may start with "../". Between drives there is
 * none, and it is the path itself. */
char *gc_relative_path(gc_arena *arena, const char *folder, const char *path);

/* Whether a real path is the folder, or inside it. */
bool gc_is_within(const char *path, const char *folder);

/* What a path leads to, or GC_FILE_UNKNOWN if nothing. */
gc_file_kind gc_kind_at(const char *path);

#endif
