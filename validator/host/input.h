/* Reads files whole, under the limit input-bytes. The path "-" is standard input. */
#ifndef GC_HOST_INPUT_H
#define GC_HOST_INPUT_H

#include "host/problem.h"

/* All zeros is the empty buffer. Its owner frees data. */
typedef struct gc_buffer {
    uint8_t *data;
    size_t size, capacity;
} gc_buffer;

static inline gc_bytes gc_buffer_bytes(const gc_buffer *buffer)
{
    return (gc_bytes){buffer->data, buffer->size};
}

/* These give false, with errno set, when memory runs out. */
bool gc_buffer_reserve(gc_buffer *buffer, uint64_t more);
bool gc_buffer_append(gc_buffer *buffer, gc_bytes bytes);

/* Appends until the end of the file, or until the buffer holds more than most. Sets errno. */
bool gc_buffer_read(gc_buffer *buffer, int descriptor, uint64_t most);

/* NULL gives the standard limits. After a failure there is nothing to free. */
bool gc_read_file(gc_buffer *contents, const char *path, const gc_limits *limits,
                  gc_problem *problem);

/*
 * Lends a file's bytes to use, without a copy if it is large. If the file shrinks meanwhile, use is
 * abandoned at any point, so it must hold no lock and keep its memory where the caller can free it.
 * A file that changed is a failure, and whatever use made of it must be thrown away.
 */
bool gc_borrow_file(const char *path, const gc_limits *limits,
                    void (*use)(void *context, gc_bytes contents), void *context,
                    gc_problem *problem);

#endif
