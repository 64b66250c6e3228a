/* A Psion font, normal or fast: the characters are chosen first, and the header follows from them.
 */
#include "generate/generator.h"

enum {
    HEADER_SIZE = 62,
    NAME_SIZE = 16,
    CODES = 256,
    FAST_WIDTH = 8,
    MONOSPACED = 0x20,
    MISSING = -1,
    /* With these the size field cannot overflow. */
    MOST_WIDTH = 40,
    MOST_HEIGHT = 40
};

typedef struct fon_plan {
    gc_generator *gen;
    bool fast;
    uint32_t lowest, count, height;
    int32_t widths[CODES]; /* from the lowest code on; or MISSING */
    uint32_t columns[CODES + 1];
    uint32_t widest, digit_width, row_size;
    bool is_monospaced;
} fon_plan;

static uint32_t choose_size(const fon_plan *plan, uint32_t least, uint32_t most)
{
    return (uint32_t)gc_choose_edgy(&plan->gen->choices, (int32_t)least, (int32_t)most);
}

static void choose_range(fon_plan *plan)
{
    gc_generator *const gen = plan->gen;

    plan->count = choose_size(plan, 1, gc_one_in(&gen->choices, 8) ? CODES : 12);
    if (!plan->fast && gc_dares(gen, GC_LATITUDE_ANY, 16))
        plan->lowest = choose_size(plan, 0, 0x10000 - plan->count);
    else if (plan->count < 40 && gc_one_in(&gen->choices, 4))
        plan->lowest = choose_size(plan, '0' - plan->count, '9');
    else
        plan->lowest = choose_size(plan, 0, CODES - plan->count);
    plan->height = choose_size(plan, 1, gc_one_in(&gen->choices, 8) ? MOST_HEIGHT : 9);
}

/* Characters go missing in runs, at either end too. */
static void choose_widths(fon_plan *plan)
{
    gc_generator *const gen = plan->gen;
    const uint32_t most = plan->fast ? FAST_WIDTH : gc_one_in(&gen->choices, 6) ? MOST_WIDTH : 10;
    const uint32_t least = !plan->fast && gc_dares(gen, GC_LATITUDE_CLEAN, 4) ? 0 : 1;
    const uint32_t usual = choose_size(plan, 1, most);
    const uint32_t kept =
        gc_dares(gen, GC_LATITUDE_CLEAN, 8) ? CODES : gc_choose(&gen->choices, plan->count);
    bool missing = gc_one_in(&gen->choices, 4);

    plan->is_monospaced = gc_one_in(&gen->choices, 4);
    plan->digit_width = usual;
    for (uint32_t i = 0; i < plan->count; i++) {
        const bool is_digit = plan->lowest + i >= '0' && plan->lowest + i <= '9';
        const uint32_t width =
            plan->is_monospaced || is_digit ? usual : choose_size(plan, least, most);

        /* Whether a fast font's range may be wider than its characters rests on a ruling. */
        const bool must_exist = i == kept || (plan->fast && gen->latitude == GC_LATITUDE_REQUIRED &&
                                              (i == 0 || i + 1 == plan->count));
        plan->widths[i] = missing && !must_exist ? MISSING : (int32_t)width;
        if (plan->widths[i] != MISSING && width > plan->widest)
            plan->widest = width;
        missing ^= gc_one_in(&gen->choices, missing ? 2 : 6);
    }
}

static void place_characters(fon_plan *plan)
{
    gc_generator *const gen = plan->gen;
    uint32_t column = gc_dares(gen, GC_LATITUDE_CLEAN, 12) ? choose_size(plan, 1, 17) : 0;

    for (uint32_t i = 0; i <= plan->count; i++) {
        plan->columns[i] = plan->fast ? FAST_WIDTH * (plan->lowest + i) : column;
        if (i < plan->count && plan->widths[i] != MISSING)
            column += (uint32_t)plan->widths[i];
    }
    if (plan->fast)
        plan->row_size = CODES;
    else if (gc_dares(gen, GC_LATITUDE_ANY, 4))
        plan->row_size = (column + 7) / 8 + gc_choose(&gen->choices, 2);
    else
        plan->row_size = (column + 15) / 16 * 2 + (gc_dares(gen, GC_LATITUDE_CLEAN, 6) ? 2 : 0);
}

