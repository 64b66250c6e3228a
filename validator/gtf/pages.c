/* GTF spec, "Page (Raw)" and "Page Directory": the entries, which map codes to glyphs. */
#include "gtf/decoder.h"

typedef struct target {
    uint32_t offset;
    uint8_t index, slot;
} target;

/* The usable entries of one table. */
typedef struct listing {
    const gtf_region *region;
    int32_t first_code; /* of a page; GC_NO_CODE for the directory */
    uint32_t count;
    target targets[GTF_TABLE_SIZE];
    uint32_t seen_at[GTF_TABLE_SIZE];
} listing;

static void check_order(gtf_decoder *dec, const listing *list, uint32_t at)
{
    const gtf_table *const table = &list->region->table;
    const uint32_t index = gtf_entry_index(gtf_at(dec, at));
    const uint32_t previous = gtf_entry_index(gtf_at(dec, at - 1));

    if (at == table->start || index > previous ||
        (at == table->start + 1 && table->fault == GTF_TABLE_ZERO_START))
        return;
    if (list->seen_at[index]) {
        gc_diagnostic *const diagnostic =
            gtf_report(dec, RULE_GTF_TABLE_DUPLICATE, at, "index 0x%02" PRIX32 " is in %s twice",
                       index, list->region->pointer.what);
        gtf_relate(dec, diagnostic, list->seen_at[index], "the first entry with this index");
        return;
    }
    gc_diagnostic *const diagnostic =
        gtf_report(dec, RULE_GTF_TABLE_ORDER, at,
                   "index 0x%02" PRIX32 " follows index 0x%02" PRIX32 " in %s; indexes must ascend",
                   index, previous, list->region->pointer.what);
    gtf_relate(dec, diagnostic, at - 1, "the entry before");
}

static void report_null_entry(gtf_decoder *dec, const listing *list, uint32_t at)
{
    gtf_report(dec, RULE_GTF_NULL_ENTRY, at,
               "expected an entry of %s, which is compacted, but found the NULL 0x%08" PRIX32,
               list->region->pointer.what, gtf_at(dec, at));
}

/* Whether an entry that is not plainly sound can be used. */
static bool check_entry(gtf_decoder *dec, const listing *list, uint32_t at, uint32_t index)
{
    const gtf_table *const table = &list->region->table;
    const uint32_t word = gtf_at(dec, at);
    const gtf_pointer pointer = {at, gtf_entry_offset(word),
                                 dec->code == GC_NO_CODE ? "a page" : "the glyph", dec->code};

    if (!table->compacted && gtf_entry_index(word) != 0) {
        gtf_report(dec, RULE_GTF_RAW_MBZ, at,
                   "the high byte of a raw entry must be zero; the word is 0x%08" PRIX32 "%s", word,
                   gtf_misreading_hint(dec, table));
        return pointer.target >= GTF_HEADER_WORDS && pointer.target < dec->word_count;
    }
    if (pointer.target == 0) {
        report_null_entry(dec, list, at);
        return false;
    }
    if (table->compacted)
        check_order(dec, list, at);
    return !list->seen_at[index] && gtf_follow(dec, pointer);
}

static void list_entries(gtf_decoder *dec, listing *list)
{
    const gtf_table table = list->region->table;
    uint32_t lowest = 0;

    if (table.count == 0)
        report_null_entry(dec, list, table.start);
    for (uint32_t slot = 0; slot < table.count; slot++) {
        const uint32_t at = table.start + slot;
        const uint32_t word = gtf_at(dec, at);
        if (word == 0 && !table.compacted)
            continue;

        const uint32_t index = table.compacted ? gtf_entry_index(word) : slot;
        const uint32_t offset = table.compacted ? gtf_entry_offset(word) : word;
        bool usable = index >= lowest && !list->seen_at[index] && offset >= GTF_HEADER_WORDS &&
                      offset < dec->word_count && offset <= GTF_OFFSET_MAX;
        if (!usable) {
            if (list->first_code != GC_NO_CODE)
                dec->code = list->first_code + (int32_t)index;
            usable = check_entry(dec, list, at, index);
            dec->code = GC_NO_CODE;
        }
        if (usable)
            list->targets[list->count++] =
                (target){gtf_entry_offset(word), (uint8_t)index, (uint8_t)slot};
        list->seen_at[index] = at;
        lowest = index + 1;
    }
}

static gtf_region measure(const gtf_decoder *dec, gtf_pointer pointer)
{
    return (gtf_region){
        .table = gtf_measure_table(dec->input, pointer.target, dec->all_compacted),
        .pointer = pointer,
    };
}

