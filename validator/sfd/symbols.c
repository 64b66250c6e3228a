/*
 * A hash table whose buckets are digital search trees. The path to a symbol follows the bits of its
 * hash and then of its name, so even names made to collide cost no more than their length.
 */
#include "sfd/symbols.h"

#include "sfd/blocks.h"
#include "sfd/values.h"

enum {
    ROOT_BITS_LEAST = 6,
    ROOT_BITS_MOST = 22
};

void sfd_init_symbols(sfd_parser *p, uint64_t expected)
{

    p->root_bits = ROOT_BITS_LEAST;
    while (p->root_bits < ROOT_BITS_MOST && (uint64_t)1 << p->root_bits < 2 * expected)
        p->root_bits++;
    p->symbol_roots = gc_allocate(p->arena, (uint64_t)1 << p->root_bits, sizeof(uint32_t));
    GC_RESERVE(p->arena, p->symbols, expected);
    /* Index 0 stands for no symbol. */
    *GC_APPEND(p->arena, p->symbols) = (sfd_symbol){.name = gc_bytes_of("")};
}

/* ci/growth/shapes.py makes names that collide in this, and must change with it. */
static uint32_t hash_of(uint32_t space, gc_bytes name)
{
    const uint64_t odd = 0x9E3779B97F4A7C15U;
    uint64_t hash = name.size * odd;
    size_t at = 0;

    for (; name.size - at >= 8; at += 8) {
        hash = (hash ^ gc_u32le(name, at) ^ (uint64_t)gc_u32le(name, at + 4) << 32) * odd;
        hash ^= hash >> 32;
    }
    uint64_t tail = 0;
    for (; at < name.size; at++)
        tail = tail << 8 | name.data[at];
    hash = (hash ^ tail) * odd + space;
    return (uint32_t)((hash ^ hash >> 32) * odd >> 32);
}

static uint32_t key_bit(const sfd_symbol *key, size_t depth)
{
    if (depth < 32)
        return key->hash >> depth & 1;
    if (depth < 64)
        return key->space >> (depth - 32) & 1;
    return (uint32_t)gc_u8(key->name, (depth - 64) / 8) >> depth % 8 & 1;
}

static uint32_t find_or_add(sfd_parser *p, sfd_space space, gc_bytes name, bool copy)
{
    const uint32_t face = space == SFD_MASTER_GLYPH ? 0 : p->face.number;
    sfd_symbol key = {.name = name, .space = face * SFD_SPACE_COUNT + space, .dangling = SFD_NONE};
    key.hash = hash_of(key.space, name);

    GC_RESERVE(p->arena, p->symbols, 1);
    uint32_t *link = &p->symbol_roots[key.hash & ((1U << p->root_bits) - 1)];
    for (size_t depth = p->root_bits; *link != 0; depth++) {
        sfd_symbol *const node = &p->symbols.items[*link];
        if (node->hash == key.hash && node->space == key.space && gc_equal(node->name, name))
            return *link;
        link = &node->children[key_bit(&key, depth)];
    }
    if (copy)
        key.name.data = (const uint8_t *)gc_copy_text(p->arena, name);
    p->symbols.items[p->symbols.count] = key;
    return *link = p->symbols.count++;
}

uint32_t sfd_symbol_for(sfd_parser *p, sfd_space space, gc_bytes name)
{
    return find_or_add(p, space, name, false);
}

uint32_t sfd_symbol_for_numbers(sfd_parser *p, sfd_space space, uint32_t first, uint32_t second)
{
    const uint32_t numbers[] = {first, second};
    return find_or_add(p, space, (gc_bytes){(const uint8_t *)numbers, sizeof numbers}, true);
}

int32_t sfd_first_number(const sfd_symbol *symbol)
{
    int32_t number;
    memcpy(&number, symbol->name.data, sizeof number);
    return number;
}

