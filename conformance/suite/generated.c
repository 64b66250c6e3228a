#include "conformance/suite/generated.h"

#include <inttypes.h>

#include "conformance/suite/oracle.h"
#include "conformance/suite/strings.h"
#include "generate/generate.h"

enum {
    DAMAGES_TRIED = 200
};

typedef struct maker {
    gc_arena *arena;
    cf_suite *suite;
    gc_problem *problem;
    int32_t firmness[GC_RULE_COUNT]; /* a rule's required reject tests, less its advisory ones */
} maker;

static void weigh_rules(maker *self)
{
    for (uint32_t i = 0; i < self->suite->tests.count; i++) {
        const cf_test *test = &self->suite->tests.items[i];
        if (cf_skill_of(test->level) != CF_REJECT || test->origin != CF_FROM_CORPUS)
            continue;
        const gc_rule_id rule = gc_find_rule(gc_bytes_of(test->rule));
        if (rule != GC_RULE_COUNT)
            self->firmness[rule] += test->advisory ? -1 : 1;
    }
}

/* One error alone, since several may come of a reading that the spec leaves open. */
static bool must_be_rejected(const maker *self, const gc_job *job, gtfcheck_format format)
{
    return job->format == format && job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 1 &&
           self->firmness[cf_first_error(job)->rule] > 0;
}

/* Flips one bit after another, until one makes a font that every reader must reject. */
static bool add_damaged(const maker *self, cf_test sketch, gtfcheck_format format, uint64_t seed)
{
    const gc_bytes sound = {sketch.font.files->data, sketch.font.files->size};
    uint8_t *bytes = (uint8_t *)gc_copy_text(self->arena, sound);
    gc_choices choices = gc_choices_from_seed(~seed);
    bool is_added = false, done = true;

    sketch.font = cf_font_of(self->arena, sketch.font.path, (gc_bytes){bytes, sound.size});
    for (int i = 0; i < DAMAGES_TRIED && !is_added; i++) {
        const uint32_t at = gc_choose(&choices, (uint32_t)sound.size);
        const uint32_t bit = gc_choose(&choices, 8);
        gc_job job;
        bytes[at] ^= (uint8_t)(1U << bit);
        is_added = cf_decode_font(&job, &sketch.font) == GTFCHECK_OK &&
                   must_be_rejected(self, &job, format);
        if (is_added) {
            sketch.twin = sketch.name;
            sketch.name = cf_format(self->arena, "%s-damaged", sketch.name);
            sketch.about =
                cf_format(self->arena, "%s Bit %" PRIu32 " of byte %" PRIu32 " is flipped.",
                          sketch.about, bit, at);
            done = cf_add_decoded_font(self->arena, self->suite, sketch, &job, self->problem);
        } else {
            bytes[at] = sound.data[at];
        }
        gc_job_free(&job);
    }
    return done;
}

/* In an arena of its own, so that only the bytes are kept. They are empty if memory is short. */
static gc_bytes generate(gc_arena *arena, gtfcheck_format format, uint64_t seed)
{
    gc_bytes kept = {0};
    gc_arena scratch;
    gc_generated made;

    gc_arena_init(&scratch, NULL, NULL);
    if (gc_generate(&scratch, format, GC_LATITUDE_REQUIRED, gc_choices_from_seed(seed), &made) ==
        GTFCHECK_OK)
        kept = (gc_bytes){(const uint8_t *)gc_copy_text(arena, made.bytes), made.bytes.size};
    gc_arena_free(&scratch);
    return kept;
}

static bool add_font(const maker *self, gtfcheck_format format, uint64_t seed)
{
    const gc_bytes bytes = generate(self->arena, format, seed);
    cf_test sketch = {
        .name = cf_format(self->arena, "%" PRIu64, seed),
        .origin = CF_FROM_GENERATOR,
        .font =
            cf_font_of(self->arena, cf_format(self->arena, ".%s", gc_format_name(format)), bytes),
        .about =
            cf_format(self->arena,
                      "From \"gtfcheck generate --as %s --latitude required --seed %" PRIu64 "\".",
                      gc_format_name(format), seed),
    };
    gc_job job;

    if (bytes.size == 0)
        return gc_fail_memory(self->problem);
    const bool done =
        cf_decode_font(&job, &sketch.font) == GTFCHECK_OK && !cf_first_error(&job)
            ? cf_add_decoded_font(self->arena, self->suite, sketch, &job, self->problem)
            : gc_fail(self->problem, "a fault of ours: a generated font cannot be read. %s",
                      sketch.about);
    sketch.features = cf_features_of(&job);
    gc_job_free(&job);
    return done && add_damaged(self, sketch, format, seed);
}

bool cf_add_generated(gc_arena *arena, cf_suite *suite, gtfcheck_format format, gc_problem *problem)
{
    maker self = {.arena = arena, .suite = suite, .problem = problem};

    weigh_rules(&self);
    for (uint32_t i = 0; gc_can_generate(format) && i < suite->generated.count; i++)
        if (!add_font(&self, format, (uint64_t)suite->generated.seed + i))
            return false;
    return true;
}
