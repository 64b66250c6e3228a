/* Finds the tables of a broken font, sets aside those that are none, and lists their entries. */
#include "gtf/explain/inquiry.h"

/* An entry that leads to a word of the file. */
typedef struct target {
    uint32_t at, offset;
    uint8_t index;
    bool is_repeat; /* of an earlier entry's index */
} target;

typedef struct listing {
    uint32_t count;
    target targets[GTF_TABLE_SIZE];
} listing;

static void list_targets(const gtf_inquiry *inq, const gtf_table *table, listing *list)
{
    bool seen[GTF_TABLE_SIZE] = {false};

    list->count = 0;
    for (uint32_t at = table->start; at < gtf_entries_end(table); at++) {
        const uint32_t word = gtf_at(inq->layout, at);
        const uint8_t index = gtf_index_of(table, at, word);
        if (gtf_is_null(word))
            continue;
        if (gtf_is_inside(inq->layout, gtf_entry_offset(word)))
            list->targets[list->count++] = (target){at, gtf_entry_offset(word), index, seen[index]};
        seen[index] = true;
    }
}

static gtf_guess placed(gtf_guess guess, uint32_t offset_at, int32_t page)
{
    guess.table.offset_at = offset_at;
    guess.table.page = page;
    return guess;
}

static gtf_guess guess_at(const gtf_layout *layout, uint32_t offset)
{
    return gtf_guess_table(layout->input, offset, layout->all_compacted);
}

static void force(const gtf_layout *layout, gtf_guess *guess)
{
    const gtf_table table = guess->table;
    *guess = placed(gtf_force_table(layout->input, table.start, table.compacted), table.offset_at,
                    table.page);
}

static void report_no_table(const gtf_inquiry *inq, const gtf_table *table, const char *reason)
{
    gc_diagnostic *const diagnostic =
        gtf_report(inq->out, GTF_FAULT(NOT_A_TABLE, table->offset_at, GC_NO_CODE, table->page),
                   "the offset of %s is word %" PRIu32 ", but what stands there is no %s",
                   gtf_table_name(table), table->start, reason);
    gtf_relate(inq->out, diagnostic, table->start, "the offset leads here");
}

static void report_overlap(const gtf_inquiry *inq, const gtf_table *table, const gtf_table *other)
{
    /* Of two raw tables, only the earlier can reach the later by being misread. */
    const gtf_table *const earlier = table->first < other->first ? table : other;
    gc_diagnostic *const diagnostic = gtf_report(
        inq->out, GTF_FAULT(TABLE_OVERLAP, table->offset_at, GC_NO_CODE, table->page),
        "%s at words %" PRIu32 " to %" PRIu32 " overlaps %s at words %" PRIu32 " to %" PRIu32 "%s",
        gtf_table_name(table), table->first, table->end - 1, gtf_table_name(other), other->first,
        other->end - 1, gtf_misreading_hint(inq->layout->input, earlier));
    gtf_relate(inq->out, diagnostic, table->start, "this table starts here");
    gtf_relate(inq->out, diagnostic, other->offset_at, "the offset of the other table");
}

static void note_cut(gtf_inquiry *inq, const gtf_table *table)
{
    const char *what = "a raw table of 256 words";

    if (table->compacted)
        what = "a compacted table, before its trailing NULL";
    else if (gtf_could_be_lone_entry(inq->layout->input, table->start))
        what = "a raw table of 256 words (or a compacted one, with one entry of index 0, that "
               "reads as raw because its trailing NULL is zero)";
    gtf_note_cut(inq, gtf_header_pointer(table->offset_at, table->start, what));
}

/* These give the inquiry that is to read the table's entries, or NULL. */

static gtf_inquiry *take(gtf_inquiry *inq, gtf_guess *guess)
{
    if (guess->frame == GTF_FRAME_IMPLAUSIBLE)
        force(inq->layout, guess);
    if (guess->frame == GTF_FRAME_CUT)
        note_cut(inq, &guess->table);
    *GC_APPEND(inq->layout->arena, inq->tables) = *guess;
    return inq;
}

static gtf_inquiry *doubt(gtf_inquiry *inq, gtf_guess *guess, gc_rule_id reason)
{
    return gtf_is_unsuppressed(inq->out, reason) ? NULL : take(inq->doubtful, guess);
}

static gtf_inquiry *admit(gtf_inquiry *inq, gtf_guess *guess)
{
    const gtf_table *const table = &guess->table;

    if (guess->frame == GTF_FRAME_IMPLAUSIBLE) {
        report_no_table(inq, table,
                        table->compacted ? "table: as compacted entries, most words are out of "
                                           "order or point outside the file"
                                         : "table: its 256 words would take in other data");
        return doubt(inq, guess, RULE_GTF_NOT_A_TABLE);
    }
    /* What seemed to be the rest of the table may be another, which shares the NULL. */
    const gtf_table *const next = gtf_table_from(inq->layout, table->start + 1);
    if (guess->frame == GTF_FRAME_NULL_ENTRY && next && gtf_tables_overlap(table, next))
        force(inq->layout, guess);

    const gtf_table *const other =
        inq == inq->doubtful ? NULL : gtf_claim_table(inq->layout, table);
    if (!other)
        return take(inq, guess);
    /* An entry that means to share a page, and is one word short of it. */
    if (guess->frame == GTF_FRAME_AIMED_EARLY && other->start == table->start &&
        other->page != GTF_DIRECTORY) {
        gtf_explain_frame(inq, guess);
        return NULL;
    }
    report_overlap(inq, table, other);
    return doubt(inq, guess, RULE_GTF_TABLE_OVERLAP);
}

