#include "sfd/sections/symbols.h"

void sfd_init_symbols(sfd_symbols *table, gc_arena *arena, uint64_t expected)
{
    *table = (sfd_symbols){.arena = arena};
    gc_map_reserve(arena, &table->map, expected);
    /* Index 0 stands for no symbol. */
    *GC_APPEND(arena, table->list) = (sfd_symbol){.name = gc_bytes_of("")};
}

uint32_t sfd_find_symbol(const sfd_symbols *table, uint32_t space, gc_bytes name)
{
    const uint32_t symbol = gc_map_find(&table->map, (gc_key){name, space});

    return symbol != GC_ABSENT ? symbol : 0;
}

static uint32_t find_or_add(sfd_symbols *table, uint32_t space, gc_bytes name)
{
    const uint32_t symbol =
        gc_map_insert(table->arena, &table->map, (gc_key){name, space}, table->list.count);

    if (symbol == table->list.count)
        *GC_APPEND(table->arena, table->list) =
            (sfd_symbol){.name = name, .space = space, .dangling = SFD_NONE};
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

/*
 * Kerns name one subtable thousands of times in a row, and a comparison costs less than a hash.
 * The glyphs that are named in between seldom repeat, so they do not take its place.
 */
uint32_t sfd_symbol_for(sfd_symbols *table, uint32_t space, gc_bytes name)
{
    if (space == SFD_GLYPH_NAME)
        return find_or_add(table, space, name);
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
