#include "diff/sfd/kern_classes.h"

#include <inttypes.h>

#include "diff/sfd/words.h"

typedef enum axis {
    FIRSTS,
    SECONDS,
    AXES
} axis;

/* The classes of one axis. */
typedef struct classes {
    gc_range range;
    gc_bytes *labels;
    uint32_t *sizes;    /* a glyph that is in several classes counts in the first */
    uint32_t *kerns;    /* how many amounts of each class are not 0 */
    uint32_t *partners; /* of an old class, the new one; of a new class, any old; or GC_ABSENT */
    gc_map members;     /* a glyph's new name, to its class */
} classes;

typedef struct block {
    const diff_face *face;
    const sfd_kern_classes *facts;
    diff_statement statement;
    gc_bytes subtable;
    classes axes[AXES];
} block;

static int16_t amount_at(const block *b, uint32_t first, uint32_t second)
{
    if (first == GC_ABSENT || second == GC_ABSENT)
        return 0;
    return b->face->facts->amounts
        .items[b->facts->amounts.first + first * b->facts->seconds.count + second];
}

static gc_range members_of(const block *b, axis along, uint32_t index)
{
    return b->face->facts->classes.items[b->axes[along].range.first + index].mentions;
}

static gc_bytes member_at(const block *b, uint32_t mention)
{
    return diff_symbol_label(b->face, SFD_GLYPH_NAME, b->face->facts->mentions.items[mention].name);
}

static uint32_t class_of(const block *b, axis along, gc_bytes member)
{
    return gc_map_find(&b->axes[along].members, (gc_key){.text = member});
}

static void read_classes(block *b, axis along)
{
    diff_text *const text = &b->face->d->text;
    classes *const c = &b->axes[along];

    c->range = along == FIRSTS ? b->facts->firsts : b->facts->seconds;
    c->labels = gc_allocate(text->arena, c->range.count, sizeof *c->labels);
    c->sizes = gc_allocate(text->arena, c->range.count, sizeof *c->sizes);
    c->kerns = gc_allocate(text->arena, c->range.count, sizeof *c->kerns);
    c->partners = gc_allocate(text->arena, c->range.count, sizeof *c->partners);
    for (uint32_t i = 0; i < c->range.count; i++) {
        const gc_range members = members_of(b, along, i);
        c->partners[i] = GC_ABSENT;
        diff_put_byte(text, '@');
        if (members.count > 0)
            diff_put(text, member_at(b, members.first));
        else
            diff_print(text, "%" PRIu32, i);
        c->labels[i] = diff_take(text);
        for (uint32_t j = 0; j < members.count; j++) {
            const gc_key member = {.text = member_at(b, members.first + j)};
            c->sizes[i] += gc_map_insert(text->arena, &c->members, member, i) == i;
        }
    }
}

static void read_block(block *b)
{
    read_classes(b, FIRSTS);
    read_classes(b, SECONDS);
    for (uint32_t i = 0; i < b->facts->firsts.count; i++) {
        for (uint32_t j = 0; j < b->facts->seconds.count; j++) {
            b->axes[FIRSTS].kerns[i] += amount_at(b, i, j) != 0;
            b->axes[SECONDS].kerns[j] += amount_at(b, i, j) != 0;
        }
    }
}

/* The new class that has most of an old one's members. The votes are left at 0. */
static uint32_t find_heir(const block sides[GC_SIDES], axis along, uint32_t index, uint32_t *votes)
{
    const block *const old = &sides[GC_OLD], *const new = &sides[GC_NEW];
    const gc_range members = members_of(old, along, index);
    uint32_t heir = GC_ABSENT;

    if (old->axes[along].sizes[index] == 0)
        return (index < new->axes[along].range.count) && (new->axes[along].sizes[index] == 0)
                   ? index
                   : GC_ABSENT;
    for (uint32_t i = 0; i < members.count; i++) {
        const gc_bytes member = member_at(old, members.first + i);
        const uint32_t other =
            class_of(old, along, member) == index ? class_of(new, along, member) : GC_ABSENT;
        if (other != GC_ABSENT && ++votes[other] > (heir == GC_ABSENT ? 0 : votes[heir]))
            heir = other;
    }
    for (uint32_t i = 0; i < members.count; i++) {
        const uint32_t other = class_of(new, along, member_at(old, members.first + i));
        if (other != GC_ABSENT)
            votes[other] = 0;
    }
    return heir;
}

