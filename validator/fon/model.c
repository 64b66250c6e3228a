#include "fon/model.h"

const fon_property fon_properties[FON_PROPERTY_COUNT] = {
    {"checksum", FON_CHECKSUM},      {"lowest_code", FON_LOWEST},
    {"highest_code", FON_HIGHEST},   {"digit_width", FON_DIGIT_WIDTH},
    {"widest", FON_WIDEST},          {"flags", FON_FLAGS},
    {"offset_42", FON_TABLE_BYTES},  {"offset_44", FON_UNKNOWN_44},
    {"offset_46", FON_UNKNOWN_46},   {"offset_48", FON_COLUMNS},
    {"offset_50", FON_HEIGHT_AGAIN}, {"offset_52", FON_ROW_BYTES},
    {"offset_54", FON_UNKNOWN_54},   {"offset_56", FON_CELL_SIZE},
    {"offset_58", FON_CELL_WIDTH},   {"offset_60", FON_UNKNOWN_60},
};

static const char *read_name(const fon_decoder *dec)
{
    char *const name =
        gc_copy_text(&dec->job->arena, gc_slice(dec->font.bytes, FON_NAME, FON_NAME_SIZE));
    for (size_t size = strlen(name); size > 0 && name[size - 1] == ' '; size--)
        name[size - 1] = '\0';
    return name;
}

static void add_header(const fon_decoder *dec)
{
    gc_arena *const arena = &dec->job->arena;
    gc_font *const font = dec->job->font;

    font->name = read_name(dec);
    font->em = (int32_t)dec->font.height;
    font->ascent = (int32_t)fon_word(&dec->font, FON_ASCENT);
    font->descent = (int32_t)fon_word(&dec->font, FON_DESCENT);
    *GC_APPEND(arena, font->properties) =
        (gc_property){"kind", dec->font.fast ? "fast" : "normal", 0};
    for (size_t i = 0; i < FON_PROPERTY_COUNT; i++)
        *GC_APPEND(arena, font->properties) = (gc_property){
            fon_properties[i].name, NULL, fon_word(&dec->font, fon_properties[i].field)};
}

static void add_character(const fon_decoder *dec, uint32_t code, fon_character character,
                          uint32_t height)
{
    gc_arena *const arena = &dec->job->arena;
    gc_font *const font = dec->job->font;

    *GC_APPEND(arena, font->bitmaps) = (gc_bitmap){
        .glyph = font->glyphs.count,
        .advance = (int32_t)character.width,
        .top = font->ascent,
        .width = character.width,
        .height = height,
        .first_pixel = font->pixels.count,
    };
    *GC_APPEND(arena, font->glyphs) =
        (gc_glyph){.code = (int32_t)code, .advance = (int32_t)character.width};

    GC_RESERVE(arena, font->pixels, (uint64_t)character.width * height + 1);
    for (uint32_t y = 0; y < height; y++) {
        const gc_bytes row = fon_row(&dec->font, y);
        for (uint32_t x = 0; x < character.width; x++)
            font->pixels.items[font->pixels.count++] =
                fon_pixel(row, character.column + x) ? UINT8_MAX : 0;
    }
}

static void add_characters(const fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const bool has_rows = !(dec->doubts & FON_PART_ROWS);
    const uint32_t columns = 8 * fon_row_size(font);
    uint32_t drawn_to = 0;

    for (uint32_t code = font->lowest; code <= font->highest; code++) {
        const fon_character character = fon_character_of(font, code);
        if (!character.exists)
            continue;
        /* No column is copied twice, or a broken table could multiply the bitmap's size. */
        const uint32_t end = character.column + character.width;
        const bool drawn = has_rows && character.column >= drawn_to && end <= columns;
        add_character(dec, code, character, drawn ? font->height : 0);
        drawn_to = drawn ? end : drawn_to;
    }
}

void fon_build_model(const fon_decoder *dec)
{
    gc_font *const font = dec->job->font;

    add_header(dec);
    if (fon_has_table(&dec->font))
        add_characters(dec);
    *GC_APPEND(&dec->job->arena, font->strikes) =
        (gc_strike){font->em, font->ascent, font->descent, 1, {0, font->bitmaps.count}};
}

void fon_keep_original(const fon_decoder *dec)
{
    gc_original *const original = &dec->job->font->original;
    const gc_bytes bytes =
        dec->job->member_count > 0 ? gc_slice(dec->font.bytes, 0, dec->font.end) : dec->font.bytes;

    for (size_t at = dec->font.end; at < bytes.size; at++)
        original->has_unused_data |= bytes.data[at] != 0;
    original->bytes =
        (gc_bytes){(const uint8_t *)gc_copy_text(&dec->job->arena, bytes), bytes.size};
}

static const char *in_hex(gc_arena *arena, gc_bytes bytes)
{
    static const char digits[] = "0123456789abcdef";
    char *const text = gc_allocate(arena, 2 * (uint64_t)bytes.size + 1, 1);

    for (size_t i = 0; i < 2 * bytes.size; i++)
        text[i] = digits[bytes.data[i / 2] >> (i % 2 == 0 ? 4 : 0) & 0xF];
    return text;
}

void fon_add_membership(gc_job *job, gc_bytes collection_record, gc_bytes member_record)
{
    if (!job->font || job->diagnostics.member != job->member)
        return;
    const gc_property added[] = {
        {"member", NULL, job->member},
        {"members", NULL, job->member_count},
        {"collection_record", in_hex(&job->arena, collection_record), 0},
        {"member_record", in_hex(&job->arena, member_record), 0},
    };
    for (size_t i = 0; i < GC_COUNT(added); i++)
        *GC_APPEND(&job->arena, job->font->properties) = added[i];
}
