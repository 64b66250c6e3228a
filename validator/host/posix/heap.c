#include "host/heap.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* A sanitizer must see every block by itself. */
#if defined(MADV_HUGEPAGE) && !defined(GC_SANITIZE) && !defined(__SANITIZE_ADDRESS__)
#define HAS_HUGE_PAGES

enum {
    HUGE_PAGE = 2 << 20
};

typedef struct header {
    alignas(max_align_t) size_t size;
} header;

typedef struct heap {
    gtfcheck_allocator allocator;
    uint8_t *page;
    size_t used, blocks;
} heap;

static void *take(heap *h, size_t size)
{
    if (size > HUGE_PAGE || h->used + 2 * sizeof(header) + size > HUGE_PAGE)
        return malloc(size);
    header *const block = (header *)(void *)(h->page + h->used);
    block->size = size;
    h->used += (1 + (size + sizeof(header) - 1) / sizeof(header)) * sizeof(header);
    h->blocks++;
    return block + 1;
}

static void *resize(void *user, void *block, size_t size)
{
    heap *const h = user;

    if (!block)
        return size > 0 ? take(h, size) : NULL;
    if ((uintptr_t)block - (uintptr_t)h->page >= HUGE_PAGE) {
        if (size > 0)
            return realloc(block, size);
        free(block);
        return NULL;
    }
    void *const moved = size > 0 ? take(h, size) : NULL;
    if (size > 0 && !moved)
        return NULL;
    const size_t old_size = ((const header *)block - 1)->size;
    if (moved)
        memcpy(moved, block, old_size < size ? old_size : size);
    if (--h->blocks == 0)
        h->used = 0;
    return moved;
}

const gtfcheck_allocator *gc_huge_page_heap(void)
{
    static _Thread_local heap own;

    if (!own.page) {
        /* Twice the size has room for a page that is aligned, as a huge one must be. */
        uint8_t *const area =
            mmap(NULL, 2 * HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (area == MAP_FAILED)
            return NULL;
        own.page = area + (HUGE_PAGE - (uintptr_t)area % HUGE_PAGE) % HUGE_PAGE;
        own.allocator = (gtfcheck_allocator){resize, &own};
        (void)madvise(own.page, HUGE_PAGE, MADV_HUGEPAGE);
    }
    return &own.allocator;
}

#else

const gtfcheck_allocator *gc_huge_page_heap(void)
{
    return NULL;
}

#endif

#if defined(HAS_HUGE_PAGES) && defined(__GLIBC__)
#include <malloc.h>

void gc_prefer_huge_pages(void)
{
    enum {
        SPARE = 16 * HUGE_PAGE,
        PAGE = 4096
    };

    /* Large blocks then come from the heap's end too, and the first of them stretches it. */
    mallopt(M_MMAP_THRESHOLD, SPARE / 2);
    mallopt(M_TRIM_THRESHOLD, 4 * SPARE);
    mallopt(M_TOP_PAD, SPARE);
    uint8_t *const block = malloc(HUGE_PAGE);
    if (block)
        (void)madvise(block - (uintptr_t)block % PAGE, SPARE, MADV_HUGEPAGE);
    free(block);
}

#else

void gc_prefer_huge_pages(void)
{
}

#endif
