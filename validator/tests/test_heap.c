#include <criterion/criterion.h>

#include "core/bytes.h"
#include "host/heap.h"
#include "tests/specimen.h"

typedef struct filled_block {
    uint8_t *bytes;
    size_t size;
} filled_block;

static bool is_filled_with(filled_block block, uint8_t byte)
{
    return block.size == 0 ||
           (block.bytes[0] == byte && memcmp(block.bytes, block.bytes + 1, block.size - 1) == 0);
}

/* Together the blocks are far more than the page holds, so they move in and out of it. */
Test(heap, blocks_keep_their_bytes_and_the_page_is_used_again)
{
    const gtfcheck_allocator *const heap = gc_huge_page_heap();
    filled_block blocks[16] = {{0}};
    uint64_t seed = 1;

    if (!heap)
        cr_skip_test("this build uses the C library's heap");
    void *const first = heap->resize(heap->user, NULL, 1);
    heap->resize(heap->user, first, 0);
    for (size_t round = 0; round < 500; round++) {
        const uint8_t index = (uint8_t)specimen_random(&seed, GC_COUNT(blocks));
        filled_block *const block = &blocks[index];
        const size_t size = specimen_random(&seed, 4) * (size_t)specimen_random(&seed, 100000);
        block->bytes = heap->resize(heap->user, block->bytes, size);
        block->size = size < block->size ? size : block->size;
        cr_assert(is_filled_with(*block, index));
        cr_assert_eq((uintptr_t)block->bytes % sizeof(uint64_t), 0);
        block->size = size;
        if (size > 0)
            memset(block->bytes, index, size);
    }
    for (size_t i = 0; i < GC_COUNT(blocks); i++)
        heap->resize(heap->user, blocks[i].bytes, 0);
    cr_assert_eq(heap->resize(heap->user, NULL, 1), first);
}
