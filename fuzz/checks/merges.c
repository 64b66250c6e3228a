#include "fuzz/checks/merges.h"

#include <stdlib.h>

#include "format/format.h"
#include "fuzz/checks/branches.h"
#include "fuzz/checks/documents.h"
#include "merge/merge.h"
#include "sfd/sections/facts.h"

enum {
    THOROUGH_COPIES = 4,
    MARKER_SIZE = 7
};

static gc_bytes bytes_of(fuzz_copy copy)
{
    return (gc_bytes){copy.data, copy.size};
}

/* Free the job whatever this gives. */
static bool read_font(gc_job *job, gc_bytes text)
{
    gc_options options = fuzz_options();

    options.keeps_tree = true;
    *job = (gc_job){0};
    return gc_check(job, &options, text, NULL) == GTFCHECK_OK && job->sfd;
}

static bool is_valid(gc_bytes text)
{
    gc_job job;
    const bool is = read_font(&job, text) && fuzz_is_valid(&job);

    gc_job_free(&job);
    return is;
}

static bool documents_differ(gc_bytes one, gc_bytes other)
{
    gc_job jobs[2] = {0};
    const bool differ = read_font(&jobs[0], one) && read_font(&jobs[1], other) &&
                        fuzz_documents_differ(&jobs[0], &jobs[1]);

    gc_job_free(&jobs[0]);
    gc_job_free(&jobs[1]);
    return differ;
}

/* Do not move it. */
typedef struct trial {
    gtfcheck_file files[GC_MERGE_SIDES];
    gc_merging merging;
    gc_bytes result;
} trial;

/* Says whether no limit was passed. Free the merging whatever this gives. */
static bool merge(trial *t, const gc_bytes texts[GC_MERGE_SIDES], gc_merge_choice choice,
                  const gtfcheck_allocator *allocator)
{
    gc_merge_request request = {.choice = choice, .marker_size = MARKER_SIZE};
    gc_options options = fuzz_options();

    options.allocator = allocator;
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        t->files[side] = (gtfcheck_file){"font.sfd", texts[side].data, texts[side].size};
        request.versions[side] = (gc_font_files){&t->files[side], 1, false};
    }
    if (gc_merge_fonts(&t->merging, &options, &request) != GTFCHECK_OK)
        return false;
    t->result = gc_file_bytes(t->merging.result.files);
    return !t->merging.limit;
}

static void require_merge(const gc_bytes texts[GC_MERGE_SIDES], gc_bytes meant)
{
    trial t;

    if (merge(&t, texts, GC_MARK_CONFLICTS, NULL)) {
        FUZZ_REQUIRE(!t.merging.obstacle, "separate edits cannot be merged", "%s",
                     t.merging.obstacle);
        FUZZ_REQUIRE(t.merging.conflicts.count == 0, "separate edits conflict", "%s",
                     t.merging.conflicts.items[0].subject);
        FUZZ_REQUIRE(!documents_differ(t.result, meant), "a merge lacks an edit of one side",
                     "%zu bytes", t.result.size);
    }
    gc_merging_free(&t.merging);
}

/* Frees the copy, unless it gives that. */
static fuzz_copy renumbered(fuzz_copy copy)
{
    gc_job job;
    const fuzz_copy other =
        read_font(&job, bytes_of(copy)) ? fuzz_renumber(&job, bytes_of(copy)) : (fuzz_copy){0};
    const bool will_do = other.data && is_valid(bytes_of(other));

    gc_job_free(&job);
    free(will_do ? copy.data : other.data);
    return will_do ? other : copy;
}

static bool check_branches(const gc_job *job, gc_bytes base, uint32_t choice)
{
    fuzz_branches branches = fuzz_branch(job, base, choice);

    for (uint32_t side = 0; side < 2; side++)
        for (uint32_t times = (choice >> (8 + 4 * side)) % 3; times > 0; times--)
            branches.sides[side] = renumbered(branches.sides[side]);
    for (uint32_t ours = 0; ours < 2; ours++)
        require_merge((const gc_bytes[]){base, bytes_of(branches.sides[ours]),
                                         bytes_of(branches.sides[!ours])},
                      bytes_of(branches.both[ours]));
    free(branches.sides[0].data);
    free(branches.sides[1].data);
    free(branches.both[0].data);
    free(branches.both[1].data);
    return branches.edits[0] > 0 && branches.edits[1] > 0;
}

