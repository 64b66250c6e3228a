#include "convert/convert.h"

#include "cli/commands.h"
#include "cli/convert_summary.h"
#include "cli/load.h"
#include "host/names.h"
#include "host/save.h"

static const char *const refusal_words[] = {
    [GC_REFUSAL_NO_GLYPHS] = "none of its glyphs can be carried over",
    [GC_REFUSAL_TOO_COARSE] = "a glyph reaches so far that 12 bits would leave under 16 units to "
                              "the em",
};

static bool choose_format(const gc_arguments *arguments, const char *output,
                          gtfcheck_format *format, gc_problem *problem)
{
    static const char *const names[] = {"gtf", "fon", NULL};
    const char *const named = gc_argument(arguments, "format");
    size_t index = gc_ends_with_folded(gc_bytes_of(output), ".fon");

    if (named && !gc_parse_choice(gc_bytes_of(named), "output format", names, &index, problem))
        return false;
    if (!named && index == 0 && !gc_ends_with_folded(gc_bytes_of(output), ".gtf"))
        return gc_fail(problem,
                       "cannot tell what to write to %s: end its name with .gtf or .fon, "
                       "or give --format",
                       output);
    *format = index == 0 ? GTFCHECK_FORMAT_GTF : GTFCHECK_FORMAT_FON;
    return true;
}

static bool read_options(const gc_arguments *arguments, const char *output,
                         gc_convert_options *options, gc_problem *problem)
{
    const char *const size_text = gc_argument(arguments, "size");
    const char *const threshold_text = gc_argument(arguments, "threshold");
    uint64_t size = 0, threshold = 0;

    if (!output)
        return gc_fail(problem, "convert needs -o OUT.gtf or -o OUT.fon");
    if (!choose_format(arguments, output, &options->format, problem) ||
        (size_text && !gc_parse_count(size_text, "--size", 1, UINT32_MAX, &size, problem)) ||
        (threshold_text &&
         !gc_parse_count(threshold_text, "--threshold", 1, UINT8_MAX, &threshold, problem)))
        return false;
    options->size = (uint32_t)size;
    options->threshold = (uint8_t)threshold;
    options->compacted = gc_argument(arguments, "compacted") != NULL;
    options->fast = gc_argument(arguments, "fast") != NULL;
    options->cp850 = gc_argument(arguments, "cp850") != NULL;

    if (options->format == GTFCHECK_FORMAT_GTF && (options->fast || options->cp850))
        return gc_fail(problem, "--%s is for writing a FON", options->fast ? "fast" : "cp850");
    if (options->format == GTFCHECK_FORMAT_FON && options->compacted)
        return gc_fail(problem, "--compacted is for writing a GTF");
    return true;
}

static const char *words_for_refusal(gc_refusal refusal, const gc_convert_options *options)
{
    if (refusal != GC_REFUSAL_TOO_LARGE)
        return refusal_words[refusal];
    return options->format == GTFCHECK_FORMAT_GTF
               ? "it is too large for a GTF, whose offsets reach 64 MiB"
               : "it is too large for a FON, which holds 64 KiB; try a smaller --size";
}

static gc_exit convert(gc_renderer *renderer, const gc_job *job, const char *path,
                       const char *output, const gc_convert_options *options)
{
    const gc_font *const font = job->font;
    gc_conversion result = {0};
    gc_problem problem;

    if (gc_convert(renderer, font, options, &result) != GTFCHECK_OK) {
        gc_fail_arena(&problem, path, &renderer->arena);
        return gc_complain("%s", problem.text);
    }
    if (result.refusal != GC_REFUSAL_NONE) {
        gc_complain("cannot convert %s: %s", path, words_for_refusal(result.refusal, options));
        if (result.refusal == GC_REFUSAL_NO_GLYPHS)
            cli_print_losses(font, options, &result);
        return GC_EXIT_TROUBLE;
    }
    if (!gc_save_bytes(output, result.bytes, &problem))
        return gc_complain("%s", problem.text);
    cli_print_conversion(output, job, options, &result);
    return GC_EXIT_OK;
}

static gc_exit run(const gc_arguments *arguments)
{
    const char *const path = arguments->operands[0];
    const char *const output = gc_argument(arguments, "output");
    gc_convert_options options = {0};
    gc_problem problem;
    gc_job job;

    if (!read_options(arguments, output, &options, &problem))
        return gc_complain("%s", problem.text);
    gc_exit status = cli_load_font(&job, arguments, CLI_TO_CONVERT);
    if (status == GC_EXIT_OK) {
        gc_renderer renderer;
        gc_renderer_init(&renderer, NULL, &job.arena.limits);
        status = convert(&renderer, &job, path, output, &options);
        gc_renderer_free(&renderer);
    }
    gc_job_free(&job);
    return status;
}

static const gc_option options[] = {
    {"output", 'o', "FILE", "Write to this file; - is standard output"},
    {"format", 0, "gtf|fon", "Write this format, whatever the file's name says"},
    {"compacted", 0, NULL, "GTF: write compacted tables, not raw ones"},
    {"fast", 0, NULL, "FON: write a fast font, whose glyphs are up to 8 pixels wide"},
    {"cp850", 0, NULL, "FON: encode in code page 850, not as U+0000 to U+00FF"},
    {"size", 's', "PX", "FON: pixels to the em (the first strike's, or 16); GTF: strike to trace"},
    {"threshold", 0, "LEVEL", "The least coverage, of 255, that makes a pixel ink (128)"},
    CLI_OPTIONS_OF_LOADING,
    {0},
};

const gc_command cli_convert = {
    .name = "convert",
    .usage = "FILE -o OUT.gtf|OUT.fon [OPTION]...",
    .summary = "Write a font as a GTF or a FON",
    .details = "What could not be carried over is listed on standard error.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
