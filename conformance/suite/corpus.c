#include "conformance/suite/corpus.h"

#include <inttypes.h>
#include <unistd.h>

#include "conformance/suite/digest.h"
#include "conformance/suite/images.h"
#include "conformance/suite/oracle.h"
#include "conformance/suite/strings.h"

enum {
    CASE_NAME_MAX = 160
};

typedef struct case_folder {
    const char *name;
    cf_skill skill;
} case_folder;

static const case_folder folders[] = {
    {"gtf/valid", CF_READ},     {"gtf/invalid", CF_REJECT}, {"fon/valid", CF_READ},
    {"fon/invalid", CF_REJECT}, {"sfd/valid", CF_READ},     {"sfd/invalid", CF_REJECT},
    {"golden", CF_RENDER},
};

typedef struct loader {
    gc_arena *arena;
    cf_suite *suite;
    const char *corpus;
    gc_problem *problem;
} loader;

static const char *base_name(const gc_case *item)
{
    return strrchr(item->name, '/') + 1;
}

/* As an export's manifest must have them: ".." could lead out of its folder. */
static bool is_case_name(const char *name)
{
    return name[strspn(name, CF_NAME_CHARACTERS)] == '\0' && strlen(name) <= CASE_NAME_MAX &&
           !strstr(name, "..");
}

static bool check_case(const loader *self, const gc_case *item, cf_skill skill)
{
    const char *twin = json_string_value(json_object_get(item->document, "twin"));
    const char *fault = NULL;

    if (!is_case_name(base_name(item)))
        fault =
            "its name must be at most 160 letters, digits, single dots, hyphens and underscores";
    else if (twin && !is_case_name(twin))
        fault = "its \"twin\" must be the name of a case";
    else if (!item->about || (skill != CF_RENDER && (!item->rule || !item->spec)))
        fault = "its JSON file needs \"about\" and, but for a golden image, \"rule\" and \"spec\"";
    else if (skill == CF_READ && json_object_size(item->model) == 0)
        fault = "a valid case needs a \"model\"";
    else if (skill == CF_RENDER && json_array_size(item->render) == 0)
        fault = "a golden font needs a \"render\" list";
    return !fault || gc_fail(self->problem, "%s: %s", item->source, fault);
}

static cf_test test_of(const loader *self, const gc_case *item, cf_skill skill)
{
    const bool is_golden = strncmp(item->name, "golden/", strlen("golden/")) == 0;
    const char *path =
        cf_format(self->arena, "%s%s%s%s", is_golden ? gc_format_name(item->format) : "",
                  is_golden ? "/" : "", item->name, item->extension);

    return (cf_test){.name = item->name,
                     .level = cf_level_of(item->format, skill),
                     .advisory = item->advisory,
                     .about = item->about,
                     .rule = item->spec ? item->rule : NULL,
                     .spec = item->spec,
                     .font = {path, item->files, item->file_count}};
}

static bool add_render_test(const loader *self, const gc_case *item, cf_test test, json_t *call)
{
    const bool is_golden = cf_skill_of(test.level) == CF_RENDER;
    json_int_t code = -1, size = 0;

    (void)json_unpack(call, "{sI sI}", "code", &code, "size", &size);
    if (code < 0 || code > INT32_MAX || size < 1 || size > INT32_MAX)
        return gc_fail(self->problem, "%s: each \"render\" entry needs a code and a size",
                       item->source);
    test.level = cf_level_of(item->format, CF_RENDER);
    test.code = (uint32_t)code;
    test.size = (uint32_t)size;
    const char *stem =
        cf_format(self->arena, "%s-%" PRIu32 "-%" PRIu32, base_name(item), test.code, test.size);
    test.name = cf_format(self->arena, "%s/%s%s", cf_levels[test.level].name,
                          is_golden ? "" : "valid-", stem);

    const char *golden =
        is_golden ? cf_format(self->arena, "%s/golden/%s.pgm", self->corpus, stem) : NULL;
    if (!cf_load_reference(self->arena, &test, item, golden, self->problem))
        return false;
    *GC_APPEND(self->arena, self->suite->tests) = test;
    return true;
}

static const char *twin_of(const loader *self, const gc_case *item)
{
    const char *name = json_string_value(json_object_get(item->document, "twin"));

    return name ? cf_format(self->arena, "%s/valid/%s", gc_format_name(item->format), name) : NULL;
}

/* A case that FontForge reads as we do may yet rest on a ruling at one of the further levels. */
static bool add_further_tests(const loader *self, const gc_case *item, cf_test read,
                              const cf_reading *reading)
{
    const json_t *levels = json_object_get(item->document, "advisory_in");
    const uint32_t first = self->suite->tests.count;

    if (!cf_add_further_tests(self->arena, self->suite, read, base_name(item), reading,
                              self->problem))
        return false;
    for (size_t i = 0; i < json_array_size(levels); i++) {
        const char *name = json_string_value(json_array_get(levels, i));
        const uint32_t level = cf_find_level(name ? name : "");
        if (level < CF_BASIC_LEVEL_COUNT || level == CF_LEVEL_COUNT)
            return gc_fail(self->problem, "%s: \"advisory_in\" must list levels such as sfd/write",
                           item->source);
        for (uint32_t j = first; j < self->suite->tests.count; j++)
            self->suite->tests.items[j].advisory |= self->suite->tests.items[j].level == level;
    }
    return true;
}

