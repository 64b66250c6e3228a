#include "sfd/document/strikes.h"

#include "sfd/document/values.h"
#include "sfd/sections/strikes.h"

/* One for each place in the face's `bitmap_order`. Chains end with 0, so all count from 1. */
typedef struct listed_bitmap {
    const sfd_strike *strike;
    uint32_t next; /* of the same glyph */
    uint32_t first_reference;
} listed_bitmap;

typedef struct sfd_bitmap_index {
    uint32_t *first_of_glyph;
    listed_bitmap *listed;
    uint32_t *next_reference;
} sfd_bitmap_index;

static const sfd_bitmap *bitmap_at(const sfd_face *face, uint32_t place)
{
    return &face->bitmaps.items[face->bitmap_order.items[place]];
}

/* Goes backwards, so that each chain runs in the file's order. */
static sfd_bitmap_index *index_bitmaps(gc_arena *arena, const sfd_face *face)
{
    sfd_bitmap_index *const index = gc_allocate(arena, 1, sizeof *index);

    index->first_of_glyph = gc_allocate(arena, face->glyphs.count, sizeof(uint32_t));
    index->listed = gc_allocate(arena, face->bitmap_order.count, sizeof(listed_bitmap));
    index->next_reference = gc_allocate(arena, face->bitmap_references.count, sizeof(uint32_t));
    for (uint32_t s = face->strikes.count; s-- > 0;) {
        const sfd_strike *const strike = &face->strikes.items[s];
        for (uint32_t place = strike->order.first;
             place < strike->order.first + strike->order.count; place++) {
            uint32_t *const first = &index->first_of_glyph[bitmap_at(face, place)->of.glyph];
            index->listed[place] = (listed_bitmap){strike, *first, 0};
            *first = place + 1;
        }
        for (uint32_t i = strike->references.first + strike->references.count;
             i-- > strike->references.first;) {
            const uint32_t *const ranks = face->bitmap_references.items[i].ranks;
            if (ranks[0] == SFD_NONE || ranks[1] == SFD_NONE)
                continue;
            uint32_t *const first = &index->listed[strike->order.first + ranks[0]].first_reference;
            index->next_reference[i] = *first;
            *first = i + 1;
        }
    }
    return index;
}

static uint8_t level_at(gc_bytes data, const gc_bitmap *image, int32_t depth, uint32_t x,
                        uint32_t y)
{
    if (depth > 1)
        return sfd_ink_level(gc_u8(data, (size_t)y * image->width + x), depth);
    return gc_u8(data, (size_t)y * ((image->width + 7) / 8) + x / 8) & 0x80 >> x % 8 ? UINT8_MAX
                                                                                     : 0;
}

static void add_pixels(sfd_document *d, gc_node *node, const sfd_bitmap *bitmap, int32_t depth)
{
    const gc_bitmap *const image = &bitmap->image;
    const gc_bytes data = sfd_data_of(d, sfd_child(sfd_tree_node(d, bitmap->node), "data"));
    gc_node *const rows = gc_add_member(node, "rows", sfd_new_list(d));
    gc_node *const levels = depth > 1 ? gc_add_member(node, "levels", sfd_new_list(d)) : NULL;

    for (uint32_t y = 0; y < image->height; y++) {
        uint8_t *const row = gc_pool_allocate(&d->pool, image->width);
        gc_node *const row_levels = levels ? gc_append_item(levels, sfd_new_list(d)) : NULL;
        for (uint32_t x = 0; x < image->width; x++) {
            const uint8_t level = level_at(data, image, depth, x, y);
            row[x] = level > UINT8_MAX / 2 ? '#' : '.';
            if (row_levels)
                gc_append_item(row_levels, gc_new_integer(&d->pool, level));
        }
        gc_append_item(rows, gc_new_string(&d->pool, (gc_bytes){row, image->width}));
    }
}

static gc_node *bitmap_node(sfd_document *d, const sfd_strike *strike, const sfd_bitmap *bitmap)
{
    const sfd_node *const statement = sfd_tree_node(d, bitmap->node);
    gc_node *const node = sfd_new_object(d, statement);

    sfd_put_integer(d, node, "size", strike->size);
    sfd_put_integer(d, node, "depth", strike->depth);
    sfd_put_integer(d, node, "advance", bitmap->image.advance);
    sfd_put_unless_empty(node, "vertical_advance",
                         sfd_value_of(d, statement, sfd_child(statement, "vertical_advance")));
    sfd_put_integer(d, node, "left", bitmap->image.left);
    sfd_put_integer(d, node, "top", bitmap->image.top);
    add_pixels(d, node, bitmap, strike->depth);
    return node;
}

