/* The types of lookup, and sets of them. */
#ifndef GC_SFD_SECTIONS_LOOKUP_TYPES_H
#define GC_SFD_SECTIONS_LOOKUP_TYPES_H

#include <stdint.h>

/* As numbered on a Lookup line. */
typedef enum sfd_lookup_type {
    SFD_SINGLE_SUB = 1,
    SFD_MULTIPLE_SUB = 2,
    SFD_ALTERNATE_SUB = 3,
    SFD_LIGATURE_SUB = 4,
    SFD_CONTEXT_SUB = 5,
    SFD_CHAIN_SUB = 6,
    SFD_REVERSE_SUB = 8,
    SFD_MAC_INDIC = 253,
    SFD_MAC_CONTEXT = 254,
    SFD_MAC_INSERT = 255,
    SFD_SINGLE_POS = 257,
    SFD_PAIR_POS = 258,
    SFD_CURSIVE_POS = 259,
    SFD_MARK_TO_BASE = 260,
    SFD_MARK_TO_LIGATURE = 261,
    SFD_MARK_TO_MARK = 262,
    SFD_CONTEXT_POS = 263,
    SFD_CHAIN_POS = 264,
    SFD_MAC_KERN = 511
} sfd_lookup_type;

/* The set of the types in that range, with a bit for each. */
uint32_t sfd_types_between(int64_t first, int64_t last);

/* Such as "pair positioning". */
const char *sfd_name_of_types(uint32_t types);

#endif
