/*
 * A sound table has one reading. A broken one has several, and the wrong one turns a single bad
 * word into hundreds of faults, so here we look for the reading that the other words support.
 */
#include "gtf/explain/guess.h"

#include "gtf/strict.h"

/* In words. */
enum {
    CLOSE_TOGETHER = 3
};

static uint32_t words_from(gc_bytes input, uint32_t start)
{
    return (uint32_t)(input.size / GTF_WORD_SIZE) - start;
}

static bool is_null(gc_bytes input, uint32_t at)
{
    return gtf_is_null(gtf_word(input, at));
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
    return start > GTF_HEADER_WORDS && is_null(input, start - 1) ? index_at(input, start - 1) + 1
                                                                 : 0;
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
                   (at > start && !is_null(input, at) && !is_null(input, at - 1) &&
                    index_at(input, at) <= index_at(input, at - 1));
    return unsound;
}

static bool leads_to(gc_bytes input, uint32_t start, uint32_t count, uint32_t offset)
{
    for (uint32_t at = start; at < start + count; at++)
        if (gtf_entry_offset(gtf_word(input, at)) == offset)
            return true;
    return false;
}

/* Whether the declared count is right, and the first NULL only an entry that lost its offset. */
static bool has_null_entry(gc_bytes input, uint32_t start, uint32_t declared)
{
    const uint32_t before = count_to_null(input, start);

    return before + 1 < declared && declared < words_from(input, start) &&
           before + 1 + count_to_null(input, start + before + 1) == declared &&
           !leads_to(input, start, before, start + before + 1) &&
           count_unsound(input, start, declared) == 0;
}

/* The zero that ends one glyph makes the next look like a one-entry table with no end. */
static bool follows_glyph_end(gc_bytes input, uint32_t start)
{
    const uint32_t word = gtf_word(input, start);
    const bool opens =
        gtf_is_metric(word) || (gtf_tag_of(word) == GTF_TAG_START && !(word & GTF_MBZ));
    return opens && gtf_word(input, start - 1) == 0;
}

/* Whether the words are a glyph's last, with its terminator after them. */
static bool is_glyph_tail(gc_bytes input, uint32_t start, uint32_t count)
{
    bool has_end = false;

    for (uint32_t at = start; at < start + count; at++) {
        const uint32_t word = gtf_word(input, at);
        if (gtf_is_undefined(word))
            return false;
        has_end = gtf_is_vertex(word) ? gtf_tag_of(word) == GTF_TAG_END : has_end;
    }
    return has_end && gtf_word(input, start + count) == 0;
}

static gtf_guess compacted(gc_bytes input, uint32_t start, uint32_t count, gtf_frame frame)
{
    return (gtf_guess){
        gtf_table_at(input, start, count < GTF_TABLE_SIZE ? count : GTF_TABLE_SIZE, true), frame};
}

static gtf_guess raw(gc_bytes input, uint32_t start)
{
    const uint32_t left = words_from(input, start);
    const bool cut = left < GTF_TABLE_SIZE;

    return (gtf_guess){gtf_table_at(input, start, cut ? left : GTF_TABLE_SIZE, false),
                       cut ? GTF_FRAME_CUT : GTF_FRAME_SOUND};
}

/* The entries run to the next NULL, whatever they are. */
static gtf_guess compacted_to_null(gc_bytes input, uint32_t start)
{
    const uint32_t declared = declared_count(input, start);
    const uint32_t count = count_to_null(input, start);

    if (count == 0)
        return compacted(input, start, 0, GTF_FRAME_NULL_ENTRY);
    if (count > GTF_TABLE_SIZE)
        return compacted(input, start, count, GTF_FRAME_NO_TRAIL);
    if (count == words_from(input, start))
        return compacted(input, start, count, GTF_FRAME_CUT);
    if (declared == 0)
        return compacted(input, start, count, GTF_FRAME_NO_LEAD);
    return compacted(input, start, count,
                     count == declared ? GTF_FRAME_SOUND : GTF_FRAME_MISCOUNTED);
}

static gtf_guess guess_compacted(gc_bytes input, uint32_t start)
{
    const uint32_t declared = declared_count(input, start);
    const uint32_t count = count_to_null(input, start);
    const bool at_end = count == words_from(input, start);
    const uint32_t unsound = count_unsound(input, start, count);

    if (has_null_entry(input, start, declared))
        return compacted(input, start, declared, GTF_FRAME_NULL_ENTRY);
    if (count == 0 && is_framed(input, start + 1) &&
        !is_glyph_tail(input, start + 1, count_to_null(input, start + 1)))
        return compacted(input, start + 1, count_to_null(input, start + 1), GTF_FRAME_AIMED_EARLY);
    if (unsound >= GTF_EVIDENCE && !at_end && is_glyph_tail(input, start, count))
        return compacted(input, start, 0, GTF_FRAME_IMPLAUSIBLE);
    if (count == 0 || count == declared || (at_end && count < declared))
        return compacted_to_null(input, start);
    if (declared > 0 && count > declared && (unsound > 0 || at_end) &&
        count_unsound(input, start, declared) == 0 && !follows_glyph_end(input, start))
        return compacted(input, start, declared, GTF_FRAME_NO_TRAIL);
    if (2 * unsound > count ||
        (is_glyph_tail(input, start, count) && (unsound > 0 || declared == 0)))
        return compacted(input, start, 0, GTF_FRAME_IMPLAUSIBLE);
    return compacted_to_null(input, start);
}

