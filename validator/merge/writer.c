#include "merge/writer.h"

#include "core/decimal.h"
#include "merge/checksum.h"
#include "merge/entities.h"
#include "sfd/sections/layer_place.h"
#include "sfd/text/lines.h"

void merge_write(merger *m, gc_bytes text)
{
    merge_file *const file = merge_current_file(m);

    if (text.size == 0)
        return;
    GC_RESERVE(m->arena, file->text, text.size);
    memcpy(file->text.items + file->text.count, text.data, text.size);
    file->text.count += (uint32_t)text.size;
}

void merge_write_number(merger *m, int64_t number)
{
    char digits[GC_DECIMAL_TEXT_MAX];

    merge_write(
        m, (gc_bytes){(const uint8_t *)digits, gc_print_decimal(digits, (gc_decimal){number, 0})});
}

void merge_copy(merger *m, gc_merge_side side, gc_span span)
{
    const gc_bytes text = sfd_text_at(merge_list(m, side), span);
    const gc_bytes line_end = m->versions[GC_OURS].line_end;
    const uint8_t *const end = text.data + text.size;

    if (gc_equal(m->versions[side].line_end, line_end)) {
        merge_write(m, text);
        return;
    }
    for (const uint8_t *at = text.data; at < end;) {
        const uint8_t *const stop = sfd_find_line_end(at, end);
        merge_write(m, (gc_bytes){at, (size_t)(stop - at)});
        if (stop < end)
            merge_write(m, line_end);
        at = sfd_after_line_end(stop, end);
    }
}

merge_mark merge_mark_file(const merger *m)
{
    const merge_file *const file = merge_current_file(m);

    return (merge_mark){file->text.count, file->boundaries.count, m->pass->checksum, m->bare_layer};
}

void merge_rewind_file(merger *m, merge_mark mark)
{
    merge_file *const file = merge_current_file(m);
    const merge_bare_layer bare = mark.bare_layer;

    file->text.count = mark.size;
    file->boundaries.count = mark.boundaries;
    m->pass->checksum = mark.checksum;
    m->bare_layer = bare;
    /* A layer's name may have given way to what is now undone. */
    if (bare.statement && bare.end == mark.size)
        memcpy(file->text.items + bare.start, bare.text, bare.end - bare.start);
}

/* The lines that it counts then belong with it, so no boundary stays between them. */
void merge_correct_count(merger *m, merge_mark before_count, const sfd_node *count, int64_t change)
{
    merge_file *const file = merge_current_file(m);
    const size_t rest = before_count.size + count->span.length;

    file->boundaries.count = before_count.boundaries;
    if (change == 0 || rest > file->text.count)
        return;
    const gc_bytes after = {
        (const uint8_t *)gc_copy_text(m->arena,
                                      (gc_bytes){file->text.items + rest, file->text.count - rest}),
        file->text.count - rest};
    file->text.count = before_count.size;
    merge_write_number(m, count->integer + change);
    merge_write(m, after);
}

gc_bytes merge_new_name(const merger *m, gc_merge_side side, gc_bytes name)
{
    const merge_entity *const glyph =
        m->face->has_renames ? merge_entity_named(m->face, side, MERGE_GLYPH, name) : NULL;

    return merge_is_called(glyph, side, name) ? merge_name_of(glyph) : name;
}

/* Goes through one side's text, and copies it up to each value that changes. */
typedef struct copier {
    merger *m;
    gc_merge_side side;
    gc_span rest;
    const sfd_node *statement;
    const merge_entity *glyph;  /* that the statements belong to */
    const merge_entity *target; /* that the statement names by number */
} copier;

static void skip(copier *c, gc_span span)
{
    merge_copy(c->m, c->side, (gc_span){span.source, c->rest.offset, span.offset - c->rest.offset});
    c->rest.length -= span.offset + span.length - c->rest.offset;
    c->rest.offset = span.offset + span.length;
}

static void put_number(copier *c, const sfd_node *leaf, int64_t number)
{
    if (number == leaf->integer)
        return;
    skip(c, leaf->span);
    merge_write_number(c->m, number);
}

/* A string keeps the spelling of the side that gave the name. */
static void put_name(copier *c, const sfd_node *leaf, const merge_entity *entity)
{
    if (!merge_is_called(entity, c->side, sfd_node_text(leaf)) ||
        gc_equal(merge_name_of(entity), sfd_node_text(leaf)))
        return;
    const sfd_node *const given = sfd_child(entity->in[entity->namer].node, "name");

    skip(c, leaf->span);
    if (given && (entity->kind != MERGE_GLYPH || sfd_is_glyph(c->statement)))
        merge_copy(c->m, entity->namer, given->span);
    else
        merge_write(c->m, merge_name_of(entity));
}

