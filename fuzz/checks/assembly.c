#include <inttypes.h>

#include "asm/asm.h"
#include "fuzz/checks/assembly.h"

static void check_reassembly(gc_arena *arena, gc_bytes text, gc_bytes original)
{
    gc_assembly again;
    if (gc_assemble(arena, text, &again) != GTFCHECK_OK)
        return;
    FUZZ_REQUIRE(again.errors.count == 0, "asm refuses what disasm wrote", "line %" PRIu32 ": %s",
                 again.errors.items[0].line, again.errors.items[0].message);
    FUZZ_REQUIRE(gc_equal(again.bytes, original), "asm of disasm gives other bytes",
                 "%zu bytes against %zu", again.bytes.size, original.size);
}

void fuzz_check_disassembly(gc_bytes input, gtfcheck_format format)
{
    gc_arena arena;
    gc_bytes text;

    gc_arena_init(&arena, NULL, NULL);
    if (gc_disassemble(&arena, input, format, &text) == GTFCHECK_OK)
        check_reassembly(&arena, text, input);
    FUZZ_REQUIRE(arena.status == GTFCHECK_OK, "disasm or asm passes a limit on a small file",
                 "%zu bytes", input.size);
    gc_arena_free(&arena);
}
