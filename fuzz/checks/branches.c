#include "fuzz/checks/branches.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "sfd/document/digest.h"

enum {
    TRIES = 12,
    EDIT_TEXT_MAX = 160,
    BOTH_SIDES = 3
};

/* Each side numbers a new glyph as if it were alone, so the font with both needs other text. */
typedef struct edit {
    gc_span span;
    uint32_t side;
    char alone[EDIT_TEXT_MAX], together[EDIT_TEXT_MAX];
} edit;

typedef struct brancher {
    const gc_job *job;
    gc_bytes input;
    uint32_t choice, salt;
    edit edits[TRIES + 2]; /* in the order of the text */
    uint32_t count;
} brancher;

static uint32_t choose(brancher *b, uint32_t bound)
{
    b->choice = fuzz_hash((const uint8_t *)&b->choice, sizeof b->choice);
    return (b->choice >> 8) % bound;
}

static void append(fuzz_copy *copy, gc_bytes text)
{
    memcpy(copy->data + copy->size, text.data, text.size);
    copy->size += text.size;
}

/* `sides` has a bit for each. */
static fuzz_copy apply(const brancher *b, uint32_t sides)
{
    fuzz_copy copy = {malloc(b->input.size + sizeof b->edits), 0};
    size_t done = 0;

    FUZZ_REQUIRE(copy.data, "the harness is out of memory", "%zu bytes", b->input.size);
    for (const edit *e = b->edits; e < b->edits + b->count; e++) {
        if (!(sides >> e->side & 1))
            continue;
        append(&copy, gc_slice(b->input, done, e->span.offset - done));
        append(&copy, gc_bytes_of(sides == BOTH_SIDES ? e->together : e->alone));
        done = (size_t)e->span.offset + e->span.length;
    }
    append(&copy, gc_slice(b->input, done, SIZE_MAX));
    return copy;
}

/* No new warning either, which is how a lost name shows. The count of glyphs may go stale. */
static bool is_as_sound(const brancher *b, uint32_t sides)
{
    const gc_options options = fuzz_options();
    const fuzz_copy copy = apply(b, sides);
    gc_job job = {0};
    bool is = gc_check(&job, &options, (gc_bytes){copy.data, copy.size}, NULL) == GTFCHECK_OK &&
              fuzz_is_valid(&job);

    for (size_t rule = 0; is && rule < GC_RULE_COUNT; rule++)
        is = rule == RULE_SFD_GLYPH_COUNT ||
             job.diagnostics.found[rule] <= b->job->diagnostics.found[rule];
    gc_job_free(&job);
    free(copy.data);
    return is;
}

static void try_edit(brancher *b, edit e)
{
    const brancher before = *b;
    uint32_t place = 0;

    for (const edit *other = b->edits; other < b->edits + b->count; other++) {
        if (other->span.offset + other->span.length <= e.span.offset)
            place++;
        else if (other->span.offset < e.span.offset + e.span.length)
            return;
    }
    memmove(b->edits + place + 1, b->edits + place, (b->count++ - place) * sizeof e);
    b->edits[place] = e;
    if (!is_as_sound(b, 1U << e.side) || !is_as_sound(b, BOTH_SIDES))
        *b = before;
}

static void replace(brancher *b, uint32_t side, gc_span span, const char *text)
{
    edit e = {.span = span, .side = side};

    snprintf(e.alone, sizeof e.alone, "%s", text);
    memcpy(e.together, e.alone, sizeof e.together);
    try_edit(b, e);
}

/* Each part of each glyph belongs to one side. All that is drawn is one part. */
static uint32_t owner_of(const brancher *b, const sfd_node *glyph, const sfd_node *statement)
{
    const bool is_drawn =
        glyph && (!statement->keyword || sfd_is_layered(statement) || sfd_names_layer(statement) ||
                  statement->keyword->part == GC_PART_HINT ||
                  statement->keyword->part == GC_PART_INSTRUCTION ||
                  sfd_is_field(statement, "type1_program") || statement == glyph);
    const uint32_t key[] = {b->salt, glyph ? glyph->span.offset : 0,
                            is_drawn || !statement->keyword ? GC_PART_COUNT
                                                            : statement->keyword->part};

    return fuzz_hash((const uint8_t *)key, sizeof key) >> 12 & 1;
}