/* Gives how many bytes the names gain. With `writes`, it also writes those that change. */
static int64_t put_names(copier *c, const sfd_node *leaf, bool writes)
{
    const gc_bytes whole = sfd_text_at(merge_list(c->m, c->side), leaf->span);
    const size_t quote = gc_u8(whole, 0) == '"' && whole.size > 1;
    gc_bytes names = gc_slice(whole, quote, whole.size - 2 * quote);
    int64_t gain = 0;

    for (gc_bytes name; c->m->face->has_renames && (name = sfd_take_name(&names)).size > 0;) {
        const gc_bytes renamed = merge_new_name(c->m, c->side, name);
        gain += (int64_t)renamed.size - (int64_t)name.size;
        if (!writes || gc_equal(name, renamed))
            continue;
        skip(c, (gc_span){leaf->span.source, leaf->span.offset + (uint32_t)(name.data - whole.data),
                          (uint32_t)name.size});
        merge_write(c->m, renamed);
    }
    return gain;
}

static int64_t new_count(copier *c, const sfd_node *leaf, const sfd_node *end)
{
    const merge_face *const face = c->m->face;
    const sfd_face *const facts = merge_facts(c->m, c->side);
    const sfd_node *const statement = c->statement;
    const bool is_first = leaf == statement + 1;

    if (leaf + 1 < end && leaf[1].type == SFD_NODE_GLYPH_NAMES)
        return leaf->integer + put_names(c, leaf + 1, false);
    if (sfd_is_field(statement, "layers") && !facts->headers.items[0]->switches[SFD_TYPE3])
        return face->counts[MERGE_LAYER] != face->views[c->side].of[MERGE_LAYER].count
                   ? face->counts[MERGE_LAYER]
                   : leaf->integer;
    if (sfd_is_field(statement, "glyphs") && facts->headers.count == 1 && is_first)
        return face->least_slots;
    if (sfd_is_field(statement, "glyphs") && !is_first)
        return leaf->integer > 0 && facts->headers.count == 1
                   ? leaf->integer + face->counts[MERGE_GLYPH] - facts->glyphs.count
                   : leaf->integer;
    /* These must lie above every id. */
    const bool bounds_ids = sfd_is_field(statement, "strikes") ||
                            sfd_is_field(statement, "glyphs") ||
                            (sfd_is_field(statement, "subfonts") && !is_first);
    return bounds_ids && face->has_new_ids && face->id_limit > leaf->integer ? face->id_limit
                                                                             : leaf->integer;
}

static int64_t new_lookup_flags(const copier *c, int64_t flags)
{
    const merge_entity *const mark_class = merge_marks_of(c->m, c->side, flags, MERGE_MARK_CLASS);
    const merge_entity *const mark_set = merge_marks_of(c->m, c->side, flags, MERGE_MARK_SET);

    if (mark_class && mark_class->exists)
        flags += (mark_class->number - mark_class->in[c->side].index) * (1 << 8);
    if (mark_set && mark_set->exists)
        flags += (mark_set->number - mark_set->in[c->side].index) * (1 << 16);
    return flags;
}

/* An id that names nothing on their side must not come to name a glyph of ours. */
static void put_target(copier *c, const sfd_node *leaf)
{
    const merge_face *const face = c->m->face;

    c->target = merge_entity_of(face, c->side, leaf);
    if (c->target && c->target->exists)
        put_number(c, leaf, leaf->type == SFD_NODE_GLYPH_ID ? c->target->number : c->target->slot);
    else if (!c->target && c->side == GC_THEIRS && leaf->type == SFD_NODE_GLYPH_ID &&
             leaf->integer >= 0 &&
             gc_map_find(&face->ids, (gc_key){.number = (uint64_t)leaf->integer}) != GC_ABSENT)
        put_number(c, leaf, face->id_limit + leaf->integer);
}

static const sfd_glyph *own_facts(const copier *c, const merge_entity *glyph)
{
    return &merge_facts(c->m, c->side)->glyphs.items[glyph->in[c->side].index];
}