static void emit_table(const fon_plan *plan)
{
    gc_generator *const gen = plan->gen;

    if (plan->fast) {
        for (uint32_t code = 0; code < CODES; code++) {
            const uint32_t i = code - plan->lowest;
            const bool exists = i < plan->count && plan->widths[i] != MISSING;
            gc_emit_number(gen, exists ? (uint32_t)plan->widths[i] : 0, 1);
        }
        return;
    }
    for (uint32_t i = 0; i < plan->count; i++)
        gc_emit_number(gen, 2 * plan->columns[i] + (plan->widths[i] == MISSING), 2);
    /* Psion's own fonts have the last word both even and odd. */
    gc_emit_number(gen, 2 * plan->columns[plan->count] + gc_choose(&gen->choices, 2), 2);
}

/* Draws a character in the model, and in the rows of the file. */
static void draw_character(const fon_plan *plan, uint32_t i, uint8_t *rows)
{
    gc_generator *const gen = plan->gen;
    gc_font *const font = &gen->font;
    const int32_t advance = plan->widths[i];
    const uint32_t width = (uint32_t)advance;

    *GC_APPEND(gen->arena, font->bitmaps) = (gc_bitmap){.glyph = font->glyphs.count,
                                                        .advance = advance,
                                                        .top = font->ascent,
                                                        .width = width,
                                                        .height = plan->height,
                                                        .first_pixel = font->pixels.count};
    *GC_APPEND(gen->arena, font->glyphs) =
        (gc_glyph){.code = (int32_t)(plan->lowest + i), .advance = advance};

    uint32_t bits = 0;
    for (uint32_t pixel = 0; pixel < width * plan->height; pixel++, bits >>= 1) {
        const uint32_t column = plan->columns[i] + pixel % width;
        if (pixel % 8 == 0)
            bits = gc_choose(&gen->choices, 256);
        *GC_APPEND(gen->arena, font->pixels) = bits & 1 ? UINT8_MAX : 0;
        rows[pixel / width * plan->row_size + column / 8] |= (uint8_t)((bits & 1) << column % 8);
    }
}

static void emit_bitmap(const fon_plan *plan)
{
    gc_generator *const gen = plan->gen;
    const uint32_t size = plan->row_size * plan->height;
    uint8_t *const rows = gc_allocate(gen->arena, size + 1, 1);

    for (uint32_t i = 0; i < plan->count; i++)
        if (plan->widths[i] != MISSING)
            draw_character(plan, i, rows);
    /* Ink in the padding belongs to no character. */
    if (!plan->fast && plan->columns[plan->count] < 8 * plan->row_size &&
        gc_dares(gen, GC_LATITUDE_CLEAN, 8))
        rows[size - 1] |= 0x80;
    gc_emit(gen, (gc_bytes){rows, size});
}

/* X^16 + X^12 + X^5 + 1, a bit at a time. */
static uint32_t checksum(const uint8_t *bytes, uint32_t size)
{
    uint32_t remainder = 0;

    for (uint32_t i = 0; i < size; i++) {
        remainder ^= (uint32_t)bytes[i] << 8;
        for (int bit = 0; bit < 8; bit++)
            remainder = remainder << 1 ^ (remainder & 0x8000 ? 0x11021U : 0);
    }
    return remainder;
}

/* A field that dump shows has a name. */
static void set_field(gc_generator *gen, uint32_t offset, uint32_t value, const char *name)
{
    gen->bytes.items[offset] = (uint8_t)value;
    gen->bytes.items[offset + 1] = (uint8_t)(value >> 8);
    if (name)
        gc_expect_property(gen, name, value & 0xFFFF);
}

