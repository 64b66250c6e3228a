/* Under AddressSanitizer, a list's spare room and the bytes before a block are out of bounds. */
#include <criterion/criterion.h>

#include "core/arena.h"

#ifdef GC_FENCED

static void assert_open_just(const uint16_t *items, size_t count)
{
    cr_assert(__asan_address_is_poisoned(items - 1));
    for (size_t i = 0; i < count; i++)
        cr_assert_not(__asan_address_is_poisoned(items + i), "item %zu of %zu", i, count);
    cr_assert(__asan_address_is_poisoned(items + count), "after %zu items", count);
}

static void grow_a_list(void *arena)
{
    GC_LIST(uint16_t) list = {0};

    for (uint16_t i = 0; i < 100; i++) {
        *GC_APPEND(arena, list) = i;
        assert_open_just(list.items, list.count);
    }
    GC_RESERVE(arena, list, 5);
    *GC_APPEND(arena, list) = 0;
    assert_open_just(list.items, 105);
    GC_RESERVE(arena, list, 50);
    assert_open_just(list.items, 151);
    assert_open_just(gc_allocate(arena, 3, sizeof(uint16_t)), 3);
}

Test(fence, only_room_that_was_asked_for_is_open)
{
    gc_arena arena;

    gc_arena_init(&arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&arena, grow_a_list, &arena), GTFCHECK_OK);
    gc_arena_free(&arena);
}

#endif
