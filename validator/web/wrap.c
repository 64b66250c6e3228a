#include "web/wrap.h"

#include "draw/layout.h"

void web_lay_out_wrapped(gc_picture *picture, const int32_t *text, size_t length, int64_t width)
{
    /* Ink may hang over both ends of a line, as in italics. */
    const int64_t room = width - picture->size / 2;
    gc_picture one_line = *picture;
    GC_LIST(int32_t) wrapped = {0};

    gc_lay_out_text(&one_line, text, length);
    const gc_placed_glyph *const placed = one_line.settings.items;
    const uint32_t count = one_line.settings.count;
    for (uint32_t start = 0, end = 0; start < count; start = end) {
        uint32_t after_space = 0;
        for (; end < count; end++) {
            const int64_t right = end + 1 < count ? placed[end + 1].x : one_line.box.right;
            if (picture->font->glyphs.items[placed[end].glyph].code == ' ')
                after_space = end + 1;
            else if (end > start && right - placed[start].x > room)
                break;
        }
        const bool breaks_at_space = end < count && after_space > 0;
        end = breaks_at_space ? after_space : end;
        for (uint32_t i = start; i < end - breaks_at_space; i++)
            *GC_APPEND(&picture->renderer->arena, wrapped) = (int32_t)placed[i].glyph;
        if (end < count)
            *GC_APPEND(&picture->renderer->arena, wrapped) = GC_LINE_BREAK;
    }
    gc_lay_out_text(picture, wrapped.items, wrapped.count);
}
