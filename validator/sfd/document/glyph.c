#include "sfd/document/glyph.h"

#include "sfd/document/digest.h"
#include "sfd/document/lookup_flags.h"
#include "sfd/document/order.h"
#include "sfd/document/strikes.h"
#include "sfd/document/values.h"
#include "sfd/document/version1.h"
#include "sfd/link/index.h"

void sfd_add_members(sfd_document *d, gc_node *glyph, const sfd_node *statement)
{
    SFD_EACH_CHILD (flag, statement) {
        gc_node *const value = sfd_value_of(d, statement, flag);
        if (value && flag->field)
            gc_set_member(glyph, flag->field, value)->source = statement;
    }
}

static void drop_if_none(gc_node *object, const char *name)
{
    const int64_t number = gc_node_integer(gc_member(object, name));

    if (number == UINT32_MAX || number == -1)
        gc_take_member(object, name);
}

void sfd_add_alternate_codes(sfd_document *d, gc_node *glyph, const sfd_node *statement)
{
    gc_node *const codes = sfd_statement_value(d, statement);

    GC_EACH_CHILD (item, codes) {
        drop_if_none(item, "code");
        drop_if_none(item, "selector");
    }
    sfd_place_value(d, glyph, statement, codes);
}

/* A second line of one direction replaces the first, and leaves the other direction's kerns. */
void sfd_add_kerns(sfd_document *d, gc_node *glyph, const sfd_node *statement)
{
    const bool is_vertical = statement->keyword->part == GC_PART_VERTICAL_KERN;
    const sfd_node *const items = sfd_child(statement, "kerns");
    gc_node *const kerns = sfd_new_list(d);

    for (gc_node *kern = gc_first_child(gc_take_member(glyph, "kerns")), *next; kern; kern = next) {
        next = kern->next;
        if (gc_node_is_true(gc_member(kern, "vertical")) != is_vertical)
            gc_append_item(kerns, kern);
    }
    for (const sfd_node *item = items ? items + 1 : NULL; item && item < sfd_after(items);
         item = sfd_after(item)) {
        gc_node *const subtable =
            sfd_child(item, "amount") ? sfd_subtable_of(d, statement, item) : NULL;
        if (!subtable)
            continue;
        gc_node *const kern = gc_append_item(kerns, sfd_new_object(d, item));
        gc_add_member(kern, "subtable", subtable);
        gc_add_member(kern, "second", sfd_value_of(d, statement, sfd_child(item, "second")));
        gc_add_member(kern, "amount", sfd_value_of(d, statement, sfd_child(item, "amount")));
        gc_add_member(kern, "vertical", gc_new_boolean(&d->pool, is_vertical));
        gc_add_member(kern, "device", sfd_value_of(d, statement, sfd_child(item, "device")));
    }
    kerns->source = statement;
    sfd_put_unless_empty(glyph, "kerns", kerns);
}

void sfd_add_positioning(sfd_document *d, gc_node *glyph, const sfd_node *statement)
{
    static const char *const fields[] = {"second", "adjustment", "second_adjustment"};
    gc_node *const entry = sfd_new_object(d, statement);

    if (!gc_add_member(entry, "subtable", sfd_subtable_of(d, statement, statement)))
        return;
    for (size_t i = 0; i < GC_COUNT(fields); i++)
        gc_add_member(entry, fields[i],
                      sfd_value_of(d, statement, sfd_child(statement, fields[i])));
    sfd_place_value(d, glyph, statement, entry);
}

/* Version 1 puts a semicolon between ligatures that share a line. */
void sfd_add_substitution(sfd_document *d, gc_node *glyph, const sfd_node *statement)
{
    const sfd_node *const written = sfd_child(statement, "names");
    gc_bytes names = sfd_node_text(written);

    for (bool has_more = written != NULL; has_more;) {
        const uint8_t *const semicolon =
            (statement->keyword->flags & OLD) ? memchr(names.data, ';', names.size) : NULL;
        const size_t size = semicolon ? (size_t)(semicolon - names.data) : names.size;
        gc_node *const entry = sfd_new_object(d, statement);
        gc_add_member(entry, "subtable", sfd_subtable_of(d, statement, statement));
        gc_add_member(entry, "type", sfd_lookup_type_of(d, statement));
        gc_add_member(entry, "names", sfd_split_names(d, gc_slice(names, 0, size), true))->source =
            written;
        sfd_place_value(d, glyph, statement, entry);
        names = gc_slice(names, size + 1, SIZE_MAX);
        has_more = semicolon != NULL;
    }
}

