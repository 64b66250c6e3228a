#include <stdlib.h>

#include "conformance/fuzz/folder.h"
#include "conformance/report/export.h"
#include "conformance/suite/corpus.h"
#include "conformance/suite/manifest.h"
#include "fuzz/checks/capture.h"
#include "fuzz/checks/parsers.h"
#include "fuzz/checks/scratch.h"
#include "fuzz/checks/verdicts.h"
#include "fuzz/engine/harness.h"

enum {
    ODDS_OF_WHOLE_PROGRESS = 64 /* which has a mebibyte */
};

static void require_inside(const char *path)
{
    FUZZ_REQUIRE(*path != '/' && !gc_starts_with(gc_bytes_of(path), "../") && !strstr(path, "/../"),
                 "a manifest leads out of its folder", "%s", path);
}

static fuzz_capture write_manifest(gc_arena *arena, const cf_suite *suite)
{
    cf_export contents = {.suite = suite};

    for (uint32_t i = 0; i < suite->tests.count; i++) {
        const cf_test *const test = &suite->tests.items[i];
        *GC_APPEND(arena, contents.tests) = (cf_exported_test){
            test, test->name, cf_skill_of(test->level) == CF_RENDER ? "image.pgm" : NULL};
    }
    const fuzz_capture calls = fuzz_capture_writer(cf_write_calls, &contents);
    size_t lines = 0;
    for (size_t i = 0; i < calls.size; i++)
        lines += calls.text[i] == '\n';
    FUZZ_REQUIRE(lines == suite->tests.count, "a call is not one line", "%s", calls.text);
    free(calls.text);
    return fuzz_capture_writer(cf_write_manifest, &contents);
}

/* As "gtfconform judge" takes one over, but without its fonts and images. */
static bool read_manifest(gc_arena *arena, cf_suite *suite, gc_bytes text, gc_problem *problem)
{
    cf_manifest manifest = {0};

    if (!cf_parse_manifest(arena, suite, &manifest, CF_MANIFEST, text, problem))
        return false;
    suite->version = manifest.version;
    suite->digest = manifest.digest;
    suite->generated = manifest.generated;
    suite->without = manifest.without;
    for (uint32_t i = 0; i < manifest.entries.count; i++) {
        const cf_entry *const entry = &manifest.entries.items[i];
        require_inside(entry->test.font.path);
        require_inside(entry->image ? entry->image : "");
        *GC_APPEND(arena, suite->tests) = entry->test;
    }
    return cf_sort_tests(suite, CF_MANIFEST, problem);
}

static void check_export(gc_arena *arena, const cf_suite *suite)
{
    const fuzz_capture first = write_manifest(arena, suite);
    gc_problem problem;
    cf_suite again = {0};

    FUZZ_REQUIRE(read_manifest(arena, &again, fuzz_captured(&first), &problem),
                 "a manifest cannot be read back", "%s", problem.text);
    const fuzz_capture second = write_manifest(arena, &again);
    FUZZ_REQUIRE(strcmp(first.text, second.text) == 0, "a manifest changes when it is read back",
                 "%s\n%s", first.text, second.text);
    cf_suite_free(&again);
    free(first.text);
    free(second.text);
}

static void check_suite(gc_arena *arena, cf_suite *suite, bool is_read, const gc_problem *problem,
                        gc_bytes text)
{
    static const cf_answer answers[] = {
        {.output = {(const uint8_t *)"{}", 2}}, {.code = CF_STATUS_INVALID}, {.code = 2}};
    const uint32_t choice = fuzz_hash(text.data, text.size);

    FUZZ_REQUIRE(is_read || problem->text[0] != '\0', "a parser fails without saying why",
                 "no text");
    if (is_read) {
        check_export(arena, suite);
        fuzz_check_run(arena, suite, &answers[choice % GC_COUNT(answers)],
                       choice / GC_COUNT(answers));
    }
    cf_suite_free(suite);
}

void fuzz_parse_manifest(gc_arena *arena, gc_bytes text)
{
    gc_problem problem = {0};
    cf_suite suite = {0};

    check_suite(arena, &suite, read_manifest(arena, &suite, text, &problem), &problem, text);
}

/* The JSON file of a valid case, and of an invalid one. The glyph is blank, so no size is slow. */
void fuzz_parse_case(gc_arena *arena, gc_bytes text)
{
    static const char font[] = "SplineFontDB: 3.2\nFontName: A\nAscent: 8\nDescent: 2\n"
                               "BeginChars: 1 1\nStartChar: A\nEncoding: 0 65 0\nWidth: 5\n"
                               "Flags: W\nEndChar\nEndChars\nEndSplineFont\n";
    const char *const corpus = fuzz_make_scratch(arena);
    gc_problem problem = {0};
    cf_suite suite = {0};

    (void)fuzz_put_file(arena, corpus, "sfd/valid/a.sfd", gc_bytes_of(font));
    (void)fuzz_put_file(arena, corpus, "sfd/valid/a.json", text);
    (void)fuzz_put_file(arena, corpus, "sfd/invalid/a.sfd", gc_bytes_of("SplineFontDB: 3.2\n"));
    (void)fuzz_put_file(arena, corpus, "sfd/invalid/a.json", text);
    const bool is_read = cf_load_suite(arena, &suite, corpus, &problem);
    fuzz_remove_scratch(corpus);
    check_suite(arena, &suite, is_read, &problem, text);
}

void fuzz_parse_finding(gc_arena *arena, gc_bytes text)
{
    json_t *const record = json_loadb((const char *)text.data, text.size, 0, NULL);
    cf_finding finding = {0};

    if (record && cf_read_finding(arena, record, &finding)) {
        FUZZ_REQUIRE(!strchr(finding.extension, '/'), "a finding leads out of its folder", "%s",
                     finding.extension);
        fuzz_check_finding(arena, finding, fuzz_hash(text.data, text.size));
    }
    json_decref(record);
}

/* A whole file is larger than any input, so the text is now and then filled up with zeros. */
void fuzz_parse_progress(gc_arena *arena, gc_bytes text)
{
    static cf_board board;
    const bool is_filled =
        fuzz_thorough || fuzz_hash(text.data, text.size) % ODDS_OF_WHOLE_PROGRESS == 0;
    const size_t size = text.size + (is_filled ? sizeof board.steering : 1);
    uint8_t *const bytes = memcpy(gc_allocate(arena, size, 1), text.data, text.size);
    FILE *const file = fmemopen(bytes, size, "rb");
    cf_plan plan = {.board = &board};

    FUZZ_REQUIRE(file, "the harness is out of memory", "no stream");
    if (cf_read_progress(file, &plan)) {
        const fuzz_capture out = fuzz_capture_writer(cf_write_progress, &plan);
        FUZZ_REQUIRE(gc_equal(fuzz_captured(&out), (gc_bytes){bytes, (size_t)ftell(file)}),
                     "progress changes when it is read back", "%zu bytes", out.size);
        free(out.text);
    }
    (void)fclose(file);
}
