#include "host/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

/* A sanitizer has a malloc of its own. */
#if defined(MADV_HUGEPAGE) && defined(__GLIBC__) && !defined(GC_SANITIZE) &&                       \
    !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#include <malloc.h>
#include <unistd.h>

void gc_prefer_huge_pages(void)
{
    enum {
        HUGE_PAGE = 2 << 20,
        SPARE = 32 * HUGE_PAGE
    };
    static void *volatile filler;

    /* Other threads would get heaps of their own, with small pages. */
    mallopt(M_ARENA_MAX, 1);
    /* Large blocks then come from the heap's end too, and the first of them stretches it. */
    mallopt(M_MMAP_THRESHOLD, SPARE / 2);
    mallopt(M_TRIM_THRESHOLD, 2 * SPARE);
    uint8_t *const end = sbrk(0);
    const size_t to_boundary = 2 * HUGE_PAGE - (uintptr_t)end % HUGE_PAGE;

    /*
     * A huge page must be aligned. The filler is never touched, and takes all before the first one
     * but as much as the heap had free, which is left for small fonts.
     */
    mallopt(M_TOP_PAD, SPARE);
    filler = malloc(to_boundary);
    mallopt(M_TOP_PAD, HUGE_PAGE);
    if (filler)
        (void)madvise(end + to_boundary, SPARE - HUGE_PAGE, MADV_HUGEPAGE);
}

#else

void gc_prefer_huge_pages(void)
{
}

#endif
