#include "merge/walk.h"

#include "merge/checksum.h"
#include "merge/entities.h"
#include "merge/kern_classes.h"
#include "merge/numbering.h"
#include "merge/report.h"
#include "merge/units.h"
#include "merge/writer.h"

typedef enum shape {
    WHOLE,  /* it comes from one side */
    BLOCK,  /* by the statements in it */
    VALUES, /* by the values on its line, each under its field name */
    ITEMS,  /* a list, by its items */
    FLAGS,
    KERN_CLASSES
} shape;

/* What can be merged in parts. A bag is only its items, so a side that lacks it has none of them.
 */
static const struct divisible {
    const char *field;
    sfd_node_type type;
    shape shape;
    bool is_bag;
} divisibles[] = {
    {"glyphs", SFD_NODE_STATEMENT, BLOCK, false},
    {"subfonts", SFD_NODE_STATEMENT, BLOCK, false},
    {"masters", SFD_NODE_STATEMENT, BLOCK, false},
    {"font", SFD_NODE_STATEMENT, BLOCK, false},
    {"strikes", SFD_NODE_STATEMENT, BLOCK, false},
    {"private", SFD_NODE_STATEMENT, BLOCK, true},
    {"properties", SFD_NODE_STATEMENT, BLOCK, true},
    {"flags", SFD_NODE_STATEMENT, FLAGS, true},
    {"kerns", SFD_NODE_STATEMENT, VALUES, true},
    {"alternate_codes", SFD_NODE_STATEMENT, VALUES, true},
    {"anchor_classes", SFD_NODE_STATEMENT, VALUES, true},
    {"mark_classes", SFD_NODE_STATEMENT, VALUES, true},
    {"mark_sets", SFD_NODE_STATEMENT, VALUES, true},
    {"class_kerning", SFD_NODE_STATEMENT, KERN_CLASSES, false},
    {"names", SFD_NODE_STATEMENT, VALUES, false},
    {"feature_names", SFD_NODE_STATEMENT, VALUES, false},
    {"lookups", SFD_NODE_STATEMENT, VALUES, false},
    {"features", SFD_NODE_GROUP, VALUES, false},
    {"scripts", SFD_NODE_GROUP, VALUES, false},
};

/* Where the units that are being merged stand. */
typedef struct place {
    uint64_t key;
    const sfd_node *statements[GC_MERGE_SIDES]; /* that hold them, if they are items or values */
    uint32_t written;                           /* items so far */
} place;

static bool has_unread(const sfd_node *node)
{
    for (const sfd_node *inner = node; node && inner < sfd_after(node); inner++)
        if (inner->type == SFD_NODE_UNREAD)
            return true;
    return false;
}

static struct divisible divisible_of(const merge_unit *unit)
{
    const sfd_node *const node = merge_own_node(unit);
    struct divisible found = {.shape = node->type == SFD_NODE_FILE ? BLOCK : WHOLE};

    for (size_t i = 0; i < GC_COUNT(divisibles); i++)
        if (node->type == divisibles[i].type && sfd_is_field(node, divisibles[i].field))
            found = divisibles[i];
    /* An entry of Private or of a strike's properties has its block's field, but no keyword. */
    if (found.is_bag && !node->keyword)
        return (struct divisible){0};
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES && found.shape > BLOCK; side++) {
        const sfd_node *const other = unit->pieces[side].first;
        if (has_unread(other) ||
            (other && node->type == SFD_NODE_STATEMENT && other->keyword != node->keyword))
            return (struct divisible){0};
    }
    return found;
}

/* The subtable that one side deleted with this unit in it, or NULL. */
static merge_entity *deleted_subtable_of(const merger *m, const merge_unit *unit)
{
    const gc_merge_side side = merge_own_side(unit), other = gc_other_side(side);
    const sfd_node *const name = sfd_child(merge_own_node(unit), "subtable");
    merge_entity *const subtable = name ? merge_entity_of(m->face, side, name) : NULL;

    return subtable && !unit->pieces[other].first && merge_deleter(subtable) == other ? subtable
                                                                                      : NULL;
}

