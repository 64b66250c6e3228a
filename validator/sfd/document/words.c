#include "sfd/document/words.h"

#include "sfd/sections/lookup_types.h"

typedef struct word {
    uint32_t number; /* or, of a flag, its mask */
    const char *text;
} word;

#define WORDS(...)                                                                                 \
    (const word[])                                                                                 \
    {                                                                                              \
        __VA_ARGS__,                                                                               \
        {                                                                                          \
            0, NULL                                                                                \
        }                                                                                          \
    }

static const word lookup_types[] = {
    {SFD_SINGLE_SUB, "single"},
    {SFD_MULTIPLE_SUB, "multiple"},
    {SFD_ALTERNATE_SUB, "alternate"},
    {SFD_LIGATURE_SUB, "ligature"},
    {SFD_CONTEXT_SUB, "context"},
    {SFD_CHAIN_SUB, "chain"},
    {SFD_REVERSE_SUB, "reverse_chain"},
    {SFD_MAC_INDIC, "apple_rearrangement"},
    {SFD_MAC_CONTEXT, "apple_context"},
    {SFD_MAC_INSERT, "apple_insertion"},
    {SFD_SINGLE_POS, "single_position"},
    {SFD_PAIR_POS, "pair_position"},
    {SFD_CURSIVE_POS, "cursive"},
    {SFD_MARK_TO_BASE, "mark_to_base"},
    {SFD_MARK_TO_LIGATURE, "mark_to_ligature"},
    {SFD_MARK_TO_MARK, "mark_to_mark"},
    {SFD_CONTEXT_POS, "context_position"},
    {SFD_CHAIN_POS, "chain_position"},
    {SFD_MAC_KERN, "apple_kerning"},
    {0, NULL},
};

typedef enum meaning {
    NUMBER,
    BOOLEAN,
    CHOICE, /* one without a word stays a number */
    FLAGS   /* 16 bits; one without a word is "bit_N" */
} meaning;

typedef struct vocabulary {
    const char *statement, *field;
    meaning meaning;
    bool omits_zero;
    const word *words;
} vocabulary;

static const vocabulary vocabularies[] = {
    {"anchors", "component", NUMBER, true, NULL},
    {"references", "flags", FLAGS, true,
     WORDS({1, "use_my_metrics"}, {2, "round_to_grid"}, {4, "match_points"})},
    {"class", "class", CHOICE, false,
     WORDS({0, "automatic"}, {1, "none"}, {2, "base"}, {3, "ligature"}, {4, "mark"},
           {5, "component"})},
    {"alternate_codes", "reserved", NUMBER, true, NULL},
    {"contours", "flags", FLAGS, true,
     WORDS({0x8, "default_next_control"}, {0x10, "default_previous_control"}, {0x20, "round_x"},
           {0x40, "round_y"}, {0x80, "interpolated"}, {0x100, "never_interpolated"},
           {0x200, "accepted_extrema"})},
    {"paint", "fill", BOOLEAN, false, NULL},
    {"paint", "stroke", BOOLEAN, false, NULL},
    {"paint", "fill_first", BOOLEAN, false, NULL},
    {"images", "type", CHOICE, false,
     WORDS({0, "monochrome"}, {1, "indexed"}, {2, "rgb"}, {3, "rgba"})},
    {"images", "coded_size", NUMBER, true, NULL},
    {"math.vertical_parts", "is_extender", BOOLEAN, false, NULL},
    {"math.horizontal_parts", "is_extender", BOOLEAN, false, NULL},
    {"layers", "quadratic", BOOLEAN, false, NULL},
    {"layers", "background", BOOLEAN, false, NULL},
    {"lookups", "type", CHOICE, false, lookup_types},
    {"lookups", "flags", FLAGS, true,
     WORDS({1, "right_to_left"}, {2, "ignore_bases"}, {4, "ignore_ligatures"},
           {8, "ignore_marks"})},
    {"lookups", "store_in_afm", BOOLEAN, true, NULL},
    {"lookups", "vertical", BOOLEAN, true, NULL},
    {"lookups", "separation", NUMBER, true, NULL},
    {"lookups", "least_kern", NUMBER, true, NULL},
    {"lookups", "kerning_flags", FLAGS, true,
     WORDS({1, "by_touching"}, {2, "only_closer"}, {4, "no_autokerning"})},
    {"anchor_classes", "type", CHOICE, false,
     WORDS({0, "mark"}, {1, "mark_to_mark"}, {2, "cursive"}, {3, "mark_to_ligature"},
           {4, "unknown"})},
    {"state_machines", "flags", FLAGS, true,
     WORDS({0x2000, "either_direction"}, {0x4000, "backwards"}, {0x8000, "vertical"})},
    {"mac_features", "is_exclusive", BOOLEAN, false, NULL},
    {"gasp", "flags", FLAGS, true,
     WORDS({1, "grid_fit"}, {2, "smooth"}, {4, "symmetric_grid_fit"}, {8, "symmetric_smoothing"})},
    {"header.mac_style", "header.mac_style", FLAGS, false,
     WORDS({1, "bold"}, {2, "italic"}, {4, "underline"}, {8, "outline"}, {0x10, "shadow"},
           {0x20, "condensed"}, {0x40, "extended"})},
    {"os2.embedding", "os2.embedding", FLAGS, false,
     WORDS({2, "restricted"}, {4, "preview_and_print"}, {8, "editable"}, {0x100, "no_subsetting"},
           {0x200, "bitmaps_only"})},
    {"os2.style_map", "os2.style_map", FLAGS, true,
     WORDS({1, "italic"}, {0x20, "bold"}, {0x40, "regular"})},
    {"tex", "type", CHOICE, false,
     WORDS({0, "unset"}, {1, "text"}, {2, "math"}, {3, "math_extension"})},
    {"properties", "type", CHOICE, false,
     WORDS({0, "string_keyword"}, {1, "atom_keyword"}, {2, "integer_keyword"},
           {3, "unsigned_keyword"}, {16, "string"}, {17, "atom"}, {18, "integer"},
           {19, "unsigned"})},
};

