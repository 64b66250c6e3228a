#include "fon/mend.h"

#include <stdlib.h>

#include "core/sort.h"
#include "fon/crc.h"

void fon_mend_bytes(const fon_decoder *dec, gc_diagnostic *diagnostic, gc_fix_kind kind,
                    gc_span span, gc_bytes bytes)
{
    span.offset += dec->base;
    if (kind != GC_FIX_NONE)
        gc_add_edit(&dec->job->diagnostics, diagnostic, kind, span, bytes);
}

void fon_mend_number(const fon_decoder *dec, gc_diagnostic *diagnostic, gc_fix_kind kind,
                     gc_span span, uint32_t value)
{
    const uint8_t bytes[] = {(uint8_t)value, (uint8_t)(value >> 8), (uint8_t)(value >> 16),
                             (uint8_t)(value >> 24)};
    fon_mend_bytes(dec, diagnostic, kind, span, (gc_bytes){bytes, span.length});
}

void fon_patch_byte(const fon_decoder *dec, fon_patch *patch, uint32_t offset, uint32_t value)
{
    if (gc_u8(dec->font.bytes, offset) != (uint8_t)value)
        *GC_APPEND(&dec->job->arena, *patch) = (fon_change){offset, (uint8_t)value};
}

static uint16_t checksum_after(const fon_decoder *dec, const fon_patch *patch)
{
    uint16_t difference = 0;
    uint32_t done = patch->items[0].offset;

    for (uint32_t i = 0; i < patch->count; i++) {
        const fon_change change = patch->items[i];
        const uint8_t flipped = change.value ^ gc_u8(dec->font.bytes, change.offset);
        difference = fon_crc_after_zeros(difference, change.offset + 1 - done) ^
                     fon_crc((gc_bytes){&flipped, 1});
        done = change.offset + 1;
    }
    return dec->computed_checksum ^ fon_crc_after_zeros(difference, dec->font.end - done);
}

static void add_patch(const fon_decoder *dec, gc_diagnostic *diagnostic, gc_fix_kind kind,
                      const fon_patch *patch)
{
    const uint16_t checksum = checksum_after(dec, patch);

    if (fon_is_sealed(dec))
        fon_mend_number(dec, diagnostic, kind, fon_word_span(FON_CHECKSUM), checksum);
    else
        kind = checksum == fon_word(&dec->font, FON_CHECKSUM) ? GC_FIX_SAFE : GC_FIX_UNSAFE;
    for (uint32_t i = 0; i < patch->count; i++)
        fon_mend_number(dec, diagnostic, kind, fon_bytes_span(patch->items[i].offset, 1),
                        patch->items[i].value);
}

static void clear(const fon_decoder *dec, fon_patch *patch)
{
    gc_release(&dec->job->arena, patch->items);
    *patch = (fon_patch){0};
}

static int compare_offsets(const void *left, const void *right)
{
    const fon_change *const a = left;
    const fon_change *const b = right;
    return GC_ORDER(a->offset, b->offset);
}

static void finish_batch(const fon_decoder *dec, fon_batch *batch, gc_fix_kind kind)
{
    if (batch->patch.count == 0)
        return;
    qsort(batch->patch.items, batch->patch.count, sizeof(fon_change), compare_offsets);
    add_patch(dec, &dec->job->diagnostics.kept.items[batch->first], kind, &batch->patch);
    clear(dec, &batch->patch);
}

static void add_to_batch(fon_decoder *dec, gc_diagnostic *diagnostic, gc_fix_kind kind,
                         const fon_patch *patch)
{
    const gc_diagnostic *const kept = dec->job->diagnostics.kept.items;
    fon_batch *const batch = kind == GC_FIX_SAFE ? &dec->safe : &dec->unsafe;

    if (kept[batch->first].rule != diagnostic->rule)
        finish_batch(dec, batch, kind);
    if (batch->patch.count == 0)
        batch->first = (uint32_t)(diagnostic - kept);
    else
        add_patch(dec, diagnostic, kind, patch);
    for (uint32_t i = 0; i < patch->count; i++)
        *GC_APPEND(&dec->job->arena, batch->patch) = patch->items[i];
}

void fon_mend_body(fon_decoder *dec, gc_diagnostic *diagnostic, gc_fix_kind kind, fon_patch *patch)
{
    if (patch->count == 0)
        return;
    if (diagnostic && fon_resting_on(dec, FON_PART_END | FON_PART_TABLE, kind) != GC_FIX_NONE) {
        if (fon_is_sealed(dec))
            add_to_batch(dec, diagnostic, kind, patch);
        else
            add_patch(dec, diagnostic, kind, patch);
    }
    clear(dec, patch);
}

void fon_finish_mending(fon_decoder *dec)
{
    finish_batch(dec, &dec->safe, GC_FIX_SAFE);
    finish_batch(dec, &dec->unsafe, GC_FIX_UNSAFE);
}
