#include "lib/slips.h"

#include <stdlib.h>

#include "core/apply.h"
#include "sfd/fixes/slips.h"

enum {
    /* A reading costs the font's size in bytes, and these. */
    READING_COST = 32 << 10,
    DIAGNOSTIC_COST = 512,
    BUDGET_READINGS = 64,
    BUDGET_EXTRA = 64 << 20,
    SCANS_MAX = 8,    /* of the whole text, in looking at the lines around faults */
    FRUITLESS_MAX = 6 /* faults in a row without a slip, before the damage is of another kind */
};

/* The font with one edit made. */
typedef struct reading {
    gc_job job;
    gc_move move;
    uint64_t errors, warnings;
} reading;

typedef struct site {
    gc_diagnostic *fault;
    bool is_textual; /* found while reading the text, and not in linking its parts */
    bool is_explained;
} site;

typedef struct search {
    gc_job *job;
    gc_options options;
    gc_font_files font;
    gtfcheck_file *edited;
    gc_arena scratch; /* for the edited text, so that it does not count against the job's limit */
    uint8_t *text;
    size_t text_size;
    reading readings[2], *best, *trial;
    uint64_t errors, warnings, cost;
    site *sites; /* the textual first, each kind in the order of the file */
    uint32_t site_count;
    sfd_slip_finder finder;
} search;

static uint64_t size_of(gc_font_files font)
{
    uint64_t size = 0;

    for (size_t i = 0; i < font.count; i++)
        size += font.files[i].size;
    return size;
}

uint64_t gc_search_budget_for(gc_font_files font)
{
    return BUDGET_READINGS * size_of(font) + BUDGET_EXTRA;
}

gc_font_files gc_decoded_files(gc_job *job)
{
    const gc_source *const sources = job->diagnostics.sources.items;
    const uint32_t count = job->diagnostics.sources.count;
    gtfcheck_file *const files = gc_allocate(&job->arena, count + 1, sizeof *files);

    for (uint32_t i = 0; i < count; i++)
        files[i] = (gtfcheck_file){sources[i].path, sources[i].bytes.data, sources[i].bytes.size};
    return (gc_font_files){files, count, count != 1 || sources[0].path != NULL};
}

/* What a user has made of a rule's severity says nothing of how the text reads. */
static bool is_error(const gc_diagnostic *diagnostic)
{
    return gc_rules[diagnostic->rule].severity == GTFCHECK_SEVERITY_ERROR;
}

static uint64_t count_faults(const gc_job *job, gtfcheck_severity severity)
{
    uint64_t count = 0;

    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        count += gc_rules[rule].severity == severity ? job->diagnostics.found[rule] : 0;
    return count;
}

static void make_room_for_text(void *context)
{
    search *const s = context;
    s->text = gc_resize(&s->scratch, s->text, s->text_size + 1, 1);
}

/* False if the budget is spent or a limit is passed. */
static bool read_edited(search *s, const gc_edit *edit)
{
    const gc_span span = edit->span;
    const gc_bytes old = gc_file_bytes(&s->font.files[span.source]);
    const uint32_t end = span.offset + (uint32_t)edit->text.size;
    reading *const r = s->trial;

    if (*s->options.search_budget < s->cost)
        return false;
    *s->options.search_budget -= s->cost;
    s->text_size = old.size - span.length + edit->text.size;
    const gc_arena *used = &s->scratch;
    if (gc_arena_run(&s->scratch, make_room_for_text, s) == GTFCHECK_OK) {
        memcpy(s->text, old.data, span.offset);
        memcpy(s->text + span.offset, edit->text.data, edit->text.size);
        memcpy(s->text + end, old.data + span.offset + span.length, s->text_size - end);
        s->edited[span.source].data = s->text;
        s->edited[span.source].size = s->text_size;
        gc_job_free(&r->job);
        gc_check_files(&r->job, &s->options,
                       (gc_font_files){s->edited, s->font.count, s->font.is_sfdir});
        s->edited[span.source] = s->font.files[span.source];
        used = &r->job.arena;
    }
    if (used->status == GTFCHECK_NO_MEMORY)
        gc_pass_on(&s->job->arena, used);
    r->move = (gc_move){span, span.offset, end};
    r->errors = count_faults(&r->job, GTFCHECK_SEVERITY_ERROR);
    r->warnings = count_faults(&r->job, GTFCHECK_SEVERITY_WARNING);
    return used->status == GTFCHECK_OK;
}

static bool still_has(reading *r, const gc_diagnostic *fault)
{
    const gc_span place = gc_moved(&(gc_moves){&r->move, 1, 1}, fault->location.span);
    return gc_find_diagnostic(&r->job.diagnostics, fault->rule, place) != NULL;
}

