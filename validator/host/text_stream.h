/* Collects what is written with stdio; posix/ and windows/ each have a text_stream.c. */
#ifndef GC_HOST_TEXT_STREAM_H
#define GC_HOST_TEXT_STREAM_H

#include <stdbool.h>
#include <stdio.h>

/* Must not be moved. */
typedef struct gc_text_stream {
    FILE *out;
    char *text;
    size_t size;
} gc_text_stream;

/* False when there is no room, and then there is nothing to close. */
bool gc_open_text_stream(gc_text_stream *stream);

/* Gives the text, with a NUL after it, for the caller to free; NULL if any of it was lost. */
char *gc_close_text_stream(gc_text_stream *stream);

#endif
