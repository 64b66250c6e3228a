/* The entry points of check.h and mend.h, which put the proof of fixes on top of a plain reading.
 */
#include "lib/mender.h"
#include "lib/proof.h"

static gtfcheck_status check(gc_job *job, const gc_options *options, gc_font_files font)
{
    return gc_read_files(job, options, font,
                         options->fix_effort == GC_FIXES_PROVED ? gc_prove_fixes : NULL);
}

gtfcheck_status gc_check(gc_job *job, const gc_options *options, gc_bytes input, const char *name)
{
    const gtfcheck_file file = {name, input.data, input.size};
    return check(job, options, (gc_font_files){&file, 1, false});
}

gtfcheck_status gc_check_sfdir(gc_job *job, const gc_options *options, const gtfcheck_file *files,
                               size_t count)
{
    return check(job, options, (gc_font_files){files, count, true});
}

gtfcheck_status gc_mend_as_planned(gc_mending *mending, const gc_options *options,
                                   gc_font_files font, gc_mend_plan plan)
{
    return gc_run_mender(mending, options, font, plan, gc_prove_fixes);
}

gtfcheck_status gc_mend(gc_mending *mending, const gc_options *options, gc_font_files font,
                        bool unsafe)
{
    return gc_mend_as_planned(mending, options, font, (gc_mend_plan){.unsafe = unsafe});
}
