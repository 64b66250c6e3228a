/* The tests of a run. Each is one call of an adapter, and belongs to one level. */
#ifndef CF_SUITE_SUITE_H
#define CF_SUITE_SUITE_H

#include "cases/cases.h"
#include "conformance/levels/expected.h"
#include "conformance/suite/compare.h"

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
    const char *name; /* "gtf/valid/NAME", "gtf/invalid/NAME", or the level and then a name */
    uint32_t level;
    cf_origin origin;
    bool advisory;
    bool is_withdrawn; /* it is in an export, and today's suite no longer asks it */
    const char *about;
    const char *rule, *spec; /* NULL for a golden image, or a valid font from outside the corpus */
    cf_font font;            /* or the file of a model, to be encoded */
    cf_features features;    /* that the font has */
    cf_features without;     /* those whose fields are not compared */
    const char *twin;        /* for CF_REJECT, the read test that must be accepted too; or NULL */
    json_t *model;           /* if cf_expects_model; a subset of the right answer */
    /* Fields that are not compared either, as in "$.glyphs[].advance". NULL, or ends with NULL. */
    const char *const *ignored;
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
    uint32_t unwanted_levels; /* a bit for each that is not claimed, and so needs no tests */
    cf_features without;      /* what is left out of the claim */
    json_t *documents;        /* those that tests point into, besides the cases' */
} cf_suite;

void cf_suite_free(cf_suite *suite);

/* Takes over the document. False if it is NULL, or memory is short. */
bool cf_keep_document(cf_suite *suite, json_t *document);

static inline bool cf_is_wanted(const cf_suite *suite, uint32_t level)
{
    return !(suite->unwanted_levels >> level & 1);
}

/* After tests were added. Fails, naming their source, if two have one name. */
bool cf_sort_tests(cf_suite *suite, const char *source, gc_problem *problem);

/*
 * Takes out the tests of unwanted levels past the basic ones, and those that need a feature of
 * suite->without, whose fields the other tests then no longer expect. A font from outside the
 * corpus stays, unless the feature is a whole kind of font.
 */
void cf_narrow_suite(cf_suite *suite);

/* The test with the same level and name, or NULL. */
const cf_test *cf_find_test(const cf_suite *suite, const cf_test *like);

/* The read test that is a reject test's twin, or NULL. */
const cf_test *cf_find_twin(const cf_suite *suite, const cf_test *test);

/* A font of one file. The bytes are not copied. Runs inside gc_arena_run. */
cf_font cf_font_of(gc_arena *arena, const char *path, gc_bytes bytes);

#endif
