/* The character map that FontForge generates. */
#include <inttypes.h>

#include "sfd/lint/checks.h"

enum {
    END_OF_MAP = 0xFFFF,
    BMP_SLOTS = 0x10000,
    ALL_SLOTS = SFD_CODE_MAX + 1
};

/* How many slots are code points: none, unless the encoding is Unicode. */
static int32_t unicode_slots(const sfd_linter *b)
{
    static const struct {
        const char *name;
        int32_t slots;
    } encodings[] = {
        {"UnicodeBmp", BMP_SLOTS},  {"Unicode", BMP_SLOTS},  {"ISO10646", BMP_SLOTS},
        {"ISO10646-1", BMP_SLOTS},  {"Unicode4", ALL_SLOTS}, {"UCS4", ALL_SLOTS},
        {"UnicodeFull", ALL_SLOTS},
    };
    const sfd_setting *const encoding = sfd_find_setting(b->header, "Encoding:");
    const bool has_subfonts = b->face->headers.count > 1;

    for (size_t i = 0; encoding && !has_subfonts && i < GC_COUNT(encodings); i++)
        if (gc_equal_folded(encoding->text, gc_bytes_of(encodings[i].name)))
            return encodings[i].slots;
    return 0;
}

/* Flags each glyph that a DupEnc line puts in the slot of its code point. */
static const bool *find_glyphs_placed_again(const sfd_linter *b)
{
    bool *const is_placed = gc_allocate(b->arena, b->face->glyphs.count, sizeof *is_placed);

    for (uint32_t i = 0; i < b->face->further_slots.count; i++) {
        const sfd_further_slot *const further = &b->face->further_slots.items[i];
        const uint32_t glyph = further->to.glyph;
        if (glyph != SFD_NONE && b->face->glyphs.items[glyph].code == further->slot)
            is_placed[glyph] = true;
    }
    return is_placed;
}

/* No text is set with a control character, so one that is gained or lost does no harm. */
static void check_slot(const sfd_linter *b, uint32_t index, int32_t slots)
{
    const sfd_glyph *const glyph = &b->face->glyphs.items[index];
    const uint32_t slot = (uint32_t)glyph->slot, code = (uint32_t)glyph->code;
    const bool is_mapped = glyph->slot >= 0 && glyph->slot < slots;

    if (is_mapped && glyph->code >= 0 && slot >= BMP_SLOTS && code < BMP_SLOTS)
        sfd_warn(b, RULE_SFD_SLOT_CODE, index, glyph->encoded,
                 "the glyph is U+%04" PRIX32
                 ", but its slot keeps it from being generated as that character",
                 code);
    else if (is_mapped && glyph->code >= 0)
        sfd_warn(b, RULE_SFD_SLOT_CODE, index, glyph->encoded,
                 "the glyph is U+%04" PRIX32 ", but its slot has it generated as U+%04" PRIX32,
                 code, slot);
    else if (is_mapped && glyph->slot >= ' ' && slot < BMP_SLOTS)
        sfd_warn(b, RULE_SFD_SLOT_CODE, index, glyph->encoded,
                 "the glyph has no code point, but its slot has it generated as U+%04" PRIX32,
                 slot);
    else if (!is_mapped && glyph->code >= ' ' && (glyph->code < slots || glyph->slot < 0))
        sfd_warn(b, RULE_SFD_SLOT_CODE, index, glyph->encoded,
                 "the glyph is U+%04" PRIX32 ", but its slot, %" PRId32
                 ", has it generated with no code point",
                 code, glyph->slot);
}

static void find_end_of_map(const sfd_linter *b, uint32_t glyph, gc_span span)
{
    sfd_warn(b, RULE_SFD_CODE_FFFF, glyph, span,
             "U+FFFF ends the character map, so browsers refuse a font that has a glyph for it");
}

/* Unicode has since added U+180F, which OpenType Sanitizer 8 refuses. */
static bool is_selector(uint32_t code)
{
    return (code >= 0x180B && code <= 0x180D) || (code >= 0xFE00 && code <= 0xFE0F) ||
           (code >= 0xE0100 && code <= 0xE01EF);
}

static void check_further_code(const sfd_linter *b, const sfd_further_code *further)
{
    if (further->selector == SFD_NONE) {
        if (further->code == END_OF_MAP)
            find_end_of_map(b, further->glyph, further->span);
    } else if (!is_selector(further->selector)) {
        gc_diagnostic *const diagnostic =
            sfd_warn(b, RULE_SFD_VARIATION_SELECTOR, further->glyph, further->selector_span,
                     "U+%04" PRIX32 " is no variation selector, so browsers refuse the font",
                     further->selector);
        if (further->selector == 0)
            gc_add_edit(b->list, diagnostic, GC_FIX_UNSAFE, further->selector_span,
                        gc_bytes_of("ffffffff"));
    } else if (further->code == 0) {
        sfd_warn(b, RULE_SFD_VARIATION_SELECTOR, further->glyph, further->span,
                 "the variation sequence starts with U+0000, so browsers refuse the font");
    }
}

static void check_sequence(const sfd_linter *b, sfd_met *met, uint32_t index)
{
    const sfd_further_code *const all = b->face->further_codes.items;
    const uint32_t key[] = {all[index].code, all[index].selector};
    const uint32_t earlier = sfd_meet(b, met, key, sizeof key, index);
    if (earlier == SFD_NONE || all[earlier].glyph == all[index].glyph)
        return;

    const gc_bytes other = sfd_glyph_name(b->face, all[earlier].glyph);
    gc_diagnostic *const diagnostic = sfd_warn(
        b, RULE_SFD_CODE_DUPLICATE, all[index].glyph, all[index].span,
        "the sequence U+%04" PRIX32 " U+%04" PRIX32 " is already taken by another glyph, \"%.*s\"",
        key[0], key[1], GC_QUOTE(other));
    gc_add_subject_name(b->list, diagnostic, other);
    sfd_relate(b->list, diagnostic, all[earlier].span, "that glyph takes it here");
}

void sfd_lint_codes(const sfd_linter *b)
{
    const int32_t slots = unicode_slots(b);
    const bool *const is_placed = find_glyphs_placed_again(b);
    sfd_met sequences = {0};

    for (uint32_t i = 0; i < b->face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &b->face->glyphs.items[i];
        if (glyph->is_damaged)
            continue;
        if ((slots > 0 ? glyph->slot : glyph->code) == END_OF_MAP)
            find_end_of_map(b, i, glyph->encoded);
        else if (slots > 0 && glyph->slot != glyph->code && !is_placed[i])
            check_slot(b, i, slots);
    }
    for (uint32_t i = 0; slots > 0 && i < b->face->further_slots.count; i++) {
        const sfd_further_slot *const further = &b->face->further_slots.items[i];
        if (further->slot == END_OF_MAP && further->to.glyph != SFD_NONE)
            find_end_of_map(b, further->to.glyph, further->to.span);
    }
    for (uint32_t i = 0; i < b->face->further_codes.count; i++) {
        check_further_code(b, &b->face->further_codes.items[i]);
        if (b->face->further_codes.items[i].selector != SFD_NONE)
            check_sequence(b, &sequences, i);
    }
}
