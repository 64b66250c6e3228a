/* Masters must have the same glyphs, of the same structure, and their blend must load. */
#include <inttypes.h>

#include "sfd/link/checks.h"

/* A glyph as the first master that has it gives it. */
typedef struct master_glyph {
    gc_bytes name;
    gc_span named;
    int32_t gid;
    uint32_t shape;
    const sfd_face *last_face;
    uint32_t faces;
    bool is_settled; /* reported, or damaged in some master */
} master_glyph;

typedef struct comparison {
    const sfd_font *font;
    gc_diagnostics *list;
    sfd_symbols names;
    GC_LIST(master_glyph) glyphs;
} comparison;

static uint32_t mix(uint32_t digest, uint32_t feature)
{
    return (digest ^ digest >> 15 ^ feature) * 0x9E3779B1U + 1;
}

/* A digest of the foreground's structure. */
static uint32_t shape_of(const sfd_face *face, const sfd_glyph *glyph)
{
    uint32_t digest = glyph->drawn.count;

    for (uint32_t i = 0; i < glyph->drawn.count; i++)
        digest = mix(digest, face->contours.items[glyph->drawn.first + i].lines);
    for (uint32_t i = 0; i < glyph->references.count; i++) {
        const sfd_reference *const reference = &face->references.items[glyph->references.first + i];
        if (reference->layer == SFD_FORE)
            digest = mix(digest, (uint32_t)reference->to.number);
    }
    return digest;
}

static void compare_glyph(comparison *c, const sfd_face *face, const sfd_glyph *glyph)
{
    const gc_bytes name = sfd_name_of(&face->names, glyph->name);
    const uint32_t shape = shape_of(face, glyph);
    const uint32_t symbol = sfd_symbol_for(&c->names, SFD_GLYPH_NAME, name);

    if (sfd_declare(&c->names, symbol, glyph->named, c->glyphs.count))
        *GC_APPEND(c->list->arena, c->glyphs) =
            (master_glyph){.name = name, .named = glyph->named, .gid = glyph->gid, .shape = shape};
    master_glyph *const first = &c->glyphs.items[sfd_meaning_of(&c->names, symbol)];
    if (first->last_face == face)
        return;
    first->last_face = face;
    first->faces++;
    first->is_settled |= glyph->is_damaged;
    if (first->is_settled ||
        (shape == first->shape && (glyph->gid == first->gid || c->font->has_old_gids)))
        return;
    first->is_settled = true;
    gc_diagnostic *const diagnostic = gc_report(
        c->list, RULE_SFD_MASTER_MISMATCH, glyph->named,
        "glyph \"%.*s\" has %s than in an earlier master", GC_QUOTE(name),
        shape == first->shape ? "another id"
                              : "other numbers of contours or points, or other references,");
    gc_set_glyph_name(c->list, diagnostic, name);
    gc_add_glyph_as_subject(c->list, diagnostic);
    sfd_relate(c->list, diagnostic, first->named, "the earlier one is here");
}

static void report_absent(const comparison *c, uint32_t faces, uint32_t lost_names)
{
    for (uint32_t i = 0; i < c->glyphs.count; i++) {
        const master_glyph *const glyph = &c->glyphs.items[i];
        if (glyph->faces == faces || glyph->is_settled || sfd_excuse(&lost_names))
            continue;
        gc_diagnostic *const diagnostic =
            gc_report(c->list, RULE_SFD_MASTER_MISMATCH, glyph->named,
                      "glyph \"%.*s\" is in only %" PRIu32 " of the %" PRIu32 " masters",
                      GC_QUOTE(glyph->name), glyph->faces, faces);
        gc_set_glyph_name(c->list, diagnostic, glyph->name);
        gc_add_glyph_as_subject(c->list, diagnostic);
    }
}

void sfd_check_masters(const sfd_font *font, gc_diagnostics *list)
{
    comparison c = {.font = font, .list = list};
    uint32_t faces = font->faces.count - 1;
    uint32_t lost_names = 0;
    bool is_whole = !sfd_main_face(font)->lost.rest;

    /* Adobe's last font is only a blend of the masters, which FontForge makes again as it likes. */
    if (!font->masters.is_apple && faces > font->masters.masters.value)
        faces = (uint32_t)font->masters.masters.value;
    sfd_init_symbols(&c.names, list->arena, font->faces.items[1]->glyphs.count);
    for (uint32_t i = 1; i <= faces; i++) {
        const sfd_face *const face = font->faces.items[i];
        lost_names += face->lost.names;
        is_whole &= !face->lost.rest;
        for (uint32_t j = 0; j < face->glyphs.count; j++)
            if (sfd_glyph_name(face, j).size > 0)
                compare_glyph(&c, face, &face->glyphs.items[j]);
    }
    if (is_whole)
        report_absent(&c, faces, lost_names);
}

static void check_blend_kerns(sfd_linker *l)
{
    for (uint32_t i = 0; i < l->face->kerns.count; i++) {
        const sfd_kern *const kern = &l->face->kerns.items[i];
        if (kern->to.glyph == SFD_NONE)
            continue;
        l->cause = (gc_cause){.grouping = GC_ALL_USES};
        gc_diagnostic *const diagnostic = sfd_report_in(
            l, kern->glyph, RULE_SFD_BLEND_KERNS, kern->to.span,
            "the blended font has a kerning pair, so FontForge up to 20251009 crashes or loses it");
        sfd_drop_kern(l, diagnostic, kern);
    }
}

/* Between the two passes, the glyphs of an encoded blend are given the first master's ids. */
static void check_blend_references(sfd_linker *l)
{
    const sfd_face *const face = l->face;
    const sfd_face *const master = l->font->faces.items[1];
    const sfd_setting *const encoding = sfd_find_setting(face->headers.items[0], "Encoding:");

    if (!encoding || gc_equal_folded(encoding->text, gc_bytes_of("Custom")))
        return;
    for (uint32_t i = 0; i < face->references.count; i++) {
        const sfd_reference *const reference = &face->references.items[i];
        const gc_bytes name = sfd_glyph_name(face, reference->to.glyph);
        const uint32_t twin =
            sfd_meaning_of(&master->names, sfd_find_symbol(&master->names, SFD_GLYPH_NAME, name));
        if (reference->to.glyph == SFD_NONE || twin == SFD_NONE ||
            master->glyphs.items[twin].gid == face->glyphs.items[reference->to.glyph].gid)
            continue;
        l->cause = (gc_cause){.grouping = GC_ALL_LOSSES};
        gc_diagnostic *const diagnostic = sfd_report_in(
            l, reference->glyph, RULE_SFD_BLEND_REFERENCES, reference->to.span,
            "\"%.*s\" has another id in the first master, so this reference goes to another glyph",
            GC_QUOTE(name));
        gc_add_subject_name(l->list, diagnostic, name);
    }
}

void sfd_check_blend(sfd_linker *l)
{
    const sfd_font *const font = l->font;

    /* The first face is the top header, and the blend follows the masters. */
    if (!font->masters.has_counts || font->faces.count != font->masters.masters.value + 2 ||
        l->face != sfd_main_face(font) || l->face->headers.count == 0)
        return;
    check_blend_kerns(l);
    check_blend_references(l);
}