/* These say how other lines are to be read, so a change to one is not separate from the others. */
static bool is_context(const sfd_node *statement)
{
    static const char *const fields[] = {"encoding", "layers", "all_quadratic",
                                         "header.has_quadratic_guides", "header.is_type3"};

    for (size_t i = 0; i < GC_COUNT(fields); i++)
        if (sfd_is_field(statement, fields[i]))
            return true;
    return !statement->field || sfd_names_layer(statement) || sfd_has_flag(statement, ENDS);
}

static void edit_digit(brancher *b, uint32_t side, const sfd_node *value)
{
    for (uint32_t at = value->span.offset; at < value->span.offset + value->span.length; at++) {
        if (gc_is_digit(b->input.data[at]) && !gc_is_digit(gc_u8(b->input, at + 1))) {
            replace(b, side, (gc_span){0, at, 1}, (const char[]){(char)(b->input.data[at] ^ 1), 0});
            return;
        }
    }
}

/* A rename or a deletion would have to follow the name into the lines that have it. */
static bool is_named_elsewhere(const sfd_tree *tree, const sfd_node *own)
{
    for (const sfd_node *node = tree->nodes.items; node < tree->nodes.items + tree->nodes.count;
         node++) {
        gc_bytes names = sfd_node_text(node);
        if (node == own ||
            (node->type != SFD_NODE_GLYPH_NAME && node->type != SFD_NODE_GLYPH_NAMES))
            continue;
        for (gc_bytes name; (name = sfd_take_name(&names)).size > 0;)
            if (gc_equal(name, sfd_node_text(own)))
                return true;
    }
    return false;
}

static int64_t code_of(const sfd_node *glyph)
{
    return sfd_child_integer(sfd_child(glyph, "encoding"), "code", GC_NO_CODE);
}

/* A renamed glyph that has also changed is known only by its code, so that must be its own. */
static bool has_own_code(const sfd_tree *tree, const sfd_node *glyph)
{
    const int64_t code = code_of(glyph);

    for (const sfd_node *other = tree->nodes.items; other < tree->nodes.items + tree->nodes.count;
         other++)
        if (other != glyph && sfd_is_glyph(other) && code_of(other) == code)
            return false;
    return code != GC_NO_CODE;
}

/* The merge pairs repeated lines in their order, so deleting one would move the later ones. */
static bool is_repeated(const sfd_node *glyph, const sfd_node *statement)
{
    SFD_EACH_CHILD (other, glyph)
        if (other > statement && other->type == SFD_NODE_STATEMENT &&
            other->keyword == statement->keyword && !sfd_has_flag(other, MANY) &&
            !sfd_is_layered(other))
            return true;
    return false;
}

/* An id that is left out, or is 65535, stands for the next one. */
static bool states_id(const sfd_node *glyph)
{
    bool states = false;

    SFD_EACH_CHILD (line, glyph)
        if (line->type == SFD_NODE_STATEMENT && sfd_is_field(line, "encoding")) {
            const sfd_node *const last = sfd_after(line) - 1;
            states = last->type == SFD_NODE_OWN_ID && last->integer != UINT16_MAX;
        }
    return states;
}

static bool has_own_numbers(const sfd_face *face, const sfd_glyph *glyph)
{
    for (const sfd_glyph *other = face->glyphs.items;
         other < face->glyphs.items + face->glyphs.count; other++)
        if (other != glyph && (other->gid == glyph->gid || other->slot == glyph->slot))
            return false;
    return true;
}

/* With implied ids, or a shared id or slot, a deletion makes a number name another glyph. */
static bool can_go_unnoticed(const sfd_font *font, const sfd_node *deleted)
{
    for (uint32_t f = 0; f < font->faces.count; f++) {
        const sfd_face *const face = font->faces.items[f];
        for (uint32_t i = 0; i < face->glyphs.count; i++) {
            const sfd_node *const glyph = &font->tree.nodes.items[face->glyphs.items[i].node];
            if (!states_id(glyph) ||
                (glyph == deleted && !has_own_numbers(face, &face->glyphs.items[i])))
                return false;
        }
    }
    return true;
}

static bool may_delete(const gc_job *job, const sfd_node *glyph, const sfd_node *statement)
{
    return statement == glyph ? can_go_unnoticed(job->sfd, glyph) : !is_repeated(glyph, statement);
}

