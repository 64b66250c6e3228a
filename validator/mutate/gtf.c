/* Mutates a GTF's words, commands, contours and tables, and keeps its offsets true. */
#include "gtf_layout.h"

enum {
    TAG_INTERIOR = 1,
    TAG_START = 2,
    TAG_END = 3,
    OFFCURVE = 1 << 26,
    CURVE = 1 << 24,
    COMMAND_EM = 1 << 24,
    COORDINATE_MASK = 0xFFF,
    POSITION_MASK = 0xFFFFFF,
    MOST_VERTICES = 1100,
    MOST_CONTOURS = 70
};

typedef struct word_range {
    uint32_t start, length;
} word_range;

/* A coarse grid makes edges coincide and cross at corners, which random places never do. */
static uint32_t some_coordinate(fuzz_mutation *m)
{
    static const int32_t extremes[] = {-2048, -2047, -1, 0, 1, 1023, 1024, 2047};
    const int32_t value = fuzz_one_in(m, 8)   ? FUZZ_PICK(m, extremes)
                          : fuzz_one_in(m, 2) ? 128 * fuzz_between(m, -1, 6)
                                              : fuzz_between(m, -200, 1000);
    return (uint32_t)value & COORDINATE_MASK;
}

static uint32_t some_position(fuzz_mutation *m)
{
    const uint32_t y = some_coordinate(m);
    return y << 12 | some_coordinate(m);
}

static fuzz_gtf_table directory_of(const fuzz_mutation *m)
{
    return fuzz_gtf_table_at(m, FUZZ_GTF_DIRECTORY_SLOT);
}

static fuzz_gtf_table pick_page(fuzz_mutation *m)
{
    return fuzz_gtf_table_at(m, fuzz_gtf_pick_entry(m, directory_of(m)));
}

static fuzz_gtf_table pick_table(fuzz_mutation *m)
{
    return fuzz_one_in(m, 3) ? directory_of(m) : pick_page(m);
}

static uint32_t pick_slot(fuzz_mutation *m)
{
    return fuzz_one_in(m, 6) ? 1 + fuzz_below(m, 2) : fuzz_gtf_pick_entry(m, pick_table(m));
}

/* The words of a glyph, or now and then of the globals, without the zero that ends them. */
static word_range pick_glyph(fuzz_mutation *m)
{
    const uint32_t slot =
        fuzz_one_in(m, 8) ? FUZZ_GTF_GLOBALS_SLOT : fuzz_gtf_pick_entry(m, pick_page(m));
    word_range glyph = {fuzz_gtf_target(m, slot), 0};
    while (fuzz_gtf_word(m, glyph.start + glyph.length) != 0)
        glyph.length++;
    return glyph;
}

static uint32_t pick_word(fuzz_mutation *m)
{
    const word_range glyph = pick_glyph(m);
    return glyph.start + fuzz_below(m, glyph.length);
}

static void flip_bit(fuzz_mutation *m)
{
    const uint32_t at = pick_word(m);
    const int32_t bit = fuzz_between(m, fuzz_one_in(m, 2) ? 24 : 0, 31);
    fuzz_gtf_set(m, at, fuzz_gtf_word(m, at) ^ 1U << bit);
}

static void move_point(fuzz_mutation *m)
{
    static const uint32_t axes[] = {COORDINATE_MASK, COORDINATE_MASK << 12, POSITION_MASK};
    const word_range glyph = pick_glyph(m);
    const uint32_t at = glyph.start + fuzz_below(m, glyph.length);
    const uint32_t mask = FUZZ_PICK(m, axes);
    const uint32_t from = fuzz_one_in(m, 3)
                              ? fuzz_gtf_word(m, glyph.start + fuzz_below(m, glyph.length))
                              : some_position(m);
    fuzz_gtf_set(m, at, (fuzz_gtf_word(m, at) & ~mask) | (from & mask));
}

