#include "conformance/fuzz/sfd_simplify.h"

#include <inttypes.h>

#include "conformance/fuzz/sfd_names.h"
#include "conformance/suite/scan.h"
#include "conformance/suite/strings.h"

enum {
    READABLE_LINES = 60,
    INSTRUCTION_LINES_MAX = 5 /* of one instruction with its operands, as far as they are tried */
};

static const gc_bytes nothing = {0};

static uint32_t end_of(gc_span span)
{
    return span.offset + span.length;
}

static gc_span between(gc_span in, uint32_t start, uint32_t end)
{
    return (gc_span){in.source, start, end > start ? end - start : 0};
}

/* Leaves one master as a plain font. */
static void unwrap_masters(cf_view *view)
{
    CF_EACH_NODE (font, view) {
        const sfd_node *const all = cf_parent(view, font);
        if (!sfd_child(font, "glyphs") || !cf_has_keyword(all, "BeginMMFonts:"))
            continue;
        cf_add_change(view->changes,
                      between(font->span, end_of(view->nodes[1].span), font->span.offset), nothing);
        cf_extend_change(view->changes, between(font->span, end_of(font->span), end_of(all->span)),
                         nothing);
    }
}

/* Leaves two masters on one axis, and their blend. */
static void use_two_masters(cf_view *view)
{
    static const char header[] = "MMCounts: 2 1 0 0\nMMAxis: Weight\nMMPositions: 0 1\n"
                                 "MMWeights: 0.5 0.5\nMMAxisMap: 0 2 0=>100 1=>900\n";

    CF_EACH_NODE (all, view) {
        if (!cf_has_keyword(all, "BeginMMFonts:") || all->size < 2 || all[1].integer <= 3)
            continue;
        int64_t index = 0;
        cf_begin_change(view->changes);
        cf_adjust_number(view->changes, all[1].span, 3, 0);
        SFD_EACH_CHILD (font, all)
            if (sfd_is_field(font, "font") && ++index > 2 && index < all[1].integer)
                cf_extend_change(view->changes, font->span, nothing);
        SFD_EACH_CHILD (line, cf_parent(view, all))
            if (line->type == SFD_NODE_STATEMENT && line->keyword &&
                gc_starts_with(gc_bytes_of(line->keyword->name), "MM") &&
                !cf_has_keyword(line, "MMCDV:") && !cf_has_keyword(line, "MMNDV:"))
                cf_extend_change(view->changes, line->span,
                                 cf_has_keyword(line, "MMCounts:") ? gc_bytes_of(header) : nothing);
    }
}

/* Puts the glyphs of all subfonts into one plain font. */
static void join_subfonts(cf_view *view)
{
    CF_EACH_NODE (all, view) {
        if (!cf_has_keyword(all, "BeginSubFonts:") || all->size < 3)
            continue;
        uint32_t kept = all->span.offset, count = 0;
        cf_begin_change(view->changes);
        for (const sfd_node *glyph = all; glyph < sfd_after(all); glyph++)
            count += cf_has_keyword(glyph, "StartChar:");
        const char *opening = cf_format(view->changes->arena,
                                        "Encoding: Custom\nBeginChars: %" PRId64 " %" PRIu32 "\n",
                                        all[2].integer, count);
        for (const sfd_node *glyph = all; glyph < sfd_after(all); glyph++) {
            if (!cf_has_keyword(glyph, "StartChar:"))
                continue;
            cf_extend_change(view->changes, between(all->span, kept, glyph->span.offset),
                             gc_bytes_of(opening));
            kept = end_of(glyph->span);
            opening = "";
        }
        cf_extend_change(view->changes, between(all->span, kept, end_of(all->span)),
                         gc_bytes_of("EndChars\n"));
        SFD_EACH_CHILD (child, cf_parent(view, all))
            if (child->field && gc_starts_with(gc_bytes_of(child->field), "cid."))
                cf_remove_node(view, child);
    }
}

static bool is_droppable(const cf_view *view, const sfd_node *node)
{
    return node->type == SFD_NODE_STATEMENT && !cf_is_skeleton(view, node) &&
           !cf_has_keyword(node, "StartChar:") && !cf_has_keyword(node, "Lookup:") &&
           !cf_has_keyword(node, "BeginMMFonts:") && !cf_has_keyword(node, "BeginSubFonts:") &&
           !sfd_is_field(node, "font");
}

