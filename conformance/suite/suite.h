/* The tests of a run. Each is one call of an adapter, and belongs to one level. */
#ifndef CF_SUITE_SUITE_H
#define CF_SUITE_SUITE_H

#include "cases/cases.h"
#include "conformance/suite/compare.h"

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

static inline gtfcheck_format cf_format_of(uint32_t level)
{
    return (gtfcheck_format)(GTFCHECK_FORMAT_GTF + level / CF_SKILL_COUNT);
}

static inline cf_skill cf_skill_of(uint32_t level)
{
    return (cf_skill)(level % CF_SKILL_COUNT);
}

/* Names go into commands, file names and reports just as they are. */
#define CF_NAME_CHARACTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_."

typedef enum cf_origin {
    CF_FROM_CORPUS,
    CF_FROM_GENERATOR,
    CF_FROM_VENDOR,
    CF_ORIGIN_COUNT
} cf_origin;

extern const char *const cf_origin_names[CF_ORIGIN_COUNT];

typedef struct cf_font {
    const char *path;           /* in an export: "gtf/valid/NAME.gtf" */
    const gtfcheck_file *files; /* those of an .sfdir, sorted; or one, whose path is NULL */
    size_t file_count;
} cf_font;

typedef struct cf_test {
    const char *name; /* "gtf/valid/NAME", "gtf/invalid/NAME" or "gtf/render/NAME-CODE-SIZE" */
    uint32_t level;
    cf_origin origin;
    bool advisory;
    bool is_withdrawn; /* it is in an export, and today's suite no longer asks it */
    const char *about;
    const char *rule, *spec; /* NULL for a golden image, or a valid font from outside the corpus */
    cf_font font;
    json_t *model;          /* for CF_READ; a subset of the right answer */
    uint32_t code, size;    /* for CF_RENDER */
    cf_reference reference; /* for CF_RENDER */
} cf_test;

/* The fonts of each format that have the seeds from this one up. */
typedef struct cf_generated {
    uint32_t count, seed;
} cf_generated;

typedef struct cf_suite {
    gc_cases cases;
    GC_LIST(cf_test) tests; /* by level, then by name */
    const char *version;
    const char *digest; /* "sha256:..." of the corpus's fonts and what they expect */
    cf_generated generated;
    json_t *documents; /* those that tests point into, besides the cases' */
} cf_suite;

void cf_suite_free(cf_suite *suite);

/* Takes over the document. False if it is NULL, or memory is short. */
bool cf_keep_document(cf_suite *suite, json_t *document);

/* After tests were added. Fails, naming their source, if two have one name. */
bool cf_sort_tests(cf_suite *suite, const char *source, gc_problem *problem);

/* The test with the same level and name, or NULL. */
const cf_test *cf_find_test(const cf_suite *suite, const cf_test *like);

/* A font of one file. The bytes are not copied. Runs inside gc_arena_run. */
cf_font cf_font_of(gc_arena *arena, const char *path, gc_bytes bytes);

#endif
