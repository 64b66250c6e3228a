/* Builds the font model. It reports nothing, so it cannot change a check's result. */
#include "fon/decoder.h"

static const struct {
    const char *name;
    fon_field field;
} properties[] = {
    {"checksum", FON_CHECKSUM},      {"lowest_code", FON_LOWEST},
    {"highest_code", FON_HIGHEST},   {"digit_width", FON_DIGIT_WIDTH},
    {"widest", FON_WIDEST},          {"flags", FON_FLAGS},
    {"offset_42", FON_TABLE_BYTES},  {"offset_44", FON_UNKNOWN_44},
    {"offset_46", FON_UNKNOWN_46},   {"offset_48", FON_UNKNOWN_48},
    {"offset_50", FON_HEIGHT_AGAIN}, {"offset_52", FON_ROW_BYTES},
    {"offset_54", FON_UNKNOWN_54},   {"offset_56", FON_HEIGHT_TIMES_8},
    {"offset_58", FON_UNKNOWN_58},   {"offset_60", FON_UNKNOWN_60},
};

static const char *read_name(const fon_decoder *dec)
{
    char *const name =
        gc_copy_text(&dec->job->arena, gc_slice(dec->input, FON_NAME, FON_NAME_SIZE));
    for (size_t size = strlen(name); size > 0 && name[size - 1] == ' '; size--)
        name[size - 1] = '\0';
    return name;
}

static void add_header(const fon_decoder *dec)
{
    gc_arena *const arena = &dec->job->arena;
    gc_font *const font = dec->job->font;

    font->name = read_name(dec);
    font->em = (int32_t)dec->height;
    font->ascent = (int32_t)fon_field_of(dec, FON_ASCENT);
    font->descent = (int32_t)fon_field_of(dec, FON_DESCENT);
    *GC_APPEND(arena, font->properties) = (gc_property){"kind", dec->fast ? "fast" : "normal", 0};
    for (size_t i = 0; i < GC_COUNT(properties); i++)
        *GC_APPEND(arena, font->properties) =
            (gc_property){properties[i].name, NULL, fon_field_of(dec, properties[i].field)};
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
        const gc_bytes row = gc_slice(dec->bitmap, (size_t)y * dec->row_size, dec->row_size);
        for (uint32_t x = 0; x < character.width; x++)
            font->pixels.items[font->pixels.count++] =
                fon_pixel(row, character.column + x) ? UINT8_MAX : 0;
    }
}

void fon_build_model(const fon_decoder *dec)
{
    gc_font *const font = dec->job->font;
    uint32_t drawn_to = 0;

    add_header(dec);
    for (uint32_t code = dec->lowest; font->glyphs.count < dec->job->glyph_count; code++) {
        const fon_character character = fon_character_of(dec, code);
        if (!character.exists)
            continue;
        /* No column is copied twice, or a broken table could multiply the bitmap's size. */
        const uint32_t end = character.column + character.width;
        const bool drawn =
            dec->row_size_known && character.column >= drawn_to && end <= 8 * dec->row_size;
        add_character(dec, code, character, drawn ? dec->height : 0);
        drawn_to = drawn ? end : drawn_to;
    }
    *GC_APPEND(&dec->job->arena, font->strikes) =
        (gc_strike){font->em, font->ascent, font->descent, 1, {0, font->bitmaps.count}};
}
