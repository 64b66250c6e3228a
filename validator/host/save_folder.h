/* Writes a new folder of files whole or not at all. */
#ifndef GC_HOST_SAVE_FOLDER_H
#define GC_HOST_SAVE_FOLDER_H

#include "host/problem.h"

/* Nothing may be at the path yet. The files' paths are relative to it. */
bool gc_save_folder(const char *path, const gtfcheck_file *files, size_t count,
                    gc_problem *problem);

#endif
