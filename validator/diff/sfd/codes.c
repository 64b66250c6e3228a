#include "diff/sfd/codes.h"

#include <inttypes.h>

#include "sfd/link/index.h"

enum {
    CUSTOM_SLOTS = 65536
};

gc_bytes diff_code_label(diff_text *text, int32_t code, uint32_t selector)
{
    if (code != GC_NO_CODE)
        diff_print(text, "U+%04" PRIX32, (uint32_t)code);
    if (selector != SFD_NONE)
        diff_print(text, " U+%04" PRIX32, selector);
    return diff_take(text);
}

static int64_t integer_or_none(const gc_node *node)
{
    return node && node->type == GTFCHECK_NODE_NUMBER ? gc_node_integer(node) : -1;
}

void diff_describe_code(const diff_face *face, diff_item item)
{
    const bool is_alternate = item.node->type == GTFCHECK_NODE_OBJECT;
    const int64_t code = integer_or_none(is_alternate ? gc_member(item.node, "code") : item.node);
    const gc_bytes label = diff_code_label(
        &face->d->text, (int32_t)code, (uint32_t)integer_or_none(gc_member(item.node, "selector")));

    if (is_alternate || code != GC_NO_CODE)
        diff_add(face,
                 (diff_item){GC_PART_CODE, .subject = gc_bytes_of(is_alternate ? "alternate" : ""),
                             .value = label, .node = item.node,
                             .traits = DIFF_BY_NODE | (is_alternate ? DIFF_WHOLE : 0)});
}

static void map_codes(const diff_face *face, gc_map *codes)
{
    const sfd_face *const facts = face->facts;
    differ *const d = face->d;

    for (uint32_t i = 0; i < facts->glyphs.count; i++)
        gc_map_insert(d->arena, codes,
                      (gc_key){diff_code_label(&d->text, facts->glyphs.items[i].code, SFD_NONE), 0},
                      i);
    for (uint32_t i = 0; i < facts->further_codes.count; i++) {
        const sfd_further_code *const further = &facts->further_codes.items[i];
        gc_map_insert(
            d->arena, codes,
            (gc_key){diff_code_label(&d->text, (int32_t)further->code, further->selector), 0}, i);
    }
}

void diff_mark_lost_codes(const diff_face *new, uint32_t first_change)
{
    gc_changes *const changes = new->d->changes;
    gc_map codes = {0};

    for (uint32_t i = first_change; i < changes->all.count; i++) {
        gc_change *const change = &changes->all.items[i];
        if (change->part != GC_PART_CODE || !change->values[GC_OLD])
            continue;
        if (codes.entries.count == 0)
            map_codes(new, &codes);
        change->is_loss =
            gc_map_find(&codes, (gc_key){gc_bytes_of(change->values[GC_OLD]), 0}) == GC_ABSENT;
    }
    gc_map_free(new->d->arena, &codes);
}

/*
 * In a CID-keyed font the slot is the CID. Gives -1 for one that says nothing: past the encoding's
 * own slots glyphs merely stand in a row, and with another code point another slot is no news.
 */
static int32_t slot_of(const diff_slots *slots, const diff_face *face, uint32_t index)
{
    const sfd_glyph *const glyph = &face->facts->glyphs.items[index];
    const sfd_header *const header = diff_header_of(face, index);
    const bool is_encoded =
        slots->is_custom ? glyph->slot < CUSTOM_SLOTS
                         : glyph->slot < header->least_slots.value && glyph->code != GC_NO_CODE;
    const bool keeps_code =
        glyph->code == face->other->facts->glyphs.items[face->partners[index]].code;

    return header->is_subfont || (slots->are_comparable && is_encoded && keeps_code) ? glyph->slot
                                                                                     : -1;
}

static int32_t new_slot_of(const diff_slots *slots, uint32_t glyph)
{
    return slot_of(slots, slots->old->other, slots->old->partners[glyph]);
}

/* Marks those of the most glyphs that keep their order (a longest increasing subsequence) whose
 * slots differ. Gives their number. */
static uint32_t find_shifted(const diff_slots *slots, const sfd_index *by_slot)
{
    gc_arena *const arena = slots->old->d->arena;
    uint32_t *const ends = gc_allocate(arena, by_slot->count, sizeof *ends);
    uint32_t *const before = gc_allocate(arena, by_slot->count, sizeof *before);
    uint32_t longest = 0, shifted = 0;

    for (uint32_t i = 0; i < by_slot->count; i++) {
        const int32_t slot = new_slot_of(slots, sfd_index_value(by_slot, i));
        uint32_t low = 0;
        for (uint32_t high = longest; low < high;) {
            const uint32_t middle = low + (high - low) / 2;
            if (new_slot_of(slots, sfd_index_value(by_slot, ends[middle])) < slot)
                low = middle + 1;
            else
                high = middle;
        }
        before[i] = low > 0 ? ends[low - 1] : GC_ABSENT;
        ends[low] = i;
        longest += low == longest;
    }
    for (uint32_t i = longest > 0 ? ends[longest - 1] : GC_ABSENT; i != GC_ABSENT; i = before[i]) {
        const uint32_t glyph = sfd_index_value(by_slot, i);
        slots->is_shifted[glyph] = (uint32_t)new_slot_of(slots, glyph) != sfd_index_key(by_slot, i);
        shifted += slots->is_shifted[glyph];
    }
    return shifted;
}