static void note_conflict(merger *m, const merge_unit *unit)
{
    merge_entity *const subtable = deleted_subtable_of(m, unit);
    const sfd_node *nodes[GC_MERGE_SIDES];

    /* One conflict over the subtable stands for all that changed in it. */
    if (subtable) {
        merge_dispute(m, subtable, GC_CHANGED_AND_DELETED);
        return;
    }
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        nodes[side] = unit->pieces[side].first;
        if (nodes[side] && nodes[side]->type == SFD_NODE_FILE && nodes[side]->size > 1)
            nodes[side]++;
    }
    merge_note_nodes(m, nodes);
}

static bool belongs(const merge_unit *unit, const merge_unit *first)
{
    return unit == first ||
           (first->is_in_layer && unit->is_in_layer && unit->layer == first->layer);
}

typedef uint64_t digest_maker(const merger *m, gc_merge_side side, merge_piece piece);

/* Another line can split a layer's statements into two units, which must not count as a change. */
static uint64_t chain_statements(const merger *m, gc_merge_side side, merge_piece piece,
                                 digest_maker *digest_of, uint64_t chain)
{
    for (const sfd_node *node = piece.first; node < piece.end; node = sfd_after(node)) {
        const uint64_t part = digest_of(m, side, merge_piece_of(node));
        chain = part != 0 ? gc_mix_hash(chain, part) : chain;
    }
    return chain;
}

static gc_merge_side pick_by(const merger *m, const merge_units *units, const merge_unit *first,
                             digest_maker *digest_of)
{
    const merge_unit *const start = first->is_in_layer ? units->all : first;
    const merge_unit *const end = first->is_in_layer ? units->all + units->count : first + 1;
    uint64_t digests[GC_MERGE_SIDES] = {0};

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        uint64_t drawn = 0;
        for (const merge_unit *unit = start; unit < end; unit++) {
            const merge_piece piece = unit->pieces[side];
            if (!piece.first || !belongs(unit, first))
                continue;
            if (merge_starts_layer(m, piece.first))
                drawn = chain_statements(m, side, piece, digest_of, drawn);
            else
                digests[side] += digest_of(m, side, piece) * (unit->key | 1);
        }
        digests[side] += drawn;
    }
    return merge_pick(digests);
}

/* The side that a whole unit comes from, with the others of its layer. */
static gc_merge_side choose_side(merger *m, const merge_units *units, const merge_unit *first)
{
    gc_merge_side side = pick_by(m, units, first, merge_quick_digest);
    bool is_lost = false;

    /* The exact digest sees through spelling, but may take a glyph's new name for a change. */
    if (side != GC_OURS) {
        const gc_merge_side exact = pick_by(m, units, first, merge_exact_digest);
        side = exact == GC_BASE ? side : exact;
    }
    if (side == GC_BASE && first->is_in_layer)
        merge_note_layer(m, first->layer);
    else if (side == GC_BASE)
        note_conflict(m, first);
    side = side == GC_BASE ? m->pass->winner : side;
    if (!first->is_in_layer)
        is_lost = merge_has_lost_use(m, side, first->pieces);
    for (uint32_t i = 0; first->is_in_layer && i < units->count; i++)
        is_lost |=
            belongs(&units->all[i], first) && merge_has_lost_use(m, side, units->all[i].pieces);
    return is_lost ? gc_other_side(side) : side;
}

static merge_piece children_of(const sfd_node *node)
{
    return node ? (merge_piece){node + 1, sfd_after(node)} : (merge_piece){0};
}

static gc_span span_between(gc_span from, uint32_t end)
{
    const uint32_t start = from.offset + from.length;

    return (gc_span){from.source, start, end > start ? end - start : 0};
}

static gc_span start_of(const sfd_node *node)
{
    return (gc_span){node->span.source, node->span.offset, 0};
}

static int64_t merge_siblings(merger *m, const merge_piece siblings[GC_MERGE_SIDES], place *at);

