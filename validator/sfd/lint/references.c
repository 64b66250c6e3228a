/* The references of the foreground. */
#include <inttypes.h>

#include "sfd/lint/bounds.h"
#include "sfd/lint/checks.h"

enum {
    FEW_REFERENCES = 32 /* in a glyph, which are compared each with each */
};

/* The bounds of each glyph's own contours, worked out when first needed. */
typedef struct known_bounds {
    sfd_bounds box;
    bool is_known;
} known_bounds;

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

/* Half the product, so that sums fit. A scale past 16 bits only has to stay too large. */
static gc_fixed scaled(gc_fixed scale, gc_fixed coordinate)
{
    const gc_fixed most = INT16_MAX * GC_FIXED_ONE;

    return (scale > most ? most : scale < -most ? -most : scale) * (coordinate / GC_FIXED_ONE) / 2;
}

static bool lands_in_range(const gc_fixed matrix[6], const sfd_bounds *box)
{
    for (size_t corner = 0; corner < 4; corner++) {
        const gc_fixed x = (corner & 1 ? box->most : box->least)[0];
        const gc_fixed y = (corner & 2 ? box->most : box->least)[1];
        /* A point that is itself out of range has its own rule. */
        if (!sfd_fits_16_bits(x) || !sfd_fits_16_bits(y))
            return true;
        for (size_t axis = 0; axis < 2; axis++) {
            const gc_fixed half =
                scaled(matrix[axis], x) + scaled(matrix[2 + axis], y) + matrix[4 + axis] / 2;
            if (!is_within(half, INT16_MAX) || !sfd_fits_16_bits(2 * half))
                return false;
        }
    }
    return true;
}

static void check_place(const sfd_linter *b, const sfd_reference *reference, known_bounds *part)
{
    const gc_fixed *const offset = &reference->matrix[4];
    gc_diagnostic *diagnostic = NULL;

    if (!part->is_known)
        *part = (known_bounds){
            sfd_bounds_of(b, b->face->glyphs.items[reference->to.glyph].drawn, 1), true};
    if (!sfd_fits_16_bits(offset[0]) || !sfd_fits_16_bits(offset[1]))
        diagnostic = sfd_warn(b, RULE_SFD_OFFSET_RANGE, reference->glyph, reference->line,
                              "the reference is moved by %" PRId64
                              ", which wraps around; expected -32768 to 32767",
                              offset[sfd_fits_16_bits(offset[0])] / GC_FIXED_ONE);
    else if (!lands_in_range(reference->matrix, &part->box))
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
    known_bounds *parts = NULL;
    sfd_met met = {0};

    for (uint32_t i = 0; i < b->face->references.count; i++) {
        if (!is_placed_in_foreground(&references[i]))
            continue;
        const gc_range all = b->face->glyphs.items[references[i].glyph].references;
        const uint32_t earlier = earlier_twin(b, &met, all, i);
        if (earlier != SFD_NONE)
            find_repeated_reference(b, &references[i], &references[earlier]);
        if (is_modest(references[i].matrix))
            continue;
        parts = parts ? parts : gc_allocate(b->arena, b->face->glyphs.count, sizeof *parts);
        check_place(b, &references[i], &parts[references[i].to.glyph]);
    }
}
