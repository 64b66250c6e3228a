#include "sfd/keywords.h"

#include "core/suggest.h"
#include "sfd/readers.h"

const sfd_keyword sfd_keywords[] = {
#define KEY(name, scopes, flags, form, reader, argument)                                           \
    {name, form, reader, scopes, argument, flags, sizeof(name) - 1},
#include "sfd/keywords.def"
#undef KEY
};

const size_t sfd_keyword_count = GC_COUNT(sfd_keywords);

/* Four bytes and the length tell the keywords apart well enough, and need no loop. */
static uint32_t first_slot(gc_bytes word)
{
    const uint8_t *const text = word.data;
    const uint32_t sample = (uint32_t)text[0] | (uint32_t)text[word.size / 2] << 8 |
                            (uint32_t)text[word.size * 3 / 4] << 16 |
                            (uint32_t)text[word.size - 1] << 24;
    const uint32_t any_case = sample | 0x20202020U;
    return (uint32_t)((any_case + (uint32_t)word.size * 0x4321U) * 0x9E3779B1U) >> 21;
}

_Static_assert(SFD_KEYWORD_SLOTS == 1 << (32 - 21), "first_slot must fill the table");

void sfd_index_keywords(sfd_keyword_index *index)
{
    for (size_t i = 0; i < GC_COUNT(sfd_keywords); i++) {
        uint32_t slot = first_slot(sfd_keyword_word(&sfd_keywords[i]));
        while (index->slots[slot] != 0)
            slot = (slot + 1) % SFD_KEYWORD_SLOTS;
        index->slots[slot] = (uint16_t)(i + 1);
    }
}

const sfd_keyword *sfd_find_keyword(const sfd_keyword_index *index, gc_bytes word, uint32_t scopes)
{
    const sfd_keyword *in_other_case = NULL;

    if (word.size == 0)
        return NULL;
    for (uint32_t slot = first_slot(word); index->slots[slot] != 0;
         slot = (slot + 1) % SFD_KEYWORD_SLOTS) {
        const sfd_keyword *const keyword = &sfd_keywords[index->slots[slot] - 1];
        if ((keyword->scopes & scopes) == 0)
            continue;
        if (gc_equal(word, sfd_keyword_word(keyword)))
            return keyword;
        if (!in_other_case && gc_equal_folded(word, sfd_keyword_word(keyword)))
            in_other_case = keyword;
    }
    return in_other_case;
}

const sfd_keyword *sfd_nearest_keyword(gc_bytes word, uint32_t scopes)
{
    gc_suggestion suggestion = gc_suggest_for(word);
    const sfd_keyword *nearest = NULL;

    for (size_t i = 0; i < GC_COUNT(sfd_keywords); i++) {
        if ((sfd_keywords[i].scopes & scopes) == 0)
            continue;
        const uint32_t before = suggestion.distance;
        gc_consider(&suggestion, sfd_keyword_word(&sfd_keywords[i]));
        if (suggestion.distance < before)
            nearest = &sfd_keywords[i];
    }
    return nearest;
}