/* The fault is gone, nothing has got worse, and the lines around the edit read without a fault. */
static bool is_clean(const search *s, const gc_diagnostic *fault)
{
    reading *const r = s->trial;
    const gc_diagnostics *const list = &r->job.diagnostics;
    const gc_span around =
        sfd_lines_around((gc_bytes){s->text, s->text_size},
                         (gc_span){r->move.old.source, r->move.start, r->move.end - r->move.start});

    /* An error may have hidden another, but the decoder's own fix does not yield to a mere trade.
     */
    const bool is_better = r->errors != s->errors ? r->errors < s->errors
                           : is_error(fault)      ? fault->fix != GC_FIX_SAFE
                                                  : r->warnings < s->warnings;

    if (!is_better || still_has(r, fault))
        return false;
    for (uint32_t i = 0; i < list->kept.count; i++) {
        const gc_diagnostic *const other = &list->kept.items[i];
        const gc_span place = other->location.span;
        if (other->sequence < r->job.text_faults && place.source == around.source &&
            place.offset >= around.offset && place.offset < around.offset + around.length &&
            (is_error(other) || list->found[other->rule] > s->job->diagnostics.found[other->rule]))
            return false;
    }
    return true;
}

static bool reads_better(const reading *a, const reading *b)
{
    return a->errors != b->errors ? a->errors < b->errors : a->warnings < b->warnings;
}

static void give_fix(search *s, site *place, const sfd_slip *slip, bool is_guess)
{
    gc_diagnostics *const list = &s->job->diagnostics;

    for (uint32_t i = 0; i < s->site_count; i++) {
        site *const other = &s->sites[i];
        if (other == place || (!other->is_explained && !still_has(s->best, other->fault))) {
            other->is_explained = true;
            gc_withdraw_fix(other->fault);
            if (other != place && !is_guess)
                other->fault->withheld = GC_FIXED_ELSEWHERE;
        }
    }
    gc_add_edit(list, place->fault, is_guess ? GC_FIX_UNSAFE : GC_FIX_SAFE, slip->repair.span,
                slip->repair.text);
    if (is_guess)
        gc_add_effect(list->arena, &place->fault->effects, sfd_slip_effect(slip->kind));
    else
        gc_set_remedy(place->fault, sfd_slip_remedy(slip->kind));
}

static bool takes_any_text(search *s, const sfd_slip *slip)
{
    return slip->control.span.length > 0 &&
           (!read_edited(s, &slip->control) || !reads_better(s->best, s->trial));
}

/* Tries the slips that were found, from that index on. True if the fault gets a fix. */
static bool try_slips(search *s, site *place, uint32_t first)
{
    const sfd_slip *chosen = NULL;
    bool has_rival = false;

    for (uint32_t i = first; i < s->finder.found.count; i++) {
        const sfd_slip *const slip = &s->finder.found.items[i];
        if (!sfd_may_explain(slip->kind, place->fault->rule))
            continue;
        if (!read_edited(s, &slip->repair))
            return false;
        if (!is_clean(s, place->fault))
            continue;
        /* Lines are broken at spaces far more often than inside words. */
        if (chosen && slip->kind != SFD_BROKEN_WORD && chosen->kind != SFD_BROKEN_WORD)
            has_rival = s->trial->errors == s->best->errors ||
                        (has_rival && s->trial->errors > s->best->errors);
        if (!chosen || reads_better(s->trial, s->best) ||
            (chosen->kind == SFD_BROKEN_WORD && !reads_better(s->best, s->trial))) {
            reading *const spare = s->best;
            s->best = s->trial;
            s->trial = spare;
            chosen = slip;
        }
        /* A stray character that is the whole fault leaves no room for another explanation. */
        if (slip->kind == SFD_CONTINUED || slip->kind == SFD_ODD_SPACE)
            break;
    }
    if (chosen)
        give_fix(s, place, chosen, has_rival || chosen->is_guess || takes_any_text(s, chosen));
    return chosen != NULL;
}

static void look_around(search *s, gc_span place, sfd_slip_reach reach)
{
    sfd_find_slips(&s->finder, gc_file_bytes(&s->font.files[place.source]), place, reach);
}

static bool may_scan(const search *s)
{
    return s->finder.bytes_scanned <= SCANS_MAX * s->cost;
}

static void look_for_traces(search *s, const site *place)
{
    s->finder.found.count = 0;
    look_around(s, place->fault->location.span,
                place->is_textual ? SFD_EVIDENT_NEARBY : SFD_EVIDENT_ON_LINE);
}

/* Its fix would make the file agree with a slip, if that is the true cause. */
static bool blames_structure(const gc_diagnostic *fault)
{
    return fault->rule == RULE_SFD_COUNT || fault->rule == RULE_SFD_STRING_LENGTH ||
           fault->rule == RULE_SFD_STRING_LENGTH_PADDED || fault->rule == RULE_SFD_BLOCK_UNCLOSED ||
           fault->rule == RULE_SFD_SPACING;
}

