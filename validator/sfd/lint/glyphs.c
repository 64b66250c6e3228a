/* A glyph's name, class and advances. */
#include <inttypes.h>

#include "sfd/lint/checks.h"
#include "sfd/lint/postscript_name.h"

enum {
    GLYPH_NAME_MAX = 63,
    COMPONENT_CLASS = 5 /* the last that OpenType has */
};

static void check_name(const sfd_linter *b, uint32_t glyph)
{
    const gc_bytes name = sfd_glyph_name(b->face, glyph);
    const gc_span span = b->face->glyphs.items[glyph].named;
    const char *const fault = sfd_fault_of_postscript_name(name);
    bool is_ascii = true;

    for (size_t i = 0; fault && i < name.size; i++)
        is_ascii &= name.data[i] <= '~';
    if (!is_ascii)
        sfd_warn(
            b, RULE_SFD_GLYPH_NAME, glyph, span,
            "the name has a character beyond ASCII, so fontTools reads it back as another name");
    else if (fault)
        sfd_warn(b, RULE_SFD_GLYPH_NAME, glyph, span, "the name has %s, which breaks a Type 1 font",
                 fault);
    else if (name.size > GLYPH_NAME_MAX)
        sfd_warn(b, RULE_SFD_GLYPH_NAME, glyph, span,
                 "the name has more than 63 characters, so fontTools refuses it in a feature file");
}

static void check_class(const sfd_linter *b, uint32_t index)
{
    const sfd_glyph *const glyph = &b->face->glyphs.items[index];

    if (glyph->glyph_class > COMPONENT_CLASS)
        sfd_warn(b, RULE_SFD_GLYPH_CLASS, index, glyph->class_span,
                 "OpenType has no class for GlyphClass %d, so browsers refuse the font; expected "
                 "0 to 5",
                 glyph->glyph_class);
}

static void check_advance(const sfd_linter *b, uint32_t glyph, int32_t advance, gc_span span,
                          const char *what)
{
    if (advance < 0)
        gc_add_edit(b->list,
                    sfd_warn(b, RULE_SFD_WIDTH_NEGATIVE, glyph, span,
                             "the %s is %" PRId32 ", and is generated as 0", what, advance),
                    GC_FIX_UNSAFE, span, gc_bytes_of("0"));
}

void sfd_lint_glyphs(const sfd_linter *b)
{
    const sfd_setting *const vertical = sfd_find_setting(b->header, "HasVMetrics:");

    for (uint32_t i = 0; i < b->face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &b->face->glyphs.items[i];
        if (glyph->is_damaged)
            continue;
        check_name(b, i);
        check_class(b, i);
        check_advance(b, i, glyph->width, glyph->width_span, "advance");
        if (vertical && vertical->number != 0)
            check_advance(b, i, glyph->vertical_width, glyph->vertical_width_span,
                          "vertical advance");
    }
}
