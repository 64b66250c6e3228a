#include "conformance/fuzz/sfd_view.h"

#include "conformance/suite/oracle.h"
#include "conformance/suite/scan.h"
#include "sfd/sections/facts.h"

static const gc_bytes nothing = {0};

static bool spans_fit(const cf_view *view)
{
    const gc_diagnostics *const list = &view->job.diagnostics;

    for (uint32_t i = 0; i < list->sources.count; i++)
        if (list->sources.items[i].from_utf16 || list->sources.items[i].mark_size > 0)
            return false;
    return list->sources.count == view->font->file_count;
}

void cf_open_view(cf_view *view, cf_changes *changes, const cf_font *font)
{
    static const sfd_node none;

    *view = (cf_view){.changes = changes, .font = font, .nodes = &none};
    if (cf_decode_font(&view->job, font) != GTFCHECK_OK || !view->job.sfd ||
        view->job.sfd->tree.nodes.count == 0 || !spans_fit(view))
        return;
    view->nodes = view->job.sfd->tree.nodes.items;
    view->count = view->job.sfd->tree.nodes.count;
    view->parents = gc_allocate(changes->arena, view->count, sizeof *view->parents);
    for (uint32_t i = 0; i < view->count; i++) {
        if (view->nodes[i].type == SFD_NODE_FILE)
            view->parents[i] = i;
        SFD_EACH_CHILD (child, &view->nodes[i])
            view->parents[child - view->nodes] = i;
    }
}

void cf_close_view(cf_view *view)
{
    gc_job_free(&view->job);
}

const sfd_node *cf_statement_of(const cf_view *view, const sfd_node *node)
{
    while (node->type > SFD_NODE_STATEMENT)
        node = cf_parent(view, node);
    return node;
}

const sfd_node *cf_previous(const cf_view *view, const sfd_node *node)
{
    const sfd_node *const parent = cf_parent(view, node);

    if (parent == node || node - 1 == parent)
        return NULL;
    for (node--; cf_parent(view, node) != parent;)
        node = cf_parent(view, node);
    return node;
}

gc_bytes cf_text_of(const cf_view *view, gc_span span)
{
    return gc_slice(cf_file_bytes(view->font, span.source), span.offset, span.length);
}

bool cf_has_keyword(const sfd_node *node, const char *keyword)
{
    return node && node->type == SFD_NODE_STATEMENT && node->keyword &&
           strcmp(node->keyword->name, keyword) == 0;
}

bool cf_are_alike(const sfd_node *one, const sfd_node *other)
{
    return one->type == SFD_NODE_STATEMENT && other->type == SFD_NODE_STATEMENT &&
           one->keyword == other->keyword &&
           (one->keyword || (one->field && sfd_is_field(other, one->field)));
}

static bool is_among(const char *name, const char *const *names)
{
    while (name && *names && strcmp(*names, name) != 0)
        names++;
    return name && *names;
}

bool cf_is_in_layer(const sfd_node *statement)
{
    return sfd_is_field(statement, "contours") || sfd_is_field(statement, "references") ||
           sfd_is_field(statement, "images");
}

bool cf_is_skeleton(const cf_view *view, const sfd_node *statement)
{
    static const char *const keywords[] = {
        "FontName:",    "FullName:",          "FamilyName:",     "Ascent:", "Descent:",
        "LayerCount:",  "Encoding:",          "Width:",          "Flags:",  "BeginChars:",
        "Registry:",    "Ordering:",          "Supplement:",     "Weight:", "Version:",
        "ItalicAngle:", "UnderlinePosition:", "UnderlineWidth:", NULL};
    const sfd_node *const next = sfd_after(statement);

    if (statement->type != SFD_NODE_STATEMENT || !statement->keyword)
        return sfd_is_field(statement, "format_version");
    if (cf_has_keyword(statement, "Layer:") && sfd_child(statement, "name"))
        return true;
    /* A layer's line goes only with what stands in the layer. */
    if (cf_has_keyword(statement, "Fore") || cf_has_keyword(statement, "Back") ||
        cf_has_keyword(statement, "Layer:"))
        return next < sfd_after(cf_parent(view, statement)) && cf_is_in_layer(next);
    return statement->keyword->flags & ENDS ||
           (is_among(statement->keyword->name, keywords) &&
            !cf_has_keyword(cf_parent(view, statement), "UndoOperation"));
}