static void set_name(const fon_plan *plan)
{
    gc_generator *const gen = plan->gen;
    char *const name = gc_allocate(gen->arena, NAME_SIZE + 1, 1);
    const uint32_t length = choose_size(plan, 0, NAME_SIZE);

    for (uint32_t i = 0; i < length; i++)
        name[i] = (char)choose_size(plan, i > 0 && i + 1 < length ? ' ' : '!', '~');
    memset(gen->bytes.items + 26, gc_dares(gen, GC_LATITUDE_ANY, 8) ? 0 : ' ', NAME_SIZE);
    memcpy(gen->bytes.items + 26, name, length);
    gen->font.name = name;
}

/* The right value, or now and then any other, if the latitude allows. */
static uint32_t or_any(const fon_plan *plan, gc_latitude needed, uint32_t value)
{
    return gc_dares(plan->gen, needed, 8) ? choose_size(plan, 0, 0xFFFF) : value;
}

static void set_stated_fields(const fon_plan *plan)
{
    gc_generator *const gen = plan->gen;
    const uint32_t style = gc_choose(&gen->choices, MONOSPACED);
    /* Psion's own fonts have characters that are wider than the header's widest. */
    const uint32_t widest =
        gc_one_in(&gen->choices, 3) ? choose_size(plan, 1, plan->widest + 1) : plan->widest;

    set_field(gen, 6, checksum(gen->bytes.items + HEADER_SIZE, gen->bytes.count - HEADER_SIZE),
              "checksum");
    set_field(gen, 8, gen->bytes.count - 10, NULL);
    set_field(gen, 10, plan->lowest, "lowest_code");
    set_field(gen, 12, plan->lowest + plan->count - 1, "highest_code");
    set_field(gen, 14, plan->height, NULL);
    set_field(gen, 16, (uint32_t)gen->font.descent, NULL);
    set_field(gen, 18, (uint32_t)gen->font.ascent, NULL);
    set_field(gen, 20, or_any(plan, GC_LATITUDE_ANY, plan->digit_width), "digit_width");
    set_field(gen, 22, widest, "widest");
    set_field(gen, 24,
              or_any(plan, GC_LATITUDE_ANY, style | (plan->is_monospaced ? MONOSPACED : 0)),
              "flags");
    set_name(plan);
}

static void set_guessed_fields(const fon_plan *plan)
{
    gc_generator *const gen = plan->gen;
    const uint32_t table_size = plan->fast ? CODES : 2 * (plan->count + 1);
    const uint32_t width = plan->fast ? FAST_WIDTH * CODES : plan->columns[plan->count];
    const uint32_t cell_bytes = plan->widest < 16 ? 2 : plan->widest / 8 + 1;
    const struct {
        const char *name;
        uint32_t value;
        gc_latitude to_differ;
    } fields[] = {
        {"offset_42", table_size, GC_LATITUDE_ANY},
        {"offset_44", 0, GC_LATITUDE_CLEAN},
        {"offset_46", 0, GC_LATITUDE_CLEAN},
        {"offset_48", width, GC_LATITUDE_CLEAN},
        {"offset_50", plan->height, GC_LATITUDE_ANY},
        {"offset_52", plan->row_size, GC_LATITUDE_ANY},
        {"offset_54", 0, GC_LATITUDE_CLEAN},
        {"offset_56", 4 * plan->height * cell_bytes, GC_LATITUDE_ANY},
        {"offset_58", cell_bytes, GC_LATITUDE_ANY},
        {"offset_60", 0, GC_LATITUDE_CLEAN},
    };

    for (uint32_t i = 0; i < GC_COUNT(fields); i++)
        set_field(gen, 42 + 2 * i, or_any(plan, fields[i].to_differ, fields[i].value),
                  fields[i].name);
}

