/*
 * GTF spec, "Page (Raw)" to "A Compacted table may not begin with two Zero Index entries".
 *
 * A sound table has one reading. A broken one has several, and the wrong one turns a single bad
 * word into hundreds of faults, so here we look for the reading that the other words support.
 */
#include "gtf/table.h"

/* Fewer odd words than this in a raw table are faults of their own, not a sign of a misreading. */
enum {
    MISREADING_EVIDENCE = 3
};

static uint32_t words_from(gc_bytes input, uint32_t start)
{
    return (uint32_t)(input.size / GTF_WORD_SIZE) - start;
}

static bool is_null(gc_bytes input, uint32_t at)
{
    return gtf_entry_offset(gtf_word(input, at)) == 0;
}

static uint32_t index_at(gc_bytes input, uint32_t at)
{
    return gtf_entry_index(gtf_word(input, at));
}

static bool points_outside(gc_bytes input, uint32_t at)
{
    const uint32_t offset = gtf_entry_offset(gtf_word(input, at));
    return offset != 0 && (offset < GTF_HEADER_WORDS || offset >= words_from(input, 0));
}

/* Zero if there is no leading NULL. */
static uint32_t declared_count(gc_bytes input, uint32_t start)
{
    return is_null(input, start - 1) ? index_at(input, start - 1) + 1 : 0;
}

static uint32_t count_to_null(gc_bytes input, uint32_t start)
{
    uint32_t count = 0;
    while (count <= GTF_TABLE_SIZE && !is_null(input, start + count))
        count++;
    return count;
}

static bool is_framed(gc_bytes input, uint32_t start)
{
    const uint32_t count = count_to_null(input, start);
    return count > 0 && count == declared_count(input, start) && count < words_from(input, start);
}

static uint32_t count_unsound(gc_bytes input, uint32_t start, uint32_t count)
{
    uint32_t unsound = 0;
    for (uint32_t at = start; at < start + count; at++)
        unsound += points_outside(input, at) ||
                   (at > start && index_at(input, at) <= index_at(input, at - 1));
    return unsound;
}

/* Whether the declared count is right, and the first NULL only an entry that lost its offset. */
static bool has_null_entry(gc_bytes input, uint32_t start, uint32_t declared)
{
    return declared < words_from(input, start) && is_null(input, start + declared) &&
           !is_null(input, start + declared - 1) && count_unsound(input, start, declared) == 0;
}

/* The zero that ends one glyph makes the next look like a one-entry table with no end. */
static bool follows_glyph_end(gc_bytes input, uint32_t start)
{
    const uint32_t word = gtf_word(input, start);
    const bool opens =
        gtf_is_metric(word) || (gtf_tag_of(word) == GTF_TAG_START && !(word & GTF_MBZ));
    return opens && gtf_word(input, start - 1) == 0;
}

/* Whether the words are a glyph's last vertices, with its terminator after them. */
static bool is_glyph_tail(gc_bytes input, uint32_t start, uint32_t count)
{
    for (uint32_t at = start; at < start + count; at++)
        if (!gtf_is_vertex(gtf_word(input, at)) && !gtf_is_metric(gtf_word(input, at)))
            return false;
    return gtf_tag_of(gtf_word(input, start + count - 1)) == GTF_TAG_END &&
           gtf_word(input, start + count) == 0;
}

static gtf_table compacted(uint32_t start, uint32_t count, gtf_table_fault fault)
{
    return (gtf_table){start, count < GTF_TABLE_SIZE ? count : GTF_TABLE_SIZE, true, fault};
}