/* Where the line gives no id, the glyph has the next, which may no longer be the same. */
static void put_encoding(copier *c, const sfd_node *leaf, const sfd_node *end)
{
    const bool has_cid = own_facts(c, c->glyph)->header > 0;

    if (leaf->type == SFD_NODE_OWN_ID &&
        (c->m->face->has_new_ids || c->glyph->number != own_facts(c, c->glyph)->gid))
        put_number(c, leaf, c->glyph->number);
    else if (sfd_is_field(leaf, "slot") && !has_cid &&
             c->glyph->slot != own_facts(c, c->glyph)->slot)
        put_number(c, leaf, c->glyph->slot);
    else if (sfd_is_field(leaf, "code") && c->glyph->code != own_facts(c, c->glyph)->code)
        put_number(c, leaf, c->glyph->code);
    if (sfd_is_field(leaf, "code") && leaf + 1 == end && c->m->face->has_new_ids) {
        skip(c, (gc_span){leaf->span.source, leaf->span.offset + leaf->span.length, 0});
        merge_write(c->m, gc_bytes_of(" "));
        merge_write_number(c->m, c->glyph->number);
    }
}

static void put_layer_number(copier *c, const sfd_node *leaf)
{
    const merge_entity *const layer =
        merge_entity_at(c->m->face, c->side, MERGE_LAYER, (uint64_t)leaf->integer);

    if (layer && layer->exists)
        put_number(c, leaf, layer->number);
}

static void put_integer(copier *c, const sfd_node *leaf, const sfd_node *end)
{
    const sfd_node *const statement = c->statement;
    const bool is_copy = leaf->type == SFD_NODE_COPY && c->target && c->target->exists;

    if (!statement->keyword)
        return;
    if (statement->keyword->part == GC_PART_CODE && c->glyph && sfd_is_field(statement, "encoding"))
        put_encoding(c, leaf, end);
    else if (is_copy && sfd_is_field(leaf, "code") &&
             c->target->code != own_facts(c, c->target)->code)
        put_number(c, leaf, c->target->code);
    else if (is_copy && sfd_is_field(leaf, "slot") &&
             c->target->slot != own_facts(c, c->target)->slot)
        put_number(c, leaf, c->target->slot);
    else if (leaf == statement + 1 &&
             (sfd_is_field(statement, "paint") || sfd_is_field(statement, "layers")))
        put_layer_number(c, leaf);
    else if (statement->keyword->part == GC_PART_LOOKUP && leaf == statement + 2 &&
             sfd_is_field(statement, "lookups"))
        put_number(c, leaf, new_lookup_flags(c, leaf->integer));
}

/* `end` is that of the leaf's parent. */
static void put_leaf(copier *c, const sfd_node *leaf, const sfd_node *end)
{
    if (leaf->type == SFD_NODE_GLYPH_ID || leaf->type == SFD_NODE_GLYPH_SLOT)
        put_target(c, leaf);
    else if (leaf->type == SFD_NODE_COUNT)
        put_number(c, leaf, new_count(c, leaf, end));
    else if (leaf->type == SFD_NODE_INTEGER || leaf->type == SFD_NODE_COPY ||
             leaf->type == SFD_NODE_OWN_ID)
        put_integer(c, leaf, end);
    else if (leaf->type == SFD_NODE_GLYPH_NAMES)
        put_names(c, leaf, true);
    else if (leaf->type == SFD_NODE_GLYPH_NAME && sfd_is_glyph(c->statement))
        put_name(c, leaf, c->glyph);
    else if (c->m->face->has_renames)
        put_name(c, leaf, merge_entity_of(c->m->face, c->side, leaf));
}

static void put_nodes(copier *c, merge_piece nodes)
{
    const sfd_node *const statement = c->statement;
    const merge_entity *const glyph = c->glyph;

    for (const sfd_node *node = nodes.first; node && node < nodes.end; node = sfd_after(node)) {
        if (sfd_is_leaf(node)) {
            put_leaf(c, node, nodes.end);
            continue;
        }
        if (node->type == SFD_NODE_STATEMENT) {
            c->statement = node;
            c->glyph = sfd_is_glyph(node) ? merge_declared_by(c->m->face, c->side, node) : glyph;
        }
        put_nodes(c, (merge_piece){node + 1, sfd_after(node)});
        c->statement = statement;
        c->glyph = glyph;
    }
}

void merge_write_span(merger *m, gc_merge_side side, gc_span span, merge_piece nodes,
                      const sfd_node *statement)
{
    copier c = {
        m,   side, span, statement, m->glyph && m->glyph->in[side].is_present ? m->glyph : NULL,
        NULL};

    put_nodes(&c, nodes);
    merge_copy(m, side, c.rest);
    merge_add_to_checksum(m, side, nodes);
}

