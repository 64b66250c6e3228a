#include "sfd/lint/lint.h"

#include "sfd/lint/checks.h"

static void (*const checks[])(const sfd_linter *b) = {
    sfd_build_header,  sfd_build_private,  sfd_build_glyphs,     sfd_build_blanks,
    sfd_build_codes,   sfd_build_contours, sfd_build_references, sfd_build_hints,
    sfd_build_lookups, sfd_build_classes,  sfd_build_kerns,      sfd_build_substitutions,
    sfd_build_anchors, sfd_build_letters,
};

static bool is_wanted(const gc_diagnostics *list)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (gc_rules[rule].group == GC_GROUP_BUILD && list->severity[rule] != GTFCHECK_SEVERITY_OFF)
            return true;
    return false;
}

static bool has_lost_nothing(const sfd_losses *lost)
{
    return !lost->rest && !lost->header && lost->glyphs == 0 && lost->names == 0 &&
           lost->declarations.count == 0;
}

static const bool *find_instructed_glyphs(const sfd_face *face, gc_arena *arena)
{
    bool *const is_instructed = gc_allocate(arena, face->glyphs.count, sizeof(bool));

    for (uint32_t i = 0; i < face->programs.count; i++) {
        const sfd_program *const program = &face->programs.items[i];
        if (program->glyph != SFD_NONE && program->instructions > 0)
            is_instructed[program->glyph] = true;
    }
    return is_instructed;
}

void sfd_lint(const sfd_font *font, gc_diagnostics *list)
{
    if (font->faces.count == 0 || !is_wanted(list))
        return;
    const sfd_face *const face = sfd_main_face(font);
    if (face->headers.count == 0)
        return;

    sfd_findings findings = {.list = list};
    const sfd_linter b = {.arena = list->arena,
                          .font = font,
                          .face = face,
                          .header = face->headers.items[0],
                          .findings = &findings,
                          .is_instructed = find_instructed_glyphs(face, list->arena),
                          .is_whole = !font->is_autosave && has_lost_nothing(&face->lost)};
    for (size_t i = 0; i < GC_COUNT(checks); i++)
        checks[i](&b);
    sfd_report_findings(&findings, face);
}
