/* A table of names: where each is declared, and its uses while it is not. */
#ifndef GC_SFD_SECTIONS_SYMBOLS_H
#define GC_SFD_SECTIONS_SYMBOLS_H

#include "core/map.h"
#include "sfd/text/report.h"

/* The spaces of a face's names. Other tables number their spaces as they like. */
typedef enum sfd_space {
    SFD_GLYPH_NAME,
    SFD_SUBTABLE,
    SFD_LOOKUP,
    SFD_ANCHOR_CLASS
} sfd_space;

typedef struct sfd_symbol {
    gc_bytes name;
    uint32_t space;
    gc_span declared;
    uint32_t value;    /* of a declared name, the index of its first glyph, subtable or so on */
    uint32_t dangling; /* its entry among the uses that came before any declaration */
    bool is_declared;
    bool is_explained; /* another fault accounts for its not being declared */
} sfd_symbol;

/* A place where a name is used. */
typedef struct sfd_use {
    gc_span span;
    uint32_t glyph; /* that has the use, or SFD_NONE */
    uint32_t list;  /* where its line, or its block of classes or rules, starts */
} sfd_use;

typedef struct sfd_dangling {
    uint32_t symbol, uses;
    sfd_use first;
    gc_span second;
} sfd_dangling;

typedef struct sfd_symbols {
    gc_arena *arena;
    GC_LIST(sfd_symbol) list; /* 0 is the empty name, which stands for none */
    GC_LIST(sfd_dangling) dangling;
    gc_map map;      /* a name and its space, to its place in the list */
    uint32_t latest; /* the symbol that was last asked for */
} sfd_symbols;

/* Any number of symbols will fit, but about so many fit best. */
void sfd_init_symbols(sfd_symbols *table, gc_arena *arena, uint64_t expected);

/* Finds or adds a symbol, and gives its index. The name must last. */
uint32_t sfd_symbol_for(sfd_symbols *table, uint32_t space, gc_bytes name);

/* The same for a pair of numbers. */
uint32_t sfd_symbol_for_numbers(sfd_symbols *table, uint32_t space, uint32_t first,
                                uint32_t second);
int32_t sfd_first_number(const sfd_symbol *symbol);

/* 0 if there is none. */
uint32_t sfd_find_symbol(const sfd_symbols *table, uint32_t space, gc_bytes name);
uint32_t sfd_find_numbers(const sfd_symbols *table, uint32_t space, uint32_t first,
                          uint32_t second);

/* False if it was declared before, which then stands. */
bool sfd_declare(sfd_symbols *table, uint32_t symbol, gc_span span, uint32_t value);

/* Notes a use of a symbol that is not declared. */
void sfd_note_dangling(sfd_symbols *table, uint32_t symbol, sfd_use use);

static inline gc_bytes sfd_name_of(const sfd_symbols *table, uint32_t symbol)
{
    return table->list.items[symbol].name;
}

/* What the name was declared as, or SFD_NONE. */
static inline uint32_t sfd_meaning_of(const sfd_symbols *table, uint32_t symbol)
{
    return table->list.items[symbol].is_declared ? table->list.items[symbol].value : SFD_NONE;
}

#endif
