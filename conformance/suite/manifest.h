/* Reads the manifest of an export, of this suite or another. See reports/manifest.schema.json. */
#ifndef CF_SUITE_MANIFEST_H
#define CF_SUITE_MANIFEST_H

#include "conformance/suite/suite.h"

#define CF_MANIFEST "manifest.json"

typedef struct cf_entry {
    cf_test test;      /* its font has only a path, and it has no reference */
    const char *image; /* the file of the expected image, or NULL */
} cf_entry;

/* Names and paths are plain, and lead nowhere outside the folder. */
typedef struct cf_manifest {
    const char *folder;
    const char *version, *digest;
    cf_generated generated;
    cf_features without;
    GC_LIST(cf_entry) entries;
    uint32_t held[CF_LEVEL_COUNT]; /* how many of those are of each level */
    bool is_whole[CF_LEVEL_COUNT]; /* known to be all that the level had */
} cf_manifest;

/* The manifest lasts as long as the suite, whose tests stay as they are. Runs in gc_arena_run. */
bool cf_read_manifest(gc_arena *arena, cf_suite *suite, cf_manifest *manifest, const char *folder,
                      gc_problem *problem);

/* The same for a text in memory, whose path is for messages. The manifest starts as all zeros. */
bool cf_parse_manifest(gc_arena *arena, cf_suite *suite, cf_manifest *manifest, const char *path,
                       gc_bytes text, gc_problem *problem);

#endif
