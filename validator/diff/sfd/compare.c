#include "diff/sfd/compare.h"

#include "diff/sfd/codes.h"
#include "diff/sfd/glyphs.h"
#include "diff/sfd/header.h"
#include "diff/sfd/lookups.h"
#include "diff/sfd/renames.h"
#include "diff/sfd/unchanged.h"

/* Only the main face has a model. */
static gc_drawable drawable_of(const diff_face *face, uint32_t glyph)
{
    if (glyph == GC_ABSENT || face->facts != sfd_main_face(face->job->sfd) || !face->job->font ||
        glyph >= face->job->font->glyphs.count)
        return (gc_drawable){0};
    return (gc_drawable){face->job->font, glyph};
}

/* Few glyphs change, so a group gets its name only if it is kept. */
static void end_glyph(const diff_face *face, uint32_t glyph)
{
    const uint32_t partner = face->partners ? face->partners[glyph] : GC_ABSENT;
    differ *const d = face->d;

    if (d->changes->all.count == d->group.changes.first)
        return;
    const char *const name = diff_string(d->arena, face->labels[glyph]);
    d->group.glyph = name ? name : "";
    d->group.code = face->facts->glyphs.items[glyph].code;
    d->group.drawables[face->side] = drawable_of(face, glyph);
    d->group.drawables[face->side == GC_OLD ? GC_NEW : GC_OLD] = drawable_of(face->other, partner);
    diff_end_group(d);
}

static void note_single_glyphs(const diff_face *face)
{
    for (uint32_t i = 0; i < face->facts->glyphs.count; i++) {
        if (face->partners && face->partners[i] != GC_ABSENT)
            continue;
        const int32_t code = face->facts->glyphs.items[i].code;
        diff_note_only(face->d, face->side,
                       (diff_item){.part = GC_PART_GLYPH,
                                   .value = diff_code_label(&face->d->text, code, SFD_NONE),
                                   .traits = DIFF_VITAL});
        end_glyph(face, i);
    }
}

static void compare_glyph(diff_face faces[GC_SIDES], const diff_slots *slots, uint32_t glyph,
                          bool is_unchanged)
{
    const diff_face *const old = &faces[GC_OLD], *const new = &faces[GC_NEW];
    const uint32_t partner = old->partners[glyph];
    const gc_bytes from = sfd_glyph_name(old->facts, glyph),
                   to = sfd_glyph_name(new->facts, partner);

    if (!gc_equal(from, to))
        diff_note(old->d, &(diff_item){.value = from},
                  &(diff_item){GC_PART_GLYPH, .value = to, .traits = DIFF_TEXT})
            ->kind = GC_RENAMED;
    diff_describe_slots(slots, glyph);
    if (!is_unchanged)
        diff_compare_glyphs(faces, glyph);
    else if (old->d->items[GC_OLD].count + old->d->items[GC_NEW].count > 0)
        diff_compare_items(old->d);
    end_glyph(new, partner);
}

static void compare_faces(diff_face faces[GC_SIDES], bool takes_fast_path)
{
    diff_face *const old = &faces[GC_OLD], *const new = &faces[GC_NEW];
    const uint32_t first_change = old->d->changes->all.count;

    old->other = new;
    new->other = old;
    diff_pair_glyphs(faces);
    diff_pair_lookups(faces);
    diff_pair_anchor_classes(faces);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        if (faces[side].new_names.count > 0)
            diff_make_face_node(&faces[side]);
    diff_align_lookups(faces);
    diff_compare_headers(faces);
    const diff_slots slots = diff_note_shifted_slots(old);
    diff_end_group(old->d);

    const bool *const is_unchanged = takes_fast_path ? diff_find_unchanged_glyphs(old) : NULL;
    for (uint32_t i = 0; i < old->facts->glyphs.count; i++)
        if (old->partners[i] != GC_ABSENT)
            compare_glyph(faces, &slots, i, is_unchanged && is_unchanged[i]);
    diff_mark_lost_codes(new, first_change);
    note_single_glyphs(old);
    note_single_glyphs(new);
}

static void note_single_face(const diff_face *face)
{
    diff_note_only(face->d, face->side, (diff_item){.part = GC_PART_FONT, .traits = DIFF_VITAL});
    diff_end_group(face->d);
    note_single_glyphs(face);
}

/* Masters are numbered from 1, after the header above them, and the blend comes last. */
void diff_sfds(differ *d, const gc_job *const jobs[GC_SIDES], bool takes_fast_path)
{
    sfd_document *documents[GC_SIDES] = {NULL};
    uint32_t counts[GC_SIDES] = {0};

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        documents[side] = jobs[side] ? sfd_open_document(d->arena, jobs[side]) : NULL;
        counts[side] = jobs[side] ? jobs[side]->sfd->faces.count : 0;
    }
    for (uint32_t member = 0; member < counts[GC_OLD] || member < counts[GC_NEW]; member++) {
        diff_face faces[GC_SIDES];
        for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
            faces[side] = (diff_face){d, side, jobs[side], documents[side], .index = member};
            if (member < counts[side])
                diff_open_face(&faces[side]);
        }
        diff_begin_group(d, (gc_change_group){.member = member, .code = GC_NO_CODE});
        if (faces[GC_OLD].node && faces[GC_NEW].node)
            compare_faces(faces, takes_fast_path);
        else
            note_single_face(&faces[faces[GC_OLD].node ? GC_OLD : GC_NEW]);
    }
}
