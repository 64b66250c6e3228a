/* Tells what a file is. */
#ifndef GC_LIB_SNIFF_H
#define GC_LIB_SNIFF_H

#include "core/diagnostics.h"

/* By the extension, in any letter case. */
gtfcheck_format gc_format_of_name(const char *name);

/* The format to decode as, or GTFCHECK_FORMAT_UNKNOWN after one error that says why none. */
gtfcheck_format gc_choose_format(gc_diagnostics *list, gc_bytes input, gtfcheck_format forced,
                                 const char *name);

/* Whether the path has the name of a file that belongs in an .sfdir. */
bool gc_is_sfdir_member(const char *path);

#endif
