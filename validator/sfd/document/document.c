#include "sfd/document/document.h"

#include "sfd/document/digest.h"
#include "sfd/document/glyph.h"
#include "sfd/document/header.h"
#include "sfd/document/layout.h"
#include "sfd/document/order.h"
#include "sfd/document/outlines.h"
#include "sfd/document/strikes.h"
#include "sfd/document/values.h"

enum {
    SCHEMA = 1,
    DEEPEST_LIST = 4 /* the languages of a script of a feature of a lookup */
};

/* For what is made from the facts, or is part of what another statement says. */
static void add_nothing(sfd_document *d, gc_node *owner, const sfd_node *statement)
{
    (void)d;
    (void)owner;
    (void)statement;
}

/* The fields that need more than sfd_add_plainly. */
static sfd_adder *find_adder(const char *field)
{
    static const struct {
        const char *field;
        sfd_adder *add;
    } adders[] = {
        {"contours", sfd_add_contours},
        {"guides", sfd_add_guides},
        {"references", sfd_add_reference},
        {"flags", sfd_add_members},
        {"alternate_codes", sfd_add_alternate_codes},
        {"kerns", sfd_add_kerns},
        {"positionings", sfd_add_positioning},
        {"pairs", sfd_add_positioning},
        {"substitutions", sfd_add_substitution},
        {"carets", sfd_add_carets},
        {"lookups", sfd_add_lookup},
        {"anchor_classes", sfd_add_anchor_classes},
        {"class_kerning", sfd_add_class_kerning},
        {"contexts", sfd_add_context},
        {"state_machines", sfd_add_state_machine},
        {"properties", sfd_add_property},
        {"glyphs", add_nothing},
        {"encoding", add_nothing},
        {"subfonts", add_nothing},
        {"masters", add_nothing},
        {"strikes", add_nothing},
        {"bitmaps", add_nothing},
        {"bitmap_references", add_nothing},
        {"all_quadratic", add_nothing},
        {"script_lists", add_nothing},
        {"feature_order", add_nothing},
    };

    for (size_t i = 0; i < GC_COUNT(adders); i++)
        if (gc_same_name(adders[i].field, field))
            return adders[i].add;
    return sfd_is_nested(field) ? sfd_add_nested : sfd_add_plainly;
}

sfd_document *sfd_open_document(gc_arena *arena, const gc_job *job)
{
    sfd_document *const d = gc_allocate(arena, 1, sizeof *d);

    d->pool.arena = arena;
    d->font = job->sfd;
    d->list = &job->diagnostics;
    d->keywords = gc_allocate(arena, sfd_keyword_count, sizeof *d->keywords);
    d->faces = gc_allocate(arena, d->font->faces.count, sizeof *d->faces);
    d->find_adder = find_adder;
    sfd_init_expander(&d->expander, arena, d->list);
    return d;
}

void sfd_set_renamer(sfd_document *document, sfd_renamer *rename, const void *context)
{
    document->rename = rename;
    document->renaming = context;
}

gc_pool *sfd_document_pool(sfd_document *document)
{
    return &document->pool;
}

static void enter_face(sfd_document *d, uint32_t face)
{
    d->face = d->font->faces.items[face];
    d->plan = &d->faces[face];
    d->unread = sfd_new_list(d);
}

/* Notes the text that no reader took among those nodes, but not what belongs to their glyphs. */
static void gather_unread(sfd_document *d, const sfd_node *node, const sfd_node *end)
{
    for (; d->font->tree.unread_count > 0 && node < end;
         node = sfd_is_glyph(node) ? sfd_after(node) : node + 1)
        if (node->type == SFD_NODE_UNREAD)
            sfd_note_unread(d, node->span);
}

static void gather_unread_of_face(sfd_document *d, uint32_t face)
{
    const sfd_font *const font = d->font;
    const uint32_t end = face + 1 < font->faces.count ? font->faces.items[face + 1]->first_node
                                                      : font->tree.nodes.count;

    if (end > 0)
        gather_unread(d, sfd_tree_node(d, font->faces.items[face]->first_node),
                      sfd_tree_node(d, end));
}

gc_node *sfd_face_node(sfd_document *d, uint32_t face)
{
    gc_node *const node = sfd_new_object(d, NULL);

    enter_face(d, face);
    if (d->face->headers.count > 0)
        sfd_add_headers(d, node);
    if (face > 0 && d->face == sfd_main_face(d->font))
        gather_unread_of_face(d, 0);
    gather_unread_of_face(d, face);
    sfd_put_unless_empty(node, "unread", d->unread);
    sfd_sort_unordered(node, "", DEEPEST_LIST);
    return node;
}

gc_node *sfd_glyph_node(sfd_document *d, uint32_t face, uint32_t glyph)
{
    enter_face(d, face);
    gc_node *const node = sfd_make_glyph(d, glyph);

    gather_unread(d, node->source + 1, sfd_after(node->source));
    sfd_put_unless_empty(node, "unread", d->unread);
    return node;
}

gc_node *sfd_statement_node(sfd_document *d, uint32_t face, const sfd_node *statement)
{
    gc_node *const node = sfd_new_object(d, statement);

    enter_face(d, face);
    d->header = d->face->headers.items[0];
    if (sfd_is_field(statement, "contours") || sfd_is_field(statement, "guides"))
        sfd_add_statement(d, node, statement);
    else
        gc_add_member(node, "value", sfd_statement_value(d, statement));
    gather_unread(d, statement + 1, sfd_after(statement));
    sfd_put_unless_empty(node, "unread", d->unread);
    return node;
}

static gc_node *with_glyphs(sfd_document *d, gc_node *node, uint32_t face)
{
    gc_node *const glyphs = gc_add_member(node, "glyphs", sfd_new_list(d));

    for (uint32_t i = 0; i < d->font->faces.items[face]->glyphs.count; i++)
        gc_append_item(glyphs, sfd_glyph_node(d, face, i));
    return node;
}

gc_node *sfd_document_head(sfd_document *d)
{
    const uint32_t main = d->font->faces.count - 1;
    gc_node *const root = sfd_new_object(d, NULL);

    sfd_put_integer(d, root, "schema", SCHEMA);
    sfd_put_word(d, root, "format", "sfd");
    gc_move_children(root, sfd_face_node(d, main));
    gc_add_member(root, "properties", sfd_new_object(d, NULL));
    for (uint32_t face = 1; face < main; face++)
        gc_append_item(sfd_list_in(d, root, "masters"),
                       with_glyphs(d, sfd_face_node(d, face), face));
    return root;
}

gc_node *sfd_whole_document(sfd_document *d)
{
    return with_glyphs(d, sfd_document_head(d), d->font->faces.count - 1);
}
