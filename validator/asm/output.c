/* The bytes being assembled, and the statements that both formats have. */
#include "asm/assembler.h"

/* Adds zero bytes to the output, and gives their offset. */
uint32_t asm_extend(assembler *as, uint64_t size)
{
    const uint32_t at = as->output.count;

    gc_require_within(as->arena, GTFCHECK_LIMIT_INPUT_BYTES, at + size);
    GC_RESERVE(as->arena, as->output, size + 1);
    memset(as->output.items + at, 0, (size_t)size);
    as->output.count += (uint32_t)size;
    return at;
}

void asm_store(assembler *as, uint32_t at, uint32_t value, uint32_t size)
{
    for (uint32_t i = 0; i < size; i++)
        as->output.items[at + i] = (uint8_t)(value >> 8 * i);
}

void asm_read_bytes(assembler *as, uint32_t variant)
{
    (void)variant;
    do {
        const gc_bytes data = asm_data(as);
        const uint32_t at = asm_extend(as, data.size);
        memcpy(as->output.items + at, data.data, data.size);
    } while (asm_has_more(as));
}

void asm_read_zeros(assembler *as, uint32_t unit)
{
    (void)asm_extend(as, (uint64_t)asm_unsigned(as, "a count", UINT32_MAX) * unit);
}

void asm_read_cut(assembler *as, uint32_t variant)
{
    (void)variant;
    if (as->cut_place)
        asm_fail(as, as->keyword.data, "there is already a \"cut\"");
    as->cut_place = asm_peek(as).data;
    as->cut = asm_unsigned(as, "a count of bytes", UINT32_MAX);
}
