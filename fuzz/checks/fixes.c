#include "fuzz/checks/fixes.h"

#include <inttypes.h>

#include "fix/lines.h"
#include "lib/budget.h"
#include "lib/mend.h"
#include "raster/raster.h"

enum {
    DRAWN_SIZE = 24,
    DRAWN_GLYPHS = 16
};

static bool changes_anything(const gc_mending *mending)
{
    for (size_t i = 0; i < mending->after.count; i++)
        if (gc_was_mended(mending, i))
            return true;
    return false;
}

static bool is_same_image(gc_image a, gc_image b)
{
    const size_t size = (size_t)a.width * a.height;
    return a.left == b.left && a.top == b.top && a.width == b.width && a.height == b.height &&
           gc_equal((gc_bytes){a.pixels, size}, (gc_bytes){b.pixels, size});
}

static void check_same_drawing(const gc_font *before, const gc_font *after, uint32_t choice)
{
    const gc_options options = fuzz_options();
    const uint32_t count = before->glyphs.count;
    gc_renderer renderers[2];

    FUZZ_REQUIRE(count == after->glyphs.count, "a safe fix changes the number of glyphs",
                 "from %" PRIu32 " to %" PRIu32, count, after->glyphs.count);
    gc_renderer_init(&renderers[0], NULL, &options.limits);
    gc_renderer_init(&renderers[1], NULL, &options.limits);
    for (uint32_t i = 0; i < count && i < DRAWN_GLYPHS; i++) {
        const uint32_t glyph = (choice % count + i) % count;
        gc_image images[2];
        if (gc_render_glyph(&renderers[0], before, glyph, DRAWN_SIZE, &images[0]) == GTFCHECK_OK &&
            gc_render_glyph(&renderers[1], after, glyph, DRAWN_SIZE, &images[1]) == GTFCHECK_OK)
            FUZZ_REQUIRE(is_same_image(images[0], images[1]) &&
                             before->glyphs.items[glyph].advance ==
                                 after->glyphs.items[glyph].advance,
                         "a safe fix changes a drawn glyph", "glyph %" PRIu32, glyph);
    }
    gc_renderer_free(&renderers[0]);
    gc_renderer_free(&renderers[1]);
}

static gc_options proving_options(void)
{
    gc_options options = fuzz_options();

    options.fix_effort = GC_FIXES_PROVED;
    options.max_repeats = 0;
    return options;
}

/* A check that proves its fixes. That is most of the cost here, so mendings start from it. */
static bool check_with_proof(gc_job *job, gc_font_files font)
{
    const gc_options options = proving_options();

    return gc_check_files(job, &options, font) == GTFCHECK_OK;
}

static bool mend(gc_mending *mending, gc_font_files font, bool unsafe, const gc_job *checked)
{
    const gc_options options = fuzz_options();
    const gc_mend_plan plan = {.unsafe = unsafe, .checked = checked};

    return gc_mend_as_planned(mending, &options, font, plan) == GTFCHECK_OK;
}

/*
 * A doubled reference doubles its shape's winding, so deleting it can change pixels: by rounding,
 * or where another shape winds the other way. That is its purpose, so only the other fixes count.
 */
static void check_drawing(const gc_job *job, const gc_mending *mending, const gc_job *mended,
                          uint32_t choice)
{
    gc_options options = fuzz_options();
    gc_mending others = {0};
    gc_job drawn = {0};

    options.severity[RULE_SFD_REFER_DUPLICATE] = GTFCHECK_SEVERITY_OFF;
    if (mending->fixed[RULE_SFD_REFER_DUPLICATE] == 0)
        check_same_drawing(job->font, mended->font, choice);
    else if (gc_mend(&others, &options, mending->before, false) == GTFCHECK_OK &&
             gc_check_files(&drawn, &options, others.after) == GTFCHECK_OK)
        check_same_drawing(job->font, drawn.font, choice);
    gc_job_free(&drawn);
    gc_mending_free(&others);
}

static void check_no_new_error(const gc_job *before, const gc_job *after)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        FUZZ_REQUIRE(gc_rules[rule].severity != GTFCHECK_SEVERITY_ERROR ||
                         after->diagnostics.found[rule] <= before->diagnostics.found[rule],
                     "a fix adds an error", "%s", gc_rules[rule].id);
}

static void check_is_settled(const gc_mending *mending, bool unsafe, const gc_job *mended)
{
    gc_mending again = {0};

    if (!mending->is_unfinished && mend(&again, mending->after, unsafe, mended))
        FUZZ_REQUIRE(!changes_anything(&again), "a second fix changes the font again", "%s",
                     unsafe ? "with --unsafe" : "without --unsafe");
    gc_mending_free(&again);
}

