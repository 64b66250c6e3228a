#include "app/policies.h"

#include <stdlib.h>

#include "host/input.h"
#include "host/path.h"

void app_policies_init(app_policies *policies, const gc_arguments *arguments, bool wants_baseline)
{
    *policies = (app_policies){.arguments = arguments, .wants_baseline = wants_baseline};
    gc_arena_init(&policies->arena, NULL, NULL);
}

void app_policies_free(app_policies *policies)
{
    for (app_policy *policy = policies->loaded; policy; policy = policy->next) {
        gc_config_free(&policy->config);
        if (policy->baseline)
            gc_baseline_free(&policy->baseline->known);
    }
    gc_arena_free(&policies->arena);
}

/* A pipe, as from "--config <(...)", is in no folder, so its paths start from the working one. */
static const char *real_folder_of(gc_arena *arena, const char *path, gc_problem *problem)
{
    const bool is_file = gc_kind_at(path) == GC_FILE_REGULAR;
    const char *const folder = gc_real_path(arena, is_file ? gc_folder_of(arena, path) : ".");
    if (!folder)
        gc_fail_system(problem, "find the folder of", path);
    return folder;
}

static bool load_config(gc_config *config, const char *path, gc_problem *problem)
{
    gc_buffer contents;
    const bool done = gc_read_file(&contents, path, NULL, problem) &&
                      gc_parse_config(config, path, gc_buffer_bytes(&contents), problem);
    free(contents.data);
    return done;
}

static bool load_baseline(gc_arena *arena, app_policy *policy, const char *path,
                          gc_problem *problem)
{
    app_baseline *const baseline = policy->baseline = gc_allocate(arena, 1, sizeof *baseline);
    gc_buffer contents;

    baseline->path = path;
    baseline->folder = real_folder_of(arena, path, problem);
    if (!baseline->folder)
        return false;
    if (!gc_read_file(&contents, path, NULL, problem))
        return gc_fail_more(problem, "; --write-baseline makes a baseline");
    const bool done =
        gc_parse_baseline(&baseline->known, path, gc_buffer_bytes(&contents), problem);
    free(contents.data);
    return done;
}

static bool add_baseline(app_policies *policies, app_policy *policy, gc_problem *problem)
{
    gc_arena *const arena = &policies->arena;
    const char *const updated = gc_argument(policies->arguments, "update-baseline");
    const char *const named = updated ? updated : gc_argument(policies->arguments, "baseline");

    if (!named)
        return !policy->config.baseline ||
               load_baseline(arena, policy,
                             gc_join_path(arena, policy->folder, policy->config.baseline), problem);
    if (!policies->named_baseline && !load_baseline(arena, policy, named, problem))
        return false;
    if (!policies->named_baseline)
        policies->named_baseline = policy->baseline;
    policy->baseline = policies->named_baseline;
    return true;
}

/* The path is that of the configuration, or "" for none. */
static const app_policy *load_policy(app_policies *policies, const char *path, gc_problem *problem)
{
    for (const app_policy *policy = policies->loaded; policy; policy = policy->next)
        if (strcmp(policy->path, path) == 0)
            return policy;

    app_policy *const policy = gc_allocate(&policies->arena, 1, sizeof *policy);
    *policy = (app_policy){.path = path, .folder = "/", .next = policies->loaded};
    policies->loaded = policy;
    gc_config_init(&policy->config);
    if (*path) {
        policy->folder = real_folder_of(&policies->arena, path, problem);
        if (!policy->folder || !load_config(&policy->config, path, problem))
            return NULL;
    }
    return !policies->wants_baseline || add_baseline(policies, policy, problem) ? policy : NULL;
}

/* A broken link is complained of, and not passed over. */
static const char *find_config(gc_arena *arena, const char *folder)
{
    for (;; folder = gc_folder_of(arena, folder)) {
        const char *const path = gc_join_path(arena, folder, APP_CONFIG_NAME);
        gc_file_status status;
        if (gc_link_status_at(path, &status))
            return path;
        if (folder[gc_root_size(folder)] == '\0')
            return "";
    }
}

const app_policy *app_policy_for(app_policies *policies, const char *folder, gc_problem *problem)
{
    if (policies->last_policy && strcmp(policies->last_folder, folder) == 0)
        return policies->last_policy;

    const char *path = gc_argument(policies->arguments, "config");
    if (!path)
        path = gc_argument(policies->arguments, "no-config")
                   ? ""
                   : find_config(&policies->arena, folder);
    policies->last_folder = folder;
    policies->last_policy = load_policy(policies, path, problem);
    return policies->last_policy;
}
