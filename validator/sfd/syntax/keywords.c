#include "sfd/syntax/keywords.h"

#include "core/suggest.h"

#define PADDING "\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
#define ENTRY(name, scopes, flags, form, is_plain, part, ...)                                      \
    {name PADDING,                                                                                 \
     form,                                                                                         \
     (const char *const[]){__VA_ARGS__, NULL},                                                     \
     scopes,                                                                                       \
     flags,                                                                                        \
     sizeof(name) - 1,                                                                             \
     sizeof(name) - 1 - ((name)[sizeof(name) - 2] == ':'),                                         \
     GC_PART_##part,                                                                               \
     is_plain},

const sfd_keyword sfd_keywords[] = {
#define KEY(name, scopes, flags, form, reader, argument, ...)                                      \
    ENTRY(name, scopes, flags, form, false, __VA_ARGS__)
#define VALUES(name, scopes, flags, form, ...) ENTRY(name, scopes, flags, form, true, __VA_ARGS__)
#include "sfd/syntax/keywords.def"
#undef VALUES
#undef KEY
};

const size_t sfd_keyword_count = GC_COUNT(sfd_keywords);

void sfd_index_keywords(sfd_keyword_index *index)
{
    for (size_t i = 0; i < GC_COUNT(sfd_keywords); i++) {
        uint32_t slot = sfd_first_slot(sfd_keyword_word(&sfd_keywords[i]));
        while (index->slots[slot] != 0)
            slot = (slot + 1) % SFD_KEYWORD_SLOTS;
        index->slots[slot] = (uint16_t)(i + 1);
    }
}

const sfd_keyword *sfd_find_keyword(const sfd_keyword_index *index, gc_bytes word, uint32_t scopes)
{
    const sfd_keyword *const exact = sfd_find_exact_keyword(index, word, scopes);

    if (exact || word.size == 0)
        return exact;
    for (uint32_t slot = sfd_first_slot(word); index->slots[slot] != 0;
         slot = (slot + 1) % SFD_KEYWORD_SLOTS) {
        const sfd_keyword *const keyword = &sfd_keywords[index->slots[slot] - 1];
        if ((keyword->scopes & scopes) && gc_equal_folded(word, sfd_keyword_word(keyword)))
            return keyword;
    }
    return NULL;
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
