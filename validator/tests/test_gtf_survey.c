/* The quick survey may pass only what the full check passes, on any CPU. */
#include <criterion/criterion.h>

#include "gtf/survey.h"
#include "tests/specimen.h"

enum {
    ROUNDS = 20000,
    GLYPH_AT = 12,
    PADDING = 600 /* lets the vector code run */
};

static uint32_t random_point(uint64_t *state)
{
    return gtf_pack_xy((int32_t)specimen_random(state, 201) - 100,
                       (int32_t)specimen_random(state, 201) - 100);
}

/* Mostly just loose or just tight, and now and then anywhere. */
static uint32_t random_corner(uint64_t *state, int32_t side)
{
    if (specimen_random(state, 16) == 0)
        return random_point(state);
    return gtf_pack_xy(side * (99 + (int32_t)specimen_random(state, 8)),
                       side * (99 + (int32_t)specimen_random(state, 8)));
}

static void add_glyph(gc_buffer *font, uint64_t *state)
{
    const uint32_t flags = specimen_random(state, 8) << 24;
    const uint32_t longest = specimen_random(state, 8) == 0 ? 300 : 12;

    specimen_add_word(font, 0x04000000 | random_point(state));
    if (specimen_random(state, 4) > 0)
        specimen_add_word(font, 0x06000000 | random_corner(state, -1));
    if (specimen_random(state, 4) > 0)
        specimen_add_word(font, 0x07000000 | random_corner(state, 1));
    for (uint32_t left = specimen_random(state, specimen_random(state, 8) ? 4 : 20); left > 0;
         left--) {
        const uint32_t size = 3 + specimen_random(state, longest) - !specimen_random(state, 40);
        for (uint32_t i = 0; i < size; i++) {
            const gtf_tag tag = i == 0         ? GTF_TAG_START
                                : i + 1 < size ? GTF_TAG_INTERIOR
                                               : GTF_TAG_END;
            specimen_add_word(font,
                              gtf_pack_vertex(tag, specimen_random(state, 8) << 24 & flags, 0, 0) |
                                  random_point(state));
        }
    }
    specimen_add_word(font, 0);
}

/* A font whose glyph has a NOP just before it, where an entry may be pointed. */
static gc_buffer make_font(uint64_t *state, gtf_box box)
{
    const uint32_t head[GLYPH_AT] = {
        GTF_MAGIC, 8, 3, 0x06000000 | box.mins, 0x07000000 | box.maxs, 0x01064064, 0,
        /* The directory: its one entry gets an offset when the page is added. */
        0, 0x01000000, 0xFF000000, 0, 0x01000000};
    gc_buffer font = {0};

    for (size_t i = 0; i < GLYPH_AT; i++)
        specimen_add_word(&font, head[i]);
    add_glyph(&font, state);
    if (specimen_random(state, 2) == 0) {
        const uint32_t words = (uint32_t)font.size / GTF_WORD_SIZE - GLYPH_AT;
        font.data[(GLYPH_AT + specimen_random(state, words)) * GTF_WORD_SIZE + 3] ^=
            (uint8_t)(1 << specimen_random(state, 8));
    }
    for (size_t i = 0; i < PADDING; i++)
        specimen_add_word(&font, 0);
    return font;
}

/* The survey refuses a glyph that starts with a NOP, so this is the word-by-word check. */
static void expect_clean(gc_buffer *font, gtf_survey survey)
{
    const uint32_t page = (uint32_t)font->size / GTF_WORD_SIZE;
    gc_job job;

    specimen_add_word(font, gtf_pack_entry(1, GLYPH_AT - 1));
    specimen_add_word(font, 0xFF000000);
    font->data[8 * GTF_WORD_SIZE] = (uint8_t)page;
    font->data[8 * GTF_WORD_SIZE + 1] = (uint8_t)(page >> 8);
    specimen_check(&job, gc_buffer_bytes(font), GTFCHECK_FORMAT_GTF, false);

    const uint64_t *const found = job.diagnostics.found;
    if (job.glyph_count != 1 || found[RULE_GTF_OFFCURVE_CONTROLS] != survey.uses_offcurve ||
        job.diagnostics.kept.count != found[RULE_GTF_UNUSED_WORDS] + survey.uses_offcurve)
        cr_assert_fail("the survey passed a glyph with %u diagnostics", job.diagnostics.kept.count);
    gc_job_free(&job);
}

Test(gtf_survey, agrees_with_the_plain_version_and_the_full_check)
{
    uint64_t state = 1;
    uint32_t passed = 0;

    for (uint32_t round = 0; round < ROUNDS; round++) {
        const gtf_box box = {random_corner(&state, -1), random_corner(&state, 1)};
        if (gtf_is_inverted(box))
            continue;
        gc_buffer font = make_font(&state, box);
        const gc_bytes bytes = gc_buffer_bytes(&font);
        const gtf_survey plain = gtf_survey_glyph(GTF_SURVEY_PLAIN, bytes, GLYPH_AT, box);
        const gtf_survey best = gtf_survey_glyph(gtf_choose_surveyor(), bytes, GLYPH_AT, box);

        if (plain.end != best.end || plain.has_vertices != best.has_vertices ||
            plain.uses_offcurve != best.uses_offcurve)
            cr_assert_fail("round %u: the ends are %u and %u", round, plain.end, best.end);
        if (plain.end != 0) {
            expect_clean(&font, plain);
            passed++;
        }
        free(font.data);
    }
    cr_expect(passed > ROUNDS / 4 && passed < ROUNDS * 3 / 4, "%u passed", passed);
}
