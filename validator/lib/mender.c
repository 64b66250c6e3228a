#include "lib/mender.h"

#include <stdlib.h>

#include "core/apply.h"
#include "core/sort.h"
#include "lib/budget.h"

enum {
    /* Fixes that touch wait for the next pass, which halves their number. */
    PASSES_MAX = 64,
    /* Passes that leave no fewer fixes or errors: each shows the next fault of a chain, or undoes
     * another. */
    STALLS_MAX = 8,
    ROUNDS_MAX = 16
};

#define EVERY_RULE GC_RULE_COUNT

typedef struct tally {
    uint64_t errors[GC_RULE_COUNT];
    bool has_fix[GC_RULE_COUNT];
    /* Of the fixes that the check itself withheld. */
    const gc_rule *new_error[GC_RULE_COUNT];
    bool is_endless[GC_RULE_COUNT], leaves_error[GC_RULE_COUNT];
    bool is_flawless;
} tally;

/* What has been fixed, by rule. */
typedef struct progress {
    uint64_t fixed[GC_RULE_COUNT];
    gc_effects effects[GC_RULE_COUNT];
} progress;

typedef struct mender {
    gc_mending *result;
    gc_options options;
    bool is_on[GC_RULE_COUNT];
    gc_mend_plan plan;
    gc_fix_step *step;
    gtfcheck_file *kept, *draft; /* the best so far, and what is being tried */
    /* The chosen unsafe fixes, at their places in those two versions, in order. */
    gc_fix_choice *kept_choices, *draft_choices;
    gc_span *draft_places; /* those of the plan, which has them as in the kept version */
    tally of_kept;
    const gc_job *job; /* of the draft */
    gc_job own_job;
} mender;

static const gc_rule_id cuts[] = {RULE_SFD_TRUNCATED, RULE_GTF_TRUNCATED, RULE_FON_TRUNCATED,
                                  RULE_FON_HEADER_SHORT};

static bool check_draft(mender *m)
{
    gc_font_files draft = m->result->before;

    if (m->options.budget->readings == 0)
        return false;
    m->options.budget->readings--;
    draft.files = m->draft;
    m->job = &m->own_job;
    gc_job_free(&m->own_job);
    if (gc_read_files(&m->own_job, &m->options, draft, m->step) == GTFCHECK_NO_MEMORY)
        gc_pass_on(&m->result->arena, &m->own_job.arena);
    return m->own_job.arena.status == GTFCHECK_OK;
}

static int compare_choices(const void *left, const void *right)
{
    const gc_fix_choice *const a = left;
    const gc_fix_choice *const b = right;

    return a->rule != b->rule ? GC_ORDER(a->rule, b->rule) : gc_compare_places(a->place, b->place);
}

static gc_fix_choice *find_choice(const mender *m, const gc_diagnostic *diagnostic)
{
    const gc_fix_choice wanted = {diagnostic->rule, diagnostic->location.span};
    return bsearch(&wanted, m->draft_choices, m->plan.choice_count, sizeof wanted, compare_choices);
}

/* A choice is used once, so that it cannot pass to a fault that moves into its place. */
static void move_choices(mender *m, const bool *applied, const gc_moves *moves)
{
    const gc_diagnostics *const list = &m->job->diagnostics;

    for (size_t i = 0; i < m->plan.choice_count; i++)
        m->draft_choices[i].place.length = 0;
    for (uint32_t i = 0; i < list->kept.count; i++) {
        gc_fix_choice *const used = applied[i] ? find_choice(m, &list->kept.items[i]) : NULL;
        if (used)
            used->place.length = 1;
    }
    for (size_t i = 0; i < m->plan.choice_count; i++) {
        gc_fix_choice *const choice = &m->draft_choices[i];
        choice->rule = choice->place.length > 0 ? GC_RULE_COUNT : choice->rule;
        choice->place = gc_moved(moves, choice->place);
    }
    qsort(m->draft_choices, m->plan.choice_count, sizeof *m->draft_choices, compare_choices);
}

static bool may_fix(const mender *m, const gc_diagnostic *diagnostic)
{
    return m->is_on[diagnostic->rule] &&
           (diagnostic->fix == GC_FIX_SAFE ||
            (diagnostic->fix == GC_FIX_UNSAFE && (m->plan.unsafe || find_choice(m, diagnostic))));
}

static bool is_tried(const mender *m, const gc_diagnostic *diagnostic, gc_rule_id only)
{
    return may_fix(m, diagnostic) && (only == EVERY_RULE || only == diagnostic->rule);
}

static tally take_tally(const mender *m)
{
    const gc_diagnostics *const list = &m->job->diagnostics;
    tally t = {.is_flawless = true};

    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR)
            t.is_flawless &= m->is_on[rule] && list->found[rule] == 0;
    for (uint32_t i = 0; i < list->kept.count; i++) {
        const gc_diagnostic *const diagnostic = &list->kept.items[i];
        t.errors[diagnostic->rule] += diagnostic->severity == GTFCHECK_SEVERITY_ERROR;
        t.has_fix[diagnostic->rule] |= may_fix(m, diagnostic);
        t.is_endless[diagnostic->rule] |= diagnostic->withheld == GC_IS_ENDLESS;
        t.leaves_error[diagnostic->rule] |= diagnostic->withheld == GC_LEAVES_ERROR;
        if (diagnostic->withheld == GC_ADDS_ERROR)
            t.new_error[diagnostic->rule] = &gc_rules[diagnostic->new_error];
    }
    return t;
}

