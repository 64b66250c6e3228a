#include "merge/kern_classes.h"

#include "merge/checksum.h"
#include "merge/entities.h"
#include "merge/report.h"
#include "merge/units.h"
#include "merge/writer.h"

enum {
    AXES = 2 /* the first glyphs of the pairs, and the second */
};

/* One version of the table. */
typedef struct table {
    const sfd_node *statement;
    uint32_t counts[AXES];
    gc_bytes *classes[AXES]; /* their names */
    uint32_t *cells;         /* the amounts' nodes, row by row, counted from the statement */
} table;

/* A class has no name, so it is followed through the versions by its members. */
typedef struct class
{
    uint32_t index[GC_MERGE_SIDES]; /* or GC_ABSENT */
    uint32_t origin; /* of a new class, the one that its members left; or GC_ABSENT */
    bool is_disputed, exists;
    GC_LIST(gc_bytes) members;
} class;

typedef struct member {
    uint32_t class[GC_MERGE_SIDES]; /* the first that has it, or GC_ABSENT */
    bool is_noted;
} member;

typedef struct axis {
    GC_LIST(class) classes;
    uint32_t *class_of[GC_MERGE_SIDES]; /* by a version's index */
    gc_map member_indexes;              /* by the hash of the glyph's first name */
    GC_LIST(member) members;
    gc_map memberships; /* from a side, a class and a member */
} axis;

typedef struct merging {
    merger *m;
    table tables[GC_MERGE_SIDES];
    axis axes[AXES];
} merging;

static bool read_table(gc_arena *arena, const sfd_node *statement, table *t)
{
    const sfd_node *const lines = sfd_child(statement, "classes"), *const amounts = sfd_child(
                                                                       statement, "amounts");
    const sfd_node *line = lines ? lines + 1 : NULL;
    uint64_t cells = 0;

    *t = (table){statement,
                 {(uint32_t)sfd_child_integer(statement, "first_count", 0),
                  (uint32_t)sfd_child_integer(statement, "second_count", 0)},
                 {0},
                 NULL};
    if (!lines || !amounts || !sfd_child(statement, "subtable") || t->counts[0] == 0 ||
        t->counts[1] == 0 || (uint64_t)t->counts[0] * t->counts[1] >= amounts->size)
        return false;
    for (size_t a = 0; a < AXES; a++) {
        t->classes[a] = gc_allocate(arena, t->counts[a], sizeof(gc_bytes));
        t->classes[a][0] = gc_bytes_of("");
        for (uint32_t i = a > 0 || !sfd_child(statement, "lists_class_zero"); i < t->counts[a];
             i++, line = sfd_after(line)) {
            if (line == sfd_after(lines) || sfd_child(line, "flags"))
                return false;
            t->classes[a][i] = sfd_node_text(sfd_child(line, "glyphs"));
        }
    }
    t->cells = gc_allocate(arena, amounts->size, sizeof *t->cells);
    SFD_EACH_CHILD (node, amounts)
        if (node->type == SFD_NODE_INTEGER)
            t->cells[cells++] = (uint32_t)(node - statement);
    return line == sfd_after(lines) && cells == (uint64_t)t->counts[0] * t->counts[1];
}

static uint32_t member_index(merging *g, axis *x, gc_merge_side side, gc_bytes name)
{
    const merge_entity *const glyph = merge_entity_named(g->m->face, side, MERGE_GLYPH, name);
    const uint32_t index = gc_map_insert(
        g->m->arena, &x->member_indexes,
        (gc_key){.number = glyph ? glyph->name_hash : gc_hash_bytes(0, name)}, x->members.count);

    if (index == x->members.count)
        *GC_APPEND(g->m->arena, x->members) = (member){{GC_ABSENT, GC_ABSENT, GC_ABSENT}, false};
    return index;
}

static gc_key membership(gc_merge_side side, uint32_t class_index, uint32_t member_at)
{
    return (gc_key){.number = ((uint64_t)class_index * GC_MERGE_SIDES + side) << 32 | member_at};
}

static bool is_member(const axis *x, gc_merge_side side, uint32_t class_index, uint32_t member_at)
{
    return gc_map_find(&x->memberships, membership(side, class_index, member_at)) != GC_ABSENT;
}

/* The class that most of those glyphs are in on the other side, and through `votes` how many are.
 */
