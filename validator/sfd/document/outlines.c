/*
 * Coordinates and matrices are rounded to six decimal places, as plain dump has them. Where that
 * loses digits, the numbers as they were written stand beside them.
 */
#include "sfd/document/outlines.h"

#include "sfd/document/values.h"
#include "sfd/document/words.h"

enum {
    SHAPE_BITS = 0x3,
    MEANINGFUL_FLAGS = 0x3F8 /* the others are the shape, the selection and the contour's end */
};

typedef struct drawing {
    sfd_document *d;
    const sfd_node *source;
    bool is_quadratic;
    gc_node *contours;
    gc_node *contour, *points; /* NULL before the first move */
    gc_node *before_last;      /* the point before the last one */
    gc_fixed start[2], end[2];
    uint32_t lines;
    bool is_marked_open;
} drawing;

/* Most coordinates are too short to have lost anything, and need not be read again. */
static bool is_exact(gc_bytes written, gc_decimal rounded)
{
    bool is_short = written.size <= strlen(".123456");

    for (size_t i = 0; is_short && i < written.size; i++)
        is_short = written.data[i] <= '9';
    return is_short || gc_compare_decimals(sfd_take_decimal(&written), rounded) == 0;
}

static gc_node *as_written(drawing *o, const sfd_point_line *line, size_t first)
{
    gc_node *const pair = sfd_new_list(o->d);

    for (size_t axis = 0; axis < 2; axis++) {
        gc_bytes written = line->written[first + axis];
        gc_append_item(pair, gc_new_number(&o->d->pool, sfd_take_decimal(&written)));
    }
    return pair;
}

static gc_node *add_point(drawing *o, const sfd_point_line *line, size_t first, const char *type)
{
    static const char *const axes[] = {"x", "y"};
    gc_pool *const pool = &o->d->pool;
    gc_node *const point = sfd_new_object(o->d, o->source);
    bool has_lost_digits = false;

    for (size_t axis = 0; axis < 2; axis++) {
        const gc_decimal rounded = gc_round_fixed(line->operands[first + axis]);
        gc_add_member(point, axes[axis], gc_new_number(pool, rounded));
        has_lost_digits |= !is_exact(line->written[first + axis], rounded);
    }
    gc_add_member(point, "type", gc_new_word(pool, type));
    if (has_lost_digits)
        gc_add_member(point, "exact", as_written(o, line, first));
    o->before_last = o->points->count > 0 ? o->points->last : NULL;
    return gc_append_item(o->points, point);
}

/* A closed contour does not repeat its first point, and FontForge keeps nothing of the repeat. */
static void end_contour(drawing *o)
{
    if (!o->contour || o->lines < 2 || o->is_marked_open || !sfd_is_near(o->start[0], o->end[0]) ||
        !sfd_is_near(o->start[1], o->end[1]))
        return;
    sfd_put_boolean(o->d, o->contour, "closed", true);
    o->before_last->next = NULL;
    o->points->last = o->before_last;
    o->points->count--;
}

static void begin_contour(drawing *o, const sfd_point_line *line)
{
    end_contour(o);
    o->contour = gc_append_item(o->contours, sfd_new_object(o->d, o->source));
    sfd_put_boolean(o->d, o->contour, "closed", false);
    o->points = gc_add_member(o->contour, "points", sfd_new_list(o->d));
    o->lines = 0;
    memcpy(o->start, line->operands + line->count - 2, sizeof o->start);
}

static void add_line(drawing *o, const sfd_point_line *line)
{
    static const char *const shapes[] = {"curve", "corner", "tangent", "hv_curve"};
    static const char *const numbers[] = {"number", "control_number"};
    gc_pool *const pool = &o->d->pool;

    if (line->verb == 'm' || !o->contour) {
        begin_contour(o, line);
    } else if (line->verb == 'c') {
        gc_node *const control = add_point(o, line, 0, o->is_quadratic ? "quadratic" : "cubic");
        /* A quadratic curve gives its one control twice, and the two should agree. */
        if (!o->is_quadratic)
            add_point(o, line, 2, "cubic");
        else if (line->operands[0] != line->operands[2] || line->operands[1] != line->operands[3])
            gc_add_member(control, "second_control", as_written(o, line, 2));
    }
    gc_node *const point = add_point(o, line, line->count - 2, "on");
    gc_add_member(point, "shape", gc_new_word(pool, shapes[line->flags & SHAPE_BITS]));
    if (line->flags & MEANINGFUL_FLAGS)
        gc_add_member(
            point, "flags",
            sfd_number_or_words(pool, "contours", "flags", line->flags & MEANINGFUL_FLAGS));
    for (size_t i = 0; i < GC_COUNT(numbers); i++)
        if (line->numbers[i] != SFD_NO_POINT_NUMBER)
            gc_add_member(point, numbers[i], gc_new_integer(pool, line->numbers[i]));
    if (line->mask.size > 0)
        gc_add_member(point, "hint_mask", sfd_mask_of(o->d, line->mask));
    memcpy(o->end, line->operands + line->count - 2, sizeof o->end);
    o->is_marked_open = line->flags & SFD_POINT_ENDS_OPEN;
    o->lines++;
}

