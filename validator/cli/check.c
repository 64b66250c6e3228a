#include <stdlib.h>

#include "cli/commands.h"
#include "host/load.h"
#include "host/names.h"
#include "host/terminal.h"
#include "output/report.h"
#include "output/text.h"

static gc_exit run(const gc_arguments *arguments)
{
    const char *const format = gc_argument(arguments, "as");
    const size_t count = arguments->operand_count;
    gc_options settings = gc_standard_options();
    gc_problem problem;

    if ((format && !gc_parse_font_format(format, &settings.format, &problem)) ||
        !gc_limit_arguments(arguments, &settings.limits, &problem))
        return gc_complain("%s", problem.text);
    gc_result *const results = calloc(count, sizeof *results);
    if (!results)
        return gc_complain("out of memory");

    gc_exit status = GC_EXIT_OK;
    for (size_t i = 0; i < count; i++) {
        gc_job job;
        results[i].path = arguments->operands[i];
        results[i].strict = gc_argument(arguments, "strict");
        if (gc_check_path(&job, &settings, results[i].path, &problem)) {
            gc_result_fill(&results[i], &job, NULL, 0);
        } else {
            gc_result_fail(&results[i], &problem);
            gc_complain("%s", problem.text);
        }
        gc_job_free(&job);
        if (gc_result_status(&results[i]) > status)
            status = gc_result_status(&results[i]);
    }
    (gc_argument(arguments, "json") ? gc_write_json_report : gc_write_text_report)(stdout, results,
                                                                                   count);
    for (size_t i = 0; i < count; i++)
        gc_result_free(&results[i]);
    free(results);
    return status;
}

static const gc_option options[] = {
    {"json", 0, NULL, "Report as JSON"},
    {"strict", 0, NULL, "Fail on warnings too"},
    CLI_OPTION_AS,
    GC_OPTION_LIMIT,
    {0},
};

const gc_command cli_check = {
    .name = "check",
    .usage = "PATH... [OPTION]...",
    .summary = "Report every fault in fonts, or in folders of them",
    .options = options,
    .least_operands = 1,
    .most_operands = GC_ANY_NUMBER,
    .run = run,
};