static uint32_t find_origin(merging *g, size_t a, gc_merge_side side, uint32_t index,
                            gc_merge_side other, uint32_t *votes)
{
    axis *const x = &g->axes[a];
    uint32_t leader = GC_ABSENT;
    gc_map tallies = {0};
    GC_LIST(uint32_t) counts = {0};
    gc_bytes names = g->tables[side].classes[a][index];

    *votes = 0;
    for (gc_bytes name; (name = sfd_take_name(&names)).size > 0;) {
        const uint32_t at = member_index(g, x, side, name);
        const uint32_t from = x->members.items[at].class[other];
        if (from == GC_ABSENT)
            continue;
        const uint32_t tally =
            gc_map_insert(g->m->arena, &tallies, (gc_key){.number = from}, counts.count);
        while (counts.count <= tally)
            *GC_APPEND(g->m->arena, counts) = 0;
        if (++counts.items[tally] > *votes) {
            *votes = counts.items[tally];
            leader = from;
        }
    }
    gc_map_free(g->m->arena, &tallies);
    gc_release(g->m->arena, counts.items);
    return leader;
}

static void join(axis *x, gc_merge_side side, uint32_t index, uint32_t class_index)
{
    x->class_of[side][index] = class_index;
    x->classes.items[class_index].index[side] = index;
}

/* Classes may overlap, so the members' votes could take an unchanged class for another. */
static void pair_unchanged(merging *g, size_t a, gc_merge_side side, uint32_t *best)
{
    axis *const x = &g->axes[a];
    const table *const base = &g->tables[GC_BASE], *const own = &g->tables[side];
    gc_map by_text = {0};

    for (uint32_t i = 1; i < base->counts[a]; i++)
        gc_map_insert(g->m->arena, &by_text, (gc_key){.text = base->classes[a][i]}, i);
    for (uint32_t i = 1; i < own->counts[a]; i++) {
        const gc_bytes text = own->classes[a][i];
        const bool is_in_place = i < base->counts[a] && gc_equal(text, base->classes[a][i]);
        const uint32_t same = is_in_place ? i : gc_map_find(&by_text, (gc_key){.text = text});
        if (same == GC_ABSENT || text.size == 0 || x->classes.items[same].index[side] != GC_ABSENT)
            continue;
        join(x, side, i, same);
        best[same] = UINT32_MAX;
    }
    gc_map_free(g->m->arena, &by_text);
}

/* Whether a class shares a member with the one that the base has in its place. */
static bool is_like_base(merging *g, size_t a, gc_merge_side side, uint32_t index)
{
    gc_bytes names = g->tables[side].classes[a][index];

    for (gc_bytes name; (name = sfd_take_name(&names)).size > 0;)
        if (is_member(&g->axes[a], GC_BASE, index, member_index(g, &g->axes[a], side, name)))
            return true;
    return false;
}

/* A class of the base goes on as the one that has most of its members, or failing that its place.
 */
static void pair_with_base(merging *g, size_t a, gc_merge_side side, uint32_t *origins)
{
    axis *const x = &g->axes[a];
    const uint32_t count = g->tables[side].counts[a], known = g->tables[GC_BASE].counts[a];
    uint32_t *const best = gc_allocate(g->m->arena, known, sizeof *best);

    join(x, side, 0, 0);
    pair_unchanged(g, a, side, best);
    for (uint32_t i = 1; i < count; i++) {
        if (x->class_of[side][i] != GC_ABSENT)
            continue;
        uint32_t votes;
        const uint32_t origin = origins[i] = find_origin(g, a, side, i, GC_BASE, &votes);
        if (origin == GC_ABSENT || origin == 0 || votes < best[origin] ||
            (votes == best[origin] && i != origin))
            continue;
        best[origin] = votes;
        if (x->classes.items[origin].index[side] != GC_ABSENT)
            x->class_of[side][x->classes.items[origin].index[side]] = GC_ABSENT;
        join(x, side, i, origin);
    }
    for (uint32_t i = 1; i < count && count == known; i++)
        if (x->class_of[side][i] == GC_ABSENT && x->classes.items[i].index[side] == GC_ABSENT &&
            (origins[i] == GC_ABSENT || is_like_base(g, a, side, i)))
            join(x, side, i, i);
}

/* A new class of theirs is a new one of ours if they have most members in common. */
static uint32_t find_twin(merging *g, size_t a, uint32_t index)
{
    const axis *const x = &g->axes[a];
    uint32_t votes;
    const uint32_t twin = find_origin(g, a, GC_THEIRS, index, GC_OURS, &votes);

    return twin != GC_ABSENT && x->classes.items[twin].index[GC_BASE] == GC_ABSENT &&
                   x->classes.items[twin].index[GC_THEIRS] == GC_ABSENT
               ? twin
               : GC_ABSENT;
}