/* Gives how many more items the list has than that side's. */
static int64_t merge_list_items(merger *m, const sfd_node *const lists[GC_MERGE_SIDES],
                                gc_merge_side frame, const place *outer)
{
    merge_piece items[GC_MERGE_SIDES];
    place at = *outer;
    int64_t before = 0;

    at.written = 0;
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        items[side] = children_of(lists[side]);
    SFD_EACH_CHILD (item, lists[frame])
        before++;
    return merge_siblings(m, items, &at) - before;
}

static uint64_t digest_of_value(const merger *m, gc_merge_side side, const sfd_node *value)
{
    return value && !(sfd_has_text(value) && value->text_size == 0)
               ? merge_quick_digest(m, side, merge_piece_of(value))
               : 0;
}

/* Of a value that is no list. Only a language's names can lack one, and there "" stands for none.
 */
static void merge_value(merger *m, const sfd_node *const values[GC_MERGE_SIDES],
                        gc_merge_side frame, const sfd_node *const owners[GC_MERGE_SIDES],
                        const place *at)
{
    uint64_t digests[GC_MERGE_SIDES];

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        digests[side] = digest_of_value(
            m, side, owners[side] || side == GC_BASE ? values[side] : values[frame]);
    gc_merge_side side = merge_pick(digests);
    if (side == GC_BASE) {
        const uint32_t noted = m->pass->conflicts.count;
        merge_note_nodes(m, owners);
        merge_note_nodes(m, values);
        gc_conflict *const conflict = &m->pass->conflicts.items[noted];
        conflict[1].subject = merge_print(m, "%s: %s", conflict->subject, conflict[1].subject);
        *conflict = conflict[1];
        m->pass->conflicts.count--;
        side = m->pass->winner;
    }
    if (!owners[side] || digests[side] == digests[frame])
        side = frame;
    if (values[side])
        merge_write_span(m, side, values[side]->span, merge_piece_of(values[side]),
                         at->statements[side]);
    else
        merge_write(m, gc_bytes_of("\"\""));
}

static void find_values(const sfd_node *const owners[GC_MERGE_SIDES], const sfd_node *like,
                        const sfd_node *values[GC_MERGE_SIDES])
{
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        values[side] = like->field ? sfd_child(owners[side], like->field) : NULL;
        if (values[side] && values[side]->type != like->type)
            values[side] = NULL;
    }
}

/* Gives how many items its lists have. The text between the values is that of the frame's side. */
static int64_t merge_values(merger *m, const sfd_node *const owners[GC_MERGE_SIDES],
                            gc_merge_side frame, uint32_t end, const place *at)
{
    const sfd_node *values[GC_MERGE_SIDES];
    const sfd_node *count = NULL;
    gc_span done = start_of(owners[frame]);
    merge_mark before_count = {0};
    int64_t items = 0;

    SFD_EACH_CHILD (value, owners[frame]) {
        /* Each item brings its own gap. */
        const gc_span next =
            value->type == SFD_NODE_LIST ? merge_gap_before(m, frame, value) : value->span;
        merge_copy(m, frame, span_between(done, next.offset));
        find_values(owners, value, values);
        values[frame] = value;
        if (value->type == SFD_NODE_COUNT) {
            count = value;
            before_count = merge_mark_file(m);
        }
        if (value->type == SFD_NODE_LIST) {
            const int64_t change = merge_list_items(m, values, frame, at);
            SFD_EACH_CHILD (item, value)
                items++;
            items += change;
            if (count)
                merge_correct_count(m, before_count, count, change);
        } else {
            merge_value(m, values, frame, owners, at);
        }
        done = value->span;
    }
    /* Their language may have more names than ours. */
    const sfd_node *const longer =
        frame == GC_OURS && sfd_is_field(owners[frame], "names") ? owners[GC_THEIRS] : NULL;
    for (const sfd_node *value = longer ? longer + 1 : NULL; value && value < sfd_after(longer);
         value = sfd_after(value)) {
        find_values(owners, value, values);
        if (values[GC_OURS] ||
            (values[GC_BASE] && merge_quick_digest(m, GC_BASE, merge_piece_of(owners[GC_BASE])) ==
                                    merge_quick_digest(m, GC_THEIRS, merge_piece_of(longer))))
            continue;
        merge_write(m, gc_bytes_of(" "));
        merge_value(m, values, frame, owners, at);
    }
    merge_copy(m, frame, span_between(done, end));
    return items;
}

