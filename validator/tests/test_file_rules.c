/* Files that are no font of ours get one error, which says what they are. */
#include <criterion/criterion.h>

#include "tests/specimen.h"

#define BYTES(text)                                                                                \
    {                                                                                              \
        (const uint8_t *)(text), sizeof(text) - 1                                                  \
    }

Test(file_rules, one_error_says_what_the_file_is)
{
    static const struct {
        gc_bytes contents;
        const char *name;
        gc_rule_id rule;
        const char *words;
    } files[] = {
        {BYTES(""), "a.gtf", RULE_FILE_EMPTY, "empty"},
        {BYTES(""), NULL, RULE_FILE_EMPTY, "empty"},
        {BYTES("\0\1\0\0\0\x11\1\0"), "a.gtf", RULE_FILE_FOREIGN, "TrueType"},
        {BYTES("OTTO\0\x0B"), "a.sfd", RULE_FILE_FOREIGN, "OpenType"},
        {BYTES("MZ\x90\0\3\0"), "a.FON", RULE_FILE_FOREIGN, "Windows"},
        {BYTES("PIC\xDC\x30\x30"), "a.fon", RULE_FILE_FOREIGN, "PIC"},
        {BYTES("\x1F\x8B\x08\0"), "a.gtf", RULE_FILE_FOREIGN, "gzip"},
        {BYTES("\xEF\xBB\xBF\r\n<!doctype HTML>"), "a.gtf", RULE_FILE_FOREIGN, "HTML"},
        {BYTES("version https://git-lfs.github.com/spec/v1\n"), "a.fon", RULE_FILE_FOREIGN, "LFS"},
        {BYTES("FONT list\n"), "notes.txt", RULE_FILE_UNKNOWN, "BGTF"},
        {BYTES("SplineFontDB: 3.2\n"), "copy/Font.props", RULE_FILE_SFDIR_PART, ".sfdir"},
        {BYTES("\nEncoding: 0 65 0\n"), "_A.glyph", RULE_FILE_SFDIR_PART, ".sfdir"},
        {BYTES("StartChar: A\n"), NULL, RULE_FILE_SFDIR_PART, ".sfdir"},
        {BYTES("x"), NULL, RULE_FILE_UNKNOWN, "BGTF"},
        {BYTES("chr1\tsource\texon\t1\t2\n"), "a.GTF", RULE_GTF_MAGIC, "63 68 72 31"},
        {BYTES("FONT list\n"), "a.fon", RULE_FON_MAGIC, "46 4F 4E 54"},
    };
    const gc_options options = gc_standard_options();

    for (size_t i = 0; i < GC_COUNT(files); i++) {
        gc_job job;
        cr_assert_eq(gc_check(&job, &options, files[i].contents, files[i].name), GTFCHECK_OK);
        const gc_diagnostic *const fault = specimen_only_fault(&job);
        cr_expect_eq(fault->rule, files[i].rule, "%zu: %s", i, fault->message);
        cr_expect_eq(fault->severity, GTFCHECK_SEVERITY_ERROR);
        cr_expect(strstr(fault->message, files[i].words), "%zu: %s", i, fault->message);
        gc_job_free(&job);
    }
}

Test(file_rules, content_wins_over_the_name)
{
    gc_buffer font = specimen_assemble("fon 1\nheader fast\nascent 1\nchar 'A'\n#\nlayout");
    const gc_options options = gc_standard_options();
    gc_job job;

    cr_assert_eq(gc_check(&job, &options, gc_buffer_bytes(&font), "a.gtf"), GTFCHECK_OK);
    cr_expect_eq(job.format, GTFCHECK_FORMAT_FON);
    cr_expect_eq(job.diagnostics.kept.count, 0);
    gc_job_free(&job);
    free(font.data);
}