static gtf_table measure_compacted(gc_bytes input, uint32_t start)
{
    const uint32_t declared = declared_count(input, start);
    const uint32_t count = count_to_null(input, start);
    const bool at_end = count == words_from(input, start);

    if (is_framed(input, start))
        return compacted(start, count, GTF_TABLE_SOUND);
    if (count < declared && has_null_entry(input, start, declared))
        return compacted(start, declared, GTF_TABLE_NULL_ENTRY);
    if (count == 0 && is_framed(input, start + 1))
        return compacted(start + 1, count_to_null(input, start + 1), GTF_TABLE_AIMED_EARLY);
    if (count == 0)
        return compacted(start, 0, GTF_TABLE_NULL_ENTRY);
    if (at_end && count <= declared)
        return compacted(start, count, GTF_TABLE_CUT);

    const uint32_t unsound = count_unsound(input, start, count);
    if (declared > 0 && count > declared && (unsound > 0 || at_end) &&
        count_unsound(input, start, declared) == 0 && !follows_glyph_end(input, start))
        return compacted(start, declared, GTF_TABLE_NO_TRAIL);
    if (2 * unsound > count ||
        (is_glyph_tail(input, start, count) && (unsound > 0 || declared == 0)))
        return compacted(start, 0, GTF_TABLE_IMPLAUSIBLE);
    if (count > GTF_TABLE_SIZE)
        return compacted(start, count, GTF_TABLE_NO_TRAIL);
    if (at_end)
        return compacted(start, count, GTF_TABLE_CUT);
    return compacted(start, count, declared > 0 ? GTF_TABLE_MISCOUNTED : GTF_TABLE_NO_LEAD);
}

typedef struct census {
    uint32_t words;
    uint32_t offsets; /* non-zero, with a zero high byte */
    uint32_t marked;  /* with a high byte */
    uint32_t wild;    /* marked, and pointing nowhere */
} census;

static census take_raw_census(gc_bytes input, uint32_t start)
{
    const uint32_t left = words_from(input, start);
    census found = {.words = left < GTF_TABLE_SIZE ? left : GTF_TABLE_SIZE};

    for (uint32_t at = start; at < start + found.words; at++) {
        const uint32_t word = gtf_word(input, at);
        if (gtf_entry_index(word) == 0) {
            found.offsets += word != 0;
        } else {
            found.marked++;
            found.wild += points_outside(input, at);
        }
    }
    return found;
}

bool gtf_could_be_lone_entry(gc_bytes input, uint32_t start)
{
    return gtf_word(input, start - 1) == 0 && gtf_word(input, start) != 0 &&
           words_from(input, start) > 1 && gtf_word(input, start + 1) == 0;
}

static gtf_table measure_raw(gc_bytes input, uint32_t start)
{
    const census found = take_raw_census(input, start);
    const bool cut = found.words < GTF_TABLE_SIZE;
    const uint32_t declared = declared_count(input, start);

    if (declared > 1 && is_framed(input, start) &&
        (index_at(input, start + declared) != 0 || index_at(input, start + declared - 1) != 0))
        return compacted(start, declared, GTF_TABLE_ZERO_START);
    if (gtf_could_be_lone_entry(input, start) &&
        (found.words == 2 || (cut && found.marked > 0) ||
         (found.marked >= MISREADING_EVIDENCE && found.marked > found.offsets)))
        return compacted(start, 1, GTF_TABLE_ZERO_START);
    if (found.wild >= MISREADING_EVIDENCE && found.wild > found.offsets)
        return (gtf_table){start, 0, false, GTF_TABLE_IMPLAUSIBLE};
    return (gtf_table){start, found.words, false, cut ? GTF_TABLE_CUT : GTF_TABLE_SOUND};
}

/* Whether a broken compacted table is rather a raw one with a stray high byte at its start. */
static bool is_marked_raw(gc_bytes input, const gtf_table *table)
{
    if (table->fault == GTF_TABLE_SOUND ||
        (table->fault == GTF_TABLE_MISCOUNTED && table->count == 1))
        return false;
    const census found = take_raw_census(input, table->start);
    return found.words == GTF_TABLE_SIZE && found.marked == 1;
}

gtf_table gtf_measure_table(gc_bytes input, uint32_t offset, bool all_compacted)
{
    if (all_compacted)
        return measure_compacted(input, offset);
    if (index_at(input, offset) == 0 && index_at(input, offset + 1) == 0)
        return measure_raw(input, offset);

    const gtf_table table = measure_compacted(input, offset);
    if (is_marked_raw(input, &table))
        return (gtf_table){offset, GTF_TABLE_SIZE, false, GTF_TABLE_SOUND};
    return table;
}