/* A letter can only be there or not, so no two changes to it can differ. */
static void merge_flags(merger *m, const sfd_node *const lines[GC_MERGE_SIDES], gc_merge_side frame)
{
    static const char *const letters[][2] = {{"stale_hints", "H"},
                                             {"manual_hints", "M"},
                                             {"width_set", "W"},
                                             {"is_open", "O"},
                                             {"stale_instructions", "I"}};
    char merged[GC_COUNT(letters) + 1] = "";
    size_t count = 0;
    bool is_as_ours = true;

    for (size_t i = 0; i < GC_COUNT(letters); i++) {
        uint64_t has[GC_MERGE_SIDES];
        for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
            has[side] = sfd_child(lines[side], letters[i][0]) != NULL;
        const bool is_set = has[*letters[i][1] == 'O' ? frame : merge_pick(has)];
        is_as_ours &= is_set == has[GC_OURS];
        if (is_set)
            merged[count++] = *letters[i][1];
    }
    if (is_as_ours && lines[GC_OURS]) {
        merge_write_statements(m, GC_OURS, merge_piece_of(lines[GC_OURS]));
    } else if (count > 0) {
        merge_begin_statement(m, frame, lines[frame]);
        merge_write(m, gc_bytes_of("Flags: "));
        merge_write(m, gc_bytes_of(merged));
        merge_write(m, m->versions[GC_OURS].line_end);
    }
}

static const sfd_node *first_statement_in(const sfd_node *block)
{
    const sfd_node *child = block + 1;

    while (child < sfd_after(block) && child->type != SFD_NODE_STATEMENT)
        child = sfd_after(child);
    return child;
}

static void add_boundary(merger *m, uint64_t key, bool ends_counts)
{
    merge_file *const file = merge_current_file(m);

    *GC_APPEND(m->arena, file->boundaries) = (merge_boundary){key, file->text.count, ends_counts};
}

/* The line that opens a block. Gives its first count, and through `mark` where that was written. */
static const sfd_node *merge_opening(merger *m, const sfd_node *const blocks[GC_MERGE_SIDES],
                                     gc_merge_side frame, merge_mark *mark)
{
    uint64_t digests[GC_MERGE_SIDES];

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        const sfd_node *const block =
            blocks[side] || side == GC_BASE ? blocks[side] : blocks[frame];
        const merge_piece values =
            block ? (merge_piece){block + 1, first_statement_in(block)} : (merge_piece){0};
        digests[side] = values.first < values.end
                            ? merge_quick_digest(m, block == blocks[side] ? side : frame, values)
                            : 0;
    }
    gc_merge_side side = merge_pick(digests);
    if (side == GC_BASE) {
        merge_note_nodes(m, blocks);
        side = m->pass->winner;
    }
    side = blocks[side] ? side : frame;

    const sfd_node *const block = blocks[side], *const inner = first_statement_in(block);
    const sfd_node opening = {.span = inner < sfd_after(block)
                                          ? span_between(start_of(block), inner->span.offset)
                                          : block->span};
    const gc_span lines =
        block->size > 1 && inner == block + 1 && inner->span.offset == block->span.offset
            ? opening.span
            : sfd_lines_of(merge_list(m, side), &opening);
    if (lines.length == 0 || (block->type == SFD_NODE_FILE && inner == block + 1))
        return NULL;
    merge_begin_statement(m, side, block);
    *mark = merge_mark_file(m);
    mark->size += inner > block + 1 ? block[1].span.offset - block->span.offset : 0;
    merge_write_span(m, side, lines, (merge_piece){block + 1, inner}, block);
    return inner > block + 1 && block[1].type == SFD_NODE_COUNT ? block + 1 : NULL;
}

