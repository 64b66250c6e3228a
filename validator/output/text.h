/* The report for people, in the manner of a compiler. */
#ifndef GC_OUTPUT_TEXT_H
#define GC_OUTPUT_TEXT_H

#include <stdio.h>

#include "output/result.h"

/* The diagnostics of at least this severity, with their excerpts and remedies. */
void gc_write_text_faults(FILE *out, const gc_result *result, gtfcheck_severity least, bool colour);

/* All of one font, and its verdict. Nothing for a font that could not be checked. */
void gc_write_text_result(FILE *out, const gc_result *result, bool colour);

/* The last line, when there are several fonts. */
void gc_write_text_totals(FILE *out, const gc_result *results, size_t count);

#endif
