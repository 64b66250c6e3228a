#include "diff/sfd/roles.h"

#include "diff/sfd/outlines.h"
#include "diff/sfd/words.h"

diff_cast diff_new_cast(gc_arena *arena, const diff_role *table, size_t count)
{
    return (diff_cast){table, count, gc_allocate(arena, sfd_keyword_count, sizeof(diff_role *))};
}

static bool is_listed(gc_bytes word, const char *list)
{
    for (gc_bytes rest = gc_bytes_of(list); rest.size > 0;)
        if (gc_equal(word, diff_next_word(&rest)))
            return true;
    return false;
}

const diff_role *diff_role_of(const diff_cast *cast, const sfd_keyword *keyword)
{
    const diff_role **const role = &cast->roles[keyword - sfd_keywords];

    if (!*role) {
        size_t i = 0;
        while (i + 1 < cast->count &&
               !is_listed(sfd_keyword_word(keyword), cast->table[i].keywords))
            i++;
        *role = &cast->table[i];
    }
    return *role;
}

diff_item diff_plain_item(const diff_reading *at)
{
    const diff_role *const role = at->role;

    return (diff_item){
        .part = role->part,
        .place = at->place,
        .subject =
            role->subject ? gc_bytes_of(role->subject) : sfd_keyword_word(at->statement.keyword),
        .value = at->statement.value,
        .spell = role->spell ? role->spell : diff_spell_words,
        .traits = role->spell ? DIFF_TEXT : 0,
    };
}

void diff_read_plainly(diff_reading *at)
{
    diff_add(at->face, diff_plain_item(at));
}

void diff_read_names(diff_reading *at)
{
    diff_item item = diff_plain_item(at);

    item.value = diff_spell_names(at->face, item.value, SFD_LOOKUP);
    item.spell = NULL;
    item.traits = DIFF_TEXT;
    diff_add(at->face, item);
}

void diff_add_unread(const diff_reading *at, gc_bytes text)
{
    const sfd_keyword *const keyword = at->statement.keyword;
    diff_item item = {.part = GC_PART_OTHER,
                      .subject = keyword ? sfd_keyword_word(keyword) : gc_bytes_of("text"),
                      .traits = DIFF_TEXT};

    while (diff_next_line(&text, &item.value)) {
        item.value = diff_trim(item.value);
        diff_add(at->face, item);
    }
}

void diff_read_past(diff_reading *at)
{
    gc_bytes rest = diff_words_of(at);
    diff_reading after = *at;

    while (rest.size > 0 && !gc_is_line_end(*rest.data))
        rest = gc_slice(rest, 1, SIZE_MAX);
    after.statement.keyword = NULL;
    diff_add_unread(&after, rest);
}

gc_bytes diff_words_of(const diff_reading *at)
{
    return diff_unjoin(at->face->d->arena, at->statement.value);
}

gc_bytes diff_next_subtable(const diff_reading *at, gc_bytes *words)
{
    return diff_new_name(at->face, SFD_SUBTABLE, diff_next_string(at->face->d->arena, words));
}

void diff_read_outline(diff_reading *at)
{
    diff_item item = {.part = GC_PART_OUTLINE,
                      .place = at->place,
                      .value = at->statement.value,
                      .spell = diff_spell_shape,
                      .traits = DIFF_TEXT};

    diff_add(at->face, item);
    item.traits |= DIFF_DETAIL;
    item.subject = gc_bytes_of("point flags");
    item.spell = diff_spell_point_flags;
    diff_add(at->face, item);
    item.part = GC_PART_HINT;
    item.subject = gc_bytes_of("masks");
    item.spell = diff_spell_hint_masks;
    diff_add(at->face, item);
}