static void merge_block(merger *m, const sfd_node *const blocks[GC_MERGE_SIDES],
                        gc_merge_side frame, bool is_bag, uint64_t key)
{
    merge_piece statements[GC_MERGE_SIDES];
    merge_mark before_count = {0};
    const merge_mark start = merge_mark_file(m);
    const sfd_node *const count = merge_opening(m, blocks, frame, &before_count);
    int64_t entries = 0;

    add_boundary(m, gc_mix_hash(key, 1),
                 !sfd_is_glyph(blocks[frame]) && sfd_is_field(blocks[frame], "glyphs"));
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        statements[side] =
            blocks[side] ? (merge_piece){first_statement_in(blocks[side]), sfd_after(blocks[side])}
                         : (merge_piece){0};
    const int64_t written = merge_siblings(m, statements, &(place){.key = key});
    if (!is_bag)
        return;
    SFD_EACH_CHILD (statement, blocks[frame])
        entries += statement->type == SFD_NODE_STATEMENT && !statement->keyword;
    if (written == 0 && (!blocks[GC_OURS] || !blocks[GC_THEIRS]))
        merge_rewind_file(m, start);
    else if (count)
        merge_correct_count(m, before_count, count, written - entries);
}

/* Whether it is the next master of a single file; the statements inside it are of the next face. */
static bool starts_master(const merger *m, gc_merge_side side, const sfd_node *node)
{
    const sfd_font *const font = m->versions[side].job->sfd;
    const uint32_t next = m->face->index + 1;

    return next < m->face_count && sfd_is_field(node, "font") &&
           node + 1 == font->tree.nodes.items + font->faces.items[next]->first_node;
}

static void merge_parts(merger *m, const merge_unit *unit, struct divisible kind, place *at)
{
    const gc_merge_side frame = merge_own_side(unit);
    const sfd_node *nodes[GC_MERGE_SIDES];
    const merge_mark start = merge_mark_file(m);

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        nodes[side] = unit->pieces[side].first;
    if (kind.shape == BLOCK) {
        merge_entity *const outer = m->glyph;
        m->face += starts_master(m, frame, nodes[frame]);
        m->glyph = sfd_is_glyph(nodes[frame]) ? unit->entity : outer;
        merge_block(m, nodes, frame, kind.is_bag, gc_mix_hash(at->key, unit->key));
        m->glyph = outer;
    } else if (kind.shape == FLAGS) {
        merge_flags(m, nodes, frame);
    } else if (kind.type == SFD_NODE_GROUP) {
        merge_begin_item(m, frame, nodes[frame], at->written == 0);
        merge_values(m, nodes, frame, nodes[frame]->span.offset + nodes[frame]->span.length, at);
    } else {
        const gc_span lines = sfd_lines_of(merge_list(m, frame), nodes[frame]);
        place inner = {0};
        memcpy(inner.statements, nodes, sizeof inner.statements);
        merge_begin_statement(m, frame, nodes[frame]);
        if (merge_values(m, nodes, frame, lines.offset + lines.length, &inner) == 0 &&
            kind.is_bag && nodes[frame]->size > 2)
            merge_rewind_file(m, start);
    }
}

static void write_whole(merger *m, gc_merge_side side, merge_piece piece, place *at)
{
    const sfd_node *const node = piece.first;

    if (node->type == SFD_NODE_FILE) {
        merge_write_span(m, side, node->span, children_of(node), node);
    } else if (node->type == SFD_NODE_STATEMENT) {
        merge_write_statements(m, side, piece);
    } else {
        merge_begin_item(m, side, node, at->written == 0);
        merge_write_span(m, side, node->span, piece, at->statements[side]);
    }
}

/* Whether their text declares something that we deleted, and that may therefore come back. */
static bool declares_disputed(const merger *m, merge_piece theirs)
{
    for (const sfd_node *node = theirs.first; m->face->has_losses && node && node < theirs.end;
         node++) {
        const merge_entity *const entity = merge_declared_by(m->face, GC_THEIRS, node);
        if (entity && entity->is_disputed)
            return true;
    }
    return false;
}

