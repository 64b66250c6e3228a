/* The SFD decoder's records and facts: they lose no byte. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "cases/cases.h"
#include "sfd/sections/facts.h"
#include "tests/sfd_fonts.h"

static void read_with_records(gc_job *job, gc_bytes text)
{
    gc_options options = gc_standard_options();

    options.format = GTFCHECK_FORMAT_SFD;
    options.keeps_records = true;
    cr_assert_eq(gc_check(job, &options, text, NULL), GTFCHECK_OK);
}

/* Each file that was read must be its records, in order, each of which comes after its parent. */
static void expect_files_back(const gc_job *job, const char *name)
{
    const sfd_records *const records = &job->sfd->records;

    for (uint32_t first = 0, i = 0; first < records->list.count; first = i) {
        const uint32_t source = records->list.items[first].span.source;
        gc_buffer printed = {0};
        do {
            const sfd_record *const record = &records->list.items[i];
            cr_assert(i == first || (record->parent >= first && record->parent < i), "%s", name);
            append_bytes(&printed, sfd_record_bytes(records, &job->diagnostics, record));
        } while (++i < records->list.count && records->list.items[i].parent != SFD_NONE);
        cr_assert(gc_equal(gc_buffer_bytes(&printed), records->files.items[source]), "%s", name);
        free(printed.data);
    }
}

static void expect_text_back(const char *name, gc_bytes text)
{
    gc_job job;

    read_with_records(&job, text);
    cr_assert_gt(job.sfd->records.list.count, 0, "%s", name);
    expect_files_back(&job, name);
    gc_job_free(&job);
}

static void print_cases(void *context)
{
    gc_options options = gc_standard_options();
    gc_cases cases = {0};
    gc_problem problem;

    options.format = GTFCHECK_FORMAT_SFD;
    options.keeps_records = true;
    cr_assert(gc_load_cases(context, &cases, "corpus", "sfd/valid", &problem), "%s", problem.text);
    cr_assert(gc_load_cases(context, &cases, "corpus", "sfd/invalid", &problem), "%s",
              problem.text);
    for (uint32_t i = 0; i < cases.count; i++) {
        gc_job job;
        cr_assert_eq(gc_check_case(&job, &options, &cases.items[i]), GTFCHECK_OK);
        cr_assert(cases.items[i].is_sfdir || job.sfd->records.list.count > 0);
        expect_files_back(&job, cases.items[i].name);
        gc_job_free(&job);
    }
    gc_cases_free(&cases);
}

Test(sfd_records, give_back_every_case)
{
    gc_arena arena;

    gc_arena_init(&arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&arena, print_cases, &arena), GTFCHECK_OK);
    gc_arena_free(&arena);
}

static void print_damaged(const char *name, gc_bytes text)
{
    static const char harms[] = "\"\\\n\r\0 :<E9";
    uint32_t seed = (uint32_t)text.size;

    for (size_t round = 0; round < 8; round++) {
        gc_buffer damaged = {0};
        append_bytes(&damaged, text);
        for (size_t i = 0; i <= round; i++) {
            seed = seed * 1664525U + 1013904223U;
            damaged.data[(seed >> 8) % text.size] = (uint8_t)harms[(seed >> 28) % sizeof harms];
        }
        expect_text_back(name, gc_slice(gc_buffer_bytes(&damaged), 0,
                                        round % 2 ? SIZE_MAX : 1 + (seed >> 4) % text.size));
        free(damaged.data);
    }
}

Test(sfd_records, give_back_damaged_fonts)
{
    cr_assert_gt(visit_valid_sfd("corpus/sfd/valid/*.sfd", print_damaged), 0);
}

Test(sfd_records, give_back_the_samples)
{
    visit_sample_sfd("../shared/samples/sfd/real/*/*.sfd", expect_text_back);
}

static const char small_font[] = "SplineFontDB: 3.2\nFontName: A\nAscent: 800\nDescent: 200\n"
                                 "Lookup: 258 0 0 \"k\" { \"s\" } ['kern' ('latn' <'dflt' > ) ]\n"
                                 "BeginChars: 2 1\n\n"
                                 "StartChar: A\nEncoding: 0 65 0\nWidth: 5\nFore\nSplineSet\n"
                                 "0 0 m 1\n 9 9 l 1\n 0.0 0 l 1\nEndSplineSet\n"
                                 "Kerns2: 0 -22 \"s\" {}\nEndChar\nEndChars\nEndSplineFont\n";

Test(sfd_records, are_statements_inside_their_blocks)
{
    static const struct {
        const char *keyword;
        uint32_t parent;
    } expected[] = {
        {"", SFD_NONE}, {"FontName:", 0},   {"Ascent:", 0},    {"Descent:", 0},
        {"Lookup:", 0}, {"BeginChars:", 0}, {"StartChar:", 5}, {"Encoding:", 6},
        {"Width:", 6},  {"Fore", 6},        {"SplineSet", 6},  {"EndSplineSet", 10},
        {"Kerns2:", 6}, {"EndChar", 6},     {"EndChars", 5},   {"EndSplineFont", 0},
    };
    gc_job job;

    read_with_records(&job, gc_bytes_of(small_font));
    cr_assert_eq(job.sfd->records.list.count, GC_COUNT(expected));
    for (size_t i = 0; i < GC_COUNT(expected); i++) {
        const sfd_record *const record = &job.sfd->records.list.items[i];
        cr_expect_str_eq(record->keyword ? record->keyword->name : "", expected[i].keyword);
        cr_expect_eq(record->parent, expected[i].parent, "record %zu", i);
    }
    gc_job_free(&job);
}

Test(sfd_records, are_not_kept_unless_asked_for)
{
    gc_job job;

    check_sfd(&job, gc_bytes_of(small_font), true);
    cr_expect_null(job.sfd);
    gc_job_free(&job);
}

Test(sfd_facts, keep_a_kern_and_a_contour)
{
    gc_job job;

    read_with_records(&job, gc_bytes_of(small_font));
    const sfd_face *const face = sfd_main_face(job.sfd);
    cr_assert(face->kerns.count == 1 && face->contours.count == 1);
    cr_expect_eq(face->kerns.items[0].amount, -22);
    cr_expect_eq(face->kerns.items[0].to.glyph, 0);
    cr_expect_eq(face->kerns.items[0].length, strlen("0 -22 \"s\" {}"));
    cr_expect(gc_is(sfd_name_of(&face->names, face->kerns.items[0].subtable), "s"));
    cr_expect(face->contours.items[0].is_closed && face->contours.items[0].lines == 3);
    cr_expect_eq(sfd_find_setting(face->headers.items[0], "Descent:")->number, 200);
    gc_job_free(&job);
}
