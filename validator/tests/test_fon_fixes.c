/* The edits of the FON rules, as the applier takes them. */
#include <criterion/criterion.h>

#include "fon/read.h"
#include "lib/mend.h"
#include "tests/fon_texts.h"
#include "tests/specimen.h"

#define ODD_ROWS "fon 1\nheader normal\nrow-bytes 1\n" CHARACTERS

static void store_word(gc_buffer *font, size_t at, uint32_t value)
{
    font->data[at] = (uint8_t)value;
    font->data[at + 1] = (uint8_t)(value >> 8);
}

static void reseal(gc_buffer *file)
{
    const fon_font font = fon_read_header(gc_buffer_bytes(file), false);
    store_word(file, FON_CHECKSUM, fon_computed_checksum(&font));
}

static gc_buffer mended(gc_bytes font, bool unsafe)
{
    const gtfcheck_file file = {"font.fon", font.data, font.size};
    const gc_options options = gc_standard_options();
    gc_mending mending;
    gc_buffer result = {0};

    if (gc_mend(&mending, &options, (gc_font_files){.files = &file, .count = 1}, unsafe) !=
            GTFCHECK_OK ||
        !gc_buffer_append(&result,
                          (gc_bytes){mending.after.files->data, mending.after.files->size}))
        cr_assert_fail("the font could not be mended");
    gc_mending_free(&mending);
    return result;
}

static bool mends_to(const gc_buffer *font, bool unsafe, const gc_buffer *expected)
{
    gc_buffer result = mended(gc_buffer_bytes(font), unsafe);
    const bool same = gc_equal(gc_buffer_bytes(&result), gc_buffer_bytes(expected));
    free(result.data);
    return same;
}