/* Whether our text will do as it stands, so that a unit need not be taken apart. */
static bool is_only_ours(merger *m, const merge_unit *unit)
{
    const merge_piece *const pieces = unit->pieces;

    if (!pieces[GC_OURS].first || merge_has_risky_use(m, GC_OURS, pieces[GC_OURS]))
        return false;
    /* What holds glyphs, masters or lookups changes whenever those come and go. */
    if (!unit->entity || unit->entity->kind != MERGE_GLYPH)
        for (const sfd_node *node = pieces[GC_OURS].first; node < pieces[GC_OURS].end; node++)
            if (node->type == SFD_NODE_FILE || sfd_is_glyph(node) ||
                starts_master(m, GC_OURS, node))
                return false;
    return merge_quick_digest(m, GC_THEIRS, pieces[GC_THEIRS]) ==
               merge_quick_digest(m, GC_BASE, pieces[GC_BASE]) &&
           !declares_disputed(m, pieces[GC_THEIRS]);
}

/* What one side deleted stays deleted, unless the other side changed it. */
static void check_deletion(merger *m, const merge_unit *unit)
{
    const gc_merge_side side = merge_own_side(unit);

    if (unit->pieces[GC_BASE].first && merge_deleter(unit->entity) != GC_BASE &&
        !unit->entity->is_disputed && unit->entity->kind != MERGE_LAYER &&
        merge_exact_digest(m, side, unit->pieces[side]) !=
            merge_exact_digest(m, GC_BASE, unit->pieces[GC_BASE]))
        merge_dispute(m, unit->entity, GC_CHANGED_AND_DELETED);
}

/* The sides that the layers of one glyph come from. */
typedef GC_LIST(struct layer_choice {
    const merge_entity *layer;
    gc_merge_side side;
}) layer_choices;

static gc_merge_side side_of_layer(merger *m, const merge_units *units, const merge_unit *unit,
                                   layer_choices *chosen)
{
    for (uint32_t i = 0; i < chosen->count; i++)
        if (chosen->items[i].layer == unit->layer)
            return chosen->items[i].side;
    const gc_merge_side side = choose_side(m, units, unit);
    *GC_APPEND(m->arena, *chosen) = (struct layer_choice){unit->layer, side};
    return side;
}

/* Whether it says nothing of the font and yet must be there: an end marker, or the Encoding line.
 */
static bool is_frame(const merger *m, const sfd_node *node)
{
    return sfd_has_flag(node, ENDS) ||
           (m->glyph && node->type == SFD_NODE_STATEMENT &&
            (sfd_is_field(node, "encoding") || sfd_is_field(node, "layers")));
}

static void merge_one(merger *m, const merge_units *units, const merge_unit *unit,
                      layer_choices *chosen, place *at)
{
    const merge_piece *const pieces = unit->pieces;
    const struct divisible kind = divisible_of(unit);
    const bool is_in_both = pieces[GC_OURS].first && pieces[GC_THEIRS].first;
    /* It is new, or a dispute has brought it back; it is not simply in another place now. */
    const bool stands_alone =
        !is_in_both &&
        (!pieces[GC_BASE].first || (unit->entity && merge_deleter(unit->entity) != GC_BASE) ||
         (m->glyph && merge_deleter(m->glyph) != GC_BASE));
    gc_merge_side side = merge_own_side(unit);

    if (unit->entity && !is_in_both)
        check_deletion(m, unit);
    if (unit->entity && !unit->entity->exists)
        return;
    if (stands_alone && pieces[GC_BASE].first) {
        /* The side that deleted it has no say in its parts. */
        merge_unit alone = *unit;
        alone.pieces[GC_BASE] = (merge_piece){0};
        if (kind.shape != WHOLE && kind.shape != KERN_CLASSES &&
            merge_has_risky_use(m, side, pieces[side]))
            merge_parts(m, &alone, kind, at);
        else if (!merge_has_lost_use(m, side, pieces))
            write_whole(m, side, pieces[side], at);
        return;
    }
    if (unit->is_in_layer) {
        side = side_of_layer(m, units, unit, chosen);
    } else if (is_frame(m, merge_own_node(unit))) {
        side = pieces[GC_OURS].first || !m->glyph || !m->glyph->in[GC_OURS].is_present ? side
                                                                                       : GC_OURS;
    } else if (kind.shape != WHOLE && is_only_ours(m, unit)) {
        side = GC_OURS;
    } else if (kind.shape == KERN_CLASSES && merge_kern_classes(m, pieces)) {
        return;
    } else if (kind.shape != WHOLE && kind.shape != KERN_CLASSES &&
               (is_in_both || kind.is_bag ||
                (stands_alone && (starts_master(m, side, merge_own_node(unit)) ||
                                  merge_has_risky_use(m, side, pieces[side]))))) {
        merge_parts(m, unit, kind, at);
        return;
    } else {
        side = choose_side(m, units, unit);
    }
    if (pieces[side].first)
        write_whole(m, side, pieces[side], at);
}

