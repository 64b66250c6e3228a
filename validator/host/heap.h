/* Memory for large fonts, which saves most of their page faults. */
#ifndef GC_HOST_HEAP_H
#define GC_HOST_HEAP_H

/*
 * Has malloc take huge pages, if it can, once it has used more than a small font needs. This is for
 * the start of a command, since it changes the heap of the whole process.
 */
void gc_prefer_huge_pages(void);

#endif