static const struct {
    gc_rule_id rule;
    gc_fix_kind kind;
    const char *broken, *meant;
} cases[] = {
    {RULE_FON_MAGIC, GC_FIX_SAFE, FAST "patch 2 'I'", FAST},
    {RULE_FON_MAGIC, GC_FIX_SAFE, COLLECTION("patch 2 '1'", "", ""), COLLECTION("", "", "")},
    {RULE_FON_TRUNCATED, GC_FIX_SAFE, NORMAL "set size 74", NORMAL},
    {RULE_FON_TRUNCATED, GC_FIX_NONE, NORMAL "cut 1", NULL},
    {RULE_FON_TRUNCATED, GC_FIX_NONE, NORMAL "set offset-50 9\ncut 2", NULL},
    {RULE_FON_SIZE, GC_FIX_SAFE, NORMAL "set size 0\nzeros 4", NORMAL "zeros 4"},
    {RULE_FON_SIZE, GC_FIX_UNSAFE, NORMAL "set size 62\nset checksum 1", NORMAL},
    {RULE_FON_TRAILING_DATA, GC_FIX_UNSAFE, NORMAL "bytes 26", NORMAL},
    {RULE_FON_CHECKSUM, GC_FIX_UNSAFE, NORMAL "set checksum 1", NORMAL},
    {RULE_FON_CODE_ORDER, GC_FIX_SAFE, NORMAL "set lowest 67\nset highest 65", NORMAL},
    {RULE_FON_CODE_ORDER, GC_FIX_SAFE, FAST "set lowest 67\nset highest 65", FAST},
    {RULE_FON_CODE_ORDER, GC_FIX_UNSAFE, NORMAL "set highest 0", NORMAL},
    {RULE_FON_CODE_COUNT, GC_FIX_UNSAFE, NORMAL "set highest 68", NORMAL},
    {RULE_FON_FAST_CODE_HIGH, GC_FIX_SAFE, FAST "set highest 256", FAST "set highest 255"},
    {RULE_FON_FAST_CODE_HIGH, GC_FIX_UNSAFE, FAST "set lowest 321\nset highest 323", FAST},
    {RULE_FON_HEIGHT_ZERO, GC_FIX_SAFE, NORMAL "set height 0", NORMAL},
    {RULE_FON_HEIGHT_ZERO, GC_FIX_UNSAFE, NORMAL "set height 0\nset offset-50 0", NORMAL},
    {RULE_FON_BITMAP_SIZE, GC_FIX_SAFE, NORMAL "set height 3", NORMAL},
    {RULE_FON_BITMAP_SIZE, GC_FIX_UNSAFE, NORMAL "set height 3\nset offset-50 3", NORMAL},
    {RULE_FON_ROW_SHORT, GC_FIX_SAFE, SPARSE("normal") "set height 4", SPARSE("normal")},
    {RULE_FON_ROW_SHORT, GC_FIX_UNSAFE, SPARSE("normal") "set height 4\nset offset-50 0",
     SPARSE("normal")},
    {RULE_FON_FAST_BITMAP, GC_FIX_SAFE, FAST "set height 1", FAST},
    {RULE_FON_FAST_BITMAP, GC_FIX_UNSAFE, FAST "set height 1\nset offset-50 1", FAST},
    {RULE_FON_HEIGHT_SUM, GC_FIX_UNSAFE, NORMAL "set descent 5", NORMAL},
    {RULE_FON_HEIGHT_SUM, GC_FIX_UNSAFE, NORMAL "set height 1", NORMAL},
    {RULE_FON_DIGIT_WIDTH, GC_FIX_SAFE, SPARSE("fast") "set digit-width 7", SPARSE("fast")},
    {RULE_FON_DIGIT_WIDTH, GC_FIX_UNSAFE,
     SPARSE("fast") "entry 48 3\nset widest 3\nset digit-width 7",
     SPARSE("fast") "entry 48 3\nset widest 3\nset digit-width 3"},
    {RULE_FON_WIDEST, GC_FIX_UNSAFE, NORMAL "set widest 2", NORMAL},
    {RULE_FON_FLAGS_UNKNOWN, GC_FIX_UNSAFE, NORMAL "set flags 0x8041", NORMAL "flags ascii"},
    {RULE_FON_MONOSPACED, GC_FIX_SAFE, NORMAL "flags bold monospaced", NORMAL "flags bold"},
    {RULE_FON_NAME, GC_FIX_SAFE, NORMAL "name \"A\\x00\\x00\"", NORMAL "name \"A\""},
    {RULE_FON_NAME, GC_FIX_UNSAFE, NORMAL "name \"A\\x09B\\x00C\"", NORMAL "name \"A B\""},
    {RULE_FON_TABLE_SIZE_FIELD, GC_FIX_SAFE, NORMAL "set offset-42 4", NORMAL},
    {RULE_FON_HEIGHT_FIELD, GC_FIX_SAFE, NORMAL "set offset-50 4", NORMAL},
    {RULE_FON_ROW_SIZE_FIELD, GC_FIX_SAFE, NORMAL "set offset-52 4", NORMAL},
    {RULE_FON_HEIGHT_8_FIELD, GC_FIX_SAFE, NORMAL "set offset-56 4", NORMAL},
    {RULE_FON_HEIGHT_8_FIELD, GC_FIX_SAFE, NORMAL "set offset-58 4", NORMAL},
    {RULE_FON_MISSING_WORD, GC_FIX_SAFE, SPARSE("normal") "entry 44 0xFFFF", SPARSE("normal")},
    {RULE_FON_MISSING_WORD, GC_FIX_UNSAFE, SPARSE("normal") "entry 41 1\nentry 43 1\nentry 44 1",
     SPARSE("normal")},
    {RULE_FON_MISSING_WORD, GC_FIX_UNSAFE, NORMAL "entry 'B' 5", NORMAL},
    {RULE_FON_TABLE_END, GC_FIX_UNSAFE, NORMAL "entry 68 11", NORMAL},
    {RULE_FON_FAST_WIDTH, GC_FIX_UNSAFE, FAST "entry 'A' 9", FAST "entry 'A' 8\nset widest 8"},
    {RULE_FON_FAST_RANGE, GC_FIX_UNSAFE, SPARSE("fast") "set lowest 66", SPARSE("fast")},
    {RULE_FON_ROW_ODD, GC_FIX_SAFE, ODD_ROWS, NORMAL},
    {RULE_FON_FAST_INK, GC_FIX_UNSAFE, FAST "patch 383 0xF5", FAST},
    {RULE_FON_UNUSED_INK, GC_FIX_UNSAFE, NORMAL "patch 71 1\npatch 73 0x80", NORMAL},
    {RULE_FON_COLLECTION_COUNT, GC_FIX_SAFE, COLLECTION("count 2", "", ""), COLLECTION("", "", "")},
    {RULE_FON_COLLECTION_RECORD, GC_FIX_SAFE, COLLECTION("record-size 0", "record-size 99", ""),
     COLLECTION("", "", "")},
    {RULE_FON_COLLECTION_OFFSET, GC_FIX_SAFE, COLLECTION("", "offset 1", ""),
     COLLECTION("", "", "")},
    {RULE_FON_COLLECTION_OFFSET, GC_FIX_UNSAFE, COLLECTION("", "offset 4", ""),
     COLLECTION("", "", "")},
    {RULE_FON_COLLECTION_GAP, GC_FIX_UNSAFE, COLLECTION("", "", "zeros 4"), COLLECTION("", "", "")},
    {RULE_FON_MISSING_WORD, GC_FIX_UNSAFE, COLLECTION("", "", "entry 'B' 1"),
     COLLECTION("", "", "")},
};

Test(fon_fixes, each_gives_what_was_meant_and_an_unsafe_one_only_when_asked)
{
    for (size_t i = 0; i < GC_COUNT(cases); i++) {
        gc_buffer broken = specimen_assemble(cases[i].broken);
        gc_buffer meant = specimen_assemble(cases[i].meant ? cases[i].meant : cases[i].broken);
        gc_job job;

        specimen_check(&job, gc_buffer_bytes(&broken), GTFCHECK_FORMAT_FON, false);
        cr_expect_gt(job.diagnostics.found[cases[i].rule], 0, "case %zu lacks its fault", i);
        cr_expect(mends_to(&broken, true, &meant), "case %zu, with unsafe fixes", i);
        cr_expect(mends_to(&broken, false, cases[i].kind == GC_FIX_SAFE ? &meant : &broken),
                  "case %zu, with safe fixes", i);
        gc_job_free(&job);
        free(broken.data);
        free(meant.data);
    }
}