typedef struct census {
    uint32_t offsets; /* non-zero, with a zero high byte */
    uint32_t marked;  /* with a high byte */
    uint32_t odd;     /* marked, and pointing nowhere */
    bool has_other_data;
} census;

/*
 * An entry with a stray high byte still points into the file. Words that do not, with other marked
 * words close by, are a glyph or another table.
 */
static census take_census(gc_bytes input, const gtf_table *table)
{
    census found = {0};
    uint32_t latest = 0; /* the place of the last marked word */
    uint32_t ascending = 0;
    bool latest_is_odd = false;

    for (uint32_t at = table->start; at < gtf_entries_end(table); at++) {
        const uint32_t word = gtf_word(input, at);
        if (gtf_entry_index(word) == 0) {
            found.offsets += word != 0;
            continue;
        }
        const bool is_odd = points_outside(input, at) || gtf_is_null(word);
        found.has_other_data |=
            latest && at - latest <= CLOSE_TOGETHER && (is_odd || latest_is_odd);
        /* Or the entries of a compacted table, unless each high byte is its own raw index. */
        const bool ascends = latest + 1 == at && gtf_entry_index(word) > index_at(input, latest) &&
                             gtf_entry_index(word) != at - table->start;
        ascending = ascends ? ascending + 1 : 0;
        found.has_other_data |= ascending >= GTF_EVIDENCE;
        found.marked++;
        found.odd += is_odd;
        latest = at;
        latest_is_odd = is_odd;
    }
    return found;
}

bool gtf_could_be_lone_entry(gc_bytes input, uint32_t start)
{
    return gtf_word(input, start - 1) == 0 && gtf_word(input, start) != 0 &&
           words_from(input, start) > 1 && gtf_word(input, start + 1) == 0;
}

const char *gtf_misreading_hint(gc_bytes input, const gtf_table *table)
{
    if (table->compacted || !gtf_could_be_lone_entry(input, table->start))
        return "";
    return "; if this is a compacted table with one entry, of index 0, it reads as raw because its "
           "trailing NULL is zero";
}

static gtf_guess guess_raw(gc_bytes input, uint32_t start)
{
    const gtf_guess plain = raw(input, start);
    const census found = take_census(input, &plain.table);
    const uint32_t declared = declared_count(input, start);

    if (declared > 1 && is_framed(input, start) &&
        count_unsound(input, start + 1, declared - 1) < GTF_EVIDENCE &&
        (index_at(input, start + declared) != 0 || index_at(input, start + declared - 1) != 0))
        return compacted(input, start, declared, GTF_FRAME_ZERO_START);
    if (has_null_entry(input, start, declared) && index_at(input, start + declared - 1) != 0)
        return compacted(input, start, declared, GTF_FRAME_NULL_ENTRY);
    if (gtf_could_be_lone_entry(input, start) &&
        (plain.table.count == 2 || (plain.frame == GTF_FRAME_CUT && found.marked > 0) ||
         (found.marked >= GTF_EVIDENCE && found.marked > found.offsets)))
        return compacted(input, start, 1, GTF_FRAME_ZERO_START);
    if (found.has_other_data || (found.odd > 0 && plain.frame == GTF_FRAME_CUT) ||
        (found.odd >= GTF_EVIDENCE && found.odd > found.offsets))
        return (gtf_guess){gtf_table_at(input, start, 0, false), GTF_FRAME_IMPLAUSIBLE};
    return plain;
}

/* Whether a broken compacted table is rather a raw one with a stray high byte at its start. */
static bool is_marked_raw(gc_bytes input, uint32_t start, const gtf_guess *guess)
{
    const gtf_guess plain = raw(input, start);

    return !(guess->frame == GTF_FRAME_MISCOUNTED && guess->table.count == 1) &&
           plain.frame == GTF_FRAME_SOUND && take_census(input, &plain.table).marked == 1;
}

gtf_guess gtf_guess_table(gc_bytes input, uint32_t offset, bool all_compacted)
{
    gtf_guess guess = {.frame = GTF_FRAME_SOUND};

    if (!gtf_read_table(input, offset, all_compacted, &guess.table).found)
        return guess;
    if (!all_compacted && index_at(input, offset) == 0 && index_at(input, offset + 1) == 0)
        return guess_raw(input, offset);
    guess = guess_compacted(input, offset);
    return !all_compacted && is_marked_raw(input, offset, &guess) ? raw(input, offset) : guess;
}

gtf_guess gtf_force_table(gc_bytes input, uint32_t offset, bool is_compacted)
{
    return is_compacted ? compacted_to_null(input, offset) : raw(input, offset);
}
