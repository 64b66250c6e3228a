/*
 * Writes a JSON document piece by piece, an item a line, so that a long list needs no more memory
 * than its largest item. jansson encodes every value. Each function takes over its value; NULL, as
 * from a failed allocation, marks the stream as failed.
 */
#ifndef GC_OUTPUT_JSON_STREAM_H
#define GC_OUTPUT_JSON_STREAM_H

#include <jansson.h>
#include <stdbool.h>
#include <stdio.h>

/* Start with {.out = file}. */
typedef struct gc_json_stream {
    FILE *out;
    int depth;
    bool has_items; /* the innermost open list does */
    bool failed;
} gc_json_stream;

/* Starts an object that has the members of head, which must have some, and then a list. */
void gc_json_open(gc_json_stream *stream, json_t *head, const char *list_name);
void gc_json_item(gc_json_stream *stream, json_t *value);

/* Ends the list and its object. Gives false if the stream has failed. */
bool gc_json_close(gc_json_stream *stream);

/* For building values: both give the container, or free it and give NULL if either is NULL. */
json_t *gc_json_with(json_t *object, const char *name, json_t *value);
json_t *gc_json_plus(json_t *array, json_t *value);

#endif
