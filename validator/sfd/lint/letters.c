/* Spacing characters that a generated font classes as marks. */
#include <inttypes.h>

#include "sfd/lint/checks.h"

enum {
    AUTOMATIC_CLASS = 0,
    MARK_CLASS = 4
};

static const struct {
    uint32_t first, last;
} possible_marks[] = {
#include "sfd/lint/possible_marks.def"
};

static bool may_be_mark(uint32_t code)
{
    size_t low = 0;

    for (size_t high = GC_COUNT(possible_marks); low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (possible_marks[middle].last < code)
            low = middle + 1;
        else
            high = middle;
    }
    return low < GC_COUNT(possible_marks) && possible_marks[low].first <= code;
}

/* The line that makes the glyph a mark, or an empty span. Cursive anchors have no say. */
static gc_span reason_to_be_mark(const sfd_linter *b, const sfd_glyph *glyph)
{
    if (glyph->glyph_class != AUTOMATIC_CLASS)
        return glyph->glyph_class == MARK_CLASS ? glyph->class_span : (gc_span){0};
    for (uint32_t i = glyph->anchors.first; i < sfd_end_of(glyph->anchors); i++) {
        const sfd_anchor *const anchor = &b->face->anchors.items[i];
        if (anchor->kind == SFD_MARK_ANCHOR || anchor->kind == SFD_BASE_MARK_ANCHOR)
            return anchor->line;
        if (anchor->kind != SFD_ENTRY_ANCHOR && anchor->kind != SFD_EXIT_ANCHOR)
            break;
    }
    return (gc_span){0};
}

void sfd_lint_letters(const sfd_linter *b)
{
    for (uint32_t i = 0; i < b->face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &b->face->glyphs.items[i];
        const gc_span reason = reason_to_be_mark(b, glyph);
        if (reason.length > 0 && glyph->width > 0 && glyph->code >= 0 && !glyph->is_damaged &&
            !may_be_mark((uint32_t)glyph->code))
            sfd_warn(b, RULE_SFD_LETTER_MARK, i, reason,
                     "this makes U+%04" PRIX32
                     " a mark, so it is set without its advance of %" PRId32,
                     (uint32_t)glyph->code, glyph->width);
    }
}
