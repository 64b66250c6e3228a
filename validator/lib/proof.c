#include "lib/proof.h"

#include "lib/budget.h"
#include "lib/mender.h"
#include "lib/slips.h"
#include "sfd/fixes/extents.h"

typedef struct proof {
    gc_job *job;
    gc_options options;
    gc_budget budget;
    gc_budget *shared_budget; /* of all the checks of one mending, or NULL */
    gc_font_files font;
    gc_job searched; /* the font again, with every diagnostic kept and its slips found */
    gc_mending mending;
    gc_job mended;
    bool is_cut;
} proof;

/* Fixes of warnings alone are left to the mender's own check, so that a valid font stays fast. */
static bool needs_proof(gc_job *job)
{
    const gc_diagnostics *const list = &job->diagnostics;
    bool has_error = false, has_fix = false;

    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        has_error |= list->found[rule] > 0 && gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR;
    for (uint32_t i = 0; i < list->kept.count; i++) {
        const gc_diagnostic *const diagnostic = &list->kept.items[i];
        has_fix |= diagnostic->fix != GC_FIX_NONE ||
                   (diagnostic->sequence < job->text_faults &&
                    gc_rules[diagnostic->rule].severity == GTFCHECK_SEVERITY_ERROR);
    }
    return (has_error && has_fix) || (job->format == GTFCHECK_FORMAT_SFD && list->kept.count > 0 &&
                                      gc_has_trace_of_slip(job));
}

/* Passing a limit only leaves the fixes unproved, but a lack of memory fails the check. */
static bool succeeded(const proof *p, const gc_arena *arena)
{
    if (arena->status == GTFCHECK_NO_MEMORY)
        gc_pass_on(&p->job->arena, arena);
    return arena->status == GTFCHECK_OK;
}

static void withhold(gc_diagnostic *diagnostic, gc_withholding reason)
{
    gc_withdraw_fix(diagnostic);
    diagnostic->withheld = reason;
}

static bool has_fixes(const gc_diagnostics *list, gc_fix_kind kind)
{
    for (uint32_t i = 0; i < list->kept.count; i++)
        if (list->kept.items[i].fix == kind)
            return true;
    return false;
}

static bool rehearse(proof *p, gc_mend_plan plan)
{
    plan.checked = &p->searched;
    gc_mending_free(&p->mending);
    gc_run_mender(&p->mending, &p->options, p->font, plan, gc_find_slips);
    if (!succeeded(p, &p->mending.arena) || p->budget.readings == 0)
        return false;
    p->is_cut = p->mending.is_cut;
    return true;
}

static void withhold_refused(const proof *p, gc_fix_kind kind)
{
    const gc_diagnostics *const list = &p->searched.diagnostics;

    for (uint32_t i = 0; i < list->kept.count; i++) {
        gc_diagnostic *const diagnostic = &list->kept.items[i];
        const gc_rule *const new_error = p->mending.new_error[diagnostic->rule];
        if (diagnostic->fix != kind)
            continue;
        if (new_error) {
            withhold(diagnostic, GC_ADDS_ERROR);
            diagnostic->new_error = (gc_rule_id)(new_error - gc_rules);
        } else if (p->mending.is_endless[diagnostic->rule]) {
            withhold(diagnostic, GC_IS_ENDLESS);
        }
    }
}

enum {
    PLACES_OF_EDIT = 2,
    MARKER_SLIDE_MAX = 2 /* blocks */
};

/*
 * For each safe fix: the place of its fault, and where each edit starts and ends. An insertion
 * belongs to the byte before it.
 */
static gc_mend_plan plan_to_follow_edits(const proof *p)
{
    const gc_diagnostics *const list = &p->searched.diagnostics;
    GC_LIST(gc_span) places = {0};

    for (uint32_t i = 0; i < list->kept.count; i++) {
        const gc_diagnostic *const diagnostic = &list->kept.items[i];
        if (diagnostic->fix != GC_FIX_SAFE)
            continue;
        *GC_APPEND(&p->job->arena, places) = diagnostic->location.span;
        for (uint32_t j = 0; j < diagnostic->edit_count; j++) {
            const gc_span span = diagnostic->edits[j].span;
            const uint32_t start = span.offset - (span.length == 0 && span.offset > 0);
            const uint32_t end = span.length > 0 ? span.offset + span.length : start;
            *GC_APPEND(&p->job->arena, places) = (gc_span){span.source, start, 0};
            *GC_APPEND(&p->job->arena, places) = (gc_span){span.source, end, 0};
        }
    }
    return (gc_mend_plan){.places = places.items, .place_count = places.count};
}

