#include "sfd/kerning.h"

/* The model's subtables and lookups are numbered as the face's are, and version 1's follow them. */
typedef struct builder {
    gc_arena *arena;
    const sfd_face *face;
    gc_kerning *kerning;
    uint32_t old_pairs; /* the subtable for the pairs of version 1, or SFD_NONE */
} builder;

#define DEFAULT_SCRIPT SFD_TAG('D', 'F', 'L', 'T')

static void answer(const builder *b, gc_kern_key key, uint32_t value)
{
    *GC_APPEND(b->arena, b->kerning->answers) = (gc_kern_answer){key, value};
}

static uint32_t mentioned(const sfd_face *face, uint32_t mention)
{
    return sfd_meaning_of(&face->names, face->mentions.items[mention].name);
}

static bool has_default_language(const sfd_face *face, const sfd_script *script)
{
    for (uint32_t i = 0; i < script->languages.count; i++)
        if (face->languages.items[script->languages.first + i] == SFD_TAG('d', 'f', 'l', 't'))
            return true;
    return false;
}

static void add_feature(const builder *b, uint32_t lookup, const sfd_feature *feature)
{
    const bool kerns =
        feature->tag == SFD_TAG('k', 'e', 'r', 'n') || feature->tag == SFD_TAG('d', 'i', 's', 't');

    for (uint32_t i = 0; !feature->is_apple && i < feature->scripts.count; i++) {
        const sfd_script *const script = &b->face->scripts.items[feature->scripts.first + i];
        answer(b, (gc_kern_key){GC_KERN_SCRIPT, {script->tag}}, 0);
        if (kerns && has_default_language(b->face, script))
            answer(b, (gc_kern_key){GC_KERN_APPLIES, {script->tag, lookup}}, 0);
    }
}

static void add_lookups(const builder *b)
{
    const sfd_face *const face = b->face;
    /* An empty lookup is not generated, so its scripts do not count. */
    bool *const is_used = gc_allocate(b->arena, face->lookups.count, sizeof *is_used);

    for (uint32_t i = 0; i < face->subtable_uses.count; i++)
        is_used[face->subtables.items[face->subtable_uses.items[i].subtable].lookup] = true;
    for (uint32_t i = 0; i < face->subtables.count; i++)
        *GC_APPEND(b->arena, b->kerning->subtables) = (gc_kern_subtable){0};
    for (uint32_t i = 0; i < face->lookups.count; i++) {
        const sfd_lookup *const lookup = &face->lookups.items[i];
        const uint32_t features = is_used[i] ? lookup->features.count : 0;
        *GC_APPEND(b->arena, b->kerning->lookups) = (gc_kern_lookup){
            lookup->type == SFD_PAIR_POS ? lookup->subtables : (gc_range){0}, lookup->flags};
        for (uint32_t j = 0; j < features; j++)
            add_feature(b, i, &face->features.items[lookup->features.first + j]);
    }
}

/* Version 1 has no lookups. Its pairs make one, and so does each table of classes. */
static uint32_t add_old_subtable(const builder *b)
{
    gc_kerning *const kerning = b->kerning;

    answer(b, (gc_kern_key){GC_KERN_SCRIPT, {DEFAULT_SCRIPT}}, 0);
    answer(b, (gc_kern_key){GC_KERN_APPLIES, {DEFAULT_SCRIPT, kerning->lookups.count}}, 0);
    *GC_APPEND(b->arena, kerning->lookups) = (gc_kern_lookup){{kerning->subtables.count, 1}, 0};
    *GC_APPEND(b->arena, kerning->subtables) = (gc_kern_subtable){0};
    return kerning->subtables.count - 1;
}

/* Returns the subtable, or SFD_NONE if the pair was left out. */
static uint32_t add_pair(builder *b, uint32_t name, uint32_t first, uint32_t second,
                         gc_kern_pair pair)
{
    if (name == 0 && b->old_pairs == SFD_NONE)
        b->old_pairs = add_old_subtable(b);
    const uint32_t subtable = name == 0 ? b->old_pairs : sfd_meaning_of(&b->face->names, name);
    if (subtable == SFD_NONE || second == SFD_NONE)
        return SFD_NONE;
    answer(b, (gc_kern_key){GC_KERN_PAIR, {subtable, first, second}}, b->kerning->pairs.count);
    *GC_APPEND(b->arena, b->kerning->pairs) = pair;
    return subtable;
}

