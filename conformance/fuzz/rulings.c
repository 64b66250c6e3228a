#include "conformance/fuzz/rulings.h"

#include <ctype.h>

#include "conformance/fuzz/fonts.h"
#include "conformance/suite/oracle.h"
#include "policy/fingerprint.h"

bool cf_study_font(gc_job *job, const cf_font *font)
{
    return cf_decode_font(job, font) == GTFCHECK_OK;
}

static uint32_t hash_rule(const gc_diagnostic *error)
{
    return (uint32_t)error->rule;
}

/* One rule can have settled faults and open ones, which differ in their line's keyword or remedy.
 */
static uint32_t hash_fault(const gc_job *job, const gc_diagnostic *error)
{
    const gc_bytes line = error->location.excerpt;
    size_t keyword = 0;

    while (job->format == GTFCHECK_FORMAT_SFD && keyword < line.size && isalpha(line.data[keyword]))
        keyword++;
    const uint64_t hash =
        gc_hash_more(gc_hash_text(gc_remedy_of(error)), gc_slice(line, 0, keyword));
    return (uint32_t)(hash >> 32) + hash_rule(error) * 4 + (job->member_count > 0) * 2U +
           (error->related_count > 0);
}

static cf_hashes *side_of(cf_precedents *precedents, const cf_test *test)
{
    return test->advisory ? &precedents->advisory : &precedents->required;
}

static void learn_case(gc_arena *arena, cf_rulings *self, const cf_test *test, const gc_job *job)
{
    const gc_diagnostic *const error = cf_first_error(job);
    gc_arena scratch;

    if (error) {
        *GC_APPEND(arena, *side_of(&self->rules, test)) = hash_rule(error);
        *GC_APPEND(arena, *side_of(&self->faults, test)) = hash_fault(job, error);
        return;
    }
    cf_open_scratch(&scratch, arena);
    const cf_traits traits = cf_traits_of(&scratch, job);
    cf_hashes *const side = side_of(&self->traits, test);
    for (uint32_t i = 0; i < traits.features.count; i++)
        *GC_APPEND(arena, *side) = traits.features.items[i];
    for (uint32_t i = 0; i < traits.values.count; i++)
        *GC_APPEND(arena, *side) = traits.values.items[i];
    gc_arena_free(&scratch);
}

void cf_learn_rulings(gc_arena *arena, cf_rulings *rulings, const cf_suite *suite,
                      gtfcheck_format format)
{
    cf_precedents *const all[] = {&rulings->traits, &rulings->rules, &rulings->faults};

    for (uint32_t i = 0; i < suite->tests.count; i++) {
        const cf_test *const test = &suite->tests.items[i];
        gc_job job;
        if (test->origin != CF_FROM_CORPUS || (test->level != cf_level_of(format, CF_READ) &&
                                               test->level != cf_level_of(format, CF_REJECT)))
            continue;
        if (cf_study_font(&job, &test->font))
            learn_case(arena, rulings, test, &job);
        gc_job_free(&job);
    }
    for (size_t i = 0; i < GC_COUNT(all); i++) {
        cf_sort_hashes(&all[i]->required);
        cf_sort_hashes(&all[i]->advisory);
    }
}

static bool adds_open(const cf_precedents *known, const cf_hashes *now, const cf_hashes *before)
{
    for (uint32_t i = 0; i < now->count; i++) {
        const uint32_t trait = now->items[i];
        if (cf_has_hash(&known->advisory, trait) && !cf_has_hash(&known->required, trait) &&
            !cf_has_hash(before, trait))
            return true;
    }
    return false;
}

bool cf_rests_on_ruling(const cf_rulings *rulings, const cf_traits *traits, const cf_traits *before)
{
    const cf_hashes none = {0};

    if (rulings->takes_all)
        return false;
    /* A class of values may be open by mere chance. That is cheap to avoid, but no ground to
     * dismiss. */
    if (!before)
        return adds_open(&rulings->traits, &traits->features, &none);
    for (uint32_t i = 0; i < traits->warnings.count; i++)
        if (!cf_has_hash(&before->warnings, traits->warnings.items[i]))
            return true;
    return adds_open(&rulings->traits, &traits->features, &before->features) ||
           adds_open(&rulings->traits, &traits->values, &before->values);
}

static bool is_settled(const cf_precedents *known, uint32_t hash)
{
    return cf_has_hash(&known->required, hash) && !cf_has_hash(&known->advisory, hash);
}

bool cf_must_be_refused(const cf_rulings *rulings, const gc_job *job)
{
    /* Several errors may come of a reading that the spec leaves open. */
    if (job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR] != 1)
        return false;
    const gc_diagnostic *const error = cf_first_error(job);
    /* A checksum is open only where it is right by another kind of CRC, which damage never makes.
     */
    if (error->rule == RULE_FON_CHECKSUM && job->member_count == 0)
        return true;
    return rulings->takes_all || is_settled(&rulings->rules, hash_rule(error)) ||
           is_settled(&rulings->faults, hash_fault(job, error));
}
