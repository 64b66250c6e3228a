/* Holds the decoders to every case in corpus/, and the corpus to its own promises. */
#include <criterion/criterion.h>

#include "cases/match.h"
#include "output/model_json.h"
#include "tests/corpus.h"

static bool is_valid(const gc_case *item)
{
    return strstr(item->name, "/valid/") != NULL;
}

static void check(gc_job *job, const gc_case *item, bool build_model)
{
    gc_options options = gc_standard_options();
    options.build_model = build_model;
    options.max_repeats = 0;
    cr_assert_eq(gc_check_case(job, &options, item), GTFCHECK_OK, "%s", item->name);
}

/* With the fields that cases give, and the message, to show in a failure. */
static json_t *diagnostics_json(const gc_job *job)
{
    json_t *const list = json_array();
    for (uint32_t i = 0; i < job->diagnostics.kept.count; i++) {
        const gc_diagnostic *const found = &job->diagnostics.kept.items[i];
        json_array_append_new(
            list, json_pack("{ss si si ss* so* so*}", "rule", gc_rules[found->rule].id, "offset",
                            (int)found->location.span.offset, "line", (int)found->location.line,
                            "path", found->location.path, "glyph", json_string(found->glyph),
                            "message", json_string(found->message)));
    }
    return list;
}

static void expect_diagnostics(const gc_case *item, const json_t *found)
{
    gc_mismatch mismatch;
    if (gc_match_subset(item->diagnostics, found, &mismatch))
        return;
    char *const all = json_dumps(found, JSON_ENSURE_ASCII);
    cr_expect_fail("%s: diagnostics%s is %s, not %s: %s", item->name, mismatch.path + 1,
                   mismatch.actual, mismatch.expected, all);
    free(all);
}

static void expect_model(const gc_case *item, const gc_font *font)
{
    json_t *const model = gc_model_json(font);
    gc_mismatch mismatch;

    cr_expect(gc_match_subset(item->model, model, &mismatch), "%s: model%s is %s, not %s",
              item->name, mismatch.path + 1, mismatch.actual, mismatch.expected);
    json_decref(model);
}

static void expect_complete(const gc_case *item)
{
    const json_t *const glyphs = json_object_get(item->model, "glyphs");
    const char *const place = item->format == GTFCHECK_FORMAT_SFD ? "line" : "offset";

    cr_expect(item->rule && gc_find_rule(gc_bytes_of(item->rule)) != GC_RULE_COUNT,
              "%s names no known rule", item->name);
    cr_expect(item->spec && *item->spec && *item->about, "%s lacks its spec or about", item->name);
    cr_expect(!is_valid(item) || json_is_array(glyphs), "%s has no model", item->name);
    for (size_t i = 0; i < json_array_size(glyphs); i++)
        cr_expect(json_object_get(json_array_get(glyphs, i), "code") &&
                      json_object_get(json_array_get(glyphs, i), "advance"),
                  "%s: glyph %zu lacks its code or advance", item->name, i);
    for (size_t i = 0; i < json_array_size(item->diagnostics); i++)
        cr_expect(json_object_get(json_array_get(item->diagnostics, i), "rule") &&
                      json_object_get(json_array_get(item->diagnostics, i), place),
                  "%s: diagnostic %zu lacks its rule or %s", item->name, i, place);
}

static void expect_case(const gc_case *item)
{
    gc_job checked, decoded;
    check(&checked, item, false);
    check(&decoded, item, true);
    json_t *const found = diagnostics_json(&checked);
    json_t *const found_with_model = diagnostics_json(&decoded);

    expect_complete(item);
    expect_diagnostics(item, found);
    cr_expect(json_equal(found, found_with_model) && checked.glyph_count == decoded.glyph_count,
              "%s: building the model changes the result", item->name);
    cr_expect_eq(checked.diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 0, is_valid(item),
                 "%s is in the wrong folder", item->name);
    if (item->model)
        expect_model(item, decoded.font);

    json_decref(found);
    json_decref(found_with_model);
    gc_job_free(&checked);
    gc_job_free(&decoded);
}

