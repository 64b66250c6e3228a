/* An SFD's bitmap strikes. */
#include "generate/sfd_plan.h"

enum {
    SIDE_MAX = 18
};

static void say_pixels(sfd_plan *plan, const gc_bitmap *bitmap, int32_t depth)
{
    gc_generator *const gen = plan->gen;
    const int32_t full = (1 << depth) - 1;
    const uint32_t row_size = depth == 1 ? (bitmap->width + 7) / 8 : bitmap->width;
    uint8_t rows[SIDE_MAX * SIDE_MAX] = {0};

    for (uint32_t y = 0; y < bitmap->height; y++) {
        for (uint32_t x = 0; x < bitmap->width; x++) {
            const int32_t level = gc_choose_between(plan->choices, 0, full);
            if (depth == 1)
                rows[y * row_size + x / 8] |= (uint8_t)(level << (7 - x % 8));
            else
                rows[y * row_size + x] = (uint8_t)level;
            *GC_APPEND(gen->arena, gen->font.pixels) = (uint8_t)(level * UINT8_MAX / full);
        }
    }
    sfd_say_ascii85(plan, (gc_bytes){rows, (size_t)row_size * bitmap->height});
}

static void say_bitmap(sfd_plan *plan, uint32_t index, int32_t depth)
{
    const sfd_plan_glyph *const glyph = &plan->glyphs[index];
    gc_font *const font = &plan->gen->font;
    const int32_t width = gc_choose_between(plan->choices, 1, SIDE_MAX);
    const int32_t height = gc_choose_between(plan->choices, 1, SIDE_MAX);
    gc_bitmap bitmap = {.glyph = index,
                        .width = (uint32_t)width,
                        .height = (uint32_t)height,
                        .first_pixel = font->pixels.count};

    bitmap.advance = gc_choose_between(plan->choices, 0, SIDE_MAX);
    bitmap.left = gc_choose_between(plan->choices, -4, 4);
    bitmap.top = gc_choose_between(plan->choices, -2, SIDE_MAX);
    sfd_say(plan, "BDFChar:^$D^$D^$D^$D^$D^$D $D", glyph->gid, glyph->slot, bitmap.advance,
            bitmap.left, bitmap.left + width - 1, bitmap.top - height, bitmap.top - 1);
    sfd_say(plan, plan->has_vertical_metrics ? " $n|" : "|");
    say_pixels(plan, &bitmap, depth);
    *GC_APPEND(plan->gen->arena, font->bitmaps) = bitmap;
}

/* Each goes to an earlier bitmap, so there is no cycle. FontForge drops those of glyph 0. */
static void say_references(sfd_plan *plan, gc_range bitmaps)
{
    gc_font *const font = &plan->gen->font;

    for (uint32_t i = 1; i < bitmaps.count; i++) {
        gc_bitmap *const owner = &font->bitmaps.items[bitmaps.first + i];
        const int32_t gid = plan->glyphs[owner->glyph].gid;
        if (gid == 0 || !gc_one_in(plan->choices, 5))
            continue;
        gc_bitmap_reference part = {.bitmap = bitmaps.first + gc_choose(plan->choices, i)};
        part.x = gc_choose_between(plan->choices, -5, 5);
        part.y = gc_choose_between(plan->choices, -5, 5);
        sfd_say(plan, "BDFRefChar:^$D^$D^$D^$D N|", gid,
                plan->glyphs[font->bitmaps.items[part.bitmap].glyph].gid, part.x, part.y);
        owner->references = (gc_range){font->bitmap_references.count, 1};
        *GC_APPEND(plan->gen->arena, font->bitmap_references) = part;
    }
}

static void say_strike(sfd_plan *plan, int32_t size)
{
    static const char *const extras[] = {
        ("BDFStartProperties: 4\nCOMMENT 0 \"$l\"\nSPACING 17 \"P\"\nX_HEIGHT 18 $k\nQUAD_WIDTH 19 "
         "$p\n"
         "BDFEndProperties|"),
        "Resolution:^1$b$b|",
    };
    gc_font *const font = &plan->gen->font;
    gc_strike strike = {.size = size, .bitmaps.first = font->bitmaps.count};

    strike.descent = gc_choose_between(plan->choices, 0, size / 3);
    strike.ascent = size - strike.descent;
    strike.depth = 1 << gc_choose(plan->choices, 4);
    sfd_say(plan, "BitmapFont:^$D^$D^$D^$D^$D$S|", size, (int32_t)plan->glyph_count, strike.ascent,
            strike.descent, strike.depth, gc_one_in(plan->choices, 4) ? " Foundry" : "");
    sfd_say_some(plan, extras, GC_COUNT(extras), 3);
    for (uint32_t i = 0; i < plan->glyph_count; i++)
        if (!gc_one_in(plan->choices, 3))
            say_bitmap(plan, i, strike.depth);
    strike.bitmaps.count = font->bitmaps.count - strike.bitmaps.first;
    say_references(plan, strike.bitmaps);
    sfd_say(plan, "EndBitmapFont|");
    *GC_APPEND(plan->gen->arena, font->strikes) = strike;
}

void sfd_say_strikes(sfd_plan *plan)
{
    int32_t size = 5;

    for (uint32_t left = 1 + gc_choose(plan->choices, 2); left > 0; left--) {
        size += gc_choose_between(plan->choices, 1, 10);
        say_strike(plan, size);
    }
}