bool cf_is_quantity(const cf_view *view, const sfd_node *node)
{
    static const char *const fields[] = {"x",           "y",
                                         "amount",      "amounts",
                                         "advance",     "vertical_advance",
                                         "matrix",      "value",
                                         "carets",      "kern",
                                         "height",      "length",
                                         "positions",   "start_overlap",
                                         "end_overlap", NULL};
    char decimal[GC_DECIMAL_TEXT_MAX];

    if ((node->type != SFD_NODE_INTEGER && node->type != SFD_NODE_DECIMAL) ||
        !is_among(node->field, fields))
        return false;
    const size_t size = gc_print_decimal(
        decimal, (gc_decimal){node->integer, node->type == SFD_NODE_DECIMAL ? node->exponent : 0});
    return gc_equal(cf_text_of(view, node->span), (gc_bytes){(const uint8_t *)decimal, size});
}

bool cf_is_free_text(const cf_view *view, const sfd_node *node, bool *is_quoted)
{
    *is_quoted = gc_u8(cf_text_of(view, node->span), 0) == '"';
    return node->type == SFD_NODE_ESCAPED_TEXT ||
           cf_has_keyword(cf_parent(view, node), "FullName:") ||
           cf_has_keyword(cf_parent(view, node), "FamilyName:") ||
           (node->type == SFD_NODE_TEXT && *is_quoted && node->text_size > 0 &&
            !cf_is_skeleton(view, cf_statement_of(view, node)));
}

gc_span cf_next_word(const cf_view *view, gc_span *rest)
{
    const gc_bytes text = cf_text_of(view, *rest);
    uint32_t start = 0, end;

    while (start < text.size && cf_is_space(text.data[start]))
        start++;
    /* A stem's ranges, in angle brackets, belong to its width. */
    bool is_bracketed = false;
    for (end = start; end < text.size && (is_bracketed || !cf_is_space(text.data[end])); end++)
        is_bracketed = text.data[end] == '<' || (is_bracketed && text.data[end] != '>');

    const gc_span word = {rest->source, rest->offset + start, end - start};
    *rest = (gc_span){rest->source, rest->offset + end, (uint32_t)text.size - end};
    return word;
}

static void adjust_count(cf_view *view, const sfd_node *count, int64_t by)
{
    if (count && count->type == SFD_NODE_COUNT && by != 0)
        cf_adjust_number(view->changes, count->span, count->integer, by);
}

/* The last of a block's counts that equals the number of its statements that are like this one. */
static const sfd_node *counter_of(cf_view *view, const sfd_node *statement)
{
    const sfd_node *const block = cf_parent(view, statement);
    int64_t alike = 0;

    if (view->counted && cf_parent(view, view->counted) == block &&
        cf_are_alike(view->counted, statement))
        return view->counter;
    view->counted = statement;
    view->counter = NULL;
    if (statement->keyword && !cf_has_keyword(statement, "StartChar:"))
        return NULL;
    SFD_EACH_CHILD (child, block)
        alike += cf_are_alike(child, statement);
    SFD_EACH_CHILD (child, block)
        if (child->type == SFD_NODE_COUNT && child->integer == alike &&
            !(statement->keyword && child == block + 1))
            view->counter = child;
    return view->counter;
}

/* With the blanks or the comma that part it from what comes before, or else from what follows. */
static gc_span with_separator(const cf_view *view, gc_span span, gc_span within)
{
    const gc_bytes file = cf_file_bytes(view->font, span.source);
    const bool is_first = span.offset == within.offset;

    while (!is_first && span.offset > within.offset && strchr(" \t,", file.data[span.offset - 1])) {
        span.offset--;
        span.length++;
    }
    while (is_first && span.length < within.length &&
           strchr(" \t,", file.data[span.offset + span.length]))
        span.length++;
    return span;
}

void cf_remove_node(cf_view *view, const sfd_node *node)
{
    const sfd_node *const parent = cf_parent(view, node);

    if (node->type == SFD_NODE_STATEMENT) {
        cf_extend_change(view->changes, node->span, nothing);
        adjust_count(view, counter_of(view, node), -1);
    } else {
        cf_extend_change(view->changes, with_separator(view, node->span, parent->span), nothing);
        adjust_count(view, parent->type == SFD_NODE_LIST ? cf_previous(view, parent) : NULL, -1);
    }
}

void cf_replace_in(cf_view *view, const sfd_node *value, gc_span span, gc_bytes text)
{
    const sfd_node *const count = cf_previous(view, value);

    cf_extend_change(
        view->changes, span,
        (gc_bytes){(const uint8_t *)gc_copy_text(view->changes->arena, text), text.size});
    if (count && sfd_has_text(value) && count->integer == value->text_size)
        adjust_count(view, count, (int64_t)text.size - span.length);
}

void cf_remove_word(cf_view *view, const sfd_node *value, gc_span word)
{
    cf_replace_in(view, value, with_separator(view, word, value->span), nothing);
}
