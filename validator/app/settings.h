/* The options of check, parsed. Other commands share those that choose the policy. */
#ifndef GC_APP_SETTINGS_H
#define GC_APP_SETTINGS_H

#include "app/search.h"
#include "lib/check.h"
#include "output/report.h"
#include "output/text.h"

/* Entries for an option table, which app_read_policy_settings reads. */
/* clang-format off */
#define APP_OPTIONS_OF_POLICY \
    {"ignore", 0, "RULE", "Turn a rule off; may be repeated"}, \
    {"ignore-only", 0, "RULE", "The same, but not the rules that were split from it"}, \
    {"fontforge", 0, "RELEASE", "Fail on what harms this release of FontForge; may be repeated"}, \
    {"config", 0, "FILE", "Use this, not the nearest .gtfcheck.json"}, \
    {"no-config", 0, NULL, "Use no configuration file"}, \
    {"baseline", 0, "FILE", "Excuse the faults that this file lists"}, \
    {"no-baseline", 0, NULL, "Leave out the configuration's baseline"}, \
    {"as", 0, "gtf|fon|sfd", "Read as this format, whatever the file says"}, \
    GC_OPTION_LIMIT
/* clang-format on */

typedef struct app_settings {
    const gc_arguments *arguments;
    gc_report_writer *writer;
    const char *output;       /* or NULL */
    const char *new_baseline; /* or NULL */
    gc_text_style style;
    bool strict, shows_statistics, builds_model, keeps_tree, wants_document, omits_sfd_model;
    size_t threads; /* 0 for every core */
    gtfcheck_format format;
    uint32_t max_repeats;
    uint32_t member;                /* as in gc_options */
    uint8_t ignored[GC_RULE_COUNT]; /* gc_cover of the closest name that turns the rule off */
    gc_releases releases;           /* of FontForge; empty without --fontforge */
} app_settings;

bool app_read_settings(app_settings *settings, const gc_arguments *arguments, gc_problem *problem);

/* Reads only APP_OPTIONS_OF_POLICY. */
bool app_read_policy_settings(app_settings *settings, const gc_arguments *arguments,
                              gc_problem *problem);

/* Which of the names, which end with NULL, --format or --json asks for. With neither, "text". */
bool app_read_report_format(const gc_arguments *arguments, const char *const *names, size_t *index,
                            gc_problem *problem);

/* Standard output has text, unless another kind of report needs it. */
bool app_shows_text(const app_settings *settings);

/* For an option that names a JSON or text file to write: a forgotten value must not cost a font. */
bool app_spare_fonts(const gc_arguments *arguments, const char *option, gc_problem *problem);

/* The target's configuration, and over that the command line. */
gc_options app_options_for(const app_settings *settings, const app_target *target);

#endif
