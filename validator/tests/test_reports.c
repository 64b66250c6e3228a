#include <criterion/criterion.h>
#include <stdlib.h>

#include "output/json_text.h"
#include "output/wording.h"
#include "policy/fingerprint.h"
#include "tests/faults.h"

static void expect_report(gc_report_writer *writer, gtfcheck_format format, gc_bytes input,
                          const made_fault *faults, const char *part)
{
    gc_result result = {.path = "./f"};
    gc_job job;

    make_job(&job, format, input, faults);
    gc_result_fill(&result, &job, NULL, 2);
    gc_job_free(&job);
    char *const text = report_of(writer, &result);
    cr_expect_not_null(strstr(text, part), "wanted\n%s\nin\n%s", part, text);
    free(text);
    gc_result_free(&result);
}

static void expect_marked(gtfcheck_format format, gc_bytes input, uint32_t offset, uint32_t length,
                          const char *part)
{
    expect_report(gc_write_text_report, format, input,
                  (made_fault[]){{"m", NULL, RULE_FILE_EMPTY, offset, length}, {0}}, part);
}

Test(reports, the_mark_stands_under_the_fault_in_a_line)
{
    expect_marked(GTFCHECK_FORMAT_SFD, gc_bytes_of("x\n\t字\033 bad end\n"), 8, 3,
                  "./f:2:5: error: m [file-empty]\n"
                  "    2 |  字\\x1B bad end\n"
                  "      |         ^~~\n");
    expect_marked(GTFCHECK_FORMAT_SFD, gc_bytes_of("ab\ncd"), 2, 0, "    1 | ab\n      |   ^\n");
    expect_marked(GTFCHECK_FORMAT_SFD, gc_bytes_of("ab\ncd"), 1, 4, "    1 | ab\n      |  ^\n");
}

Test(reports, a_long_line_is_cut)
{
    char line[300];
    memset(line, 'x', sizeof line);
    expect_marked(GTFCHECK_FORMAT_SFD, (gc_bytes){(const uint8_t *)line, sizeof line}, 200, 1,
                  "./f:1:201: error: m [file-empty]\n    1 | ...xxx");
}

Test(reports, the_mark_stands_under_the_fault_in_hex)
{
    const gc_bytes bytes = gc_bytes_of("0123456789abcdefABCD");
    expect_marked(GTFCHECK_FORMAT_GTF, bytes, 4, 4,
                  "./f: offset 4 (0x4): error: m [file-empty]\n"
                  " 000000 | 33323130 37363534 62613938 66656463\n"
                  "        |          ^~~~~~~~\n");
    expect_marked(GTFCHECK_FORMAT_FON, bytes, 15, 3,
                  " 65 66\n"
                  "        |                                              ^~\n"
                  " 000010 | 41 42 43 44\n"
                  "        | ^~~~~\n");
    expect_marked(GTFCHECK_FORMAT_GTF, gc_slice(bytes, 0, 18), 18, 0,
                  " 000010 | 41 42\n        |       ^\n");
}

Test(reports, the_glyph_is_named_once)
{
    const made_fault faults[] = {{"a fault", "a", RULE_FILE_EMPTY, 0, 0}, {0}};
    const gc_diagnostic named = {
        .message = "in \"a\"", .glyph = "a", .location.line = 1, .names_glyph = true};
    char *text = NULL;
    size_t size = 0;
    FILE *const out = open_memstream(&text, &size);

    expect_report(gc_write_text_report, GTFCHECK_FORMAT_SFD, gc_bytes_of("x"), faults,
                  "error: glyph \"a\": a fault [");
    gc_write_message(out, GC_FOR_TERMINAL, &named);
    cr_assert_eq(fclose(out), 0);
    cr_expect_str_eq(text, named.message);
    free(text);
}

Test(reports, every_format_gives_the_true_count_of_a_folded_rule)
{
    const made_fault one = {"m", NULL, RULE_FILE_EMPTY, 0, 1};
    const made_fault faults[] = {one, one, one, one, one, {0}};
    gc_report_writer *const writers[] = {gc_write_text_report,   gc_write_sarif_report,
                                         gc_write_junit_report,  gc_write_github_report,
                                         gc_write_gitlab_report, gc_write_markdown_report,
                                         gc_write_concise_report};

    for (size_t i = 0; i < GC_COUNT(writers); i++)
        expect_report(writers[i], GTFCHECK_FORMAT_SFD, gc_bytes_of("x"), faults,
                      "3 more of this rule not shown, 5 in all");
    expect_report(gc_write_json_report, GTFCHECK_FORMAT_SFD, gc_bytes_of("x"), faults,
                  "\"count\": 5, \"shown\": 2");
}

Test(reports, regions_count_characters)
{
    const made_fault faults[] = {{"m", NULL, RULE_FILE_EMPTY, 3, 4}, {0}};
    expect_report(gc_write_github_report, GTFCHECK_FORMAT_SFD, gc_bytes_of("é éé."), faults,
                  "::error file=f,line=1,col=3,endColumn=5,title=file-empty::");
    expect_report(gc_write_sarif_report, GTFCHECK_FORMAT_SFD, gc_bytes_of("é éé."), faults,
                  "{\"startLine\": 1, \"startColumn\": 3, \"endColumn\": 5}");
    expect_report(gc_write_sarif_report, GTFCHECK_FORMAT_GTF, gc_bytes_of("é éé."), faults,
                  "{\"startLine\": 1, \"byteOffset\": 3, \"byteLength\": 4}");
}

Test(reports, a_sarif_message_holds_no_link_or_argument)
{
    expect_report(gc_write_sarif_report, GTFCHECK_FORMAT_SFD, gc_bytes_of("x"),
                  (made_fault[]){{"[a](b) {0}", NULL, RULE_FILE_EMPTY, 0, 0}, {0}},
                  "\"\\\\[a\\\\](b) {{0}}\"");
}

/* The value is FNV-1a of "f\0file-empty\0A\0B\0", worked out apart from this code. */
Test(reports, fingerprints_are_those_of_version_1)
{
    const gc_diagnostic fault = {.rule = RULE_FILE_EMPTY,
                                 .glyph = "A",
                                 .subjects =
                                     (gc_subject[]){{.text = "B", .is_name = true}, {.text = "7"}},
                                 .subject_count = 2};
    cr_expect_eq(gc_fingerprint_of(gc_hash_text("f"), &fault), 0x9DF991B52A768698U);
}

static void expect_json(json_t *value, const char *text)
{
    cr_expect_str_eq(json_string_value(value), text);
    json_decref(value);
}

Test(reports, the_bytes_of_an_edit_come_back_exactly)
{
    expect_json(gc_json_hex(gc_bytes_of("\001\377")), "01ff");
    expect_json(gc_json_base64(gc_bytes_of("")), "");
    expect_json(gc_json_base64(gc_bytes_of("f")), "Zg==");
    expect_json(gc_json_base64(gc_bytes_of("fooba")), "Zm9vYmE=");
    expect_json(gc_json_base64(gc_bytes_of("\377\377\376")), "///+");
    cr_expect_null(gc_json_exact_text(gc_bytes_of("caf\351")));
    cr_expect_null(gc_json_exact_text((gc_bytes){(const uint8_t *)"a\0b", 3}));
}
