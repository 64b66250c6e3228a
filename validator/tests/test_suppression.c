/* What severities and baselines may change, and what they may not, on seeded slips in the corpus.
 */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "sfd/sections/facts.h"
#include "tests/corpus.h"
#include "tests/sfd_fonts.h"

enum {
    SLIPS_PER_FONT = 12
};

typedef void font_property(const gc_case *font);

static uint32_t next_random(uint32_t *state)
{
    *state = *state * 1664525U + 1013904223U;
    return *state >> 8;
}

/* A line is lost, doubled, halved, given a stray word, or is where the file is cut. */
static gc_buffer with_slip(gc_bytes text, uint32_t *state)
{
    size_t at = next_random(state) % text.size;
    while (at > 0 && text.data[at - 1] != '\n')
        at--;
    const gc_bytes line = line_at(text, at);
    const gc_bytes rest = gc_slice(text, at + line.size, SIZE_MAX);
    const gc_bytes half = gc_slice(line, 0, line.size / 2);
    const gc_bytes none = gc_slice(line, 0, 0);
    const gc_bytes slips[][3] = {{none, none, rest},
                                 {line, line, rest},
                                 {half, gc_bytes_of("\n"), rest},
                                 {gc_bytes_of("? "), line, rest},
                                 {half, gc_bytes_of("\n"), none}};
    const gc_bytes *const parts = slips[next_random(state) % GC_COUNT(slips)];
    gc_buffer slipped = {0};

    append_bytes(&slipped, gc_slice(text, 0, at));
    for (size_t i = 0; i < GC_COUNT(slips[0]); i++)
        append_bytes(&slipped, parts[i]);
    return slipped;
}

static void hold_for_cases(const char *format, font_property *property)
{
    uint32_t state = 1;
    corpus all;

    load_corpus(&all, format);
    for (const gc_case *font = all.cases.items; font < all.cases.items + all.cases.count; font++) {
        property(font);
        if (font->format != GTFCHECK_FORMAT_SFD || font->is_sfdir || font->files->size == 0)
            continue;
        for (size_t i = 0; i < SLIPS_PER_FONT; i++) {
            gc_buffer text = with_slip((gc_bytes){font->files->data, font->files->size}, &state);
            const gtfcheck_file file = {NULL, text.data, text.size};
            gc_case slipped = *font;
            slipped.files = &file;
            property(&slipped);
            free(text.data);
        }
    }
    unload_corpus(&all);
}

static gc_options options_up_to(gtfcheck_severity most)
{
    gc_options options = gc_standard_options();

    options.fix_effort = GC_FIXES_PROPOSED;
    options.keeps_tree = true;
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        options.severity[rule] =
            (uint8_t)(options.severity[rule] < most ? options.severity[rule] : most);
    return options;
}

static gc_options options_with_all_baselined(void)
{
    gc_options options = options_up_to(GTFCHECK_SEVERITY_ERROR);

    memset(options.baselined, true, sizeof options.baselined);
    return options;
}

static bool have_same_trees(const sfd_font *one, const sfd_font *other)
{
    if (one->tree.nodes.count != other->tree.nodes.count)
        return false;
    for (uint32_t i = 0; i < one->tree.nodes.count; i++) {
        const sfd_node *const a = &one->tree.nodes.items[i];
        const sfd_node *const b = &other->tree.nodes.items[i];
        if (sfd_keyword_of(a) != sfd_keyword_of(b) || a->size != b->size ||
            a->span.offset != b->span.offset)
            return false;
    }
    return true;
}

static void is_read_alike(const gc_case *font)
{
    const gc_options standard = options_up_to(GTFCHECK_SEVERITY_ERROR);
    const gc_options others[] = {options_with_all_baselined(),
                                 options_up_to(GTFCHECK_SEVERITY_OFF)};
    gc_job first, other;

    cr_assert_eq(gc_check_case(&first, &standard, font), GTFCHECK_OK);
    for (size_t i = 0; first.sfd && i < GC_COUNT(others); i++) {
        cr_assert_eq(gc_check_case(&other, &others[i], font), GTFCHECK_OK);
        if (!have_same_trees(first.sfd, other.sfd))
            cr_expect_fail("%s, with options %zu:\n%.*s", font->name, i, (int)font->files->size,
                           (const char *)font->files->data);
        gc_job_free(&other);
    }
    gc_job_free(&first);
}

Test(suppression, no_severity_or_baseline_steers_the_reading)
{
    hold_for_cases("sfd", is_read_alike);
}

static void has_same_faults_as_warnings(const gc_case *font)
{
    const gc_options standard = options_up_to(GTFCHECK_SEVERITY_ERROR);
    const gc_options lenient = options_up_to(GTFCHECK_SEVERITY_WARNING);
    gc_job first, other;

    cr_assert_eq(gc_check_case(&first, &standard, font), GTFCHECK_OK);
    cr_assert_eq(gc_check_case(&other, &lenient, font), GTFCHECK_OK);
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (first.diagnostics.found[rule] != other.diagnostics.found[rule])
            cr_expect_fail("%s: %s", font->name, gc_rules[rule].id);
    gc_job_free(&first);
    gc_job_free(&other);
}

/* A baseline of everything shows each follow-on fault. As an error, none may be hidden by less. */
static void hides_no_error(const gc_case *font)
{
    const gc_options revealing = options_with_all_baselined();
    gc_job all, job;

    cr_assert_eq(gc_check_case(&all, &revealing, font), GTFCHECK_OK);
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        if (all.diagnostics.found[rule] == 0)
            continue;
        gc_options options = options_up_to(GTFCHECK_SEVERITY_WARNING);
        options.severity[rule] = GTFCHECK_SEVERITY_ERROR;
        cr_assert_eq(gc_check_case(&job, &options, font), GTFCHECK_OK);
        if (job.diagnostics.found[rule] == 0)
            cr_expect_fail("%s: %s is hidden", font->name, gc_rules[rule].id);
        gc_job_free(&job);
    }
    gc_job_free(&all);
}

static void hold_for_every_format(font_property *property)
{
    static const char *const formats[] = {"sfd", "gtf", "fon"};

    for (size_t i = 0; i < GC_COUNT(formats); i++)
        hold_for_cases(formats[i], property);
}

Test(suppression, making_every_error_a_warning_changes_no_fault)
{
    hold_for_every_format(has_same_faults_as_warnings);
}

Test(suppression, no_fault_hides_a_more_severe_one)
{
    hold_for_every_format(hides_no_error);
}
