#include "sfd/lint/lint.h"

#include "sfd/lint/attachment.h"
#include "sfd/lint/checks.h"
#include "sfd/lint/generated.h"

static void (*const checks[])(const sfd_linter *b) = {
    sfd_lint_header,         sfd_lint_private,  sfd_lint_glyphs,         sfd_lint_blanks,
    sfd_lint_codes,          sfd_lint_contours, sfd_lint_references,     sfd_lint_hints,
    sfd_lint_lookups,        sfd_lint_classes,  sfd_lint_kerns,          sfd_lint_substitutions,
    sfd_lint_anchors,        sfd_lint_marks,    sfd_lint_metrics,        sfd_lint_widths,
    sfd_lint_names,          sfd_lint_scripts,  sfd_lint_matched_points, sfd_lint_table_sizes,
    sfd_lint_subtable_sizes,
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

    const uint32_t first = list->kept.count;
    sfd_linter b = {.arena = list->arena,
                    .font = font,
                    .face = face,
                    .header = face->headers.items[0],
                    .list = list,
                    .is_instructed = find_instructed_glyphs(face, list->arena),
                    .is_whole = !font->is_autosave && has_lost_nothing(&face->lost)};

    b.is_generated = sfd_find_generated_glyphs(&b);
    b.known_bounds =
        (const struct sfd_bounds **)gc_allocate(b.arena, face->glyphs.count, sizeof(void *));
    b.attachments = sfd_find_attachments(&b);
    b.is_lookup_generated = sfd_find_generated_lookups(&b);
    for (size_t i = 0; i < GC_COUNT(checks); i++)
        checks[i](&b);
    for (uint32_t i = first; i < list->kept.count; i++) {
        gc_diagnostic *const diagnostic = &list->kept.items[i];
        if (diagnostic->subject_count == 0 && diagnostic->glyph)
            gc_add_subject_name(list, diagnostic, gc_bytes_of(diagnostic->glyph));
    }
}
