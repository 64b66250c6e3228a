/* See reports/conformance.schema.json. */
#include "conformance/report/report.h"
#include "conformance/report/wording.h"
#include "output/json_stream.h"
#include "output/json_text.h"

static json_t *level_sizes_json(const cf_suite *suite)
{
    json_int_t sizes[CF_LEVEL_COUNT] = {0};
    json_t *object = json_object();

    for (uint32_t i = 0; i < suite->tests.count; i++)
        sizes[suite->tests.items[i].level]++;
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++)
        if (i < CF_BASIC_LEVEL_COUNT || cf_is_wanted(suite, i))
            object = gc_json_with(object, cf_levels[i].name, json_integer(sizes[i]));
    return object;
}

json_t *cf_suite_json(const cf_suite *suite)
{
    json_t *facts =
        json_pack("{ss ss sI so}", "version", suite->version, "digest", suite->digest, "tests",
                  (json_int_t)suite->tests.count, "levels", level_sizes_json(suite));

    if (suite->generated.count > 0)
        facts = gc_json_with(facts, "generated",
                             json_pack("{sI sI}", "count", (json_int_t)suite->generated.count,
                                       "seed", (json_int_t)suite->generated.seed));
    return json_pack("{si s{ss ss} so so}", "schema", 1, "tool", "name", "gtfconform", "version",
                     GTFCHECK_VERSION, "suite", facts, "without", cf_features_json(suite->without));
}

json_t *cf_test_json(const cf_test *test)
{
    json_t *object = json_pack("{ss ss ss sb so ss? ss?}", "name", test->name, "level",
                               cf_levels[test->level].name, "origin", cf_origin_names[test->origin],
                               "advisory", test->advisory, "about", gc_json_text(test->about),
                               "rule", test->rule, "spec", test->spec);

    if (test->features)
        object = gc_json_with(object, "features", cf_features_json(test->features));
    if (test->twin)
        object = gc_json_with(object, "twin", json_string(test->twin));
    return test->is_withdrawn ? gc_json_with(object, "withdrawn", json_true()) : object;
}

static json_t *tally_json(cf_tally tally)
{
    return json_pack("{sI sI sI}", "total", (json_int_t)tally.total, "run", (json_int_t)tally.run,
                     "passed", (json_int_t)tally.passed);
}

static json_t *tolerance_json(cf_tolerance met)
{
    return met == CF_TOLERANCE_NONE ? json_null() : json_string(cf_tolerance_name(met));
}

static json_t *level_json(const cf_level *level, uint32_t number)
{
    json_t *object =
        json_pack("{ss sb ss sb so so}", "name", cf_levels[number].name, "claimed",
                  level->is_claimed, "verdict", cf_verdict_name(level->verdict), "certified",
                  level->verdict == CF_VERDICT_CERTIFIED, "required", tally_json(level->required),
                  "advisory", tally_json(level->advisory));

    if (cf_skill_of(number) != CF_RENDER)
        return object;
    return gc_json_with(object, "tolerance_met", tolerance_json(level->met));
}

static json_t *omissions_json(const cf_run *run)
{
    const cf_omissions found = cf_find_omissions(run);
    json_t *list = json_array();

    for (uint32_t i = 0; i < found.count; i++)
        list = gc_json_plus(list, json_pack("{ss ss?}", "subject", found.items[i].subject, "level",
                                            found.items[i].level));
    return list;
}

static json_t *head_json(const cf_run *run)
{
    json_t *head = cf_suite_json(run->suite), *levels = json_array(), *notices = json_array();

    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++)
        if (cf_is_level_shown(run, i))
            levels = gc_json_plus(levels, level_json(&run->levels[i], i));
    for (uint32_t i = 0; i < run->notices.count; i++)
        notices = gc_json_plus(notices, gc_json_text(run->notices.items[i]));
    head = gc_json_with(head, "implementation", gc_json_text(run->implementation));
    head = gc_json_with(head, "verdict", json_string(cf_verdict_name(run->verdict)));
    head = gc_json_with(head, "certified", json_boolean(run->verdict == CF_VERDICT_CERTIFIED));
    head = gc_json_with(head, "partial_because", gc_json_text(run->partial_because));
    head = gc_json_with(head, "tolerance", tolerance_json(run->tolerance));
    head = gc_json_with(head, "rejections", json_string(cf_rejections_name(run)));
    head = gc_json_with(head, "required", tally_json(run->required));
    head = gc_json_with(head, "advisory", tally_json(run->advisory));
    head = gc_json_with(head, "levels", levels);
    head = gc_json_with(head, "not_compared", omissions_json(run));
    return gc_json_with(head, "notices", notices);
}

static json_t *repeat_json(const cf_run *run, const cf_test *test, const cf_result *result)
{
    json_t *before = gc_json_text(run->repeat_before), *after = gc_json_text(run->repeat_after);
    json_t *command = json_pack("s+++", json_string_value(before), cf_repeat_options(run, result),
                                test->name, json_string_value(after));

    json_decref(before);
    json_decref(after);
    return command;
}

static json_t *result_json(const cf_run *run, const cf_test *test, const cf_result *result)
{
    json_t *object = cf_test_json(test);

    object = gc_json_with(object, "outcome", json_string(cf_outcome_name(result->outcome)));
    if (result->has_image)
        object = gc_json_with(object, "tolerance_met", tolerance_json(result->met));
    if (!cf_has_failed(result))
        return object;
    object = gc_json_with(object, "expected_failure", json_boolean(result->is_expected));
    object = gc_json_with(object, "message", gc_json_text(result->message));
    object = gc_json_with(object, "stderr", gc_json_text(result->errors));
    if (result->field)
        object = gc_json_with(object, "field", gc_json_text(result->field));
    if (result->cause > 0)
        object = gc_json_with(object, "cause", json_integer(result->cause));
    return gc_json_with(object, "repeat", repeat_json(run, test, result));
}

bool cf_write_json(FILE *out, const void *context)
{
    const cf_run *run = context;
    gc_json_stream stream = {.out = out};

    gc_json_open(&stream, head_json(run), "tests");
    for (uint32_t i = 0; i < run->suite->tests.count; i++)
        if (run->results[i].outcome != CF_NOT_RUN)
            gc_json_item(&stream, result_json(run, &run->suite->tests.items[i], &run->results[i]));
    return gc_json_close(&stream);
}
