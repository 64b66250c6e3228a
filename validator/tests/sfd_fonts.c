#include "tests/sfd_fonts.h"

#include <criterion/criterion.h>
#include <glob.h>
#include <stdlib.h>

void check_sfd(gc_job *job, gc_bytes text, bool build_model)
{
    gc_options options = gc_standard_options();
    uint8_t *const copy = malloc(text.size > 0 ? text.size : 1);

    if (!copy)
        abort();
    memcpy(copy, text.data, text.size);
    options.format = GTFCHECK_FORMAT_SFD;
    options.build_model = build_model;
    if (gc_check(job, &options, (gc_bytes){copy, text.size}, NULL) != GTFCHECK_OK)
        cr_assert_fail("the check could not be done");
    free(copy);
}

uint64_t count_sfd_errors(gc_bytes text)
{
    gc_job job;
    check_sfd(&job, text, false);
    const uint64_t errors = job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR];
    gc_job_free(&job);
    return errors;
}

size_t visit_valid_sfd(const char *pattern, sfd_font_visitor *visit)
{
    glob_t found;
    size_t visited = 0;

    if (glob(pattern, 0, NULL, &found) != 0)
        return 0;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        gc_buffer text = {0};
        gc_problem problem;
        cr_assert(gc_read_file(&text, found.gl_pathv[i], NULL, &problem), "%s", problem.text);
        if (count_sfd_errors(gc_buffer_bytes(&text)) == 0) {
            visit(found.gl_pathv[i], gc_buffer_bytes(&text));
            visited++;
        }
        free(text.data);
    }
    globfree(&found);
    return visited;
}

void visit_sample_sfd(const char *pattern, sfd_font_visitor *visit)
{
    glob_t found;

    if (glob(pattern, 0, NULL, &found) != 0)
        cr_skip_test("the sample fonts are not in ../shared");
    globfree(&found);
    cr_assert_gt(visit_valid_sfd(pattern, visit), 0);
}

void append_bytes(gc_buffer *buffer, gc_bytes bytes)
{
    if (!gc_buffer_append(buffer, bytes))
        abort();
}

void append_text(gc_buffer *buffer, const char *text)
{
    append_bytes(buffer, gc_bytes_of(text));
}

gc_bytes line_at(gc_bytes text, size_t offset)
{
    const gc_bytes rest = gc_slice(text, offset, SIZE_MAX);
    const uint8_t *const end = memchr(rest.data, '\n', rest.size);
    return end ? gc_slice(rest, 0, (size_t)(end - rest.data) + 1) : rest;
}
