/* What the rules of the build group share. They read the facts, and change none. */
#ifndef GC_SFD_LINT_LINTER_H
#define GC_SFD_LINT_LINTER_H

#include "sfd/sections/facts.h"
#include "sfd/text/edits.h"

#define SFD_DEFAULT_SCRIPT SFD_TAG('D', 'F', 'L', 'T')
#define SFD_DEFAULT_LANGUAGE SFD_TAG('d', 'f', 'l', 't')

/* What an anchor class attaches. */
typedef struct sfd_attachment {
    uint32_t subtable;       /* SFD_NONE unless the class is in a lookup that takes anchors */
    sfd_lookup_type type;    /* of that lookup */
    bool has_mark, has_base; /* in a cursive lookup, an entry and an exit */
} sfd_attachment;

typedef struct sfd_linter {
    gc_arena *arena;
    const sfd_font *font;
    const sfd_face *face;
    const sfd_header *header; /* the font's own */
    gc_diagnostics *list;
    const bool *is_instructed, *is_generated; /* of each glyph */
    const struct sfd_bounds **known_bounds;   /* of each glyph, or NULL until bounds.h is asked */
    const bool *is_lookup_generated;
    const sfd_attachment *attachments; /* of each anchor class */
    bool is_whole; /* nothing is lost or in another file, so what is not here does not exist */
} sfd_linter;

/*
 * Reports a fault of a glyph, or of the font for SFD_NONE. Many faults of one rule are grouped,
 * unless gc_set_cause tells them apart. One that is given no subject gets its glyph's name.
 */
gc_diagnostic *sfd_warn(const sfd_linter *b, gc_rule_id rule, uint32_t glyph, gc_span span,
                        const char *format, ...) GC_PRINTF(5, 6) SFD_RARE;

/* Makes a header keyword, which is given with its colon, the diagnostic's subject. */
gc_diagnostic *sfd_about_setting(const sfd_linter *b, gc_diagnostic *diagnostic,
                                 const char *keyword);

/* Has the rule's faults of one cause grouped however few they are, under the first one's subject.
 */
static inline gc_diagnostic *sfd_group_all(gc_diagnostic *diagnostic)
{
    if (diagnostic)
        diagnostic->cause.grouping = GC_ALL_USES;
    return diagnostic;
}

/* In UTF-8. */
gc_bytes sfd_text_of_name(const sfd_linter *b, const sfd_name_record *record);

/* Without one of a few lines, FontForge works out weight, width and line metrics for itself. */
bool sfd_sets_own_metrics(const sfd_header *header);

/* Keys that have been met, each with a number. All zeros is the empty table. */
typedef struct sfd_met {
    sfd_symbols keys;
} sfd_met;

/* Notes a key, which is copied. Gives the number that it was first met with, or SFD_NONE. */
uint32_t sfd_meet(const sfd_linter *b, sfd_met *met, const void *key, size_t size, uint32_t number);

/* The same without noting it. */
uint32_t sfd_recall(const sfd_met *met, const void *key, size_t size);

/* A number for each of so many things, at first SFD_NONE. */
uint32_t *sfd_allocate_nones(const sfd_linter *b, uint64_t count);

static inline uint32_t sfd_end_of(gc_range range)
{
    return range.first + range.count;
}

static inline gc_bytes sfd_name(const sfd_linter *b, uint32_t symbol)
{
    return sfd_name_of(&b->face->names, symbol);
}

static inline uint32_t sfd_meaning(const sfd_linter *b, uint32_t symbol)
{
    return sfd_meaning_of(&b->face->names, symbol);
}

/* The glyph, or SFD_NONE. */
static inline uint32_t sfd_mentioned(const sfd_linter *b, uint32_t mention)
{
    return sfd_meaning(b, b->face->mentions.items[mention].name);
}

/* The subtable that a symbol names, if its lookup is of that type; else SFD_NONE. */
static inline uint32_t sfd_subtable_of_type(const sfd_linter *b, uint32_t symbol,
                                            sfd_lookup_type type)
{
    const uint32_t subtable = sfd_meaning(b, symbol);
    const bool fits =
        subtable != SFD_NONE &&
        b->face->lookups.items[b->face->subtables.items[subtable].lookup].type == type;
    return fits ? subtable : SFD_NONE;
}

/* Whether the lookup goes in GPOS. */
static inline bool sfd_is_positioning(const sfd_lookup *lookup)
{
    return lookup->type >= SFD_SINGLE_POS && lookup->type <= SFD_CHAIN_POS;
}

static inline uint32_t sfd_lookup_of(const sfd_linter *b, uint32_t subtable)
{
    return b->face->subtables.items[subtable].lookup;
}

static inline gc_bytes sfd_subtable_name(const sfd_linter *b, uint32_t subtable)
{
    return sfd_name(b, b->face->subtables.items[subtable].name);
}

/* Whether a distance survives being rounded to 16 bits. */
static inline bool sfd_fits_16_bits(gc_fixed value)
{
    return value >= INT16_MIN * GC_FIXED_ONE - GC_FIXED_ONE / 2 &&
           value < INT16_MAX * GC_FIXED_ONE + GC_FIXED_ONE / 2;
}

#endif
