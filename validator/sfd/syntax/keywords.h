/* The keywords, by scope. The tables are in sfd/syntax/keywords/. */
#ifndef GC_SFD_SYNTAX_KEYWORDS_H
#define GC_SFD_SYNTAX_KEYWORDS_H

#include "core/parts.h"
#include "sfd/text/report.h"

/* A block has one scope, and a keyword a set of them. */
typedef enum sfd_scope {
    IN_NOTHING = 0,
    IN_HEADER = 1 << 0,
    IN_CHARS = 1 << 1,
    IN_TAIL = 1 << 2, /* of a font, after its glyphs or subfonts */
    IN_SUBFONTS = 1 << 3,
    IN_MASTERS = 1 << 4,
    IN_SUBROUTINE = 1 << 5,
    IN_PRIVATE = 1 << 6,
    IN_SHORT_TABLE = 1 << 7,
    IN_BINARY_TABLE = 1 << 8,
    IN_INSTRUCTIONS = 1 << 9,
    IN_CONTEXT = 1 << 10,
    IN_MACHINE = 1 << 11,
    IN_MAC_FEATURES = 1 << 12,
    IN_JUSTIFY = 1 << 13,
    IN_GLYPH = 1 << 14,
    IN_OUTLINE = 1 << 15,
    IN_SPIRO = 1 << 16,
    IN_IMAGE = 1 << 17,
    IN_IMAGE_FILE = 1 << 18,
    IN_HISTORY = 1 << 19,
    IN_UNDO_LIST = 1 << 20,
    IN_UNDO = 1 << 21,
    IN_STRIKE = 1 << 22,
    IN_PROPERTIES = 1 << 23,
    IN_ANYTHING = (1 << 24) - 1
} sfd_scope;

typedef enum sfd_keyword_flag {
    MANY = 1 << 0,  /* may be repeated in a block */
    ENDS = 1 << 1,  /* an end marker */
    EXACT = 1 << 2, /* FontForge needs the exact letter case */
    OLD = 1 << 3,   /* only in version 1 */
    NEW = 1 << 4,   /* never in version 1 */
    NOTED = 1 << 5, /* a plain value, whose reader only notes it */
    FLUSH = 1 << 6, /* FontForge needs it at the very start of its line */

    /* What it is to the document, and to format. */
    EDITOR = 1 << 7,    /* editor state, which is no part of the font */
    LIST = 1 << 8,      /* its values are the items of a list */
    SPARSE = 1 << 9,    /* a value of 0, or an empty one, says what its absence would */
    FILLED = 1 << 10,   /* without it, the font has the value 0 */
    SWITCH = 1 << 11,   /* its number is true or false */
    LAYERED = 1 << 12,  /* it belongs to the layer that it stands in */
    ITEM = 1 << 13,     /* it is the first of a list, whose other items are in its block */
    SINGLE = 1 << 14,   /* though it may be repeated, the last one wins */
    VOLATILE = 1 << 15, /* editor state that merely looking at a font can change */

    /* It holds a list, all of which FontForge loses if the keyword comes again. */
    LINE_LIST = 1 << 16, /* on its one line */
    BLOCK_LIST = 1 << 17 /* on several */
} sfd_keyword_flag;

typedef struct sfd_keyword {
    const char *name; /* with its colon, if it takes one; 16 bytes of it can be loaded */
    const char *form;
    /* Its field in the document, and then those of its values if it has several; up to a NULL. */
    const char *const *fields;
    uint32_t scopes;
    uint32_t flags;
    uint8_t size, word_size; /* of the name, with and without its colon */
    uint8_t part;            /* gc_part */
    bool is_plain;           /* its form is all there is to read */
} sfd_keyword;

extern const sfd_keyword sfd_keywords[];
extern const size_t sfd_keyword_count;

enum {
    SFD_KEYWORD_SLOTS = 2048
};

/* A hash table of the keywords, made for each job as the core holds no global state. */
typedef struct sfd_keyword_index {
    uint16_t slots[SFD_KEYWORD_SLOTS];
} sfd_keyword_index;

void sfd_index_keywords(sfd_keyword_index *index);

/* The name without its colon. */
static inline gc_bytes sfd_keyword_word(const sfd_keyword *keyword)
{
    return (gc_bytes){(const uint8_t *)keyword->name, keyword->word_size};
}

/* Four bytes and the length tell the keywords apart well enough, and need no loop. */
static inline uint32_t sfd_first_slot(gc_bytes word)
{
    const uint8_t *const text = word.data;
    const uint32_t sample = (uint32_t)text[0] | (uint32_t)text[word.size / 2] << 8 |
                            (uint32_t)text[word.size * 3 / 4] << 16 |
                            (uint32_t)text[word.size - 1] << 24;
    const uint32_t any_case = sample | 0x20202020U;
    return (uint32_t)((any_case + (uint32_t)word.size * 0x4321U) * 0x9E3779B1U) >> 21;
}

_Static_assert(SFD_KEYWORD_SLOTS == 1 << (32 - 21), "sfd_first_slot must fill the table");

SFD_HOT_INLINE const sfd_keyword *sfd_find_exact_keyword(const sfd_keyword_index *index,
                                                         gc_bytes word, uint32_t scopes)
{
    if (word.size == 0)
        return NULL;
    for (uint32_t slot = sfd_first_slot(word); index->slots[slot] != 0;
         slot = (slot + 1) % SFD_KEYWORD_SLOTS) {
        const sfd_keyword *const keyword = &sfd_keywords[index->slots[slot] - 1];
        if ((keyword->scopes & scopes) && gc_equal(word, sfd_keyword_word(keyword)))
            return keyword;
    }
    return NULL;
}

/* The entry for a word in one of the scopes, exact if there is one, else in any letter case. */
const sfd_keyword *sfd_find_keyword(const sfd_keyword_index *index, gc_bytes word, uint32_t scopes);

/* The nearest keyword of the scopes, or NULL if none is near. */
const sfd_keyword *sfd_nearest_keyword(gc_bytes word, uint32_t scopes);

#endif
