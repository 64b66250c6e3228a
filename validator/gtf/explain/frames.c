/* The NULLs around a compacted table, and the offset that leads to it. */
#include "gtf/explain/inquiry.h"

static gtf_fault fault_at(gc_rule_id rule, uint32_t at, const gtf_table *table)
{
    return (gtf_fault){rule, at, GC_NO_CODE, table->page};
}

static uint32_t leading_null(const gtf_table *table)
{
    return gtf_pack_entry(table->count - 1, 0);
}

static void report_count(const gtf_inquiry *inq, const gtf_table *table)
{
    const uint32_t at = table->start - 1;
    const uint32_t high_byte = gtf_entry_index(gtf_at(inq->layout, at));
    gc_diagnostic *const diagnostic =
        gtf_report(inq->out, fault_at(RULE_GTF_TABLE_COUNT, at, table),
                   "the leading NULL declares %" PRIu32 " entries (high byte %" PRIu32
                   ", plus one), but %s has %" PRIu32,
                   high_byte + 1, high_byte, gtf_table_name(table), table->count);
    gtf_relate(inq->out, diagnostic, gtf_entries_end(table), "the table ends here");

    /* Stranded words after the NULL may be the rest of the table, and the count right. */
    const bool is_whole =
        high_byte < table->count || !gtf_is_unused(inq->layout, gtf_entries_end(table) + 1);
    gtf_set_null(gtf_safe_if(inq->out, diagnostic, is_whole), at, leading_null(table));
}

/* Two tables that share a NULL both miss it when it is broken. */
static bool shares_broken_null(const gtf_inquiry *inq, const gtf_table *table)
{
    for (uint32_t i = 0; i < inq->tables.count; i++) {
        const gtf_guess *const other = &inq->tables.items[i];
        if (other->frame == GTF_FRAME_NO_TRAIL && other->table.start < table->start &&
            table->start <= gtf_entries_end(&other->table) + 1)
            return gtf_is_unsuppressed(inq->out, RULE_GTF_TRAILING_NULL);
    }
    return false;
}

/* Where the table starts, if its offset only skips its first entries; else 0. */
static uint32_t find_earlier_start(const gtf_layout *layout, const gtf_table *table)
{
    const uint32_t end = gtf_entries_end(table);
    uint32_t start = table->start;

    while (start > GTF_HEADER_WORDS && end - start < GTF_TABLE_SIZE &&
           !gtf_is_null(gtf_at(layout, start - 1)))
        start--;
    return gtf_at(layout, start - 1) == gtf_pack_entry(end - start - 1, 0) ? start : 0;
}

/* Changes the table's offset, in every entry that shares it. */
static void aim(const gtf_inquiry *inq, gtf_fix fix, const gtf_table *table, uint32_t from,
                uint32_t to)
{
    const gtf_table *const directory = &inq->tables.items[0].table;
    const uint32_t end =
        table->page == GTF_DIRECTORY ? table->offset_at + 1 : gtf_entries_end(directory);

    for (uint32_t at = table->offset_at; at < end; at++)
        if (gtf_entry_offset(gtf_at(inq->layout, at)) == from)
            gtf_set_word(fix, at, gtf_at(inq->layout, at) - from + to);
}

static void report_no_lead(const gtf_inquiry *inq, const gtf_table *table)
{
    const uint32_t at = table->start - 1;
    const uint32_t earlier = find_earlier_start(inq->layout, table);

    if (shares_broken_null(inq, table))
        return;
    gc_diagnostic *const diagnostic =
        gtf_report(inq->out, fault_at(RULE_GTF_LEADING_NULL, at, table),
                   "the word before %s, which is compacted, is 0x%08" PRIX32
                   "; expected the NULL 0x%08" PRIX32,
                   gtf_table_name(table), gtf_at(inq->layout, at), leading_null(table));
    gtf_relate(inq->out, diagnostic, table->offset_at, "the table's offset");
    if (earlier)
        aim(inq, gtf_unsafe(inq->out, diagnostic), table, table->start, earlier);
    else
        gtf_set_null(gtf_unsafe(inq->out, diagnostic), at, leading_null(table));
}

static void report_no_trail(const gtf_inquiry *inq, const gtf_table *table)
{
    const uint32_t at = gtf_entries_end(table);
    const gtf_table *const next = gtf_table_led_by(inq->layout, at);
    gc_diagnostic *const diagnostic =
        gtf_report(inq->out, fault_at(RULE_GTF_TRAILING_NULL, at, table),
                   "the word after the %" PRIu32 " entries of %s is 0x%08" PRIX32
                   "; expected a NULL, such as 0xFF000000",
                   table->count, gtf_table_name(table), gtf_at(inq->layout, at));

    gtf_relate(inq->out, diagnostic, table->start - 1, "the leading NULL gives the count");
    gtf_set_null(gtf_unsafe(inq->out, diagnostic), at, next ? leading_null(next) : GTF_USUAL_NULL);
}

static void report_zero_start(const gtf_inquiry *inq, const gtf_table *table)
{
    const uint32_t at = table->start + 1;
    const bool may_be_cut_raw = at + 1 == inq->layout->word_count;
    const char *const cause =
        table->count == 1
            ? "has one entry, of index 0, and then a NULL of all zeros (expected one such as "
              "0xFF000000)"
            : "begins with two entries of index 0";
    gc_diagnostic *const diagnostic =
        gtf_report(inq->out, fault_at(RULE_GTF_ZERO_START, at, table),
                   "%s looks compacted but %s, so it reads as a raw table of 256 words, which it "
                   "is not",
                   gtf_table_name(table), cause);

    gtf_relate(inq->out, diagnostic, table->start, "the table starts here");
    if (table->count > 1)
        gtf_drop_entry(gtf_safe_if(inq->out, diagnostic,
                                   gtf_at(inq->layout, at) == gtf_at(inq->layout, at - 1)),
                       table, at);
    else if (!gtf_table_led_by(inq->layout, at) && !may_be_cut_raw)
        gtf_set_null(gtf_safe_if(inq->out, diagnostic, !gtf_is_unused(inq->layout, at + 1)), at,
                     GTF_USUAL_NULL);
}

static void report_aimed_early(const gtf_inquiry *inq, const gtf_table *table)
{
    gc_diagnostic *const diagnostic =
        gtf_report(inq->out, fault_at(RULE_GTF_TABLE_START, table->offset_at, table),
                   "the offset of %s is word %" PRIu32 ", its leading NULL; expected %" PRIu32
                   ", its first entry",
                   gtf_table_name(table), table->start - 1, table->start);

    gtf_relate(inq->out, diagnostic, table->start - 1, "the leading NULL");
    aim(inq, gtf_safe(inq->out, diagnostic), table, table->start - 1, table->start);
}

void gtf_explain_frame(const gtf_inquiry *inq, const gtf_guess *guess)
{
    /* A cut is reported with the end of the file, and a NULL entry with the entries. */
    static void (*const reports[GTF_FRAME_IMPLAUSIBLE + 1])(const gtf_inquiry *,
                                                            const gtf_table *) = {
        [GTF_FRAME_NO_LEAD] = report_no_lead,         [GTF_FRAME_MISCOUNTED] = report_count,
        [GTF_FRAME_NO_TRAIL] = report_no_trail,       [GTF_FRAME_ZERO_START] = report_zero_start,
        [GTF_FRAME_AIMED_EARLY] = report_aimed_early,
    };

    if (reports[guess->frame])
        reports[guess->frame](inq, &guess->table);
}
