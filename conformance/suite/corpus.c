#include "conformance/suite/corpus.h"

#include <inttypes.h>
#include <unistd.h>

#include "conformance/suite/digest.h"
#include "conformance/suite/images.h"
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

static bool check_case(const loader *self, const gc_case *item, cf_skill skill)
{
    const char *name = base_name(item);
    const char *fault = NULL;

    if (name[strspn(name, CF_NAME_CHARACTERS)] != '\0' || strlen(name) > CASE_NAME_MAX)
        fault = "its name must be at most 160 letters, digits, dots, hyphens and underscores";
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

static bool add_render_test(const loader *self, const gc_case *item, json_t *call, bool is_golden)
{
    cf_test test = test_of(self, item, CF_RENDER);
    json_int_t code = -1, size = 0;

    (void)json_unpack(call, "{sI sI}", "code", &code, "size", &size);
    if (code < 0 || code > INT32_MAX || size < 1 || size > INT32_MAX)
        return gc_fail(self->problem, "%s: each \"render\" entry needs a code and a size",
                       item->source);
    test.code = (uint32_t)code;
    test.size = (uint32_t)size;
    const char *stem =
        cf_format(self->arena, "%s-%" PRIu32 "-%" PRIu32, base_name(item), test.code, test.size);
    test.name = cf_format(self->arena, "%s/%s%s", cf_level_names[test.level],
                          is_golden ? "" : "valid-", stem);

    const char *golden =
        is_golden ? cf_format(self->arena, "%s/golden/%s.pgm", self->corpus, stem) : NULL;
    if (!cf_load_reference(self->arena, &test, item, golden, self->problem))
        return false;
    *GC_APPEND(self->arena, self->suite->tests) = test;
    return true;
}

static bool add_case(const loader *self, const gc_case *item, cf_skill skill)
{
    if (!check_case(self, item, skill))
        return false;
    if (skill != CF_RENDER) {
        cf_test test = test_of(self, item, skill);
        test.model = skill == CF_READ ? item->model : NULL;
        /* Those are gtfcheck's own, and no part of the protocol. */
        (void)json_object_del(test.model, "properties");
        *GC_APPEND(self->arena, self->suite->tests) = test;
    }
    for (size_t i = 0; skill != CF_REJECT && i < json_array_size(item->render); i++)
        if (!add_render_test(self, item, json_array_get(item->render, i), skill == CF_RENDER))
            return false;
    return true;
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

    *suite = (cf_suite){.version = GTFCHECK_VERSION};
    if (access(corpus, R_OK) != 0)
        return gc_fail_system(problem, "read the corpus", corpus);
    for (size_t i = 0; i < GC_COUNT(folders); i++)
        if (!add_folder(&self, &folders[i]))
            return false;
    if (suite->tests.count == 0)
        return gc_fail(problem, "%s is not a corpus: it has no cases in gtf/valid or the like",
                       corpus);
    if (!cf_sort_tests(suite, corpus, problem))
        return false;
    suite->digest = cf_digest_suite(arena, suite);
    return suite->digest || gc_fail_memory(problem);
}