/* Any fix would make the remains of a cut file look more like a whole font. */
static bool is_cut(const gc_diagnostics *list)
{
    for (uint32_t i = 0; i < list->kept.count; i++)
        for (size_t j = 0; j < GC_COUNT(cuts); j++)
            if (list->kept.items[i].rule == cuts[j] && list->kept.items[i].fix == GC_FIX_NONE &&
                list->kept.items[i].withheld != GC_FIXED_ELSEWHERE)
                return true;
    return false;
}

/* Sets one file of a version, and frees the bytes that no version has any more. */
static void set_file(mender *m, gtfcheck_file *version, size_t index, gtfcheck_file file)
{
    union {
        const void *data;
        void *block;
    } old = {version[index].data};

    version[index] = file;
    if (old.data != m->result->before.files[index].data && old.data != m->kept[index].data &&
        old.data != m->draft[index].data)
        gc_release(&m->result->arena, old.block);
}

static void set_version(mender *m, gtfcheck_file *version, const gtfcheck_file *to)
{
    for (size_t i = 0; i < m->result->before.count; i++)
        set_file(m, version, i, to[i]);
}

static bool is_same(gtfcheck_file a, gtfcheck_file b)
{
    return a.data == b.data || gc_equal((gc_bytes){a.data, a.size}, (gc_bytes){b.data, b.size});
}

static bool is_same_version(const mender *m, const gtfcheck_file *a, const gtfcheck_file *b)
{
    for (size_t i = 0; i < m->result->before.count; i++)
        if (!is_same(a[i], b[i]))
            return false;
    return true;
}

/* One pass, of fixes of one kind. False if it changes nothing. */
static bool apply(mender *m, gc_rule_id only, gc_fix_kind kind, progress *made)
{
    gc_arena *const arena = &m->result->arena;
    const gc_diagnostics *const list = &m->job->diagnostics;
    const size_t count = m->result->before.count;
    bool *const wanted = gc_resize(arena, NULL, list->kept.count + 1, sizeof *wanted);
    gtfcheck_file *const next = gc_resize(arena, NULL, count + 1, sizeof *next);

    for (uint32_t i = 0; i < list->kept.count; i++) {
        const gc_diagnostic *const diagnostic = &list->kept.items[i];
        wanted[i] = diagnostic->fix == kind && is_tried(m, diagnostic, only);
    }
    memcpy(next, m->draft, count * sizeof *next);
    const gc_moves moves =
        gc_apply_fixes(arena, next, count, list->kept.items, wanted, list->kept.count);
    const bool changes = !is_same_version(m, next, m->draft);
    for (uint32_t i = 0; changes && i < list->kept.count; i++) {
        const gc_diagnostic *const diagnostic = &list->kept.items[i];
        made->fixed[diagnostic->rule] += wanted[i];
        if (wanted[i])
            gc_add_effects(arena, &made->effects[diagnostic->rule], diagnostic->effects);
    }
    move_choices(m, wanted, &moves);
    for (size_t i = 0; i < m->plan.place_count; i++)
        m->draft_places[i] = gc_moved(&moves, m->draft_places[i]);
    gc_release(arena, moves.items);
    set_version(m, m->draft, next);
    gc_release(arena, next);
    gc_release(arena, wanted);
    return changes;
}

static uint32_t count_fixes(const mender *m, gc_rule_id only)
{
    const gc_diagnostics *const list = &m->job->diagnostics;
    uint32_t count = 0;

    for (uint32_t i = 0; i < list->kept.count; i++)
        count += is_tried(m, &list->kept.items[i], only);
    return count;
}

/* Guesses wait for the safe fixes, which may leave nothing to guess at. */
static bool settle(mender *m, gc_rule_id only, progress *made)
{
    for (int pass = 0, stalls = 0; pass < PASSES_MAX && stalls <= STALLS_MAX; pass++) {
        const uint32_t before = count_fixes(m, only);
        const uint64_t errors = m->job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR];
        if (!apply(m, only, GC_FIX_SAFE, made) && !apply(m, only, GC_FIX_UNSAFE, made))
            return true;
        if (!check_draft(m))
            return false;
        stalls += count_fixes(m, only) >= before &&
                  m->job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR] >= errors;
    }
    if (only != EVERY_RULE)
        m->result->is_endless[only] = true;
    return false;
}

static void return_to_kept(mender *m)
{
    set_version(m, m->draft, m->kept);
    memcpy(m->draft_choices, m->kept_choices, m->plan.choice_count * sizeof *m->draft_choices);
    for (size_t i = 0; i < m->plan.place_count; i++)
        m->draft_places[i] = m->plan.places[i];
}