static bool holds_parts(const sfd_node *statement)
{
    return sfd_is_field(statement, "font") || sfd_is_field(statement, "glyphs") ||
           sfd_is_field(statement, "subfonts") || sfd_is_field(statement, "masters");
}

static void edit_somewhere(brancher *b)
{
    const sfd_tree *const tree = &b->job->sfd->tree;
    const sfd_node *const node = tree->nodes.items + choose(b, tree->nodes.count);
    const sfd_node *glyph = NULL, *part = NULL, *statement = NULL;

    for (const sfd_node *outer = tree->nodes.items; outer <= node; outer++) {
        if (outer->type == SFD_NODE_STATEMENT && sfd_after(outer) > node) {
            statement = outer;
            glyph = sfd_is_glyph(outer) ? outer : glyph;
            part = !part || holds_parts(part) ? outer : part;
        }
    }
    if (!statement || is_context(statement) ||
        (statement == glyph && is_named_elsewhere(tree, sfd_child(glyph, "name"))))
        return;
    const uint32_t side = owner_of(b, glyph, part);
    if (node->type == SFD_NODE_INTEGER || node->type == SFD_NODE_DECIMAL ||
        node->type == SFD_NODE_POINTS)
        edit_digit(b, side, node);
    else if (node == statement && glyph && may_delete(b->job, glyph, statement))
        replace(b, side, node->span, "");
    else if (statement == glyph && node->type == SFD_NODE_GLYPH_NAME && has_own_code(tree, glyph))
        replace(b, side, node->span, side == 0 ? "renamed.ours" : "renamed.theirs");
}

static void print_glyph(char text[EDIT_TEXT_MAX], uint32_t side, int32_t code, int32_t id,
                        int32_t part)
{
    snprintf(text, EDIT_TEXT_MAX,
             "StartChar: added%" PRIu32 "\nEncoding: %" PRId32 " %" PRId32 " %" PRId32
             "\nWidth: 7\nFore\nRefer: %" PRId32 " -1 N 1 0 0 1 %" PRIu32 " 0 2\nEndChar\n",
             side, code, code, id, part, side + 1);
}

/* Both sides give their glyph the same id, as FontForge does. */
static void add_glyph(brancher *b, uint32_t side)
{
    const sfd_face *const face = b->job->sfd->faces.items[0];
    int32_t id = 0;

    if (face->glyphs.count == 0 || face->headers.count > 1)
        return;
    for (uint32_t i = 0; i < face->glyphs.count; i++) {
        const int32_t gid = face->glyphs.items[i].gid;
        /* The merge needs the id after the highest, for the second of the new glyphs. */
        if (gid == INT32_MAX)
            return;
        if (gid >= id && gid < UINT16_MAX)
            id = gid + 1;
    }
    const sfd_node *const last =
        &b->job->sfd->tree.nodes.items[face->glyphs.items[face->glyphs.count - 1].node];
    const int32_t part = face->glyphs.items[choose(b, face->glyphs.count)].gid;
    edit e = {.span = {0, last->span.offset + last->span.length, 0}, .side = side};

    print_glyph(e.alone, side, '~' - (int32_t)side, id, part);
    print_glyph(e.together, side, '~' - (int32_t)side, id + (int32_t)side, part);
    try_edit(b, e);
}

fuzz_branches fuzz_branch(const gc_job *job, gc_bytes input, uint32_t choice)
{
    brancher b = {.job = job, .input = input, .choice = choice, .salt = choice};
    fuzz_branches branches = {0};

    for (uint32_t side = 0; side < 2; side++)
        if (choose(&b, 2) == 0)
            add_glyph(&b, side);
    for (uint32_t i = 0; i < TRIES; i++)
        edit_somewhere(&b);
    for (uint32_t i = 0; i < b.count; i++)
        branches.edits[b.edits[i].side]++;
    for (uint32_t side = 0; side < 2; side++)
        branches.sides[side] = apply(&b, 1U << side);
    branches.both[0] = apply(&b, BOTH_SIDES);
    for (uint32_t i = 1; i < b.count; i++) {
        const edit first = b.edits[i - 1];
        if (first.span.length == 0 && b.edits[i].span.length == 0) {
            b.edits[i - 1] = b.edits[i];
            b.edits[i] = first;
        }
    }
    branches.both[1] = apply(&b, BOTH_SIDES);
    return branches;
}
