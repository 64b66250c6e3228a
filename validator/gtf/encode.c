/* The file is: header, glyphs, pages, directory, global words. Each points back at what it needs.
 */
#include "gtf/encode.h"

#include "core/sort.h"
#include "gtf/format.h"

typedef struct bounds {
    int32_t min_x, min_y, max_x, max_y;
} bounds;

typedef struct encoder {
    gc_arena *arena;
    const gc_font *font;
    bool compacted, too_large;
    GC_LIST(uint8_t) bytes;
    bounds all;
} encoder;

static const bounds no_bounds = {INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN};

static void store(uint8_t *at, uint32_t word)
{
    for (size_t i = 0; i < GTF_WORD_SIZE; i++)
        at[i] = (uint8_t)(word >> 8 * i);
}

static void put(encoder *enc, uint32_t word)
{
    GC_RESERVE(enc->arena, enc->bytes, GTF_WORD_SIZE);
    store(enc->bytes.items + enc->bytes.count, word);
    enc->bytes.count += GTF_WORD_SIZE;
}

/* The offset of the next word, for something to point at. */
static uint32_t here(encoder *enc)
{
    const uint32_t offset = enc->bytes.count / GTF_WORD_SIZE;
    enc->too_large |= offset > GTF_OFFSET_MAX;
    return offset;
}

static int32_t whole(gc_fixed value)
{
    return (int32_t)(value / GC_FIXED_ONE);
}

static void widen(bounds *box, int32_t x, int32_t y)
{
    box->min_x = x < box->min_x ? x : box->min_x;
    box->min_y = y < box->min_y ? y : box->min_y;
    box->max_x = x > box->max_x ? x : box->max_x;
    box->max_y = y > box->max_y ? y : box->max_y;
}

static bounds measure(encoder *enc, const gc_glyph *glyph)
{
    bounds box = no_bounds;
    for (uint32_t i = 0; i < glyph->contours.count; i++) {
        const gc_range points = enc->font->contours.items[glyph->contours.first + i].points;
        for (uint32_t j = 0; j < points.count; j++) {
            const gc_point *const point = &enc->font->points.items[points.first + j];
            widen(&box, whole(point->x), whole(point->y));
            widen(&enc->all, whole(point->x), whole(point->y));
        }
    }
    return box;
}

static void put_bounds(encoder *enc, bounds box)
{
    if (box.min_x > box.max_x)
        return;
    put(enc, gtf_pack_command(GTF_COMMAND_MINS, box.min_x, box.min_y));
    put(enc, gtf_pack_command(GTF_COMMAND_MAXS, box.max_x, box.max_y));
}

/* Only Offcurve can mark a cubic's controls, and a contour that has it ignores Curve. */
static uint32_t control_flag(const gc_font *font, gc_range points)
{
    for (uint32_t i = 0; i < points.count; i++)
        if (font->points.items[points.first + i].kind == GC_POINT_CUBIC)
            return GTF_OFFCURVE;
    return GTF_CURVE;
}

static void put_contour(encoder *enc, gc_range points)
{
    const uint32_t control = control_flag(enc->font, points);

    for (uint32_t i = 0; i < points.count; i++) {
        const gc_point *const point = &enc->font->points.items[points.first + i];
        const gtf_tag tag = i == 0                 ? GTF_TAG_START
                            : i + 1 < points.count ? GTF_TAG_INTERIOR
                                                   : GTF_TAG_END;
        put(enc, gtf_pack_vertex(tag, point->kind == GC_POINT_ON ? 0 : control, whole(point->x),
                                 whole(point->y)));
    }
}

static uint32_t put_glyph(encoder *enc, const gc_glyph *glyph)
{
    const uint32_t start = here(enc);
    const bounds box = measure(enc, glyph);

    put(enc, gtf_pack_command(GTF_COMMAND_SIZE, glyph->advance, enc->font->em));
    if (glyph->origin_x != 0 || glyph->origin_y != 0)
        put(enc, gtf_pack_command(GTF_COMMAND_ORIGIN, glyph->origin_x, glyph->origin_y));
    put_bounds(enc, box);
    for (uint32_t i = 0; i < glyph->contours.count; i++)
        put_contour(enc, enc->font->contours.items[glyph->contours.first + i].points);
    put(enc, GTF_COMMAND_END);
    return start;
}