static void emit_font(gc_generator *gen)
{
    static const uint8_t headers[2][HEADER_SIZE] = {{'F', 'O', 'N', 227, 48, 48},
                                                    {'F', 'N', '1', 197, 16, 16}};
    gc_font *const font = &gen->font;
    fon_plan plan = {.gen = gen, .fast = gc_one_in(&gen->choices, 4)};

    choose_range(&plan);
    choose_widths(&plan);
    place_characters(&plan);
    font->em = (int32_t)plan.height;
    font->descent = gc_choose_edgy(&gen->choices, 0, font->em);
    font->ascent = font->em - font->descent + gc_dares(gen, GC_LATITUDE_ANY, 8);
    *GC_APPEND(gen->arena, font->properties) =
        (gc_property){"kind", plan.fast ? "fast" : "normal", 0};

    gc_emit(gen, (gc_bytes){headers[plan.fast], HEADER_SIZE});
    emit_table(&plan);
    emit_bitmap(&plan);
    set_stated_fields(&plan);
    set_guessed_fields(&plan);

    *GC_APPEND(gen->arena, font->strikes) =
        (gc_strike){font->em, font->ascent, font->descent, 1, {0, font->bitmaps.count}};
}

/* A count of bytes, and those bytes, which mean nothing to a reader. */
static void emit_record(gc_generator *gen)
{
    const uint32_t size = (uint32_t)gc_choose_edgy(&gen->choices, 0, 6);

    gc_emit_number(gen, size, 2);
    for (uint32_t i = 0; i < size; i++)
        gc_emit_number(gen, gc_choose(&gen->choices, 256), 1);
}

/* The model is that of one member. */
static void emit_collection(gc_generator *gen)
{
    static const uint8_t signature[] = {'F', 'N', 'M', 0xE1, 0x10, 0x10};
    const uint32_t count = (uint32_t)gc_choose_between(&gen->choices, 1, 4);

    gen->member = 1 + gc_choose(&gen->choices, count);
    gc_emit(gen, (gc_bytes){signature, sizeof signature});
    gc_emit_number(gen, count, 2);
    emit_record(gen);
    const uint32_t offsets = gen->bytes.count;
    for (uint32_t i = 0; i < count; i++)
        gc_emit_number(gen, 0, 4);

    for (uint32_t number = 1; number <= count; number++) {
        const uint32_t offset_end = offsets + 4 * number;
        const uint32_t distance = gen->bytes.count - offset_end;
        set_field(gen, offset_end - 4, distance, NULL);
        set_field(gen, offset_end - 2, distance >> 16, NULL);
        emit_record(gen);

        gc_generator member = {gen->arena, gen->choices, gen->latitude,
                               .font.format = GTFCHECK_FORMAT_FON};
        emit_font(&member);
        gc_emit(gen, (gc_bytes){member.bytes.items, member.bytes.count});
        gen->choices = member.choices;
        if (number == gen->member)
            gen->font = member.font;
    }
}

static void emit_trailer(gc_generator *gen)
{
    if (gc_dares(gen, GC_LATITUDE_ANY, 4)) {
        for (int32_t left = gc_choose_edgy(&gen->choices, 1, 9); left > 0; left--)
            gc_emit_number(gen, (uint32_t)gc_choose_edgy(&gen->choices, 0, 0xFF), 1);
    } else if (gc_one_in(&gen->choices, 3)) {
        /* Psion's later fonts end with four zeros. */
        const bool has_fewer = gc_dares(gen, GC_LATITUDE_CLEAN, 2);
        gc_emit_number(gen, 0, has_fewer ? 1 + gc_choose(&gen->choices, 3) : 4);
    }
}

void gc_generate_fon(gc_generator *gen)
{
    if (gc_dares(gen, GC_LATITUDE_ANY, 4))
        emit_collection(gen);
    else
        emit_font(gen);
    emit_trailer(gen);
}
