#include "fuzz/checks/baselines.h"

#include <stdlib.h>

#include "fuzz/checks/capture.h"
#include "fuzz/checks/subject.h"
#include "output/baseline.h"
#include "policy/match.h"

static const char path[] = "fonts/a \"font\"";

static bool write_faults(FILE *out, const void *context)
{
    const gc_known_faults *const faults = context;
    return gc_write_baseline(out, faults->items, faults->count);
}

static bool describe_faults(FILE *out, const void *context)
{
    const gc_known_faults *const faults = context;

    for (uint32_t i = 0; i < faults->count; i++)
        gc_write_known_fault(out, &faults->items[i]);
    return true;
}

void fuzz_store_baseline(gc_baseline *stored, gc_known_faults faults)
{
    const fuzz_capture first = fuzz_capture_writer(write_faults, &faults);
    gc_problem problem;

    FUZZ_REQUIRE(gc_parse_baseline(stored, "baseline", fuzz_captured(&first), &problem),
                 "a baseline cannot be read back", "%s", problem.text);
    const fuzz_capture second = fuzz_capture_writer(write_faults, &stored->faults);
    const fuzz_capture words = fuzz_capture_writer(describe_faults, &stored->faults);
    FUZZ_REQUIRE(stored->faults.count == faults.count && strcmp(first.text, second.text) == 0,
                 "a baseline changes when it is read back", "%s\n%s", first.text, second.text);
    fuzz_require_terminal_text(&words);
    free(first.text);
    free(second.text);
    free(words.text);
}

static void require_excused(const gc_baseline *baseline, const gc_diagnostics *list)
{
    gc_excuses excuses;

    if (!gc_match_baseline(&excuses, baseline, path, list))
        return;
    for (uint32_t i = 0; i < list->kept.count; i++)
        FUZZ_REQUIRE(excuses.known[i], "a new baseline does not excuse a fault", "%s: %s",
                     gc_rules[list->kept.items[i].rule].id, list->kept.items[i].message);
    FUZZ_REQUIRE(excuses.stale.count == 0, "a new baseline has a stale entry", "%s",
                 excuses.stale.items->rule);
}

void fuzz_check_recording(gc_arena *arena, gc_font_files font)
{
    gc_options options = fuzz_options();
    gc_known_faults faults = {0};
    gc_baseline baseline;
    gc_job recorded, checked;

    options.build_model = false;
    options.max_repeats = 0;
    memset(options.baselined, true, sizeof options.baselined);
    if (gc_check_files(&recorded, &options, font) == GTFCHECK_OK) {
        for (uint32_t i = 0; i < recorded.diagnostics.kept.count; i++) {
            const gc_known_fault fault =
                gc_know_fault(arena, path, &recorded.diagnostics.kept.items[i]);
            *GC_APPEND(arena, faults) = fault;
        }
        fuzz_store_baseline(&baseline, faults);
        memset(options.baselined, false, sizeof options.baselined);
        gc_prepare_for_baseline(&baseline, path, &options);
        if (gc_check_files(&checked, &options, font) == GTFCHECK_OK)
            require_excused(&baseline, &checked.diagnostics);
        gc_job_free(&checked);
        gc_baseline_free(&baseline);
    }
    gc_job_free(&recorded);
}
