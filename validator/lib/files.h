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
