#include "sfd/sections/lookup_types.h"

#include "core/bytes.h"

static const struct {
    sfd_lookup_type type;
    const char *name;
} lookup_types[] = {
    {SFD_SINGLE_SUB, "single substitution"},
    {SFD_MULTIPLE_SUB, "multiple substitution"},
    {SFD_ALTERNATE_SUB, "alternate substitution"},
    {SFD_LIGATURE_SUB, "ligature substitution"},
    {SFD_CONTEXT_SUB, "contextual substitution"},
    {SFD_CHAIN_SUB, "chaining substitution"},
    {SFD_REVERSE_SUB, "reverse chaining substitution"},
    {SFD_MAC_INDIC, "Mac rearrangement"},
    {SFD_MAC_CONTEXT, "Mac contextual substitution"},
    {SFD_MAC_INSERT, "Mac insertion"},
    {SFD_SINGLE_POS, "single positioning"},
    {SFD_PAIR_POS, "pair positioning"},
    {SFD_CURSIVE_POS, "cursive attachment"},
    {SFD_MARK_TO_BASE, "mark to base attachment"},
    {SFD_MARK_TO_LIGATURE, "mark to ligature attachment"},
    {SFD_MARK_TO_MARK, "mark to mark attachment"},
    {SFD_CONTEXT_POS, "contextual positioning"},
    {SFD_CHAIN_POS, "chaining positioning"},
    {SFD_MAC_KERN, "Mac kerning"},
};

uint32_t sfd_types_between(int64_t first, int64_t last)
{
    uint32_t types = 0;

    /* Unrolled, this folds to a few comparisons, which matters for every kerning pair. */
#pragma GCC unroll 32
    for (size_t i = 0; i < GC_COUNT(lookup_types); i++)
        types |= (uint32_t)(lookup_types[i].type >= first && lookup_types[i].type <= last) << i;
    return types;
}

const char *sfd_name_of_types(uint32_t types)
{
    size_t i = 0;

    if (types == sfd_types_between(SFD_CURSIVE_POS, SFD_MARK_TO_MARK))
        return "cursive or mark attachment";
    while (i + 1 < GC_COUNT(lookup_types) && !(types >> i & 1))
        i++;
    return lookup_types[i].name;
}