Test(fon_fixes, every_rule_with_a_fix_has_a_case)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        bool has_case = false;
        for (size_t i = 0; i < GC_COUNT(cases); i++)
            has_case |= cases[i].rule == rule;
        if (gc_starts_with(gc_bytes_of(gc_rules[rule].id), "fon-"))
            cr_expect_eq(has_case, gc_rules[rule].fix != GC_FIX_NONE, "%s", gc_rules[rule].id);
    }
}

Test(fon_fixes, the_checksum_proves_a_repair_of_the_body)
{
    static const struct {
        const char *text;
        size_t offset;
        uint8_t bits;
    } flips[] = {
        {NORMAL, 64, 2}, {NORMAL, 68, 1}, {NORMAL, 71, 4}, {FAST, 383, 0x80}, {FAST, 62, 0x80},
    };

    for (size_t i = 0; i < GC_COUNT(flips); i++) {
        gc_buffer meant = specimen_assemble(flips[i].text);
        gc_buffer broken = specimen_assemble(flips[i].text);
        broken.data[flips[i].offset] ^= flips[i].bits;
        cr_expect(mends_to(&broken, false, &meant), "flip %zu", i);
        free(broken.data);
        free(meant.data);
    }
}

Test(fon_fixes, stray_ink_in_every_character_is_cleared)
{
    gc_buffer meant = specimen_assemble(FAST), broken = specimen_assemble(FAST);
    const fon_font font = fon_read_header(gc_buffer_bytes(&broken), true);

    for (size_t at = fon_bitmap_offset(&font); at < broken.size; at++)
        broken.data[at] |= 0x80;
    reseal(&broken);
    cr_expect(mends_to(&broken, true, &meant));
    free(broken.data);
    free(meant.data);
}

static bool has_wrong_checksum(const gc_buffer *font)
{
    gc_job job;
    specimen_check(&job, gc_buffer_bytes(font), GTFCHECK_FORMAT_FON, false);
    const bool is_wrong = job.diagnostics.found[RULE_FON_CHECKSUM] > 0;
    gc_job_free(&job);
    return is_wrong;
}

/* A safe fix may undo the damage or leave it, but never make a third font of it. */
static void try_wrong_word(const gc_buffer *meant, gc_buffer *font, size_t at, uint32_t value,
                           bool is_resealed)
{
    store_word(font, at, value);
    if (is_resealed)
        reseal(font);
    gc_buffer safely = mended(gc_buffer_bytes(font), false);
    gc_buffer unsafely = mended(gc_buffer_bytes(font), true);

    if (!gc_equal(gc_buffer_bytes(&safely), gc_buffer_bytes(meant)) &&
        !gc_equal(gc_buffer_bytes(&safely), gc_buffer_bytes(font)))
        cr_expect_fail("0x%04X at %zu is mended into something else", value & 0xFFFF, at);
    if (!has_wrong_checksum(font) && has_wrong_checksum(&unsafely))
        cr_expect_fail("mending 0x%04X at %zu spoils the checksum", value & 0xFFFF, at);
    memcpy(font->data, meant->data, meant->size);
    free(safely.data);
    free(unsafely.data);
}

Test(fon_fixes, one_wrong_word_is_undone_or_left)
{
    gc_buffer meant = specimen_assemble(SPARSE("normal")),
              font = specimen_assemble(SPARSE("normal"));

    for (size_t at = 0; at < font.size; at += 2) {
        const uint32_t old = gc_u16le(gc_buffer_bytes(&font), at);
        const uint32_t values[] = {0,       1,       0xFFFF,  old - 1, old + 1,
                                   old - 2, old + 2, old * 2, old / 2};
        /* A name or flags cannot be told from the rest of the font. */
        for (size_t i = 0; i < GC_COUNT(values) && (at < FON_FLAGS || at >= FON_TABLE_BYTES); i++) {
            try_wrong_word(&meant, &font, at, values[i], false);
            if (at >= FON_HEADER_SIZE)
                try_wrong_word(&meant, &font, at, values[i], true);
        }
    }
    free(meant.data);
    free(font.data);
}

/* In a collection, the members before the cut may have faults that could be mended. */
Test(fon_fixes, a_cut_font_is_left_as_it_is)
{
    for (uint64_t seed = 0; seed < 300; seed++) {
        const gc_buffer font = specimen_generate(GTFCHECK_FORMAT_FON, GC_LATITUDE_ANY, seed);
        uint64_t state = seed;

        for (int i = 0; i < 20; i++) {
            gc_buffer cut = font;
            gc_job job;
            cut.size = specimen_random(&state, (uint32_t)font.size);
            specimen_check(&job, gc_buffer_bytes(&cut), GTFCHECK_FORMAT_FON, false);
            /* With no error, only bytes after the font were cut off. */
            if (job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR] > 0 && !mends_to(&cut, true, &cut))
                cr_expect_fail("seed %u, cut to %zu bytes, is changed", (unsigned)seed, cut.size);
            gc_job_free(&job);
        }
        free(font.data);
    }
}
