/* Finds the configuration and the baseline that govern a folder, and loads each once. */
#ifndef GC_CLI_POLICIES_H
#define GC_CLI_POLICIES_H

#include "host/arguments.h"
#include "policy/baseline.h"
#include "policy/config.h"

#define CLI_CONFIG_NAME ".gtfcheck.json"

typedef struct cli_baseline {
    const char *path;
    const char *folder; /* real */
    gc_baseline known;
} cli_baseline;

typedef struct cli_policy {
    const char *path;   /* of the configuration, or "" for none */
    const char *folder; /* real */
    gc_config config;
    cli_baseline *baseline; /* or NULL */
    struct cli_policy *next;
} cli_policy;

typedef struct cli_policies {
    gc_arena arena;
    const gc_arguments *arguments;
    bool wants_baseline;
    cli_policy *loaded;
    cli_baseline *named_baseline; /* by an option, for every policy */
    const char *last_folder;
    const cli_policy *last_policy;
} cli_policies;

/* The arguments may have --config, --no-config, --baseline and --update-baseline. */
void cli_policies_init(cli_policies *policies, const gc_arguments *arguments, bool wants_baseline);
void cli_policies_free(cli_policies *policies);

/* Call inside a run of policies->arena, with a real folder that lasts. NULL sets the problem. */
const cli_policy *cli_policy_for(cli_policies *policies, const char *folder, gc_problem *problem);

#endif
