/*
 * A hash table whose buckets are digital search trees. The path to a symbol follows the bits of its
 * hash and then of its name, so even names made to collide cost no more than their length.
 */
#include "sfd/sections/symbols.h"

enum {
    ROOT_BITS_LEAST = 6,
    ROOT_BITS_MOST = 22
};

void sfd_init_symbols(sfd_symbols *table, gc_arena *arena, uint64_t expected)
{
    *table = (sfd_symbols){.arena = arena};
    table->root_bits = ROOT_BITS_LEAST;
    while (table->root_bits < ROOT_BITS_MOST && (uint64_t)1 << table->root_bits < 2 * expected)
        table->root_bits++;
    table->roots = gc_allocate(table->arena, (uint64_t)1 << table->root_bits, sizeof(uint32_t));
    /* Index 0 stands for no symbol. */
    *GC_APPEND(table->arena, table->list) = (sfd_symbol){.name = gc_bytes_of("")};
}

/* Every byte after the last whole eight, perhaps with some before them, read without a loop. */
SFD_HOT_INLINE uint64_t tail_of(gc_bytes name)
{
    const size_t size = name.size;

    if (size % 8 == 0)
        return 0;
    if (size < 4)
        return (uint64_t)name.data[0] << 16 | (uint64_t)name.data[size / 2] << 8 |
               name.data[size - 1];
    return gc_u32le(name, size < 8 ? 0 : size - 8) | (uint64_t)gc_u32le(name, size - 4) << 32;
}

/* ci/growth/shapes.py makes names that collide in this, and must change with it. */
SFD_HOT_INLINE uint32_t hash_of(uint32_t space, gc_bytes name)
{
    const uint64_t odd = 0x9E3779B97F4A7C15U;
    uint64_t hash = name.size * odd;

    for (size_t at = 0; name.size - at >= 8; at += 8) {
        hash = (hash ^ gc_u32le(name, at) ^ (uint64_t)gc_u32le(name, at + 4) << 32) * odd;
        hash ^= hash >> 32;
    }
    hash = (hash ^ tail_of(name)) * odd + space;
    return (uint32_t)((hash ^ hash >> 32) * odd >> 32);
}

static uint32_t key_bit(uint32_t hash, uint32_t space, gc_bytes name, size_t depth)
{
    if (depth < 32)
        return hash >> depth & 1;
    if (depth < 64)
        return space >> (depth - 32) & 1;
    return (uint32_t)gc_u8(name, (depth - 64) / 8) >> depth % 8 & 1;
}

/* The link that leads to the symbol, or the empty one where it belongs. */
SFD_HOT_INLINE uint32_t *find_link(const sfd_symbols *table, uint32_t hash, uint32_t space,
                                   gc_bytes name)
{
    uint32_t *link = &table->roots[hash & ((1U << table->root_bits) - 1)];

    for (size_t depth = table->root_bits; *link != 0; depth++) {
        sfd_symbol *const node = &table->list.items[*link];
        if (node->hash == hash && gc_equal(node->name, name) && node->space == space)
            break;
        link = &node->children[key_bit(hash, space, name, depth)];
    }
    return link;
}

uint32_t sfd_find_symbol(const sfd_symbols *table, uint32_t space, gc_bytes name)
{
    return *find_link(table, hash_of(space, name), space, name);
}

static uint32_t find_or_add(sfd_symbols *table, uint32_t space, gc_bytes name)
{
    const uint32_t hash = hash_of(space, name);
    uint32_t *const link = find_link(table, hash, space, name);

    if (*link != 0)
        return *link;
    /* The link is set first, as growth moves the symbol that holds it. */
    const uint32_t symbol = *link = table->list.count;
    *GC_APPEND(table->arena, table->list) =
        (sfd_symbol){.name = name, .space = space, .hash = hash, .dangling = SFD_NONE};
    return symbol;
}

enum {
    NUMBERS_SIZE = 8
};

static gc_bytes name_of_numbers(uint8_t room[NUMBERS_SIZE], uint32_t first, uint32_t second)
{
    for (unsigned i = 0; i < 4; i++) {
        room[i] = (uint8_t)(first >> 8 * i);
        room[i + 4] = (uint8_t)(second >> 8 * i);
    }
    return (gc_bytes){room, NUMBERS_SIZE};
}

uint32_t sfd_find_numbers(const sfd_symbols *table, uint32_t space, uint32_t first, uint32_t second)
{
    uint8_t room[NUMBERS_SIZE];
    return sfd_find_symbol(table, space, name_of_numbers(room, first, second));
}

/* Kerns name one subtable thousands of times in a row, and a comparison costs less than a hash. */
uint32_t sfd_symbol_for(sfd_symbols *table, uint32_t space, gc_bytes name)
{
    const sfd_symbol *const latest = &table->list.items[table->latest];

    if (table->latest == 0 || latest->space != space || !gc_equal(latest->name, name))
        table->latest = find_or_add(table, space, name);
    return table->latest;
}

uint32_t sfd_symbol_for_numbers(sfd_symbols *table, uint32_t space, uint32_t first, uint32_t second)
{
    uint8_t room[NUMBERS_SIZE];
    const gc_bytes name = name_of_numbers(room, first, second);
    const uint32_t found = sfd_find_symbol(table, space, name);

    if (found != 0)
        return found;
    const char *const copy = gc_copy_text(table->arena, name);
    return sfd_symbol_for(table, space, (gc_bytes){(const uint8_t *)copy, name.size});
}

int32_t sfd_first_number(const sfd_symbol *symbol)
{
    return (int32_t)gc_u32le(symbol->name, 0);
}

bool sfd_declare(sfd_symbols *table, uint32_t symbol, gc_span span, uint32_t value)
{
    sfd_symbol *const entry = &table->list.items[symbol];
    if (entry->is_declared)
        return false;
    entry->is_declared = true;
    entry->declared = span;
    entry->value = value;
    return true;
}

void sfd_note_dangling(sfd_symbols *table, uint32_t symbol, sfd_use use)
{
    sfd_symbol *const entry = &table->list.items[symbol];

    if (entry->dangling == SFD_NONE) {
        entry->dangling = table->dangling.count;
        *GC_APPEND(table->arena, table->dangling) = (sfd_dangling){symbol, 1, use, {0}};
    } else if (table->dangling.items[entry->dangling].uses++ == 1) {
        table->dangling.items[entry->dangling].second = use.span;
    }
}
