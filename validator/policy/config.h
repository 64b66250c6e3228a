/* A .gtfcheck.json. See reports/config.schema.json. Paths here are relative to its folder. */
#ifndef GC_POLICY_CONFIG_H
#define GC_POLICY_CONFIG_H

#include "core/parts.h"
#include "format/drops.h"
#include "host/problem.h"
#include "lib/check.h"

typedef GC_LIST(const char *) gc_patterns;

typedef struct gc_setting {
    const char *name; /* of a rule or a group */
    gtfcheck_severity severity;
} gc_setting;

/* Severities, for the fonts that match one of the paths. */
typedef struct gc_override {
    gc_patterns paths;
    GC_LIST(gc_setting) settings;
    gc_releases releases; /* of FontForge; empty if it names none */
} gc_override;

/* Must not be moved. */
typedef struct gc_config {
    bool strict;
    const char *baseline; /* or NULL */
    gc_limits limits;
    gc_patterns excluded;
    gc_part_set ignored_parts; /* for diff */
    gc_drops drops;            /* for format */
    gc_override general;       /* for every font, so without paths */
    GC_LIST(gc_override) overrides;
    gc_arena arena;
} gc_config;

/* What holds without a file. */
void gc_config_init(gc_config *config);

/* Free the configuration whether or not this succeeds. The name is for messages. */
bool gc_parse_config(gc_config *config, const char *name, gc_bytes contents, gc_problem *problem);
void gc_config_free(gc_config *config);

bool gc_config_excludes(const gc_config *config, const char *path);

/* Sets the limits and severities for one font. Releases, if any, replace the configuration's. */
void gc_apply_config(const gc_config *config, const char *path, gc_releases releases,
                     gc_options *options);

#endif
