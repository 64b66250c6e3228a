/* What the corpus cannot state about the GTF decoder: messages, real fonts and awkward shapes. */
#include <criterion/criterion.h>

#include "gtf/format.h"
#include "tests/specimen.h"

#define HEAD "gtf 1\nheader directory globals\nglobals:\nem 1024 1024\nstop\n"
#define GLYPH "a:\nsize 9 9\nstart 0 0\npoint 5 9\nend 9 0\nstop\n"
#define TABLES "page:\nraw\nslot 'A' a\ndirectory:\nraw\nslot 2 page\n"

Test(gtf, samples_have_their_glyphs_and_only_their_true_faults)
{
    static const struct {
        const char *path;
        uint32_t glyphs, errors, warnings;
    } samples[] = {
        {"gtf/raw.gtf", 527, 0, 0},
        {"gtf/compacted.gtf", 5370, 0, 0},
        {"gtf/converter-style.gtf", 1223, 0, 0},
        {"gtf/awkward/raw-page-after-null.gtf", 257, 0, 0},
        /* Its glyph's size is no global command. */
        {"gtf/awkward/glyph-shares-globals-tail.gtf", 1, 0, 1},
        {"gtf/original-converter/Cantarell-Regular.gtf", 1216, 0, 0},
        {"gtf/original-converter/Cantarell-Regular-broken.gtf", 1216, 44, 0},
        {"gtf/original-converter/DejaVuSerif-quadratic.gtf", 95, 0, 0},
    };

    for (size_t i = 0; i < GC_COUNT(samples); i++) {
        gc_buffer font = specimen_sample(samples[i].path);
        gc_job job;
        specimen_check(&job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_UNKNOWN, true);
        cr_expect_eq(job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR], samples[i].errors, "%zu", i);
        cr_expect_eq(job.diagnostics.totals[GTFCHECK_SEVERITY_WARNING], samples[i].warnings, "%zu",
                     i);
        cr_expect_eq(job.glyph_count, samples[i].glyphs, "%zu", i);
        cr_expect_eq(job.font->glyphs.count, samples[i].glyphs, "%zu", i);
        gc_job_free(&job);
        free(font.data);
    }
}

Test(gtf, messages_name_the_cause_the_glyph_and_the_other_place)
{
    static const struct {
        const char *text, *words, *glyph;
        int related;
    } faults[] = {
        {HEAD "a:\nstart 0 0\nword 0x1812C064\nend 9 0\nstop\n" TABLES,
         "bit 27 must be zero; the word is 0x1812C064", "U+0241", -1},
        {HEAD "a:\nstart 0 0\npoint 5 9\nstop\n" TABLES, "expected an End vertex", "U+0241", 24},
        {HEAD GLYPH "null 4\npage:\nentry 1 a\nentry 2 a\nnull\ndirectory:\nraw\nslot 0 page\n",
         "declares 5 entries", NULL, 52},
        {HEAD GLYPH "page:\nraw\nslot 7 a+4000\ndirectory:\nraw\nslot 1 page\n",
         "word 4005, but the file's last word is 521", "U+0107", -1},
        {HEAD GLYPH TABLES "slot 3 1064\n", "words, not bytes", NULL, -1},
        {"gtf 1\nbytes \"FTGB\"\nzeros 2\n", "byte order", NULL, -1},
        {HEAD GLYPH "null\npage:\nentry 0 a\nnull 0\ndirectory:\nraw\nslot 2 page\n",
         "reads as raw because its trailing NULL is zero", NULL, 44},
        {HEAD GLYPH "page:\nraw\nslot 'A' a\nnull\ndirectory:\nentry 0 page\nnull 0\nzeros 9\n",
         "reads as raw because its trailing NULL is zero", NULL, 1068},
    };

    for (size_t i = 0; i < GC_COUNT(faults); i++) {
        gc_buffer font = specimen_assemble(faults[i].text);
        gc_job job;
        specimen_check(&job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_GTF, false);
        const gc_diagnostic *const fault = specimen_only_fault(&job);
        cr_expect(strstr(fault->message, faults[i].words), "%zu: %s", i, fault->message);
        cr_expect_str_eq(fault->glyph ? fault->glyph : "", faults[i].glyph ? faults[i].glyph : "");
        cr_expect_eq(fault->related_count > 0 ? (int)fault->related->span.offset : -1,
                     faults[i].related, "%zu", i);
        gc_job_free(&job);
        free(font.data);
    }
}

Test(gtf, a_file_cut_anywhere_has_one_fault)
{
    static const char *const layouts[] = {
        HEAD GLYPH TABLES,
        HEAD TABLES GLYPH,
        HEAD "null\ndirectory:\nentry 0 page\nentry 1 page\nnull\npage:\nentry 1 a\nentry 2 b\n"
             "entry 3 c\nnull\n" GLYPH "b:\nsize 1 1\nstop\nc:\nsize 2 2\nstop\n",
    };

    for (size_t i = 0; i < GC_COUNT(layouts); i++) {
        gc_buffer font = specimen_assemble(layouts[i]);
        for (size_t size = 1; size < font.size; size++) {
            gc_job job;
            specimen_check(&job, (gc_bytes){font.data, size}, GTFCHECK_FORMAT_GTF, false);
            if (specimen_only_fault(&job)->severity != GTFCHECK_SEVERITY_ERROR)
                cr_expect_fail("layout %zu passes at %zu bytes", i, size);
            gc_job_free(&job);
        }
        free(font.data);
    }
}

