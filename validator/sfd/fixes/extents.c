#include "sfd/fixes/extents.h"

#include "sfd/sections/facts.h"

/* A list of glyphs, bitmaps or fonts; or a subfont, which no keyword opens. */
static bool holds_blocks(const sfd_keyword *keyword)
{
    return !keyword || keyword->part == GC_PART_FONT || strcmp(keyword->name, "BeginChars:") == 0 ||
           strcmp(keyword->name, "BitmapFont:") == 0;
}

static void add_blocks(gc_arena *arena, sfd_extents *extents, const sfd_node *parent)
{
    SFD_EACH_CHILD (child, parent) {
        if (child->type != SFD_NODE_STATEMENT)
            continue;
        if (child->keyword)
            *GC_APPEND(arena, *extents) = child->span;
        if (holds_blocks(child->keyword))
            add_blocks(arena, extents, child);
    }
}

sfd_extents sfd_find_extents(gc_arena *arena, const gc_job *job)
{
    const sfd_tree *const tree = &job->sfd->tree;
    sfd_extents extents = {0};

    for (uint32_t i = 0; i < tree->nodes.count; i += tree->nodes.items[i].size) {
        *GC_APPEND(arena, extents) = tree->nodes.items[i].span;
        add_blocks(arena, &extents, &tree->nodes.items[i]);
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
