#include "format/format.h"

#include "core/apply.h"
#include "format/proof.h"
#include "format/tidy.h"

typedef struct request {
    gc_formatting *formatting;
    const gc_job *job;
    const gc_options *options;
    gc_font_files font;
    gc_drops drops;
    gc_job result;
} request;

gc_options gc_formatting_options(gc_options options)
{
    options.keeps_tree = true;
    gc_keep_format_rules(&options);
    return options;
}

static void format(void *context)
{
    request *const req = context;
    gc_formatting *const formatting = req->formatting;
    gc_arena *const arena = &formatting->arena;
    gc_font_files font = req->font;

    font.files = gc_files_by_path(arena, req->font);
    formatting->change = (gc_font_change){font, font};
    const format_edits edits = format_tidy(arena, req->job, req->drops, &formatting->counts);
    if (edits.count == 0)
        return;

    gtfcheck_file *const files = gc_files_by_path(arena, font);
    gc_apply_edits(arena, files, edits.items, edits.count);
    font.files = files;
    if (gc_check_files(&req->result, req->options, font) != GTFCHECK_OK)
        gc_pass_on(arena, &req->result.arena);
    formatting->is_unproved = !format_is_same_font(arena, req->job, &req->result, req->drops);
    if (!formatting->is_unproved)
        formatting->change.after = font;
}

gtfcheck_status gc_format_font(gc_formatting *formatting, const gc_job *job,
                               const gc_options *options, gc_font_files font, gc_drops drops)
{
    request req = {formatting, job, options, font, drops, .result.sfd = NULL};

    *formatting = (gc_formatting){0};
    gc_arena_init(&formatting->arena, options->allocator, &options->limits);
    if (!job->sfd)
        return GTFCHECK_BAD_ARGUMENT;
    /* Edits count the file's own bytes, which text that was decoded first does not. */
    for (uint32_t i = 0; i < job->diagnostics.sources.count; i++)
        formatting->is_unproved |= job->diagnostics.sources.items[i].from_utf16 ||
                                   job->diagnostics.sources.items[i].mark_size > 0;
    if (formatting->is_unproved)
        return GTFCHECK_OK;
    const gtfcheck_status status = gc_arena_run(&formatting->arena, format, &req);
    gc_job_free(&req.result);
    return status;
}

void gc_formatting_free(gc_formatting *formatting)
{
    gc_arena_free(&formatting->arena);
}
