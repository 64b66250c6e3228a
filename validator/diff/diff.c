#include "diff/diff.h"

#include "diff/binary.h"
#include "diff/sfd/compare.h"

enum {
    MEMBERS_MAX = 256 /* the model of each costs a reading of the whole file */
};

typedef struct request {
    gc_diff *diff;
    const gc_options *options;
    const gc_diff_input *inputs;
    gtfcheck_format format;
} request;

gc_options gc_diff_options(void)
{
    gc_options options = gc_standard_options();

    /* A report only counts the errors. */
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (options.severity[rule] != GTFCHECK_SEVERITY_ERROR)
            options.severity[rule] = GTFCHECK_SEVERITY_OFF;
    options.max_repeats = 1;
    options.keeps_tree = true;
    return options;
}

static diff_binary read_binary(const request *req, gc_side side, uint32_t member)
{
    gc_arena *const arena = &req->diff->arena;
    gc_job *const job = gc_allocate(arena, 1, sizeof *job);
    gc_options options = gc_diff_options();

    options.allocator = req->options->allocator;
    options.limits = req->options->limits;
    options.format = req->format;
    options.member = member;
    options.build_model = true;
    *GC_APPEND(arena, req->diff->models) = (gc_diff_model){job};
    if (gc_check_files(job, &options, req->inputs[side].font) != GTFCHECK_OK)
        gc_pass_on(arena, &job->arena);
    return (diff_binary){job->font, gc_file_bytes(req->inputs[side].font.files)};
}

/* Members are compared by position, and beside a collection a plain font is its first. */
static void compare_binaries(const request *req, differ *d)
{
    uint32_t counts[GC_SIDES] = {0};
    bool has_members = false;

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        const gc_job *const job = req->inputs[side].job;
        if (!job)
            continue;
        if (job->member_count > MEMBERS_MAX)
            gc_pass_ceiling(d->arena, GTFCHECK_LIMIT_GLYPHS,
                            "only collections of up to 256 members can be compared");
        counts[side] = job->member_count > 0 ? job->member_count : 1;
        has_members |= job->member_count > 0;
    }
    for (uint32_t member = 1; member <= counts[GC_OLD] || member <= counts[GC_NEW]; member++) {
        diff_binary fonts[GC_SIDES] = {{0}};
        for (gc_side side = GC_OLD; side < GC_SIDES; side++)
            if (member <= counts[side])
                fonts[side] = read_binary(req, side, member);
        diff_binaries(d, fonts, has_members ? member : 0);
    }
}

static void compare(void *context)
{
    const request *const req = context;
    gc_arena *const arena = &req->diff->arena;
    differ d = {.arena = arena, .changes = &req->diff->changes, .text.arena = arena};

    if (req->format == GTFCHECK_FORMAT_SFD)
        diff_sfds(&d, (const gc_job *[GC_SIDES]){req->inputs[GC_OLD].job, req->inputs[GC_NEW].job},
                  !req->options->reads_in_full);
    else
        compare_binaries(req, &d);
    diff_end_group(&d);
    gc_finish_changes(d.changes);
}

gtfcheck_status gc_diff_fonts(gc_diff *diff, const gc_options *options,
                              const gc_diff_input inputs[GC_SIDES])
{
    const gc_job *const first = inputs[GC_OLD].job, *const second = inputs[GC_NEW].job;
    const gc_job *const either = first ? first : second;

    *diff = (gc_diff){0};
    gc_arena_init(&diff->arena, options->allocator, &options->limits);
    if (!either)
        return GTFCHECK_OK;
    request req = {diff, options, inputs, either->format};
    if (req.format == GTFCHECK_FORMAT_UNKNOWN || (second && second->format != req.format))
        return GTFCHECK_BAD_ARGUMENT;
    return gc_arena_run(&diff->arena, compare, &req);
}

void gc_diff_free(gc_diff *diff)
{
    for (uint32_t i = 0; i < diff->models.count; i++)
        gc_job_free(diff->models.items[i].job);
    gc_arena_free(&diff->arena);
    diff->changes = (gc_changes){0};
    diff->models.count = 0;
}
