/* Memory for checking a large font, where page faults would otherwise take a third of the time. */
#ifndef GC_HOST_HEAP_H
#define GC_HOST_HEAP_H

#include <stdbool.h>

#include "gtfcheck.h"

/*
 * An allocator for the calling thread alone, or NULL if the system has none to offer. It hands out
 * one huge page first, and starts on it afresh whenever all of it has been freed.
 */
const gtfcheck_allocator *gc_huge_page_heap(void);

/* Asks malloc to keep freed blocks of up to this size for reuse, and says whether it will. */
bool gc_keep_freed_blocks(int size);

#endif
