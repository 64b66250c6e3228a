/* What the FON decoder makes of one wrong word, of two faults when one is excused, and of a cut. */
#include <criterion/criterion.h>
#include <stdio.h>

#include "fon/read.h"
#include "tests/fon_texts.h"
#include "tests/specimen.h"

enum {
    ERRORS_MAX = 3,
    FAULTS_MAX = 5 /* with the warnings */
};

static bool is_strictly_valid(gc_bytes file)
{
    fon_font font;
    return gc_starts_with(file, FON_MAGIC_COLLECTION) ? fon_is_sound_collection(file)
                                                      : fon_read_font(file, &font);
}

static void expect_well_formed(const char *name, const gc_job *job, gc_bytes file)
{
    const gc_diagnostics *const list = &job->diagnostics;

    if ((list->totals[GTFCHECK_SEVERITY_ERROR] == 0) != is_strictly_valid(file))
        cr_expect_fail("%s: the verdict is not the strict reader's", name);
    for (uint32_t i = 0; job->format == GTFCHECK_FORMAT_FON && i < list->kept.count; i++) {
        const gc_diagnostic *const found = &list->kept.items[i];
        if (found->subject_count == 0 || (found->fix & ~gc_rules[found->rule].fix) != 0)
            cr_expect_fail("%s: \"%s\" has no subject, or a fix that its rule lacks", name,
                           found->message);
    }
}

static void check_mutants(const char *name, gc_bytes font, gtfcheck_format format)
{
    uint64_t state = font.size;

    for (int round = 0; format == GTFCHECK_FORMAT_FON && round < 30; round++) {
        gc_buffer mutant = specimen_mutate(&state, font);
        gc_job job;
        specimen_check(&job, gc_buffer_bytes(&mutant), format, false);
        expect_well_formed(name, &job, gc_buffer_bytes(&mutant));
        gc_job_free(&job);
        free(mutant.data);
    }
}

Test(fon_damage, the_strict_reader_alone_decides)
{
    specimen_each_case(check_mutants);
}

static void expect_few_faults(gc_buffer *font, size_t at, uint32_t value)
{
    const uint8_t old[] = {font->data[at], font->data[at + 1]};
    gc_job job;

    font->data[at] = (uint8_t)value;
    font->data[at + 1] = (uint8_t)(value >> 8);
    specimen_check(&job, gc_buffer_bytes(font), GTFCHECK_FORMAT_FON, false);
    const uint64_t *const totals = job.diagnostics.totals;
    if (totals[GTFCHECK_SEVERITY_ERROR] > ERRORS_MAX ||
        totals[GTFCHECK_SEVERITY_ERROR] + totals[GTFCHECK_SEVERITY_WARNING] > FAULTS_MAX)
        cr_expect_fail("0x%04X at %zu gives %u diagnostics", value & 0xFFFF, at,
                       job.diagnostics.kept.count);
    expect_well_formed("a wrong word", &job, gc_buffer_bytes(font));
    gc_job_free(&job);
    memcpy(font->data + at, old, sizeof old);
}

Test(fon_damage, one_wrong_word_gives_no_flood)
{
    static const char *const texts[] = {SPARSE("normal"), SPARSE("fast"), COLLECTION("", "", "")};

    for (size_t i = 0; i < GC_COUNT(texts); i++) {
        gc_buffer font = specimen_assemble(texts[i]);
        for (size_t at = 0; at + 1 < font.size; at += 2) {
            const uint32_t old = gc_u16le(gc_buffer_bytes(&font), at);
            const uint32_t values[] = {0,       1,       255,     0xFFFF,  old - 1, old + 1,
                                       old - 2, old + 2, old + 6, old * 2, old / 2, old ^ 0x100};
            for (size_t j = 0; j < GC_COUNT(values); j++)
                expect_few_faults(&font, at, values[j]);
        }
        free(font.data);
    }
}

