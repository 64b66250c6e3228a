#include <inttypes.h>

#include "app/judge.h"
#include "cli/commands.h"
#include "cli/init_gates.h"
#include "cli/init_git.h"
#include "cli/record.h"
#include "host/path.h"
#include "host/save.h"

#define BASELINE_NAME "gtfcheck-baseline.json"

static const char config[] = "{\n  \"version\": 1,\n  \"baseline\": \"" BASELINE_NAME "\"\n}\n";
static const char source_advice[] = "set its variable GTFCHECK_SOURCE to gtfcheck's git URL";

/* The top folder as the one operand of a check. */
static gc_arguments arguments_for_all_fonts(cli_project *project)
{
    char **const operands = gc_allocate(&project->arena, 2, sizeof *operands);

    operands[0] = gc_copy_text(&project->arena, gc_bytes_of(*project->top ? project->top : "."));
    return (gc_arguments){.operands = operands, .operand_count = 1};
}

static bool record_faults(cli_project *project, app_policies *policies, const char *path)
{
    const app_settings settings = {.arguments = policies->arguments, .new_baseline = path};
    app_targets targets;
    uint32_t entries = 0;

    if (!app_find_targets(&targets, policies, &project->problem))
        return false;
    /* A project may have no font yet, which the search gives as a failure of the folder itself. */
    if (targets.count == 1 && targets.items[0].failure &&
        gc_equal(gc_bytes_of(targets.items[0].path),
                 gc_trim_path(policies->arguments->operands[0])))
        targets.count = 0;

    gc_result *const results = gc_allocate(&project->arena, targets.count + 1, sizeof *results);
    for (uint32_t i = 0; i < targets.count; i++) {
        gc_job job;
        app_judge_font(&settings, &targets.items[i], &job, &results[i]);
        gc_job_free(&job);
        if (results[i].failed)
            gc_complain("%s", gc_result_failure(&results[i]));
    }
    const uint64_t errors = gc_add_up(results, targets.count).counts[GTFCHECK_SEVERITY_ERROR];
    const bool done = cli_record_baseline(path, &targets, results, &entries, &project->problem);
    if (done)
        cli_tell("created", path,
                 "today's faults, which fail no gate (errors: %" PRIu64 ", others: %" PRIu64 ")",
                 errors, entries - errors);
    for (uint32_t i = 0; i < targets.count; i++)
        gc_result_free(&results[i]);
    return done;
}

/* A baseline that exists is never written again, or each new clone would accept new faults. */
static bool set_up_baseline(cli_project *project, app_policies *policies, const char *name)
{
    const char *const path = cli_in_project(project, name);

    if (!cli_exists(path))
        return record_faults(project, policies, path);
    cli_tell("kept", path, "it is there already");
    return true;
}

static bool keep_config(cli_project *project, app_policies *policies, const char *path)
{
    char *operands[] = {gc_copy_text(&project->arena, gc_bytes_of(path)), NULL};
    const gc_arguments *const all_fonts = policies->arguments;
    app_target target;

    policies->arguments = &(gc_arguments){.operands = operands, .operand_count = 1};
    const bool is_found = app_find_target(&target, policies, &project->problem) &&
                          (!target.failure || gc_fail(&project->problem, "%s", target.failure));
    policies->arguments = all_fonts;
    if (!is_found)
        return false;
    const char *const baseline = target.policy->config.baseline;
    cli_tell("kept", path, "%s",
             baseline
                 ? "it is there already"
                 : "it names no baseline. For one, run \"gtfcheck . --write-baseline " BASELINE_NAME
                   "\" and give it the key \"baseline\"");
    return !baseline || set_up_baseline(project, policies, baseline);
}

static bool set_up_policy(cli_project *project)
{
    const char *const path = cli_in_project(project, APP_CONFIG_NAME);
    const gc_arguments all_fonts = arguments_for_all_fonts(project);
    app_policies policies;

    app_policies_init(&policies, &all_fonts, false);
    const bool done = cli_exists(path)
                          ? keep_config(project, &policies, path)
                          : set_up_baseline(project, &policies, BASELINE_NAME) &&
                                cli_create(project, path, gc_bytes_of(config),
                                           "the configuration, which names the baseline");
    app_policies_free(&policies);
    return done;
}

