#include "host/load.h"

#include <inttypes.h>
#include <stdlib.h>

#include "host/input.h"
#include "host/path.h"
#include "host/sfdir.h"

typedef struct file_check {
    gc_job *job;
    const gc_options *options;
    const char *path;
    gtfcheck_status status;
} file_check;

static void check_contents(void *context, gc_bytes contents)
{
    file_check *const check = context;

    check->status = gc_check(check->job, check->options, contents, check->path);
}

static bool check_file(gc_job *job, const gc_options *options, const char *path,
                       gc_problem *problem)
{
    file_check check = {job, options, path, GTFCHECK_OK};
    return gc_borrow_file(path, &options->limits, check_contents, &check, problem) &&
           (check.status == GTFCHECK_OK || gc_fail_arena(problem, path, &job->arena));
}

static bool is_folder(const char *path)
{
    return strcmp(path, "-") != 0 && gc_kind_at(path) == GC_FILE_FOLDER;
}

bool gc_read_font(gc_font_copy *copy, const char *path, const gc_limits *limits,
                  gc_problem *problem)
{
    *copy = (gc_font_copy){0};
    if (!is_folder(path)) {
        if (!gc_read_file(&copy->contents, path, limits, problem))
            return false;
        copy->only = (gtfcheck_file){path, copy->contents.data, copy->contents.size};
        copy->font = (gc_font_files){&copy->only, 1, false};
        return true;
    }
    if (!gc_is_sfdir(path)) {
        gc_fail(problem, "%s is a folder, and not an .sfdir; name one font", path);
        return false;
    }
    const bool done = gc_read_sfdir(&copy->read, path, limits, problem);
    copy->font = (gc_font_files){copy->read.files, copy->read.count, true};
    return done;
}

void gc_font_copy_free(gc_font_copy *copy)
{
    free(copy->contents.data);
    gc_sfdir_free(&copy->read);
}

static bool check_folder(gc_job *job, const gc_options *options, const char *path,
                         gc_problem *problem)
{
    gc_font_copy copy;
    const bool done = gc_read_font(&copy, path, &options->limits, problem) &&
                      (gc_check_files(job, options, copy.font) == GTFCHECK_OK ||
                       gc_fail_arena(problem, path, &job->arena));
    gc_font_copy_free(&copy);
    return done;
}

bool gc_check_path(gc_job *job, const gc_options *options, const char *path, gc_problem *problem)
{
    *job = (gc_job){0};
    if ((is_folder(path) ? check_folder : check_file)(job, options, path, problem))
        return true;
    gc_job_free(job);
    return false;
}

gc_exit gc_load_font(gc_job *job, const gc_options *options, const char *path, gc_problem *problem)
{
    gc_options with_model = *options;
    with_model.build_model = true;
    if (!gc_check_path(job, &with_model, path, problem))
        return GC_EXIT_TROUBLE;

    const uint64_t errors = job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR];
    if (errors == 0)
        return GC_EXIT_OK;
    gc_fail(problem, "%s is not a valid font: it has %" PRIu64 " error%s", path, errors,
            errors == 1 ? "" : "s");
    return GC_EXIT_INVALID;
}
