/* Blank glyphs that FontForge does not think worth generating. */
#include "sfd/lint/checks.h"

typedef struct usage {
    gc_span named; /* the first place that needs the glyph, or empty */
    bool is_kept;  /* by a reference to it, or by a bitmap */
} usage;

static bool has_outline(const sfd_linter *b, const sfd_glyph *glyph)
{
    for (uint32_t i = glyph->contours.first; i < sfd_end_of(glyph->contours); i++)
        if (b->face->contours.items[i].layer != SFD_BACK)
            return true;
    return glyph->has_image && b->face->headers.items[glyph->header]->switches[SFD_TYPE3];
}

/* A reference to a glyph that has anything at all is taken to draw. */
static bool refers_to_something(const sfd_linter *b, const sfd_glyph *glyph)
{
    for (uint32_t i = glyph->references.first; i < sfd_end_of(glyph->references); i++) {
        const sfd_reference *const reference = &b->face->references.items[i];
        if (reference->to.glyph == SFD_NONE)
            return true;
        const sfd_glyph *const part = &b->face->glyphs.items[reference->to.glyph];
        if (reference->layer != SFD_BACK &&
            (part->contours.count > 0 || part->references.count > 0 || part->is_damaged))
            return true;
    }
    return false;
}

static bool is_blank(const sfd_linter *b, const sfd_glyph *glyph)
{
    return !glyph->is_width_set && !glyph->is_damaged && glyph->anchors.count == 0 &&
           !has_outline(b, glyph) && !refers_to_something(b, glyph);
}

static void note_need(usage *usages, uint32_t glyph, gc_span span)
{
    if (glyph != SFD_NONE && usages[glyph].named.length == 0)
        usages[glyph].named = span;
}

static void note_kept(usage *usages, uint32_t glyph)
{
    if (glyph != SFD_NONE)
        usages[glyph].is_kept = true;
}

static const usage *find_usages(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    usage *const usages = gc_allocate(b->arena, face->glyphs.count, sizeof *usages);

    for (uint32_t i = 0; i < face->references.count; i++)
        note_kept(usages, face->references.items[i].to.glyph);
    for (uint32_t i = 0; i < face->bitmaps.count; i++)
        note_kept(usages, face->bitmaps.items[i].of.glyph);
    for (uint32_t i = 0; i < face->mentions.count; i++)
        note_need(usages, sfd_mentioned(b, i), face->mentions.items[i].span);
    for (uint32_t i = 0; i < face->entries.count; i++)
        note_need(usages, face->entries.items[i].glyph, face->entries.items[i].line);
    for (uint32_t i = 0; i < face->kerns.count; i++) {
        const sfd_kern *const kern = &face->kerns.items[i];
        note_need(usages, kern->glyph, kern->to.span);
        note_need(usages, kern->to.glyph, kern->to.span);
    }
    return usages;
}

/* The em quad, the em space and the ideographic space. */
static bool is_em_wide_space(int32_t code)
{
    return code == 0x2001 || code == 0x2003 || code == 0x3000;
}

/* FontForge gives an untouched slot the width of the em, and work in progress has a sketch. */
static bool is_placeholder(const sfd_linter *b, const sfd_glyph *glyph)
{
    const sfd_header *const header = b->face->headers.items[glyph->header];
    const bool has_first_width = glyph->width == (int64_t)header->ascent + header->descent;

    return glyph->code < 0 || (has_first_width && !is_em_wide_space(glyph->code)) ||
           glyph->width_span.length == 0 || glyph->contours.count > 0 || glyph->has_image;
}

/* Adds the letter to the Flags line, or a whole line after the Width line. */
static void offer_flag(const sfd_linter *b, const sfd_glyph *glyph, gc_diagnostic *diagnostic)
{
    const gc_diagnostics *const list = b->list;
    const gc_span flags = glyph->flags_line;

    if (flags.length > 0) {
        gc_add_edit(b->list, diagnostic, GC_FIX_UNSAFE,
                    (gc_span){flags.source, flags.offset + flags.length, 0},
                    gc_bytes_of(gc_ends_with_folded(sfd_text_at(list, flags), ":") ? " W" : "W"));
    } else if (glyph->width_span.length > 0) {
        const gc_span line = sfd_whole_lines(list, glyph->width_span);
        const gc_bytes text = sfd_text_at(list, line);
        const char *const added = gc_ends_with_folded(text, "\r\n") ? "Flags: W\r\n"
                                  : gc_ends_with_folded(text, "\r") ? "Flags: W\r"
                                                                    : "Flags: W\n";
        gc_add_edit(b->list, diagnostic, GC_FIX_UNSAFE,
                    (gc_span){line.source, line.offset + line.length, 0}, gc_bytes_of(added));
    }
}

static void check_blank(const sfd_linter *b, uint32_t index, usage use)
{
    const sfd_glyph *const glyph = &b->face->glyphs.items[index];
    const bool is_named = use.named.length > 0;

    if (use.is_kept || (!is_named && is_placeholder(b, glyph)))
        return;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_GLYPH_BLANK, index, glyph->named,
                 "the glyph draws nothing and has no W flag, so generated fonts lack it%s",
                 is_named ? ", and the layout that names it" : "");
    if (is_named)
        sfd_relate(b->list, diagnostic, use.named, "this is lost with it");
    else
        sfd_relate(b->list, diagnostic, glyph->width_span, "this width does not count as set");
    offer_flag(b, glyph, diagnostic);
}

void sfd_lint_blanks(const sfd_linter *b)
{
    const usage *usages = NULL;

    for (uint32_t i = 0; b->is_whole && i < b->face->glyphs.count; i++) {
        if (!is_blank(b, &b->face->glyphs.items[i]))
            continue;
        usages = usages ? usages : find_usages(b);
        check_blank(b, i, usages[i]);
    }
}
