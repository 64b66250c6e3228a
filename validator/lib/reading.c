#include "lib/reading.h"

#include <stdlib.h>

#include "fon/effects.h"
#include "fon/fon.h"
#include "gtf/effects.h"
#include "gtf/gtf.h"
#include "lib/sniff.h"
#include "sfd/fixes/effects.h"
#include "sfd/sfd.h"

enum {
    STANDARD_REPEATS = 100
};

typedef struct request {
    gc_job *job;
    const gc_options *options;
    const gtfcheck_file *files;
    size_t count;
    bool is_sfdir;
    gc_fix_step *step;
} request;

gc_options gc_standard_options(void)
{
    gc_options options = {.limits = gc_standard_limits(), .max_repeats = STANDARD_REPEATS};
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        options.severity[rule] = (uint8_t)gc_rules[rule].severity;
    return options;
}

static int compare_paths(const void *left, const void *right)
{
    const gc_source *a = left;
    const gc_source *b = right;
    return strcmp(a->path, b->path);
}

static void add_sources(const request *req)
{
    gc_arena *const arena = &req->job->arena;
    gc_diagnostics *const list = &req->job->diagnostics;
    uint64_t total = 0;

    for (size_t i = 0; i < req->count; i++) {
        const gtfcheck_file *const file = &req->files[i];
        total += file->size;
        gc_require_within(arena, GTFCHECK_LIMIT_INPUT_BYTES, total);
        gc_require_addressable(arena, file->size);
        gc_source source = {
            .path = req->is_sfdir ? gc_copy_text(arena, gc_bytes_of(file->path)) : NULL,
            .bytes = file->size > 0 ? (gc_bytes){file->data, file->size} : gc_bytes_of(""),
        };
        if (req->options->copies_input && file->size > 0)
            source.bytes.data =
                memcpy(gc_resize(arena, NULL, file->size, 1), file->data, file->size);
        *GC_APPEND(arena, list->sources) = source;
    }
    /* A disk lists a folder in an order of its own, which must not show in the result. */
    if (req->count > 1)
        qsort(list->sources.items, req->count, sizeof(gc_source), compare_paths);
}

static void decode_file(gc_job *job)
{
    static void (*const decoders[])(gc_job *) = {
        [GTFCHECK_FORMAT_GTF] = gtf_decode,
        [GTFCHECK_FORMAT_FON] = fon_decode,
        [GTFCHECK_FORMAT_SFD] = sfd_decode,
    };

    if (job->format != GTFCHECK_FORMAT_UNKNOWN)
        decoders[job->format](job);
}

static void describe_unsafe_fixes(gc_job *job)
{
    static void (*const describers[])(gc_diagnostics *, gc_diagnostic *) = {
        [GTFCHECK_FORMAT_GTF] = gtf_describe_fix,
        [GTFCHECK_FORMAT_FON] = fon_describe_fix,
        [GTFCHECK_FORMAT_SFD] = sfd_describe_fix,
    };
    gc_diagnostics *const list = &job->diagnostics;

    for (uint32_t i = 0; i < list->kept.count; i++)
        if (list->kept.items[i].fix == GC_FIX_UNSAFE && list->kept.items[i].effects.count == 0)
            describers[job->format](list, &list->kept.items[i]);
}

static void decode(void *context)
{
    const request *const req = context;
    gc_job *const job = req->job;

    add_sources(req);
    job->member = req->options->member > 0 ? req->options->member : 1;
    job->reads_in_full = req->options->reads_in_full;
    job->portable_only = req->options->portable_only;
    job->keeps_tree = req->options->keeps_tree;
    job->format = req->is_sfdir ? GTFCHECK_FORMAT_SFD
                                : gc_choose_format(&job->diagnostics, gc_job_input(job),
                                                   req->options->format, req->files[0].path);
    if (req->options->build_model &&
        !(req->options->omits_sfd_model && job->format == GTFCHECK_FORMAT_SFD))
        job->font = gc_allocate(&job->arena, 1, sizeof *job->font);
    if (req->is_sfdir)
        sfd_decode_directory(job);
    else
        decode_file(job);
    if (job->font) {
        job->font->format = job->format;
        gc_index_font(&job->arena, job->font);
    }
    gc_order_diagnostics(&job->diagnostics);
    if (req->step && job->diagnostics.kept.count > 0 && req->step(job, req->options) != GTFCHECK_OK)
        gc_pass_on(&job->arena, &job->arena);
    describe_unsafe_fixes(job);
    gc_finish_diagnostics(&job->diagnostics);
}

gtfcheck_status gc_read_files(gc_job *job, const gc_options *options, gc_font_files font,
                              gc_fix_step *step)
{
    request req = {job, options, font.files, font.count, font.is_sfdir, step};

    *job = (gc_job){.diagnostics = {.arena = &job->arena, .max_repeats = req.options->max_repeats}};
    memcpy(job->diagnostics.severity, req.options->severity, sizeof job->diagnostics.severity);
    memcpy(job->diagnostics.baselined, req.options->baselined, sizeof job->diagnostics.baselined);
    memcpy(job->diagnostics.set_by, req.options->set_by, sizeof job->diagnostics.set_by);
    gc_arena_init(&job->arena, req.options->allocator, &req.options->limits);

    const gtfcheck_status status = gc_arena_run(&job->arena, decode, &req);
    if (status != GTFCHECK_OK)
        gc_job_free(job);
    return status;
}

void gc_job_free(gc_job *job)
{
    gc_arena_free(&job->arena);
    job->diagnostics = (gc_diagnostics){.arena = &job->arena};
    job->glyph_count = job->member_count = 0;
    job->font = NULL;
}
