#include "cli/init_project.h"

#include <stdlib.h>

#include "host/command.h"
#include "host/escape.h"
#include "host/path.h"
#include "host/save.h"

enum {
    GIT_NOT_SET = 1 /* the status of "git config" for a key without a value */
};

const char *cli_run_git(cli_project *project, const char *const *words)
{
    gc_buffer output = {0};
    const int status = gc_run_command(words, &output);
    const char *text = NULL;

    while (output.size > 0 && gc_is_line_end(output.data[output.size - 1]))
        output.size--;
    if (status < 0)
        gc_fail_system(&project->problem, "run", "git");
    else if (status != 0 && !(status == GIT_NOT_SET && strcmp(words[1], "config") == 0))
        gc_fail(&project->problem, "\"git %s\" failed with status %d", words[1], status);
    else
        text = gc_copy_text(&project->arena, gc_buffer_bytes(&output));
    free(output.data);
    return text;
}

const char *cli_in_project(cli_project *project, const char *name)
{
    return gc_join_path(&project->arena, project->top, name);
}

bool cli_exists(const char *path)
{
    gc_file_status status;
    return gc_link_status_at(path, &status);
}

bool cli_mentions(const char *path, const char *text)
{
    gc_buffer contents;
    gc_problem unreadable;
    bool is_found = false;

    if (gc_kind_at(path) != GC_FILE_REGULAR || !gc_read_file(&contents, path, NULL, &unreadable))
        return false;
    for (size_t at = 0; !is_found && at < contents.size; at++)
        is_found = gc_starts_with(gc_slice(gc_buffer_bytes(&contents), at, SIZE_MAX), text);
    free(contents.data);
    return is_found;
}

static bool make_folders(cli_project *project, const char *folder)
{
    const char *const parent = gc_folder_of(&project->arena, folder);

    if (cli_exists(folder) || strcmp(parent, folder) == 0)
        return true;
    return make_folders(project, parent) &&
           (gc_make_folder(folder) || gc_fail_system(&project->problem, "make", folder));
}

bool cli_create(cli_project *project, const char *path, gc_bytes contents, const char *purpose)
{
    if (cli_exists(path)) {
        cli_tell("kept", path, "it is there already");
        return true;
    }
    if (!make_folders(project, gc_folder_of(&project->arena, path)) ||
        !gc_save_bytes(path, contents, &project->problem))
        return false;
    cli_tell("created", path, "%s", purpose);
    return true;
}

void cli_tell(const char *deed, const char *subject, const char *format, ...)
{
    char detail[GC_PROBLEM_MAX];
    va_list arguments;

    va_start(arguments, format);
    (void)vsnprintf(detail, sizeof detail, format, arguments);
    va_end(arguments);
    printf("%-7s ", deed);
    gc_write_text(stdout, GC_FOR_TERMINAL, subject);
    fputs(": ", stdout);
    gc_write_text(stdout, GC_FOR_TERMINAL, detail);
    putchar('\n');
}
