#include "web/comparison.h"

#include "diff/diff.h"
#include "host/load.h"
#include "host/path.h"
#include "output/diff_pictures.h"
#include "output/diff_wording.h"
#include "output/json_stream.h"
#include "web/words.h"

enum {
    LINES_UNDER_A_PICTURE = 4
};

typedef struct comparison {
    gc_options options;
    gc_font_copy copies[GC_SIDES];
    gc_job jobs[GC_SIDES];
    gc_diff diff;
    gc_diff_report report; /* its `changes` is NULL unless the comparison succeeded */
    uint32_t picture_rows; /* so far, which keeps their ids unique in the page */
} comparison;

static comparison last;

static void forget(void)
{
    gc_diff_free(&last.diff);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        gc_job_free(&last.jobs[side]);
        gc_font_copy_free(&last.copies[side]);
    }
    memset(&last, 0, sizeof last);
}

static bool load(gc_side side, const char *path, gc_problem *problem)
{
    gc_job *const job = &last.jobs[side];

    if (!gc_read_font(&last.copies[side], path, &last.options.limits, problem))
        return false;
    if (gc_check_files(job, &last.options, last.copies[side].font) != GTFCHECK_OK)
        return gc_fail_arena(problem, path, &job->arena);
    last.report.fonts[side] = (gc_compared_font){gc_base_name(path), job->format,
                                                 job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR]};
    return true;
}

static bool compare(const web_session *session, const size_t fonts[GC_SIDES], gc_problem *problem)
{
    const app_target *const targets = session->targets.items;
    gc_diff_input inputs[GC_SIDES];

    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        if (fonts[side] >= session->targets.count || targets[fonts[side]].failure)
            return gc_fail(problem, "there is no such font");
    last.options = gc_diff_options();
    last.options.build_model = true;
    last.options.limits = app_options_for(&session->settings, &targets[fonts[GC_NEW]]).limits;
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        if (!load(side, targets[fonts[side]].path, problem))
            return false;
        inputs[side] = (gc_diff_input){&last.jobs[side], last.copies[side].font};
    }
    const gtfcheck_status status = gc_diff_fonts(&last.diff, &last.options, inputs);
    if (status == GTFCHECK_BAD_ARGUMENT)
        return gc_fail(problem, "only two fonts of one format can be compared");
    if (status != GTFCHECK_OK)
        return gc_fail_arena(problem, last.report.fonts[GC_NEW].path, &last.diff.arena);
    last.report.changes = &last.diff.changes;
    last.report.limits = &last.options.limits;
    return true;
}

json_t *web_compare(web_request *request)
{
    const size_t fonts[GC_SIDES] = {web_number(request, "before"), request->font};
    gc_draft draft;

    forget();
    if (!compare(request->session, fonts, &request->problem))
        return NULL;
    json_t *const totals = WEB_DRAFTED(draft, gc_write_diff_totals(draft.out, &last.diff.changes));
    json_t *const caveats = WEB_DRAFTED(
        draft, gc_write_diff_caveats(draft.out, GC_FOR_TERMINAL, &last.report, "", ".\n"));
    json_t *const tallies =
        WEB_DRAFTED(draft, gc_write_diff_tallies(draft.out, &last.diff.changes, ""));
    return json_pack("{so so so sI sI}", "totals", totals, "tallies", tallies, "caveats", caveats,
                     "changes", (json_int_t)last.diff.changes.all.count, "losses",
                     (json_int_t)last.diff.changes.losses);
}

static json_t *change_json(const gc_change *change)
{
    const bool is_drawn = change->part == GC_PART_OUTLINE || change->part == GC_PART_BITMAP;
    gc_shown_value shown[GC_SIDES];
    json_t *values[GC_SIDES];
    gc_draft draft;

    gc_show_values(change, is_drawn ? LINES_UNDER_A_PICTURE : GC_SHOWN_LINES_MAX, shown);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        values[side] = WEB_DRAFTED(
            draft, gc_write_shown_value(draft.out, GC_FOR_TERMINAL, &shown[side], "\n"));
    return json_pack("{so so so sb}", "text",
                     WEB_DRAFTED(draft, gc_write_change(draft.out, GC_FOR_TERMINAL, change)),
                     "before", values[GC_OLD], "after", values[GC_NEW], "isLoss", change->is_loss);
}

static const gc_change *changes_of(const gc_change_group *group)
{
    return last.diff.changes.all.items + group->changes.first;
}

static bool has_loss(const gc_change_group *group)
{
    for (uint32_t i = 0; i < group->changes.count; i++)
        if (changes_of(group)[i].is_loss)
            return true;
    return false;
}

static json_t *changes_json(const gc_change_group *group, web_window window)
{
    json_t *list = json_array();

    for (int wants_loss = true; wants_loss >= false; wants_loss--)
        for (uint32_t i = 0; i < group->changes.count; i++)
            if (changes_of(group)[i].is_loss == wants_loss && web_takes_next(&window))
                list = gc_json_plus(list, change_json(&changes_of(group)[i]));
    return web_listing(&window, list);
}

static json_t *group_json(uint32_t index)
{
    const gc_change_group *const group = &last.diff.changes.groups.items[index];
    gc_draft draft;

    return json_pack("{sI so si}", "index", (json_int_t)index, "name",
                     WEB_DRAFTED(draft, gc_write_holder(draft.out, GC_FOR_TERMINAL, group)), "code",
                     group->code);
}

json_t *web_groups(web_request *request)
{
    const bool wants_loss = web_flag(request, "withLoss");
    web_window window = web_window_of(request);
    json_t *list = json_array();

    for (uint32_t i = 0; last.report.changes && i < last.diff.changes.groups.count; i++)
        if (has_loss(&last.diff.changes.groups.items[i]) == wants_loss && web_takes_next(&window))
            list = gc_json_plus(list, group_json(i));
    return web_listing(&window, list);
}

static const gc_change_group *group_for(web_request *request)
{
    const uint32_t index = web_number(request, "group");

    if (last.report.changes && index < last.diff.changes.groups.count)
        return &last.diff.changes.groups.items[index];
    gc_fail(&request->problem, "the fonts are no longer compared");
    return NULL;
}

json_t *web_changes(web_request *request)
{
    const gc_change_group *const group = group_for(request);
    return group ? changes_json(group, web_window_of(request)) : NULL;
}

json_t *web_draw_group(web_request *request)
{
    const gc_change_group *const group = group_for(request);
    gc_easel easel;

    if (!group)
        return NULL;
    gc_easel_init(&easel, &last.options.limits);
    easel.rows = last.picture_rows;
    const bool is_drawn = gc_write_diff_pictures(request->bytes, &easel, group->drawables);
    last.picture_rows = easel.rows;
    gc_easel_free(&easel);
    return is_drawn ? json_object() : NULL;
}

json_t *web_comparison_report(web_request *request)
{
    return last.report.changes && gc_write_diff_html(request->bytes, &last.report) ? json_object()
                                                                                   : NULL;
}
