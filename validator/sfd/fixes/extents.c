#include "sfd/fixes/extents.h"

#include "sfd/sections/facts.h"

/* A file, a subfont, or a list of glyphs, bitmaps or fonts. */
static bool holds_blocks(const sfd_record *record)
{
    static const char *const lists[] = {
        "BeginChars:", "BitmapFont:", "BeginSubFonts:", "BeginMMFonts:"};

    for (size_t i = 0; record->keyword && i < GC_COUNT(lists); i++)
        if (strcmp(record->keyword->name, lists[i]) == 0)
            return true;
    return record->parent == SFD_NONE;
}

sfd_extents sfd_find_extents(gc_arena *arena, const gc_job *job)
{
    const sfd_record *const records = job->sfd->records.list.items;
    sfd_extents extents = {0};

    for (uint32_t i = 0; i < job->sfd->records.list.count; i++) {
        const sfd_record *parent =
            records[i].parent == SFD_NONE ? NULL : &records[records[i].parent];
        if (parent && !parent->keyword && parent->parent != SFD_NONE)
            parent = &records[parent->parent];
        if (!parent || (records[i].keyword && holds_blocks(parent)))
            *GC_APPEND(arena, extents) = records[i].span;
    }
    return extents;
}

uint32_t sfd_extent_at(const sfd_extents *extents, gc_span place)
{
    uint32_t low = 0;

    for (uint32_t high = extents->count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (gc_compare_places(extents->items[middle], place) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
