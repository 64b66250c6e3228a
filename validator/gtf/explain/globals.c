/* Where the globals of a broken font end, and the words that do not belong among them. */
#include "gtf/explain/inquiry.h"

/* The first glyph that starts after the word, or NULL. */
static const gtf_entry *glyph_after(const gtf_layout *layout, uint32_t at)
{
    const uint32_t before = gtf_entries_before(layout, 0, at + 1).count;
    return before < layout->entries.count ? &layout->entries.items[before] : NULL;
}

/* A glyph may share the globals' last words, but only if they are all commands. */
static bool holds_vertex(const gtf_layout *layout, uint32_t start, uint32_t end)
{
    for (uint32_t at = start; at < end; at++)
        if (gtf_is_vertex(gtf_at(layout, at)))
            return true;
    return false;
}

static void report_unterminated(gtf_inquiry *inq, const gtf_entry *glyph, const gtf_table *table)
{
    const gtf_run *const globals = &inq->layout->globals;
    const gtf_fault fault =
        GTF_FAULT(GLOBALS_UNTERMINATED, globals->end, GC_NO_CODE, GTF_HEADER_GLOBALS);
    const gtf_table *const around = gtf_table_from(inq->layout, globals->start);
    const bool is_doubtful = around || gtf_is_undefined(gtf_at(inq->layout, globals->end - 1));
    gc_diagnostic *diagnostic = NULL;

    if (glyph)
        diagnostic = gtf_report(
            inq->out, fault,
            "the globals run into the glyph for U+%04X; expected a zero word to end them",
            (unsigned)gtf_code_of(inq->layout, glyph));
    else if (table)
        diagnostic =
            gtf_report(inq->out, fault, "the globals run into %s; expected a zero word to end them",
                       gtf_table_name(table));
    else
        gtf_note_cut(is_doubtful ? inq->doubtful : inq,
                     gtf_header_pointer(GTF_HEADER_GLOBALS, globals->start,
                                        "the globals, before their terminator"));
    gtf_relate(inq->out, diagnostic, globals->start, "the globals start here");
}

/* They end at the terminator, or at whatever they run into without one. */
static void find_end(gtf_inquiry *inq, uint32_t start, const gtf_table *table)
{
    gtf_layout *const layout = inq->layout;
    const uint32_t barrier = table ? table->first : layout->word_count;
    const gtf_entry *glyph = glyph_after(layout, start);
    uint32_t end = start;

    while (end < barrier && gtf_at(layout, end) != 0)
        end++;
    if (glyph && holds_vertex(layout, glyph->start, end))
        end = glyph->start;
    else
        glyph = NULL;
    layout->globals = (gtf_run){.start = start, .end = end, .terminated = !glyph && end < barrier};
    if (!layout->globals.terminated && !gtf_is_known_damage(inq, end - 1))
        report_unterminated(inq, glyph, table);
}

void gtf_find_globals(gtf_inquiry *inq)
{
    const uint32_t start = gtf_at(inq->layout, GTF_HEADER_GLOBALS);
    const gtf_pointer pointer = gtf_header_pointer(GTF_HEADER_GLOBALS, start, "the globals");

    if (!gtf_follow(inq, pointer))
        return;
    const gtf_table *const table = gtf_table_from(inq->layout, start);
    if (!table || table->first > start) {
        find_end(inq, start, table);
        return;
    }
    gtf_report_in_table(inq, pointer, table);
    if (!gtf_is_unsuppressed(inq->out, RULE_GTF_OFFSET_IN_TABLE))
        find_end(inq, start, NULL);
}

static void report_vertex(const gtf_inquiry *inq, uint32_t at)
{
    const gtf_layout *const layout = inq->layout;
    const uint32_t word = gtf_at(layout, at);
    gc_diagnostic *const diagnostic = gtf_report(
        inq->out, GTF_FAULT(GLOBAL_VERTEX, at, GC_NO_CODE, word),
        "the word 0x%08" PRIX32 " is a vertex, but the globals hold only commands", word);

    if (!gtf_is_vertex(gtf_at(layout, at + 1)))
        gtf_drop_word(gtf_unsafe(inq->out, diagnostic), &layout->globals, at);
}

void gtf_explain_globals(const gtf_inquiry *inq)
{
    const gtf_layout *const layout = inq->layout;
    const gtf_commands commands = gtf_global_commands(layout);
    bool has_vertex = false; /* one report stands for all: the offset may be that of a glyph */

    for (uint32_t at = layout->globals.start; at < layout->globals.end; at++) {
        const uint32_t word = gtf_at(layout, at);
        if (gtf_is_undefined(word)) {
            gtf_report_undefined(inq, &layout->globals, at, true);
        } else if (gtf_is_vertex(word) && !has_vertex) {
            report_vertex(inq, at);
            has_vertex = gtf_is_unsuppressed(inq->out, RULE_GTF_GLOBAL_VERTEX);
        }
    }
    if (layout->has_vertices)
        gtf_explain_bounds(inq, &layout->globals, &commands);
}
