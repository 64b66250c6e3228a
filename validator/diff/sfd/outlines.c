#include "diff/sfd/outlines.h"

#include <inttypes.h>

#include "sfd/document/words.h"
#include "sfd/text/points.h"

typedef enum aspect {
    SHAPE,
    POINT_FLAGS,
    HINT_MASKS
} aspect;

/* One line of an outline. A quadratic curve should have one control point twice. */
typedef struct segment {
    const gc_node *from, *controls[2], *to;
    bool ends_open_at_start;
} segment;

/* The point may be just a list of its two numbers. */
static const gc_node *coordinate(const gc_node *point, bool is_y)
{
    const gc_node *const exact =
        point->type == GTFCHECK_NODE_LIST ? point : gc_member(point, "exact");
    return exact ? (is_y ? exact->last : exact->first) : gc_member(point, is_y ? "y" : "x");
}

static bool coincide(const gc_node *a, const gc_node *b)
{
    return gc_nodes_equal(coordinate(a, false), coordinate(b, false)) &&
           gc_nodes_equal(coordinate(a, true), coordinate(b, true));
}

static void put_point(diff_text *text, const gc_node *point)
{
    diff_put_values(text, coordinate(point, false));
    diff_put_values(text, coordinate(point, true));
}

static void put_flags(diff_text *text, const segment *s)
{
    static const char *const shapes[] = {"curve", "corner", "tangent", "hv_curve"};
    const gc_node *const numbers[] = {gc_member(s->to, "number"),
                                      gc_member(s->to, "control_number")};
    int64_t flags = sfd_number_for_words("contours", "flags", gc_member(s->to, "flags"));

    for (uint32_t i = 0; i < GC_COUNT(shapes); i++)
        flags |= gc_is(gc_node_text(gc_member(s->to, "shape")), shapes[i]) ? i : 0;
    diff_print(text, "%" PRId64, flags | (s->ends_open_at_start ? SFD_POINT_ENDS_OPEN : 0));
    for (size_t i = 0; (numbers[0] || numbers[1]) && i < GC_COUNT(numbers); i++)
        diff_print(text, numbers[i] ? ",%" PRId64 : ",", gc_node_integer(numbers[i]));
}

/* FontForge saves a curve without handles as the line that it is. */
static void put_segment(diff_text *text, const segment *s, aspect wanted)
{
    const gc_node *const mask = gc_member(s->to, "hint_mask");
    const bool is_curve =
        s->controls[0] && !(coincide(s->controls[0], s->from) && coincide(s->controls[1], s->to));

    if (wanted == HINT_MASKS && !mask)
        return;
    if (wanted == HINT_MASKS)
        diff_put_values(text, mask);
    else if (wanted == POINT_FLAGS)
        put_flags(text, s);
    diff_separate(text, " at");
    for (size_t i = 0; is_curve && i < GC_COUNT(s->controls); i++)
        put_point(text, s->controls[i]);
    put_point(text, s->to);
    diff_put(text, gc_bytes_of(!s->from ? " m\n" : is_curve ? " c\n" : " l\n"));
}

/* A name, a flag of a path, or the lines of a Spiro. */
static void put_detail(diff_text *text, const gc_node *detail)
{
    if (!detail)
        return;
    const sfd_keyword *const keyword = detail->source ? detail->source->keyword : NULL;
    const bool is_string = detail->type == GTFCHECK_NODE_STRING;

    diff_print(text, "%s%s", keyword ? keyword->name : "Spiro", is_string ? " \"" : "");
    if (is_string)
        diff_put_lines(text, detail->text);
    else if (detail->type != GTFCHECK_NODE_LIST)
        diff_put_values(text, detail);
    diff_print(text, is_string ? "\"\n" : "\n");
    GC_EACH_CHILD (line, detail) {
        diff_put_values(text, line);
        diff_separate(text, "\n");
    }
}

static void put_contour(diff_text *text, const gc_node *contour, aspect wanted)
{
    const gc_node *const points = gc_member(contour, "points");
    const bool is_closed = gc_node_is_true(gc_member(contour, "closed"));
    segment s = {0};

    GC_EACH_CHILD (point, points) {
        if (!gc_member(point, "shape")) {
            s.controls[0] = s.controls[0] ? s.controls[0] : point;
            s.controls[1] =
                gc_member(point, "second_control") ? gc_member(point, "second_control") : point;
            continue;
        }
        s.to = point;
        s.ends_open_at_start =
            !is_closed && s.from && !point->next && coincide(point, points->first);
        put_segment(text, &s, wanted);
        put_detail(text, wanted == SHAPE ? gc_member(point, "name") : NULL);
        s = (segment){.from = point};
    }
    s.to = gc_first_child(points);
    if (is_closed)
        put_segment(text, &s, wanted);
    GC_EACH_CHILD (member, wanted == SHAPE ? contour : NULL)
        if (member != points && strcmp(member->name, "closed") != 0)
            put_detail(text, member);
}

static void put_contours(diff_text *text, const gc_node *contours, aspect wanted)
{
    GC_EACH_CHILD (contour, contours)
        put_contour(text, contour, wanted);
}

