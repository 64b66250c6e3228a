#include "conformance/suite/suite.h"

#include <stdlib.h>

const char *const cf_origin_names[CF_ORIGIN_COUNT] = {"corpus", "generated", "fonts"};

static int compare_tests(const void *left, const void *right)
{
    const cf_test *a = left, *b = right;

    return a->level != b->level ? (a->level < b->level ? -1 : 1) : strcmp(a->name, b->name);
}

bool cf_sort_tests(cf_suite *suite, const char *source, gc_problem *problem)
{
    cf_test *tests = suite->tests.items;

    qsort(tests, suite->tests.count, sizeof *tests, compare_tests);
    for (uint32_t i = 1; i < suite->tests.count; i++)
        if (compare_tests(&tests[i - 1], &tests[i]) == 0)
            return gc_fail(problem, "%s has two tests called %s", source, tests[i].name);
    return true;
}

static bool is_left_out(const cf_test *test, cf_features without)
{
    if (test->origin == CF_FROM_CORPUS || cf_skill_of(test->level) == CF_REJECT)
        return test->features & without;
    if (cf_skill_of(test->level) == CF_RENDER &&
        without & (test->reference.is_bitmap ? CF_STRIKES : CF_OUTLINES) & test->features)
        return true;
    return test->features & without & CF_KINDS_OF_FONT;
}

void cf_narrow_suite(cf_suite *suite)
{
    uint32_t kept = 0;

    for (uint32_t i = 0; i < suite->tests.count; i++) {
        cf_test test = suite->tests.items[i];
        if (is_left_out(&test, suite->without) ||
            (test.level >= CF_BASIC_LEVEL_COUNT && !cf_is_wanted(suite, test.level)))
            continue;
        if (cf_format_of(test.level) == GTFCHECK_FORMAT_SFD && test.without != suite->without) {
            test.without = suite->without;
            cf_remove_features(test.model, test.without);
        }
        suite->tests.items[kept++] = test;
    }
    suite->tests.count = kept;
}

const cf_test *cf_find_test(const cf_suite *suite, const cf_test *like)
{
    return bsearch(like, suite->tests.items, suite->tests.count, sizeof *like, compare_tests);
}

const cf_test *cf_find_twin(const cf_suite *suite, const cf_test *test)
{
    const cf_test like = {.name = test->twin,
                          .level = cf_level_of(cf_format_of(test->level), CF_READ)};

    return test->twin ? cf_find_test(suite, &like) : NULL;
}

bool cf_keep_document(cf_suite *suite, json_t *document)
{
    if (!suite->documents)
        suite->documents = json_array();
    return json_array_append_new(suite->documents, document) == 0;
}

cf_font cf_font_of(gc_arena *arena, const char *path, gc_bytes bytes)
{
    gtfcheck_file *file = gc_allocate(arena, 1, sizeof *file);

    *file = (gtfcheck_file){NULL, bytes.data, bytes.size};
    return (cf_font){path, file, 1};
}

void cf_suite_free(cf_suite *suite)
{
    gc_cases_free(&suite->cases);
    json_decref(suite->documents);
}
