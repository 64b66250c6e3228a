/* Walks the glyphs in order of place: where each ends, and what lies between them. */
#include "gtf/decoder.h"

typedef struct walk {
    uint32_t entry;   /* the next to read */
    uint32_t table;   /* the first that does not lie wholly behind */
    uint32_t covered; /* every word before this one is accounted for */
    gtf_surveyor survey;
} walk;

static bool in_range(gc_range range, uint32_t at)
{
    return at - range.first < range.count;
}

/* Keeps the stretch from the first to the last non-zero word that nothing uses. */
static void note_gap(gtf_decoder *dec, uint32_t from, uint32_t to)
{
    gc_range found = {0};
    for (uint32_t at = from; at < to; at++) {
        if (gtf_at(dec, at) == 0 || in_range(dec->globals, at))
            continue;
        if (found.count == 0)
            found.first = at;
        found.count = at + 1 - found.first;
    }
    if (found.count > 0)
        *GC_APPEND(&dec->job->arena, dec->unused) = found;
}

void gtf_report_unused(gtf_decoder *dec)
{
    for (uint32_t i = 0; i < dec->unused.count; i++) {
        const gc_range words = dec->unused.items[i];
        gtf_report(dec, RULE_GTF_UNUSED_WORDS, words.first,
                   "no offset leads to the %" PRIu32 " word%s of data here", words.count,
                   words.count == 1 ? "" : "s");
    }
}

/* Moves up to a word, and gives the table that holds it or comes next, or NULL. */
static const gtf_region *advance(gtf_decoder *dec, walk *state, uint32_t to)
{
    for (; state->table < dec->tables.count; state->table++) {
        const gtf_region *const table = &dec->tables.items[state->table];
        if (table->first > to)
            break;
        note_gap(dec, state->covered, table->first);
        if (state->covered < table->end)
            state->covered = table->end;
        if (table->end > to)
            return table;
    }
    if (state->covered < to)
        note_gap(dec, state->covered, to);
    return state->table < dec->tables.count ? &dec->tables.items[state->table] : NULL;
}

static void report_start_in_table(gtf_decoder *dec, const gtf_entry *entry, const gtf_region *table)
{
    gc_diagnostic *const diagnostic =
        gtf_report(dec, RULE_GTF_OFFSET_IN_TABLE, gtf_entry_place(dec, entry),
                   "the offset of the glyph is word %" PRIu32 ", inside %s at words %" PRIu32
                   " to %" PRIu32 "%s",
                   entry->start, table->pointer.what, table->first, table->end - 1,
                   gtf_misreading_hint(dec, &table->table));
    gtf_relate(dec, diagnostic, table->table.start, "the table starts here");
}

/*
 * A run ends at its terminator or the barrier. It also ends where another glyph starts with
 * metrics after this one's vertices: that is one lost terminator, not several late commands.
 */
static uint32_t find_end(const gtf_decoder *dec, const gtf_entry *entry, uint32_t barrier)
{
    const gtf_entry *const last = &dec->entries.items[dec->entries.count - 1];
    uint32_t at = entry->start;
    uint32_t next_glyph = 0; /* the first to start since the latest word that is no command */
    bool past_metrics = false;

    for (; at < barrier && gtf_at(dec, at) != 0; at++) {
        const uint32_t word = gtf_at(dec, at);
        while (entry < last && entry->start < at)
            entry++;
        if (entry->start == at && past_metrics && !next_glyph)
            next_glyph = at;
        if (next_glyph && gtf_is_metric(word))
            return next_glyph;
        if (gtf_is_vertex(word) || gtf_is_undefined(word)) {
            past_metrics = true;
            next_glyph = 0;
        }
    }
    return at;
}

static void report_unterminated(gtf_decoder *dec, const gtf_run *run, const gtf_region *table)
{
    gc_diagnostic *diagnostic = NULL;

    /* An undefined last word is the terminator, damaged, and has its own report. */
    if (gtf_is_undefined(gtf_at(dec, run->end - 1)))
        return;
    if (run->end == dec->word_count)
        gtf_note_cut(dec, (gtf_pointer){gtf_entry_place(dec, run->entries), run->start,
                                        "the glyph, before its terminator", dec->code});
    else if (table && run->end == table->first)
        diagnostic = gtf_report(dec, RULE_GTF_GLYPH_UNTERMINATED, run->end,
                                "the glyph runs into %s; expected a zero word to end it",
                                table->pointer.what);
    else
        diagnostic =
            gtf_report(dec, RULE_GTF_GLYPH_UNTERMINATED, run->end,
                       "the glyph runs into the glyph for U+%04X; expected a zero word to end it",
                       run->entries[run->entry_count].code);
    gtf_relate(dec, diagnostic, run->start, "the glyph starts here");
}

static uint32_t count_entries_before(const gtf_decoder *dec, uint32_t first, uint32_t end)
{
    uint32_t next = first;
    while (next < dec->entries.count && dec->entries.items[next].start < end)
        next++;
    return next - first;
}

/* The quick way, for a glyph with nothing to report and no entry that leads into its middle. */
static bool pass_clean_run(gtf_decoder *dec, const walk *state, gtf_run *run, uint32_t barrier)
{
    const gtf_survey found = gtf_survey_glyph(state->survey, dec->input, run->start, dec->font_box);

    if (found.end == 0 || found.end >= barrier || (found.uses_offcurve && !dec->noted_offcurve))
        return false;
    run->end = found.end;
    run->terminated = true;
    run->entry_count = count_entries_before(dec, state->entry, run->end + 1);
    dec->has_vertices |= found.has_vertices;
    return run->entries[run->entry_count - 1].start == run->start;
}

static void read_run(gtf_decoder *dec, walk *state, const gtf_region *table)
{
    const gtf_entry *const entry = &dec->entries.items[state->entry];
    const uint32_t barrier = table ? table->first : dec->word_count;
    gtf_run run = {.start = entry->start, .entries = entry};

    if (dec->job->reads_in_full || !pass_clean_run(dec, state, &run, barrier)) {
        run.end = find_end(dec, entry, barrier);
        run.terminated = run.end < barrier && gtf_at(dec, run.end) == 0;
        run.entry_count = count_entries_before(dec, state->entry, run.end + run.terminated);
        gtf_check_run(dec, &run);
        if (!run.terminated)
            report_unterminated(dec, &run, table);
    }
    if (dec->job->font)
        gtf_model_run(dec, &run);
    state->entry += run.entry_count;
    state->covered = run.end + run.terminated;
}

void gtf_read_glyphs(gtf_decoder *dec)
{
    walk state = {.covered = GTF_HEADER_WORDS, .survey = gtf_choose_surveyor()};

    while (state.entry < dec->entries.count) {
        const gtf_entry *const entry = &dec->entries.items[state.entry];
        const gtf_region *const table = advance(dec, &state, entry->start);
        dec->code = entry->code;
        if (table && table->first <= entry->start) {
            report_start_in_table(dec, entry, table);
            state.entry++;
        } else {
            read_run(dec, &state, table);
        }
    }
    dec->code = GC_NO_CODE;
    (void)advance(dec, &state, dec->word_count);
}