static bool is_white(uint8_t byte)
{
    return sfd_is_blank(byte) || gc_is_line_end(byte);
}

static gc_span blanks_before(const merger *m, gc_merge_side side, const sfd_node *node)
{
    const gc_bytes text = merge_list(m, side)->sources.items[node->span.source].bytes;
    uint32_t start = node->span.offset;

    while (start > 0 && is_white(text.data[start - 1]))
        start--;
    return (gc_span){node->span.source, start, node->span.offset - start};
}

/* FontForge takes most lines after Back or Fore for points, so an empty layer's name gives way. */
static void withdraw_layer_name(merger *m, const sfd_node *next)
{
    merge_file *const file = merge_current_file(m);
    const merge_bare_layer bare = m->bare_layer;

    m->bare_layer.statement = NULL;
    if (!bare.statement || bare.end != file->text.count || sfd_after(bare.statement) == next ||
        !next->keyword || sfd_may_follow_layer_name(next->keyword))
        return;
    file->text.count = bare.start;
    for (uint32_t i = file->boundaries.count;
         i > 0 && file->boundaries.items[i - 1].offset > bare.start; i--)
        file->boundaries.items[i - 1].offset = bare.start;
}

void merge_begin_statement(merger *m, gc_merge_side side, const sfd_node *statement)
{
    const gc_span blanks = blanks_before(m, side, statement);
    const gc_bytes before =
        sfd_text_at(merge_list(m, side), (gc_span){blanks.source, 0, statement->span.offset});
    const size_t ending =
        blanks.offset == 0 ? 0 : sfd_end_of_last_line(before, blanks.offset) - blanks.offset;

    withdraw_layer_name(m, statement);
    const merge_file *const file = merge_current_file(m);
    if (file->text.count > 0 && !gc_is_line_end(file->text.items[file->text.count - 1]))
        merge_write(m, m->versions[GC_OURS].line_end);
    merge_copy(m, side,
               (gc_span){blanks.source, blanks.offset + (uint32_t)ending,
                         blanks.length - (uint32_t)ending});
}

void merge_write_statements(merger *m, gc_merge_side side, merge_piece piece)
{
    const sfd_node *last = piece.first;

    while (sfd_after(last) < piece.end)
        last = sfd_after(last);
    merge_begin_statement(m, side, piece.first);
    const uint32_t start = merge_current_file(m)->text.count;
    merge_write_span(m, side,
                     sfd_span_through(piece.first->span, sfd_lines_of(merge_list(m, side), last)),
                     piece, piece.first);
    if (last != piece.first || !last->keyword || !sfd_is_field(last, "layer"))
        return;
    const merge_file *const file = merge_current_file(m);
    const gc_bytes line = {file->text.items + start, file->text.count - start};
    m->bare_layer = (merge_bare_layer){last, start, file->text.count, gc_copy_text(m->arena, line)};
}

/* A backslash joins lines unless it is the second of a pair. */
static bool joins_lines(gc_bytes text, size_t at)
{
    size_t backslashes = 0;

    while (gc_is_line_end(gc_u8(text, at + 1)) && gc_u8(text, at - backslashes) == '\\')
        backslashes++;
    return backslashes % 2 == 1;
}

gc_span merge_gap_before(const merger *m, gc_merge_side side, const sfd_node *item)
{
    const gc_bytes text = merge_list(m, side)->sources.items[item->span.source].bytes;
    uint32_t start = item->span.offset;

    while (start > 0 && (is_white(text.data[start - 1]) || joins_lines(text, start - 1)))
        start--;
    return (gc_span){item->span.source, start, item->span.offset - start};
}

/* A continued line is joined with nothing between its parts. */
static bool has_blank(gc_bytes gap)
{
    for (size_t at = 0; at < gap.size; at++) {
        if (gap.data[at] != '\\')
            return true;
        at = (size_t)(sfd_after_line_end(gap.data + at + 1, gap.data + gap.size) - gap.data) - 1;
    }
    return false;
}

void merge_begin_item(merger *m, gc_merge_side side, const sfd_node *item, bool is_first)
{
    const gc_span gap = merge_gap_before(m, side, item);

    merge_copy(m, side, gap);
    if (!has_blank(sfd_text_at(merge_list(m, side), gap)) && !is_first)
        merge_write(m, gc_bytes_of(" "));
}
