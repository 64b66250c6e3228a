#include "sfd/sections/facts.h"

sfd_face *sfd_add_face(sfd_font *font, gc_arena *arena, uint64_t glyphs)
{
    sfd_face *const face = gc_allocate(arena, 1, sizeof *face);

    sfd_init_symbols(&face->names, arena, glyphs);
    *GC_APPEND(arena, font->faces) = face;
    return face;
}

sfd_header *sfd_add_header(sfd_face *face, gc_arena *arena)
{
    sfd_header *const header = gc_allocate(arena, 1, sizeof *header);

    header->layer_count.value = 2;
    header->is_subfont = face->headers.count > 0;
    *GC_APPEND(arena, face->headers) = header;
    return header;
}

const sfd_setting *sfd_find_setting(const sfd_header *header, const char *keyword)
{
    for (uint32_t i = header->settings.count; i-- > 0;)
        if (gc_same_name(header->settings.items[i].keyword->name, keyword))
            return &header->settings.items[i];
    return NULL;
}

const sfd_setting *sfd_sound_setting(const sfd_header *header, const char *keyword)
{
    const sfd_setting *const setting = sfd_find_setting(header, keyword);

    return setting && !setting->is_damaged ? setting : NULL;
}