/* Much else passes for a compacted table of some kind, but seldom has the right NULL beside it. */
static bool is_convincing(const gtf_layout *layout, const gtf_guess *guess)
{
    const gtf_table *const table = &guess->table;

    if (!table->compacted || guess->frame == GTF_FRAME_IMPLAUSIBLE)
        return guess->frame != GTF_FRAME_IMPLAUSIBLE;
    return table->count > 0 &&
           (table->end > gtf_entries_end(table) || guess->frame == GTF_FRAME_CUT ||
            gtf_at(layout, table->start - 1) == gtf_pack_entry(table->count - 1, 0)) &&
           !(gtf_at(layout, table->start - 1) == 0 && gtf_is_metric(gtf_at(layout, table->start)) &&
             table->end == gtf_entries_end(table));
}

/* A page, or a raw directory entered at the wrong word, has entries that lead to no tables. */
static bool is_directory(const gtf_inquiry *inq, const gtf_table *table)
{
    uint32_t astray = 0;
    bool overlaps = false;
    listing list;

    list_targets(inq, table, &list);
    for (uint32_t i = 0; i < list.count; i++) {
        const gtf_guess page = guess_at(inq->layout, list.targets[i].offset);
        const bool convincing = is_convincing(inq->layout, &page);
        astray += !convincing;
        overlaps |= convincing && gtf_tables_overlap(table, &page.table);
    }
    return astray < 2 || (2 * astray <= list.count && !overlaps);
}

static bool follows_repeats(const gtf_inquiry *inq)
{
    return !gtf_is_unsuppressed(inq->out, RULE_GTF_TABLE_DUPLICATE) ||
           !gtf_is_unsuppressed(inq->out, RULE_GTF_ZERO_START);
}

/* An entry of the directory, on the way to being a page. */
typedef struct candidate {
    gtf_guess guess;
    bool is_pending;     /* it owns its table, which has yet to be admitted */
    gtf_inquiry *reader; /* of its entries, or NULL */
} candidate;

static void add_entries(const gtf_inquiry *inq, const candidate *page, uint32_t number)
{
    gtf_inquiry *const reader = page->reader;
    listing list;

    reader->layout->pages.items[number].table = page->guess.table;
    inq->doubtful->layout->pages.items[number].table = page->guess.table;
    list_targets(inq, &page->guess.table, &list);
    for (const target *next = list.targets; next < list.targets + list.count; next++) {
        gtf_layout *const layout = next->is_repeat ? inq->doubtful->layout : reader->layout;
        if (!next->is_repeat || follows_repeats(inq))
            *GC_APPEND(layout->arena, layout->entries) =
                (gtf_entry){next->offset, (uint8_t)number, next->index,
                            (uint16_t)layout->pages.items[number].glyph_count++};
    }
}

/* The first entry that leads to the same table. One that repeats an index shares nothing. */
static uint32_t find_owner(const listing *list, uint32_t number)
{
    for (uint32_t i = 0; i < number && !list->targets[number].is_repeat; i++)
        if (list->targets[i].offset == list->targets[number].offset && !list->targets[i].is_repeat)
            return i;
    return number;
}

static void admit_pages(gtf_inquiry *reader, candidate *pages, uint32_t count, bool sound)
{
    for (uint32_t i = 0; i < count; i++) {
        if (!pages[i].is_pending || (pages[i].guess.frame == GTF_FRAME_SOUND) != sound)
            continue;
        pages[i].is_pending = false;
        pages[i].reader = admit(reader, &pages[i].guess);
    }
}

/* Both layouts list all the pages, so that an entry can move from one to the other. */
static void find_pages(gtf_inquiry *inq, gtf_inquiry *reader, const gtf_table *directory)
{
    candidate pages[GTF_TABLE_SIZE];
    listing list;

    list_targets(inq, directory, &list);
    for (uint32_t i = 0; i < list.count; i++) {
        const target source = list.targets[i];
        const gtf_page page = {.table.page = source.index, .owner = find_owner(&list, i)};

        *GC_APPEND(inq->layout->arena, inq->layout->pages) = page;
        *GC_APPEND(inq->layout->arena, inq->doubtful->layout->pages) = page;
        pages[i] = (candidate){.is_pending = page.owner == i && !source.is_repeat};
        if (page.owner == i)
            pages[i].guess = placed(guess_at(inq->layout, source.offset), source.at, source.index);
        if (source.is_repeat && follows_repeats(inq))
            pages[i].reader = admit(inq->doubtful, &pages[i].guess);
    }
    /* Sound tables first, so that an overlap is blamed on the one that is broken anyway. */
    admit_pages(reader, pages, list.count, true);
    admit_pages(reader, pages, list.count, false);
    for (uint32_t i = 0; i < list.count; i++)
        if (pages[i].reader)
            add_entries(inq, &pages[i], i);
    gtf_sort_entries(inq->layout);
}

void gtf_find_tables(gtf_inquiry *inq, uint32_t directory)
{
    if (!gtf_follow(inq, gtf_header_pointer(GTF_HEADER_DIRECTORY, directory, "the page directory")))
        return;
    gtf_guess guess = placed(guess_at(inq->layout, directory), GTF_HEADER_DIRECTORY, GTF_DIRECTORY);
    gtf_inquiry *reader;

    if (is_directory(inq, &guess.table)) {
        reader = admit(inq, &guess);
    } else {
        report_no_table(inq, &guess.table, "directory: its entries do not lead to tables");
        reader = doubt(inq, &guess, RULE_GTF_NOT_A_TABLE);
    }
    if (reader)
        find_pages(inq, reader, &guess.table);
}
