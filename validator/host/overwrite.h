/* Copies one file's contents into another, which so keeps its hard links, owner and attributes. */
#ifndef GC_HOST_OVERWRITE_H
#define GC_HOST_OVERWRITE_H

typedef enum gc_overwriting {
    GC_OVERWRITTEN,
    GC_LEFT_AS_IT_WAS, /* this and the next set errno */
    GC_HALF_WRITTEN
} gc_overwriting;

/* The target is grown first, so that a full disk stops this before any old byte is lost. */
gc_overwriting gc_overwrite(const char *target, const char *source);

#endif
