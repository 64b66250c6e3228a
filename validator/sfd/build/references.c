/* The references of the foreground. */
#include <inttypes.h>

#include "sfd/build/checks.h"

enum {
    FEW_REFERENCES = 32 /* in a glyph, which are compared each with each */
};

static void check_offset(const sfd_builder *b, const sfd_reference *reference)
{
    const gc_fixed *const offset = &reference->matrix[4];
    if (sfd_fits_16_bits(offset[0]) && sfd_fits_16_bits(offset[1]))
        return;

    sfd_find(b->findings, RULE_SFD_OFFSET_RANGE, reference->glyph, reference->line,
             "the reference is moved by %" PRId64 ", which wraps around; expected -32768 to 32767",
             offset[sfd_fits_16_bits(offset[0])] / GC_FIXED_ONE)
        ->subject = sfd_glyph_name(b->face, reference->to.glyph);
}

static uint32_t meet_reference(const sfd_builder *b, sfd_met *met, uint32_t index)
{
    const sfd_reference *const reference = &b->face->references.items[index];
    struct {
        gc_fixed matrix[6];
        uint32_t glyph, part;
    } key = {.glyph = reference->glyph, .part = reference->to.glyph};

    memcpy(key.matrix, reference->matrix, sizeof key.matrix);
    return sfd_meet(b, met, &key, sizeof key, index);
}

static void find_repeated_reference(const sfd_builder *b, const sfd_reference *reference,
                                    const sfd_reference *earlier)
{
    const gc_bytes part = sfd_glyph_name(b->face, reference->to.glyph);
    sfd_finding *const finding = sfd_find(
        b->findings, RULE_SFD_REFER_DUPLICATE, reference->glyph, reference->line,
        "the glyph already has \"%.*s\" in this place, so it is drawn twice", GC_QUOTE(part));

    /* Instructions know points by number, and deleting a part renumbers those after it. */
    const bool is_safe = reference->flags == earlier->flags && !b->is_instructed[reference->glyph];
    finding->subject = part;
    sfd_point_to(finding, earlier->line, "the same reference is here");
    sfd_mend_by_deleting_line(b->findings, finding, is_safe ? GC_FIX_SAFE : GC_FIX_UNSAFE,
                              reference->line);
}

static bool is_placed_in_foreground(const sfd_reference *reference)
{
    return reference->layer == SFD_FORE && reference->to.glyph != SFD_NONE &&
           !(reference->flags & SFD_MATCHES_POINTS);
}

/* Gives the first reference of the glyph that is the same as this, if that is an earlier one. */
static uint32_t earlier_twin(const sfd_builder *b, sfd_met *met, gc_range all, uint32_t index)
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

void sfd_build_references(const sfd_builder *b)
{
    const sfd_reference *const references = b->face->references.items;
    sfd_met met = {0};

    for (uint32_t i = 0; i < b->face->references.count; i++) {
        if (!is_placed_in_foreground(&references[i]))
            continue;
        const gc_range all = b->face->glyphs.items[references[i].glyph].references;
        const uint32_t earlier = earlier_twin(b, &met, all, i);
        check_offset(b, &references[i]);
        if (earlier != SFD_NONE)
            find_repeated_reference(b, &references[i], &references[earlier]);
    }
}
