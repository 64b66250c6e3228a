#include "conformance/judge/verdict.h"

#include "conformance/suite/strings.h"

void cf_require_twins(gc_arena *arena, cf_run *run)
{
    const cf_test *tests = run->suite->tests.items;

    for (uint32_t i = 0; i < run->suite->tests.count; i++) {
        const cf_test *twin = cf_find_twin(run->suite, &tests[i]);
        cf_result *result = &run->results[i];
        if (!twin || result->outcome != CF_PASS || !cf_was_refused(&run->results[twin - tests]))
            continue;
        result->outcome = CF_UNPROVEN;
        result->message = cf_format(
            arena, "the rejection does not count, since its valid twin %s was not accepted",
            twin->name);
    }
}

bool cf_claims_format(const cf_run *run, gtfcheck_format format)
{
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++)
        if (run->levels[i].is_claimed && cf_format_of(i) == format)
            return true;
    return false;
}

static void count(cf_tally *tally, const cf_result *result)
{
    tally->total++;
    tally->run += result->outcome != CF_NOT_RUN;
    tally->passed += result->outcome == CF_PASS;
}

static void add_result(cf_run *run, const cf_test *test, const cf_result *result)
{
    cf_level *level = &run->levels[test->level];

    count(test->advisory ? &level->advisory : &level->required, result);
    if (level->is_claimed)
        count(test->advisory ? &run->advisory : &run->required, result);
    if (test->advisory || result->outcome == CF_NOT_RUN)
        return;
    level->unsupported += result->outcome == CF_UNSUPPORTED;
    level->unproven += result->outcome == CF_UNPROVEN;
    level->expected += cf_has_failed(result) && result->is_expected;
    if (level->required.run == 1 || result->met < level->met)
        level->met = result->met;
}

static uint32_t unexpected_failures(const cf_level *level)
{
    return level->required.run - level->required.passed - level->expected - level->unproven;
}

/* Each format's read level is decided before its reject level. */
static cf_verdict decide(const cf_run *run, uint32_t number)
{
    const cf_level *level = &run->levels[number];

    if (level->required.run + level->advisory.run == 0)
        return CF_VERDICT_NOT_RUN;
    if (level->unsupported > 0 && level->unsupported == level->required.run)
        return CF_VERDICT_UNSUPPORTED;
    if (unexpected_failures(level) > 0)
        return CF_VERDICT_FAILED;
    if (run->partial_because || level->required.passed + level->unproven < level->required.total)
        return CF_VERDICT_PARTIAL;
    if (cf_skill_of(number) == CF_REJECT &&
        (level->unproven > 0 ||
         run->levels[cf_level_of(cf_format_of(number), CF_READ)].verdict != CF_VERDICT_CERTIFIED))
        return CF_VERDICT_UNPROVEN;
    return CF_VERDICT_CERTIFIED;
}

void cf_conclude(cf_run *run)
{
    for (uint32_t i = 0; i < run->suite->tests.count; i++)
        add_result(run, &run->suite->tests.items[i], &run->results[i]);
    for (uint32_t i = 0; i < CF_LEVEL_COUNT && !run->partial_because; i++)
        if (run->levels[i].is_claimed && run->levels[i].required.total == 0)
            run->partial_because = "the corpus has no required test for one of the levels";

    run->verdict = CF_VERDICT_CERTIFIED;
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        cf_level *level = &run->levels[i];
        level->verdict = decide(run, i);
        if (unexpected_failures(level) > 0)
            run->verdict = CF_VERDICT_FAILED;
        else if (level->is_claimed && level->verdict != CF_VERDICT_CERTIFIED &&
                 run->verdict != CF_VERDICT_FAILED)
            run->verdict = CF_VERDICT_PARTIAL;
    }
}

const char *cf_verdict_name(cf_verdict verdict)
{
    static const char *const names[] = {
        [CF_VERDICT_NOT_RUN] = "not-run",           [CF_VERDICT_CERTIFIED] = "certified",
        [CF_VERDICT_PARTIAL] = "partial",           [CF_VERDICT_FAILED] = "failed",
        [CF_VERDICT_UNSUPPORTED] = "not-supported", [CF_VERDICT_UNPROVEN] = "unproven",
    };

    return names[verdict];
}
