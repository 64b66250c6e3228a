/*
 * Keeps text from a font or a file name plain text, wherever it is shown.
 *
 * A byte that is not UTF-8 becomes the four characters \xNN. So does a control, and a character
 * that hides or reorders text becomes \uNNNN.
 */
#ifndef GC_HOST_ESCAPE_H
#define GC_HOST_ESCAPE_H

#include <stdio.h>

#include "core/text.h"

typedef enum gc_medium {
    GC_FOR_TERMINAL,
    GC_FOR_XML, /* and HTML; both content and quoted attributes */
    GC_FOR_GITHUB_MESSAGE,
    GC_FOR_GITHUB_PROPERTY,
    GC_FOR_MARKDOWN /* within a line or a table's cell, but not in a code span */
} gc_medium;

void gc_write_bytes(FILE *out, gc_medium medium, gc_bytes text);
void gc_write_text(FILE *out, gc_medium medium, const char *text);

/* The terminal columns that gc_write_bytes fills with this text. */
size_t gc_terminal_width(gc_bytes text);

#endif
