/* The GTF spec, part by part. Where it is silent, SPEC-NOTES.md gives the ruling and its reason. */
#include "gtf/strict.h"

#define SOUND ((gtf_breach){0})

#define REQUIRE(condition, rule, at)                                                               \
    do {                                                                                           \
        if (!(condition))                                                                          \
            return (gtf_breach){true, RULE_GTF_##rule, at};                                        \
    } while (0)

#define READ(part)                                                                                 \
    do {                                                                                           \
        const gtf_breach breach = (part);                                                          \
        if (breach.found)                                                                          \
            return breach;                                                                         \
    } while (0)

/* "If the table is Raw": 256 words, each with a high byte of zero. */
static gtf_breach read_raw(gc_bytes input, uint32_t start, gtf_table *table)
{
    REQUIRE(start + GTF_TABLE_SIZE <= input.size / GTF_WORD_SIZE, TRUNCATED, start);
    for (uint32_t at = start; at < start + GTF_TABLE_SIZE; at++)
        REQUIRE(gtf_entry_index(gtf_word(input, at)) == 0, RAW_MBZ, at);
    *table = gtf_table_at(input, start, GTF_TABLE_SIZE, false);
    return SOUND;
}

/* "If the tables are Compacted": ascending entries between two NULLs, the first with the count. */
static gtf_breach read_compacted(gc_bytes input, uint32_t start, gtf_table *table)
{
    const uint32_t leading = gtf_word(input, start - 1);
    uint32_t end = start;

    REQUIRE(start > GTF_HEADER_WORDS && gtf_is_null(leading), LEADING_NULL, start - 1);
    for (uint32_t word, lowest = 0; !gtf_is_null(word = gtf_word(input, end)); end++) {
        REQUIRE(gtf_entry_index(word) >= lowest, TABLE_ORDER, end);
        lowest = gtf_entry_index(word) + 1;
    }
    REQUIRE(end < input.size / GTF_WORD_SIZE, TRUNCATED, start);
    REQUIRE(end - start == gtf_entry_index(leading) + 1, TABLE_COUNT, start - 1);
    *table = gtf_table_at(input, start, end - start, true);
    return SOUND;
}

/* The first two words decide, as the spec's last paragraph on tables implies. */
gtf_breach gtf_read_table(gc_bytes input, uint32_t start, bool all_compacted, gtf_table *table)
{
    const bool compacted = all_compacted || gtf_entry_index(gtf_word(input, start)) != 0 ||
                           gtf_entry_index(gtf_word(input, start + 1)) != 0;

    return compacted ? read_compacted(input, start, table) : read_raw(input, start, table);
}

static gtf_breach follow_to_table(gtf_layout *layout, uint32_t offset_at, uint32_t offset,
                                  int32_t page, gtf_table *table)
{
    REQUIRE(gtf_is_inside(layout, offset), OFFSET_BOUNDS, offset_at);
    READ(gtf_read_table(layout->input, offset, layout->all_compacted, table));
    table->offset_at = offset_at;
    table->page = page;
    REQUIRE(!gtf_claim_table(layout, table), TABLE_OVERLAP, offset_at);
    return SOUND;
}

/* "Page Directory": an entry is the offset of a page, or 0. Entries may share a page. */
static gtf_breach read_directory(gtf_layout *layout, uint32_t offset)
{
    gtf_table directory;

    READ(follow_to_table(layout, GTF_HEADER_DIRECTORY, offset, GTF_DIRECTORY, &directory));
    for (uint32_t at = directory.start; at < gtf_entries_end(&directory); at++) {
        const uint32_t word = gtf_at(layout, at);
        gtf_page page = {.table.page = gtf_index_of(&directory, at, word)};
        if (word == 0)
            continue;
        while (page.owner < layout->pages.count &&
               layout->pages.items[page.owner].table.start != gtf_entry_offset(word))
            page.owner++;
        if (page.owner == layout->pages.count)
            READ(follow_to_table(layout, at, gtf_entry_offset(word), page.table.page, &page.table));
        *GC_APPEND(layout->arena, layout->pages) = page;
    }
    return SOUND;
}

/* "Page (Raw)": an entry is the offset of a glyph, or 0. A page that shares a table has none. */
static gtf_breach read_page(gtf_layout *layout, uint32_t number)
{
    const gtf_layout file = *layout;
    const gtf_table table = layout->pages.items[number].table;
    uint16_t count = 0;

    GC_RESERVE(layout->arena, layout->entries, table.count + 1);
    gtf_entry *const entries = layout->entries.items + layout->entries.count;
    for (uint32_t at = table.start; at < gtf_entries_end(&table); at++) {
        const uint32_t word = gtf_at(&file, at);
        if (word == 0)
            continue;
        REQUIRE(gtf_is_inside(&file, gtf_entry_offset(word)), OFFSET_BOUNDS, at);
        entries[count] = (gtf_entry){gtf_entry_offset(word), (uint8_t)number,
                                     gtf_index_of(&table, at, word), count};
        count++;
    }
    layout->entries.count += count;
    layout->pages.items[number].glyph_count = count;
    return SOUND;
}

/* Words up to a zero, clear of the next table. Each is a vertex or a command that is not reserved.
 */
static gtf_breach read_words(const gtf_layout *layout, const gtf_table *next_table, gtf_run *run)
{
    const uint32_t limit = next_table ? next_table->first : layout->word_count;

    REQUIRE(run->start < limit, OFFSET_IN_TABLE, run->start);
    for (run->end = run->start; run->end < limit && gtf_at(layout, run->end) != 0; run->end++)
        REQUIRE(!gtf_is_undefined(gtf_at(layout, run->end)), TAG, run->end);
    REQUIRE(run->end < limit, GLYPH_UNTERMINATED, run->end - 1);
    run->terminated = true;
    return SOUND;
}

/* "Global Words": commands alone. */
static gtf_breach read_globals(gtf_layout *layout, uint32_t offset)
{
    REQUIRE(gtf_is_inside(layout, offset), OFFSET_BOUNDS, GTF_HEADER_GLOBALS);
    layout->globals.start = offset;
    READ(read_words(layout, gtf_table_from(layout, offset), &layout->globals));
    for (uint32_t at = offset; at < layout->globals.end; at++)
        REQUIRE(!gtf_is_vertex(gtf_at(layout, at)), GLOBAL_VERTEX, at);
    return SOUND;
}

/* "For each glyph word": metrics, then contours of a Start, any interiors and an End. */
static gtf_breach read_glyph(gtf_layout *layout, const gtf_table *next_table, gtf_run *run)
{
    bool in_contour = false, has_vertices = false;

    READ(read_words(layout, next_table, run));
    for (uint32_t at = run->start, entry = run->entries.first; at < run->end; at++) {
        const uint32_t word = gtf_at(layout, at);
        for (; entry < layout->entries.count && layout->entries.items[entry].start == at; entry++)
            REQUIRE(!in_contour, OFFSET_IN_CONTOUR, at);
        REQUIRE(!gtf_is_metric(word) || !has_vertices, COMMAND_LATE, at);
        if (!gtf_is_vertex(word))
            continue;
        REQUIRE(!(word & GTF_MBZ), VERTEX_MBZ, at);
        REQUIRE(in_contour == gtf_continues_contour(word), CONTOUR_START, at);
        in_contour = gtf_tag_of(word) != GTF_TAG_END;
        has_vertices = true;
    }
    REQUIRE(!in_contour, CONTOUR_END, run->end);

    const gtf_commands commands = gtf_glyph_commands(layout, run);
    REQUIRE(!has_vertices || !gtf_is_inverted(gtf_stated_box(layout, &commands)), BOUNDS_INVERTED,
            commands.at[GTF_COMMAND_MINS]);
    run->entries = gtf_entries_before(layout, run->entries.first, run->end + 1);
    layout->has_vertices |= has_vertices;
    return SOUND;
}

/* In order of place, so that shared words are read once. */
static gtf_breach read_glyphs(gtf_layout *layout, gtf_box font_box, gtf_surveyor surveyor)
{
    const gtf_table *next_table = gtf_table_from(layout, 0);

    gtf_sort_entries(layout);
    GC_RESERVE(layout->arena, layout->runs, layout->entries.count);
    for (uint32_t entry = 0; entry < layout->entries.count;) {
        const uint32_t start = layout->entries.items[entry].start;
        gtf_run *const run = &layout->runs.items[layout->runs.count++];

        *run = (gtf_run){.start = start, .entries.first = entry};
        if (next_table && next_table->end <= start)
            next_table = gtf_table_from(layout, start);
        if (!gtf_take_survey(layout, gtf_survey_glyph(surveyor, layout->input, start, font_box),
                             next_table, run))
            READ(read_glyph(layout, next_table, run));
        entry += run->entries.count;
    }
    return SOUND;
}

/* "File Header": the magic, then the offsets of the directory and the globals. */
gtf_breach gtf_read_strictly(gtf_layout *layout, gtf_surveyor surveyor)
{
    const uint32_t directory = gtf_at(layout, GTF_HEADER_DIRECTORY);

    REQUIRE(layout->word_count >= GTF_HEADER_WORDS, HEADER_SHORT, 0);
    REQUIRE(gtf_at(layout, GTF_HEADER_MAGIC) == GTF_MAGIC, MAGIC, 0);
    REQUIRE(layout->input.size % GTF_WORD_SIZE == 0, LENGTH, 0);
    layout->all_compacted = (directory & GTF_ALL_COMPACTED) == GTF_ALL_COMPACTED;
    READ(read_directory(layout, layout->all_compacted ? gtf_entry_offset(directory) : directory));
    /* Room for all at once spares copying them as the list grows. */
    const uint32_t most = layout->pages.count * GTF_TABLE_SIZE + 1;
    GC_RESERVE(layout->arena, layout->entries,
               most < layout->word_count ? most : layout->word_count);
    for (uint32_t page = 0; page < layout->pages.count; page++)
        READ(read_page(layout, page));
    READ(read_globals(layout, gtf_at(layout, GTF_HEADER_GLOBALS)));

    const gtf_commands globals = gtf_global_commands(layout);
    const gtf_box font_box = gtf_stated_box(layout, &globals);
    READ(read_glyphs(layout, font_box, surveyor));
    REQUIRE(!layout->has_vertices || !gtf_is_inverted(font_box), BOUNDS_INVERTED,
            globals.at[GTF_COMMAND_MINS]);
    return SOUND;
}