static void find_pages(gtf_decoder *dec, const gtf_region *directory)
{
    listing list = {.region = directory, .first_code = GC_NO_CODE};

    list_entries(dec, &list);
    for (uint32_t i = 0; i < list.count; i++) {
        const target found = list.targets[i];
        gtf_page *const page = &dec->pages[found.index];
        uint32_t first = 0;
        while (list.targets[first].offset != found.offset)
            first++;
        page->mapped = true;
        page->owner = list.targets[first].index;
        if (first == i)
            page->region = measure(dec, (gtf_pointer){directory->table.start + found.slot,
                                                      found.offset, "the page", GC_NO_CODE});
    }
}

static bool owns_table(const gtf_decoder *dec, uint32_t index)
{
    return dec->pages[index].mapped && dec->pages[index].owner == index;
}

static void claim_pages(gtf_decoder *dec, bool sound)
{
    for (uint32_t index = 0; index < GTF_TABLE_SIZE; index++) {
        gtf_page *const page = &dec->pages[index];
        if (owns_table(dec, index) && (page->region.table.fault == GTF_TABLE_SOUND) == sound)
            page->mapped = gtf_claim_table(dec, &page->region);
    }
}

static void read_page(gtf_decoder *dec, uint32_t index)
{
    gtf_page *const page = &dec->pages[index];
    listing list = {.region = &page->region, .first_code = (int32_t)(index * GTF_TABLE_SIZE)};

    list_entries(dec, &list);
    for (uint32_t i = 0; i < list.count; i++) {
        const target found = list.targets[i];
        dec->entries.items[dec->entries.count + i] = (gtf_entry){
            found.offset, (uint16_t)(list.first_code + found.index), found.slot, (uint8_t)i};
    }
    dec->entries.count += list.count;
    page->glyph_count = list.count;
}

static bool entries_ascend(const gtf_decoder *dec)
{
    for (uint32_t i = 1; i < dec->entries.count; i++)
        if (dec->entries.items[i].start < dec->entries.items[i - 1].start)
            return false;
    return true;
}

/* A radix sort: stable, and several times as fast as qsort on a full font. */
static void sort_entries(gtf_decoder *dec)
{
    const uint32_t count = dec->entries.count;
    gtf_entry *from = dec->entries.items;
    gtf_entry *to = gc_resize(&dec->job->arena, NULL, count, sizeof *to);

    for (uint32_t shift = 0; shift < 24; shift += 8) {
        uint32_t place[256 + 1] = {0};
        for (uint32_t i = 0; i < count; i++)
            place[(from[i].start >> shift & 0xFF) + 1]++;
        for (uint32_t digit = 1; digit < 256; digit++)
            place[digit] += place[digit - 1];
        for (uint32_t i = 0; i < count; i++)
            to[place[from[i].start >> shift & 0xFF]++] = from[i];
        gtf_entry *const sorted = to;
        to = from;
        from = sorted;
    }
    gc_release(&dec->job->arena, to);
    dec->entries.items = from;
    dec->entries.capacity = count;
}

static void count_glyphs(gtf_decoder *dec)
{
    for (uint32_t index = 0; index < GTF_TABLE_SIZE; index++) {
        gtf_page *const page = &dec->pages[index];
        if (!page->mapped)
            continue;
        page->first_glyph = dec->job->glyph_count;
        page->glyph_count = dec->pages[page->owner].glyph_count;
        dec->job->glyph_count += page->glyph_count;
    }
    gc_require_within(&dec->job->arena, GTFCHECK_LIMIT_GLYPHS, dec->job->glyph_count);
}

void gtf_read_pages(gtf_decoder *dec, uint32_t directory)
{
    const gtf_pointer pointer = {GTF_HEADER_DIRECTORY, directory, "the page directory", GC_NO_CODE};

    dec->pages = gc_allocate(&dec->job->arena, GTF_TABLE_SIZE, sizeof *dec->pages);
    if (!gtf_follow(dec, pointer))
        return;
    gtf_region region = measure(dec, pointer);
    if (!gtf_claim_table(dec, &region))
        return;
    find_pages(dec, &region);
    /* Sound tables first, so that an overlap is blamed on the one that is broken anyway. */
    claim_pages(dec, true);
    claim_pages(dec, false);
    gtf_check_frames(dec);

    uint32_t room = 1;
    for (uint32_t i = 0; i < dec->tables.count; i++)
        room += dec->tables.items[i].table.count;
    GC_RESERVE(&dec->job->arena, dec->entries, room);
    for (uint32_t index = 0; index < GTF_TABLE_SIZE; index++)
        if (owns_table(dec, index))
            read_page(dec, index);
    count_glyphs(dec);
    if (!entries_ascend(dec))
        sort_entries(dec);
}