bool sfd_declare(sfd_parser *p, uint32_t symbol, gc_span span, uint32_t value)
{
    sfd_symbol *const entry = &p->symbols.items[symbol];
    if (entry->is_declared)
        return false;
    entry->is_declared = true;
    entry->declared = span;
    entry->value = value;
    return true;
}

sfd_symbol *sfd_use(sfd_parser *p, uint32_t symbol, gc_span span, uint32_t glyph)
{
    sfd_symbol *const entry = &p->symbols.items[symbol];

    if (entry->is_declared)
        return entry;
    if (entry->dangling == SFD_NONE) {
        entry->dangling = p->face.dangling.count;
        *GC_APPEND(p->arena, p->face.dangling) = (sfd_dangling){symbol, glyph, 1, span, {0}};
    } else if (p->face.dangling.items[entry->dangling].uses++ == 1) {
        p->face.dangling.items[entry->dangling].second = span;
    }
    return NULL;
}

sfd_symbol *sfd_use_name(sfd_parser *p, sfd_space space, gc_bytes name)
{
    if (p->failed || p->drawing.in_history)
        return NULL;
    return sfd_use(p, sfd_symbol_for(p, space, name), p->token, p->drawing.glyph);
}

static void require_once(sfd_parser *p, uint32_t what, uint32_t value, gc_bytes name)
{
    const uint32_t key[] = {p->block ? p->block->serial : 0, what, value};
    const uint32_t symbol =
        find_or_add(p, SFD_SETTING, (gc_bytes){(const uint8_t *)key, sizeof key}, true);

    if (p->failed || sfd_declare(p, symbol, p->token, 0))
        return;
    gc_diagnostic *const diagnostic = sfd_report(p, RULE_SFD_KEYWORD_REPEATED, p->token,
                                                 "this %.*s is given twice", GC_QUOTE(name));
    sfd_relate(p, diagnostic, p->symbols.items[symbol].declared, "it is also given here");
}

void sfd_require_once(sfd_parser *p, uint32_t value)
{
    require_once(p, (uint32_t)(p->keyword - sfd_keywords), value, sfd_keyword_word(p->keyword));
}

void sfd_require_named_once(sfd_parser *p, gc_bytes key)
{
    require_once(p, SFD_NONE, sfd_symbol_for(p, SFD_KEY, key), key);
}

void sfd_require_one_use(sfd_parser *p, sfd_symbol *symbol, uint8_t ways, gc_span span)
{
    if (!symbol || p->failed)
        return;
    if (symbol->last_user != p->block->serial)
        symbol->ways_used = 0;
    if (symbol->ways_used & ways)
        sfd_report(p, RULE_SFD_KEYWORD_REPEATED, span,
                   "the glyph already has such an entry for \"%.*s\", and only one counts",
                   GC_QUOTE(symbol->name));
    symbol->last_user = p->block->serial;
    symbol->ways_used |= ways;
}

/* Names that were decoded are not on the line, and all get the place of their string. */
static uint32_t use_names(sfd_parser *p, gc_bytes names, bool on_line)
{
    const uint8_t *const end = names.data + names.size;
    uint32_t count = 0;

    for (const uint8_t *at = names.data; at < end;) {
        const uint8_t *const start = at;
        while (at < end && !sfd_is_blank(*at))
            at++;
        const gc_bytes name = {start, (size_t)(at - start)};
        count += name.size > 0;
        if (name.size > 0 && !p->drawing.in_history && !p->failed)
            sfd_use(p, sfd_symbol_for(p, SFD_GLYPH_NAME, name),
                    on_line ? sfd_span(p, start, at) : p->token, p->drawing.glyph);
        at += at < end;
    }
    return count;
}

uint32_t sfd_use_glyph_names(sfd_parser *p, gc_bytes names)
{
    return use_names(p, names, true);
}

void sfd_read_glyph_name(sfd_parser *p)
{
    if (sfd_use_glyph_names(p, sfd_word(p)) == 0)
        sfd_expected(p, "a glyph's name");
}

void sfd_read_quoted_glyph_names(sfd_parser *p)
{
    use_names(p, sfd_name(p), false);
}