static gc_node *references_of(sfd_document *d, const listed_bitmap *listed)
{
    gc_node *const list = sfd_new_list(d);

    for (uint32_t i = listed->first_reference; i != 0;
         i = d->plan->bitmaps->next_reference[i - 1]) {
        const sfd_bitmap_reference *const link = &d->face->bitmap_references.items[i - 1];
        gc_node *const item = gc_append_item(list, sfd_new_object(d, NULL));
        sfd_put_integer(d, item, "glyph", link->ends[1].glyph);
        gc_add_member(item, "name", sfd_new_glyph_name(d, link->ends[1].glyph));
        sfd_put_integer(d, item, "x", link->x);
        sfd_put_integer(d, item, "y", link->y);
    }
    return list;
}

/* As in plain dump, the glyph's own "rows" repeat those of its first bitmap. */
void sfd_add_bitmaps(sfd_document *d, gc_node *node, uint32_t glyph)
{
    if (d->face->strikes.count == 0)
        return;
    if (!d->plan->bitmaps)
        d->plan->bitmaps = index_bitmaps(d->pool.arena, d->face);
    const sfd_bitmap_index *const index = d->plan->bitmaps;
    gc_node *const list = gc_add_member(node, "bitmaps", sfd_new_list(d));

    for (uint32_t place = index->first_of_glyph[glyph]; place != 0;
         place = index->listed[place - 1].next) {
        const listed_bitmap *const listed = &index->listed[place - 1];
        gc_node *const bitmap = bitmap_node(d, listed->strike, bitmap_at(d->face, place - 1));
        gc_add_member(bitmap, "references", references_of(d, listed));
        gc_append_item(list, bitmap);
    }
    gc_add_member(node, "rows", gc_copy_node(&d->pool, gc_member(gc_first_child(list), "rows")));
}

/* Version 1 can have a bitmap in a slot that has no glyph. */
static void add_loose_bitmaps(sfd_document *d, gc_node *node, const sfd_strike *strike)
{
    for (uint32_t i = 0; i < strike->bitmaps.count; i++) {
        const sfd_bitmap *const bitmap = &d->face->bitmaps.items[strike->bitmaps.first + i];
        if (bitmap->of.glyph != SFD_NONE)
            continue;
        gc_node *const loose = bitmap_node(d, strike, bitmap);
        sfd_put_integer(d, loose, "number", bitmap->of.number);
        gc_append_item(sfd_list_in(d, node, "loose_bitmaps"), loose);
    }
}

void sfd_add_strikes(sfd_document *d, gc_node *font)
{
    for (uint32_t i = 0; i < d->face->strikes.count; i++) {
        const sfd_strike *const strike = &d->face->strikes.items[i];
        const sfd_node *const statement = sfd_tree_node(d, strike->node);
        gc_node *const node =
            gc_append_item(sfd_list_in(d, font, "strikes"), sfd_new_object(d, statement));

        sfd_put_integer(d, node, "size", strike->size);
        sfd_put_integer(d, node, "ascent", strike->ascent);
        sfd_put_integer(d, node, "descent", strike->descent);
        sfd_put_integer(d, node, "depth", strike->depth);
        sfd_put_unless_empty(node, "foundry",
                             sfd_value_of(d, statement, sfd_child(statement, "foundry")));
        sfd_add_statements(d, node, statement);
        add_loose_bitmaps(d, node, strike);
    }
}

/* Text stands between quotes, and its own quotes are not escaped. */
void sfd_add_property(sfd_document *d, gc_node *strike, const sfd_node *statement)
{
    if (statement->keyword) {
        sfd_add_statements(d, strike, statement);
        return;
    }
    gc_node *const property = sfd_statement_value(d, statement);
    gc_node *const value = gc_member(property, "value");

    if (gc_node_text(value).size >= 2)
        value->text = gc_slice(value->text, 1, value->text.size - 2);
    sfd_place_value(d, strike, statement, property);
}
