#include "fuzz/checks/diffs.h"

#include <inttypes.h>
#include <stdlib.h>

#include "diff/diff.h"
#include "fuzz/checks/copies.h"
#include "fuzz/checks/documents.h"
#include "fuzz/checks/outputs.h"
#include "output/model_json.h"

enum {
    THOROUGH_COPIES = 6,
    DUMPED_POINTS = 4096
};

/* Do not move it. */
typedef struct version {
    gtfcheck_file file;
    gc_job job;
} version;

static bool read_version(version *v, gc_bytes bytes, gtfcheck_format format)
{
    gc_options options = gc_diff_options();

    options.limits = fuzz_options().limits;
    options.build_model = true;
    options.format = format;
    v->file = (gtfcheck_file){NULL, bytes.data, bytes.size};
    return gc_check(&v->job, &options, bytes, NULL) == GTFCHECK_OK &&
           v->job.format != GTFCHECK_FORMAT_UNKNOWN;
}

/* Either version may be NULL. Free the diff whatever this gives. */
static bool compare(gc_diff *diff, const version *old, const version *new,
                    const gc_options *options)
{
    const gc_diff_input inputs[GC_SIDES] = {
        {old ? &old->job : NULL, {old ? &old->file : NULL, 1, false}},
        {new ? &new->job : NULL, {new ? &new->file : NULL, 1, false}}};
    return gc_diff_fonts(diff, options, inputs) == GTFCHECK_OK;
}

static const char *describe(const gc_changes *changes)
{
    const gc_change *const first = changes->all.items;
    return first->subject ? first->subject : gc_part_name(first->part);
}

static void require_no_change(const version *old, const version *new, uint32_t choice,
                              const char *cause)
{
    gc_options options = fuzz_options();
    gc_diff diff;

    options.reads_in_full = choice % 2 != 0;
    if (compare(&diff, old, new, &options))
        FUZZ_REQUIRE(diff.changes.all.count == 0, cause, "%s", describe(&diff.changes));
    gc_diff_free(&diff);
}

/* Gives the number of changes, or -1 if a limit was passed. Any two versions must pass this. */
static int64_t check_pair(const version *old, const version *new, uint32_t choice)
{
    const gc_options options = fuzz_options();
    gc_options in_full = options;
    gc_diff diff, other;
    int64_t count = -1;

    in_full.reads_in_full = true;
    if (compare(&diff, old, new, &options)) {
        count = diff.changes.all.count;
        fuzz_check_diff_reports(&diff.changes, (old ? old : new)->job.format, choice);
        if (compare(&other, old, new, &in_full))
            FUZZ_REQUIRE(other.changes.all.count == count &&
                             other.changes.losses == diff.changes.losses,
                         "the differ's fast path hides a change", "%" PRId64 " are left", count);
        gc_diff_free(&other);
        if (compare(&other, new, old, &options))
            FUZZ_REQUIRE((other.changes.all.count > 0) == (count > 0),
                         "a change shows in one direction only", "%s",
                         describe(count > 0 ? &diff.changes : &other.changes));
        gc_diff_free(&other);
        gc_ignore_changes(&diff.changes, choice >> 4);
        FUZZ_REQUIRE(diff.changes.all.count + diff.changes.ignored == count,
                     "ignored changes are not counted", "%" PRId64 " in all", count);
    }
    gc_diff_free(&diff);
    return count;
}

static void run_out_of_memory(const version *old, const version *new, uint32_t choice)
{
    uint32_t blocks_left = choice % 64;
    const gtfcheck_allocator allocator = fuzz_failing_allocator(&blocks_left);
    gc_options options = fuzz_options();
    gc_diff diff;

    options.allocator = &allocator;
    (void)compare(&diff, old, new, &options);
    gc_diff_free(&diff);
}

/* A FON's checksum is wrong after any edit. */
static bool is_sound(const gc_job *job)
{
    return job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR] <=
           job->diagnostics.found[RULE_FON_CHECKSUM];
}

/* For a binary font, the dump of its glyphs is the judge. */
static bool surely_differ(const gc_job *old, const gc_job *new)
{
    if (old->format == GTFCHECK_FORMAT_SFD || old->member_count != new->member_count ||
        !is_sound(old) || !is_sound(new) ||
        gc_model_point_count(old->font, DUMPED_POINTS) > DUMPED_POINTS ||
        gc_model_point_count(new->font, DUMPED_POINTS) > DUMPED_POINTS)
        return false;
    json_t *const before = gc_model_json(old->font), *const after = gc_model_json(new->font);
    const bool differ =
        !json_equal(json_object_get(before, "glyphs"), json_object_get(after, "glyphs"));
    json_decref(before);
    json_decref(after);
    return differ;
}

/* An edit that adds a fault was to a count or a length, which follow from the values. */
static bool has_same_faults(const gc_job *old, const gc_job *new)
{
    return memcmp(old->diagnostics.totals, new->diagnostics.totals,
                  sizeof old->diagnostics.totals) == 0;
}

static size_t first_difference(const version *old, const version *new)
{
    const gc_bytes a = gc_file_bytes(&old->file), b = gc_file_bytes(&new->file);
    size_t at = 0;

    while (at < a.size && a.data[at] == gc_u8(b, at))
        at++;
    return at;
}

typedef enum copy_kind {
    RENUMBERED,
    EDITED,
    DAMAGED
} copy_kind;

static void check_copy(const version *old, fuzz_copy copy, copy_kind kind, uint32_t choice)
{
    version new = {0};

    if (copy.data && read_version(&new, (gc_bytes){copy.data, copy.size}, old->job.format)) {
        if (kind == RENUMBERED && fuzz_is_valid(&new.job))
            require_no_change(old, &new, choice, "a renumbered font differs");
        const bool must_differ =
            kind == EDITED
                ? has_same_faults(&old->job, &new.job) && fuzz_documents_differ(&old->job, &new.job)
                : kind == DAMAGED && surely_differ(&old->job, &new.job);
        if (kind != RENUMBERED)
            FUZZ_REQUIRE(check_pair(old, &new, choice >> 4) != 0 || !must_differ,
                         "an edit does not show in the diff", "at offset %zu",
                         first_difference(old, &new));
        if (kind == DAMAGED && choice % 8 == 0)
            run_out_of_memory(old, &new, choice >> 3);
    }
    gc_job_free(&new.job);
    free(copy.data);
}

void fuzz_check_diffs(gc_bytes input, uint32_t choice)
{
    version old = {0};

    if (input.size > 0 && read_version(&old, input, GTFCHECK_FORMAT_UNKNOWN)) {
        const bool is_valid_sfd = old.job.sfd && fuzz_is_valid(&old.job);
        require_no_change(&old, &old, choice, "a font differs from itself");
        if (is_valid_sfd)
            check_copy(&old, fuzz_renumber(&old.job, input), RENUMBERED, choice);
        if (choice % 16 == 0)
            FUZZ_REQUIRE(check_pair(&old, NULL, choice >> 4) != 0, "a font equals no font", "%s",
                         gc_format_name(old.job.format));
        for (uint32_t i = 0; i < (fuzz_thorough ? THOROUGH_COPIES : 1); i++) {
            choice = fuzz_hash((const uint8_t *)&choice, sizeof choice);
            if (is_valid_sfd)
                check_copy(&old, fuzz_edit_value(input, choice), EDITED, choice);
            check_copy(&old, fuzz_damage(input, old.job.sfd != NULL, choice), DAMAGED, choice);
        }
    }
    gc_job_free(&old.job);
}