static void print_contours(diff_text *text, const diff_item *item)
{
    put_contours(text, item->node,
                 item->part == GC_PART_HINT ? HINT_MASKS
                 : item->subject.size > 0   ? POINT_FLAGS
                                            : SHAPE);
}

void diff_describe_contours(const diff_face *face, diff_item item)
{
    item = (diff_item){GC_PART_OUTLINE, item.place, .print = print_contours, .node = item.node,
                       .traits = (item.traits & DIFF_BACKGROUND) | DIFF_TEXT};
    diff_add(face, item);
    item.traits |= DIFF_DETAIL;
    item.subject = gc_bytes_of("point flags");
    diff_add(face, item);
    item.part = GC_PART_HINT;
    item.subject = gc_bytes_of("masks");
    diff_add(face, item);
}

static const gc_node *matrix_of(const gc_node *reference)
{
    const gc_node *const exact = gc_member(reference, "exact_matrix");
    return exact ? exact : gc_member(reference, "matrix");
}

void diff_describe_reference(const diff_face *face, diff_item item)
{
    enum {
        USUAL_FLAGS = 2 /* round to the grid */
    };
    diff_text *const text = &face->d->text;
    const gc_node *const reference = item.node;
    const gc_bytes target = diff_text_of(face, reference, "name");
    const int64_t flags =
        sfd_number_for_words("references", "flags", gc_member(reference, "flags"));

    diff_put_values(text, matrix_of(reference));
    if (flags != USUAL_FLAGS)
        diff_print(text, ", flags %" PRId64, flags);
    diff_put_values(text, gc_member(reference, "base_point"));
    diff_put_values(text, gc_member(reference, "own_point"));
    diff_add(face, (diff_item){GC_PART_REFERENCE, item.place, target, diff_take(text),
                               .traits = (item.traits & DIFF_BACKGROUND) | DIFF_ORDERED});
}

static void print_bitmap(diff_text *text, const diff_item *item)
{
    const gc_node *const bitmap = item->node;
    const gc_node *const rows = gc_member(bitmap, "rows"), *const levels =
                                                               gc_member(bitmap, "levels");
    const int64_t left = diff_integer_of(bitmap, "left"), top = diff_integer_of(bitmap, "top");
    const int64_t brightest = (1 << (levels ? diff_integer_of(bitmap, "depth") & 0xF : 1)) - 1;

    diff_print(text, "advance %" PRId64 ", x %" PRId64 " to %" PRId64 ", y %" PRId64 " to %" PRId64,
               diff_integer_of(bitmap, "advance"), left,
               left + (int64_t)gc_node_text(gc_first_child(rows)).size - 1, top - rows->count,
               top - 1);
    diff_put_values(text, gc_member(bitmap, "vertical_advance"));
    GC_EACH_CHILD (row, levels ? levels : rows) {
        diff_put_byte(text, '\n');
        diff_put(text, gc_node_text(row));
        GC_EACH_CHILD (pixel, row) {
            const int64_t level = (gc_node_integer(pixel) * brightest + UINT8_MAX / 2) / UINT8_MAX;
            diff_print(text, level > 0 ? "%02x" : "..", (unsigned)level);
        }
    }
}

void diff_describe_bitmap(const diff_face *face, diff_item item)
{
    if (!diff_shares_strike(face, item.node))
        return;
    const gc_bytes strike = diff_strike_label(face, item.node);

    diff_add(face, (diff_item){GC_PART_BITMAP, strike, .print = print_bitmap, .node = item.node,
                               .traits = diff_bitmap_traits(face)});
    GC_EACH_CHILD (reference, gc_member(item.node, "references")) {
        const gc_bytes target = diff_text_of(face, reference, "name");
        diff_put_values(&face->d->text, gc_member(reference, "x"));
        diff_put_values(&face->d->text, gc_member(reference, "y"));
        diff_add(face, (diff_item){GC_PART_BITMAP, strike, target, diff_take(&face->d->text),
                                   .traits = DIFF_TEXT});
    }
}

static uint64_t hash_layer(diff_text *text, const gc_node *layer)
{
    put_contours(text, gc_member(layer, "contours"), SHAPE);
    uint64_t hash = gc_hash_bytes(0, (gc_bytes){text->bytes.items, text->bytes.count});

    text->bytes.count = 0;
    GC_EACH_CHILD (reference, gc_member(layer, "references"))
        hash += gc_hash_node(matrix_of(reference));
    return hash;
}

uint64_t diff_hash_shape(const diff_face *face, uint32_t glyph)
{
    gc_pool *const pool = sfd_document_pool(face->document);
    const gc_pool_mark mark = gc_mark_pool(pool);
    const gc_node *const node = sfd_glyph_node(face->document, face->index, glyph);
    uint64_t hash = gc_hash_node(gc_member(node, "advance")) + hash_layer(&face->d->text, node);

    GC_EACH_CHILD (layer, gc_member(node, "layers"))
        hash += diff_is_drawn(face, glyph, layer) ? hash_layer(&face->d->text, layer) : 0;
    GC_EACH_CHILD (bitmap, gc_member(node, "bitmaps"))
        hash += diff_shares_strike(face, bitmap) ? gc_hash_node(gc_member(bitmap, "rows")) : 0;
    gc_rewind_pool(pool, mark);
    return hash;
}
