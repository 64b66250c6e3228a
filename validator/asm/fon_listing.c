/*
 * Disassembles a FON: prints the characters as far as they can be made out, assembles that, and
 * adds an override for whatever came out differently. A sound font needs next to none.
 */
#include "asm/listing.h"
#include "fon/crc.h"
#include "fon/read.h"

/* A width that cannot be drawn is left to an override. */
static uint32_t count_columns(const fon_font *font)
{
    uint32_t total = 0;
    for (uint32_t code = font->lowest; code <= font->highest; code++) {
        const fon_character character = fon_character_of(font, code);
        total += character.exists ? character.width : 0;
    }
    return total;
}

/* Whether "layout" can make a font of this shape. */
static bool is_drawable(const fon_font *font)
{
    if (!fon_has_table(font) || font->end > font->bytes.size || font->height == 0 ||
        fon_bitmap_size(font) % font->height != 0)
        return false;
    if (font->fast)
        return fon_row_size(font) == FON_FAST_ROW_SIZE;
    const uint32_t columns = count_columns(font);
    return columns <= 8 * fon_row_size(font) && columns <= UINT16_MAX / 2;
}

static void print_header(asm_listing *out, const fon_font *font)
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
    asm_print_flags(out, asm_fon_flags, fon_word(font, FON_FLAGS));
    asm_print(out, "\n    ascent %" PRIu16 "\n    descent %" PRIu16 "\n",
              fon_word(font, FON_ASCENT), fon_word(font, FON_DESCENT));
}

static void print_character(asm_listing *out, const fon_font *font, uint32_t code)
{
    const fon_character character = fon_character_of(font, code);
    if (!character.exists)
        return;

    if (code > ' ' && code <= '~')
        asm_print(out, "\nchar '%c'\n", (int)code);
    else
        asm_print(out, "\nchar %" PRIu32 "\n", code);
    for (uint32_t y = 0; character.width > 0 && y < font->height; y++) {
        const gc_bytes row = fon_row(font, y);
        asm_print(out, "    ");
        for (uint32_t x = character.column; x < character.column + character.width; x++)
            *GC_APPEND(out->arena, out->text) = fon_pixel(row, x) ? '#' : '.';
        asm_print(out, "\n");
    }
}

static void print_characters(asm_listing *out, const fon_font *font)
{
    asm_print(out, "    codes %" PRIu32 " %" PRIu32 "\n", font->lowest, font->highest);
    if (font->height != (uint32_t)fon_word(font, FON_ASCENT) + fon_word(font, FON_DESCENT))
        asm_print(out, "    height %" PRIu32 "\n", font->height);
    if (!font->fast && fon_row_size(font) != fon_usual_row_size(count_columns(font)))
        asm_print(out, "    row-bytes %" PRIu32 "\n", fon_row_size(font));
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

static void print_entries(asm_listing *out, const fon_font *font, gc_bytes made)
{
    const uint32_t size = font->fast ? 1 : 2;
    uint32_t code = font->fast ? 0 : font->lowest;

    for (uint32_t at = FON_HEADER_SIZE; at < fon_bitmap_offset(font); at += size, code++)
        if (!gc_equal(gc_slice(made, at, size), gc_slice(out->input, at, size)))
            asm_print(out, "    entry %" PRIu32 " %u\n", code, (unsigned)fon_entry(font, code));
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
    const fon_font font = fon_read_header(input, gc_u8(input, 1) == (uint8_t)FON_MAGIC_FAST[1]);

    asm_print(out, "fon %d\n", ASM_VERSION);
    if (input.size < FON_HEADER_SIZE) {
        asm_print_bytes(out, input);
        return;
    }
    print_header(out, &font);
    const bool drawable = is_drawable(&font);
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
        print_patches(out, made, fon_bitmap_offset(&font), font.end);
        asm_print_bytes(out, gc_slice(input, font.end, input.size));
    }
}
