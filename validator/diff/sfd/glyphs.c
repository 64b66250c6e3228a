#include "diff/sfd/glyphs.h"

#include <inttypes.h>

#include "diff/sfd/codes.h"
#include "diff/sfd/outlines.h"

static void describe_advance(const diff_face *face, diff_item item)
{
    diff_describe_number(face, (diff_item){GC_PART_ADVANCE, .node = item.node});
}

static void describe_instructions(const diff_face *face, diff_item item)
{
    item.subject = (gc_bytes){0};
    diff_add(face, item);
}

static void describe_image(const diff_face *face, diff_item item)
{
    item.traits |= DIFF_IMAGE | DIFF_ORDERED;
    diff_add(face, item);
}

static void print_paint(diff_text *text, const diff_item *item)
{
    (void)text;
    diff_quote_after(item->context, item->node->source, item->node->source + 1);
}

static void describe_paint(const diff_face *face, diff_item item)
{
    item.subject = gc_bytes_of("paint");
    item.print = print_paint;
    diff_add(face, item);
}

static void print_anchor(diff_text *text, const diff_item *item)
{
    diff_put_values(text, gc_member(item->node, "x"));
    diff_put_values(text, gc_member(item->node, "y"));
    const sfd_node *const component = sfd_child(item->node->source, "component");
    if (component)
        diff_quote_after(item->context, item->node->source, component);
}

static void describe_anchor(const diff_face *face, diff_item item)
{
    diff_text *const text = &face->d->text;
    const gc_bytes type = diff_text_of(face, item.node, "type");
    const int64_t component = diff_integer_of(item.node, "component");

    diff_put(text, type);
    if (component != 0 || gc_is(type, "baselig"))
        diff_print(text, " %" PRId64, component);
    item.place = diff_take(text);
    item.subject = diff_text_of(face, item.node, "class");
    item.print = print_anchor;
    item.traits = DIFF_BY_NODE | DIFF_VITAL;
    diff_add(face, item);
}

/* An entry of a subtable. What moves to a subtable that does not exist is lost. */
static diff_item entry_of(const diff_face *face, diff_item item, diff_printer *print)
{
    const sfd_symbols *const names = &face->facts->names;
    const sfd_node *const named = sfd_child(item.node->source, "subtable");
    const bool exists =
        !named || sfd_meaning_of(names, sfd_find_symbol(names, SFD_SUBTABLE,
                                                        sfd_node_text(named))) != SFD_NONE;

    item.place = diff_text_of(face, item.node, "subtable");
    item.subject = diff_text_of(face, item.node, "second");
    item.print = print;
    item.traits = DIFF_BY_NODE | DIFF_VITAL | DIFF_TEXT | (exists ? DIFF_MOVABLE : 0);
    return item;
}

static void print_kern(diff_text *text, const diff_item *item)
{
    diff_put_values(text, gc_member(item->node, "amount"));
    diff_put_device(text, gc_member(item->node, "device"));
}

static void describe_kern(const diff_face *face, diff_item item)
{
    item = entry_of(face, item, print_kern);
    item.traits &= ~(uint32_t)DIFF_TEXT;
    diff_add(face, item);
}

static void print_adjustments(diff_text *text, const diff_item *item)
{
    (void)text;
    diff_quote_node(item->context, sfd_child(item->node->source, "adjustment"));
    diff_quote_node(item->context, sfd_child(item->node->source, "second_adjustment"));
}

static void describe_positioning(const diff_face *face, diff_item item)
{
    item = entry_of(face, item, print_adjustments);
    item.part = gc_member(item.node, "second") ? GC_PART_KERN : GC_PART_POSITIONING;
    diff_add(face, item);
}

static void print_names(diff_text *text, const diff_item *item)
{
    diff_put_values(text, gc_member(item->node, "names"));
}

static void describe_substitution(const diff_face *face, diff_item item)
{
    item = entry_of(face, item, print_names);
    item.subject = diff_text_of(face, item.node, "type");
    item.members = gc_is(item.subject, "alternate") ? diff_count_of(item.node, "names") : 0;
    item.traits |= gc_is(item.subject, "ligature") ? DIFF_WHOLE : 0;
    diff_add(face, item);
}

static const diff_field fields[] = {
    {"name", NULL, false},
    {"code", diff_describe_code, false},
    {"advance", describe_advance, false},
    {"contours", diff_describe_contours, true},
    {"references", diff_describe_reference, false},
    {"missing_references", diff_describe_reference, false},
    {"kerns", describe_kern, false},
    {"anchors", describe_anchor, false},
    {"substitutions", describe_substitution, false},
    {"positionings", describe_positioning, false},
    {"pairs", describe_positioning, false},
    {"alternate_codes", diff_describe_code, false},
    {"instructions", describe_instructions, true},
    {"instruction_bytes", describe_instructions, true},
    {"images", describe_image, false},
    {"paint", describe_paint, false},
    {"bitmaps", diff_describe_bitmap, false},
    {"unread", diff_describe_unread, false},
    /* Compared below. */
    {"vertical_advance", NULL, false},
    {"width_set", NULL, false},
    {"manual_hints", NULL, false},
    {"layers", NULL, false},
    {"index", NULL, false},
    /* Compared in codes.c. */
    {"slot", NULL, false},
    {"cid", NULL, false},
    {"subfont", NULL, false},
    /* A copy of the first bitmap, and a flag that any edit sets. */
    {"rows", NULL, false},
    {"stale_hints", NULL, false},
    {0},
};