static void pair_classes(const block sides[GC_SIDES], axis along)
{
    const classes *const old = &sides[GC_OLD].axes[along], *const new = &sides[GC_NEW].axes[along];
    uint32_t *const votes = gc_allocate(sides->face->d->arena, new->range.count, sizeof *votes);

    for (uint32_t i = 0; i < old->range.count; i++) {
        old->partners[i] = find_heir(sides, along, i, votes);
        if (old->partners[i] != GC_ABSENT)
            new->partners[old->partners[i]] = i;
    }
}

/* A glyph loses kerns if it leaves for no class, or for one that has fewer. */
static diff_item member_item(const block *b, axis along, gc_bytes member, uint32_t index)
{
    const classes *const c = &b->axes[along];
    diff_text *const text = &b->face->d->text;

    diff_put(text, c->labels[index]);
    diff_print(text, along == FIRSTS ? ", first" : ", second");
    return (diff_item){GC_PART_CLASS,
                       b->subtable,
                       member,
                       diff_take(text),
                       .members = c->kerns[index],
                       .traits = c->kerns[index] > 0 ? DIFF_VITAL : 0};
}

static void compare_members(const block sides[GC_SIDES], axis along)
{
    const block *const old = &sides[GC_OLD], *const new = &sides[GC_NEW];
    differ *const d = old->face->d;

    for (uint32_t i = 0; i < old->axes[along].members.entries.count; i++) {
        const gc_map_entry *const entry = &old->axes[along].members.entries.items[i];
        const uint32_t now = class_of(new, along, entry->key.text);
        if (now != GC_ABSENT && now == old->axes[along].partners[entry->value])
            continue;
        const diff_item before = member_item(old, along, entry->key.text, entry->value);
        if (now == GC_ABSENT) {
            diff_note(d, &before, NULL);
        } else {
            const diff_item after = member_item(new, along, entry->key.text, now);
            diff_note(d, &before, &after);
        }
    }
    for (uint32_t i = 0; i < new->axes[along].members.entries.count; i++) {
        const gc_map_entry *const entry = &new->axes[along].members.entries.items[i];
        if (class_of(old, along, entry->key.text) == GC_ABSENT)
            diff_note_only(d, GC_NEW, member_item(new, along, entry->key.text, entry->value));
    }
}

static diff_item block_item(const block *b)
{
    return (diff_item){b->facts->is_vertical ? GC_PART_VERTICAL_KERN : GC_PART_KERN, b->subtable,
                       gc_bytes_of("by classes"), .traits = DIFF_VITAL};
}

static diff_item cell_item(const block *b, uint32_t first, uint32_t second, int16_t amount)
{
    diff_text *const text = &b->face->d->text;
    diff_item item = block_item(b);

    diff_put(text, b->axes[FIRSTS].labels[first]);
    diff_put_byte(text, ' ');
    diff_put(text, b->axes[SECONDS].labels[second]);
    item.subject = diff_take(text);
    diff_print(text, "%d", amount);
    item.value = diff_take(text);
    /* An empty class kerns nothing, unless it is class 0, of all other glyphs. */
    if ((first > 0 && b->axes[FIRSTS].sizes[first] == 0) ||
        (second > 0 && b->axes[SECONDS].sizes[second] == 0))
        item.traits = 0;
    return item;
}

/* An amount of 0 is no kern. */
static void compare_cell(const block sides[GC_SIDES], gc_side side, uint32_t first, uint32_t second)
{
    const block *const own = &sides[side];
    const uint32_t other_first = own->axes[FIRSTS].partners[first];
    const uint32_t other_second = own->axes[SECONDS].partners[second];
    const int16_t amount = amount_at(own, first, second);
    const int16_t other =
        amount_at(&sides[side == GC_OLD ? GC_NEW : GC_OLD], other_first, other_second);
    differ *const d = own->face->d;

    /* The old side speaks for all cells that have a partner. */
    if (amount == other ||
        (side == GC_NEW && other_first != GC_ABSENT && other_second != GC_ABSENT))
        return;
    const diff_item item = cell_item(own, first, second, amount);
    if (other == 0) {
        diff_note_only(d, side, item);
    } else {
        const diff_item after = cell_item(own, first, second, other);
        diff_note(d, amount != 0 ? &item : NULL, &after);
    }
}

static void compare_matrices(block sides[GC_SIDES])
{
    read_block(&sides[GC_OLD]);
    read_block(&sides[GC_NEW]);
    for (axis along = FIRSTS; along < AXES; along++) {
        pair_classes(sides, along);
        compare_members(sides, along);
    }
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        for (uint32_t i = 0; i < sides[side].facts->firsts.count; i++)
            for (uint32_t j = 0; j < sides[side].facts->seconds.count; j++)
                compare_cell(sides, side, i, j);
}

