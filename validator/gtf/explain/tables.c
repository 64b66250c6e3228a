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

/* An entry that repeats an index is followed only when that fault is excused. */
static void list_targets(const gtf_inquiry *inq, const gtf_table *table, listing *list)
{
    const bool skips_repeats =
        gtf_stands(inq->out, RULE_GTF_TABLE_DUPLICATE) && gtf_stands(inq->out, RULE_GTF_ZERO_START);
    bool seen[GTF_TABLE_SIZE] = {false};

    list->count = 0;
    for (uint32_t at = table->start; at < gtf_entries_end(table); at++) {
        const uint32_t word = gtf_at(inq->layout, at);
        const uint8_t index = gtf_index_of(table, at, word);
        if (gtf_is_null(word))
            continue;
        if (gtf_is_inside(inq->layout, gtf_entry_offset(word)) && !(seen[index] && skips_repeats))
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

/* Whether to read it all the same. */
static bool report_no_table(const gtf_inquiry *inq, const gtf_table *table, const char *reason)
{
    gc_diagnostic *const diagnostic =
        gtf_report(inq->out, GTF_FAULT(NOT_A_TABLE, table->offset_at, GC_NO_CODE, table->page),
                   "the offset of %s is word %" PRIu32 ", but what stands there is no %s",
                   gtf_table_name(table), table->start, reason);
    gtf_relate(inq->out, diagnostic, table->start, "the offset leads here");
    return !gtf_stands(inq->out, RULE_GTF_NOT_A_TABLE);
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

/* Reserves a table's words. False, with a report, if its entries are not to be read. */
static bool accept(gtf_inquiry *inq, gtf_guess *guess)
{
    const gtf_table *const table = &guess->table;

    if (guess->frame == GTF_FRAME_IMPLAUSIBLE) {
        if (!report_no_table(inq, table,
                             table->compacted ? "table: as compacted entries, most words are out "
                                                "of order or point outside the file"
                                              : "table: its 256 words would take in other data"))
            return false;
        *guess = placed(gtf_force_table(inq->layout->input, table->start, table->compacted),
                        table->offset_at, table->page);
    }
    const gtf_table *const other = gtf_claim_table(inq->layout, table);
    if (other) {
        report_overlap(inq, table, other);
        if (gtf_stands(inq->out, RULE_GTF_TABLE_OVERLAP))
            return false;
    }
    if (guess->frame == GTF_FRAME_CUT)
        note_cut(inq, table);
    *GC_APPEND(inq->layout->arena, inq->tables) = *guess;
    return true;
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

/* Pages that repeat an index come last, so that none of them owns a table that others share. */
static void add_pages(gtf_inquiry *inq, const listing *list, bool repeats, gtf_guess *guesses,
                      const target **sources)
{
    gtf_layout *const layout = inq->layout;

    for (const target *next = list->targets; next < list->targets + list->count; next++) {
        gtf_page page = {.table.page = next->index};
        if (next->is_repeat != repeats)
            continue;
        while (page.owner < layout->pages.count && sources[page.owner]->offset != next->offset)
            page.owner++;
        if (page.owner == layout->pages.count)
            guesses[page.owner] = placed(guess_at(layout, next->offset), next->at, next->index);
        else if (repeats)
            continue;
        sources[layout->pages.count] = next;
        *GC_APPEND(layout->arena, layout->pages) = page;
    }
}

static void add_entries(gtf_inquiry *inq, uint32_t number, bool is_repeat)
{
    gtf_layout *const layout = inq->layout;
    gtf_page *const page = &layout->pages.items[number];
    listing list;

    list_targets(inq, &page->table, &list);
    for (const target *next = list.targets; next < list.targets + list.count; next++) {
        const uint32_t rank = is_repeat || next->is_repeat ? GTF_UNMAPPED : page->glyph_count++;
        *GC_APPEND(layout->arena, layout->entries) =
            (gtf_entry){next->offset, (uint8_t)number, next->index, (uint16_t)rank};
    }
}

static void find_pages(gtf_inquiry *inq, const gtf_table *directory)
{
    gtf_layout *const layout = inq->layout;
    gtf_guess guesses[GTF_TABLE_SIZE];
    const target *sources[GTF_TABLE_SIZE];
    bool tried[GTF_TABLE_SIZE] = {false};
    listing list;

    list_targets(inq, directory, &list);
    add_pages(inq, &list, false, guesses, sources);
    add_pages(inq, &list, true, guesses, sources);
    /* Sound tables first, so that an overlap is blamed on the one that is broken anyway. */
    for (int round = 0; round < 2; round++) {
        for (uint32_t i = 0; i < layout->pages.count; i++) {
            if (layout->pages.items[i].owner != i || tried[i] ||
                (round == 0 && guesses[i].frame != GTF_FRAME_SOUND))
                continue;
            tried[i] = true;
            if (accept(inq, &guesses[i]))
                layout->pages.items[i].table = guesses[i].table;
        }
    }
    for (uint32_t i = 0; i < layout->pages.count; i++)
        add_entries(inq, i, sources[i]->is_repeat);
    gtf_sort_entries(layout);
}

void gtf_find_tables(gtf_inquiry *inq, uint32_t directory)
{
    if (!gtf_follow(inq, gtf_header_pointer(GTF_HEADER_DIRECTORY, directory, "the page directory")))
        return;
    gtf_guess guess = placed(guess_at(inq->layout, directory), GTF_HEADER_DIRECTORY, GTF_DIRECTORY);

    if (!is_directory(inq, &guess.table) &&
        !report_no_table(inq, &guess.table, "directory: its entries do not lead to tables"))
        return;
    if (accept(inq, &guess))
        find_pages(inq, &guess.table);
}