static void expect_cases(const char *format)
{
    corpus loaded;
    load_corpus(&loaded, format);
    for (uint32_t i = 0; i < loaded.cases.count; i++)
        expect_case(&loaded.cases.items[i]);
    unload_corpus(&loaded);
}

static size_t count_breaches(const gc_case *item, const char *rule)
{
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(item->diagnostics); i++) {
        const char *const id =
            json_string_value(json_object_get(json_array_get(item->diagnostics, i), "rule"));
        count += id && strcmp(id, rule) == 0;
    }
    return count;
}

static void expect_rule_covered(const gc_cases *cases, const char *rule)
{
    bool alone = false, neighbour = false;

    for (const gc_case *item = cases->items; item < cases->items + cases->count; item++) {
        if (!item->rule || strcmp(item->rule, rule) != 0)
            continue;
        const size_t breaches = count_breaches(item, rule);
        alone |= breaches > 0 && breaches == json_array_size(item->diagnostics);
        neighbour |= breaches == 0 && is_valid(item);
    }
    cr_expect(alone, "no case breaks %s alone", rule);
    cr_expect(neighbour, "no valid case sits just inside %s", rule);
}

static bool are_twins(const gc_case *a, const gc_case *b)
{
    return !a->is_sfdir && !b->is_sfdir && strcmp(a->extension, b->extension) == 0 &&
           gc_equal((gc_bytes){a->files->data, a->files->size},
                    (gc_bytes){b->files->data, b->files->size});
}

static void expect_coverage(const char *format, uint32_t least)
{
    corpus loaded;
    uint32_t valid = 0;

    load_corpus(&loaded, format);
    const gc_cases *const cases = &loaded.cases;
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (gc_starts_with(gc_bytes_of(gc_rules[rule].id), format))
            expect_rule_covered(cases, gc_rules[rule].id);
    for (uint32_t i = 0; i < cases->count; i++) {
        valid += is_valid(&cases->items[i]);
        for (uint32_t j = 0; j < i; j++)
            if (are_twins(&cases->items[i], &cases->items[j]))
                cr_expect_fail("%s and %s are the same font", cases->items[i].name,
                               cases->items[j].name);
    }
    cr_expect_geq(cases->count, least, "%s has only %u cases", format, cases->count);
    cr_expect_geq(3 * valid, cases->count, "under a third of the %s cases are valid", format);
    unload_corpus(&loaded);
}

Test(corpus, gtf_cases)
{
    expect_cases("gtf");
}

Test(corpus, fon_cases)
{
    expect_cases("fon");
}

Test(corpus, sfd_cases)
{
    expect_cases("sfd");
}

Test(corpus, gtf_coverage)
{
    expect_coverage("gtf", 200);
}

Test(corpus, fon_coverage)
{
    expect_coverage("fon", 100);
}

Test(corpus, sfd_coverage)
{
    expect_coverage("sfd", 500);
}

Test(corpus, a_mismatch_gives_its_path)
{
    static const struct {
        const char *expected, *actual, *path;
    } pairs[] = {
        {"{\"a\":1}", "{\"a\":1.0004,\"b\":2}", NULL},
        {"{\"a\":1}", "{\"a\":1.002}", "$.a"},
        {"{\"a\":1}", "{\"a\":\"1\"}", "$.a"},
        {"{\"a\":null}", "{}", "$.a"},
        {"{\"a\":[1]}", "{\"a\":[1,2]}", "$.a"},
        {"{\"a\":[{},{\"b\":[0]},{\"c\":true}]}", "{\"a\":[{},{\"b\":[0]},{\"c\":1}]}", "$.a[2].c"},
        {"{}", "[]", "$"},
    };
    for (size_t i = 0; i < GC_COUNT(pairs); i++) {
        json_t *const expected = json_loads(pairs[i].expected, 0, NULL);
        json_t *const actual = json_loads(pairs[i].actual, 0, NULL);
        gc_mismatch mismatch;
        cr_expect_eq(gc_match_subset(expected, actual, &mismatch), !pairs[i].path, "pair %zu", i);
        if (pairs[i].path)
            cr_expect_str_eq(mismatch.path, pairs[i].path);
        json_decref(expected);
        json_decref(actual);
    }
}