static void insert_command(fuzz_mutation *m)
{
    static const uint32_t defined[] = {1, 4, 5, 6, 7};
    const word_range glyph = pick_glyph(m);
    const uint32_t at = glyph.start + (fuzz_one_in(m, 2) ? 0 : fuzz_below(m, glyph.length + 1));
    const uint32_t id = fuzz_one_in(m, 4) ? fuzz_below(m, 16) : FUZZ_PICK(m, defined);
    if (fuzz_gtf_resize(m, at, 0, 1))
        fuzz_gtf_set(m, at, id << 24 | some_position(m));
}

static void write_contour(fuzz_mutation *m, uint32_t at, uint32_t count, uint32_t control)
{
    const uint32_t on_curve_odds = 2 + fuzz_below(m, 3);

    for (uint32_t i = 0; i < count; i++) {
        const uint32_t tag = i == 0 ? TAG_START : i + 1 == count ? TAG_END : TAG_INTERIOR;
        const uint32_t flags = fuzz_one_in(m, on_curve_odds) ? 0 : control;
        fuzz_gtf_set(m, at + i, tag << 28 | flags | some_position(m));
    }
}

/*
 * Control points are marked as in the spec, or as the format's own converter marks them. All the
 * contours get one style, as a decoder that knows only one would give up on a mixture.
 */
static void add_contours_at(fuzz_mutation *m, uint32_t at)
{
    static const uint32_t controls[] = {0, CURVE, CURVE, OFFCURVE};
    const uint32_t control = FUZZ_PICK(m, controls);
    const uint32_t contours = fuzz_one_in(m, 4) ? fuzz_amount(m, MOST_CONTOURS) : 1;
    const uint32_t vertices = 1 + fuzz_amount(m, contours == 1 ? MOST_VERTICES : 4);
    if (fuzz_gtf_resize(m, at, 0, contours * vertices))
        for (uint32_t i = 0; i < contours; i++)
            write_contour(m, at + i * vertices, vertices, control);
}

static void add_contours(fuzz_mutation *m)
{
    const word_range glyph = pick_glyph(m);
    add_contours_at(m, glyph.start + glyph.length);
}

static void remove_words(fuzz_mutation *m)
{
    const word_range glyph = pick_glyph(m);
    const uint32_t skipped = fuzz_below(m, glyph.length + 1);
    fuzz_gtf_resize(m, glyph.start + skipped, fuzz_amount(m, glyph.length + 1 - skipped), 0);
}

static void repeat_words(fuzz_mutation *m)
{
    const word_range glyph = pick_glyph(m);
    const uint32_t skipped = fuzz_below(m, glyph.length);
    const uint32_t from = glyph.start + skipped, count = fuzz_amount(m, glyph.length - skipped);
    if (fuzz_gtf_resize(m, from + count, 0, count))
        for (uint32_t i = 0; i < count; i++)
            fuzz_gtf_set(m, from + count + i, fuzz_gtf_word(m, from + i));
}

static void redirect_offset(fuzz_mutation *m)
{
    const uint32_t slot = pick_slot(m), end = fuzz_gtf_words(m);
    const uint32_t other = fuzz_gtf_target(m, pick_slot(m));
    const uint32_t nearby = fuzz_gtf_target(m, slot) + (uint32_t)fuzz_between(m, -2, 2);
    const uint32_t anywhere = fuzz_below(m, end);
    const uint32_t targets[] = {
        0,       1,   2,       slot,  other,  other + 1, end - FUZZ_GTF_TABLE_SIZE + 1,
        end - 1, end, end + 1, other, nearby, anywhere,  FUZZ_GTF_OFFSET_MASK};
    fuzz_gtf_point_at(m, slot, FUZZ_PICK(m, targets));
}

/* That byte is an entry's index, a leading NULL's count, or the header's "all compacted" mark. */
static void change_high_byte(fuzz_mutation *m)
{
    const fuzz_gtf_table table = pick_table(m);
    const uint32_t entry = fuzz_gtf_pick_entry(m, table);
    const uint32_t places[] = {table.start - 1, table.start + table.length, table.owner, entry,
                               entry};
    const uint32_t at = FUZZ_PICK(m, places), old = fuzz_gtf_word(m, at) >> 24;
    const uint32_t any = fuzz_below(m, 256);
    const uint32_t values[] = {0,  0xF0, 0xFF, old - 1, old + 1, fuzz_gtf_word(m, at - 1) >> 24,
                               any};
    fuzz_gtf_set(m, at, FUZZ_PICK(m, values) << 24 | fuzz_gtf_target(m, at));
}