/* Sides that may disagree in any way, and may have faults. */
static void check_rivals(const gc_bytes texts[GC_MERGE_SIDES], uint32_t choice)
{
    const gc_merge_choice settling = (gc_merge_choice)(choice % (GC_KEEP_THEIRS + 1));
    uint32_t blocks_left = (choice >> 8) % 64;
    const gtfcheck_allocator failing = fuzz_failing_allocator(&blocks_left);
    trial t;

    if (merge(&t, texts, settling, (choice >> 4) % 8 == 0 ? &failing : NULL)) {
        if (t.merging.obstacle)
            FUZZ_REQUIRE(!gc_equal(t.result, texts[GC_OURS]), "our side is left without markers",
                         "%s", t.merging.obstacle);
        else if ((t.merging.conflicts.count == 0 || settling != GC_MARK_CONFLICTS) &&
                 is_valid(texts[GC_OURS]) && is_valid(texts[GC_THEIRS]))
            FUZZ_REQUIRE(is_valid(t.result), "valid fonts merge to an invalid one", "%zu bytes",
                         t.result.size);
    }
    gc_merging_free(&t.merging);
}

static void check_damage(gc_bytes base, uint32_t choice)
{
    const fuzz_copy ours = fuzz_damage(base, true, choice),
                    theirs = fuzz_damage(base, true, choice + (choice >> 16 & 0x3FFF));

    check_rivals((const gc_bytes[]){base, bytes_of(ours), bytes_of(theirs)}, choice);
    check_rivals(
        (const gc_bytes[]){choice % 4 ? bytes_of(ours) : gc_bytes_of(""), base, bytes_of(theirs)},
        choice >> 2);
    free(ours.data);
    free(theirs.data);
}

/* Branches that were made apart from each other may change the same things. */
static void check_rival_branches(const gc_job *job, gc_bytes base, uint32_t choice)
{
    const fuzz_branches rivals[] = {fuzz_branch(job, base, choice),
                                    fuzz_branch(job, base, ~choice)};

    check_rivals((const gc_bytes[]){base, bytes_of(rivals[0].both[0]), bytes_of(rivals[1].both[0])},
                 choice);
    for (size_t i = 0; i < GC_COUNT(rivals); i++) {
        free(rivals[i].sides[0].data);
        free(rivals[i].sides[1].data);
        free(rivals[i].both[0].data);
        free(rivals[i].both[1].data);
    }
}

static void check_format(gc_bytes text, gc_drops drops, bool is_formatted)
{
    const gc_options options = gc_formatting_options(fuzz_options());
    const gtfcheck_file file = {"font.sfd", text.data, text.size};
    const gc_font_files font = {&file, 1, false};
    gc_formatting formatting;
    gc_job job = {0};

    if (gc_check_files(&job, &options, font) == GTFCHECK_OK && job.sfd) {
        if (gc_format_font(&formatting, &job, &options, font, drops) == GTFCHECK_OK) {
            const gc_bytes result = gc_file_bytes(formatting.change.after.files);
            FUZZ_REQUIRE(!is_formatted || gc_equal(result, text),
                         "a second format changes the font", "%zu bytes", text.size);
            FUZZ_REQUIRE(is_valid(result), "formatting adds an error", "%zu bytes", text.size);
            FUZZ_REQUIRE(drops != 0 || !documents_differ(text, result),
                         "formatting changes the document", "%zu bytes", text.size);
            if (!is_formatted)
                check_format(result, drops, true);
        }
        gc_formatting_free(&formatting);
    }
    gc_job_free(&job);
}

uint32_t fuzz_check_merges(gc_bytes input, uint32_t choice)
{
    gc_job job = {0};
    uint32_t merged = 0;

    if (input.size > 0 && read_font(&job, input)) {
        const bool is_sound = fuzz_is_valid(&job) && !job.diagnostics.sources.items[0].from_utf16;
        if (is_sound)
            check_format(input, choice % 2 ? 0 : (choice >> 8) % (1U << GC_DROP_COUNT), false);
        for (uint32_t i = 0; i < (fuzz_thorough ? THOROUGH_COPIES : 1); i++) {
            choice = fuzz_hash((const uint8_t *)&choice, sizeof choice);
            check_damage(input, choice);
            /* An autosave may refer to glyphs that it lacks, so a deletion there shows no error. */
            merged += is_sound && !job.sfd->is_autosave && check_branches(&job, input, choice);
            if (is_sound && choice % 4 == 0)
                check_rival_branches(&job, input, choice);
        }
    }
    gc_job_free(&job);
    return merged;
}
