/* The SFD decoder's facts, for a job that keeps them. */
#include <criterion/criterion.h>

#include "sfd/sections/facts.h"
#include "tests/sfd_fonts.h"

static void read_with_facts(gc_job *job, gc_bytes text)
{
    gc_options options = gc_standard_options();

    options.format = GTFCHECK_FORMAT_SFD;
    options.keeps_tree = true;
    cr_assert_eq(gc_check(job, &options, text, NULL), GTFCHECK_OK);
}

static const char small_font[] = "SplineFontDB: 3.2\nFontName: A\nAscent: 800\nDescent: 200\n"
                                 "Lookup: 258 0 0 \"k\" { \"s\" } ['kern' ('latn' <'dflt' > ) ]\n"
                                 "BeginChars: 2 1\n\n"
                                 "StartChar: A\nEncoding: 0 65 0\nWidth: 5\nFore\nSplineSet\n"
                                 "0 0 m 1\n 9 9 l 1\n 0.0 0 l 1\nEndSplineSet\n"
                                 "Kerns2: 0 -22 \"s\" {}\nEndChar\nEndChars\nEndSplineFont\n";

Test(sfd_facts, are_not_kept_unless_asked_for)
{
    gc_job job;

    check_sfd(&job, gc_bytes_of(small_font), true);
    cr_expect_null(job.sfd);
    gc_job_free(&job);
}

Test(sfd_facts, keep_a_kern_and_a_contour)
{
    gc_job job;

    read_with_facts(&job, gc_bytes_of(small_font));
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
