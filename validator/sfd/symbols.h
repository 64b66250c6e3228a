/* Names: where each is declared, and its uses while it is not. */
#ifndef GC_SFD_SYMBOLS_H
#define GC_SFD_SYMBOLS_H

#include "sfd/parser.h"

typedef enum sfd_space {
    SFD_GLYPH_NAME,
    SFD_SUBTABLE,
    SFD_LOOKUP,
    SFD_ANCHOR_CLASS,
    /* Numbers that name nothing are symbols too, so that all uses of one are one fault. */
    SFD_MISSING_GID,
    SFD_MISSING_SLOT,
    SFD_MISSING_BITMAP,
    SFD_MISSING_LAYER,
    SFD_FILLED_SUBTABLE,
    SFD_GLYPH_IN_LAYER,
    SFD_SETTING,
    SFD_KEY,
    SFD_FILE_NAME,
    SFD_MASTER_GLYPH, /* the only space that all faces share */
    SFD_SPACE_COUNT
} sfd_space;

/* Any number of symbols will fit, but about so many fit best. */
void sfd_init_symbols(sfd_parser *p, uint64_t expected);

/* Finds or adds a symbol of the current face, and gives its index. The name must last. */
uint32_t sfd_symbol_for(sfd_parser *p, sfd_space space, gc_bytes name);

/* The same for a pair of numbers. */
uint32_t sfd_symbol_for_numbers(sfd_parser *p, sfd_space space, uint32_t first, uint32_t second);
int32_t sfd_first_number(const sfd_symbol *symbol);

static inline sfd_space sfd_space_of(const sfd_symbol *symbol)
{
    return (sfd_space)(symbol->space % SFD_SPACE_COUNT);
}

/* Declares a symbol. False if it was declared before, which then stands. */
bool sfd_declare(sfd_parser *p, uint32_t symbol, gc_span span, uint32_t value);

/* Notes a use, by a glyph or by SFD_NONE. Gives the symbol if it is declared, else NULL. */
sfd_symbol *sfd_use(sfd_parser *p, uint32_t symbol, gc_span span, uint32_t glyph);

/* The same for the name last read, unless the line has failed or is in an undo history. */
sfd_symbol *sfd_use_name(sfd_parser *p, sfd_space space, gc_bytes name);

/* Warns if the keyword was already given for the value last read, such as a language or a tag. */
void sfd_require_once(sfd_parser *p, uint32_t value);

/* The same for a key of the open block. */
void sfd_require_named_once(sfd_parser *p, gc_bytes key);

/* Warns if the glyph being read has already used the symbol in one of those ways, which are bits.
 */
void sfd_require_one_use(sfd_parser *p, sfd_symbol *symbol, uint8_t ways, gc_span span);

/* Each of these notes uses of glyph names. The first gives their number; its text is on the line.
 */
uint32_t sfd_use_glyph_names(sfd_parser *p, gc_bytes names);
void sfd_read_glyph_name(sfd_parser *p);
void sfd_read_quoted_glyph_names(sfd_parser *p);

#endif
