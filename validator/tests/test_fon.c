/* What the corpus cannot state about the FON decoder: messages, real fonts and awkward shapes. */
#include <criterion/criterion.h>
#include <stdio.h>

#include "fon/crc.h"
#include "fon/encode.h"
#include "fon/format.h"
#include "tests/fon_texts.h"
#include "tests/specimen.h"

Test(fon, samples_pass_with_all_their_glyphs)
{
    static const char *const samples[] = {"fon/normal.fon", "fon/fast.fon"};

    for (size_t i = 0; i < GC_COUNT(samples); i++) {
        gc_buffer font = specimen_sample(samples[i]);
        gc_job job;
        specimen_check(&job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_UNKNOWN, true);
        cr_expect_eq(job.diagnostics.kept.count, 0);
        cr_expect_eq(job.glyph_count, 175);
        cr_expect_eq(job.font->bitmaps.count, 175);
        gc_job_free(&job);
        free(font.data);
    }
}

Test(fon, samples_in_psions_style_give_only_notes)
{
    static const char *const samples[] = {
        "fon/psion-style/collection.fon",        "fon/psion-style/four-zero-bytes.fon",
        "fon/psion-style/last-word-odd.fon",     "fon/psion-style/wide-characters.fon",
        "fon/psion-style/widest-is-typical.fon",
    };

    for (size_t i = 0; i < GC_COUNT(samples); i++) {
        gc_buffer font = specimen_sample(samples[i]);
        gc_job job;
        specimen_check(&job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_UNKNOWN, true);
        cr_expect_eq(job.diagnostics.kept.count, job.diagnostics.totals[GTFCHECK_SEVERITY_NOTE],
                     "%s", samples[i]);
        cr_expect_gt(job.font->glyphs.count, 90);
        gc_job_free(&job);
        free(font.data);
    }
}

Test(fon, the_library_gives_each_member_and_names_the_faulty_one)
{
    gc_buffer file = specimen_assemble(COLLECTION("", "", "set checksum 1"));
    gtfcheck_options *options;
    gtfcheck_font *font;
    gtfcheck_summary summary;
    gtfcheck_diagnostic fault;

    cr_assert_eq(gtfcheck_options_new(NULL, &options), GTFCHECK_OK);
    cr_expect_eq(gtfcheck_set_member(options, 0), GTFCHECK_BAD_ARGUMENT);
    for (uint32_t member = 1; member <= 4; member++) {
        cr_assert_eq(gtfcheck_set_member(options, member), GTFCHECK_OK);
        cr_assert_eq(gtfcheck_check(options, file.data, file.size, NULL, &font, NULL), GTFCHECK_OK);
        cr_assert_eq(gtfcheck_get_summary(font, &summary, sizeof summary), GTFCHECK_OK);
        cr_assert_eq(gtfcheck_get_diagnostic(font, 0, &fault, sizeof fault), GTFCHECK_OK);
        cr_expect(summary.member_count == 3 && summary.errors == 1 && fault.member == 2);
        cr_expect_eq(summary.glyph_count, member <= 3 ? 2 : 0);
        cr_expect_eq(summary.name && strcmp(summary.name, "Bold") == 0, member == 2);
        gtfcheck_font_free(font);
    }
    gtfcheck_options_free(options);
    free(file.data);
}

typedef struct encoding {
    gc_job job;
    bool fast;
    gc_bytes bytes;
} encoding;

static void encode(void *context)
{
    encoding *const work = context;
    work->bytes = fon_encode(&work->job.arena, work->job.font, work->fast);
}

Test(fon, the_encoder_writes_offsets_48_56_and_58_as_psion_does)
{
#define WIDE(row) "fon 1\nheader normal\nascent 1\nchar 1\n#\nchar 2\n" row "\nlayout"
    static const struct {
        const char *text;
        bool fast;
        uint16_t columns, cell_size, cell_width;
    } fonts[] = {
        {FAST, true, 2048, 16, 2},
        {WIDE("###############"), false, 16, 8, 2},
        {WIDE("################"), false, 17, 12, 3},
        {WIDE("########################"), false, 25, 16, 4},
    };

    for (size_t i = 0; i < GC_COUNT(fonts); i++) {
        gc_buffer font = specimen_assemble(fonts[i].text);
        encoding work = {.fast = fonts[i].fast};
        specimen_check(&work.job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_FON, true);
        cr_assert_eq(gc_arena_run(&work.job.arena, encode, &work), GTFCHECK_OK);
        cr_expect_eq(gc_u16le(work.bytes, FON_COLUMNS), fonts[i].columns);
        cr_expect_eq(gc_u16le(work.bytes, FON_CELL_SIZE), fonts[i].cell_size);
        cr_expect_eq(gc_u16le(work.bytes, FON_CELL_WIDTH), fonts[i].cell_width);
        gc_job_free(&work.job);
        free(font.data);
    }
}