static void add_version(merging *g, size_t a, gc_merge_side side)
{
    gc_arena *const arena = g->m->arena;
    axis *const x = &g->axes[a];
    const uint32_t count = g->tables[side].counts[a];
    uint32_t *const origins =
        memset(gc_allocate(arena, count, sizeof *origins), 0xFF, count * sizeof *origins);

    x->class_of[side] =
        memset(gc_allocate(arena, count, sizeof(uint32_t)), 0xFF, count * sizeof(uint32_t));
    if (side != GC_BASE)
        pair_with_base(g, a, side, origins);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t twin =
            x->class_of[side][i] == GC_ABSENT && side == GC_THEIRS ? find_twin(g, a, i) : GC_ABSENT;
        if (twin != GC_ABSENT)
            join(x, side, i, twin);
        if (x->class_of[side][i] == GC_ABSENT) {
            *GC_APPEND(arena, x->classes) =
                (class){.index = {GC_ABSENT, GC_ABSENT, GC_ABSENT}, .origin = origins[i]};
            join(x, side, i, x->classes.count - 1);
        }
        gc_bytes names = g->tables[side].classes[a][i];
        for (gc_bytes name; (name = sfd_take_name(&names)).size > 0;) {
            const uint32_t at = member_index(g, x, side, name);
            if (x->members.items[at].class[side] == GC_ABSENT)
                x->members.items[at].class[side] = x->class_of[side][i];
            gc_map_insert(arena, &x->memberships, membership(side, x->class_of[side][i], at), 0);
        }
    }
}

static gc_merge_side deleter_of(const class *c)
{
    if (c->index[GC_BASE] == GC_ABSENT ||
        (c->index[GC_OURS] == GC_ABSENT) == (c->index[GC_THEIRS] == GC_ABSENT))
        return GC_BASE;
    return c->index[GC_OURS] == GC_ABSENT ? GC_OURS : GC_THEIRS;
}

/* A version that lacks a new class has its members in the class that they left. */
static const sfd_node *cell_of(const merging *g, gc_merge_side side, const class *const pair[AXES])
{
    const table *const t = &g->tables[side];
    uint32_t at[AXES];

    for (size_t a = 0; a < AXES; a++) {
        const bool has_origin = pair[a]->index[side] == GC_ABSENT && pair[a]->origin != GC_ABSENT;
        at[a] = (has_origin ? &g->axes[a].classes.items[pair[a]->origin] : pair[a])->index[side];
        if (at[a] == GC_ABSENT)
            return NULL;
    }
    return t->statement + t->cells[(size_t)at[0] * t->counts[1] + at[1]];
}

static merge_piece with_device(const merging *g, gc_merge_side side, const sfd_node *amount)
{
    const bool has_device =
        amount + 1 < sfd_after(g->tables[side].statement) && amount[1].type == SFD_NODE_GROUP;

    return (merge_piece){amount, has_device ? sfd_after(amount + 1) : amount + 1};
}

static uint64_t digest_of_cell(const merging *g, gc_merge_side side, const sfd_node *amount)
{
    if (!amount)
        return 0;
    const merge_piece cell = with_device(g, side, amount);
    const bool is_plain = cell.end == amount + 1 && (side != GC_BASE || g->m->unsettled.count == 0);

    if (is_plain || (cell.end == amount + 1 && !merge_is_unsettled(g->m, amount->span)))
        return (uint16_t)amount->integer;
    return merge_quick_digest(g->m, side, cell);
}

static const char *label_of(merging *g, size_t a, const class *c)
{
    const gc_merge_side side = c->index[GC_OURS] != GC_ABSENT     ? GC_OURS
                               : c->index[GC_THEIRS] != GC_ABSENT ? GC_THEIRS
                                                                  : GC_BASE;
    gc_bytes names = g->tables[side].classes[a][c->index[side]];
    const gc_bytes first = sfd_take_name(&names);

    return first.size > 0 ? merge_print(g->m, "@%.*s", GC_QUOTE(first)) : "@0";
}

static gc_bytes subtable_name(const merging *g)
{
    return sfd_node_text(sfd_child(g->tables[GC_OURS].statement, "subtable"));
}

/* Whether the side that kept a class gave it a member, or changed a kern of it. */
static bool is_changed(merging *g, size_t a, uint32_t class_index, gc_merge_side keeper)
{
    axis *const x = &g->axes[a];
    const class *pair[AXES];
    gc_bytes names = g->tables[keeper].classes[a][x->classes.items[class_index].index[keeper]];

    for (gc_bytes name; (name = sfd_take_name(&names)).size > 0;)
        if (!is_member(x, GC_BASE, class_index, member_index(g, x, keeper, name)))
            return true;
    pair[a] = &x->classes.items[class_index];
    for (uint32_t i = 0; i < g->axes[!a].classes.count; i++) {
        pair[!a] = &g->axes[!a].classes.items[i];
        if (pair[!a]->index[keeper] != GC_ABSENT &&
            digest_of_cell(g, keeper, cell_of(g, keeper, pair)) !=
                digest_of_cell(g, GC_BASE, cell_of(g, GC_BASE, pair)))
            return true;
    }
    return false;
}

