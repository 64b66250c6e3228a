/*
 * Writes a file whole or not at all: after a failure, what was there before is still there. Links
 * stay links, and the file keeps its owner, permissions, access control list and extended
 * attributes. A finished draft takes the file's place. Where that would lose any of these, the
 * draft is copied into the file instead, and is kept and named if the disk fails midway.
 */
#ifndef GC_HOST_SAVE_H
#define GC_HOST_SAVE_H

#include <stdio.h>

#include "host/problem.h"

/* It need not check its writes. It gives false when memory runs out. */
typedef bool gc_writer(FILE *out, const void *context);

/*
 * These refuse a file that this process has read, under whatever name. The path "-" is standard
 * output, and a device or a FIFO is written directly. If the reader of standard output has seen
 * enough, as head does, the problem's text is empty.
 */
bool gc_save_bytes(const char *path, gc_bytes contents, gc_problem *problem);
bool gc_save_stream(const char *path, gc_writer *writer, const void *context, gc_problem *problem);

/*
 * New contents for files that this process has read, which are replaced together. All zeros is the
 * empty set. Interrupts wait until the same thread commits or discards it, as it always must.
 */
typedef struct gc_replacements {
    struct gc_file_draft *drafts;
} gc_replacements;

/* These write a draft beside the file. They refuse one that has changed since it was first read. */
bool gc_prepare_bytes(gc_replacements *set, const char *path, gc_bytes contents,
                      gc_problem *problem);
bool gc_prepare_stream(gc_replacements *set, const char *path, gc_writer *writer,
                       const void *context, gc_problem *problem);

/* Replaces no file if any has changed meanwhile. Both leave the set empty. */
bool gc_commit_replacements(gc_replacements *set, gc_problem *problem);
void gc_discard_replacements(gc_replacements *set);

#endif
