#include "core/font.h"

#include <stdlib.h>

#include "core/sort.h"

/* Set on a glyph's further codes while sorting, to put them after the glyphs' own. */
#define FURTHER_CODE 0x80000000U

static int compare_codes(const void *left, const void *right)
{
    const gc_mapping *a = left;
    const gc_mapping *b = right;
    return GC_ORDER(a->code, b->code);
}

static int compare_mappings(const void *left, const void *right)
{
    const gc_mapping *a = left;
    const gc_mapping *b = right;
    const int order = compare_codes(a, b);
    return order != 0 ? order : GC_ORDER(a->glyph, b->glyph);
}

static int compare_bitmaps(const void *left, const void *right)
{
    const gc_bitmap *a = left;
    const gc_bitmap *b = right;
    return GC_ORDER(a->glyph, b->glyph);
}

void gc_index_font(gc_arena *arena, gc_font *font)
{
    for (uint32_t i = 0; i < font->mappings.count; i++)
        font->mappings.items[i].glyph |= FURTHER_CODE;
    for (uint32_t i = 0; i < font->glyphs.count; i++) {
        const int32_t code = font->glyphs.items[i].code;
        if (code != GC_NO_CODE)
            *GC_APPEND(arena, font->mappings) = (gc_mapping){(uint32_t)code, i};
    }
    if (font->mappings.count == 0)
        return;

    gc_mapping *const mappings = font->mappings.items;
    qsort(mappings, font->mappings.count, sizeof *mappings, compare_mappings);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < font->mappings.count; i++)
        if (kept == 0 || mappings[kept - 1].code != mappings[i].code)
            mappings[kept++] = (gc_mapping){mappings[i].code, mappings[i].glyph & ~FURTHER_CODE};
    font->mappings.count = kept;
}

const gc_property *gc_find_property(const gc_font *font, const char *name)
{
    for (uint32_t i = 0; i < font->properties.count; i++)
        if (strcmp(font->properties.items[i].name, name) == 0)
            return &font->properties.items[i];
    return NULL;
}

const gc_glyph *gc_find_glyph(const gc_font *font, uint32_t code)
{
    if (font->mappings.count == 0)
        return NULL;
    const gc_mapping key = {.code = code};
    const gc_mapping *const found =
        bsearch(&key, font->mappings.items, font->mappings.count, sizeof key, compare_codes);
    return found ? &font->glyphs.items[found->glyph] : NULL;
}

const gc_bitmap *gc_find_bitmap(const gc_font *font, const gc_strike *strike, uint32_t glyph)
{
    if (strike->bitmaps.count == 0)
        return NULL;
    const gc_bitmap key = {.glyph = glyph};
    return bsearch(&key, font->bitmaps.items + strike->bitmaps.first, strike->bitmaps.count,
                   sizeof key, compare_bitmaps);
}
