/* Finds the configuration and the baseline that govern a folder, and loads each once. */
#ifndef GC_APP_POLICIES_H
#define GC_APP_POLICIES_H

#include "host/arguments.h"
#include "policy/baseline.h"
#include "policy/config.h"

#define APP_CONFIG_NAME ".gtfcheck.json"

typedef struct app_baseline {
    const char *path;
    const char *folder; /* real */
    gc_baseline known;
} app_baseline;

typedef struct app_policy {
    const char *path;   /* of the configuration, or "" for none */
    const char *folder; /* real */
    gc_config config;
    app_baseline *baseline; /* or NULL */
    struct app_policy *next;
} app_policy;

typedef struct app_policies {
    gc_arena arena;
    const gc_arguments *arguments;
    bool wants_baseline;
    app_policy *loaded;
    app_baseline *named_baseline; /* by an option, for every policy */
    const char *last_folder;
    const app_policy *last_policy;
} app_policies;

/* The arguments may have --config, --no-config, --baseline and --update-baseline. */
void app_policies_init(app_policies *policies, const gc_arguments *arguments, bool wants_baseline);
void app_policies_free(app_policies *policies);

/* Call inside a run of policies->arena, with a real folder that lasts. NULL sets the problem. */
const app_policy *app_policy_for(app_policies *policies, const char *folder, gc_problem *problem);

#endif
