/* Characters that a generated font puts in the wrong class: letters as marks, and marks as bases.
 */
#include <inttypes.h>

#include "sfd/lint/attachment.h"
#include "sfd/lint/checks.h"
#include "sfd/lint/unicode.h"

enum {
    AUTOMATIC_CLASS = 0,
    MARK_CLASS = 4
};

/* The line that decides a glyph's class. It is empty if there is none, which makes it no mark. */
typedef struct classing {
    gc_span line;
    bool is_mark;
} classing;

/* Without a GlyphClass, the first anchor decides. Cursive anchors have no say. */
static classing classing_of(const sfd_linter *b, const sfd_glyph *glyph)
{
    if (glyph->glyph_class != AUTOMATIC_CLASS)
        return (classing){glyph->class_span, glyph->glyph_class == MARK_CLASS};
    for (uint32_t i = glyph->anchors.first; i < sfd_end_of(glyph->anchors); i++) {
        const sfd_anchor *const anchor = &b->face->anchors.items[i];
        if (anchor->kind != SFD_ENTRY_ANCHOR && anchor->kind != SFD_EXIT_ANCHOR)
            return (classing){anchor->line, anchor->kind == SFD_MARK_ANCHOR ||
                                                anchor->kind == SFD_BASE_MARK_ANCHOR};
    }
    return (classing){0};
}

/* HarfBuzz leaves marks their advance in the scripts from Devanagari to Malayalam, and in Khmer. */
static bool keeps_advance_as_mark(int32_t code)
{
    return (code >= 0x0900 && code <= 0x0D7F) || (code >= 0x1780 && code <= 0x17FF);
}

static void check_letter(const sfd_linter *b, uint32_t index, gc_span line)
{
    const sfd_glyph *const glyph = &b->face->glyphs.items[index];

    if (glyph->width > 0 && !sfd_may_be_mark(glyph->code) && !keeps_advance_as_mark(glyph->code))
        sfd_warn(b, RULE_SFD_LETTER_MARK, index, line,
                 "this makes U+%04" PRIX32 " a mark, so it is set without its advance of %" PRId32,
                 (uint32_t)glyph->code, glyph->width);
}

static const sfd_anchor *attaching_mark_anchor(const sfd_linter *b, const sfd_glyph *glyph)
{
    for (uint32_t i = glyph->anchors.first; i < sfd_end_of(glyph->anchors); i++) {
        const sfd_anchor *const anchor = &b->face->anchors.items[i];
        if (anchor->kind == SFD_MARK_ANCHOR && sfd_attachment_of(b, anchor))
            return anchor;
    }
    return NULL;
}

/* Only a mark anchor shows that the glyph is meant to act as a mark. */
static void check_base(const sfd_linter *b, uint32_t index, gc_span line)
{
    const sfd_glyph *const glyph = &b->face->glyphs.items[index];
    const sfd_anchor *const anchor = attaching_mark_anchor(b, glyph);
    if (!anchor || !sfd_is_combining(glyph->code))
        return;

    sfd_relate(b->list,
               sfd_warn(b, RULE_SFD_MARK_AS_BASE, index, line,
                        "this keeps the combining U+%04" PRIX32 " from being a mark, so %sa mark "
                        "after it does not reach the base",
                        (uint32_t)glyph->code,
                        glyph->width > 0 ? "it keeps its advance, and " : ""),
               anchor->line, "it attaches as a mark here");
}

void sfd_lint_marks(const sfd_linter *b)
{
    for (uint32_t i = 0; i < b->face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &b->face->glyphs.items[i];
        const classing class = classing_of(b, glyph);
        if (class.line.length == 0 || glyph->code < 0 || glyph->is_damaged)
            continue;
        if (class.is_mark)
            check_letter(b, i, class.line);
        else
            check_base(b, i, class.line);
    }
}
