/* The assembler on any text, then the disassembler on what it made. */
#include <inttypes.h>

#include "asm/asm.h"
#include "fuzz/checks/assembly.h"

enum {
    /* One statement can ask for megabytes, which would only slow the search. */
    OUTPUT_MAX = 1 << 16
};

static void check_errors(const gc_assembly *result, gc_bytes text)
{
    size_t lines = 1;
    for (size_t at = 0; at < text.size; at++)
        lines += text.data[at] == '\n' || text.data[at] == '\r';

    FUZZ_REQUIRE(result->bytes.size == 0, "asm gives both errors and bytes", "%zu bytes",
                 result->bytes.size);
    for (uint32_t i = 0; i < result->errors.count; i++) {
        const gc_asm_error *const error = &result->errors.items[i];
        FUZZ_REQUIRE(error->line >= 1 && error->line <= lines && error->column >= 1 &&
                         error->column <= text.size + 1 && error->message[0] != '\0',
                     "an assembler error lies outside the text", "%" PRIu32 ":%" PRIu32 ": %s",
                     error->line, error->column, error->message);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const gc_bytes text = {data, size};
    gc_limits limits = fuzz_options().limits;
    gc_assembly result;
    gc_arena arena;

    limits.value[GTFCHECK_LIMIT_INPUT_BYTES] = OUTPUT_MAX;
    gc_arena_init(&arena, NULL, &limits);
    if (gc_assemble(&arena, text, &result) != GTFCHECK_OK)
        FUZZ_REQUIRE(arena.passed_limit == GTFCHECK_LIMIT_INPUT_BYTES,
                     "memory grows out of step with the input", "%zu bytes of text", size);
    else if (result.errors.count > 0)
        check_errors(&result, text);
    else
        fuzz_check_disassembly(result.bytes, result.format);
    gc_arena_free(&arena);
    return 0;
}