static bool set_up_github(cli_project *project)
{
    if (!gc_argument(project->arguments, "github"))
        return true;
    if (!cli_create(project, cli_in_project(project, ".github/actions/gtfcheck/action.yml"),
                    cli_gate_action, "the action that builds and runs gtfcheck"))
        return false;

    const char *path = cli_in_project(project, ".github/workflows/fonts.yml");
    if (cli_exists(path) && !cli_mentions(path, "gtfcheck"))
        path = cli_in_project(project, ".github/workflows/gtfcheck.yml");
    if (!cli_create(project, path, cli_gate_github_workflow, "checks each push and pull request"))
        return false;
    cli_tell("note", "GitHub", "%s", source_advice);
    return true;
}

static bool set_up_gitlab(cli_project *project)
{
    static const char apart[] = ".gitlab/gtfcheck.yml";
    const char *const usual = cli_in_project(project, ".gitlab-ci.yml");

    if (!gc_argument(project->arguments, "gitlab"))
        return true;
    const bool is_taken = cli_exists(usual) && !cli_mentions(usual, "gtfcheck");
    if (!cli_create(project, is_taken ? cli_in_project(project, apart) : usual, cli_gate_gitlab_ci,
                    "checks each pipeline's fonts"))
        return false;
    if (is_taken)
        cli_tell("skipped", usual, "it is your own. To run that job, add: include: [%s]", apart);
    cli_tell("note", "GitLab", "%s", source_advice);
    return true;
}

static bool find_top(cli_project *project)
{
    const char *const is_inside = CLI_GIT(project, "rev-parse", "--is-inside-work-tree");

    if (!is_inside)
        return gc_fail_more(&project->problem, "; init needs git, and a repository to run in");
    if (strcmp(is_inside, "true") != 0)
        return gc_fail(&project->problem, "init must run in the work tree of a git repository");
    project->top = CLI_GIT(project, "rev-parse", "--show-cdup");
    return project->top != NULL;
}

/* No step needs another, so one that fails leaves the rest to be done. */
static void set_up(void *context)
{
    static bool (*const steps[])(cli_project *) = {set_up_policy,      cli_set_up_attributes,
                                                   cli_set_up_drivers, cli_set_up_hooks,
                                                   set_up_github,      set_up_gitlab};
    cli_project *const project = context;

    if (!find_top(project)) {
        project->status = gc_complain("%s", project->problem.text);
        return;
    }
    for (size_t i = 0; i < GC_COUNT(steps); i++)
        if (!steps[i](project))
            project->status = gc_complain("%s", project->problem.text);
    if (project->status == GC_EXIT_OK)
        puts("Commit any new files. Git clones no drivers or hooks, so each clone must run "
             "\"gtfcheck init\".");
}

static gc_exit run(const gc_arguments *arguments)
{
    cli_project project = {.arguments = arguments};

    if (gc_argument(arguments, "github") && gc_argument(arguments, "gitlab"))
        return gc_complain("--github and --gitlab cannot go together; run init once for each");
    if (gc_argument(arguments, "print-hook"))
        return gc_save_bytes("-", cli_gate_pre_commit, &project.problem)
                   ? GC_EXIT_OK
                   : gc_complain("%s", project.problem.text);
    gc_arena_init(&project.arena, NULL, NULL);
    if (gc_arena_run(&project.arena, set_up, &project) != GTFCHECK_OK)
        project.status = gc_complain("out of memory");
    gc_arena_free(&project.arena);
    return project.status;
}

static const gc_option options[] = {
    {"github", 0, NULL, "Also add a workflow for GitHub Actions"},
    {"gitlab", 0, NULL, "Also add a job for GitLab CI"},
    {"print-hook", 0, NULL, "Only print the script that the hooks run"},
    {0},
};

const gc_command cli_init = {
    .name = "init",
    .usage = "[--github | --gitlab]",
    .summary = "Set up this git repository to check, compare and merge its fonts",
    .details = "It adds a configuration, a baseline of today's faults, lines in .gitattributes,\n"
               "git's diff and merge drivers, and three hooks. It overwrites nothing, so it is\n"
               "safe to run again, as each new clone must.\n",
    .options = options,
    .run = run,
};