static void decide_classes(merging *g, size_t a)
{
    for (uint32_t i = 0; i < g->axes[a].classes.count; i++) {
        class *const c = &g->axes[a].classes.items[i];
        const gc_merge_side deleter = deleter_of(c);
        c->is_disputed = deleter != GC_BASE && is_changed(g, a, i, gc_other_side(deleter));
        c->exists = deleter == GC_BASE
                        ? c->index[GC_OURS] != GC_ABSENT || c->index[GC_THEIRS] != GC_ABSENT
                        : c->is_disputed && g->m->pass->winner != deleter;
        if (c->is_disputed)
            merge_note_conflict(g->m, GC_CHANGED_AND_DELETED, "kerning class %s (%.*s)",
                                label_of(g, a, c), GC_QUOTE(subtable_name(g)))
                ->deleter = deleter;
    }
}

/* Whether a glyph that one side has in a class is in it in the result. */
static bool keeps_member(merging *g, size_t a, uint32_t class_index, uint32_t member_at,
                         gc_bytes name)
{
    axis *const x = &g->axes[a];
    member *const who = &x->members.items[member_at];
    uint64_t classes[GC_MERGE_SIDES], is_in[GC_MERGE_SIDES];
    bool is_disputed = false;

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        classes[side] = who->class[side];
        is_in[side] = is_member(x, side, class_index, member_at);
        is_disputed |=
            who->class[side] != GC_ABSENT && x->classes.items[who->class[side]].is_disputed;
    }
    if (!is_disputed && merge_pick(classes) != GC_BASE)
        return is_in[merge_pick(is_in)];
    if (!is_disputed && !who->is_noted) {
        gc_conflict *const conflict =
            merge_note_conflict(g->m, GC_BOTH_CHANGED, "kerning class of %.*s (%.*s)",
                                GC_QUOTE(name), GC_QUOTE(subtable_name(g)));
        for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
            conflict->values[side] = who->class[side] != GC_ABSENT
                                         ? label_of(g, a, &x->classes.items[who->class[side]])
                                         : "none";
    }
    who->is_noted = true;
    return is_in[g->m->pass->winner];
}

static void gather_members(merging *g, size_t a, gc_merge_side side)
{
    merger *const m = g->m;
    axis *const x = &g->axes[a];

    merge_excuse_uses(m, gc_other_side(side),
                      merge_piece_of(g->tables[gc_other_side(side)].statement));
    for (uint32_t i = 0; i < g->tables[side].counts[a]; i++) {
        const uint32_t class_index = x->class_of[side][i];
        gc_bytes names = g->tables[side].classes[a][i];
        for (gc_bytes name; (name = sfd_take_name(&names)).size > 0;) {
            const uint32_t at = member_index(g, x, side, name);
            if ((side == GC_OURS || !is_member(x, GC_OURS, class_index, at)) &&
                keeps_member(g, a, class_index, at, name) &&
                !merge_is_lost(m, side, merge_entity_named(m->face, side, MERGE_GLYPH, name)))
                *GC_APPEND(m->arena, x->classes.items[class_index].members) =
                    merge_new_name(m, side, name);
        }
    }
}

/* The classes of the result: ours in their order, and then the others. Gives their number. */
static uint32_t order_classes(const merging *g, size_t a, const class **ordered)
{
    const axis *const x = &g->axes[a];
    uint32_t count = 0;

    for (gc_merge_side side = GC_OURS; side < GC_MERGE_SIDES; side++) {
        for (uint32_t i = 0; i < g->tables[side].counts[a]; i++) {
            const class *const c = &x->classes.items[x->class_of[side][i]];
            if (c->exists && (side == GC_OURS || c->index[GC_OURS] == GC_ABSENT))
                ordered[count++] = c;
        }
    }
    return count;
}

static void write_class(merger *m, const class *c)
{
    size_t size = c->members.count > 0 ? c->members.count - 1 : 0;

    for (uint32_t i = 0; i < c->members.count; i++)
        size += c->members.items[i].size;
    merge_write(m, gc_bytes_of(" "));
    merge_write_number(m, (int64_t)size);
    merge_write(m, gc_bytes_of(c->members.count > 0 ? "" : " "));
    for (uint32_t i = 0; i < c->members.count; i++) {
        merge_write(m, gc_bytes_of(" "));
        merge_write(m, c->members.items[i]);
        merge_add_name_to_checksum(m, c->members.items[i]);
    }
    merge_write(m, m->versions[GC_OURS].line_end);
}