void sfd_add_carets(sfd_document *d, gc_node *glyph, const sfd_node *statement)
{
    sfd_place_value(d, glyph, statement,
                    sfd_value_of(d, statement, sfd_child(statement, "carets")));
}

/*
 * A slot says something only inside its encoding, and where the code point does not imply it. Past
 * the encoding's end, glyphs merely stand in a row.
 */
static void add_slot(sfd_document *d, gc_node *node, const sfd_glyph *glyph)
{
    enum {
        CUSTOM_SLOTS = 65536
    };
    const sfd_setting *const encoding = sfd_find_setting(d->header, "Encoding:");
    const bool is_custom = encoding && gc_equal_folded(encoding->text, gc_bytes_of("Custom"));
    const int64_t slots = is_custom ? CUSTOM_SLOTS : d->header->least_slots.value;

    if (d->header->is_subfont) {
        sfd_put_integer(d, node, "cid", glyph->slot);
        gc_add_member(node, "subfont",
                      gc_new_string(&d->pool, gc_slice(d->header->name, 0, SIZE_MAX)));
    } else if (glyph->slot >= 0 && glyph->slot < slots &&
               (is_custom || (glyph->code != GC_NO_CODE && glyph->code != glyph->slot))) {
        sfd_put_integer(d, node, "slot", glyph->slot);
    }
}

/* The glyph itself is its foreground. The other layers follow by number, if they hold anything. */
static void add_statements(sfd_document *d, gc_node *node, const sfd_node *glyph)
{
    sfd_index others = {0};

    SFD_EACH_CHILD (statement, glyph) {
        if (statement->type != SFD_NODE_STATEMENT)
            continue;
        if (statement->layer != SFD_FORE && sfd_is_layered(statement))
            sfd_index_add(d->pool.arena, &others, statement->layer, (uint32_t)(statement - glyph));
        else
            sfd_add_statement(d, node, statement);
    }
    sfd_index_sort(d->pool.arena, &others);
    for (uint32_t i = 0; i < others.count;) {
        const uint32_t number = sfd_index_key(&others, i);
        gc_node *const layer = sfd_new_object(d, glyph + sfd_index_value(&others, i));
        sfd_put_integer(d, layer, "index", number);
        for (; i < others.count && sfd_index_key(&others, i) == number; i++)
            sfd_add_statement(d, layer, glyph + sfd_index_value(&others, i));
        if (layer->count > 1)
            gc_append_item(sfd_list_in(d, node, "layers"), layer);
    }
    gc_release(d->pool.arena, others.items);
}

gc_node *sfd_make_glyph(sfd_document *d, uint32_t index)
{
    const sfd_glyph *const glyph = &d->face->glyphs.items[index];
    const sfd_node *const statement = sfd_tree_node(d, glyph->node);
    gc_node *const node = sfd_new_object(d, statement);
    gc_pool *const pool = &d->pool;

    d->header = d->face->headers.items[glyph->header];
    gc_add_member(node, "name", sfd_new_glyph_name(d, index));
    gc_add_member(node, "code",
                  glyph->code == GC_NO_CODE ? gc_new_node(pool, GTFCHECK_NODE_NULL)
                                            : gc_new_integer(pool, glyph->code));
    add_slot(d, node, glyph);
    gc_add_member(node, "advance", gc_new_integer(pool, glyph->width));
    gc_add_member(node, "vertical_advance", gc_new_integer(pool, sfd_stated_em(d->header)));
    gc_add_member(node, "class", gc_new_word(pool, "automatic"));
    gc_add_member(node, "references", sfd_new_list(d));
    gc_add_member(node, "contours", sfd_new_list(d));
    add_statements(d, node, statement);
    sfd_set_integer(gc_member(node, "advance"), glyph->width);
    sfd_split_old_anchors(d, node);
    sfd_add_bitmaps(d, node, index);
    sfd_sort_unordered(node, "glyphs", 0);
    return node;
}
