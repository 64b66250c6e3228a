#include "asm/asm.h"

#include <inttypes.h>
#include <stdlib.h>

#include "cli/commands.h"
#include "host/escape.h"
#include "host/input.h"
#include "host/save.h"

static void print_errors(const char *path, const gc_assembly *assembly)
{
    for (uint32_t i = 0; i < assembly->errors.count; i++) {
        const gc_asm_error *const error = &assembly->errors.items[i];
        gc_write_text(stderr, GC_FOR_TERMINAL, path);
        (void)fprintf(stderr, ":%" PRIu32 ":%" PRIu32 ": error: ", error->line, error->column);
        gc_write_text(stderr, GC_FOR_TERMINAL, error->message);
        (void)fputc('\n', stderr);
    }
}

static gc_exit assemble(gc_arena *arena, const char *path, gc_bytes text, const char *output)
{
    gc_assembly assembly;
    gc_problem problem;

    if (gc_assemble(arena, text, &assembly) != GTFCHECK_OK) {
        (void)gc_fail_arena(&problem, path, arena);
        return gc_complain("%s", problem.text);
    }
    if (assembly.errors.count > 0) {
        print_errors(path, &assembly);
        return GC_EXIT_INVALID;
    }
    return gc_save_bytes(output, assembly.bytes, &problem) ? GC_EXIT_OK
                                                           : gc_complain("%s", problem.text);
}

static gc_exit run(const gc_arguments *arguments)
{
    const char *const path = arguments->operands[0];
    const char *const output = gc_argument(arguments, "output");
    gc_limits limits = gc_standard_limits();
    gc_problem problem;
    gc_buffer text;
    gc_arena arena;

    if (!output)
        return gc_complain("asm needs -o FILE; use -o - for standard output");
    if (!gc_limit_arguments(arguments, &limits, &problem) ||
        !gc_read_file(&text, path, &limits, &problem))
        return gc_complain("%s", problem.text);

    gc_arena_init(&arena, NULL, &limits);
    const gc_exit status = assemble(&arena, path, gc_buffer_bytes(&text), output);
    gc_arena_free(&arena);
    free(text.data);
    return status;
}

static const gc_option options[] = {
    {"output", 'o', "FILE", "Write the font to this file"},
    GC_OPTION_LIMIT,
    {0},
};

const gc_command cli_asm = {
    .name = "asm",
    .usage = "TEXT -o FILE [OPTION]...",
    .summary = "Make a GTF or FON file, sound or malformed, from assembler text",
    .details = "Offsets, sizes and the checksum are computed unless the text overrides them. The\n"
               "font is not checked. Errors in the text give exit status 1, and write no file.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
