/* The harnesses' assertions can fail: each is given a result that was tampered with. */
#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <signal.h>

#include "fuzz/checks/decode.h"
#include "fuzz/checks/diagnostics.h"
#include "fuzz/checks/model.h"

static const char sfd[] = "SplineFontDB: 3.2\nAscent: 8\nDescent: 2\nBeginChars: 1 1\n"
                          "StartChar: A\nEncoding: 0 65 0\nWidth: 6\nColour: x\nFore\nSplineSet\n"
                          "0 0 m 1\n 9 9 l 1\n 9 0 l 1\n 0 0 l 1\nEndSplineSet\nEndChar\n"
                          "EndChars\nEndSplineFont\n";
static const gtfcheck_file file = {"font.sfd", sfd, sizeof sfd - 1};
static const fuzz_subject subject = {.files = &file, .count = 1};
static gc_job job, twin;

static void decode_twice(void)
{
    const gc_options options = fuzz_options();
    cr_redirect_stderr();
    cr_assert_eq(fuzz_decode(&job, &options, &subject), GTFCHECK_OK);
    cr_assert_eq(fuzz_decode(&twin, &options, &subject), GTFCHECK_OK);
    cr_assert_gt(job.diagnostics.kept.count, 0);
}

static void free_both(void)
{
    gc_job_free(&job);
    gc_job_free(&twin);
}

TestSuite(checks, .init = decode_twice, .fini = free_both);

Test(checks, an_untouched_result_passes)
{
    fuzz_thorough = true;
    fuzz_check_subject(&subject);
    fuzz_check_same_diagnostics(&job, &twin, "differs");
    fuzz_check_same_glyphs(job.font, twin.font, "differs");
}

Test(checks, a_diagnostic_past_the_end_fails, .signal = SIGABRT)
{
    job.diagnostics.kept.items[0].location.span.length = sizeof sfd;
    fuzz_check_diagnostics(&job, &subject);
}

Test(checks, a_wrong_line_fails, .signal = SIGABRT)
{
    job.diagnostics.kept.items[0].location.line++;
    fuzz_check_diagnostics(&job, &subject);
}

Test(checks, an_unregistered_rule_fails, .signal = SIGABRT)
{
    job.diagnostics.kept.items[0].rule = GC_RULE_COUNT;
    fuzz_check_diagnostics(&job, &subject);
}

Test(checks, another_message_fails, .signal = SIGABRT)
{
    job.diagnostics.kept.items[0].message = "other words";
    fuzz_check_same_diagnostics(&job, &twin, "differs");
}

Test(checks, a_contour_out_of_bounds_fails, .signal = SIGABRT)
{
    job.font->contours.items[0].points.count++;
    fuzz_check_model(job.font);
}

Test(checks, a_moved_point_fails, .signal = SIGABRT)
{
    job.font->points.items[2].y++;
    fuzz_check_same_glyphs(job.font, twin.font, "differs");
}
