/* Glyph names with spaces, which FontForge writes as they are but reads only up to the first. */

#include "sfd/link/checks.h"
#include "sfd/text/edits.h"
#include "sfd/text/words.h"

static gc_bytes after_first_word(gc_bytes text)
{
    text = gc_slice(text, sfd_first_word(text).size, SIZE_MAX);
    while (sfd_is_blank(gc_u8(text, 0)))
        text = gc_slice(text, 1, SIZE_MAX);
    return text;
}

/* A list that names the glyph seems to name each of its words. */
static void explain_words(sfd_face *face, gc_bytes name)
{
    for (; name.size > 0; name = after_first_word(name)) {
        const uint32_t word = sfd_find_symbol(&face->names, SFD_GLYPH_NAME, sfd_first_word(name));
        face->names.list.items[word].is_explained = true;
    }
}

static void join_words(sfd_linker *l, gc_diagnostic *diagnostic, const sfd_glyph *glyph,
                       gc_bytes name)
{
    if (!diagnostic)
        return;
    char *const joined = gc_copy_text(l->arena, name);
    for (size_t i = 0; i < name.size; i++)
        if (sfd_is_blank(name.data[i]))
            joined[i] = '_';
    gc_add_edit(l->list, diagnostic, GC_FIX_UNSAFE, glyph->named, gc_bytes_of(joined));
}

/* One habit gives a font dozens of them, so they are one diagnostic. */
void sfd_check_glyph_names(sfd_linker *l)
{
    sfd_face *const face = l->face;
    gc_diagnostic *diagnostic = NULL;
    uint32_t count = 0;

    for (uint32_t i = 0; i < face->glyphs.count; i++)
        count += face->glyphs.items[i].has_bare_space;
    for (uint32_t i = 0, seen = 0; seen < count; i++) {
        sfd_glyph *const glyph = &face->glyphs.items[i];
        const gc_bytes name = sfd_glyph_name(face, i);
        if (!glyph->has_bare_space)
            continue;
        if (seen++ > 0) {
            sfd_relate(l->list, diagnostic, glyph->named, "this name has one too");
        } else {
            diagnostic = gc_report(l->list, RULE_SFD_GLYPH_NAME_SPACE, glyph->named,
                                   "the name \"%.*s\" has a space, and FontForge cuts it there%s",
                                   GC_QUOTE(name), count > 1 ? "; other names have one too" : "");
            gc_set_glyph_name(l->list, diagnostic, sfd_first_word(name));
        }
        /* Stored baselines know this fault by the word after the space. */
        gc_add_subject_name(l->list, diagnostic, sfd_first_word(after_first_word(name)));
        gc_add_subject_name(l->list, diagnostic, name);
        join_words(l, diagnostic, glyph, name);
        if (!gc_is_unsuppressed(l->list, RULE_SFD_GLYPH_NAME_SPACE))
            continue;
        glyph->is_damaged = true;
        explain_words(face, name);
    }
}
