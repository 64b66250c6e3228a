#include "sfd/lint/glyph_sets.h"

enum {
    HEADER_SIZE = 4,
    RANGE_SIZE = 6
};

typedef struct set_shape {
    uint64_t glyphs, ranges;
    uint64_t span; /* from the first glyph to the last */
} set_shape;

void sfd_add_to_set(sfd_sizer *s, uint32_t glyph, uint32_t class)
{
    s->count++;
    if (s->ids && glyph != SFD_NONE && s->ids[glyph] != SFD_NONE)
        sfd_index_add(s->b->arena, &s->set, s->ids[glyph], class);
}

void sfd_add_classes_to_set(sfd_sizer *s, gc_range classes)
{
    for (uint32_t i = 0; i < classes.count; i++) {
        const gc_range mentions = s->b->face->classes.items[classes.first + i].mentions;
        s->count += s->ids ? 0 : mentions.count;
        for (uint32_t j = mentions.first; s->ids && j < sfd_end_of(mentions); j++)
            sfd_add_to_set(s, sfd_mentioned(s->b, j), i);
    }
}

static set_shape take_shape(sfd_sizer *s, bool has_classes)
{
    set_shape shape = {0};
    uint32_t first = 0, last = 0, last_class = 0;

    if (!s->ids)
        shape = (set_shape){s->count, s->count, UINT32_MAX};
    sfd_index_sort(s->b->arena, &s->set);
    for (uint32_t i = 0; i < s->set.count; i++) {
        const uint32_t id = sfd_index_key(&s->set, i);
        const uint32_t class = has_classes ? sfd_index_value(&s->set, i) : 1;
        if (class == 0 || (shape.glyphs > 0 && id == last))
            continue;
        first = shape.glyphs == 0 ? id : first;
        shape.ranges += shape.glyphs == 0 || id != last + 1 || class != last_class;
        shape.glyphs++;
        shape.span = id - first + 1;
        last = id;
        last_class = class;
    }
    s->set.count = 0;
    s->count = 0;
    return shape;
}

uint64_t sfd_take_count(sfd_sizer *s)
{
    return take_shape(s, false).glyphs;
}

/* FontForge writes a list or ranges, whichever is smaller. */
static uint64_t smaller_form(uint64_t listed, uint64_t ranges)
{
    return HEADER_SIZE + (2 * listed < RANGE_SIZE * ranges ? 2 * listed : RANGE_SIZE * ranges);
}

uint64_t sfd_size_as_coverage(sfd_sizer *s)
{
    const set_shape shape = take_shape(s, false);

    return smaller_form(shape.glyphs, shape.ranges);
}

/* The list has a class for every glyph that it spans, after the id of the first. */
uint64_t sfd_size_as_classes(sfd_sizer *s)
{
    const set_shape shape = take_shape(s, true);

    return shape.glyphs == 0 ? HEADER_SIZE + 4 : smaller_form(shape.span + 1, shape.ranges);
}