/* Those of the header and of glyphs, each with its block. These can mostly go in large runs. */
static void drop_statements(cf_view *view)
{
    CF_EACH_NODE (node, view) {
        const sfd_node *const parent = cf_parent(view, node);
        if (is_droppable(view, node) && !is_droppable(view, parent)) {
            const sfd_node *const before = cf_previous(view, node), *const next = sfd_after(node);
            cf_begin_change(view->changes);
            cf_remove_node(view, node);
            /* A layer's line goes with the last thing in the layer. */
            if (cf_is_in_layer(node) && before && before->type == SFD_NODE_STATEMENT &&
                sfd_is_field(before, "layers") && !cf_has_keyword(before, "LayerCount:") &&
                !(next < sfd_after(parent) && cf_is_in_layer(next)))
                cf_remove_node(view, before);
        }
    }
}

/* Which count follows a statement is the decoder's knowledge, so each that is near is tried. */
static void drop_with_counts(cf_view *view, gc_span span, const sfd_node *counting)
{
    SFD_EACH_CHILD (count, counting)
        if (count->type == SFD_NODE_COUNT && count->integer > 0) {
            cf_add_change(view->changes, span, nothing);
            cf_adjust_number(view->changes, count->span, count->integer, -1);
        }
}

/* Statements inside other blocks: alone, and up to the next of their kind, as a rule's lines are.
 */
static void drop_inner_statements(cf_view *view)
{
    CF_EACH_NODE (node, view) {
        const sfd_node *const block = cf_parent(view, node);
        if (!is_droppable(view, node) || !is_droppable(view, block))
            continue;
        cf_begin_change(view->changes);
        cf_remove_node(view, node);

        const sfd_node *before = cf_previous(view, node), *next = sfd_after(node);
        while (before && before->type == SFD_NODE_STATEMENT && before->keyword)
            before = cf_previous(view, before);
        if (before && before->type == SFD_NODE_STATEMENT)
            drop_with_counts(view, node->span, before);
        while (next < sfd_after(block) && !cf_are_alike(next, node) &&
               !cf_is_skeleton(view, next) &&
               !strstr(next->field ? next->field : "", "class_names"))
            next = sfd_after(next);
        if (next < sfd_after(block) && next != sfd_after(node)) {
            const gc_span run = between(node->span, node->span.offset, next->span.offset);
            cf_add_change(view->changes, run, nothing);
            drop_with_counts(view, run, block);
        }
    }
}

/* The last layer that the header declares, if it is neither Back nor Fore. */
static void drop_last_layer(cf_view *view)
{
    CF_EACH_NODE (layer, view) {
        const int64_t index =
            cf_has_keyword(layer, "Layer:") ? sfd_child_integer(layer, "index", 0) : 0;
        const sfd_node *const next = sfd_after(layer);
        if (index < 2 || !sfd_child(layer, "name") ||
            (next < view->nodes + view->count && cf_has_keyword(next, "Layer:")))
            continue;
        cf_begin_change(view->changes);
        cf_remove_node(view, layer);
        CF_EACH_NODE (count, view)
            if (cf_has_keyword(count, "LayerCount:") && count->size > 1 &&
                count[1].integer == index + 1)
                cf_adjust_number(view->changes, count[1].span, index + 1, -1);
    }
}

static const sfd_node *item_at(const sfd_node *list, int64_t index)
{
    SFD_EACH_CHILD (item, list)
        if (index-- == 0)
            return item;
    return NULL;
}

/* A row or a column of amounts, each with its device table. */
static void drop_amounts(cf_view *view, const sfd_node *amounts, int64_t columns, bool is_row,
                         int64_t index)
{
    int64_t cell = -1;

    SFD_EACH_CHILD (item, amounts) {
        cell += item->type == SFD_NODE_INTEGER;
        if ((is_row ? cell / columns : cell % columns) != index)
            continue;
        const bool is_last = sfd_after(item) == sfd_after(amounts);
        const gc_bytes rest =
            gc_slice(cf_file_bytes(view->font, item->span.source), item->span.offset, SIZE_MAX);
        gc_bytes line = rest;
        const uint32_t end = is_last ? item->span.offset + (uint32_t)cf_take_line(&line).size
                                     : sfd_after(item)->span.offset;
        cf_extend_change(view->changes, between(item->span, item->span.offset, end), nothing);
    }
}

