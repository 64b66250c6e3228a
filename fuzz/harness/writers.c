/* What is written of a font or of an .sfdir, and no other harness writes. */
#include <stdlib.h>

#include "fuzz/checks/baselines.h"
#include "fuzz/checks/capture.h"
#include "fuzz/checks/editors.h"
#include "fuzz/checks/folders.h"
#include "fuzz/checks/images.h"
#include "fuzz/checks/subject.h"
#include "output/merge_report.h"
#include "output/report.h"
#include "output/statistics.h"

enum {
    MARKER_SIZE = 7
};

static const char path[] = "a <font>, \"100%\"\n\xFF";

typedef struct trial {
    gc_arena arena;
    gc_bytes input;
    gc_font_files files;
    cf_font font; /* the same files */
    gc_job job;
    uint32_t choice;
} trial;

static void write_baseline(trial *t)
{
    fuzz_check_recording(&t->arena, t->files);
}

static void write_images(trial *t)
{
    fuzz_check_images(t->job.font, t->choice);
}

static void write_summaries(trial *t)
{
    gc_result result = {.path = path};
    fuzz_capture out;

    gc_result_fill(&result, &t->job, NULL, 2);
    fuzz_start_capture(&out);
    gc_write_statistics(out.stream, &result, 1);
    fuzz_end_capture(&out, gc_write_concise_report(out.stream, &result, 1));
    fuzz_require_terminal_text(&out);
    free(out.text);
    gc_result_free(&result);
}

static void check_merge_report(const gc_merge_report *report)
{
    fuzz_capture text, json;

    fuzz_start_capture(&text);
    gc_write_merge_text(text.stream, report);
    fuzz_end_capture(&text, true);
    fuzz_require_terminal_text(&text);
    fuzz_start_capture(&json);
    fuzz_end_capture(&json, gc_write_merge_json(json.stream, report));
    json_t *const document = fuzz_parse_json(&json);
    FUZZ_REQUIRE(json_array_size(json_object_get(document, "conflicts")) ==
                     report->merging->conflicts.count,
                 "the JSON of a merge loses conflicts", "%s", json.text);
    json_decref(document);
    free(text.text);
    free(json.text);
}

/* Without a base, every difference of the two sides is a conflict. */
static void write_merge_report(trial *t)
{
    static const gtfcheck_file empty = {NULL, "", 0};
    const cf_font ours = fuzz_vary_font(&t->arena, &t->font, t->job.format, t->choice);
    if (t->job.format != GTFCHECK_FORMAT_SFD)
        return;
    const cf_font theirs = fuzz_vary_font(&t->arena, &t->font, t->job.format, ~t->choice);
    const bool is_sfdir = t->files.is_sfdir;
    const gc_options options = fuzz_options();
    gc_merge_request request = {
        .versions = {t->choice & 1 ? t->files : (gc_font_files){&empty, !is_sfdir, is_sfdir},
                     {ours.files, ours.file_count, is_sfdir},
                     {theirs.files, theirs.file_count, is_sfdir}},
        .choice = (gc_merge_choice)(t->choice / 2 % (GC_KEEP_THEIRS + 1)),
        .marker_size = MARKER_SIZE};
    gc_merging merging;

    if (gc_merge_fonts(&merging, &options, &request) == GTFCHECK_OK)
        check_merge_report(&(gc_merge_report){path, &merging, request.choice});
    gc_merging_free(&merging);
}

static void shrink(trial *t)
{
    fuzz_check_shrinking(&t->arena, &t->font, t->job.format, t->choice);
}

/* False if the input is no font, or passes a limit. */
static bool read_font(trial *t)
{
    const gc_options options = fuzz_options();

    if (gc_starts_with(t->input, FUZZ_FILE_MARK)) {
        t->files = fuzz_unpack_folder(t->input);
        t->files.files = gc_files_by_path(&t->arena, t->files);
        t->font = (cf_font){".sfdir", t->files.files, t->files.count};
        return gc_check_files(&t->job, &options, t->files) == GTFCHECK_OK && t->job.font;
    }
    if (!fuzz_load_font(&t->job, t->input))
        return false;
    t->font = fuzz_font_of(&t->arena, t->input, t->job.format);
    t->files = (gc_font_files){t->font.files, 1, false};
    return true;
}

static void write_all(void *context)
{
    static void (*const writers[])(trial *) = {write_baseline, write_images, write_summaries,
                                               write_merge_report, shrink};
    trial *const t = context;
    const uint32_t hash = fuzz_hash(t->input.data, t->input.size);

    if (!read_font(t))
        return;
    t->choice = hash / GC_COUNT(writers);
    for (size_t i = 0; i < GC_COUNT(writers); i++)
        if (fuzz_thorough || i == hash % GC_COUNT(writers))
            writers[i](t);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial t = {.input = {data, size}};

    fuzz_run_in_arena(&t.arena, write_all, &t);
    gc_job_free(&t.job);
    return 0;
}
