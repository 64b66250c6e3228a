/* Shows the line or the hex around a fault, with the fault marked under it. */
#ifndef GC_OUTPUT_EXCERPT_H
#define GC_OUTPUT_EXCERPT_H

#include <stdio.h>

#include "core/diagnostics.h"

/* The escape codes that go around a stretch of text; both are "" without colour. */
typedef struct gc_paint {
    const char *on, *off;
} gc_paint;

void gc_write_excerpt(FILE *out, const gc_location *location, gtfcheck_format format,
                      gc_paint mark);

/* The column just after a fault in text, or after as much of it as the excerpt holds. */
uint32_t gc_end_column(const gc_location *location);

#endif
