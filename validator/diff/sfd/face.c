#include "diff/sfd/face.h"

#include <inttypes.h>

gc_bytes diff_new_name(const diff_face *face, sfd_space space, gc_bytes name)
{
    const uint32_t renamed = gc_map_find(&face->renames, (gc_key){name, space});
    return renamed != GC_ABSENT ? face->new_names.items[renamed] : diff_label(face->d->arena, name);
}

static gc_bytes rename_in_document(const void *context, sfd_space space, gc_bytes name,
                                   uint32_t glyph)
{
    const diff_face *const face = context;
    return glyph != SFD_NONE ? face->labels[glyph] : diff_new_name(face, space, name);
}

/* The first face of a multiple master font has that header too, and speaks for it. */
void diff_make_face_node(diff_face *face)
{
    face->node = sfd_face_node(face->document, face->index);
    if (face->index > 0)
        gc_take_member(face->node, "multiple_master");
}

void diff_open_face(diff_face *face)
{
    gc_arena *const arena = face->d->arena;

    face->facts = face->job->sfd->faces.items[face->index];
    face->labels = gc_allocate(arena, face->facts->glyphs.count, sizeof *face->labels);
    for (uint32_t i = 0; i < face->facts->glyphs.count; i++)
        face->labels[i] = diff_label(arena, sfd_glyph_name(face->facts, i));
    sfd_set_renamer(face->document, rename_in_document, face);
    diff_make_face_node(face);
    GC_EACH_CHILD (strike, gc_member(face->node, "strikes"))
        gc_map_insert(arena, &face->strikes, diff_strike_key(strike), 0);
}

void diff_rename(diff_face *face, sfd_space space, gc_bytes from, gc_bytes to)
{
    const uint32_t index = face->new_names.count;

    if (gc_map_insert(face->d->arena, &face->renames, (gc_key){from, space}, index) == index)
        *GC_APPEND(face->d->arena, face->new_names) = to;
}

gc_bytes diff_text_of(const diff_face *face, const gc_node *object, const char *name)
{
    const gc_node *const member = gc_member(object, name);
    const sfd_node *const source = member ? member->source : NULL;

    if (!source || (source->type != SFD_NODE_GLYPH_ID && source->type != SFD_NODE_GLYPH_SLOT) ||
        source->glyph != SFD_NONE)
        return diff_label(face->d->arena, gc_node_text(member));
    diff_print(&face->d->text, "id %" PRId64, source->integer);
    return diff_take(&face->d->text);
}

gc_key diff_strike_key(const gc_node *node)
{
    return (gc_key){.number = (uint64_t)diff_integer_of(node, "size") << 32 |
                              (uint32_t)diff_integer_of(node, "depth")};
}

gc_bytes diff_strike_label(const diff_face *face, const gc_node *node)
{
    diff_print(&face->d->text, "%" PRId64 " px", diff_integer_of(node, "size"));
    if (diff_integer_of(node, "depth") != 1)
        diff_print(&face->d->text, ", %" PRId64 " bits", diff_integer_of(node, "depth"));
    return diff_take(&face->d->text);
}

diff_lists diff_pair_lists(gc_arena *arena, const gc_node *const lists[GC_SIDES],
                           const diff_round *rounds, size_t round_count, void *context)
{
    diff_lists paired = {.context = context};
    uint32_t counts[GC_SIDES] = {0};

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        paired.items[side] =
            gc_allocate(arena, lists[side] ? lists[side]->count : 0, sizeof(gc_node *));
        GC_EACH_CHILD (item, lists[side])
            paired.items[side][counts[side]++] = item;
    }
    paired.pairing = diff_pair(arena, counts, rounds, round_count, &paired);
    return paired;
}

bool diff_next_pair(const diff_lists *lists, uint32_t *cursor, gc_node *pair[GC_SIDES])
{
    const diff_pairing *const pairing = &lists->pairing;

    while (*cursor < pairing->counts[GC_OLD] + pairing->counts[GC_NEW]) {
        const uint32_t at = (*cursor)++;
        const bool is_old = at < pairing->counts[GC_OLD];
        const uint32_t new = is_old ? pairing->partners[GC_OLD][at] : at - pairing->counts[GC_OLD];
        pair[GC_OLD] = is_old ? lists->items[GC_OLD][at] : NULL;
        pair[GC_NEW] = new != GC_ABSENT ? lists->items[GC_NEW][new] : NULL;
        if (is_old || pairing->partners[GC_NEW][new] == GC_ABSENT)
            return true;
    }
    return false;
}

bool diff_by_name(void *lists, gc_side side, uint32_t index, gc_key *key)
{
    key->text = gc_node_text(gc_member(((const diff_lists *)lists)->items[side][index], "name"));
    return true;
}