/* The job must be that of the kept version. True if the draft becomes that version. */
static bool attempt(mender *m, gc_rule_id only)
{
    progress made = {0};

    return_to_kept(m);
    if (!settle(m, only, &made) || is_same_version(m, m->draft, m->kept))
        return false;
    const tally now = take_tally(m);
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (now.errors[rule] > m->of_kept.errors[rule]) {
            if (only != EVERY_RULE)
                m->result->new_error[only] = &gc_rules[rule];
            return false;
        }
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        m->result->fixed[rule] += made.fixed[rule];
        gc_add_effects(&m->result->arena, &m->result->effects[rule], made.effects[rule]);
    }
    memcpy(m->kept_choices, m->draft_choices, m->plan.choice_count * sizeof *m->kept_choices);
    for (size_t i = 0; i < m->plan.place_count; i++)
        m->plan.places[i] = m->draft_places[i];
    m->of_kept = now;
    set_version(m, m->kept, m->draft);
    return true;
}

static bool check_kept(mender *m)
{
    return_to_kept(m);
    return check_draft(m);
}

/* If all the fixes together add an error, each rule gets a try of its own. */
static bool improve(mender *m)
{
    bool is_better = false;

    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        m->result->new_error[rule] = NULL;
    memset(m->result->is_endless, false, sizeof m->result->is_endless);
    if (attempt(m, EVERY_RULE))
        return true;
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (m->of_kept.has_fix[rule] && check_kept(m) && attempt(m, (gc_rule_id)rule))
            is_better = true;
    return is_better && check_kept(m);
}

static void mend(void *context)
{
    mender *const m = context;
    gc_mending *const result = m->result;
    int round = 0;

    result->before.files = gc_files_by_path(&result->arena, result->before);
    result->after.files = m->kept = gc_files_by_path(&result->arena, result->before);
    m->draft = gc_files_by_path(&result->arena, result->before);
    m->kept_choices =
        gc_allocate(&result->arena, m->plan.choice_count + 1, sizeof *m->kept_choices);
    m->draft_choices =
        gc_allocate(&result->arena, m->plan.choice_count + 1, sizeof *m->draft_choices);
    for (size_t i = 0; i < m->plan.choice_count; i++)
        m->kept_choices[i] = m->plan.choices[i];
    qsort(m->kept_choices, m->plan.choice_count, sizeof *m->kept_choices, compare_choices);
    m->draft_places = gc_allocate(&result->arena, m->plan.place_count + 1, sizeof(gc_span));
    return_to_kept(m);
    m->job = m->plan.checked;
    if (!m->job && !check_draft(m))
        return;
    m->of_kept = take_tally(m);
    result->is_cut = is_cut(&m->job->diagnostics);
    while (!result->is_cut && round < ROUNDS_MAX && improve(m))
        round++;
    for (size_t i = 0; i < result->before.count; i++)
        if (round == ROUNDS_MAX || is_same(m->kept[i], result->before.files[i]))
            m->kept[i] = result->before.files[i];
    if (round == ROUNDS_MAX)
        memset(result->fixed, 0, sizeof result->fixed);
    result->is_flawless = m->of_kept.is_flawless;
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        result->is_endless[rule] |= m->of_kept.is_endless[rule];
        result->leaves_error[rule] = m->of_kept.leaves_error[rule];
        if (!result->new_error[rule])
            result->new_error[rule] = m->of_kept.new_error[rule];
    }
}

gc_options gc_mending_options(const gc_options *options)
{
    gc_options mending = *options;

    mending.max_repeats = 0;
    mending.build_model = mending.keeps_tree = false;
    memset(mending.baselined, false, sizeof mending.baselined);
    for (size_t i = 0; i < GC_COUNT(cuts); i++)
        mending.severity[cuts[i]] = (uint8_t)gc_rules[cuts[i]].severity;
    return mending;
}

gtfcheck_status gc_run_mender(gc_mending *mending, const gc_options *options, gc_font_files font,
                              gc_mend_plan plan, gc_fix_step *step)
{
    mender m = {
        .result = mending, .options = gc_mending_options(options), .plan = plan, .step = step};
    gc_budget own = gc_budget_of_mending(font);

    if (!m.options.budget)
        m.options.budget = &own;
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        m.is_on[rule] = options->severity[rule] != GTFCHECK_SEVERITY_OFF;
    *mending = (gc_mending){.before = font, .after = font};
    gc_arena_init(&mending->arena, options->allocator, &options->limits);
    if (gc_arena_run(&mending->arena, mend, &m) == GTFCHECK_OK) {
        mending->arena.status = m.own_job.arena.status;
        mending->arena.passed_limit = m.own_job.arena.passed_limit;
        mending->arena.ceiling = m.own_job.arena.ceiling;
    }
    const bool ran_short =
        own.readings == 0 || own.search_bytes < gc_budget_of_check(font, 0).search_bytes;
    for (size_t i = 0; mending->arena.status == GTFCHECK_OK && i < font.count; i++)
        mending->is_unfinished |= ran_short && gc_was_mended(mending, i);
    gc_job_free(&m.own_job);
    return mending->arena.status;
}

void gc_mending_free(gc_mending *mending)
{
    gc_arena_free(&mending->arena);
}
