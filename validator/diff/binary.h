/* Compares GTF and FON fonts, code by code. */
#ifndef GC_DIFF_BINARY_H
#define GC_DIFF_BINARY_H

#include "diff/common/items.h"

/* A GTF, a FON, or one member of a collection. */
typedef struct diff_binary {
    const gc_font *model; /* NULL if this side has no such font */
    gc_bytes bytes;
} diff_binary;

void diff_binaries(differ *d, const diff_binary fonts[GC_SIDES], uint32_t member);

#endif
