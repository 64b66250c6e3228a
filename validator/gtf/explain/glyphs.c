/* Walks the glyphs of a broken font in order of place, and finds where each ends. */
#include "gtf/explain/inquiry.h"
#include "gtf/strict.h"

enum {
    MOST_RELATED = 8
};

/* Several glyphs inside one table show that the table is misplaced, which is one fault. */
static void report_starts_in_table(const gtf_inquiry *inq, gc_range inside, const gtf_table *table)
{
    const gtf_entry *const entries = inq->layout->entries.items + inside.first;
    const bool folds =
        inside.count >= GTF_EVIDENCE && gtf_is_unsuppressed(inq->out, RULE_GTF_OFFSET_IN_TABLE);
    gc_diagnostic *const diagnostic =
        gtf_report_in_table(inq, gtf_pointer_of(inq->layout, entries), table);

    gc_set_uses(inq->out->list, diagnostic, folds ? inside.count : 0);
    for (uint32_t i = 1; i < inside.count; i++) {
        if (!folds)
            gtf_report_in_table(inq, gtf_pointer_of(inq->layout, &entries[i]), table);
        else if (i <= MOST_RELATED)
            gtf_relate(inq->out, diagnostic, gtf_pointer_of(inq->layout, &entries[i]).at,
                       "this offset leads into the table too");
    }
}

/*
 * A run ends at its terminator or the barrier. It also ends where another glyph starts with
 * metrics after this one's vertices: that is one lost terminator, not several late commands.
 */
static uint32_t find_end(const gtf_layout *layout, const gtf_entry *entry, uint32_t barrier)
{
    const gtf_entry *const last = &layout->entries.items[layout->entries.count - 1];
    uint32_t at = entry->start;
    uint32_t next_glyph = 0; /* the first to start since the latest word that is no command */
    bool past_metrics = false;

    for (; at < barrier && gtf_at(layout, at) != 0; at++) {
        const uint32_t word = gtf_at(layout, at);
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

static void report_unterminated(gtf_inquiry *inq, const gtf_run *run, const gtf_table *table)
{
    const gtf_layout *const layout = inq->layout;
    const gtf_entry *const entries = layout->entries.items + run->entries.first;
    const uint32_t last = gtf_at(layout, run->end - 1);
    const gtf_fault fault =
        GTF_FAULT(GLYPH_UNTERMINATED, run->end, gtf_run_code(layout, run), last);
    gc_diagnostic *diagnostic;

    if (run->end == layout->word_count) {
        gtf_pointer pointer = gtf_pointer_of(layout, entries);
        pointer.what = "the glyph, before its terminator";
        gtf_note_cut(gtf_is_undefined(last) ? inq->doubtful : inq, pointer);
        return;
    }
    if (table && run->end == table->first)
        diagnostic =
            gtf_report(inq->out, fault, "the glyph runs into %s; expected a zero word to end it",
                       gtf_table_name(table));
    else
        diagnostic =
            gtf_report(inq->out, fault,
                       "the glyph runs into the glyph for U+%04X; expected a zero word to end it",
                       (unsigned)gtf_code_of(layout, &entries[run->entries.count]));
    gtf_relate(inq->out, diagnostic, run->start, "the glyph starts here");
    if (gtf_command_of(last) == GTF_COMMAND_NOP)
        gtf_set_word(gtf_unsafe(inq->out, diagnostic), run->end - 1, 0);
}

static void explain_run(gtf_inquiry *inq, gtf_run *run, const gtf_table *table)
{
    const gtf_layout *const layout = inq->layout;
    const uint32_t barrier = table ? table->first : layout->word_count;

    run->end = find_end(layout, &layout->entries.items[run->entries.first], barrier);
    run->terminated = run->end < barrier && gtf_at(layout, run->end) == 0;
    run->entries = gtf_entries_before(layout, run->entries.first, run->end + run->terminated);
    gtf_explain_outline(inq, run);
    /* An undefined last word is the terminator, damaged. */
    if (!run->terminated && !gtf_is_known_damage(inq, run->end - 1))
        report_unterminated(inq, run, table);
}

void gtf_explain_glyphs(gtf_inquiry *inq, gtf_surveyor surveyor)
{
    gtf_layout *const layout = inq->layout;
    const gtf_commands globals = gtf_global_commands(layout);
    const gtf_box font_box = gtf_stated_box(layout, &globals);
    const gtf_table *table = gtf_table_from(layout, 0);

    for (uint32_t entry = 0; entry < layout->entries.count;) {
        const uint32_t start = layout->entries.items[entry].start;
        if (table && table->end <= start)
            table = gtf_table_from(layout, start);
        if (table && table->first <= start) {
            const gc_range inside = gtf_entries_before(layout, entry, table->end);
            report_starts_in_table(inq, inside, table);
            for (uint32_t i = 0;
                 i < inside.count && !gtf_is_unsuppressed(inq->out, RULE_GTF_OFFSET_IN_TABLE); i++)
                *GC_APPEND(layout->arena, inq->doubtful->layout->entries) =
                    layout->entries.items[entry + i];
            entry += inside.count;
            continue;
        }
        gtf_run run = {.start = start, .entries.first = entry};
        if (!gtf_take_survey(layout, gtf_survey_glyph(surveyor, layout->input, start, font_box),
                             table, &run))
            explain_run(inq, &run, table);
        *GC_APPEND(layout->arena, layout->runs) = run;
        entry += run.entries.count;
    }
}
