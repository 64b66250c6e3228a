/* Where the result of fix goes. The path is that of the font which was mended. */
#ifndef GC_CLI_FIX_OUTPUT_H
#define GC_CLI_FIX_OUTPUT_H

#include "host/problem.h"
#include "lib/mend.h"

/* Replaces the files that changed: all of them, or none. */
bool cli_replace_font(const gc_mending *mending, const char *path, gc_problem *problem);

bool cli_save_font(const gc_mending *mending, const char *output, gc_problem *problem);

/* To standard output. GTF and FON are shown as assembler text. */
bool cli_print_patch(const gc_mending *mending, const char *path, gtfcheck_format format,
                     gc_problem *problem);

#endif
