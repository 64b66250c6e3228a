#include "conformance/suite/exported.h"

#include <unistd.h>

#include "conformance/levels/match.h"
#include "conformance/suite/files.h"
#include "conformance/suite/images.h"
#include "conformance/suite/oracle.h"
#include "conformance/suite/releases.h"
#include "conformance/suite/strings.h"

typedef struct adoption {
    gc_arena *arena;
    const cf_suite *today;
    const cf_manifest *manifest;
    gc_problem *problem;
} adoption;

static const char *inside(const adoption *self, const char *name)
{
    return cf_format(self->arena, "%s/%s", self->manifest->folder, name);
}

/* Whether today's decoder still reads the font as the test expects. */
static bool still_holds(const cf_test *test, const cf_reading *reading)
{
    const gc_job *job = reading->job;
    cf_mismatch mismatch;

    if (cf_first_error(job) || cf_skill_of(test->level) == CF_REJECT)
        return cf_first_error(job) && cf_skill_of(test->level) == CF_REJECT;
    if (cf_skill_of(test->level) == CF_RENDER)
        return true;
    json_t *model = cf_expected_model(reading, cf_skill_of(test->level));
    cf_remove_features(model, test->without);
    const bool holds = !model || cf_match_model(test->level, test->model, model, NULL, &mismatch);
    json_decref(model);
    return holds;
}

/* The folder has the exact image, but what else the tolerances accept is drawn from the font. */
static bool study_font(const adoption *self, cf_test *test)
{
    const char *path = inside(self, test->font.path);
    cf_reading reading = {0};
    gc_job job;

    if (!cf_read_font(self->arena, &test->font, path, self->problem))
        return false;
    const bool done =
        (cf_decode_font(&job, &test->font) == GTFCHECK_OK && cf_begin_reading(&reading, &job)) ||
        gc_fail_arena(self->problem, path, &job.arena);
    test->features |= reading.features;
    if (done && test->origin == CF_FROM_CORPUS)
        test->is_withdrawn |= !still_holds(test, &reading);
    if (done && job.font && cf_skill_of(test->level) == CF_RENDER)
        (void)cf_draw_reference(self->arena, test, job.font);
    cf_end_reading(&reading);
    gc_job_free(&job);
    return done;
}

static bool adopt_test(const adoption *self, const cf_entry *entry, cf_test *test)
{
    const cf_test *today = cf_find_test(self->today, &entry->test);
    const bool is_drawn = cf_skill_of(entry->test.level) == CF_RENDER;
    const bool has_font = access(inside(self, entry->test.font.path), F_OK) == 0;

    *test = entry->test;
    test->without = cf_format_of(test->level) == GTFCHECK_FORMAT_SFD ? self->manifest->without : 0;
    test->is_withdrawn =
        test->origin == CF_FROM_CORPUS && (!today || (today->advisory && !test->advisory));
    test->features |= today ? today->features : 0;
    if (has_font && !cf_is_encoding(test->level) && !study_font(self, test))
        return false;
    /* Of a suite that we never released, we cannot know that a test was taken back. */
    test->advisory |= test->is_withdrawn && cf_find_release(self->manifest->digest);
    /* A device may send back only the manifest and its results. */
    if (is_drawn && !has_font && today) {
        test->reference = today->reference;
        return true;
    }
    return !is_drawn || cf_read_image(self->arena, &test->reference.image,
                                      inside(self, entry->image), self->problem);
}

bool cf_adopt_export(gc_arena *arena, cf_suite *suite, const cf_manifest *manifest,
                     gc_problem *problem)
{
    const bool is_of_today = strcmp(manifest->digest, suite->digest) == 0;
    const adoption self = {arena, suite, manifest, problem};
    GC_LIST(cf_test) adopted = {0};

    for (uint32_t i = 0; i < manifest->entries.count; i++) {
        const cf_entry *entry = &manifest->entries.items[i];
        if ((!is_of_today || entry->test.origin != CF_FROM_CORPUS) &&
            !adopt_test(&self, entry, GC_APPEND(arena, adopted)))
            return false;
    }
    if (!is_of_today) {
        suite->tests.count = 0;
        suite->version = manifest->version;
        suite->digest = manifest->digest;
    }
    suite->generated = manifest->generated;
    suite->without |= manifest->without;
    for (uint32_t i = 0; i < adopted.count; i++)
        *GC_APPEND(arena, suite->tests) = adopted.items[i];
    return cf_sort_tests(suite, manifest->folder, problem);
}
