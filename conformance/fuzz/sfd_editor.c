#include "conformance/fuzz/sfd_editor.h"

#include <inttypes.h>

#include "conformance/fuzz/sfd_names.h"
#include "conformance/fuzz/sfd_simplify.h"
#include "conformance/suite/strings.h"

enum {
    VARIED_GLYPHS_MAX = 24, /* a larger font is cut down to about this many */
    PICKS = 24
};

typedef struct variation {
    cf_view font, donor;
    gc_choices *choices;
} variation;

/* Adds at most one change, at a node that may be of any type. False if it does not suit. */
typedef bool variant(variation *self, const sfd_node *node);

static bool is_itself(gc_arena *arena, const cf_font *font, cf_font *same)
{
    (void)arena;
    *same = *font;
    return true;
}

static const sfd_node *pick(variation *self, const cf_view *view)
{
    return &view->nodes[gc_choose(self->choices, view->count)];
}

static bool change_number(variation *self, const sfd_node *node)
{
    static const int32_t edges[] = {0, 1, -1, 127, 128, -128, -129, 255, 256, 2048, -2048, 16000};
    const int32_t value = gc_one_in(self->choices, 2)
                              ? edges[gc_choose(self->choices, GC_COUNT(edges))]
                              : gc_choose_between(self->choices, -999, 999);
    const bool has_fraction = node->type == SFD_NODE_DECIMAL && gc_one_in(self->choices, 3);

    if (!cf_is_quantity(&self->font, node))
        return false;
    cf_add_change(self->font.changes, node->span,
                  gc_bytes_of(cf_format(self->font.changes->arena, "%" PRId32 "%s", value,
                                        has_fraction ? ".25" : "")));
    return true;
}

static bool change_text(variation *self, const sfd_node *node)
{
    static const char *const texts[] = {"\"caf+AOkA-\"", "\"+ACIA-a+ACIA-\"", "\"one+AAoA-two\"",
                                        "\"1 +- 1\"",    "\"+2D3eAA-\"",      "\"EndChar\"",
                                        "\"a: {b} [c]\""};
    bool is_quoted;

    if (node->type != SFD_NODE_TEXT || !cf_is_free_text(&self->font, node, &is_quoted) ||
        !is_quoted || cf_has_keyword(cf_parent(&self->font, node), "MacName:") ||
        cf_has_keyword(cf_parent(&self->font, cf_statement_of(&self->font, node)),
                       "BDFStartProperties:"))
        return false;
    cf_add_change(self->font.changes, node->span,
                  gc_bytes_of(texts[gc_choose(self->choices, GC_COUNT(texts))]));
    return true;
}

/* The name of some glyph, or nothing. */
static gc_bytes pick_name(variation *self)
{
    for (const sfd_node *node = pick(self, &self->font); node > self->font.nodes; node--)
        if (cf_has_keyword(node, "StartChar:"))
            return sfd_node_text(sfd_child(node, "name"));
    return gc_bytes_of("");
}

static bool add_name(variation *self, const sfd_node *node)
{
    const gc_bytes name = node->type == SFD_NODE_GLYPH_NAMES ? pick_name(self) : gc_bytes_of("");

    if (name.size == 0 || node->text_size == 0)
        return false;
    cf_begin_change(self->font.changes);
    cf_replace_in(
        &self->font, node, (gc_span){node->span.source, node->span.offset, 0},
        gc_bytes_of(cf_format(self->font.changes->arena, "%.*s ", (int)name.size, name.data)));
    return true;
}

static bool swap_neighbours(variation *self, const sfd_node *node)
{
    static const char *const free_fields[] = {"kerns",   "anchors",        "references",
                                              "lookups", "features",       "substitutions",
                                              "pairs",   "alternate_codes"};
    const sfd_node *const other = cf_previous(&self->font, node);
    bool is_free = false;

    for (size_t i = 0; other && i < GC_COUNT(free_fields); i++)
        is_free |= sfd_is_field(node, free_fields[i]) && sfd_is_field(other, free_fields[i]);
    /* FontForge lists the lookups of one table together. */
    if (!is_free || node->type != other->type ||
        (sfd_is_field(node, "lookups") &&
         sfd_child_integer(node, "type", 0) >> 8 != sfd_child_integer(other, "type", 0) >> 8))
        return false;
    cf_add_change(self->font.changes, node->span, cf_text_of(&self->font, other->span));
    cf_extend_change(self->font.changes, other->span, cf_text_of(&self->font, node->span));
    return true;
}