static void drop_kerning_classes(cf_view *view)
{
    CF_EACH_NODE (node, view) {
        const sfd_node *const counts[] = {sfd_child(node, "first_count"),
                                          sfd_child(node, "second_count")};
        const sfd_node *const classes = sfd_child(node, "classes"), *const amounts =
                                                                        sfd_child(node, "amounts");
        if (!counts[0] || !counts[1] || !classes || !amounts || counts[1]->integer < 1)
            continue;
        int64_t listed = sfd_child(node, "lists_class_zero") != NULL;
        for (size_t side = 0; side < 2; side++)
            for (int64_t index = 1; index < counts[side]->integer; index++) {
                const sfd_node *const item = item_at(classes, listed++);
                if (!item)
                    break;
                const sfd_node *const next =
                    sfd_after(item) < sfd_after(classes) ? sfd_after(item) : amounts;
                cf_add_change(view->changes,
                              between(item->span, item->span.offset, next->span.offset), nothing);
                cf_adjust_number(view->changes, counts[side]->span, counts[side]->integer, -1);
                drop_amounts(view, amounts, counts[1]->integer, side == 0, index);
            }
    }
}

static void drop_items(cf_view *view)
{
    static const char *const fixed[] = {"matrix", "pen_matrix", "amounts", "classes", "subtables"};

    CF_EACH_NODE (list, view) {
        bool is_free =
            list->type == SFD_NODE_LIST && list->size > 1 && sfd_after(list + 1) < sfd_after(list);
        for (size_t i = 0; is_free && i < GC_COUNT(fixed); i++)
            is_free = !sfd_is_field(list, fixed[i]);
        for (const sfd_node *item = list + 1; is_free && item < sfd_after(list);
             item = sfd_after(item)) {
            cf_begin_change(view->changes);
            cf_remove_node(view, item);
        }
    }
}

/* Names from a list of several, and stems, which are two words or six. */
static void drop_words(cf_view *view)
{
    CF_EACH_NODE (node, view) {
        if (node->type != SFD_NODE_GLYPH_NAMES && node->type != SFD_NODE_STEMS)
            continue;
        const uint32_t size = node->type == SFD_NODE_GLYPH_NAMES                 ? 1
                              : cf_has_keyword(cf_parent(view, node), "DStem2:") ? 6
                                                                                 : 2;
        gc_span rest = node->span;
        for (gc_span first; (first = cf_next_word(view, &rest)).length > 0;) {
            gc_span last = first;
            for (uint32_t i = 1; i < size; i++)
                last = cf_next_word(view, &rest);
            const gc_span words = between(first, first.offset, end_of(last));
            if (words.length >= cf_trim(cf_text_of(view, node->span)).size)
                continue;
            cf_begin_change(view->changes);
            cf_remove_word(view, node, words);
        }
    }
}

/* The next line of a span, with its line end. Its length is 0 at the end. */
static gc_span next_line(const cf_view *view, gc_span *rest)
{
    gc_bytes text = gc_slice(cf_file_bytes(view->font, rest->source), rest->offset, SIZE_MAX);
    const size_t size = text.size;

    if (rest->length > 0)
        (void)cf_take_line(&text);
    const gc_span line = {rest->source, rest->offset, (uint32_t)(size - text.size)};
    *rest = between(*rest, end_of(line), end_of(*rest));
    return line;
}

static bool starts_contour(const cf_view *view, gc_span line)
{
    const gc_bytes text = cf_text_of(view, line);

    return text.size > 0 && memchr(text.data, 'm', text.size);
}

static void drop_contours(cf_view *view)
{
    CF_EACH_NODE (node, view) {
        gc_span rest = node->type == SFD_NODE_POINTS ? node->span : (gc_span){0};
        for (gc_span line = next_line(view, &rest); line.length > 0;) {
            gc_span contour = line;
            while ((line = next_line(view, &rest)).length > 0 && !starts_contour(view, line))
                contour.length += line.length;
            if (contour.length < node->span.length)
                cf_add_change(view->changes, contour, nothing);
        }
    }
}

static void use_triangles(cf_view *view)
{
    static const char triangle[] = "0 0 m 1\n 0 500 l 1\n 500 0 l 1\n 0 0 l 1";

    CF_EACH_NODE (node, view) {
        const gc_bytes all = cf_text_of(view, node->span), points = cf_trim(all);
        if (node->type == SFD_NODE_POINTS && points.size >= sizeof triangle)
            cf_add_change(view->changes,
                          (gc_span){node->span.source,
                                    node->span.offset + (uint32_t)(points.data - all.data),
                                    (uint32_t)points.size},
                          gc_bytes_of(triangle));
    }
}

/* The tree has undo history as one span. A block in it runs from the line X to the line EndX. */
static void drop_history_blocks(cf_view *view)
{
    CF_EACH_NODE (node, view) {
        gc_span rest = node->type == SFD_NODE_EDITOR_STATE ? node->span : (gc_span){0};
        for (gc_span first; (first = next_line(view, &rest)).length > 0;) {
            const gc_bytes name = cf_trim(cf_text_of(view, first));
            gc_span further = gc_ends_with_folded(name, "Operation") || gc_is(name, "SplineSet")
                                  ? rest
                                  : (gc_span){0};
            for (gc_span line;
                 !gc_starts_with(name, "End") && (line = next_line(view, &further)).length > 0;) {
                gc_bytes text = cf_trim(cf_text_of(view, line));
                if (cf_take_word(&text, "End") && gc_equal(text, name)) {
                    cf_add_change(view->changes, between(first, first.offset, end_of(line)),
                                  nothing);
                    break;
                }
            }
        }
    }
}

