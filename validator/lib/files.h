/* A font as it is on a disk: one file, whose path serves for its extension, or those of an .sfdir.
 */
#ifndef GC_LIB_FILES_H
#define GC_LIB_FILES_H

#include "lib/check.h"

typedef struct gc_font_files {
    const gtfcheck_file *files;
    size_t count;
    bool is_sfdir;
} gc_font_files;

/* Both have the same files in the same order. One that did not change has the same data. */
typedef struct gc_font_change {
    gc_font_files before, after;
} gc_font_change;

static inline bool gc_is_file_changed(const gc_font_change *change, size_t file)
{
    return change->before.files[file].data != change->after.files[file].data;
}

/* A copy of the list, in the order in which a job has its sources. */
gtfcheck_file *gc_files_by_path(gc_arena *arena, gc_font_files font);

/* Turns off the rules about what FontForge builds or how its releases differ. */
void gc_keep_format_rules(gc_options *options);

static inline gc_bytes gc_file_bytes(const gtfcheck_file *file)
{
    return (gc_bytes){file->data, file->size};
}

static inline gtfcheck_status gc_check_files(gc_job *job, const gc_options *options,
                                             gc_font_files font)
{
    return font.is_sfdir ? gc_check_sfdir(job, options, font.files, font.count)
                         : gc_check(job, options, gc_file_bytes(font.files), font.files->path);
}

#endif