static bool remove_statement(variation *self, const sfd_node *node)
{
    const sfd_node *const parent = cf_parent(&self->font, node);

    if (node->type != SFD_NODE_STATEMENT || !node->keyword || cf_is_skeleton(&self->font, node) ||
        !cf_has_keyword(parent, "StartChar:"))
        return false;
    cf_begin_change(self->font.changes);
    cf_remove_node(&self->font, node);
    return true;
}

/* Whether a statement means the same in any font: it names nothing, and steers no other line. */
static bool stands_alone(const cf_view *view, const sfd_node *statement)
{
    if (statement->type != SFD_NODE_STATEMENT || !statement->keyword ||
        cf_is_skeleton(view, statement) || statement->keyword->flags & (LAYERED | OLD | EDITOR))
        return false;
    for (const sfd_node *node = statement; node < sfd_after(statement); node++)
        if (node->type == SFD_NODE_GLYPH_NAMES || node->type == SFD_NODE_GLYPH_NAME)
            return false;
    return statement->keyword->is_plain ||
           (statement->size > 1 && statement[1].type == SFD_NODE_STEMS) ||
           sfd_is_field(statement, "alternate_codes") || sfd_is_field(statement, "names");
}

/* Takes a line that the glyph or the header lacks from the donor, and puts it after Flags or
 * Descent. */
static bool graft(variation *self, const sfd_node *node)
{
    const sfd_node *const statement = cf_statement_of(&self->font, node);
    const bool is_in_glyph = cf_has_keyword(statement, "Flags:");

    if (self->donor.count == 0 || (!is_in_glyph && !cf_has_keyword(statement, "Descent:")))
        return false;
    for (int i = 0; i < PICKS; i++) {
        const sfd_node *const scion = cf_statement_of(&self->donor, pick(self, &self->donor));
        const sfd_node *const home = cf_parent(&self->donor, scion);
        bool suits =
            stands_alone(&self->donor, scion) &&
            (is_in_glyph ? cf_has_keyword(home, "StartChar:") : home->type == SFD_NODE_FILE);
        SFD_EACH_CHILD (sibling, cf_parent(&self->font, statement))
            suits = suits &&
                    !(sibling->type == SFD_NODE_STATEMENT && sfd_is_field(sibling, scion->field));
        if (suits) {
            cf_add_change(self->font.changes,
                          (gc_span){statement->span.source,
                                    statement->span.offset + statement->span.length, 0},
                          cf_text_of(&self->donor, scion->span));
            return true;
        }
    }
    return false;
}

/* Drops all but a run of the glyphs. */
static bool cut_down(variation *self)
{
    cf_changes *const changes = self->font.changes;

    if (self->font.job.glyph_count <= 2 * VARIED_GLYPHS_MAX)
        return false;
    cf_drop_glyphs(&self->font);
    if (changes->starts.count <= VARIED_GLYPHS_MAX)
        return true;
    const uint32_t first = gc_choose(self->choices, changes->starts.count - VARIED_GLYPHS_MAX);
    const uint32_t start = changes->starts.items[first],
                   end = changes->starts.items[first + VARIED_GLYPHS_MAX];
    memmove(changes->edits.items + start, changes->edits.items + end,
            (changes->edits.count - end) * sizeof(cf_edit));
    changes->edits.count -= end - start;
    changes->starts.count = 1;
    return true;
}

static void vary(cf_changes *changes, const cf_font *text, const cf_font *donor,
                 gc_choices *choices)
{
    static variant *const variants[] = {change_number,   change_number,    change_text, add_name,
                                        swap_neighbours, remove_statement, graft,       graft};
    variation self = {.choices = choices};

    cf_open_view(&self.font, changes, text);
    cf_open_view(&self.donor, changes, donor);
    for (uint32_t left = self.font.count == 0 || cut_down(&self) ? 0 : 2 + gc_choose(choices, 4);
         left > 0; left--) {
        variant *const apply = variants[gc_choose(choices, GC_COUNT(variants))];
        /* The first node that suits, from a random one on. */
        const uint32_t start = gc_choose(choices, self.font.count);
        for (uint32_t i = 0;
             i < self.font.count && !apply(&self, &self.font.nodes[(start + i) % self.font.count]);
             i++)
            ;
    }
    cf_close_view(&self.font);
    cf_close_view(&self.donor);
}

const cf_editor cf_sfd_editor = {is_itself, is_itself, vary, cf_simplify_sfd};
