#include "lib/slips.h"

#include <stdlib.h>

#include "lib/budget.h"
#include "lib/rereading.h"
#include "sfd/fixes/slips.h"

enum {
    SCANS_MAX = 8,    /* of the whole text, in looking at the lines around faults */
    TOGETHER_MIN = 8, /* traces, before they are tried together */
    SIFTINGS_MAX = 4,
    FRUITLESS_MAX = 6 /* faults in a row without a slip, before the damage is of another kind */
};

typedef struct site {
    gc_diagnostic *fault;
    bool is_textual; /* found while reading the text, and not in linking its parts */
    bool is_explained;
} site;

typedef struct search {
    gc_job *job;
    gc_options options;
    gc_font_files font;
    gc_rereading readings[2], *best, *trial;
    uint64_t errors, warnings, cost;
    site *sites; /* the textual first, each kind in the order of the file */
    uint32_t site_count;
    sfd_slip_finder finder;
} search;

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

/* False if the budget is spent or a limit is passed. */
static bool read_with(search *s, gc_edit *edits, bool *wanted, uint32_t count)
{
    uint64_t *const budget = &s->options.budget->search_bytes;

    if (*budget < s->cost)
        return false;
    *budget -= s->cost;
    const gc_arena *const outcome = gc_reread(s->trial, &s->options, s->font, edits, wanted, count);
    if (outcome->status == GTFCHECK_NO_MEMORY)
        gc_pass_on(&s->job->arena, outcome);
    /* A repair can bring far more faults to light than the font showed. */
    const uint64_t spent = gc_cost_of_reading(s->font, s->trial->errors + s->trial->warnings);
    const uint64_t extra = spent > s->cost ? spent - s->cost : 0;
    *budget -= extra < *budget ? extra : *budget;
    return outcome->status == GTFCHECK_OK;
}

static bool read_edited(search *s, gc_edit edit)
{
    return read_with(s, &edit, &(bool){true}, 1);
}

/* The lines around the edit have no error, and no warning of a rule that has gained any. */
static bool reads_cleanly(const search *s, const gc_edit *edit)
{
    const gc_rereading *const r = s->trial;
    const gc_diagnostics *const list = &r->job.diagnostics;
    gc_span edited = gc_moved(&r->moves, edit->span);

    edited.length = edit->span.length > 0 ? (uint32_t)edit->text.size : 0;
    const gc_span around = sfd_lines_around(gc_file_bytes(&r->files[edited.source]), edited);
    const uint32_t end =
        gc_first_diagnostic_from(list, (gc_span){around.source, around.offset + around.length, 0});
    for (uint32_t i = gc_first_diagnostic_from(list, around); i < end; i++) {
        const gc_diagnostic *const other = &list->kept.items[i];
        if (other->sequence < r->job.text_faults &&
            (is_error(other) || list->found[other->rule] > s->job->diagnostics.found[other->rule]))
            return false;
    }
    return true;
}

/* An error may have hidden another, but the decoder's own fix does not yield to such a trade. */
static bool is_explained_by(const search *s, const gc_diagnostic *fault, const sfd_slip *slip)
{
    const gc_rereading *const r = s->trial;
    const bool is_better = r->errors != s->errors ? r->errors < s->errors
                           : is_error(fault)      ? fault->fix != GC_FIX_SAFE
                                                  : r->warnings < s->warnings;

    return is_better && !gc_still_has(r, fault) && reads_cleanly(s, &slip->repair);
}

static bool reads_better(const gc_rereading *a, const gc_rereading *b)
{
    return a->errors != b->errors ? a->errors < b->errors : a->warnings < b->warnings;
}

/* The faults that the reading no longer has were caused by its slips, so their own fixes go. */
static void explain_what_is_gone(const search *s, const gc_rereading *reading, bool is_guess)
{
    for (uint32_t i = 0; i < s->site_count; i++) {
        site *const other = &s->sites[i];
        if (other->is_explained || gc_still_has(reading, other->fault))
            continue;
        other->is_explained = true;
        gc_withdraw_fix(other->fault);
        other->fault->withheld = is_guess ? GC_NOT_WITHHELD : GC_FIXED_ELSEWHERE;
    }
}

static void give_fix(const search *s, const site *place, const sfd_slip *slip, bool is_guess)
{
    gc_diagnostics *const list = &s->job->diagnostics;

    place->fault->withheld = GC_NOT_WITHHELD;
    gc_add_edit(list, place->fault, is_guess ? GC_FIX_UNSAFE : GC_FIX_SAFE, slip->repair.span,
                slip->repair.text);
    if (is_guess)
        gc_add_effect(list->arena, &place->fault->effects, sfd_slip_effect(slip->kind));
    else
        gc_set_remedy(place->fault, sfd_slip_remedy(slip->kind));
}

static bool control_reads_as_well(search *s, const sfd_slip *slip)
{
    return slip->control.span.length > 0 &&
           (!read_edited(s, slip->control) || !reads_better(s->best, s->trial));
}

