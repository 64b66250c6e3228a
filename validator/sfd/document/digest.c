#include "sfd/document/digest.h"

#include "sfd/text/lines.h"

static uint64_t hash_name(const sfd_digester *digester, sfd_node_type type, gc_bytes name)
{
    return digester->hash_name ? digester->hash_name(digester, type, name) : gc_hash_bytes(0, name);
}

/* Two spaces between names are a fault in a substitution, so the gaps count too. */
static uint64_t hash_names(const sfd_digester *digester, gc_bytes names)
{
    uint64_t hash = 1;

    for (gc_bytes name; names.size > 0;) {
        const uint8_t *const gap = names.data;
        name = sfd_take_name(&names);
        if (name.size > 0)
            hash = gc_mix_hash(hash + (name.data - gap > 1),
                               hash_name(digester, SFD_NODE_GLYPH_NAME, name));
    }
    return hash;
}

/* The same whatever the line ends are. */
static uint64_t hash_lines(gc_bytes text)
{
    const uint8_t *const end = text.data + text.size;
    uint64_t hash = 0;

    for (const uint8_t *at = text.data; at < end;) {
        const uint8_t *const stop = sfd_find_line_end(at, end);
        hash = gc_hash_bytes(hash, (gc_bytes){at, (size_t)(stop - at)});
        at = sfd_after_line_end(stop, end);
    }
    return hash;
}

static uint64_t hash_value(const sfd_digester *digester, const sfd_node *node)
{
    switch (node->type) {
    case SFD_NODE_INTEGER:
    case SFD_NODE_FLAG:
        return (uint64_t)node->integer;
    case SFD_NODE_DECIMAL:
        return gc_mix_hash((uint64_t)node->integer, (uint32_t)node->exponent);
    case SFD_NODE_GLYPH_ID:
    case SFD_NODE_GLYPH_SLOT:
        return node->glyph == SFD_NONE ? (uint64_t)node->integer
                                       : hash_name(digester, SFD_NODE_GLYPH_NAME,
                                                   sfd_glyph_name(digester->face, node->glyph));
    case SFD_NODE_GLYPH_NAMES:
        return hash_names(digester, sfd_node_text(node));
    case SFD_NODE_UNREAD:
        return hash_lines(sfd_text_at(digester->list, node->span));
    default:
        if (node->type >= SFD_NODE_GLYPH_NAME && sfd_has_text(node))
            return hash_name(digester, node->type, sfd_node_text(node));
        return gc_hash_bytes(0, sfd_has_text(node) ? sfd_node_text(node)
                                                   : sfd_text_at(digester->list, node->span));
    }
}

/* A field or a keyword is known by its address. */
uint64_t sfd_digest(const sfd_digester *digester, const sfd_node *node)
{
    if (node->type >= SFD_NODE_COUNT && node->type <= SFD_NODE_EDITOR_STATE)
        return 0;
    if (sfd_is_leaf(node))
        return gc_mix_hash((uintptr_t)node->field, hash_value(digester, node)) | 1;
    if (sfd_has_flag(node, EDITOR | ENDS))
        return 0;

    const bool is_statement = node->type == SFD_NODE_STATEMENT;
    uint64_t hash = 0;
    SFD_EACH_CHILD (child, node) {
        const uint64_t part = sfd_digest(digester, child);
        if (part != 0)
            hash = gc_mix_hash(hash, part);
    }
    /* JstfPrio has no value, and yet starts a new item. */
    if (hash == 0 && !(is_statement && node->keyword && node->keyword->scopes == IN_JUSTIFY &&
                       !sfd_has_flag(node, LIST)))
        return 0;
    if (is_statement && sfd_is_layered(node))
        hash = gc_mix_hash(hash, node->layer);
    return gc_mix_hash(hash, is_statement ? (uintptr_t)node->keyword : (uintptr_t)node->field) | 1;
}

size_t sfd_end_of_last_line(gc_bytes text, size_t blanks)
{
    const uint8_t *const end = text.data + text.size;
    const uint8_t *const stop = sfd_find_line_end(text.data + blanks, end);
    const uint8_t *const next = sfd_after_line_end(stop, end);
    const uint8_t *const next_stop = sfd_find_line_end(next, end);
    const bool is_continued = stop > text.data && stop[-1] == '\\' && next_stop < end;

    return (size_t)((is_continued ? sfd_after_line_end(next_stop, end) : next) - text.data);
}

gc_span sfd_lines_of(const gc_diagnostics *list, const sfd_node *statement)
{
    const gc_bytes text = sfd_text_at(list, statement->span);
    gc_span lines = statement->span;
    size_t end = text.size;

    while (end > 0 && text.data[end - 1] <= ' ' && text.data[end - 1] != '\0')
        end--;
    lines.length = (uint32_t)sfd_end_of_last_line(text, end);
    return lines;
}