/* For each block of the mended font, whether it has an error. An unclosed block has that one. */
static bool *find_broken_blocks(const proof *p, const sfd_extents *blocks)
{
    const gc_diagnostics *const list = &p->mended.diagnostics;
    bool *const is_broken = gc_allocate(&p->job->arena, blocks->count + 1, sizeof *is_broken);

    for (uint32_t i = 0; i < list->kept.count; i++) {
        const gc_diagnostic *const fault = &list->kept.items[i];
        if (fault->severity != GTFCHECK_SEVERITY_ERROR)
            continue;
        is_broken[sfd_extent_at(blocks, fault->location.span)] = true;
        if (fault->sequence < p->mended.text_faults && fault->related_count > 0)
            is_broken[sfd_extent_at(blocks, fault->related[0].span)] = true;
    }
    return is_broken;
}

/* Whether it is in doubt where some block starts or ends. */
static bool has_broken_nesting(const gc_diagnostics *list)
{
    return list->found[RULE_SFD_BLOCK_UNCLOSED] + list->found[RULE_SFD_KEYWORD_MISPLACED] +
               list->found[RULE_SFD_LINE_SWALLOWED] >
           0;
}

/* These fixes are right only if the lines around them were read as parts of the right blocks. */
static bool rests_on_nesting(gc_rule_id rule)
{
    return rule == RULE_SFD_BLOCK_UNCLOSED || rule == RULE_SFD_COUNT ||
           rule == RULE_SFD_GLYPH_COUNT || rule == RULE_SFD_KEYWORD_REPEATED ||
           rule == RULE_SFD_LIST_REPEATED;
}

static bool withhold_in_broken_blocks(proof *p, const gc_span *places)
{
    const gc_diagnostics *const list = &p->searched.diagnostics;
    gc_options options = gc_standard_options();

    if (p->mending.is_flawless)
        return true;
    options.allocator = p->options.allocator;
    options.limits = p->options.limits;
    options.format = GTFCHECK_FORMAT_SFD;
    options.keeps_tree = true;
    options.max_repeats = 0;
    gc_read_files(&p->mended, &options, p->mending.after, NULL);
    if (!succeeded(p, &p->mended.arena))
        return false;

    const sfd_extents blocks = sfd_find_extents(&p->job->arena, &p->mended);
    const bool *const is_broken = find_broken_blocks(p, &blocks);
    for (uint32_t i = 0; i < list->kept.count; i++) {
        gc_diagnostic *const diagnostic = &list->kept.items[i];
        bool leaves_error =
            rests_on_nesting(diagnostic->rule) && has_broken_nesting(&p->mended.diagnostics);
        if (diagnostic->fix != GC_FIX_SAFE)
            continue;
        /* A marker that seems lost may have slid into one of the next blocks. */
        const uint32_t own = sfd_extent_at(&blocks, *places);
        for (uint32_t j = 1; diagnostic->rule == RULE_SFD_BLOCK_UNCLOSED && j <= MARKER_SLIDE_MAX;
             j++)
            leaves_error |= own + j <= blocks.count && is_broken[own + j];
        for (uint32_t j = 0; j < 1 + PLACES_OF_EDIT * diagnostic->edit_count; j++)
            leaves_error |= is_broken[sfd_extent_at(&blocks, *places++)];
        if (leaves_error && !p->mending.new_error[diagnostic->rule] &&
            !p->mending.is_endless[diagnostic->rule])
            withhold(diagnostic, GC_LEAVES_ERROR);
    }
    return true;
}

