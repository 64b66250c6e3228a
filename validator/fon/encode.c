#include "fon/encode.h"

#include "fon/crc.h"
#include "fon/format.h"

enum {
    INK_FROM = 128,
    COLUMNS_MAX = UINT16_MAX / 2
};

typedef struct layout {
    bool fast, monospaced;
    uint32_t lowest, highest, widest, digit_width;
    uint64_t height, columns, table_size, row_size;
} layout;

uint16_t fon_flags_of(const gc_font *font)
{
    const gc_property *const flags = gc_find_property(font, "flags");
    return flags && font->format == GTFCHECK_FORMAT_FON ? (uint16_t)flags->number : 0;
}

static layout plan_file(const gc_font *font, bool fast)
{
    const gc_glyph *const glyphs = font->glyphs.items;
    layout plan = {
        .fast = fast,
        .monospaced = true,
        .lowest = (uint32_t)glyphs[0].code,
        .highest = (uint32_t)glyphs[font->glyphs.count - 1].code,
        .height = (uint64_t)((int64_t)font->ascent + font->descent),
    };

    for (uint32_t i = 0; i < font->glyphs.count; i++) {
        const uint32_t width = (uint32_t)glyphs[i].advance;
        plan.columns += width;
        plan.monospaced &= glyphs[i].advance == glyphs[0].advance;
        if (width > plan.widest)
            plan.widest = width;
        if (glyphs[i].code >= '0' && glyphs[i].code <= '9' && width > plan.digit_width)
            plan.digit_width = width;
    }
    plan.table_size = fast ? FON_FAST_TABLE_SIZE : fon_normal_table_size(plan.lowest, plan.highest);
    /* Some readers take every row to be a whole number of 16-bit words. */
    plan.row_size = fast ? FON_FAST_ROW_SIZE
                         : fon_usual_row_size(plan.columns > 0 ? (uint32_t)plan.columns : 1);
    return plan;
}

static void put_word(uint8_t *at, uint64_t value)
{
    at[0] = (uint8_t)value;
    at[1] = (uint8_t)(value >> 8);
}

/* Each run of bytes outside printable ASCII becomes one question mark, but in a FON's own name. */
static void put_name(uint8_t *field, const gc_font *font)
{
    const gc_bytes name = gc_bytes_of(font->name ? font->name : "");
    size_t length = 0;

    memset(field, ' ', FON_NAME_SIZE);
    for (size_t i = 0; i < name.size && length < FON_NAME_SIZE; i++) {
        const uint8_t byte = name.data[i];
        if ((byte >= ' ' && byte <= '~') || font->format == GTFCHECK_FORMAT_FON)
            field[length++] = byte;
        else if (length == 0 || field[length - 1] != '?')
            field[length++] = '?';
    }
}

/* No reader needs these to find a pixel, so a font may have its own values. */
static bool is_descriptive(fon_field field)
{
    return field == FON_DIGIT_WIDTH || field == FON_WIDEST || field == FON_UNKNOWN_44 ||
           field == FON_UNKNOWN_46 || field == FON_UNKNOWN_54 || field == FON_UNKNOWN_60;
}

static void put_header(uint8_t *file, size_t size, const gc_font *font, const layout *plan)
{
    const uint32_t flags = fon_flags_of(font) & ~(plan->monospaced ? 0U : FON_FLAG_MONOSPACED);
    const uint32_t cell_width = fon_usual_cell_width(plan->widest);
    const struct {
        fon_field field;
        uint64_t value;
    } words[] = {
        {FON_CHECKSUM, fon_crc((gc_bytes){file + FON_HEADER_SIZE, size - FON_HEADER_SIZE})},
        {FON_SIZE, size - FON_SIZE_BASE},
        {FON_LOWEST, plan->lowest},
        {FON_HIGHEST, plan->highest},
        {FON_HEIGHT, plan->height},
        {FON_DESCENT, (uint64_t)font->descent},
        {FON_ASCENT, (uint64_t)font->ascent},
        {FON_DIGIT_WIDTH, plan->digit_width},
        {FON_WIDEST, plan->widest},
        {FON_FLAGS, flags},
        {FON_TABLE_BYTES, plan->table_size},
        {FON_COLUMNS, plan->fast ? 8 * FON_FAST_ROW_SIZE : plan->columns},
        {FON_HEIGHT_AGAIN, plan->height},
        {FON_ROW_BYTES, plan->row_size},
        {FON_CELL_SIZE, fon_cell_size((uint32_t)plan->height, cell_width)},
        {FON_CELL_WIDTH, cell_width},
    };

    memcpy(file, plan->fast ? FON_MAGIC_FAST : FON_MAGIC_NORMAL, FON_MAGIC_SIZE);
    for (size_t i = 0; i < GC_COUNT(words); i++)
        put_word(file + words[i].field, words[i].value);
    for (size_t i = 0; i < FON_PROPERTY_COUNT; i++) {
        const gc_property *const given = gc_find_property(font, fon_properties[i].name);
        if (given && is_descriptive(fon_properties[i].field))
            put_word(file + fon_properties[i].field, (uint64_t)given->number);
    }
    put_name(file + FON_NAME, font);
}

static void put_pixels(uint8_t *rows, const layout *plan, const gc_font *font, uint32_t glyph,
                       uint32_t column)
{
    const gc_bitmap *const bitmap = &font->bitmaps.items[glyph];

    for (uint32_t y = 0; y < bitmap->height; y++)
        for (uint32_t x = 0; x < bitmap->width; x++)
            if (font->pixels.items[bitmap->first_pixel + y * bitmap->width + x] >= INK_FROM)
                rows[y * plan->row_size + (column + x) / 8] |= (uint8_t)(1 << (column + x) % 8);
}

static void put_fast_glyphs(uint8_t *table, const gc_font *font, const layout *plan)
{
    for (uint32_t i = 0; i < font->glyphs.count; i++) {
        const uint8_t code = (uint8_t)font->glyphs.items[i].code;
        table[code] = (uint8_t)font->glyphs.items[i].advance;
        put_pixels(table + plan->table_size, plan, font, i, 8U * code);
    }
}

static void put_normal_glyphs(uint8_t *table, const gc_font *font, const layout *plan)
{
    uint32_t next = 0, column = 0;

    for (uint32_t code = plan->lowest; code <= plan->highest; code++) {
        const bool exists = (uint32_t)font->glyphs.items[next].code == code;
        put_word(table + 2 * (code - plan->lowest), 2 * column + (exists ? 0 : FON_MISSING));
        if (exists) {
            put_pixels(table + plan->table_size, plan, font, next, column);
            column += (uint32_t)font->glyphs.items[next++].advance;
        }
    }
    put_word(table + plan->table_size - 2, 2 * column);
}

gc_bytes fon_encode(gc_arena *arena, const gc_font *font, bool fast)
{
    const layout sizes = plan_file(font, fast);
    if (sizes.columns > COLUMNS_MAX || sizes.height > UINT16_MAX / 8)
        return (gc_bytes){0};
    const size_t size =
        (size_t)(FON_HEADER_SIZE + sizes.table_size + sizes.height * sizes.row_size);
    if (size - FON_SIZE_BASE > UINT16_MAX)
        return (gc_bytes){0};

    uint8_t *const file = gc_allocate(arena, size, 1);
    (fast ? put_fast_glyphs : put_normal_glyphs)(file + FON_HEADER_SIZE, font, &sizes);
    put_header(file, size, font, &sizes);
    return (gc_bytes){file, size};
}