bool sfd_has_words(const char *statement_field)
{
    for (size_t i = 0; i < GC_COUNT(vocabularies); i++)
        if (gc_same_name(vocabularies[i].statement, statement_field))
            return true;
    return false;
}

static const char *word_for(const word *words, int64_t number)
{
    while (words->text && words->number != number)
        words++;
    return words->text;
}

static gc_node *flags_as_words(gc_pool *pool, const word *words, uint16_t flags)
{
    gc_node *const list = gc_new_node(pool, GTFCHECK_NODE_LIST);

    for (unsigned bit = 0; flags >> bit != 0; bit++) {
        if (!(flags >> bit & 1))
            continue;
        const char *const text = word_for(words, 1 << bit);
        gc_append_item(list, text ? gc_new_word(pool, text) : gc_new_printed(pool, "bit_%u", bit));
    }
    return list;
}

static bool is_for(const vocabulary *v, const char *statement_field, const char *field)
{
    return field && statement_field && gc_same_name(field, v->field) &&
           gc_same_name(statement_field, v->statement);
}

gc_node *sfd_number_or_words(gc_pool *pool, const char *statement_field, const char *field,
                             int64_t number)
{
    for (const vocabulary *v = vocabularies; v < vocabularies + GC_COUNT(vocabularies); v++) {
        if (!is_for(v, statement_field, field))
            continue;
        if (number == 0 && v->omits_zero)
            return NULL;
        if (v->meaning == BOOLEAN)
            return gc_new_boolean(pool, number != 0);
        if (v->meaning == FLAGS)
            return flags_as_words(pool, v->words, (uint16_t)number);
        if (v->meaning == CHOICE && word_for(v->words, number))
            return gc_new_word(pool, word_for(v->words, number));
    }
    return gc_new_integer(pool, number);
}

static uint32_t number_for(const word *words, gc_bytes text)
{
    while (words->text && !gc_is(text, words->text))
        words++;
    if (words->text || !gc_starts_with(text, "bit_"))
        return words->number;
    const unsigned last = (unsigned)(text.data[text.size - 1] - '0');
    return 1U << (text.size == strlen("bit_0") ? last : 10 + last);
}

int64_t sfd_number_for_words(const char *statement_field, const char *field, const gc_node *node)
{
    int64_t number = gc_node_integer(node) + gc_node_is_true(node);

    for (const vocabulary *v = vocabularies; node && v < vocabularies + GC_COUNT(vocabularies);
         v++) {
        if (!v->words || !is_for(v, statement_field, field))
            continue;
        number |= number_for(v->words, gc_node_text(node));
        GC_EACH_CHILD (flag, node)
            number |= number_for(v->words, gc_node_text(flag));
    }
    return number;
}