/* False if a limit was passed. */
static bool try_fixes(proof *p)
{
    const gc_diagnostics *const list = &p->searched.diagnostics;

    gc_read_files(&p->searched, &p->options, p->font, gc_find_slips);
    if (!succeeded(p, &p->searched.arena))
        return false;
    const gc_mend_plan plan = plan_to_follow_edits(p);
    if (!rehearse(p, plan))
        return false;
    if (p->is_cut)
        return true;
    if (p->job->format == GTFCHECK_FORMAT_SFD && plan.place_count > 0 &&
        !withhold_in_broken_blocks(p, plan.places))
        return false;
    withhold_refused(p, GC_FIX_SAFE);
    if (!has_fixes(list, GC_FIX_UNSAFE))
        return true;
    if (!rehearse(p, (gc_mend_plan){.unsafe = true}))
        return false;
    withhold_refused(p, GC_FIX_UNSAFE);
    return true;
}

static void take_over_fix(gc_diagnostics *list, gc_diagnostic *diagnostic,
                          const gc_diagnostic *tried)
{
    gc_withdraw_fix(diagnostic);
    for (uint32_t i = 0; i < tried->edit_count; i++)
        gc_add_edit(list, diagnostic, tried->fix, tried->edits[i].span, tried->edits[i].text);
    gc_add_effects(list->arena, &diagnostic->effects, tried->effects);
    diagnostic->withheld = tried->withheld;
    diagnostic->new_error = tried->new_error;
    diagnostic->remedy = tried->remedy;
}

/* Both lists are in one order, so the search goes on from the last twin. */
static const gc_diagnostic *find_twin(const gc_diagnostics *list, const gc_diagnostic *diagnostic,
                                      uint32_t *next)
{
    for (uint32_t i = *next; i < list->kept.count; i++) {
        const gc_diagnostic *const other = &list->kept.items[i];
        const int order = gc_compare_places(other->location.span, diagnostic->location.span);
        const bool is_twin = order == 0 && other->rule == diagnostic->rule;
        if (order < 0 || is_twin)
            *next = i + 1;
        if (order > 0 || is_twin)
            return is_twin ? other : NULL;
    }
    return NULL;
}

/* A check that is part of a mending draws on that one's budget. */
static gc_budget grant_budget(const proof *p)
{
    const gc_budget *const shared = p->shared_budget;
    gc_budget granted = gc_budget_of_check(p->font, gc_faults_found(&p->job->diagnostics));

    if (shared) {
        granted.readings = shared->readings;
        if (shared->search_bytes < granted.search_bytes)
            granted.search_bytes = shared->search_bytes;
    }
    return granted;
}

static void prove(void *context)
{
    proof *const p = context;
    gc_diagnostics *const list = &p->job->diagnostics;

    if (!needs_proof(p->job))
        return;
    p->font = gc_decoded_files(p->job);
    const gc_budget granted = p->budget = grant_budget(p);
    const bool was_tried = granted.readings > 0 && try_fixes(p) && !p->is_cut;
    if (p->shared_budget) {
        p->shared_budget->search_bytes -= granted.search_bytes - p->budget.search_bytes;
        p->shared_budget->readings = p->budget.readings;
    }
    for (uint32_t i = 0, next = 0; i < list->kept.count; i++) {
        gc_diagnostic *const diagnostic = &list->kept.items[i];
        /* The fix of a byte-order mark or of UTF-16 lies outside the text that was tried. */
        if (was_tried && diagnostic->edit_count > 0 && diagnostic->edits[0].is_in_file)
            continue;
        const gc_diagnostic *const tried =
            was_tried ? find_twin(&p->searched.diagnostics, diagnostic, &next) : NULL;
        if (tried)
            take_over_fix(list, diagnostic, tried);
        else
            gc_withdraw_fix(diagnostic);
    }
}

gtfcheck_status gc_prove_fixes(gc_job *job, const gc_options *options)
{
    proof p = {
        .job = job, .options = gc_mending_options(options), .shared_budget = options->budget};

    /* Faults are grouped differently under a baseline, and each must find its twin. */
    memcpy(p.options.baselined, options->baselined, sizeof p.options.baselined);
    p.options.format = job->format;
    p.options.budget = &p.budget;
    const gtfcheck_status status = gc_arena_run(&job->arena, prove, &p);
    gc_job_free(&p.mended);
    gc_mending_free(&p.mending);
    gc_job_free(&p.searched);
    return status;
}
