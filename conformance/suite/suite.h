/* The tests that the corpus gives. Each is one call of an adapter, and belongs to one level. */
#ifndef CF_SUITE_SUITE_H
#define CF_SUITE_SUITE_H

#include "cases/cases.h"
#include "conformance/judge/compare.h"

typedef enum cf_skill {
    CF_READ,
    CF_REJECT,
    CF_RENDER,
    CF_SKILL_COUNT
} cf_skill;

/* A level is one skill in one format. Its number is its place in cf_level_names. */
enum {
    CF_LEVEL_COUNT = 3 * CF_SKILL_COUNT
};

extern const char *const cf_level_names[CF_LEVEL_COUNT];

static inline uint32_t cf_level_of(gtfcheck_format format, cf_skill skill)
{
    return (uint32_t)(format - GTFCHECK_FORMAT_GTF) * CF_SKILL_COUNT + skill;
}

static inline cf_skill cf_skill_of(uint32_t level)
{
    return (cf_skill)(level % CF_SKILL_COUNT);
}

typedef struct cf_font {
    const char *path;           /* in an export: "gtf/valid/NAME.gtf" */
    const gtfcheck_file *files; /* those of an .sfdir, sorted; or one, whose path is NULL */
    size_t file_count;
} cf_font;

typedef struct cf_test {
    const char *name; /* "gtf/valid/NAME", "gtf/invalid/NAME" or "gtf/render/NAME-CODE-SIZE" */
    uint32_t level;
    bool advisory;
    const char *about;
    const char *rule, *spec; /* NULL for a golden image */
    cf_font font;
    json_t *model;          /* for CF_READ; a subset of the right answer */
    uint32_t code, size;    /* for CF_RENDER */
    cf_reference reference; /* for CF_RENDER */
} cf_test;

typedef struct cf_suite {
    gc_cases cases;
    GC_LIST(cf_test) tests; /* by level, then by name */
    const char *digest;     /* "sha256:..." of everything that decides a verdict */
} cf_suite;

/* Runs inside gc_arena_run. Free the suite, before the arena, whether or not this succeeds. */
bool cf_load_suite(gc_arena *arena, cf_suite *suite, const char *corpus, gc_problem *problem);
void cf_suite_free(cf_suite *suite);

#endif
