/* Turns the paths that the user named into the fonts to check, each with its policy. */
#ifndef GC_APP_SEARCH_H
#define GC_APP_SEARCH_H

#include "app/policies.h"

typedef struct app_target {
    const char *path;    /* as it is shown and opened */
    const char *failure; /* if not NULL, why there is nothing to check, and the rest is unset */
    const app_policy *policy;
    const char *real_path;
    const char *config_path, *baseline_path; /* the font, as those two files name it */
} app_target;

typedef GC_LIST(app_target) app_targets;

/*
 * The targets last as long as the policies. A path that is in trouble becomes a target with a
 * failure; only a bad configuration or baseline, or a lack of memory, gives false.
 */
bool app_find_targets(app_targets *targets, app_policies *policies, gc_problem *problem);

/* The first operand as it stands: it is neither searched nor excluded, and need not exist. */
bool app_find_target(app_target *target, app_policies *policies, gc_problem *problem);

/* The name of a target in a configuration or baseline in this real folder. */
const char *app_name_from(gc_arena *arena, const char *folder, const app_target *target);

#endif
