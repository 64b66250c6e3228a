/* The report for people, in the manner of a compiler. */
#ifndef GC_OUTPUT_TEXT_H
#define GC_OUTPUT_TEXT_H

#include <stdio.h>

#include "output/result.h"

typedef struct gc_text_style {
    bool colour;
    bool concise; /* a line a diagnostic, without excerpts, related places and remedies */
    bool quiet;   /* only the diagnostics that fail the font, and no verdict */
} gc_text_style;

/* The diagnostics of at least this severity. */
void gc_write_text_faults(FILE *out, const gc_result *result, gtfcheck_severity least,
                          gc_text_style style);

/* All of one font, and its verdict. Nothing for a font that could not be checked. */
void gc_write_text_result(FILE *out, const gc_result *result, gc_text_style style);

/* The last line, when there are several fonts. */
void gc_write_text_totals(FILE *out, const gc_result *results, size_t count);

#endif