static void write_cell(merging *g, const class *const pair[AXES], bool has_braces)
{
    merger *const m = g->m;
    const sfd_node *cells[GC_MERGE_SIDES];
    uint64_t digests[GC_MERGE_SIDES] = {0};

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        cells[side] = cell_of(g, side, pair);
        digests[side] = cells[side] || side == GC_BASE ? digest_of_cell(g, side, cells[side])
                                                       : digests[GC_BASE];
    }
    gc_merge_side side = merge_pick(digests);
    if (side == GC_BASE) {
        gc_conflict *const conflict = merge_note_conflict(
            m, GC_BOTH_CHANGED, "kern of %s with %s (%.*s)", label_of(g, 0, pair[0]),
            label_of(g, 1, pair[1]), GC_QUOTE(subtable_name(g)));
        for (side = GC_BASE; side < GC_MERGE_SIDES; side++)
            conflict->values[side] =
                merge_print(m, "%d", cells[side] ? (int16_t)cells[side]->integer : 0);
        side = m->pass->winner;
    }
    side = cells[side] ? side : cells[gc_other_side(side)] ? gc_other_side(side) : GC_BASE;
    const merge_piece cell = cells[side] ? with_device(g, side, cells[side]) : (merge_piece){0};

    merge_write(m, gc_bytes_of(" "));
    merge_write_number(m, cell.first ? cell.first->integer : 0);
    if (cell.first && cell.end > cell.first + 1) {
        merge_write(m, gc_bytes_of(" {"));
        merge_copy(m, side, cell.first[1].span);
    } else if (has_braces) {
        merge_write(m, gc_bytes_of(" {}"));
    }
    merge_add_to_checksum(m, side, cell);
}

static void write_table(merging *g)
{
    merger *const m = g->m;
    const sfd_node *const ours = g->tables[GC_OURS].statement, *const subtable =
                                                                   sfd_child(ours, "subtable");
    const gc_bytes amounts = sfd_text_at(merge_list(m, GC_OURS), sfd_child(ours, "amounts")->span);
    const bool has_braces = memchr(amounts.data, '{', amounts.size) != NULL;
    const class **ordered[AXES];
    uint32_t counts[AXES];

    for (size_t a = 0; a < AXES; a++) {
        ordered[a] = gc_allocate(m->arena, g->axes[a].classes.count, sizeof(void *));
        counts[a] = order_classes(g, a, ordered[a]);
    }
    const bool lists_class_zero =
        ordered[0][0]->members.count > 0 || sfd_child(ours, "lists_class_zero");
    merge_begin_statement(m, GC_OURS, ours);
    merge_write(m,
                gc_bytes_of(merge_print(m, "%s %u%s %u ", ours->keyword->name, (unsigned)counts[0],
                                        lists_class_zero ? "+" : "", (unsigned)counts[1])));
    merge_write_span(m, GC_OURS, subtable->span, merge_piece_of(subtable), ours);
    merge_write(m, m->versions[GC_OURS].line_end);
    for (size_t a = 0; a < AXES; a++)
        for (uint32_t i = a > 0 || !lists_class_zero; i < counts[a]; i++)
            write_class(m, ordered[a][i]);
    for (uint32_t row = 0; row < counts[0]; row++)
        for (uint32_t column = 0; column < counts[1]; column++)
            write_cell(g, (const class *const[]){ordered[0][row], ordered[1][column]}, has_braces);
    merge_write(m, m->versions[GC_OURS].line_end);
}

bool merge_kern_classes(merger *m, const merge_piece tables[GC_MERGE_SIDES])
{
    merging g = {.m = m};
    uint64_t digests[GC_MERGE_SIDES];

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        digests[side] = merge_quick_digest(m, side, tables[side]);
    const gc_merge_side only = merge_pick(digests);
    if (only != GC_BASE && !merge_has_risky_use(m, only, tables[only]))
        return false;
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        if (!tables[side].first || !read_table(m->arena, tables[side].first, &g.tables[side]))
            return false;
    for (size_t a = 0; a < AXES; a++)
        for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
            add_version(&g, a, side);
    for (size_t a = 0; a < AXES; a++) {
        decide_classes(&g, a);
        gather_members(&g, a, GC_OURS);
        gather_members(&g, a, GC_THEIRS);
    }
    write_table(&g);
    return true;
}