Test(fon_damage, a_cut_collection_has_one_fault)
{
    gc_buffer font = specimen_assemble(COLLECTION("", "", ""));

    for (size_t size = 1; size < font.size; size++) {
        gc_job job;
        specimen_check(&job, (gc_bytes){font.data, size}, GTFCHECK_FORMAT_FON, false);
        const gc_diagnostic *const fault = specimen_only_fault(&job);
        if ((fault->rule != RULE_FON_TRUNCATED && fault->rule != RULE_FON_HEADER_SHORT) ||
            fault->fix != GC_FIX_NONE)
            cr_expect_fail("cut at %zu: %s", size, fault->message);
        gc_job_free(&job);
    }
    free(font.data);
}

static uint64_t count_when_excused(gc_bytes font, gc_rule_id excused, bool by_baseline,
                                   gc_rule_id other)
{
    gc_options options = gc_standard_options();
    gc_job job;

    options.format = GTFCHECK_FORMAT_FON;
    options.baselined[excused] = by_baseline;
    if (!by_baseline)
        options.severity[excused] = GTFCHECK_SEVERITY_OFF;
    cr_assert_eq(gc_check(&job, &options, font, NULL), GTFCHECK_OK);
    const uint64_t count = job.diagnostics.found[other];
    gc_job_free(&job);
    return count;
}

Test(fon_damage, an_excused_fault_hides_no_other)
{
    static const struct {
        const char *text;
        gc_rule_id excused, other;
    } pairs[] = {
        {NORMAL "patch 0 0 0 0 0\nentry 68 4", RULE_FON_MAGIC, RULE_FON_POSITION_ORDER},
        {NORMAL "cut 1", RULE_FON_TRUNCATED, RULE_FON_CHECKSUM},
        {FAST "patch 383 0xFF\ncut 1", RULE_FON_TRUNCATED, RULE_FON_FAST_INK},
        {NORMAL "set size 900\nset checksum 1", RULE_FON_TRUNCATED, RULE_FON_CHECKSUM},
        {NORMAL "set size 0\nset offset-52 9\nentry 'B' 9", RULE_FON_SIZE, RULE_FON_MISSING_WORD},
        {NORMAL "set highest 99\nentry 68 4", RULE_FON_CODE_COUNT, RULE_FON_POSITION_ORDER},
        {NORMAL "set lowest 99\nentry 68 4", RULE_FON_CODE_ORDER, RULE_FON_POSITION_ORDER},
        {NORMAL "set height 0\nentry 68 90", RULE_FON_HEIGHT_ZERO, RULE_FON_HEIGHT_FIELD},
        {NORMAL "set height 3\nentry 68 90", RULE_FON_BITMAP_SIZE, RULE_FON_ROW_SHORT},
        {NORMAL "set height 3\nentry 68 90", RULE_FON_BITMAP_SIZE, RULE_FON_WIDEST},
        {NORMAL "entry 'C' 30", RULE_FON_MISSING_WORD, RULE_FON_POSITION_ORDER},
        {NORMAL "set height 1", RULE_FON_HEIGHT_SUM, RULE_FON_ROW_SIZE_FIELD},
        {FAST "entry 'A' 9\nflags monospaced", RULE_FON_FAST_WIDTH, RULE_FON_MONOSPACED},
        {COLLECTION("count 9", "", "set checksum 1"), RULE_FON_COLLECTION_COUNT, RULE_FON_CHECKSUM},
        {COLLECTION("", "offset 99", "set checksum 1"), RULE_FON_COLLECTION_OFFSET,
         RULE_FON_CHECKSUM},
    };

    for (size_t i = 0; i < GC_COUNT(pairs); i++) {
        gc_buffer font = specimen_assemble(pairs[i].text);
        for (int by_baseline = 0; by_baseline < 2; by_baseline++)
            cr_expect_gt(count_when_excused(gc_buffer_bytes(&font), pairs[i].excused, by_baseline,
                                            pairs[i].other),
                         0, "pair %zu", i);
        free(font.data);
    }
}
