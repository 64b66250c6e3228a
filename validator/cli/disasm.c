#include <stdlib.h>

#include "asm/asm.h"
#include "cli/commands.h"
#include "fon/fon.h"
#include "gtf/gtf.h"
#include "host/input.h"
#include "host/names.h"
#include "host/save.h"
#include "lib/sniff.h"

static bool read_forced_format(const gc_arguments *arguments, gtfcheck_format *format,
                               gc_problem *problem)
{
    static const char *const names[] = {"gtf", "fon", NULL};
    static const gtfcheck_format formats[] = {GTFCHECK_FORMAT_GTF, GTFCHECK_FORMAT_FON};
    const char *const given = gc_argument(arguments, "as");
    size_t index = 0;

    if (given && !gc_parse_choice(gc_bytes_of(given), "format", names, &index, problem))
        return false;
    *format = given ? formats[index] : GTFCHECK_FORMAT_UNKNOWN;
    return true;
}

static bool disassemble(const gc_arguments *arguments, const gc_limits *limits, gc_bytes input,
                        gtfcheck_format format, gc_problem *problem)
{
    const char *const path = arguments->operands[0];
    const char *const output = gc_argument(arguments, "output");
    gc_arena arena;
    gc_bytes text;

    if (format == GTFCHECK_FORMAT_UNKNOWN && !gtf_recognises(input) && !fon_recognises(input))
        format = gc_format_of_name(path);
    gc_arena_init(&arena, NULL, limits);
    const bool done = gc_disassemble(&arena, input, format, &text) == GTFCHECK_OK
                          ? gc_save_bytes(output ? output : "-", text, problem)
                          : gc_fail_arena(problem, path, &arena);
    gc_arena_free(&arena);
    return done;
}

static gc_exit run(const gc_arguments *arguments)
{
    gc_limits limits = gc_standard_limits();
    gtfcheck_format format;
    gc_problem problem;
    gc_buffer input;

    if (!read_forced_format(arguments, &format, &problem) ||
        !gc_limit_arguments(arguments, &limits, &problem) ||
        !gc_read_file(&input, arguments->operands[0], &limits, &problem))
        return gc_complain("%s", problem.text);

    const bool done = disassemble(arguments, &limits, gc_buffer_bytes(&input), format, &problem);
    free(input.data);
    return done ? GC_EXIT_OK : gc_complain("%s", problem.text);
}

static const gc_option options[] = {
    {"output", 'o', "FILE", "Write to this file, not to standard output"},
    {"as", 0, "gtf|fon", "Read as this format, whatever the file says"},
    GC_OPTION_LIMIT,
    {0},
};

const gc_command cli_disasm = {
    .name = "disasm",
    .usage = "FILE [OPTION]...",
    .summary = "Print a GTF or FON file, sound or malformed, as assembler text",
    .details = "For any file, \"gtfcheck asm\" turns the text back into the same bytes. A file of\n"
               "neither format is listed as the words of a GTF.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
