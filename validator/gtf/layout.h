/*
 * Where the parts of a GTF lie. The strict reader fills this in, or for a broken font the code in
 * explain/; advice, edits and the model only read it. Places are in words.
 */
#ifndef GC_GTF_LAYOUT_H
#define GC_GTF_LAYOUT_H

#include "core/font.h"
#include "gtf/box.h"

enum {
    GTF_DIRECTORY = -1 /* in place of a page's index */
};

/* A page or the directory. Its entries are the words from start on, all inside the file. */
typedef struct gtf_table {
    uint32_t start, count;
    bool compacted;
    uint32_t first, end; /* its words, with those of its NULLs that are not all zeros */
    uint32_t offset_at;  /* the word that leads to it */
    int32_t page;        /* its index in the directory, or GTF_DIRECTORY */
} gtf_table;

/* An entry of the directory. */
typedef struct gtf_page {
    gtf_table table;
    uint32_t owner;       /* the first of the pages that share this table */
    uint32_t glyph_count; /* of an owner */
} gtf_page;

/* An entry of a page that owns its table. */
typedef struct gtf_entry {
    uint32_t start;
    uint8_t page; /* in the list of pages */
    uint8_t index;
    uint16_t rank; /* among the page's glyphs */
} gtf_entry;

/*
 * Glyph words from the lowest start that an entry gives. Other entries may lead to the same word,
 * or further in; reading the run once serves them all, which keeps time linear.
 */
typedef struct gtf_run {
    uint32_t start, end; /* the terminator, if there is one, is at end */
    gc_range entries;
    bool terminated;
    bool surveyed, uses_offcurve; /* the survey passed it, and what it saw */
} gtf_run;

typedef struct gtf_layout {
    gc_arena *arena;
    gc_bytes input;
    uint32_t word_count;
    bool all_compacted, has_vertices;
    GC_LIST(gtf_table) tables;  /* in order of place, none overlapping but for shared NULLs */
    GC_LIST(gtf_page) pages;    /* in the directory's order */
    GC_LIST(gtf_entry) entries; /* in order of start, once sorted */
    GC_LIST(gtf_run) runs;      /* in order of place */
    gtf_run globals;            /* its start is 0 if they were not found */
} gtf_layout;

/* Where the last of each command stands in a glyph or the globals, by id; 0 for absent. */
typedef struct gtf_commands {
    uint32_t at[GTF_COMMAND_MAXS + 1];
} gtf_commands;

gtf_layout gtf_empty_layout(gc_arena *arena, gc_bytes input);
void gtf_release_layout(gtf_layout *layout);

static inline uint32_t gtf_at(const gtf_layout *layout, uint32_t at)
{
    return gtf_word(layout->input, at);
}

/* Whether an offset leads to a word after the header. */
static inline bool gtf_is_inside(const gtf_layout *layout, uint32_t offset)
{
    return offset >= GTF_HEADER_WORDS && offset < layout->word_count;
}

static inline uint32_t gtf_entries_end(const gtf_table *table)
{
    return table->start + table->count;
}

/* Of the entry that is this word, at this place. */
static inline uint8_t gtf_index_of(const gtf_table *table, uint32_t at, uint32_t word)
{
    return (uint8_t)(table->compacted ? gtf_entry_index(word) : at - table->start);
}

static inline int32_t gtf_code_of(const gtf_layout *layout, const gtf_entry *entry)
{
    return layout->pages.items[entry->page].table.page * GTF_TABLE_SIZE + entry->index;
}

/* The code by which reports name a run. */
static inline int32_t gtf_run_code(const gtf_layout *layout, const gtf_run *run)
{
    return run->entries.count > 0 ? gtf_code_of(layout, &layout->entries.items[run->entries.first])
                                  : GC_NO_CODE;
}

/* A table with its extent. It has no page or offset yet. */
gtf_table gtf_table_at(gc_bytes input, uint32_t start, uint32_t count, bool compacted);

bool gtf_tables_overlap(const gtf_table *a, const gtf_table *b);

/* Adds a table to the list and gives NULL, or else gives one there that it would overlap. */
const gtf_table *gtf_claim_table(gtf_layout *layout, const gtf_table *table);

/* The table that holds the word or comes next after it, or NULL. */
const gtf_table *gtf_table_from(const gtf_layout *layout, uint32_t at);

/* The run that holds the word or comes next after it, or NULL. */
const gtf_run *gtf_run_from(const gtf_layout *layout, uint32_t at);

void gtf_sort_entries(gtf_layout *layout);

/* The sorted entries from the first on that lead to words before the end. */
static inline gc_range gtf_entries_before(const gtf_layout *layout, uint32_t first, uint32_t end)
{
    uint32_t next = first;
    while (next < layout->entries.count && layout->entries.items[next].start < end)
        next++;
    return (gc_range){first, next - first};
}

uint32_t gtf_count_glyphs(const gtf_layout *layout);

/* The commands before a glyph's first vertex. */
gtf_commands gtf_glyph_commands(const gtf_layout *layout, const gtf_run *run);
gtf_commands gtf_global_commands(const gtf_layout *layout);

/* A side that is not stated holds everything. */
gtf_box gtf_stated_box(const gtf_layout *layout, const gtf_commands *commands);

/* After its End vertex; a broken contour stops at the next Start, or at the limit. */
uint32_t gtf_end_of_contour(const gtf_layout *layout, uint32_t first, uint32_t limit);

/* The flag that marks the controls of the contour in these words; SPEC-NOTES.md has the reason. */
uint32_t gtf_control_flag(const gtf_layout *layout, uint32_t first, uint32_t end);

#endif