/* A trace that does not explain the fault alone may do so together with another slip. */
static bool is_still_suspect(const search *s)
{
    bool is_suspect = !may_scan(s);

    for (uint32_t i = 0; i < s->finder.found.count; i++)
        is_suspect |= !s->finder.found.items[i].is_faint || *s->options.search_budget < s->cost;
    return is_suspect;
}

static void follow_traces(search *s)
{
    for (uint32_t i = 0; i < s->site_count; i++) {
        site *const place = &s->sites[i];
        if (place->is_explained)
            continue;
        if (may_scan(s)) {
            look_for_traces(s, place);
            if (try_slips(s, place, 0))
                continue;
        }
        if (blames_structure(place->fault) && is_still_suspect(s))
            gc_withdraw_fix(place->fault);
    }
}

static void try_possible_slips(search *s)
{
    uint32_t fruitless = 0;

    for (uint32_t i = 0; i < s->site_count && fruitless < FRUITLESS_MAX && may_scan(s); i++) {
        site *const place = &s->sites[i];
        const gc_diagnostic *const fault = place->fault;
        if (place->is_explained || !place->is_textual || !is_error(fault) ||
            fault->fix == GC_FIX_SAFE)
            continue;
        look_for_traces(s, place);
        const uint32_t tried = s->finder.found.count;
        look_around(s, fault->location.span, SFD_POSSIBLE_NEARBY);
        fruitless = try_slips(s, place, tried) ? 0 : fruitless + 1;
    }
}

/* A wrong count and a wrong length within it may be lines that ran together in some other way. */
static void doubt_counts_with_lengths(const search *s)
{
    site *count = NULL;

    for (uint32_t i = 0; i < s->site_count && s->sites[i].is_textual; i++) {
        site *const place = &s->sites[i];
        gc_diagnostic *const fault = place->fault;
        if (place->is_explained || fault->fix == GC_FIX_NONE)
            continue;
        if (fault->rule == RULE_SFD_COUNT && fault->related_count > 0)
            count = place;
        else if (fault->rule == RULE_SFD_STRING_LENGTH && count &&
                 gc_compare_places(fault->location.span, count->fault->related[0].span) < 0)
            fault->fix = count->fault->fix = GC_FIX_UNSAFE;
    }
}

static int compare_sites(const void *left, const void *right)
{
    const site *const a = left;
    const site *const b = right;
    const int order = gc_compare_places(a->fault->location.span, b->fault->location.span);

    if (a->is_textual != b->is_textual)
        return a->is_textual ? -1 : 1;
    return order != 0 ? order : a->fault->sequence < b->fault->sequence ? -1 : 1;
}

static void list_sites(search *s)
{
    gc_job *const job = s->job;
    const gc_diagnostics *const list = &job->diagnostics;

    s->font = gc_decoded_files(job);
    s->cost = size_of(s->font) + READING_COST + (uint64_t)DIAGNOSTIC_COST * list->kept.count;
    s->finder.arena = &job->arena;
    s->sites = gc_allocate(&job->arena, list->kept.count + 1, sizeof *s->sites);
    for (uint32_t i = 0; i < list->kept.count; i++) {
        gc_diagnostic *const fault = &list->kept.items[i];
        if (gc_rules[fault->rule].severity >= GTFCHECK_SEVERITY_WARNING)
            s->sites[s->site_count++] = (site){fault, fault->sequence < job->text_faults, false};
    }
    qsort(s->sites, s->site_count, sizeof *s->sites, compare_sites);
}

bool gc_has_trace_of_slip(gc_job *job)
{
    search s = {.job = job};

    list_sites(&s);
    for (uint32_t i = 0; i < s.site_count && s.finder.found.count == 0 && may_scan(&s); i++)
        look_for_traces(&s, &s.sites[i]);
    return s.finder.found.count > 0;
}

static void find_slips(void *context)
{
    search *const s = context;

    list_sites(s);
    s->edited = gc_allocate(&s->job->arena, s->font.count + 1, sizeof *s->edited);
    memcpy(s->edited, s->font.files, s->font.count * sizeof *s->edited);
    s->errors = count_faults(s->job, GTFCHECK_SEVERITY_ERROR);
    s->warnings = count_faults(s->job, GTFCHECK_SEVERITY_WARNING);
    follow_traces(s);
    try_possible_slips(s);
    doubt_counts_with_lengths(s);
}

gtfcheck_status gc_find_slips(gc_job *job, const gc_options *options)
{
    search s = {.job = job, .options = *options};

    s.best = &s.readings[0];
    s.trial = &s.readings[1];
    s.options.fix_effort = GC_FIXES_PROPOSED;
    s.options.format = job->format;
    gc_arena_init(&s.scratch, options->allocator, &options->limits);
    const gtfcheck_status status = gc_arena_run(&job->arena, find_slips, &s);
    gc_job_free(&s.readings[0].job);
    gc_job_free(&s.readings[1].job);
    gc_arena_free(&s.scratch);
    return status;
}
