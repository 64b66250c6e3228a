/* Stem hints, and the nesting of TrueType instructions. */
#include <inttypes.h>

#include "sfd/lint/checks.h"

enum {
    STEMS_MAX = 96
};

/* The instructions that have begun a part of the program and not ended it. */
typedef GC_LIST(sfd_flow) open_parts;

/* FontForge hints a changed cubic glyph anew when it generates a font. */
static bool is_hinted_anew(const sfd_linter *b, const sfd_glyph *glyph)
{
    return glyph->has_stale_hints && !glyph->has_manual_hints &&
           !sfd_is_quadratic(b->face->headers.items[glyph->header], SFD_FORE);
}

/* It copes with a surplus of its own hints, which are known by the ranges in which they are active.
 */
static bool are_automatic(const sfd_linter *b, const sfd_stems *line)
{
    const sfd_glyph *const glyph = &b->face->glyphs.items[line->glyph];
    const gc_bytes text = sfd_text_at(b->list, line->line);

    return is_hinted_anew(b, glyph) ||
           (!glyph->has_manual_hints && memchr(text.data, '<', text.size));
}

/* A glyph's lines of hints lie together. */
static void check_stems(const sfd_linter *b)
{
    const sfd_stems *const lines = b->face->stems.items;

    for (uint32_t start = 0, end = 0; start < b->face->stems.count; start = end) {
        const uint32_t glyph = lines[start].glyph;
        uint64_t count = 0;
        for (; end < b->face->stems.count && lines[end].glyph == glyph; end++)
            count += lines[end].kind == SFD_DIAGONAL_STEMS ? 0 : lines[end].count;
        if (count <= STEMS_MAX || are_automatic(b, &lines[start]))
            continue;
        gc_diagnostic *const diagnostic =
            sfd_warn(b, RULE_SFD_HINT_COUNT, glyph, lines[start].line,
                     "the glyph has %" PRIu64 " stem hints, but an OTF holds 96", count);
        if (end > start + 1)
            sfd_relate(b->list, diagnostic, lines[start + 1].line, "these count too");
    }
}

/* FontForge writes the masks whether or not there are stems for them to choose among. */
static void check_counter_masks(const sfd_linter *b)
{
    const sfd_face *const face = b->face;

    for (uint32_t index = 0, line = 0; index < face->glyphs.count; index++) {
        const sfd_glyph *const glyph = &face->glyphs.items[index];
        if (glyph->counter_masks.length == 0 || glyph->is_damaged || !b->is_generated[index])
            continue;
        bool has_stems = false;
        for (; line < face->stems.count && face->stems.items[line].glyph <= index; line++)
            has_stems |= face->stems.items[line].glyph == index &&
                         face->stems.items[line].count > 0 &&
                         face->stems.items[line].kind != SFD_DIAGONAL_STEMS;
        if (has_stems || is_hinted_anew(b, glyph))
            continue;
        sfd_delete_lines(
            b->list,
            sfd_warn(
                b, RULE_SFD_COUNTER_MASK, index, glyph->counter_masks,
                "the glyph has a counter mask but no stems, so browsers refuse an OTF of the font"),
            GC_FIX_UNSAFE, glyph->counter_masks);
    }
}

static void find_unbalanced(const sfd_linter *b, const sfd_program *program, sfd_flow flow)
{
    static const char *const faults[] = {
        [SFD_IF] = "this IF has no EIF",
        [SFD_ELSE] = "this ELSE has no IF",
        [SFD_END_IF] = "this EIF has no IF",
        [SFD_DEFINITION] = "this definition has no ENDF",
        [SFD_END_DEFINITION] = "this ENDF has no FDEF or IDEF",
    };
    gc_diagnostic *const diagnostic = sfd_warn(b, RULE_SFD_INSTRUCTION_NESTING, program->glyph,
                                               flow.span, "%s", faults[flow.kind]);

    gc_add_subject_name(b->list, diagnostic, sfd_text_at(b->list, flow.span));
    sfd_relate(b->list, diagnostic, program->span, "the program starts here");
}

/* Gives the first instruction that lacks its partner, or NULL. */
static const sfd_flow *first_unbalanced(const sfd_linter *b, gc_range range, open_parts *open)
{
    const sfd_flow *definition = NULL;

    open->count = 0;
    for (uint32_t i = range.first; i < sfd_end_of(range); i++) {
        const sfd_flow *const flow = &b->face->flow.items[i];
        const sfd_flow *const inner = open->count > 0 ? &open->items[open->count - 1] : NULL;
        const bool is_in_if = inner && inner->kind == SFD_IF;

        if (flow->kind == SFD_DEFINITION && definition)
            return definition;
        if (flow->kind == SFD_END_DEFINITION && (!definition || is_in_if))
            return definition ? inner : flow;
        if ((flow->kind == SFD_ELSE || flow->kind == SFD_END_IF) && !is_in_if)
            return flow;

        if (flow->kind == SFD_IF || flow->kind == SFD_DEFINITION)
            *GC_APPEND(b->arena, *open) = *flow;
        else if (flow->kind != SFD_ELSE)
            open->count--;
        if (flow->kind == SFD_DEFINITION || flow->kind == SFD_END_DEFINITION)
            definition = flow->kind == SFD_DEFINITION ? flow : NULL;
    }
    return open->count > 0 ? &open->items[open->count - 1] : NULL;
}

void sfd_lint_hints(const sfd_linter *b)
{
    open_parts open = {0};

    check_stems(b);
    check_counter_masks(b);
    for (uint32_t i = 0; i < b->face->programs.count; i++) {
        const sfd_program *const program = &b->face->programs.items[i];
        const sfd_flow *const fault =
            program->is_damaged ? NULL : first_unbalanced(b, program->flow, &open);
        if (fault)
            find_unbalanced(b, program, *fault);
    }
}