static void add_pairs(builder *b)
{
    const sfd_face *const face = b->face;

    for (uint32_t i = 0; i < face->kerns.count; i++) {
        const sfd_kern *const kern = &face->kerns.items[i];
        if (!kern->is_vertical)
            add_pair(b, kern->subtable, kern->glyph, kern->to.glyph,
                     (gc_kern_pair){.first.advance = kern->amount});
    }
    for (uint32_t i = 0; i < face->entries.count; i++) {
        const sfd_entry *const entry = &face->entries.items[i];
        const int16_t *const own = entry->adjustments[0], *const other = entry->adjustments[1];
        if (entry->type != SFD_PAIR_POS || entry->mentions.count == 0)
            continue;
        const uint32_t subtable =
            add_pair(b, entry->subtable, entry->glyph, mentioned(face, entry->mentions.first),
                     (gc_kern_pair){{own[0], own[1], own[2]}, {other[0], other[1], other[2]}});
        if (subtable != SFD_NONE && (other[0] | other[1] | other[2] | other[3]) != 0)
            b->kerning->subtables.items[subtable].takes_second = true;
    }
}

/* Gives each glyph of a class an answer, with the glyph as that part of the key. */
static void add_members(const builder *b, uint32_t class, gc_kern_key key, size_t part,
                        uint32_t value)
{
    const gc_range mentions = b->face->classes.items[class].mentions;

    for (uint32_t i = 0; i < mentions.count; i++) {
        key.parts[part] = mentioned(b->face, mentions.first + i);
        if (key.parts[part] != SFD_NONE)
            answer(b, key, value);
    }
}

static void add_classes(const builder *b, const sfd_kern_classes *table)
{
    if (table->is_vertical || table->amounts.count == 0 ||
        table->amounts.count != (uint64_t)table->firsts.count * table->seconds.count)
        return;
    const uint32_t subtable = table->subtable == 0
                                  ? add_old_subtable(b)
                                  : sfd_meaning_of(&b->face->names, table->subtable);
    if (subtable == SFD_NONE || b->kerning->subtables.items[subtable].has_classes)
        return;
    b->kerning->subtables.items[subtable] = (gc_kern_subtable){.has_classes = true};
    for (uint32_t i = 0; i < table->firsts.count; i++)
        add_members(b, table->firsts.first + i, (gc_kern_key){GC_KERN_ROW, {subtable}}, 1,
                    table->amounts.first + i * table->seconds.count);
    for (uint32_t i = 0; i < table->seconds.count; i++)
        add_members(b, table->seconds.first + i, (gc_kern_key){GC_KERN_COLUMN, {subtable}}, 1, i);
}

/* The first anchor that is not cursive says whether an unclassed glyph is a mark. */
static uint32_t class_of(const sfd_face *face, const sfd_glyph *glyph)
{
    if (glyph->glyph_class != 0)
        return glyph->glyph_class - 1U;
    if (gc_is(sfd_name_of(&face->names, glyph->name), ".notdef"))
        return GC_CLASS_NONE;
    for (uint32_t i = 0; i < glyph->anchors.count; i++) {
        const sfd_anchor_kind kind = face->anchors.items[glyph->anchors.first + i].kind;
        if (kind == SFD_MARK_ANCHOR || kind == SFD_BASE_MARK_ANCHOR)
            return GC_CLASS_MARK;
        if (kind != SFD_ENTRY_ANCHOR && kind != SFD_EXIT_ANCHOR)
            break;
    }
    for (uint32_t i = 0; i < glyph->entries.count; i++)
        if (face->entries.items[glyph->entries.first + i].type == SFD_LIGATURE_SUB)
            return GC_CLASS_LIGATURE;
    return GC_CLASS_BASE;
}

static void add_glyph_classes(const builder *b)
{
    const sfd_face *const face = b->face;
    const gc_range classes = face->marks[SFD_MARK_CLASSES].classes;
    const gc_range sets = face->marks[SFD_MARK_SETS].classes;

    for (uint32_t i = 0; i < face->glyphs.count; i++) {
        const uint32_t class = class_of(face, &face->glyphs.items[i]);
        if (class != GC_CLASS_BASE)
            answer(b, (gc_kern_key){GC_KERN_GLYPH_CLASS, {i}}, class);
    }
    for (uint32_t i = 0; i < classes.count; i++)
        add_members(b, classes.first + i, (gc_kern_key){GC_KERN_MARK_CLASS, {0}}, 0, i + 1);
    for (uint32_t i = 0; i < sets.count; i++)
        add_members(b, sets.first + i, (gc_kern_key){GC_KERN_MARK_SET, {0, i}}, 0, 0);
}

const gc_kerning *sfd_make_kerning(const sfd_face *face, gc_arena *arena)
{
    builder b = {arena, face, gc_allocate(arena, 1, sizeof(gc_kerning)), SFD_NONE};

    add_lookups(&b);
    const uint32_t of_scripts = b.kerning->answers.count;
    add_pairs(&b);
    for (uint32_t i = 0; i < face->kern_classes.count; i++)
        add_classes(&b, &face->kern_classes.items[i]);
    if (b.kerning->answers.count == of_scripts)
        return NULL;
    add_glyph_classes(&b);
    b.kerning->amounts = face->amounts.items;
    gc_index_kerning(b.kerning);
    return b.kerning;
}
