#include "generate/generate.h"

#include "cli/commands.h"
#include "host/names.h"
#include "host/save.h"
#include "lib/sniff.h"

typedef struct request {
    const char *output;
    gtfcheck_format format;
    gc_latitude latitude;
    uint64_t seed;
} request;

static bool read_format(const gc_arguments *arguments, request *req, gc_problem *problem)
{
    const char *const given = gc_argument(arguments, "as");

    req->format = gc_format_of_name(req->output);
    if (given && !gc_parse_font_format(given, &req->format, problem))
        return false;
    if (req->format == GTFCHECK_FORMAT_UNKNOWN)
        return gc_fail(problem, "generate needs --as gtf, fon or sfd");
    return gc_can_generate(req->format) ||
           gc_fail(problem, "there is no generator for %s", gc_format_name(req->format));
}

static bool read_request(const gc_arguments *arguments, request *req, gc_problem *problem)
{
    static const char *const latitudes[GC_LATITUDE_COUNT + 1] = {
        [GC_LATITUDE_REQUIRED] = "required",
        [GC_LATITUDE_CLEAN] = "clean",
        [GC_LATITUDE_ANY] = "any",
    };
    const char *const seed = gc_argument(arguments, "seed");
    const char *const latitude = gc_argument(arguments, "latitude");
    size_t index = GC_LATITUDE_CLEAN;

    req->output = gc_argument(arguments, "output");
    if (!req->output)
        return gc_fail(problem, "generate needs -o FILE; use -o - for standard output");
    if (latitude && !gc_parse_choice(gc_bytes_of(latitude), "latitude", latitudes, &index, problem))
        return false;
    req->latitude = (gc_latitude)index;
    return (!seed || gc_parse_count(seed, "--seed", 0, UINT64_MAX, &req->seed, problem)) &&
           read_format(arguments, req, problem);
}

static bool write_font(const request *req, gc_problem *problem)
{
    const gc_choices choices = gc_choices_from_seed(req->seed);
    gc_generated made;
    gc_arena arena;

    gc_arena_init(&arena, NULL, NULL);
    const bool done = gc_generate(&arena, req->format, req->latitude, choices, &made) == GTFCHECK_OK
                          ? gc_save_bytes(req->output, made.bytes, problem)
                          : gc_fail_arena(problem, req->output, &arena);
    gc_arena_free(&arena);
    return done;
}

static gc_exit run(const gc_arguments *arguments)
{
    request req = {0};
    gc_problem problem;

    if (!read_request(arguments, &req, &problem) || !write_font(&req, &problem))
        return gc_complain("%s", problem.text);
    return GC_EXIT_OK;
}

static const gc_option options[] = {
    {"output", 'o', "FILE", "Write the font to this file"},
    {"as", 0, "gtf|fon|sfd", "The format; by default, that of the file's extension"},
    {"seed", 0, "N", "Which font to make (default 0)"},
    {"latitude", 0, "NAME", "How much to ask of a reader: required, clean (default) or any"},
    {0},
};

const gc_command cli_generate = {
    .name = "generate",
    .usage = "--as FORMAT --seed N -o FILE [OPTION]...",
    .summary = "Make a random font that is valid, to try a reader on",
    .details = "The same options give the same bytes on every machine. No font has an error.\n"
               "Latitudes:\n"
               "  required  Only what every reader must accept\n"
               "  clean     Also what the spec leaves open, but nothing that gives a warning\n"
               "  any       Also what gives warnings, and FON collections\n",
    .options = options,
    .run = run,
};
