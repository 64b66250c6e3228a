#include "diff/sfd/compare.h"

#include "diff/sfd/codes.h"
#include "diff/sfd/glyphs.h"
#include "diff/sfd/header.h"
#include "diff/sfd/kern_classes.h"
#include "diff/sfd/renames.h"
#include "diff/sfd/unchanged.h"

typedef struct comparison {
    differ *d;
    diff_cast glyph_cast, header_cast;
    bool takes_fast_path;
    diff_face *faces[GC_SIDES]; /* that are being compared; either may be NULL */
} comparison;

/* Only the main face has a model. */
static gc_drawable drawable_of(const diff_face *face, uint32_t glyph)
{
    if (glyph == GC_ABSENT || face->facts != sfd_main_face(face->job->sfd) || !face->job->font ||
        glyph >= face->job->font->glyphs.count)
        return (gc_drawable){0};
    return (gc_drawable){face->job->font, glyph};
}

/* Few glyphs change, so a group gets its name only if it is kept. */
static void end_glyph(const comparison *c, const diff_face *face, uint32_t glyph)
{
    const uint32_t partner = face->partners ? face->partners[glyph] : GC_ABSENT;
    const gc_side other = face->side == GC_OLD ? GC_NEW : GC_OLD;
    gc_change_group *const group = &c->d->group;

    if (c->d->changes->all.count == group->changes.first)
        return;
    const char *const name = diff_string(c->d->arena, face->glyphs[glyph].label);
    group->glyph = name ? name : "";
    group->code = face->facts->glyphs.items[glyph].code;
    group->drawables[face->side] = drawable_of(face, glyph);
    group->drawables[other] = drawable_of(c->faces[other], partner);
    diff_end_group(c->d);
}

static void note_single_glyphs(const comparison *c, const diff_face *face)
{
    for (uint32_t i = 0; i < face->facts->glyphs.count; i++) {
        if (face->partners && face->partners[i] != GC_ABSENT)
            continue;
        const int32_t code = face->facts->glyphs.items[i].code;
        diff_note_only(c->d, face->side,
                       (diff_item){.part = GC_PART_GLYPH,
                                   .value = diff_code_label(&c->d->text, code, SFD_NONE),
                                   .traits = DIFF_VITAL});
        end_glyph(c, face, i);
    }
}

static void compare_glyph(const comparison *c, diff_codes *codes, uint32_t glyph)
{
    const diff_face *const old = c->faces[GC_OLD], *const new = c->faces[GC_NEW];
    const uint32_t partner = old->partners[glyph];
    const diff_item names[GC_SIDES] = {
        {.value = sfd_glyph_name(old->facts, glyph)},
        {GC_PART_GLYPH, .value = sfd_glyph_name(new->facts, partner), .traits = DIFF_TEXT}};

    if (!gc_equal(names[GC_OLD].value, names[GC_NEW].value))
        diff_note(c->d, &names[GC_OLD], &names[GC_NEW])->kind = GC_RENAMED;
    diff_compare_codes(codes, glyph);
    if (!c->takes_fast_path || !diff_is_surely_unchanged(old, &c->glyph_cast, glyph)) {
        diff_describe_glyph(old, &c->glyph_cast, glyph);
        diff_describe_glyph(new, &c->glyph_cast, partner);
        diff_compare_items(c->d);
    }
    end_glyph(c, new, partner);
}

static bool strike_by_label(void *context, gc_side side, uint32_t strike, gc_key *key)
{
    key->text = ((const comparison *)context)->faces[side]->strikes.items[strike].label;
    return true;
}

/* A strike that comes or goes is one change, and not one for each of its bitmaps. */
static void share_strikes(comparison *c)
{
    const uint32_t counts[GC_SIDES] = {c->faces[GC_OLD]->strikes.count,
                                       c->faces[GC_NEW]->strikes.count};
    const diff_pairing pairing =
        diff_pair(c->d->arena, counts, &(diff_round){strike_by_label, false}, 1, c);

    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        for (uint32_t i = 0; i < counts[side]; i++)
            c->faces[side]->strikes.items[i].is_shared = pairing.partners[side][i] != GC_ABSENT;
}

static void compare_faces(comparison *c)
{
    diff_face *const old = c->faces[GC_OLD], *const new = c->faces[GC_NEW];

    old->other = new;
    new->other = old;
    share_strikes(c);
    diff_pair_glyphs(c->faces, &c->glyph_cast);
    diff_rename_layout(c->faces);
    diff_describe_header(old, &c->header_cast);
    diff_describe_header(new, &c->header_cast);
    diff_compare_items(c->d);
    diff_compare_kern_classes(c->faces);
    diff_end_group(c->d);

    diff_codes codes = diff_start_codes(old);
    for (uint32_t i = 0; i < old->facts->glyphs.count; i++)
        if (old->partners[i] != GC_ABSENT)
            compare_glyph(c, &codes, i);
    note_single_glyphs(c, old);
    note_single_glyphs(c, new);
}

static void note_single_face(const comparison *c, const diff_face *face)
{
    diff_note_only(c->d, face->side, (diff_item){.part = GC_PART_FONT, .traits = DIFF_VITAL});
    diff_end_group(c->d);
    note_single_glyphs(c, face);
}

void diff_sfds(differ *d, const gc_job *const jobs[GC_SIDES], bool takes_fast_path)
{
    comparison c = {d, diff_glyph_cast(d->arena), diff_header_cast(d->arena),
                    .takes_fast_path = takes_fast_path};
    diff_face *faces[GC_SIDES] = {NULL};
    uint32_t counts[GC_SIDES] = {0};

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        faces[side] = jobs[side] ? diff_read_faces(d, side, jobs[side]) : NULL;
        counts[side] = jobs[side] ? jobs[side]->sfd->faces.count : 0;
    }
    for (uint32_t member = 0; member < counts[GC_OLD] || member < counts[GC_NEW]; member++) {
        for (gc_side side = GC_OLD; side < GC_SIDES; side++)
            c.faces[side] = member < counts[side] ? &faces[side][member] : NULL;
        diff_begin_group(d, (gc_change_group){.member = member, .code = GC_NO_CODE});
        if (c.faces[GC_OLD] && c.faces[GC_NEW])
            compare_faces(&c);
        else
            note_single_face(&c, c.faces[c.faces[GC_OLD] ? GC_OLD : GC_NEW]);
    }
}