/* Of points, instructions, history, and text that no reader took. */
static void drop_lines(cf_view *view)
{
    CF_EACH_NODE (node, view) {
        const bool has_lines = node->type == SFD_NODE_POINTS ||
                               node->type == SFD_NODE_INSTRUCTIONS ||
                               node->type == SFD_NODE_EDITOR_STATE || node->type == SFD_NODE_UNREAD;
        const uint32_t most = node->type == SFD_NODE_INSTRUCTIONS ? INSTRUCTION_LINES_MAX : 1;
        gc_span rest = has_lines ? node->span : (gc_span){0};
        for (gc_span run; (run = next_line(view, &rest)).length > 0;) {
            gc_span further = rest;
            for (uint32_t i = 0; i < most && run.length < node->span.length; i++) {
                cf_add_change(view->changes, run, nothing);
                run.length += next_line(view, &further).length;
            }
        }
    }
}

static void simplify_values(cf_view *view)
{
    CF_EACH_NODE (node, view) {
        bool is_quoted;
        if (cf_is_quantity(view, node) && !gc_is(cf_text_of(view, node->span), "1")) {
            cf_simplify_number(view->changes, node->span, cf_text_of(view, node->span));
        } else if (cf_is_free_text(view, node, &is_quoted) && node->text_size > 1) {
            cf_begin_change(view->changes);
            cf_replace_in(view, node, node->span, gc_bytes_of(is_quoted ? "\"x\"" : "x"));
        }
    }
}

/* Only a font of several masters or subfonts needs this, to be read at a glance. */
static void drop_usual_lines(cf_view *view)
{
    static const char *const needed[] = {"name",          "ascent",        "descent", "encoding",
                                         "encoding.name", "glyphs",        "advance", "end",
                                         "layers",        "format_version"};
    bool has_inner_fonts = false;

    CF_EACH_NODE (node, view)
        has_inner_fonts |= sfd_is_field(node, "font");
    if (!has_inner_fonts || cf_count_lines(view->font) <= READABLE_LINES)
        return;
    CF_EACH_NODE (node, view) {
        bool is_spare = cf_is_skeleton(view, node) && !cf_has_keyword(node, "Layer:");
        for (size_t i = 0; is_spare && i < GC_COUNT(needed); i++)
            is_spare = !sfd_is_field(node, needed[i]);
        if (is_spare)
            cf_add_change(view->changes, node->span, nothing);
    }
}

/* Carriage returns, blank lines and joins, each all at once. */
static void tidy_lines(cf_view *view)
{
    static const char *const untidy[] = {"\r\n", "\n\n", "\\\n"};

    for (size_t kind = 0; kind < GC_COUNT(untidy); kind++) {
        bool has_begun = false;
        for (uint32_t file = 0; file < view->font->file_count; file++) {
            const gc_bytes text = cf_file_bytes(view->font, file);
            for (uint32_t at = 0; at + 1 < text.size; at++) {
                if (memcmp(text.data + at, untidy[kind], 2) != 0 ||
                    (kind == 1 && gc_starts_with(gc_slice(text, at + 2, SIZE_MAX), "StartChar")))
                    continue;
                (has_begun ? cf_extend_change : cf_add_change)(
                    view->changes, (gc_span){file, at, kind == 2 ? 2 : 1}, nothing);
                has_begun = true;
            }
        }
    }
}

bool cf_simplify_sfd(cf_changes *changes, const cf_font *font, uint32_t pass)
{
    static void (*const passes[])(cf_view *) = {
        unwrap_masters,       use_two_masters,
        join_subfonts,        cf_drop_glyphs,
        cf_drop_lookups,      drop_statements,
        use_triangles,        drop_contours,
        drop_items,           drop_inner_statements,
        drop_last_layer,      drop_history_blocks,
        drop_kerning_classes, drop_words,
        drop_lines,           tidy_lines,
        cf_use_first_glyphs,  cf_shorten_names,
        simplify_values,      drop_usual_lines,
    };
    cf_view view;

    if (pass >= GC_COUNT(passes))
        return false;
    cf_open_view(&view, changes, font);
    passes[pass](&view);
    cf_close_view(&view);
    return true;
}
