#include "cli/init_git.h"

#include <stdlib.h>

#include "host/command.h"
#include "host/path.h"
#include "host/save.h"

static const char attributes[] =
    "# Fonts are compared and merged by meaning, in a clone that has run "
    "\"gtfcheck init\".\n"
    "*.sfd diff=gtfcheck merge=gtfcheck\n"
    "*.SFD diff=gtfcheck merge=gtfcheck\n"
    "*.gtf diff=gtfcheck\n"
    "*.GTF diff=gtfcheck\n"
    "*.fon diff=gtfcheck\n"
    "*.FON diff=gtfcheck\n";

static const struct {
    const char *key, *value, *purpose;
} drivers[] = {
    {"diff.gtfcheck.command", "gtfcheck diff --git --",
     "\"git diff\" shows what a font's changes mean"},
    /* A merge driver that is missing would leave our side as it is, with no conflict markers. */
    {"merge.gtfcheck.driver",
     "command -v gtfcheck >/dev/null || exec git merge-file --marker-size=%L %A %O %B; "
     "gtfcheck merge --git -- %O %A %B %L %P",
     "git merges an SFD glyph by glyph"},
};

static const struct {
    const char *name, *purpose;
} hooks[] = {
    {"pre-commit", "checks the fonts of a commit"},
    {"pre-merge-commit", "checks the fonts of a clean merge"},
    {"pre-push", "checks the fonts of a push, since no hook sees a rebase or a cherry-pick"},
};

/* The hook asks the command for its script each time, so that the two are always of one release. */
#define HOOK_LINE "script=$(gtfcheck init --print-hook) && bash -c \"$script\" %s \"$@\" || exit"

/* Of two lines for one file git obeys the later, so ours go first, and the user's stay in force. */
static bool put_attributes_first(cli_project *project, const char *path)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    gc_buffer old, both = {0};
    gc_replacements set = {0};

    if (!gc_read_file(&old, path, NULL, &project->problem))
        return false;
    const gc_bytes text = gc_buffer_bytes(&old);
    const size_t mark = gc_starts_with(text, byte_order_mark) ? strlen(byte_order_mark) : 0;
    const bool done = ((gc_buffer_append(&both, gc_slice(text, 0, mark)) &&
                        gc_buffer_append(&both, gc_bytes_of(attributes)) &&
                        gc_buffer_append(&both, gc_slice(text, mark, SIZE_MAX))) ||
                       gc_fail_memory(&project->problem)) &&
                      gc_prepare_bytes(&set, path, gc_buffer_bytes(&both), &project->problem) &&
                      gc_commit_replacements(&set, &project->problem);
    gc_discard_replacements(&set);
    free(old.data);
    free(both.data);
    if (done)
        cli_tell("updated", path, "fonts use the drivers, by new lines above yours");
    return done;
}

static bool note_if_overridden(cli_project *project, const char *path, const char *attribute)
{
    const char *const answer =
        CLI_GIT(project, "check-attr", attribute, "--", cli_in_project(project, "font.sfd"));
    const char *const value = answer ? strrchr(answer, ' ') : NULL;

    if (value && strcmp(value, " gtfcheck") != 0)
        cli_tell("note", path,
                 "your own lines make the attribute %s of *.sfd%s, so git does not "
                 "use that driver of gtfcheck's",
                 attribute, value);
    return answer != NULL;
}

bool cli_set_up_attributes(cli_project *project)
{
    const char *const path = cli_in_project(project, ".gitattributes");
    const bool lacks_ours = cli_exists(path) && !cli_mentions(path, "=gtfcheck");

    return (lacks_ours
                ? put_attributes_first(project, path)
                : cli_create(project, path, gc_bytes_of(attributes), "fonts use the drivers")) &&
           note_if_overridden(project, path, "diff") && note_if_overridden(project, path, "merge");
}

bool cli_set_up_drivers(cli_project *project)
{
    for (size_t i = 0; i < GC_COUNT(drivers); i++) {
        const char *const key = drivers[i].key;
        const char *const value = CLI_GIT(project, "config", "--get", key);

        if (!value)
            return false;
        if (strcmp(value, drivers[i].value) == 0)
            cli_tell("kept", key, "it is set already");
        else if (*value)
            cli_tell("kept", key, "yours is \"%s\", and gtfcheck's would be \"%s\"", value,
                     drivers[i].value);
        else if (CLI_GIT(project, "config", "--local", key, drivers[i].value))
            cli_tell("set", key, "%s", drivers[i].purpose);
        else
            return false;
    }
    return true;
}

static bool set_up_hook(cli_project *project, const char *folder, bool is_shared, size_t index)
{
    const char *const name = hooks[index].name;
    const char *const path = gc_join_path(&project->arena, folder, name);
    char text[GC_PROBLEM_MAX];

    if (cli_mentions(path, "gtfcheck")) {
        cli_tell("kept", path, "it runs gtfcheck already");
        return true;
    }
    if (is_shared || cli_exists(path)) {
        cli_tell("skipped", path, "%s. To check fonts there too, add this line: " HOOK_LINE,
                 is_shared ? "other repositories share that folder" : "it is a hook of your own",
                 name);
        return true;
    }
    (void)snprintf(text, sizeof text, "#!/bin/sh\n# From \"gtfcheck init\": %s.\n" HOOK_LINE "\n",
                   hooks[index].purpose, name);
    return cli_create(project, path, gc_bytes_of(text), hooks[index].purpose) &&
           (gc_make_executable(path) || gc_fail_system(&project->problem, "make executable", path));
}

bool cli_set_up_hooks(cli_project *project)
{
    const char *const folder = CLI_GIT(project, "rev-parse", "--git-path", "hooks");
    const char *const chosen =
        folder ? CLI_GIT(project, "config", "--get", "core.hooksPath") : NULL;
    const char *const own =
        chosen ? CLI_GIT(project, "config", "--local", "--get", "core.hooksPath") : NULL;

    if (!own)
        return false;
    for (size_t i = 0; i < GC_COUNT(hooks); i++)
        if (!set_up_hook(project, folder, strcmp(chosen, own) != 0, i))
            return false;
    return true;
}
