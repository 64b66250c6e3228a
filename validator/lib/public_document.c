#include "lib/public.h"
#include "sfd/document/document.h"

gtfcheck_status gtfcheck_set_document(gtfcheck_options *options, int wanted)
{
    if (!options)
        return GTFCHECK_BAD_ARGUMENT;
    options->settings.keeps_tree = wanted != 0;
    return GTFCHECK_OK;
}

/* The caller's data need not outlast the call, and C wants a NUL after text. */
static void own_texts(gc_pool *pool, gc_node *node)
{
    if (node->type == GTFCHECK_NODE_STRING || node->type == GTFCHECK_NODE_BYTES) {
        uint8_t *const copy = gc_pool_allocate(pool, node->text.size + 1);
        memcpy(copy, gc_quote_text(node->text), node->text.size);
        copy[node->text.size] = '\0';
        node->text.data = copy;
    }
    GC_EACH_CHILD (child, node)
        own_texts(pool, child);
}

void gc_make_document(void *context)
{
    gtfcheck_font *const font = context;
    sfd_document *const document = sfd_open_document(&font->job.arena, &font->job);
    gc_node *const root = sfd_whole_document(document);

    own_texts(sfd_document_pool(document), root);
    font->document = root;
}

const gtfcheck_node *gtfcheck_get_document(const gtfcheck_font *font)
{
    return font ? font->document : NULL;
}

const gtfcheck_node *gtfcheck_first_child(const gtfcheck_node *node)
{
    return gc_first_child(node);
}

const gtfcheck_node *gtfcheck_next_sibling(const gtfcheck_node *node)
{
    return node ? node->next : NULL;
}

const gtfcheck_node *gtfcheck_find_member(const gtfcheck_node *object, const char *name)
{
    return name ? gc_member(object, name) : NULL;
}

gtfcheck_status gtfcheck_get_value(const gtfcheck_node *node, gtfcheck_value *value, size_t size)
{
    if (!node)
        return GTFCHECK_BAD_ARGUMENT;
    const bool has_text = node->type == GTFCHECK_NODE_STRING || node->type == GTFCHECK_NODE_BYTES;
    const gc_decimal number =
        node->type == GTFCHECK_NODE_NUMBER ? node->number : (gc_decimal){gc_node_is_true(node), 0};
    const gtfcheck_value record = {
        .type = node->type,
        .name = node->name,
        .count = node->count,
        .text = has_text ? (const char *)node->text.data : NULL,
        .size = has_text ? node->text.size : 0,
        .digits = number.digits,
        .exponent = number.exponent,
        .fixed = gc_decimal_to_fixed(number),
    };
    return gc_give_record(value, size, &record, sizeof record);
}