static int64_t em_of(const diff_face *face, uint32_t glyph)
{
    return sfd_stated_em(diff_header_of(face, glyph));
}

/* A vertical advance that is the em of either side follows from the header. */
static void describe_own_lines(const diff_face *face, uint32_t glyph, const gc_node *node)
{
    diff_text *const text = &face->d->text;
    const int64_t advance = diff_integer_of(node, "vertical_advance");

    if (advance != em_of(face, glyph) && advance != em_of(face->other, face->partners[glyph])) {
        diff_print(text, "%" PRId64, advance);
        diff_add(face, (diff_item){GC_PART_ADVANCE, .subject = gc_bytes_of("vertical"),
                                   .value = diff_take(text)});
    }
    diff_print(text, "%s%s", gc_member(node, "manual_hints") ? "M" : "",
               gc_member(node, "width_set") ? "W" : "");
    if (text->bytes.count > 0)
        diff_add(face, (diff_item){GC_PART_OTHER, .subject = gc_bytes_of("Flags"),
                                   .value = diff_take(text), .traits = DIFF_TEXT});
}

static bool is_background(const diff_face *face, uint32_t glyph, int64_t index)
{
    if (diff_header_of(face, glyph)->switches[SFD_TYPE3] || index == SFD_BACK)
        return index == SFD_BACK;
    GC_EACH_CHILD (layer, gc_member(face->node, "layers"))
        if (diff_integer_of(layer, "index") == index)
            return gc_node_is_true(gc_member(layer, "background"));
    return false;
}

/* Both lists are in the order of their numbers. */
static void walk_layers(diff_scope scope, uint32_t glyph, const gc_node *old, const gc_node *new)
{
    diff_text *const text = &scope.faces->d->text;

    while (old || new) {
        const int64_t a = old ? diff_integer_of(old, "index") : INT64_MAX;
        const int64_t b = new ? diff_integer_of(new, "index") : INT64_MAX;
        const int64_t index = a < b ? a : b;
        diff_print(text, index == SFD_BACK ? "background" : "layer %" PRId64, index);
        scope.place = diff_take(text);
        scope.traits =
            (b == index ? is_background(&scope.faces[GC_NEW], scope.faces->partners[glyph], b)
                        : is_background(&scope.faces[GC_OLD], glyph, a))
                ? DIFF_BACKGROUND
                : 0;
        diff_walk(&scope, a == index ? old : NULL, b == index ? new : NULL);
        old = old && a == index ? old->next : old;
        new = new &&b == index ? new->next : new;
    }
}

/* What a glyph draws. */
typedef struct ink {
    uint64_t points, references;
} ink;

static void add_ink(ink *sum, const gc_node *layer)
{
    GC_EACH_CHILD (contour, gc_member(layer, "contours"))
        sum->points += diff_count_of(contour, "points");
    sum->references += diff_count_of(layer, "references");
}

static ink ink_of(const diff_face *face, uint32_t glyph, const gc_node *node)
{
    ink sum = {0};

    add_ink(&sum, node);
    GC_EACH_CHILD (layer, gc_member(node, "layers"))
        if (diff_is_drawn(face, glyph, layer))
            add_ink(&sum, layer);
    return sum;
}

/* An outline that became references, or references that were unlinked, are not lost. */
static void mark_lost_ink(const diff_face *face, uint32_t glyph, uint32_t first_change, ink old,
                          ink new)
{
    const bool lost_outline = old.points > 0 && new.points == 0 && new.references <= old.references;
    const bool lost_references =
        old.references > 0 && new.references == 0 && new.points <= old.points;
    const bool is_type3 = diff_header_of(face, glyph)->switches[SFD_TYPE3];
    gc_changes *const changes = face->d->changes;

    for (uint32_t i = first_change; i < changes->all.count; i++) {
        gc_change *const change = &changes->all.items[i];
        if (change->kind == GC_REMOVED &&
            (!change->place || (is_type3 && !change->is_of_background)))
            change->is_loss |= (change->part == GC_PART_OUTLINE && lost_outline) ||
                               (change->part == GC_PART_REFERENCE && lost_references);
    }
}

void diff_compare_glyphs(diff_face faces[GC_SIDES], uint32_t glyph)
{
    const uint32_t glyphs[GC_SIDES] = {glyph, faces[GC_OLD].partners[glyph]};
    const uint32_t first_change = faces->d->changes->all.count;
    diff_scope scope = {faces, fields, .part = GC_PART_OTHER};
    const gc_node *nodes[GC_SIDES];
    gc_pool_mark marks[GC_SIDES];
    ink inks[GC_SIDES];

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        marks[side] = gc_mark_pool(sfd_document_pool(faces[side].document));
        nodes[side] = sfd_glyph_node(faces[side].document, faces[side].index, glyphs[side]);
        scope.blocks[side] = nodes[side]->source;
        inks[side] = ink_of(&faces[side], glyphs[side], nodes[side]);
        describe_own_lines(&faces[side], glyphs[side], nodes[side]);
    }
    diff_walk(&scope, nodes[GC_OLD], nodes[GC_NEW]);
    walk_layers(scope, glyph, gc_first_child(gc_member(nodes[GC_OLD], "layers")),
                gc_first_child(gc_member(nodes[GC_NEW], "layers")));
    diff_compare_items(faces->d);
    mark_lost_ink(faces, glyph, first_change, inks[GC_OLD], inks[GC_NEW]);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        gc_rewind_pool(sfd_document_pool(faces[side].document), marks[side]);
}
