/*
 * Writes a file whole or not at all: after a failure, what was there before is still there.
 * The path "-" is standard output, and a device or a FIFO is written directly.
 */
#ifndef GC_HOST_SAVE_H
#define GC_HOST_SAVE_H

#include <stdio.h>

#include "host/problem.h"

bool gc_save_bytes(const char *path, gc_bytes contents, gc_problem *problem);

/* The writer need not check its writes. It gives false when memory runs out. */
bool gc_save_stream(const char *path, bool (*writer)(FILE *out, const void *context),
                    const void *context, gc_problem *problem);

#endif