/* An offset of 0 is an absent entry. A table with none can only be raw. */
static uint32_t put_table(encoder *enc, const uint32_t offsets[GTF_TABLE_SIZE])
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < GTF_TABLE_SIZE; i++)
        count += offsets[i] != 0;
    const bool compacted = enc->compacted && count > 0;

    if (compacted)
        put(enc, gtf_pack_entry(count - 1, 0));
    const uint32_t start = here(enc);
    for (uint32_t i = 0; i < GTF_TABLE_SIZE; i++)
        if (!compacted || offsets[i] != 0)
            put(enc, gtf_pack_entry(compacted ? i : 0, offsets[i]));
    if (compacted)
        put(enc, gtf_pack_entry(GTF_TABLE_SIZE - 1, 0));
    return start;
}

static uint32_t put_tables(encoder *enc, const uint32_t *glyph_offsets)
{
    const gc_mapping *const mappings = enc->font->mappings.items;
    const uint32_t count = enc->font->mappings.count;
    uint32_t directory[GTF_TABLE_SIZE] = {0};

    for (uint32_t i = 0; i < count;) {
        const uint32_t number = mappings[i].code / GTF_TABLE_SIZE;
        uint32_t page[GTF_TABLE_SIZE] = {0};
        for (; i < count && mappings[i].code / GTF_TABLE_SIZE == number; i++)
            page[mappings[i].code % GTF_TABLE_SIZE] = glyph_offsets[mappings[i].glyph];
        directory[number % GTF_TABLE_SIZE] = put_table(enc, page);
    }
    return put_table(enc, directory);
}

static uint32_t put_globals(encoder *enc)
{
    const uint32_t start = here(enc);
    put(enc, gtf_pack_command(GTF_COMMAND_EM, enc->font->em, enc->font->em));
    put_bounds(enc, enc->all);
    put(enc, GTF_COMMAND_END);
    return start;
}

static encoder begin_file(gc_arena *arena, const gc_font *font, bool compacted)
{
    encoder enc = {.arena = arena, .font = font, .compacted = compacted, .all = no_bounds};

    for (size_t i = 0; i < GTF_HEADER_WORDS; i++)
        put(&enc, i == GTF_HEADER_MAGIC ? GTF_MAGIC : 0);
    return enc;
}

static gc_bytes end_file(const encoder *enc, uint32_t directory, uint32_t globals)
{
    store(enc->bytes.items + GTF_HEADER_DIRECTORY * GTF_WORD_SIZE, directory);
    store(enc->bytes.items + GTF_HEADER_GLOBALS * GTF_WORD_SIZE, globals);
    return (gc_bytes){enc->bytes.items, enc->too_large ? 0 : enc->bytes.count};
}

gc_bytes gtf_encode(gc_arena *arena, const gc_font *font, bool compacted)
{
    encoder enc = begin_file(arena, font, compacted);
    uint32_t *const glyph_offsets = gc_allocate(arena, font->glyphs.count, sizeof *glyph_offsets);

    for (uint32_t i = 0; i < font->mappings.count && !enc.too_large; i++) {
        const uint32_t glyph = font->mappings.items[i].glyph;
        if (glyph_offsets[glyph] == 0)
            glyph_offsets[glyph] = put_glyph(&enc, &font->glyphs.items[glyph]);
    }
    const uint32_t directory = put_tables(&enc, glyph_offsets);
    return end_file(&enc, directory, put_globals(&enc));
}

/* Copies the original's words from this one to the next terminator, and gives the word after. */
static uint32_t copy_run(encoder *enc, uint32_t at)
{
    uint32_t word;
    do {
        word = gtf_word(enc->font->original.bytes, at++);
        put(enc, word);
    } while (word != GTF_COMMAND_END);
    return at;
}

gc_bytes gtf_encode_original(gc_arena *arena, const gc_font *font, bool compacted)
{
    encoder enc = begin_file(arena, font, compacted);
    const uint32_t count = font->glyphs.count;
    uint32_t *const glyph_offsets = gc_allocate(arena, count, sizeof *glyph_offsets);
    uint64_t *const by_start = gc_allocate(arena, count, sizeof *by_start);

    for (uint32_t i = 0; i < count; i++)
        by_start[i] = (uint64_t)font->glyphs.items[i].start << 32 | i;
    gc_sort_by_high_half(arena, by_start, count);
    /* A glyph that starts inside another still shares its words. */
    for (uint32_t i = 0, copied_to = 0; i < count; i++) {
        const uint32_t start = (uint32_t)(by_start[i] >> 32);
        if (start >= copied_to)
            copied_to = copy_run(&enc, start);
        glyph_offsets[(uint32_t)by_start[i]] = here(&enc) - (copied_to - start);
    }
    const uint32_t directory = put_tables(&enc, glyph_offsets);
    const uint32_t globals = here(&enc);
    copy_run(&enc, gtf_word(font->original.bytes, GTF_HEADER_GLOBALS));
    return end_file(&enc, directory, globals);
}
