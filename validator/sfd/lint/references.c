/* The references of the foreground. */
#include <inttypes.h>

#include "sfd/lint/bounds.h"
#include "sfd/lint/checks.h"

enum {
    FEW_REFERENCES = 32 /* in a glyph, which are compared each with each */
};

static bool is_within(gc_fixed value, int32_t most)
{
    return value >= -most * GC_FIXED_ONE && value <= most * GC_FIXED_ONE;
}

/* Such a matrix keeps any outline of a usual size in range. */
static bool is_modest(const gc_fixed matrix[6])
{
    enum {
        SCALE_MAX = 2,
        OFFSET_MAX = 16383
    };
    return is_within(matrix[0], SCALE_MAX) && is_within(matrix[1], SCALE_MAX) &&
           is_within(matrix[2], SCALE_MAX) && is_within(matrix[3], SCALE_MAX) &&
           is_within(matrix[4], OFFSET_MAX) && is_within(matrix[5], OFFSET_MAX);
}

static bool lands_in_range(const gc_fixed matrix[6], const sfd_bounds *box)
{
    for (size_t corner = 0; corner < 4; corner++) {
        gc_fixed point[2] = {(corner & 1 ? box->most : box->least)[0],
                             (corner & 2 ? box->most : box->least)[1]};
        /* A point that is itself out of range has its own rule. */
        if (!sfd_fits_16_bits(point[0]) || !sfd_fits_16_bits(point[1]))
            return true;
        sfd_transform(matrix, point);
        if (!sfd_fits_16_bits(point[0]) || !sfd_fits_16_bits(point[1]))
            return false;
    }
    return true;
}

static void check_place(const sfd_linter *b, const sfd_reference *reference)
{
    const gc_fixed *const offset = &reference->matrix[4];
    gc_diagnostic *diagnostic = NULL;
    const sfd_bounds part = sfd_bounds_of_glyph(b, reference->to.glyph);

    if (!sfd_fits_16_bits(offset[0]) || !sfd_fits_16_bits(offset[1]))
        diagnostic = sfd_warn(b, RULE_SFD_OFFSET_RANGE, reference->glyph, reference->line,
                              "the reference is moved by %" PRId64
                              ", which wraps around; expected -32768 to 32767",
                              offset[sfd_fits_16_bits(offset[0])] / GC_FIXED_ONE);
    else if (!lands_in_range(reference->matrix, &part))
        diagnostic = sfd_warn(b, RULE_SFD_OFFSET_RANGE, reference->glyph, reference->line,
                              "the reference puts its outline outside -32768 to 32767");
    if (diagnostic)
        gc_add_subject_name(b->list, diagnostic, sfd_glyph_name(b->face, reference->to.glyph));
}

static uint32_t meet_reference(const sfd_linter *b, sfd_met *met, uint32_t index)
{
    const sfd_reference *const reference = &b->face->references.items[index];
    struct {
        gc_fixed matrix[6];
        uint32_t glyph, part;
    } key = {.glyph = reference->glyph, .part = reference->to.glyph};

    memcpy(key.matrix, reference->matrix, sizeof key.matrix);
    return sfd_meet(b, met, &key, sizeof key, index);
}

static void find_repeated_reference(const sfd_linter *b, const sfd_reference *reference,
                                    const sfd_reference *earlier)
{
    const gc_bytes part = sfd_glyph_name(b->face, reference->to.glyph);
    gc_diagnostic *const diagnostic = sfd_warn(
        b, RULE_SFD_REFER_DUPLICATE, reference->glyph, reference->line,
        "the glyph already has \"%.*s\" in this place, so it is drawn twice", GC_QUOTE(part));

    /* Instructions know points by number, and deleting a part renumbers those after it. */
    const bool is_safe = reference->flags == earlier->flags && !b->is_instructed[reference->glyph];
    gc_add_subject_name(b->list, diagnostic, part);
    sfd_relate(b->list, diagnostic, earlier->line, "the same reference is here");
    sfd_delete_lines(b->list, diagnostic, is_safe ? GC_FIX_SAFE : GC_FIX_UNSAFE, reference->line);
}

static bool is_placed_in_foreground(const sfd_reference *reference)
{
    return reference->layer == SFD_FORE && reference->to.glyph != SFD_NONE &&
           !(reference->flags & SFD_MATCHES_POINTS);
}

/* Gives the first reference of the glyph that is the same as this, if that is an earlier one. */
static uint32_t earlier_twin(const sfd_linter *b, sfd_met *met, gc_range all, uint32_t index)
{
    const sfd_reference *const references = b->face->references.items;

    if (all.count > FEW_REFERENCES)
        return meet_reference(b, met, index);
    for (uint32_t i = all.first; i < index; i++)
        if (references[i].to.glyph == references[index].to.glyph &&
            is_placed_in_foreground(&references[i]) &&
            memcmp(references[i].matrix, references[index].matrix, sizeof references->matrix) == 0)
            return i;
    return SFD_NONE;
}

void sfd_lint_references(const sfd_linter *b)
{
    const sfd_reference *const references = b->face->references.items;
    sfd_met met = {0};

    for (uint32_t i = 0; i < b->face->references.count; i++) {
        if (!is_placed_in_foreground(&references[i]))
            continue;
        const gc_range all = b->face->glyphs.items[references[i].glyph].references;
        const uint32_t earlier = earlier_twin(b, &met, all, i);
        if (earlier != SFD_NONE)
            find_repeated_reference(b, &references[i], &references[earlier]);
        if (!is_modest(references[i].matrix))
            check_place(b, &references[i]);
    }
}
