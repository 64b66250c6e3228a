/* Where a font goes that fix, format or merge has changed. The path is that of the original. */
#ifndef GC_CLI_FONT_OUTPUT_H
#define GC_CLI_FONT_OUTPUT_H

#include "host/problem.h"
#include "lib/files.h"

/* Replaces the files that changed: all of them, or none. */
bool cli_replace_font(const gc_font_change *change, const char *path, gc_problem *problem);

/* The same where the files of an .sfdir may also have come and gone. */
bool cli_rewrite_font(gc_font_files before, gc_font_files after, const char *path,
                      gc_problem *problem);

bool cli_save_font(gc_font_files font, const char *output, gc_problem *problem);

/* To standard output. GTF and FON are shown as assembler text. */
bool cli_print_patch(const gc_font_change *change, const char *path, gtfcheck_format format,
                     const gc_limits *limits, gc_problem *problem);

#endif