Test(fon, each_crc_gives_its_published_check_value)
{
    static const struct {
        uint16_t value;
        const char *name;
    } variants[] = {
        {0x29B1, "CCITT-FALSE"}, {0xE5CC, "AUG-CCITT"}, {0xD64E, "GENIBUS"},
        {0xCE3C, "GSM"},         {0x2189, "KERMIT"},    {0x6F91, "MCRF4XX"},
        {0x906E, "X-25"},        {0xBB3D, "ARC"},       {0x4B37, "MODBUS"},
    };
    const gc_bytes digits = gc_bytes_of("123456789");

    cr_expect_eq(fon_crc(digits), 0x31C3);
    cr_expect_null(fon_crc_variant(digits, 0x31C3));
    for (size_t i = 0; i < GC_COUNT(variants); i++) {
        const char *const name = fon_crc_variant(digits, variants[i].value);
        cr_expect(name && strstr(name, variants[i].name), "%s", variants[i].name);
    }
}

static void expect_checksum_message(gc_buffer *font, uint16_t stored, const char *words)
{
    gc_job job;

    font->data[FON_CHECKSUM] = (uint8_t)stored;
    font->data[FON_CHECKSUM + 1] = (uint8_t)(stored >> 8);
    specimen_check(&job, gc_buffer_bytes(font), GTFCHECK_FORMAT_FON, false);
    const gc_diagnostic *const fault = specimen_only_fault(&job);
    cr_expect(strstr(fault->message, words), "%s", fault->message);
    gc_job_free(&job);
}

Test(fon, a_wrong_checksum_is_explained)
{
    gc_buffer font = specimen_assemble(NORMAL);
    const gc_bytes bytes = gc_buffer_bytes(&font);
    const gc_bytes covered = gc_slice(bytes, FON_HEADER_SIZE, font.size);
    const uint16_t right = fon_crc(covered);
    char both[64];

    (void)snprintf(both, sizeof both, "0x1234, but the width table and bitmap give 0x%04X", right);
    expect_checksum_message(&font, 0x1234, both);
    expect_checksum_message(&font, (uint16_t)(right << 8 | right >> 8), "bytes swapped");
    expect_checksum_message(&font, (uint16_t)~right, "CRC-16/GSM");
    expect_checksum_message(&font, fon_crc(gc_slice(bytes, 10, font.size)), "from offset 10");
    expect_checksum_message(&font, fon_crc(gc_slice(covered, 0, 8)), "width table alone");
    expect_checksum_message(&font, fon_crc(gc_slice(covered, 8, font.size)), "bitmap alone");
    free(font.data);
}

Test(fon, messages_name_the_cause_and_the_glyph)
{
    static const struct {
        const char *text, *words, *glyph;
    } faults[] = {
        {NORMAL "entry 'B' 9", "is 0x0009; expected 0x0007", "U+0042"},
        {NORMAL "entry 68 4", "from column 3 to 2", "U+0043"},
        {FAST "entry 'C' 9", "the width is 9", "U+0043"},
        {NORMAL "set offset-58 3", "holds 16; expected 24", ""},
        {NORMAL "set size 74", "the checksum fits what is there", ""},
    };

    for (size_t i = 0; i < GC_COUNT(faults); i++) {
        gc_buffer font = specimen_assemble(faults[i].text);
        gc_job job;
        specimen_check(&job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_FON, false);
        const gc_diagnostic *const fault = specimen_only_fault(&job);
        cr_expect(strstr(fault->message, faults[i].words), "%s", fault->message);
        cr_expect_str_eq(fault->glyph ? fault->glyph : "", faults[i].glyph);
        gc_job_free(&job);
        free(font.data);
    }
}

Test(fon, a_cut_is_one_fault_and_no_changed_bit_of_the_body_passes)
{
    static const char *const kinds[] = {NORMAL, FAST};

    for (size_t i = 0; i < GC_COUNT(kinds); i++) {
        gc_buffer font = specimen_assemble(kinds[i]);
        gc_job job;
        for (size_t at = 1; at < font.size; at++) {
            specimen_check(&job, (gc_bytes){font.data, at}, GTFCHECK_FORMAT_FON, false);
            if (specimen_only_fault(&job)->rule !=
                (at < FON_HEADER_SIZE ? RULE_FON_HEADER_SHORT : RULE_FON_TRUNCATED))
                cr_expect_fail("cut at %zu", at);
            gc_job_free(&job);

            font.data[at] ^= (uint8_t)(1 << at % 8);
            specimen_check(&job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_FON, false);
            if (at >= FON_HEADER_SIZE && job.diagnostics.found[RULE_FON_CHECKSUM] != 1)
                cr_expect_fail("change at %zu", at);
            font.data[at] ^= (uint8_t)(1 << at % 8);
            gc_job_free(&job);
        }
        free(font.data);
    }
}

Test(fon, a_zigzag_table_does_not_multiply_the_bitmap)
{
    enum {
        PAIRS = 8000,
        ROW = 4000
    };
    gc_buffer font =
        specimen_assemble("fon 1\nheader normal\nascent 8\ncodes 0 15998\nzeros 64000");
    gc_job job;

    for (size_t pair = 0; pair < PAIRS; pair++) {
        font.data[FON_HEADER_SIZE + 4 * pair + 2] = 2 * 8 * ROW & 0xFF;
        font.data[FON_HEADER_SIZE + 4 * pair + 3] = 2 * 8 * ROW >> 8;
    }
    specimen_check(&job, gc_buffer_bytes(&font), GTFCHECK_FORMAT_FON, true);
    cr_expect_eq(job.diagnostics.found[RULE_FON_POSITION_ORDER], PAIRS - 1);
    cr_expect_eq(job.font->pixels.count, 8 * ROW * 8);
    gc_job_free(&job);
    free(font.data);
}
