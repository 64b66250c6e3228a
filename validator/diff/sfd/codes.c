#include "diff/sfd/codes.h"

#include <inttypes.h>

#include "diff/sfd/words.h"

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

static gc_bytes encoding_of(const sfd_face *facts)
{
    const sfd_setting *const setting =
        facts->headers.count > 0 ? sfd_find_setting(facts->headers.items[0], "Encoding:") : NULL;
    return setting ? diff_trim(setting->text) : gc_bytes_of("");
}

/* Past the encoding's own slots, glyphs merely stand in order, as all do in some encodings. */
diff_codes diff_start_codes(const diff_face *old)
{
    const gc_bytes encoding = encoding_of(old->facts);
    diff_codes codes = {.old = old};

    if (encoding.size == 0 || !gc_equal_folded(encoding, encoding_of(old->other->facts)))
        return codes;
    codes.is_custom = gc_equal_folded(encoding, gc_bytes_of("Custom"));
    codes.slot_count =
        codes.is_custom ? CUSTOM_SLOTS : (uint32_t)old->facts->headers.items[0]->least_slots.value;
    return codes;
}

static gc_range further_codes_of(const sfd_face *facts, uint32_t glyph)
{
    gc_range range = {0};

    for (uint32_t end = facts->further_codes.count; range.first < end;) {
        const uint32_t middle = range.first + (end - range.first) / 2;
        if (facts->further_codes.items[middle].glyph < glyph)
            range.first = middle + 1;
        else
            end = middle;
    }
    while (range.first + range.count < facts->further_codes.count &&
           facts->further_codes.items[range.first + range.count].glyph == glyph)
        range.count++;
    return range;
}

static gc_bytes further_label(const diff_face *face, uint32_t index)
{
    const sfd_further_code *const further = &face->facts->further_codes.items[index];
    return diff_code_label(&face->d->text, (int32_t)further->code, further->selector);
}

static void describe_codes(const diff_face *face, uint32_t glyph)
{
    const int32_t code = face->facts->glyphs.items[glyph].code;
    const gc_range further = further_codes_of(face->facts, glyph);

    if (code != GC_NO_CODE)
        diff_add(face, (diff_item){.part = GC_PART_CODE,
                                   .value = diff_code_label(&face->d->text, code, SFD_NONE)});
    for (uint32_t i = 0; i < further.count; i++)
        diff_add(face, (diff_item){.part = GC_PART_CODE,
                                   .subject = gc_bytes_of("alternate"),
                                   .value = further_label(face, further.first + i),
                                   .traits = DIFF_WHOLE});
}

static bool is_still_mapped(diff_codes *codes, const char *label)
{
    const diff_face *const new = codes->old->other;
    differ *const d = new->d;

    for (uint32_t i = 0; !codes->is_mapped && i < new->facts->glyphs.count; i++) {
        const gc_bytes own = diff_code_label(&d->text, new->facts->glyphs.items[i].code, SFD_NONE);
        gc_map_insert(d->arena, &codes->mapped, (gc_key){.text = own}, i);
    }
    for (uint32_t i = 0; !codes->is_mapped && i < new->facts->further_codes.count; i++)
        gc_map_insert(d->arena, &codes->mapped, (gc_key){.text = further_label(new, i)}, i);
    codes->is_mapped = true;
    return gc_map_find(&codes->mapped, (gc_key){.text = gc_bytes_of(label)}) != GC_ABSENT;
}

static const sfd_header *header_of(const diff_face *face, const sfd_glyph *glyph)
{
    return face->facts->headers.items[glyph->header];
}

/* In a CID-keyed font the slot is the CID. -1 for one that says nothing. */
static int32_t slot_of(const diff_codes *codes, const diff_face *face, const sfd_glyph *glyph)
{
    const bool is_encoded = (uint32_t)glyph->slot < codes->slot_count &&
                            (codes->is_custom || glyph->code != GC_NO_CODE);
    return is_encoded || header_of(face, glyph)->is_subfont ? glyph->slot : -1;
}

static void describe_place(const diff_codes *codes, const diff_face *face, const sfd_glyph *glyph,
                           bool with_slot)
{
    const sfd_header *const header = header_of(face, glyph);

    if ((with_slot || header->is_subfont) && slot_of(codes, face, glyph) >= 0) {
        diff_print(&face->d->text, "%" PRId32, glyph->slot);
        diff_add(face, (diff_item){.part = GC_PART_SLOT, .value = diff_take(&face->d->text)});
    }
    if (header->is_subfont)
        diff_add(face, (diff_item){.part = GC_PART_SLOT,
                                   .subject = gc_bytes_of("subfont"),
                                   .value = diff_label(face->d->arena, header->name),
                                   .traits = DIFF_TEXT});
}

void diff_compare_codes(diff_codes *codes, uint32_t glyph)
{
    const diff_face *const old = codes->old, *const new = old->other;
    const uint32_t partner = old->partners[glyph];
    const sfd_glyph *const a = &old->facts->glyphs.items[glyph];
    const sfd_glyph *const b = &new->facts->glyphs.items[partner];
    gc_changes *const changes = old->d->changes;
    const uint32_t first = changes->all.count;

    if (a->code != b->code || further_codes_of(old->facts, glyph).count > 0 ||
        further_codes_of(new->facts, partner).count > 0) {
        describe_codes(old, glyph);
        describe_codes(new, partner);
        diff_compare_items(old->d);
    }
    for (uint32_t i = first; i < changes->all.count; i++) {
        gc_change *const change = &changes->all.items[i];
        change->is_loss = change->values[GC_OLD] && !is_still_mapped(codes, change->values[GC_OLD]);
    }
    if (slot_of(codes, old, a) != slot_of(codes, new, b) || a->header + b->header > 0) {
        /* With another code point, another slot is no news. */
        describe_place(codes, old, a, a->code == b->code);
        describe_place(codes, new, b, a->code == b->code);
        diff_compare_items(old->d);
    }
}
