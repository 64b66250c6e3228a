/* Blank glyphs that FontForge does not think worth generating. */
#include "sfd/lint/checks.h"

typedef struct usage {
    gc_span named;  /* the first place that needs the glyph, or empty */
    gc_span bitmap; /* one that is more than a blank pixel, or empty */
} usage;

static void note_need(usage *usages, uint32_t glyph, gc_span span)
{
    if (glyph != SFD_NONE && usages[glyph].named.length == 0)
        usages[glyph].named = span;
}

static const usage *find_usages(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    usage *const usages = gc_allocate(b->arena, face->glyphs.count, sizeof *usages);

    for (uint32_t i = 0; i < face->bitmaps.count; i++) {
        const sfd_bitmap *const bitmap = &face->bitmaps.items[i];
        if (bitmap->of.glyph != SFD_NONE && (bitmap->image.width > 1 || bitmap->image.height > 1))
            usages[bitmap->of.glyph].bitmap = bitmap->of.span;
    }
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

    if (use.bitmap.length > 0) {
        gc_diagnostic *const diagnostic = sfd_warn(
            b, RULE_SFD_GLYPH_BLANK, index, glyph->named,
            "the glyph has no outline and no W flag, so generated fonts lack it and its bitmaps");
        sfd_relate(b->list, diagnostic, use.bitmap, "this is lost with it");
        sfd_relate(b->list, diagnostic, glyph->width_span, "this width does not count as set");
        offer_flag(b, glyph, diagnostic);
        return;
    }
    if (!is_named && is_placeholder(b, glyph))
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
        if (b->is_generated[i])
            continue;
        usages = usages ? usages : find_usages(b);
        check_blank(b, i, usages[i]);
    }
}
