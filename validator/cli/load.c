#include "host/load.h"

#include "cli/commands.h"
#include "cli/policies.h"
#include "host/names.h"
#include "host/path.h"
#include "host/sfdir.h"
#include "host/terminal.h"
#include "lib/sniff.h"
#include "output/text.h"

static void show_errors(const gc_job *job, const char *path)
{
    gc_result result = {.path = path};
    gc_result_fill(&result, job, NULL, 0);
    gc_write_text_faults(stderr, &result, GTFCHECK_SEVERITY_ERROR, gc_wants_colour(stderr));
    gc_result_free(&result);
}

gc_exit cli_load_font(gc_job *job, const gc_arguments *arguments, const char *path)
{
    const char *const format = gc_argument(arguments, "as");
    gc_options options = gc_standard_options();
    gc_problem problem;

    *job = (gc_job){0};
    if ((format && !gc_parse_font_format(format, &options.format, &problem)) ||
        !cli_find_limits(&options.limits, arguments, path, &problem) ||
        !gc_limit_arguments(arguments, &options.limits, &problem))
        return gc_complain("%s", problem.text);

    const gc_exit status = gc_load_font(job, &options, path, &problem);
    if (status == GC_EXIT_INVALID)
        show_errors(job, path);
    if (status != GC_EXIT_OK)
        gc_complain("%s", problem.text);
    return status;
}

bool cli_spare_fonts(const gc_arguments *arguments, const char *option, gc_problem *problem)
{
    const char *const path = gc_argument(arguments, option);
    if (path && strcmp(gc_base_name(path), CLI_CONFIG_NAME) == 0)
        return gc_fail(problem, "--%s would write to %s, which is named like a configuration",
                       option, path);
    if (!path || (gc_format_of_name(path) == GTFCHECK_FORMAT_UNKNOWN &&
                  !gc_is_sfdir_member(gc_base_name(path))))
        return true;
    return gc_fail(problem, "--%s would write to %s, which is named like a font", option, path);
}