/* A renamed glyph's file gets the name that its namer gave it. */
static void begin_file(merger *m, const merge_unit *unit)
{
    const gc_merge_side side =
        unit->entity && unit->pieces[unit->entity->namer].first && unit->entity->namer != GC_BASE
            ? unit->entity->namer
            : merge_own_side(unit);
    const gc_source *const source =
        &merge_list(m, side)->sources.items[unit->pieces[side].first->span.source];
    /* The result outlives the job that has the path. */
    const char *const path =
        source->path ? gc_copy_text(m->arena, gc_bytes_of(source->path)) : NULL;

    *GC_APPEND(m->arena, m->pass->files) = (merge_file){
        .key = gc_mix_hash(unit->key, m->face->index), .path = path, .slots = m->face->least_slots};
    GC_RESERVE(m->arena, merge_current_file(m)->text, source->bytes.size + source->bytes.size / 16);
    m->bare_layer.statement = NULL;
}

/* The blank lines at a file's end belong to no statement. */
static void end_file(merger *m, const merge_unit *unit)
{
    const gc_merge_side side = merge_own_side(unit);
    const sfd_node *const node = unit->pieces[side].first;
    const gc_span tail = span_between(sfd_lines_of(merge_list(m, side), node), node->span.length);
    const merge_file *const file = merge_current_file(m);

    if (file->text.count == 0)
        m->pass->files.count--;
    else if (file->boundaries.count > 0)
        merge_copy(m, side, tail);
}

/* Gives how many entries were written: items, or lines without a keyword. */
static int64_t merge_siblings(merger *m, const merge_piece siblings[GC_MERGE_SIDES], place *at)
{
    const merge_units units = merge_find_units(m, siblings);
    layer_choices chosen = {0};

    for (const merge_unit *unit = units.first; unit; unit = unit->next) {
        const sfd_node *const node = merge_own_node(unit);
        if (node->type == SFD_NODE_FILE)
            begin_file(m, unit);
        const uint32_t before = merge_current_file(m)->text.count;
        merge_one(m, &units, unit, &chosen, at);
        at->written += merge_current_file(m)->text.count > before && !sfd_has_keyword(node);
        if (node->type == SFD_NODE_STATEMENT)
            add_boundary(m, gc_mix_hash(at->key, unit->key), false);
        if (node->type == SFD_NODE_FILE)
            end_file(m, unit);
    }
    gc_release(m->arena, chosen.items);
    gc_release(m->arena, units.all);
    return at->written;
}

/* The files of an .sfdir that belong to the current face; or the one file, which has all faces. */
static merge_piece files_of_face(const merger *m, gc_merge_side side)
{
    const sfd_font *const font = m->versions[side].job ? m->versions[side].job->sfd : NULL;
    const uint32_t next = m->face->index + 1;

    if (!font)
        return (merge_piece){0};
    return (merge_piece){font->tree.nodes.items + merge_facts(m, side)->first_node,
                         font->tree.nodes.items + (font->is_directory && next < m->face_count
                                                       ? font->faces.items[next]->first_node
                                                       : font->tree.nodes.count)};
}

void merge_walk(merger *m)
{
    const uint32_t walks = m->versions[GC_OURS].job->sfd->is_directory ? m->face_count : 1;

    for (uint32_t face = 0; face < walks; face++) {
        m->face = &m->faces[face];
        m->glyph = NULL;
        const merge_piece files[GC_MERGE_SIDES] = {
            files_of_face(m, GC_BASE), files_of_face(m, GC_OURS), files_of_face(m, GC_THEIRS)};
        merge_siblings(m, files, &(place){0});
    }
}