/* Those that are not empty. Their places are left out, as those move with the classes. */
static void spell_device_tables(diff_text *text, gc_bytes source)
{
    for (size_t at = 0; at < source.size; at++) {
        if (source.data[at] != '{' || gc_u8(source, at + 1) == '}')
            continue;
        for (; at < source.size && source.data[at] != '}'; at++)
            diff_put_byte(text, gc_is_line_end(source.data[at]) ? ' ' : source.data[at]);
        diff_print(text, "}\n");
    }
}

/* What the facts do not have: all of a damaged block, and the names and flags of the third form. */
static void describe_rest(const block *b, bool as_text)
{
    diff_item item = block_item(b);

    item.traits = DIFF_TEXT;
    item.members = !b->facts->is_damaged;
    item.value = b->statement.value;
    if (as_text) {
        item.value = diff_spell_names(b->face, item.value, SFD_SUBTABLE);
    } else {
        item.subject = gc_bytes_of("device tables");
        item.spell = spell_device_tables;
    }
    diff_add(b->face, item);
}

static bool has_more_than_facts(const block *b)
{
    return !gc_ends_with_folded(sfd_keyword_word(b->statement.keyword), "2");
}

static void compare_blocks(block sides[GC_SIDES])
{
    const block *const old = &sides[GC_OLD], *const new = &sides[GC_NEW];
    differ *const d = old->face->d;
    const bool is_damaged = old->facts->is_damaged || new->facts->is_damaged;
    const uint32_t before = d->changes->all.count;

    if (!diff_has_renames(old->face) && gc_equal(old->statement.value, new->statement.value))
        return;
    if (!is_damaged)
        compare_matrices(sides);
    const bool as_text = is_damaged || (d->changes->all.count == before &&
                                        has_more_than_facts(old) && has_more_than_facts(new));
    describe_rest(old, as_text);
    describe_rest(new, as_text);
    diff_compare_items(d);
}

static void note_block(const block *b)
{
    diff_item item = block_item(b);
    uint32_t kerns = 0;

    for (uint32_t i = 0; i < b->facts->amounts.count; i++)
        kerns += b->face->facts->amounts.items[b->facts->amounts.first + i] != 0;
    diff_print(&b->face->d->text, "%" PRIu32 " kern%s", kerns, kerns == 1 ? "" : "s");
    item.value = diff_take(&b->face->d->text);
    item.traits = kerns > 0 ? DIFF_VITAL : 0;
    diff_note_only(b->face->d, b->face->side, item);
}

typedef GC_LIST(block) blocks;

/* A block of which the decoder could note nothing is compared as text. */
static blocks find_blocks(const diff_face *face)
{
    const sfd_face *const facts = face->facts;
    blocks found = {0};

    for (uint32_t i = 0; i < face->settings.count; i++) {
        uint32_t record = face->settings.items[i].record;
        const sfd_keyword *const keyword = diff_read_line(face, record).keyword;
        if (!keyword || !strstr(keyword->name, "KernClass"))
            continue;
        const diff_statement statement = diff_read_statement(face, &record);
        const sfd_kern_classes *const next = found.count < facts->kern_classes.count
                                                 ? &facts->kern_classes.items[found.count]
                                                 : NULL;
        if (next && diff_holds(&statement, next->line))
            *GC_APPEND(face->d->arena, found) =
                (block){face, next, statement,
                        .subtable = diff_symbol_label(face, SFD_SUBTABLE, next->subtable)};
        else
            diff_add(face, (diff_item){GC_PART_OTHER, .subject = sfd_keyword_word(keyword),
                                       .value = statement.value, .spell = diff_spell_text});
    }
    return found;
}

static bool by_subtable(void *context, gc_side side, uint32_t index, gc_key *key)
{
    const block *const b = &((const blocks *)context)[side].items[index];

    *key = (gc_key){b->subtable, b->facts->is_vertical};
    return true;
}

void diff_compare_kern_classes(diff_face *const faces[GC_SIDES])
{
    differ *const d = faces[GC_OLD]->d;
    blocks found[GC_SIDES] = {find_blocks(faces[GC_OLD]), find_blocks(faces[GC_NEW])};
    const uint32_t counts[GC_SIDES] = {found[GC_OLD].count, found[GC_NEW].count};
    const diff_pairing pairing =
        diff_pair(d->arena, counts, &(diff_round){by_subtable, false}, 1, found);

    diff_compare_items(d);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        for (uint32_t i = 0; i < counts[side]; i++) {
            const uint32_t partner = pairing.partners[side][i];
            if (partner == GC_ABSENT)
                note_block(&found[side].items[i]);
            else if (side == GC_OLD)
                compare_blocks(
                    (block[GC_SIDES]){found[GC_OLD].items[i], found[GC_NEW].items[partner]});
        }
    }
}
