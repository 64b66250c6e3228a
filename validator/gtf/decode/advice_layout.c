#include "gtf/decode/advice.h"
#include "gtf/edits.h"

static bool shows_itself_compacted(const gtf_layout *layout, const gtf_table *table)
{
    return gtf_entry_index(gtf_at(layout, table->start) | gtf_at(layout, table->start + 1)) != 0;
}

static void advise_on_flag(gtf_reporter *out)
{
    static const char meaning[] = "every table is compacted";
    const gtf_layout *const layout = out->layout;
    const uint32_t word = gtf_at(layout, GTF_HEADER_DIRECTORY);

    gc_diagnostic *const diagnostic = gtf_report(
        out, GTF_FAULT(COMPACTED_FLAG, GTF_HEADER_DIRECTORY, GC_NO_CODE, gtf_entry_index(word)),
        "the directory's offset is 0x%08" PRIX32 "; its top four bits are read as \"%s\", which "
        "the spec does not define",
        word, meaning);
    gc_add_subject_name(out->list, diagnostic, gc_bytes_of(meaning));
    for (uint32_t i = 0; i < layout->tables.count; i++)
        if (!shows_itself_compacted(layout, &layout->tables.items[i]))
            return;
    if (!out->found_error)
        gtf_set_word(gtf_safe(out, diagnostic), GTF_HEADER_DIRECTORY, gtf_entry_offset(word));
}

/* Whether the NULLs are there and the count is right. An error has covered any other table. */
static bool is_framed(const gtf_layout *layout, const gtf_table *table)
{
    return table->compacted && table->count > 0 && gtf_entries_end(table) < layout->word_count &&
           gtf_at(layout, table->start - 1) == gtf_pack_entry(table->count - 1, 0) &&
           (layout->all_compacted || shows_itself_compacted(layout, table));
}

static void advise_on_trailing_null(gtf_reporter *out, const gtf_table *table)
{
    const gtf_layout *const layout = out->layout;
    const uint32_t at = gtf_entries_end(table);

    if (!table->compacted || gtf_at(layout, at) != 0 || at == layout->word_count ||
        gtf_table_led_by(layout, at) || (out->has_unsuppressed_error && !is_framed(layout, table)))
        return;
    gc_diagnostic *const diagnostic = gtf_report(
        out, GTF_FAULT(TRAILING_ZERO, at, GC_NO_CODE, table->page),
        "the NULL after %s is all zeros; its high byte should not be zero", gtf_table_name(table));
    if (is_framed(layout, table) || !out->found_error)
        gtf_set_null(gtf_safe(out, diagnostic), at, GTF_USUAL_NULL);
}

/* One note, for the stretch from the first to the last non-zero word that nothing uses. */
static void advise_on_gap(gtf_reporter *out, uint32_t from, uint32_t to)
{
    const gtf_layout *const layout = out->layout;
    gc_range found = {0};

    for (uint32_t at = from; at < to; at++) {
        if (gtf_at(layout, at) == 0 || (at >= layout->globals.start && at < layout->globals.end))
            continue;
        if (found.count == 0)
            found.first = at;
        found.count = at + 1 - found.first;
    }
    if (found.count > 0)
        gtf_report(out, GTF_FAULT(UNUSED_WORDS, found.first, GC_NO_CODE, found.count),
                   "no offset leads to the %" PRIu32 " word%s of data here", found.count,
                   found.count == 1 ? "" : "s");
}

/* Looks at the words between those covered so far and a part. Gives the new end of the former. */
static inline uint32_t cover(gtf_reporter *out, uint32_t covered, uint32_t first, uint32_t end)
{
    if (covered < first)
        advise_on_gap(out, covered, first);
    return end > covered ? end : covered;
}

static void advise_on_gaps(gtf_reporter *out)
{
    const gtf_layout layout = *out->layout;
    uint32_t covered = GTF_HEADER_WORDS;
    uint32_t next = 0;

    for (uint32_t i = 0; i <= layout.tables.count; i++) {
        const bool is_last = i == layout.tables.count;
        const uint32_t first = is_last ? layout.word_count : layout.tables.items[i].first;
        for (; next < layout.runs.count && layout.runs.items[next].start < first; next++)
            covered = cover(out, covered, layout.runs.items[next].start,
                            layout.runs.items[next].end + layout.runs.items[next].terminated);
        covered = cover(out, covered, first, is_last ? first : layout.tables.items[i].end);
    }
}

void gtf_advise_on_layout(gtf_reporter *out)
{
    const gtf_layout *const layout = out->layout;

    if (layout->all_compacted)
        advise_on_flag(out);
    for (uint32_t i = 0; i < layout->tables.count; i++)
        advise_on_trailing_null(out, &layout->tables.items[i]);

    /* An error strands the words that it leads to, so these notes would only echo it. */
    if (out->has_unsuppressed_error || layout->word_count < GTF_HEADER_WORDS)
        return;
    advise_on_gaps(out);
    if (layout->entries.count == 0)
        gtf_report(out, GTF_FAULT(NO_GLYPHS, GTF_HEADER_DIRECTORY, GC_NO_CODE, GTF_DIRECTORY),
                   "the font maps no codes");
}