/* One that is the whole of a fault leaves no room for another explanation. */
static bool is_stray_character(const sfd_slip *slip)
{
    return slip->kind == SFD_CONTINUED || slip->kind == SFD_ODD_SPACE;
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
        if (!read_edited(s, slip->repair))
            return false;
        if (!is_explained_by(s, place->fault, slip))
            continue;
        /* Lines are broken at spaces far more often than inside words. */
        if (chosen && slip->kind != SFD_BROKEN_WORD && chosen->kind != SFD_BROKEN_WORD)
            has_rival = s->trial->errors == s->best->errors ||
                        (has_rival && s->trial->errors > s->best->errors);
        if (!chosen || reads_better(s->trial, s->best) ||
            (chosen->kind == SFD_BROKEN_WORD && !reads_better(s->best, s->trial))) {
            gc_rereading *const spare = s->best;
            s->best = s->trial;
            s->trial = spare;
            chosen = slip;
        }
        if (is_stray_character(slip))
            break;
    }
    if (!chosen)
        return false;
    const bool is_guess = has_rival || chosen->is_guess || control_reads_as_well(s, chosen);
    explain_what_is_gone(s, s->best, is_guess);
    give_fix(s, place, chosen, is_guess);
    return true;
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
        is_suspect |=
            !s->finder.found.items[i].is_faint || s->options.budget->search_bytes < s->cost;
    return is_suspect;
}

typedef struct suspect {
    site *place;
    sfd_slip slip;
} suspect;

/* Reads with all that are wanted, and drops those that explain nothing. Gives the number dropped.
 */
static uint32_t sift(search *s, const suspect *suspects, gc_edit *edits, bool *wanted,
                     uint32_t count)
{
    const bool is_read = read_with(s, edits, wanted, count);
    uint32_t dropped = 0;

    for (uint32_t i = 0; i < count; i++)
        if (wanted[i] &&
            !(is_read && is_explained_by(s, suspects[i].place->fault, &suspects[i].slip))) {
            wanted[i] = false;
            dropped++;
        }
    return dropped;
}

/* A script makes one slip in every glyph. Those without a rival are tried in the same reading. */
static void follow_traces_together(search *s)
{
    gc_arena *const arena = &s->job->arena;
    GC_LIST(suspect) suspects = {0};
    GC_LIST(gc_edit) edits = {0};

    for (uint32_t i = 0; i < s->site_count && may_scan(s); i++) {
        look_for_traces(s, &s->sites[i]);
        const sfd_slip *const slip = s->finder.found.items;
        if (s->finder.found.count == 0 || slip->is_guess ||
            (s->finder.found.count > 1 && !is_stray_character(slip)) ||
            !sfd_may_explain(slip->kind, s->sites[i].fault->rule))
            continue;
        *GC_APPEND(arena, suspects) = (suspect){&s->sites[i], *slip};
        *GC_APPEND(arena, edits) = slip->repair;
    }
    if (suspects.count < TOGETHER_MIN)
        return;
    bool *const wanted = memset(gc_allocate(arena, suspects.count, 1), 1, suspects.count);
    for (int round = 1; sift(s, suspects.items, edits.items, wanted, suspects.count) > 0; round++)
        if (round == SIFTINGS_MAX || !memchr(wanted, 1, suspects.count))
            return;
    explain_what_is_gone(s, s->trial, false);
    for (uint32_t i = 0; i < suspects.count; i++)
        if (wanted[i])
            give_fix(s, suspects.items[i].place, &suspects.items[i].slip, false);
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

static bool is_on_next_line(const search *s, gc_span place, gc_span other)
{
    const gc_span around = sfd_lines_around(gc_file_bytes(&s->font.files[place.source]), place);
    return other.source == place.source && other.offset <= around.offset + around.length;
}

/*
 * A wrong count and a wrong length within it may be lines that ran together in some other way. A
 * wrong length before a misplaced keyword may be a text of several lines that has lost one.
 */
static void doubt_lengths(const search *s)
{
    site *count = NULL;

    for (uint32_t i = 0; i < s->site_count && s->sites[i].is_textual; i++) {
        site *const place = &s->sites[i];
        gc_diagnostic *const fault = place->fault;
        if (place->is_explained || fault->fix == GC_FIX_NONE)
            continue;
        gc_diagnostic *const next = i + 1 < s->site_count ? place[1].fault : fault;
        if (fault->rule == RULE_SFD_STRING_LENGTH && next->rule == RULE_SFD_KEYWORD_MISPLACED &&
            is_on_next_line(s, fault->location.span, next->location.span)) {
            fault->fix = GC_FIX_UNSAFE;
            gc_withdraw_fix(next);
        }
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
    s->cost = gc_cost_of_reading(s->font, list->kept.count);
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
    for (uint32_t i = 0; i < s.site_count && may_scan(&s); i++) {
        look_for_traces(&s, &s.sites[i]);
        /* The decoder has its own fix for most doubled lines, and that is the same. */
        for (uint32_t j = 0; j < s.finder.found.count; j++)
            if (s.finder.found.items[j].kind != SFD_DOUBLED || s.sites[i].fault->fix != GC_FIX_SAFE)
                return true;
    }
    return false;
}

static void find_slips(void *context)
{
    search *const s = context;

    list_sites(s);
    s->errors = gc_count_by_own_severity(&s->job->diagnostics, GTFCHECK_SEVERITY_ERROR);
    s->warnings = gc_count_by_own_severity(&s->job->diagnostics, GTFCHECK_SEVERITY_WARNING);
    follow_traces_together(s);
    follow_traces(s);
    try_possible_slips(s);
    doubt_lengths(s);
}

gtfcheck_status gc_find_slips(gc_job *job, const gc_options *options)
{
    search s = {.job = job, .options = *options};

    if (job->format != GTFCHECK_FORMAT_SFD)
        return GTFCHECK_OK;
    s.best = &s.readings[0];
    s.trial = &s.readings[1];
    s.options.format = job->format;
    const gtfcheck_status status = gc_arena_run(&job->arena, find_slips, &s);
    gc_rereading_free(&s.readings[0]);
    gc_rereading_free(&s.readings[1]);
    return status;
}