static int64_t shift_of(const diff_slots *slots, uint32_t glyph)
{
    return slots->is_shifted[glyph]
               ? (int64_t)new_slot_of(slots, glyph) - slot_of(slots, slots->old, glyph)
               : 0;
}

/* A line for each run of glyphs that moved equally far. */
static diff_item list_runs(const diff_slots *slots, const sfd_index *by_slot, gc_side side)
{
    diff_text *const text = &slots->old->d->text;

    for (uint32_t first = 0, last = 0; first < by_slot->count; first = ++last) {
        const int64_t shift = shift_of(slots, sfd_index_value(by_slot, first));
        while (last + 1 < by_slot->count &&
               shift_of(slots, sfd_index_value(by_slot, last + 1)) == shift)
            last++;
        if (shift == 0)
            continue;
        diff_put(text, slots->old->labels[sfd_index_value(by_slot, first)]);
        diff_print(text, " at %" PRId64,
                   sfd_index_key(by_slot, first) + (side == GC_NEW ? shift : 0));
        if (last > first) {
            diff_print(text, " to ");
            diff_put(text, slots->old->labels[sfd_index_value(by_slot, last)]);
            diff_print(text, " at %" PRId64,
                       sfd_index_key(by_slot, last) + (side == GC_NEW ? shift : 0));
        }
        diff_put_byte(text, '\n');
    }
    return (diff_item){GC_PART_SLOT, .subject = gc_bytes_of("shift"), .value = diff_take(text),
                       .traits = DIFF_TEXT};
}

static gc_bytes encoding_of(const diff_face *face)
{
    return gc_node_text(gc_member(gc_member(face->node, "encoding"), "name"));
}

diff_slots diff_note_shifted_slots(const diff_face *old)
{
    gc_arena *const arena = old->d->arena;
    const uint32_t count = old->facts->glyphs.count;
    const diff_slots slots = {old, gc_equal_folded(encoding_of(old), encoding_of(old->other)),
                              gc_equal_folded(encoding_of(old), gc_bytes_of("Custom")),
                              gc_allocate(arena, count, sizeof(bool))};
    sfd_index by_slot = {0};
    bool has_moves = false;

    for (uint32_t i = 0; i < count; i++) {
        if (old->partners[i] == GC_ABSENT)
            continue;
        const int32_t from = slot_of(&slots, old, i), to = new_slot_of(&slots, i);
        if (from >= 0 && to >= 0)
            sfd_index_add(arena, &by_slot, (uint32_t)from, i);
        has_moves |= from != to;
    }
    if (!has_moves)
        return slots;
    sfd_index_sort(arena, &by_slot);
    if (find_shifted(&slots, &by_slot) < 2) {
        memset(slots.is_shifted, 0, count * sizeof(bool));
        return slots;
    }
    const diff_item before = list_runs(&slots, &by_slot, GC_OLD);
    const diff_item after = list_runs(&slots, &by_slot, GC_NEW);
    diff_note(old->d, &before, &after);
    return slots;
}

static void describe_place(const diff_face *face, uint32_t glyph, int32_t slot)
{
    const sfd_header *const header = diff_header_of(face, glyph);

    if (slot >= 0) {
        diff_print(&face->d->text, "%" PRId32, slot);
        diff_add(face, (diff_item){GC_PART_SLOT, .value = diff_take(&face->d->text)});
    }
    if (header->is_subfont)
        diff_add(face, (diff_item){GC_PART_SLOT, .subject = gc_bytes_of("subfont"),
                                   .value = diff_label(face->d->arena, header->name),
                                   .traits = DIFF_TEXT});
}

void diff_describe_slots(const diff_slots *slots, uint32_t glyph)
{
    const int32_t from = slot_of(slots, slots->old, glyph), to = new_slot_of(slots, glyph);
    const bool has_moved = from != to && !slots->is_shifted[glyph];

    describe_place(slots->old, glyph, has_moved ? from : -1);
    describe_place(slots->old->other, slots->old->partners[glyph], has_moved ? to : -1);
}
