#include "tests/faults.h"

#include <criterion/criterion.h>

typedef struct making {
    gc_job *job;
    gc_bytes input;
    const made_fault *faults;
} making;

static void report_all(void *context)
{
    const making *const m = context;
    gc_diagnostics *const list = &m->job->diagnostics;

    *GC_APPEND(list->arena, list->sources) =
        (gc_source){.bytes = m->input, .is_text = m->job->format == GTFCHECK_FORMAT_SFD};
    for (const made_fault *fault = m->faults; fault->message; fault++) {
        gc_diagnostic *const made = gc_report(
            list, fault->rule, (gc_span){0, fault->offset, fault->length}, "%s", fault->message);
        if (fault->glyph)
            gc_set_glyph_name(list, made, gc_bytes_of(fault->glyph));
    }
    gc_finish_diagnostics(list);
}

void make_job(gc_job *job, gtfcheck_format format, gc_bytes input, const made_fault *faults)
{
    *job = (gc_job){.diagnostics.arena = &job->arena, .format = format};
    memcpy(job->diagnostics.severity, gc_standard_options().severity, GC_RULE_COUNT);
    gc_arena_init(&job->arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&job->arena, report_all, &(making){job, input, faults}), GTFCHECK_OK);
}

char *report_of(gc_report_writer *writer, const gc_result *result)
{
    char *text = NULL;
    size_t size = 0;
    FILE *const out = open_memstream(&text, &size);

    cr_assert_not_null(out);
    cr_assert(writer(out, result, 1));
    cr_assert_eq(fclose(out), 0);
    return text;
}
