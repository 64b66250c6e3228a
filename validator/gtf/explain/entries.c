/* The entries of one table: their high bytes, their order and their offsets. */
#include "gtf/explain/inquiry.h"

typedef struct reading {
    gtf_inquiry *inq;
    const gtf_guess *guess;
    const gtf_table *table;
    uint32_t seen_at[GTF_TABLE_SIZE]; /* by index */
    uint32_t previous;                /* the place of the latest entry that is no NULL, or 0 */
} reading;

static gtf_pointer pointer_at(const reading *r, uint32_t at)
{
    const uint32_t word = gtf_at(r->inq->layout, at);
    const int32_t index = gtf_index_of(r->table, at, word);

    if (r->table->page == GTF_DIRECTORY)
        return (gtf_pointer){at, gtf_entry_offset(word), "a page", GC_NO_CODE, index, r->guess};
    return (gtf_pointer){at,          gtf_entry_offset(word),
                         "the glyph", r->table->page * GTF_TABLE_SIZE + index,
                         index,       r->guess};
}

static gtf_fault fault_of(gc_rule_id rule, gtf_pointer entry)
{
    return (gtf_fault){rule, entry.at, entry.code, entry.subject};
}

static void report_high_byte(const reading *r, gtf_pointer entry)
{
    const gtf_layout *const layout = r->inq->layout;
    gc_diagnostic *const diagnostic =
        gtf_report(r->inq->out, fault_of(RULE_GTF_RAW_MBZ, entry),
                   "the high byte of a raw entry must be zero; the word is 0x%08" PRIX32 "%s",
                   gtf_at(layout, entry.at), gtf_misreading_hint(layout->input, r->table));

    gtf_set_word(gtf_unsafe(r->inq->out, diagnostic), entry.at,
                 gtf_is_inside(layout, entry.target) ? entry.target : 0);
}

static void report_null(const reading *r, gtf_pointer entry)
{
    if (r->table->count == 0)
        entry.code = GC_NO_CODE;
    gc_diagnostic *const diagnostic =
        gtf_report(r->inq->out, fault_of(RULE_GTF_NULL_ENTRY, entry),
                   "expected an entry of %s, which is compacted, but found the NULL 0x%08" PRIX32,
                   gtf_table_name(r->table), gtf_at(r->inq->layout, entry.at));

    gtf_drop_entry(gtf_unsafe(r->inq->out, diagnostic), r->table, entry.at);
}

static void report_repeat(const reading *r, gtf_pointer entry)
{
    const gtf_layout *const layout = r->inq->layout;
    const uint32_t first = r->seen_at[entry.subject];

    if (r->guess->frame == GTF_FRAME_ZERO_START && entry.at == r->table->start + 1 &&
        gtf_is_unsuppressed(r->inq->out, RULE_GTF_ZERO_START))
        return;
    gc_diagnostic *const diagnostic = gtf_report(
        r->inq->out, fault_of(RULE_GTF_TABLE_DUPLICATE, entry), "index 0x%02X is in %s twice",
        (unsigned)entry.subject, gtf_table_name(r->table));
    gtf_relate(r->inq->out, diagnostic, first, "the first entry with this index");
    if (r->guess->frame == GTF_FRAME_SOUND)
        gtf_drop_entry(
            gtf_safe_if(r->inq->out, diagnostic, gtf_at(layout, first) == gtf_at(layout, entry.at)),
            r->table, entry.at);
}

static void check_order(const reading *r, gtf_pointer entry)
{
    const uint32_t before = gtf_entry_index(gtf_at(r->inq->layout, r->previous));

    if (!r->previous || (uint32_t)entry.subject > before)
        return;
    gc_diagnostic *const diagnostic =
        gtf_report(r->inq->out, fault_of(RULE_GTF_TABLE_ORDER, entry),
                   "index 0x%02X follows index 0x%02" PRIX32 " in %s; indexes must ascend",
                   (unsigned)entry.subject, before, gtf_table_name(r->table));
    gtf_relate(r->inq->out, diagnostic, r->previous, "the entry before");
    if (r->guess->frame == GTF_FRAME_SOUND)
        gtf_sort_table(gtf_safe(r->inq->out, diagnostic), r->table);
}

/* An entry that is at fault may be any word at all, so what is wrong with its offset is an echo. */
static void follow_in_doubt(const reading *r, gtf_pointer entry, gc_rule_id reason)
{
    if (entry.target != 0 && !gtf_is_unsuppressed(r->inq->out, reason))
        gtf_follow(r->inq->doubtful, entry);
}

static void explain_raw(const reading *r, gtf_pointer entry)
{
    if (gtf_entry_index(gtf_at(r->inq->layout, entry.at)) == 0) {
        gtf_follow(r->inq, entry);
        return;
    }
    report_high_byte(r, entry);
    follow_in_doubt(r, entry, RULE_GTF_RAW_MBZ);
}

static void explain_compacted(reading *r, gtf_pointer entry)
{

    if (entry.target == 0) {
        report_null(r, entry);
        return;
    }
    if (r->seen_at[entry.subject]) {
        report_repeat(r, entry);
        follow_in_doubt(r, entry, RULE_GTF_TABLE_DUPLICATE);
    } else {
        check_order(r, entry);
        gtf_follow(r->inq, entry);
        r->seen_at[entry.subject] = entry.at;
    }
    r->previous = entry.at;
}

/* Most tables of a broken font are sound, and this is the quicker look. */
static bool has_sound_entries(const gtf_layout *layout, const gtf_table *table)
{
    for (uint32_t at = table->start, lowest = 0; at < gtf_entries_end(table); at++) {
        const uint32_t word = gtf_at(layout, at);
        const uint32_t index = gtf_entry_index(word);
        if (word == 0 && !table->compacted)
            continue;
        if (!gtf_is_inside(layout, gtf_entry_offset(word)) ||
            (table->compacted ? index < lowest : index != 0))
            return false;
        lowest = index + 1;
    }
    return table->count > 0;
}

void gtf_explain_entries(gtf_inquiry *inq, const gtf_guess *guess)
{
    if (has_sound_entries(inq->layout, &guess->table))
        return;
    reading r = {.inq = inq, .guess = guess, .table = &guess->table};

    if (r.table->count == 0)
        report_null(&r, pointer_at(&r, r.table->start));
    for (uint32_t at = r.table->start; at < gtf_entries_end(r.table); at++) {
        if (r.table->compacted)
            explain_compacted(&r, pointer_at(&r, at));
        else if (gtf_at(inq->layout, at) != 0)
            explain_raw(&r, pointer_at(&r, at));
    }
}
