/* Turns the paths that the user named into the fonts to check, each with its policy. */
#ifndef GC_CLI_SEARCH_H
#define GC_CLI_SEARCH_H

#include "cli/policies.h"

typedef struct cli_target {
    const char *path;    /* as it is shown and opened */
    const char *failure; /* if not NULL, why there is nothing to check, and the rest is unset */
    const cli_policy *policy;
    const char *real_path;
    const char *config_path, *baseline_path; /* the font, as those two files name it */
} cli_target;

typedef GC_LIST(cli_target) cli_targets;

/*
 * The targets last as long as the policies. A path that is in trouble becomes a target with a
 * failure; only a bad configuration or baseline, or a lack of memory, gives false.
 */
bool cli_find_targets(cli_targets *targets, cli_policies *policies, gc_problem *problem);

/* The first operand as it stands: it is neither searched nor excluded. */
bool cli_find_target(cli_target *target, cli_policies *policies, gc_problem *problem);

/* The name of a target in a configuration or baseline in this real folder. */
const char *cli_name_from(gc_arena *arena, const char *folder, const cli_target *target);

#endif
