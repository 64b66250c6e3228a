#include "diff/sfd/unchanged.h"

#include "diff/sfd/bitmaps.h"

static bool are_partners(const diff_face *old, sfd_target a, sfd_target b)
{
    return a.glyph != SFD_NONE && b.glyph != SFD_NONE && old->partners[a.glyph] == b.glyph;
}

static bool have_same_kerns(const diff_face *old, gc_range a, gc_range b)
{
    for (uint32_t i = 0; i < a.count && a.count == b.count; i++) {
        const sfd_kern *const x = &old->facts->kerns.items[a.first + i];
        const sfd_kern *const y = &old->other->facts->kerns.items[b.first + i];
        if (!are_partners(old, x->to, y->to) || x->is_vertical != y->is_vertical ||
            !gc_equal(diff_kern_without_id(old, x), diff_kern_without_id(old->other, y)))
            return false;
    }
    return a.count == b.count && (a.count == 0 || !diff_has_renames(old));
}

static gc_bytes reference_without_id(const diff_face *face, const sfd_reference *reference)
{
    const gc_span id = reference->to.span;
    return gc_slice(diff_text_at(face, reference->line),
                    id.offset + id.length - reference->line.offset, SIZE_MAX);
}

static bool have_same_references(const diff_face *old, gc_range a, gc_range b)
{
    for (uint32_t i = 0; i < a.count && a.count == b.count; i++) {
        const sfd_reference *const x = &old->facts->references.items[a.first + i];
        const sfd_reference *const y = &old->other->facts->references.items[b.first + i];
        if (!are_partners(old, x->to, y->to) || x->layer != y->layer ||
            !gc_equal(reference_without_id(old, x), reference_without_id(old->other, y)))
            return false;
    }
    return a.count == b.count;
}

static bool have_same_bitmaps(const diff_face *old, uint32_t a, uint32_t b)
{
    const diff_face *const new = old->other;

    for (; a != GC_ABSENT && b != GC_ABSENT;
         a = old->bitmaps.items[a].next, b = new->bitmaps.items[b].next) {
        const diff_bitmap *const x = &old->bitmaps.items[a], *const y = &new->bitmaps.items[b];
        const diff_strike *const from = &old->strikes.items[x->strike];
        const diff_strike *const to = &new->strikes.items[y->strike];
        if (x->reference || y->reference || from->is_shared != to->is_shared ||
            !gc_equal(from->label, to->label) ||
            !diff_are_bitmaps_written_alike(old->d->arena, diff_read_line(old, x->record).value,
                                            diff_read_line(new, y->record).value))
            return false;
    }
    return a == b;
}

static bool have_same_statements(const diff_face *old, const diff_cast *cast, uint32_t glyph)
{
    uint32_t cursors[GC_SIDES] = {0};

    for (diff_statement a, b;;) {
        const bool has_old = diff_next_statement(old, glyph, &cursors[GC_OLD], &a);
        const bool has_new =
            diff_next_statement(old->other, old->partners[glyph], &cursors[GC_NEW], &b);
        if (!has_old || !has_new)
            return has_old == has_new;
        const diff_mention mentions =
            a.keyword ? diff_role_of(cast, a.keyword)->mentions : DIFF_NO_NAMES;
        if (a.keyword != b.keyword || (mentions == DIFF_BY_NAME && diff_has_renames(old)) ||
            (mentions != DIFF_BY_ID && !gc_equal(a.value, b.value)))
            return false;
    }
}

bool diff_is_surely_unchanged(const diff_face *old, const diff_cast *cast, uint32_t glyph)
{
    const uint32_t partner = old->partners[glyph];
    const sfd_glyph *const a = diff_glyph_facts(old, glyph), *const b = diff_glyph_facts(old->other,
                                                                                         partner);

    return !a->is_damaged && !b->is_damaged && !a->repeats_encoding &&
           have_same_statements(old, cast, glyph) &&
           have_same_references(old, a->references, b->references) &&
           have_same_kerns(old, a->kerns, b->kerns) &&
           have_same_bitmaps(old, old->glyphs[glyph].first_bitmap,
                             old->other->glyphs[partner].first_bitmap);
}