/* Writes a table anew at the end of the file, raw or compacted, and drops the old one. */
static void replace_table(fuzz_mutation *m, fuzz_gtf_table old, const uint32_t *offsets)
{
    const uint32_t start = fuzz_gtf_append_table(m, offsets, !fuzz_one_in(m, 6));
    if (start == 0)
        return;
    fuzz_gtf_point_at(m, old.owner, start);
    if (old.length > 0)
        fuzz_gtf_resize(m, old.start - old.compacted, old.length + 2U * old.compacted, 0);
}

static void change_entries(fuzz_mutation *m)
{
    const fuzz_gtf_table table = pick_table(m);
    const uint32_t shared = fuzz_gtf_target(m, fuzz_gtf_pick_entry(m, table));
    const uint32_t target = fuzz_one_in(m, 4) ? 0 : shared;
    const uint32_t first = fuzz_one_in(m, 4) ? 0 : fuzz_below(m, FUZZ_GTF_TABLE_SIZE);
    const uint32_t most = table.owner == FUZZ_GTF_DIRECTORY_SLOT ? 4 : FUZZ_GTF_TABLE_SIZE;
    uint32_t offsets[FUZZ_GTF_TABLE_SIZE];

    fuzz_gtf_read_table(m, table, offsets);
    for (uint32_t i = fuzz_amount(m, most); i-- > 0;)
        offsets[(first + i) % FUZZ_GTF_TABLE_SIZE] = target;
    replace_table(m, table, offsets);
}

static uint32_t append_glyph(fuzz_mutation *m)
{
    const uint32_t start = fuzz_gtf_words(m);
    add_contours_at(m, start);
    fuzz_gtf_resize(m, fuzz_gtf_words(m), 0, 1);
    return start;
}

static void add_entry(fuzz_mutation *m, fuzz_gtf_table table, uint32_t target)
{
    uint32_t offsets[FUZZ_GTF_TABLE_SIZE];
    fuzz_gtf_read_table(m, table, offsets);
    offsets[fuzz_below(m, fuzz_one_in(m, 4) ? 2 : FUZZ_GTF_TABLE_SIZE)] = target;
    replace_table(m, table, offsets);
}

static void add_glyph(fuzz_mutation *m)
{
    const fuzz_gtf_table page = pick_page(m);
    add_entry(m, page, append_glyph(m));
}

static void add_page(fuzz_mutation *m)
{
    const fuzz_gtf_table directory = directory_of(m);
    const uint32_t glyph = append_glyph(m);
    uint32_t offsets[FUZZ_GTF_TABLE_SIZE] = {0};

    offsets[fuzz_below(m, FUZZ_GTF_TABLE_SIZE)] = glyph;
    add_entry(m, directory, fuzz_gtf_append_table(m, offsets, true));
}

/* Damage piles up in a corpus, and only valid fonts get as far as drawing. */
static void start_afresh(fuzz_mutation *m)
{
    const uint32_t words[] = {0x46544742, 0, FUZZ_GTF_HEADER_WORDS, COMMAND_EM | 0x400400, 0};
    if (!fuzz_resize(m, 0, m->size, sizeof words))
        return;
    for (uint32_t i = 0; i < FUZZ_COUNT(words); i++)
        fuzz_gtf_set(m, i, words[i]);
    add_page(m);
}

void fuzz_mutate_gtf(fuzz_mutation *m)
{
    static fuzz_step *const steps[] = {
        flip_bit,         flip_bit,        move_point,     move_point,   insert_command,
        insert_command,   add_contours,    remove_words,   repeat_words, redirect_offset,
        change_high_byte, redirect_offset, change_entries, add_glyph,    add_page,
        fuzz_truncate,    fuzz_scramble,   fuzz_scramble,
    };
    if (fuzz_one_in(m, 64))
        start_afresh(m);
    else
        FUZZ_PICK(m, steps)(m);
}
