#include "core/arena.h"

#include <stdalign.h>
#include <stdlib.h>

struct gc_block {
    alignas(max_align_t) gc_block *next;
    gc_block **link; /* the pointer that points at this block */
    size_t size;
#ifdef GC_FENCED
    alignas(max_align_t) uint8_t fence[64];
#endif
};

/* A sanitizer sees only whole blocks, so under one every allocation is a block. */
#if defined(__SANITIZE_ADDRESS__) || defined(GC_SANITIZE)
#define SMALL_MAX 0
#else
#define SMALL_MAX 1024
#endif

enum {
    CHUNK_SIZE = 8192,
    FIRST_CAPACITY = 16
};

static void *libc_resize(void *user, void *block, size_t size)
{
    (void)user;
    if (size > 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

void gc_arena_init(gc_arena *arena, const gtfcheck_allocator *allocator, const gc_limits *limits)
{
    *arena = (gc_arena){
        .allocator = allocator ? *allocator : (gtfcheck_allocator){libc_resize, NULL},
        .limits = limits ? *limits : gc_standard_limits(),
    };
}

void gc_arena_free(gc_arena *arena)
{
    while (arena->blocks)
        gc_release(arena, arena->blocks + 1);
    arena->spare = NULL;
    arena->spare_size = 0;
}

gtfcheck_status gc_arena_run(gc_arena *arena, void (*work)(void *context), void *context)
{
    jmp_buf escape;
    jmp_buf *const outer = arena->escape;

    arena->status = GTFCHECK_OK;
    arena->escape = &escape;
    if (setjmp(escape) == 0)
        work(context);
    arena->escape = outer;
    return arena->status;
}

static _Noreturn void stop(gc_arena *arena, gtfcheck_status status)
{
    arena->status = status;
    longjmp(*arena->escape, 1);
}

_Noreturn void gc_pass_ceiling(gc_arena *arena, gtfcheck_limit limit, const char *ceiling)
{
    arena->passed_limit = limit;
    arena->ceiling = ceiling;
    stop(arena, GTFCHECK_OVER_LIMIT);
}

_Noreturn void gc_pass_limit(gc_arena *arena, gtfcheck_limit limit)
{
    gc_pass_ceiling(arena, limit, NULL);
}

_Noreturn void gc_pass_on(gc_arena *arena, const gc_arena *failed)
{
    arena->passed_limit = failed->passed_limit;
    arena->ceiling = failed->ceiling;
    stop(arena, failed->status);
}

static size_t total_size(gc_arena *arena, uint64_t count, size_t size)
{
    if (size > 0 && count > SIZE_MAX / 2 / size)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_MEMORY_BYTES, "a block is too large to address");
    return (size_t)count * size;
}

static void fence_header(gc_block *block)
{
#ifdef GC_FENCED
    gc_fence(block->fence, 0, sizeof block->fence, 1);
#else
    (void)block;
#endif
}

/* A caller's allocator may copy the block or use it again, so it gets it without fences. */
static gc_block *reallocate(const gc_arena *arena, gc_block *block, size_t size)
{
    if (block)
        gc_unfence(block, 0, block->size, 1);
    return arena->allocator.resize(arena->allocator.user, block, size);
}

void *gc_resize(gc_arena *arena, void *block, uint64_t count, size_t size)
{
    const size_t wanted = sizeof(gc_block) + total_size(arena, count, size);
    gc_block *const old = block ? (gc_block *)block - 1 : NULL;
    const uint64_t allocated = arena->allocated - (old ? old->size : 0) + wanted;

    gc_require_within(arena, GTFCHECK_LIMIT_MEMORY_BYTES, allocated);
    gc_block *const moved = reallocate(arena, old, wanted);
    if (!moved)
        stop(arena, GTFCHECK_NO_MEMORY);
    if (!block) {
        moved->next = arena->blocks;
        moved->link = &arena->blocks;
    }
    *moved->link = moved;
    if (moved->next)
        moved->next->link = &moved->next;
    moved->size = wanted;
    fence_header(moved);
    arena->allocated = allocated;
    return moved + 1;
}

void gc_release(gc_arena *arena, void *block)
{
    if (!block)
        return;
    gc_block *const header = (gc_block *)block - 1;
    *header->link = header->next;
    if (header->next)
        header->next->link = header->link;
    arena->allocated -= header->size;
    reallocate(arena, header, 0);
}

void *gc_allocate(gc_arena *arena, uint64_t count, size_t size)
{
    const size_t wanted = total_size(arena, count, size);
    if (wanted == 0 || wanted > SMALL_MAX)
        return memset(gc_resize(arena, NULL, wanted, 1), 0, wanted);

    const size_t padded = (wanted + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (padded > arena->spare_size) {
        arena->spare = gc_resize(arena, NULL, CHUNK_SIZE, 1);
        arena->spare_size = CHUNK_SIZE;
    }
    void *const memory = arena->spare;
    arena->spare += padded;
    arena->spare_size -= padded;
    return memset(memory, 0, wanted);
}

char *gc_copy_text(gc_arena *arena, gc_bytes text)
{
    char *const copy = gc_allocate(arena, (uint64_t)text.size + 1, 1);
    if (text.size > 0)
        memcpy(copy, text.data, text.size);
    return copy;
}

void *gc_grow(gc_arena *arena, void *items, uint32_t *capacity, uint64_t needed, size_t size)
{
    if (needed > INT32_MAX)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_MEMORY_BYTES, "a list would have 2^31 items");
    uint64_t grown = *capacity > 0 ? 2 * (uint64_t)*capacity : FIRST_CAPACITY;
    if (grown < needed)
        grown = needed;
    void *const moved = gc_resize(arena, items, grown, size);
    gc_fence(moved, needed, grown - needed, size);
    *capacity = (uint32_t)grown;
    return moved;
}
