/* Memory for checking a large font, which saves most of its page faults. */
#ifndef GC_HOST_HEAP_H
#define GC_HOST_HEAP_H

#include "gtfcheck.h"

/*
 * An allocator for the calling thread alone, or NULL if the system has none to offer. It hands out
 * one huge page first, and starts on it afresh whenever all of it has been freed.
 */
const gtfcheck_allocator *gc_huge_page_heap(void);

/* For a command that keeps trees, which fill many pages: has malloc take huge ones, if it can. */
void gc_prefer_huge_pages(void);

#endif
