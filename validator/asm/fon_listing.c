/*
 * Disassembles a FON: prints the characters as far as they can be made out, assembles that, and
 * adds an override for whatever came out differently. A sound font needs next to none.
 */
#include "asm/listing.h"
#include "fon/crc.h"

typedef struct shape {
    bool fast;
    uint32_t lowest, highest, height, row_size;
    uint32_t bitmap, end;
} shape;

static uint32_t field_of(const asm_listing *out, fon_field field)
{
    return gc_u16le(out->input, field);
}

static uint32_t entry_offset(const shape *font, uint32_t code)
{
    return FON_HEADER_SIZE + (font->fast ? code : 2 * (code - font->lowest));
}

/* False for a missing character. A width that cannot be drawn is left to an override. */
static bool find_columns(const asm_listing *out, const shape *font, uint32_t code, uint32_t *column,
                         uint32_t *width)
{
    const uint32_t at = entry_offset(font, code);

    if (font->fast) {
        *column = 8 * code;
        *width = gc_u8(out->input, at);
        *width = *width < FON_FAST_WIDTH_MAX ? *width : FON_FAST_WIDTH_MAX;
        return *width > 0;
    }
    const uint32_t next = fon_column(gc_u16le(out->input, at + 2));
    *column = fon_column(gc_u16le(out->input, at));
    *width = next > *column ? next - *column : 0;
    return !(gc_u8(out->input, at) & FON_MISSING);
}

static uint32_t count_columns(const asm_listing *out, const shape *font)
{
    uint32_t total = 0, column, width;
    for (uint32_t code = font->lowest; code <= font->highest; code++)
        if (find_columns(out, font, code, &column, &width))
            total += width;
    return total;
}

/* Whether "layout" can make a font of this shape. */
static bool find_shape(const asm_listing *out, shape *font)
{
    font->lowest = field_of(out, FON_LOWEST);
    font->highest = field_of(out, FON_HIGHEST);
    font->height = field_of(out, FON_HEIGHT);
    font->end = FON_SIZE_BASE + field_of(out, FON_SIZE);
    if (font->lowest > font->highest || font->height == 0 ||
        (font->fast && font->highest > FON_CODE_MAX))
        return false;
    font->bitmap =
        font->fast ? FON_HEADER_SIZE + FON_FAST_TABLE_SIZE : entry_offset(font, font->highest + 2);
    if (font->bitmap > font->end || font->end > out->input.size ||
        (font->end - font->bitmap) % font->height != 0)
        return false;
    font->row_size = (font->end - font->bitmap) / font->height;
    if (font->fast)
        return font->row_size == FON_FAST_ROW_SIZE;
    const uint32_t columns = count_columns(out, font);
    return columns <= 8 * font->row_size && columns <= UINT16_MAX / 2;
}

static void print_header(asm_listing *out, const shape *font)
{
    gc_bytes name = gc_slice(out->input, FON_NAME, FON_NAME_SIZE);
    while (name.size > 0 && name.data[name.size - 1] == ' ')
        name.size--;

    asm_print(out, "    header %s\n    name \"", font->fast ? "fast" : "normal");
    for (size_t i = 0; i < name.size; i++) {
        const uint8_t byte = name.data[i];
        const bool plain = byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
        asm_print(out, plain ? "%c" : "\\x%02X", byte);
    }
    asm_print(out, "\"\n    flags");
    asm_print_flags(out, asm_fon_flags, field_of(out, FON_FLAGS));
    asm_print(out, "\n    ascent %" PRIu32 "\n    descent %" PRIu32 "\n", field_of(out, FON_ASCENT),
              field_of(out, FON_DESCENT));
}