/* The sketch is the case's test of its folder's skill. */
static bool add_tests(const loader *self, const gc_case *item, cf_test sketch,
                      const cf_reading *reading)
{
    const cf_skill skill = cf_skill_of(sketch.level);

    if (!cf_parse_features(json_object_get(item->document, "features"), &sketch.features))
        return gc_fail(self->problem, "%s: \"features\" must list names that --without takes",
                       item->source);
    sketch.features |= reading->features;
    for (size_t i = 0; skill != CF_REJECT && i < json_array_size(item->render); i++)
        if (!add_render_test(self, item, sketch, json_array_get(item->render, i)))
            return false;
    if (skill == CF_REJECT)
        sketch.twin = twin_of(self, item);
    if (skill == CF_READ) {
        if (!cf_first_error(reading->job) && !add_further_tests(self, item, sketch, reading))
            return false;
        sketch.model = item->model;
        /* Those are gtfcheck's own, and no part of the protocol. */
        (void)json_object_del(sketch.model, "properties");
    }
    if (skill != CF_RENDER)
        *GC_APPEND(self->arena, self->suite->tests) = sketch;
    return true;
}

static bool add_case(const loader *self, const gc_case *item, cf_skill skill)
{
    const cf_test sketch = test_of(self, item, skill);
    cf_reading reading = {0};
    gc_job job;

    if (!check_case(self, item, skill))
        return false;
    const bool done =
        cf_decode_font(&job, &sketch.font) == GTFCHECK_OK && cf_begin_reading(&reading, &job)
            ? add_tests(self, item, sketch, &reading)
            : gc_fail_arena(self->problem, item->source, &job.arena);
    cf_end_reading(&reading);
    gc_job_free(&job);
    return done;
}

/* Damage can hide what a font has, and a test must not outlive its twin under --without. */
static void share_features_of_twins(cf_suite *suite)
{
    for (uint32_t i = 0; i < suite->tests.count; i++) {
        const cf_test *twin = cf_find_twin(suite, &suite->tests.items[i]);
        suite->tests.items[i].features |= twin ? twin->features : 0;
    }
}

static bool asks_the_same(const cf_test *a, const cf_test *b)
{
    return a->level == b->level && gc_equal((gc_bytes){a->font.files->data, a->font.files->size},
                                            (gc_bytes){b->font.files->data, b->font.files->size});
}

/* Many cases are one model in different layouts. The first is kept, or the first required one. */
static void drop_repeated_models(cf_suite *suite)
{
    cf_test *tests = suite->tests.items;
    uint32_t kept = 0;

    for (uint32_t i = 0; i < suite->tests.count; i++) {
        uint32_t same = cf_is_encoding(tests[i].level) ? 0 : kept;
        while (same < kept && !asks_the_same(&tests[same], &tests[i]))
            same++;
        if (same == kept)
            tests[kept++] = tests[i];
        else if (tests[same].advisory && !tests[i].advisory)
            tests[same] = tests[i];
    }
    suite->tests.count = kept;
}

static bool add_folder(const loader *self, const case_folder *folder)
{
    gc_cases *cases = &self->suite->cases;
    const uint32_t first = cases->count;

    /* A corpus may lack a folder, but then it cannot certify that level. */
    if (access(cf_format(self->arena, "%s/%s", self->corpus, folder->name), F_OK) != 0)
        return true;
    if (!gc_load_cases(self->arena, cases, self->corpus, folder->name, self->problem))
        return false;
    for (uint32_t i = first; i < cases->count; i++)
        if (!add_case(self, &cases->items[i], folder->skill))
            return false;
    return true;
}

bool cf_load_suite(gc_arena *arena, cf_suite *suite, const char *corpus, gc_problem *problem)
{
    const loader self = {arena, suite, corpus, problem};

    suite->version = GTFCHECK_VERSION;
    if (access(corpus, R_OK) != 0)
        return gc_fail_system(problem, "read the corpus", corpus);
    for (size_t i = 0; i < GC_COUNT(folders); i++)
        if (!add_folder(&self, &folders[i]))
            return false;
    if (suite->tests.count == 0)
        return gc_fail(problem, "%s is not a corpus: it has no cases in gtf/valid or the like",
                       corpus);
    drop_repeated_models(suite);
    if (!cf_sort_tests(suite, corpus, problem))
        return false;
    share_features_of_twins(suite);
    suite->digest = cf_digest_suite(arena, suite);
    return suite->digest || gc_fail_memory(problem);
}