/* The lines that a patch leaves alone must be the same on both sides. */
static void check_patches(void *context)
{
    gc_mending *const mending = context;

    for (size_t i = 0; i < mending->after.count; i++) {
        const gc_line_changes lines =
            gc_compare_lines(&mending->arena, gc_file_bytes(&mending->before.files[i]),
                             gc_file_bytes(&mending->after.files[i]));
        const gc_line_change end = {{{lines.sides[0].count, 0}, {lines.sides[1].count, 0}}};
        uint32_t old = 0, new = 0;
        for (uint32_t j = 0; j <= lines.changes.count; j++) {
            const gc_line_change next = j < lines.changes.count ? lines.changes.items[j] : end;
            FUZZ_REQUIRE(next.sides[0].first - old == next.sides[1].first - new,
                         "a patch loses count of lines", "before line %" PRIu32, old + 1);
            for (; old < next.sides[0].first; old++, new ++)
                FUZZ_REQUIRE(
                    gc_equal(lines.sides[0].items[old].text, lines.sides[1].items[new].text),
                    "a patch misses a change", "line %" PRIu32, old + 1);
            old += next.sides[0].count;
            new += next.sides[1].count;
        }
    }
}

/* An unsafe offer says what it would do. Tells whether any offer is safe. */
static bool check_offers(const gc_job *proved)
{
    bool has_safe_fix = false;

    for (uint32_t i = 0; i < proved->diagnostics.kept.count; i++) {
        const gc_diagnostic *const fault = &proved->diagnostics.kept.items[i];
        has_safe_fix |= fault->fix == GC_FIX_SAFE;
        FUZZ_REQUIRE((fault->fix == GC_FIX_UNSAFE) == (fault->effects.count > 0),
                     "a fix's effects do not go with its kind", "%s", gc_rules[fault->rule].id);
    }
    return has_safe_fix;
}

static bool have_same_result(const gc_mending *a, const gc_mending *b)
{
    for (size_t i = 0; i < a->after.count; i++)
        if (!gc_equal(gc_file_bytes(&a->after.files[i]), gc_file_bytes(&b->after.files[i])))
            return false;
    return true;
}

/* The mendings are the safe one and the unsafe one. They often agree, and then share a check. */
static void check_results(const gc_job *job, gc_mending mendings[2], uint32_t choice)
{
    gc_job mended = {0};
    bool is_checked = false;

    for (int unsafe = 0; unsafe < 2; unsafe++) {
        gc_mending *const mending = &mendings[unsafe];
        if (mending->arena.status != GTFCHECK_OK || !changes_anything(mending))
            continue;
        FUZZ_REQUIRE(job->diagnostics.kept.count > 0, "a font without a fault is changed", "%s",
                     gc_format_name(job->format));
        if (!is_checked || !have_same_result(&mendings[0], mending)) {
            gc_job_free(&mended);
            is_checked = check_with_proof(&mended, mending->after);
            (void)gc_arena_run(&mending->arena, check_patches, mending);
        }
        if (!is_checked)
            continue;
        check_no_new_error(job, &mended);
        if (!unsafe && fuzz_is_valid(job))
            check_drawing(job, mending, &mended, choice);
        check_is_settled(mending, unsafe, &mended);
    }
    gc_job_free(&mended);
}

/* A check then offers no fix at all, while a mending has more readings to spend. */
static bool runs_out_of_readings(const gc_job *checked, gc_font_files font)
{
    gc_budget budget = gc_budget_of_check(font, gc_faults_found(&checked->diagnostics));
    gc_options options = proving_options();
    gc_job job;

    options.budget = &budget;
    (void)gc_check_files(&job, &options, font);
    gc_job_free(&job);
    return budget.readings == 0;
}

void fuzz_check_fixes(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    const gc_font_files font = {subject->files, subject->count,
                                subject->is_sfdir || subject->count != 1};
    gc_mending mendings[2];
    gc_job proved;
    const gc_job *const checked = check_with_proof(&proved, font) ? &proved : NULL;

    /* Where the check offers no safe fix, a mending that reads the font itself must agree. */
    const bool must_change_nothing = checked && !check_offers(checked);
    if (mend(&mendings[0], font, false, must_change_nothing ? NULL : checked))
        FUZZ_REQUIRE(!must_change_nothing || !changes_anything(&mendings[0]) ||
                         runs_out_of_readings(checked, font),
                     "a fix is made that the check did not offer", "%s",
                     gc_format_name(job->format));
    (void)mend(&mendings[1], font, true, checked);
    check_results(job, mendings, choice);
    gc_mending_free(&mendings[0]);
    gc_mending_free(&mendings[1]);
    gc_job_free(&proved);
}
