#include "sfd/link/shared_ids.h"

#include "sfd/text/edits.h"
#include "sfd/text/words.h"

enum {
    IS_USED = 1,     /* beside an id that two glyphs have, or none, marks it as used */
    NEXT_GID = 65535 /* FontForge's "no id of its own" */
};

typedef struct survey {
    sfd_linker *l;
    int64_t unused_gid; /* above every id that is given or used */
} survey;

static void note_use(survey *s, sfd_target use, sfd_naming naming, const char *label)
{
    sfd_symbols *const numbers = &s->l->numbers;

    if (naming != SFD_BY_GID)
        return;
    if (use.number >= s->unused_gid)
        s->unused_gid = (int64_t)use.number + 1;
    const uint32_t shared = sfd_find_numbers(numbers, SFD_SHARED_GID, (uint32_t)use.number, 0);
    if (shared != 0 || sfd_index_find(&s->l->gids, (uint32_t)use.number) == SFD_NONE)
        sfd_symbol_for_numbers(numbers, SFD_SHARED_GID, (uint32_t)use.number, IS_USED);
    if (shared != 0)
        sfd_relate(s->l->list, sfd_diagnostic_numbered(s->l->list, sfd_meaning_of(numbers, shared)),
                   use.span, label);
}

static void note_uses(survey *s)
{
    const sfd_face *const face = s->l->face;

    for (uint32_t i = 0; i < face->references.count; i++)
        note_use(s, face->references.items[i].to, (sfd_naming)face->references.items[i].naming,
                 "this reference uses the id");
    for (uint32_t i = 0; i < face->kerns.count; i++)
        note_use(s, face->kerns.items[i].to, (sfd_naming)face->kerns.items[i].naming,
                 "this kerning pair uses the id");
    for (uint32_t i = 0; i < face->further_slots.count; i++)
        note_use(s, face->further_slots.items[i].to, SFD_BY_GID, "this slot uses the id");
    for (uint32_t i = 0; i < face->bitmaps.count; i++)
        note_use(s, face->bitmaps.items[i].of, face->bitmaps.items[i].naming,
                 "this bitmap uses the id");
    for (uint32_t i = 0; i < face->bitmap_references.count; i++)
        for (size_t end = 0; end < 2; end++)
            note_use(s, face->bitmap_references.items[i].ends[end], SFD_BY_GID,
                     "this bitmap reference uses the id");
}

/* With the blank line before it. */
static void delete_copy(gc_diagnostics *list, gc_diagnostic *diagnostic, const sfd_glyph *glyph)
{
    const gc_bytes text = list->sources.items[glyph->span.source].bytes;
    gc_span lines = sfd_whole_lines(list, glyph->span);
    const gc_span before = sfd_whole_lines(list, (gc_span){lines.source, lines.offset - 1, 0});
    const bool is_split = before.length == 1 && text.data[before.offset - 1] == '\r' &&
                          text.data[before.offset] == '\n';
    const uint32_t start = before.offset - is_split;

    if (gc_is_line_end(text.data[start]) && gc_is_line_end(text.data[start - 1]))
        lines = (gc_span){lines.source, start, lines.length + lines.offset - start};
    sfd_delete_span(list, diagnostic, GC_FIX_SAFE, lines);
}

/* The id is the last of the three numbers. */
static void set_id(gc_diagnostics *list, gc_diagnostic *diagnostic, const sfd_glyph *glyph,
                   int64_t gid)
{
    const gc_bytes text = sfd_text_at(list, glyph->encoded);
    uint32_t digits = 0;

    while (digits < text.size && gc_is_digit(text.data[text.size - 1 - digits]))
        digits++;
    if (digits > 0 && gid <= INT32_MAX)
        sfd_replace_number(list, diagnostic, GC_FIX_SAFE,
                           (gc_span){glyph->encoded.source,
                                     glyph->encoded.offset + glyph->encoded.length - digits,
                                     digits},
                           gid);
}

/* Ids run in the file's order, so a gap just where a glyph stands is the id that it had. */
static bool fills_gap(sfd_linker *l, gc_diagnostic *diagnostic, uint32_t index)
{
    const sfd_glyph *const glyph = &l->face->glyphs.items[index];
    const int64_t gid = index > 0 ? (int64_t)glyph[-1].gid + 1 : 0;

    if (gid >= l->face->next_gid || gid == NEXT_GID ||
        sfd_index_find(&l->gids, (uint32_t)gid) != SFD_NONE ||
        sfd_find_numbers(&l->numbers, SFD_SHARED_GID, (uint32_t)gid, IS_USED) != 0)
        return false;
    sfd_symbol_for_numbers(&l->numbers, SFD_SHARED_GID, (uint32_t)gid, IS_USED);
    set_id(l->list, diagnostic, glyph, gid);
    return true;
}

static void renumber(survey *s, gc_diagnostic *diagnostic, sfd_id_clash clash)
{
    if (fills_gap(s->l, diagnostic, clash.later) || fills_gap(s->l, diagnostic, clash.earlier))
        return;
    s->unused_gid += s->unused_gid == NEXT_GID;
    set_id(s->l->list, diagnostic, &s->l->face->glyphs.items[clash.later], s->unused_gid++);
}

static void mend(survey *s, sfd_id_clash clash)
{
    sfd_linker *const l = s->l;
    const sfd_glyph *const earlier = &l->face->glyphs.items[clash.earlier];
    const sfd_glyph *const later = &l->face->glyphs.items[clash.later];
    gc_diagnostic *const diagnostic = sfd_diagnostic_numbered(l->list, clash.diagnostic);
    const bool is_used =
        sfd_find_numbers(&l->numbers, SFD_SHARED_GID, (uint32_t)later->gid, IS_USED) != 0;

    if (!diagnostic)
        return;
    if (earlier->name == later->name) {
        if (!l->font->is_directory && sfd_are_same_lines(l->list, earlier->span, later->span))
            delete_copy(l->list, diagnostic, later);
        return;
    }
    /* In a CID font the id is the character, and masters must agree on it. */
    const bool is_free = later->header == 0 && l->font->faces.count == 1 && sfd_is_whole(l);
    if (is_free && !is_used)
        renumber(s, diagnostic, clash);
}

void sfd_follow_id_clashes(sfd_linker *l, const sfd_id_clash *clashes, uint32_t count)
{
    survey s = {l, l->face->next_gid};

    for (uint32_t i = 0; i < count; i++) {
        const uint32_t gid = (uint32_t)l->face->glyphs.items[clashes[i].later].gid;
        sfd_declare(&l->numbers, sfd_symbol_for_numbers(&l->numbers, SFD_SHARED_GID, gid, 0),
                    (gc_span){0}, clashes[i].diagnostic);
    }
    note_uses(&s);
    for (uint32_t i = 0; i < count; i++)
        mend(&s, clashes[i]);
}
