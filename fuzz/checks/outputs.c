/* Whatever a font holds, each output is read back by a parser that we did not write. */
#include <stdlib.h>

#include "fuzz/checks/capture.h"
#include "fuzz/checks/outputs.h"
#include "output/diff_report.h"
#include "output/document_json.h"
#include "output/model_json.h"
#include "output/report.h"

enum {
    /* A larger dump is only slower. Under an engine, these are the most items in one. */
    DUMP_POINTS = 256,
    DUMP_GLYPHS = 16,
    DUMP_PIXELS = 1024,
    THOROUGH_FACTOR = 64
};

static size_t inner_length(const json_t *document, const char *outer, const char *inner)
{
    return json_array_size(
        json_object_get(json_array_get(json_object_get(document, outer), 0), inner));
}

static void check_json(const fuzz_capture *out, const gc_result *result)
{
    json_t *const report = fuzz_parse_json(out);
    FUZZ_REQUIRE(inner_length(report, "files", "diagnostics") == result->diagnostics.count,
                 "the JSON report loses diagnostics", "%s", out->text);
    json_decref(report);
}

static void check_sarif(const fuzz_capture *out, const gc_result *result)
{
    json_t *const report = fuzz_parse_json(out);
    FUZZ_REQUIRE(inner_length(report, "runs", "results") >= result->diagnostics.count,
                 "the SARIF report loses diagnostics", "%s", out->text);
    json_decref(report);
}

static void check_code_quality(const fuzz_capture *out, const gc_result *result)
{
    json_t *const report = fuzz_parse_json(out);
    FUZZ_REQUIRE(json_array_size(report) == (size_t)result->diagnostics.count + result->folds.count,
                 "the Code Quality report loses diagnostics", "%s", out->text);
    json_decref(report);
}

static void check_xml(const fuzz_capture *out, const gc_result *result)
{
    (void)result;
    fuzz_require_xml(out);
}

static void check_terminal_text(const fuzz_capture *out, const gc_result *result)
{
    (void)result;
    fuzz_require_terminal_text(out);
}

static void check_markdown(const fuzz_capture *out, const gc_result *result)
{
    check_terminal_text(out, result);
    for (const char *tag = out->text; (tag = strchr(tag, '<')); tag++)
        FUZZ_REQUIRE(gc_starts_with(gc_bytes_of(tag), "<br>"), "a font puts a tag in Markdown",
                     "%s", tag);
}

/* A font must not be able to start a workflow command of its own. */
static void check_annotations(const fuzz_capture *out, const gc_result *result)
{
    size_t commands = 0;

    check_terminal_text(out, result);
    for (const char *line = out->text; line; line = strchr(line, '\n')) {
        const gc_bytes text = gc_bytes_of(line += strspn(line, "\n \t"));
        if (!gc_starts_with(text, "::"))
            continue;
        FUZZ_REQUIRE(gc_starts_with(text, "::error ") || gc_starts_with(text, "::warning ") ||
                         gc_starts_with(text, "::notice "),
                     "a font forges a workflow command", "%s", line);
        commands++;
    }
    FUZZ_REQUIRE(commands >= result->diagnostics.count &&
                     commands <= (size_t)result->diagnostics.count + result->folds.count,
                 "annotations and diagnostics differ in number", "%s", out->text);
}

void fuzz_check_reports(const gc_job *job, uint32_t choice)
{
    static const struct {
        gc_report_writer *write;
        void (*check)(const fuzz_capture *out, const gc_result *result);
    } formats[] = {
        {gc_write_text_report, check_terminal_text}, {gc_write_json_report, check_json},
        {gc_write_sarif_report, check_sarif},        {gc_write_junit_report, check_xml},
        {gc_write_github_report, check_annotations}, {gc_write_gitlab_report, check_code_quality},
        {gc_write_markdown_report, check_markdown},
    };
    gc_result result = {.path = "a <font>, \"100%\"\n\xFF"};

    gc_result_fill(&result, job, NULL, 2);
    for (size_t i = 0; i < GC_COUNT(formats); i++) {
        if (!fuzz_thorough && i != choice % GC_COUNT(formats))
            continue;
        fuzz_capture out;
        fuzz_start_capture(&out);
        fuzz_end_capture(&out, formats[i].write(out.stream, &result, 1));
        formats[i].check(&out, &result);
        free(out.text);
    }
    gc_result_free(&result);
}

static void check_diff_json(const fuzz_capture *out, const gc_changes *changes)
{
    json_t *const report = fuzz_parse_json(out);
    FUZZ_REQUIRE(json_array_size(json_object_get(report, "changes")) == changes->all.count,
                 "the JSON of a diff loses changes", "%s", out->text);
    json_decref(report);
}

void fuzz_check_diff_reports(const gc_changes *changes, gtfcheck_format format, uint32_t choice)
{
    static gc_diff_writer *const writers[] = {gc_write_diff_text, gc_write_diff_json,
                                              gc_write_diff_markdown, gc_write_diff_html};
    const gc_compared_font font = {"a <font>, \"100%\"\n\xFF", format, choice % 3};
    const gc_options options = fuzz_options();
    const gc_diff_report report = {{font, font},
                                   changes,
                                   &options.limits,
                                   false,
                                   .is_summary = choice / GC_COUNT(writers) % 8 == 0};
    gc_diff_writer *const write = writers[choice % GC_COUNT(writers)];
    fuzz_capture out;

    fuzz_start_capture(&out);
    fuzz_end_capture(&out, write(out.stream, &report));
    if (write == gc_write_diff_json && report.is_summary)
        json_decref(fuzz_parse_json(&out));
    else if (write == gc_write_diff_json)
        check_diff_json(&out, changes);
    else if (write == gc_write_diff_html)
        fuzz_require_page(&out);
    else if (write == gc_write_diff_markdown)
        check_markdown(&out, NULL);
    else
        check_annotations(&out, &(gc_result){0});
    free(out.text);
}

void fuzz_check_dump(const gc_font *font)
{
    const uint32_t factor = fuzz_thorough ? THOROUGH_FACTOR : 1;
    if (font->glyphs.count > factor * DUMP_GLYPHS || font->pixels.count > factor * DUMP_PIXELS ||
        gc_model_point_count(font, factor * DUMP_POINTS) > factor * DUMP_POINTS)
        return;
    fuzz_capture out;
    fuzz_start_capture(&out);
    fuzz_end_capture(&out, gc_write_model(out.stream, font));

    json_t *const model = fuzz_parse_json(&out);
    FUZZ_REQUIRE(json_array_size(json_object_get(model, "glyphs")) == font->glyphs.count,
                 "dump loses glyphs", "%s", out.text);
    json_decref(model);
    free(out.text);
}

/* A font may have a NUL, or a number that no double holds, so jansson is asked only for the form.
 */
void fuzz_check_whole_dump(gc_job *job)
{
    fuzz_capture out;
    json_error_t error;

    fuzz_start_capture(&out);
    const bool is_written = gc_write_document(out.stream, job);
    fuzz_end_capture(&out, is_written || job->arena.status == GTFCHECK_OVER_LIMIT);
    json_t *const document =
        json_loadb(out.text, out.size, JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL, &error);
    if (is_written && (document || json_error_code(&error) != json_error_numeric_overflow)) {
        FUZZ_REQUIRE(document, "an output is not JSON", "%s, on line %d", error.text, error.line);
        FUZZ_REQUIRE(json_array_size(json_object_get(document, "glyphs")) == job->glyph_count,
                     "dump loses glyphs", "%s", out.text);
    }
    json_decref(document);
    free(out.text);
}