static void print_character(asm_listing *out, const shape *font, uint32_t code)
{
    uint32_t column, width;
    if (!find_columns(out, font, code, &column, &width))
        return;

    if (code > ' ' && code <= '~')
        asm_print(out, "\nchar '%c'\n", (int)code);
    else
        asm_print(out, "\nchar %" PRIu32 "\n", code);
    for (uint32_t y = 0; width > 0 && y < font->height; y++) {
        const gc_bytes row =
            gc_slice(out->input, font->bitmap + y * font->row_size, font->row_size);
        asm_print(out, "    ");
        for (uint32_t x = column; x < column + width; x++)
            *GC_APPEND(out->arena, out->text) = fon_pixel(row, x) ? '#' : '.';
        asm_print(out, "\n");
    }
}

static void print_characters(asm_listing *out, const shape *font)
{
    asm_print(out, "    codes %" PRIu32 " %" PRIu32 "\n", font->lowest, font->highest);
    if (font->height != field_of(out, FON_ASCENT) + field_of(out, FON_DESCENT))
        asm_print(out, "    height %" PRIu32 "\n", font->height);
    if (!font->fast && font->row_size != fon_usual_row_size(count_columns(out, font)))
        asm_print(out, "    row-bytes %" PRIu32 "\n", font->row_size);
    for (uint32_t code = font->lowest; code <= font->highest; code++)
        print_character(out, font, code);
    asm_print(out, "\n    layout\n");
}

static void print_patches(asm_listing *out, gc_bytes made, uint32_t from, uint32_t to)
{
    for (uint32_t at = from; at < to; at++)
        if (gc_u8(made, at) != gc_u8(out->input, at))
            asm_print(out, "    patch %" PRIu32 " 0x%02X\n", at, gc_u8(out->input, at));
}

static void print_entries(asm_listing *out, const shape *font, gc_bytes made)
{
    const uint32_t size = font->fast ? 1 : 2;
    uint32_t code = font->fast ? 0 : font->lowest;

    for (uint32_t at = FON_HEADER_SIZE; at < font->bitmap; at += size, code++)
        if (!gc_equal(gc_slice(made, at, size), gc_slice(out->input, at, size)))
            asm_print(out, "    entry %" PRIu32 " %u\n", code,
                      (unsigned)(font->fast ? gc_u8(out->input, at) : gc_u16le(out->input, at)));
}

/* The checksum is computed last, over the overridden bytes, which are the input's. */
static void print_fields(asm_listing *out, gc_bytes made, size_t end)
{
    const uint16_t checksum = fon_crc(gc_slice(out->input, FON_HEADER_SIZE, end - FON_HEADER_SIZE));

    for (const asm_name *field = asm_fon_fields; field->name; field++) {
        const unsigned value = gc_u16le(out->input, field->value);
        const bool in_hex = field->value == FON_CHECKSUM || field->value == FON_FLAGS;
        if (value != (field->value == FON_CHECKSUM ? checksum : gc_u16le(made, field->value)))
            asm_print(out, in_hex ? "    set %s 0x%04X\n" : "    set %s %u\n", field->name, value);
    }
}

void asm_list_fon(asm_listing *out)
{
    const gc_bytes input = out->input;
    shape font = {.fast = gc_u8(input, 1) == (uint8_t)FON_MAGIC_FAST[1]};

    asm_print(out, "fon %d\n", ASM_VERSION);
    if (input.size < FON_HEADER_SIZE) {
        asm_print_bytes(out, input);
        return;
    }
    print_header(out, &font);
    const bool drawable = find_shape(out, &font);
    if (drawable)
        print_characters(out, &font);
    else
        asm_print_bytes(out, gc_slice(input, FON_HEADER_SIZE, input.size));

    const gc_bytes so_far = {(const uint8_t *)out->text.items, out->text.count};
    const gc_bytes made = asm_assemble_text(out->arena, so_far).bytes;
    print_patches(out, made, 0, FON_MAGIC_SIZE);
    print_fields(out, made, drawable ? font.end : input.size);
    if (drawable) {
        print_entries(out, &font, made);
        print_patches(out, made, font.bitmap, font.end);
        asm_print_bytes(out, gc_slice(input, font.end, input.size));
    }
}
