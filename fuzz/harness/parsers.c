/* The small parsers and writers. The input's first line names one, which is given the rest. */
#include "fuzz/checks/parsers.h"
#include "fuzz/checks/subject.h"

static const struct {
    const char *line;
    fuzz_parser *parse;
} parsers[] = {
    {"config\n", fuzz_parse_config},
    {"baseline\n", fuzz_parse_baseline},
    {"path\n", fuzz_parse_path_pattern},
    {"arguments\n", fuzz_parse_arguments},
    {"image\n", fuzz_parse_image},
    {"model\n", fuzz_parse_model},
    {"status\n", fuzz_parse_status},
    {"expected\n", fuzz_parse_expected_failures},
    {"served\n", fuzz_parse_served},
    {"document\n", fuzz_parse_document},
    {"written\n", fuzz_parse_written},
    {"calls\n", fuzz_parse_calls},
    {"encode\n", fuzz_parse_model_to_encode},
    {"manifest\n", fuzz_parse_manifest},
    {"case\n", fuzz_parse_case},
    {"finding\n", fuzz_parse_finding},
    {"progress\n", fuzz_parse_progress},
    {"patch\n", fuzz_write_patch},
    {"archive\n", fuzz_write_archive},
};

typedef struct request {
    gc_arena arena;
    gc_bytes input;
} request;

static void parse(void *context)
{
    request *const req = context;
    for (size_t i = 0; i < GC_COUNT(parsers); i++)
        if (gc_starts_with(req->input, parsers[i].line))
            parsers[i].parse(&req->arena, gc_slice(req->input, strlen(parsers[i].line), SIZE_MAX));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    request req = {.input = {data, size}};

    fuzz_run_in_arena(&req.arena, parse, &req);
    return 0;
}
