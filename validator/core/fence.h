/*
 * Memory that the arena holds but nobody may touch. AddressSanitizer sees only whole blocks, so
 * without these it would miss a read in a list's spare room, or just before its first item.
 * In any other build they do nothing.
 */
#ifndef GC_CORE_FENCE_H
#define GC_CORE_FENCE_H

#include <stddef.h>
#include <stdint.h>

#if defined(__SANITIZE_ADDRESS__)
#define GC_FENCED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define GC_FENCED
#endif
#endif

#ifdef GC_FENCED
#include <sanitizer/asan_interface.h>
#endif

/* Each takes `count` items of a size, from the one at index `first`. */
static inline void gc_fence(void *items, uint64_t first, uint64_t count, size_t size)
{
#ifdef GC_FENCED
    if (count > 0)
        __asan_poison_memory_region((uint8_t *)items + first * size, (size_t)count * size);
#else
    (void)items, (void)first, (void)count, (void)size;
#endif
}

static inline void gc_unfence(void *items, uint64_t first, uint64_t count, size_t size)
{
#ifdef GC_FENCED
    if (count > 0)
        __asan_unpoison_memory_region((uint8_t *)items + first * size, (size_t)count * size);
#else
    (void)items, (void)first, (void)count, (void)size;
#endif
}

#endif