enum {
    CODES = GTF_CODE_MAX + 1,
    GLOBALS_AT = GTF_HEADER_WORDS,
    DIRECTORY_AT = GLOBALS_AT + 2,
    PAGES_AT = DIRECTORY_AT + GTF_TABLE_SIZE,
    RUN_AT = PAGES_AT + CODES
};

/* Code C leads to word step * (65535 - C) of one run, which repeats a pattern. */
static gc_buffer make_long_run(const uint32_t *pattern, uint32_t step, uint32_t page_step)
{
    const uint32_t head[] = {GTF_MAGIC, DIRECTORY_AT, GLOBALS_AT,
                             gtf_pack_command(GTF_COMMAND_EM, 1000, 1000), 0};
    gc_buffer font = {0};

    for (size_t i = 0; i < GC_COUNT(head); i++)
        specimen_add_word(&font, head[i]);
    for (uint32_t page = 0; page < GTF_TABLE_SIZE; page++)
        specimen_add_word(&font, PAGES_AT + page * page_step);
    for (uint32_t code = 0; code < CODES; code++)
        specimen_add_word(&font, RUN_AT + (GTF_CODE_MAX - code) * step);
    for (uint32_t i = 0; i < 3 * CODES; i++)
        specimen_add_word(&font, pattern[i % 3]);
    specimen_add_word(&font, 0);
    return font;
}

static const uint32_t triangle[] = {0x20000000, 0x10009005, 0x30000009};

/* Read entry by entry, these would take some 6,000 million steps, and as many points. */
Test(gtf, entries_into_one_long_run_share_its_points)
{
    gc_buffer font = make_long_run(triangle, 3, GTF_TABLE_SIZE);
    gc_job job;

    specimen_check(&job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_GTF, true);
    cr_expect_eq(job.diagnostics.kept.count, 1);
    cr_expect_eq(job.diagnostics.found[RULE_GTF_GLYPH_LARGE], 1);
    cr_expect_eq(job.font->points.count, 3 * CODES);
    cr_assert_eq(job.font->glyphs.count, CODES);
    for (uint32_t code = 0; code < CODES; code += 257)
        cr_expect_eq(job.font->glyphs.items[code].contours.count, code + 1);
    gc_job_free(&job);
    free(font.data);
}

Test(gtf, faults_in_a_shared_run_are_counted_once_each)
{
    static const uint32_t marked[] = {0x20000000, 0x18009005, 0x30000009};
    static const uint32_t sizes[] = {0x04000001, 0x01000000, 0x01000000};
    static const struct {
        const uint32_t *pattern;
        uint32_t step, page_step;
        gc_rule_id rule;
        uint32_t count;
    } shapes[] = {
        {marked, 3, GTF_TABLE_SIZE, RULE_GTF_VERTEX_MBZ, CODES},
        {marked, 0, 0, RULE_GTF_VERTEX_MBZ, CODES},
        {sizes, 3, GTF_TABLE_SIZE, RULE_GTF_COMMAND_REPEATED, CODES - 1},
        {triangle, 1, GTF_TABLE_SIZE, RULE_GTF_OFFSET_IN_CONTOUR, CODES / 3 * 2},
        {triangle, 3, 1, RULE_GTF_TABLE_OVERLAP, GTF_TABLE_SIZE - 1},
    };

    for (size_t i = 0; i < GC_COUNT(shapes); i++) {
        gc_buffer font = make_long_run(shapes[i].pattern, shapes[i].step, shapes[i].page_step);
        const gc_options options = gc_standard_options();
        gc_job job;
        cr_assert_eq(gc_check(&job, &options, gc_buffer_bytes(&font), NULL), GTFCHECK_OK);
        cr_expect_eq(job.diagnostics.found[shapes[i].rule], shapes[i].count, "shape %zu", i);
        cr_expect_eq(job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR] +
                         job.diagnostics.totals[GTFCHECK_SEVERITY_WARNING],
                     shapes[i].count, "shape %zu", i);
        cr_expect_lt(job.arena.allocated, font.size, "shape %zu", i);
        gc_job_free(&job);
        free(font.data);
    }
}

Test(gtf, ascent_and_descent_are_the_bounds_or_else_the_extent)
{
    gc_buffer font = specimen_assemble(
        "gtf 1\nheader directory globals\nglobals:\nem 9 9\nmins 0 -3\nstop\n" GLYPH TABLES);
    gc_job job;

    specimen_check(&job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_GTF, true);
    cr_expect_eq(job.font->ascent, 9);
    cr_expect_eq(job.font->descent, 3);
    gc_job_free(&job);
    free(font.data);
}
