/*
 * All memory of one job, and the one way out of it.
 *
 * Work runs inside gc_arena_run. A failed allocation or a passed limit jumps straight back there,
 * and since the arena owns every block nothing leaks. So allocations never return NULL, and the
 * decoders carry no error paths beside those of the format.
 */
#ifndef GC_CORE_ARENA_H
#define GC_CORE_ARENA_H

#include <setjmp.h>

#include "core/bytes.h"
#include "core/fence.h"
#include "core/limits.h"

typedef struct gc_block gc_block;

typedef struct gc_arena {
    gtfcheck_allocator allocator;
    gc_limits limits;
    gtfcheck_status status;      /* of the last run */
    gtfcheck_limit passed_limit; /* which, when the status is GTFCHECK_OVER_LIMIT */
    const char *ceiling;         /* what was passed, if raising that limit would not help */
    jmp_buf *escape;
    gc_block *blocks;
    uint64_t allocated;
    uint8_t *spare; /* the unused end of the newest chunk of small allocations */
    size_t spare_size;
} gc_arena;

/* NULL gives the C library's allocator, or the standard limits. */
void gc_arena_init(gc_arena *arena, const gtfcheck_allocator *allocator, const gc_limits *limits);
void gc_arena_free(gc_arena *arena);

/* Calls work. The functions below may be called only from inside it. */
gtfcheck_status gc_arena_run(gc_arena *arena, void (*work)(void *context), void *context);

_Noreturn void gc_pass_limit(gc_arena *arena, gtfcheck_limit limit);

/* For a bound that no setting moves. `ceiling` is a static clause that says what was passed. */
_Noreturn void gc_pass_ceiling(gc_arena *arena, gtfcheck_limit limit, const char *ceiling);

/* Fails as the last run of another arena did. */
_Noreturn void gc_pass_on(gc_arena *arena, const gc_arena *failed);

static inline void gc_require_within(gc_arena *arena, gtfcheck_limit limit, uint64_t amount)
{
    if (amount > arena->limits.value[limit])
        gc_pass_limit(arena, limit);
}

static inline void gc_require_addressable(gc_arena *arena, uint64_t file_size)
{
    if (file_size > GC_FILE_SIZE_MAX)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_INPUT_BYTES, GC_FILE_CEILING);
}

/* Zeroed memory that lasts as long as the arena. */
void *gc_allocate(gc_arena *arena, uint64_t count, size_t size);

/* A NUL-terminated copy that lasts as long as the arena. */
char *gc_copy_text(gc_arena *arena, gc_bytes text);

/* A block that can change size, as with realloc: new bytes are not zeroed. */
void *gc_resize(gc_arena *arena, void *block, uint64_t count, size_t size);
void gc_release(gc_arena *arena, void *block);

/* A growing array; all zeros is the empty one. Growth moves the items. */
#define GC_LIST(type)                                                                              \
    struct {                                                                                       \
        type *items;                                                                               \
        uint32_t count, capacity;                                                                  \
    }

void *gc_grow(gc_arena *arena, void *items, uint32_t *capacity, uint64_t needed, size_t size);

/* Makes room for more items. Only room that was asked for may be used, whatever the capacity. */
/* NOLINTBEGIN(bugprone-sizeof-expression): the items may be pointers */
#define GC_RESERVE(arena, list, more)                                                              \
    ((uint64_t)(list).count + (more) > (list).capacity                                             \
         ? (void)((list).items = gc_grow(arena, (list).items, &(list).capacity,                    \
                                         (uint64_t)(list).count + (more), sizeof *(list).items))   \
         : gc_unfence((list).items, (list).count, more, sizeof *(list).items))
/* NOLINTEND(bugprone-sizeof-expression) */

/* Adds an item, not initialised, and gives its address. */
#define GC_APPEND(arena, list) (GC_RESERVE(arena, list, 1), &(list).items[(list).count++])

#endif