static void add_lines(drawing *o, const sfd_node *points)
{
    sfd_expander *const expander = &o->d->expander;

    sfd_expand_lines(expander, points->span);
    for (sfd_point_line line; sfd_next_point(expander, &line);) {
        if (line.verb != 0)
            add_line(o, &line);
        else
            sfd_note_unread(o->d, sfd_line_span(&expander->in));
    }
}

/* A statement among the points tells more of the contour, or of the point, that it follows. */
static void add_detail(drawing *o, const sfd_node *statement)
{
    gc_node *const value = sfd_statement_value(o->d, statement);

    if (sfd_is_field(statement, "point_name")) {
        gc_set_member(o->points->last, "name", value);
    } else if (sfd_is_field(statement, "spiro")) {
        sfd_add_statements(o->d, o->contour, statement);
    } else {
        sfd_place_value(o->d, o->contour, statement, value);
        o->is_marked_open &= sfd_is_field(statement, "name");
    }
}

static gc_node *contours_of(sfd_document *d, const sfd_node *statement, bool is_quadratic)
{
    drawing o = {
        .d = d, .source = statement, .is_quadratic = is_quadratic, .contours = sfd_new_list(d)};

    SFD_EACH_CHILD (child, statement) {
        if (child->type == SFD_NODE_POINTS)
            add_lines(&o, child);
        else if (child->type != SFD_NODE_STATEMENT || !child->keyword ||
                 (child->keyword->flags & ENDS))
            continue;
        else if (o.contour)
            add_detail(&o, child);
        else
            sfd_note_unread(d, child->span);
    }
    end_contour(&o);
    o.contours->source = statement;
    return o.contours;
}

void sfd_add_contours(sfd_document *d, gc_node *layer, const sfd_node *statement)
{
    const bool is_quadratic =
        sfd_is_quadratic(d->header, sfd_drawing_of(d->header, statement->layer));
    gc_node *const contours = contours_of(d, statement, is_quadratic);

    if (contours->count > 0 || gc_member(layer, "contours"))
        gc_set_member(layer, "contours", contours);
}

void sfd_add_guides(sfd_document *d, gc_node *font, const sfd_node *statement)
{
    sfd_put_unless_empty(font, "guides",
                         contours_of(d, statement, d->header->switches[SFD_GRID_QUADRATIC]));
}

static void round_matrix(sfd_document *d, gc_node *reference)
{
    gc_node *const matrix = gc_member(reference, "matrix");
    gc_node *exact = NULL;

    GC_EACH_CHILD (item, matrix) {
        if (item->type != GTFCHECK_NODE_NUMBER)
            continue;
        const gc_decimal rounded = gc_round_fixed(gc_decimal_to_fixed(item->number));
        if (!exact && gc_compare_decimals(rounded, item->number) != 0)
            exact = gc_copy_node(&d->pool, matrix);
        item->number = rounded;
    }
    gc_add_member(reference, "exact_matrix", exact);
}

/* As in plain dump, "glyph" is a place in the list of glyphs, and only those that exist are listed.
 */
void sfd_add_reference(sfd_document *d, gc_node *layer, const sfd_node *statement)
{
    const sfd_node *const target = sfd_child(statement, "glyph");
    gc_node *const values = sfd_object_of(d, statement);
    gc_node *const reference = sfd_new_object(d, statement);
    const gc_node *const matrix = gc_member(values, "matrix");

    if (!target || !matrix || matrix->count != 6)
        return;
    if (target->glyph != SFD_NONE)
        sfd_put_integer(d, reference, "glyph", target->glyph);
    gc_add_member(reference, "name", gc_take_member(values, "glyph"));
    gc_move_children(reference, values);
    round_matrix(d, reference);
    gc_append_item(
        sfd_list_in(d, layer, target->glyph != SFD_NONE ? "references" : "missing_references"),
        reference);
}
