#include "sfd/document/header.h"

#include "sfd/document/layout.h"
#include "sfd/document/strikes.h"
#include "sfd/document/values.h"

/* In each family, a line belongs to the latest line of a lesser depth. */
static const struct nesting {
    const char *field;
    uint8_t family, depth;
} nestings[] = {
    {"baselines.horizontal", 0, 0},
    {"baselines.vertical", 0, 0},
    {"scripts", 0, 1},
    {"mac_features", 1, 0},
    {"multiple_master.axis_maps", 1, 0},
    {"multiple_master.named_instances", 1, 0},
    {"settings", 1, 1},
    {"mac_names", 1, 2},
    {"justification", 2, 0},
    {"extenders", 2, 1},
    {"languages", 2, 1},
    {"priorities", 2, 2},
    {"enable_to_shrink", 2, 3},
    {"disable_to_shrink", 2, 3},
    {"most_shrinking", 2, 3},
    {"enable_to_extend", 2, 3},
    {"disable_to_extend", 2, 3},
    {"most_extension", 2, 3},
};

static const struct nesting *find_nesting(const char *field)
{
    for (size_t i = 0; i < GC_COUNT(nestings); i++)
        if (gc_same_name(nestings[i].field, field))
            return &nestings[i];
    return NULL;
}

bool sfd_is_nested(const char *field)
{
    return find_nesting(field) != NULL;
}

/* The first MacFeat or Justify opens a block, in which the others of its kind are its siblings. */
void sfd_add_nested(sfd_document *d, gc_node *font, const sfd_node *statement)
{
    const struct nesting *const nesting = find_nesting(statement->field);
    gc_node **const owners = d->owners[nesting->family];
    const bool is_list = (statement->keyword->flags & LIST) || sfd_is_field(statement, "extenders");
    gc_node *const value =
        is_list ? sfd_statement_value(d, statement) : sfd_object_of(d, statement);
    gc_node *owner = font;

    for (size_t depth = 0; depth < nesting->depth; depth++)
        owner = owners[depth] ? owners[depth] : owner;
    gc_node *const placed = sfd_place_value(d, owner, statement, value);
    for (size_t depth = nesting->depth; !is_list && depth < SFD_NESTING_MAX; depth++)
        owners[depth] = depth == nesting->depth ? placed : NULL;
    sfd_add_statements(d, font, statement);
}

/* Every layer that the count allows is listed, and the last line for each wins. */
static void complete_layers(sfd_document *d, gc_node *font)
{
    gc_node *given[SFD_LAYERS_MAX] = {0};
    const int64_t declared = d->header->layer_count.value;
    int64_t count = declared > 2 && declared <= SFD_LAYERS_MAX ? declared : 2;
    gc_node *const layers = sfd_new_list(d);

    GC_EACH_CHILD (layer, gc_member(font, "layers"))
        given[(uint8_t)gc_node_integer(gc_member(layer, "index"))] = layer;
    for (uint32_t i = 0; i < count; i++) {
        gc_node *const layer =
            gc_append_item(layers, sfd_new_object(d, given[i] ? given[i]->source : NULL));
        sfd_put_integer(d, layer, "index", i);
        sfd_put_word(d, layer, "name", i == SFD_BACK ? "Back" : i == SFD_FORE ? "Fore" : "");
        sfd_put_boolean(d, layer, "quadratic", sfd_is_quadratic(d->header, i));
        sfd_put_boolean(d, layer, "background", i == SFD_BACK);
        gc_set_member(layer, "name", gc_take_member(given[i], "name"));
        gc_set_member(layer, "background", gc_take_member(given[i], "background"));
        sfd_put_unless_empty(layer, "ufo_path", gc_take_member(given[i], "ufo_path"));
    }
    gc_set_member(font, "layers", layers);
}

static void add_lines(sfd_document *d, gc_node *font, const sfd_header *header)
{
    d->header = header;
    memset(d->owners, 0, sizeof d->owners);
    if (header->node != SFD_NONE)
        sfd_add_statements(d, font, sfd_tree_node(d, header->node));
}

/* FontForge often writes a LangName line that has a language and no name. */
static void drop_empty_names(sfd_document *d, gc_node *font)
{
    gc_node *const names = gc_member(font, "names");
    gc_node *const kept = sfd_new_list(d);

    for (gc_node *item = gc_first_child(names), *next; item; item = next) {
        next = item->next;
        if (item->count > 1)
            gc_append_item(kept, item);
    }
    kept->source = names ? names->source : NULL;
    if (kept->count > 0)
        gc_set_member(font, "names", kept);
    else
        gc_take_member(font, "names");
}

/* As in plain dump, a font without an em gets FontForge's usual one. */
static void add_header(sfd_document *d, gc_node *font, const sfd_header *header)
{
    const bool has_em = sfd_stated_em(header) > 0;
    const int32_t ascent = has_em ? header->ascent : SFD_STANDARD_ASCENT;
    const int32_t descent = has_em ? header->descent : SFD_STANDARD_DESCENT;

    gc_add_member(font, "name", gc_new_node(&d->pool, GTFCHECK_NODE_NULL));
    sfd_put_integer(d, font, "em", (int64_t)ascent + descent);
    gc_node *const above = sfd_put_integer(d, font, "ascent", 0);
    gc_node *const below = sfd_put_integer(d, font, "descent", 0);
    add_lines(d, font, header);
    sfd_set_integer(above, ascent);
    sfd_set_integer(below, descent);
    drop_empty_names(d, font);
    sfd_fill_defaults(d, font);
    complete_layers(d, font);
}

void sfd_add_headers(sfd_document *d, gc_node *font)
{
    const sfd_face *const face = d->face;

    add_header(d, font, face->headers.items[0]);
    if (face == sfd_main_face(d->font) && d->font->faces.count > 1)
        add_lines(d, font, d->font->faces.items[0]->headers.items[0]);
    for (uint32_t i = 1; i < face->headers.count; i++) {
        const sfd_header *const header = face->headers.items[i];
        gc_node *const subfont =
            sfd_new_object(d, header->node != SFD_NONE ? sfd_tree_node(d, header->node) : NULL);
        add_header(d, gc_append_item(sfd_list_in(d, font, "subfonts"), subfont), header);
    }
    sfd_add_strikes(d, font);
    sfd_finish_lookups(d, font);
}
