#include "sfd/sections/outlines.h"

#include "sfd/sections/forms.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"
#include "sfd/text/edits.h"
#include "sfd/text/plain_points.h"
#include "sfd/text/points.h"
#include "sfd/text/spacing.h"

typedef struct outline {
    bool is_quadratic;
    bool is_noted; /* it is a glyph's, and not from its history */
    bool is_drawn; /* it is the foreground */
    bool has_contour;
    sfd_contour contour;
    /* Points are compared as text first, which spares the fast path from reading their values. */
    gc_bytes start, last;  /* each from a point's x to the blank before its verb */
    sfd_plain_range range; /* of the foreground's last line */
    bool has_left_near;    /* that has been another than SFD_NEAR */
} outline;

static bool keeps_points(const sfd_reader *r, const outline *o)
{
    return r->keeps_drawings && o->is_noted &&
           sfd_drawing_of(r->at->header, r->at->layer.number) == SFD_FORE;
}

static bool is_same_point(gc_bytes one, gc_bytes other)
{
    if (gc_equal(one, other))
        return true;
    for (size_t axis = 0; axis < 2; axis++)
        if (!sfd_is_near(sfd_take_real(&one), sfd_take_real(&other)))
            return false;
    return true;
}

static void end_contour(const sfd_reader *r, outline *o)
{
    sfd_face *const face = r->at->face;
    sfd_contour *const contour = &o->contour;

    if (!o->is_noted || contour->lines == 0)
        return;
    contour->meets_start = contour->lines > 1 && is_same_point(o->start, o->last);
    contour->is_closed = contour->meets_start && !contour->is_marked_open;
    if (keeps_points(r, o)) {
        /* A closed contour does not repeat its first point. */
        face->points.count -= contour->is_closed;
        contour->points = sfd_range_since(contour->points.first, face->points.count);
    }
    *SFD_NOTE(r, contours) = *contour;
}

static void begin_contour(const sfd_reader *r, outline *o, gc_span line)
{
    end_contour(r, o);
    o->has_contour = true;
    o->contour = (sfd_contour){.span = line,
                               .glyph = r->at->glyph,
                               .layer = r->at->layer.number,
                               .points.first = r->at->face->points.count};
}

static void require_contour(const sfd_reader *r, outline *o)
{
    if (o->has_contour)
        return;
    gc_diagnostic *const diagnostic =
        sfd_fail(r->in, RULE_SFD_CONTOUR_START, sfd_line_span(r->in),
                 "no contour has been started; expected \"x y m flags\" first");
    gc_add_subject_name(r->list, diagnostic, gc_bytes_of("x y m flags"));
    begin_contour(r, o, sfd_line_span(r->in));
}

static void add_point(const sfd_reader *r, const gc_fixed *operands, gc_point_kind kind)
{
    gc_require_within(r->arena, GTFCHECK_LIMIT_POINTS, (uint64_t)r->at->face->points.count + 1);
    *SFD_NOTE(r, points) = (gc_point){operands[0], operands[1], kind};
}

static void add_segment(const sfd_reader *r, const outline *o, const gc_fixed *operands,
                        size_t count)
{
    /* A curve needs a point to start from, which a damaged line may have taken. */
    if (count == SFD_CURVE_OPERANDS && o->contour.lines > 0) {
        add_point(r, operands, o->is_quadratic ? GC_POINT_QUADRATIC : GC_POINT_CUBIC);
        if (!o->is_quadratic)
            add_point(r, operands + 2, GC_POINT_CUBIC);
    }
    add_point(r, operands + count - 2, GC_POINT_ON);
}

static void note_far_point(const sfd_reader *r, const sfd_point_line *line)
{
    for (size_t i = 0; i < line->count; i++) {
        const gc_fixed value = line->operands[i];
        const gc_bytes written = line->written[i];
        if (value >= INT16_MIN * GC_FIXED_ONE && value <= INT16_MAX * GC_FIXED_ONE)
            continue;
        *SFD_NOTE(r, far_points) =
            (sfd_far_point){sfd_span(r->in, written.data, written.data + written.size),
                            r->at->glyph, (int32_t)(value / GC_FIXED_ONE)};
        return;
    }
}

static bool is_within(const gc_fixed *values, size_t count, int64_t least, int64_t most)
{
    for (size_t i = 0; i < count; i++)
        if (values[i] < least * GC_FIXED_ONE || values[i] > most * GC_FIXED_ONE)
            return false;
    return true;
}

static sfd_plain_range range_of(const gc_fixed *operands, size_t count)
{
    if (is_within(operands, count, SFD_NEAR_LEAST, SFD_NEAR_MOST))
        return SFD_NEAR;
    return is_within(operands, count, SFD_FAR_LEAST, SFD_FAR_MOST) ? SFD_FAR : SFD_ANYWHERE;
}

static void note_long_step(const sfd_reader *r, outline *o, const gc_fixed *operands, size_t count)
{
    const sfd_plain_range before = o->range;
    gc_fixed path[2 + SFD_CURVE_OPERANDS] = {0};
    gc_fixed steps[SFD_CURVE_OPERANDS];

    o->range = range_of(operands, count);
    o->has_left_near |= o->range != SFD_NEAR;
    if (o->range == before && before != SFD_ANYWHERE)
        return;
    gc_bytes last = o->last;
    for (size_t axis = 0; axis < 2 && o->last.size > 0; axis++)
        path[axis] = sfd_take_real(&last);
    memcpy(path + 2, operands, count * sizeof *operands);
    /* A point that is itself out of range has its own rule. */
    if (!is_within(path, 2 + count, INT16_MIN, INT16_MAX))
        return;
    for (size_t i = 0; i < count; i++)
        steps[i] = path[i + 2] - path[i];
    if (!is_within(steps, count, INT16_MIN, INT16_MAX))
        *SFD_NOTE(r, long_steps) = (sfd_long_step){sfd_line_span(r->in), r->at->glyph};
}

static void read_point(const sfd_reader *r, outline *o)
{
    sfd_point_line line;

    sfd_scan_point(r->in, &line);
    const gc_fixed *const operands = line.operands;
    const size_t count = line.count;
    const int verb = line.verb;
    if (o->is_drawn)
        note_far_point(r, &line);
    if (sfd_end_line(r->in) && verb != 'm')
        require_contour(r, o);
    if (verb == 'm' || !o->has_contour)
        begin_contour(r, o, sfd_line_span(r->in));
    if (r->in->failed)
        return;
    if (verb == 'c' && o->is_quadratic &&
        (operands[0] != operands[2] || operands[1] != operands[3]))
        sfd_report(
            r->log, RULE_SFD_QUADRATIC_CONTROLS, sfd_line_span(r->in),
            "the layer is quadratic, so both control points of this curve should be the same");
    if (keeps_points(r, o))
        add_segment(r, o, operands, count);
    if (o->is_drawn)
        note_long_step(r, o, operands, count);
    o->contour.last = sfd_line_span(r->in);
    if (o->contour.lines++ == 0)
        o->start = line.point;
    o->last = line.point;
    o->contour.is_marked_open = (line.flags & SFD_POINT_ENDS_OPEN) != 0;
}

/* Two numbers and a type. A c alone could be one, but not after six numbers. */
static bool is_spiro_point(gc_bytes line)
{
    size_t spaces = 0;

    if (gc_u8(line, line.size - 2) != ' ' || line.data[line.size - 1] < '[' ||
        !strchr("vocz[]{}", line.data[line.size - 1]))
        return false;
    for (size_t i = 0; i < line.size; i++)
        spaces += line.data[i] == ' ';
    return spaces == 2;
}

static bool read_point_line(const sfd_reader *r, outline *o)
{
    if (!sfd_next_is_number(r->in)) {
        /* It may have been the move that the next lines need. */
        if (!o->has_contour && !sfd_looks_like_keyword(r->recovery))
            begin_contour(r, o, sfd_line_span(r->in));
        return false;
    }
    if (is_spiro_point(sfd_rest(r->in))) {
        if (!r->recovery->is_in_panic_mode)
            sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, sfd_line_span(r->in),
                       "a Spiro point belongs after a Spiro line");
        sfd_enter_panic_mode(r->recovery);
        sfd_pass_over_line(r->recovery);
        return true;
    }
    sfd_resynchronize(r->recovery);
    read_point(r, o);
    return true;
}

/* Notes of the lines that the fast path takes just what read_point would. */
static void skip_plain_points(const sfd_reader *r, outline *o)
{
    sfd_scanner *const in = r->in;
    sfd_plain_rules rules = {o->contour.lines > 0, o->is_quadratic,
                             o->is_drawn ? o->range : SFD_ANYWHERE};

    if (!sfd_end_line(in) && in->long_string.state != SFD_NO_LONG_STRING)
        return;
    const uint8_t *const start = in->cursor.next;
    for (sfd_plain_run run; sfd_skip_plain_points(in, rules, &run); rules.has_contour = true) {
        if (run.move.size > 0) {
            begin_contour(r, o, sfd_span_ahead(in, run.move));
            o->start = run.start;
        }
        o->contour.lines += run.lines;
        o->contour.last = sfd_span_ahead(in, run.last);
        o->last = run.end;
        o->contour.is_marked_open = (run.flags & SFD_POINT_ENDS_OPEN) != 0;
        in->failed = false;
        sfd_resynchronize(r->recovery);
    }
    if (SFD_BUILDS_TREE(in))
        sfd_note_skipped_lines(r->syntax, SFD_NODE_POINTS, start);
}

/* Gives whether all of it is sound and near. */
static bool read_outline(const sfd_reader *r, outline o)
{
    sfd_block block = {.scope = IN_OUTLINE, .end = "EndSplineSet", .state = &o};
    const bool reads_in_full = keeps_points(r, &o) || r->in->reads_in_full;
    const uint32_t errors = r->log->errors;

    sfd_open_block(r->syntax, &block);
    for (;;) {
        /* A held line comes first, and after a block that recovery ended no line is its own. */
        if (!reads_in_full && o.range != SFD_ANYWHERE && !r->in->cursor.held && !block.is_over)
            skip_plain_points(r, &o);
        if (!sfd_block_line(r))
            break;
        if (r->syntax->keyword || !read_point_line(r, &o))
            sfd_read_line(r);
    }
    end_contour(r, &o);
    if (r->in->cursor.held && !o.contour.is_closed)
        sfd_doubt_lost_marker(r->recovery);
    return !o.has_left_near && r->log->errors == errors;
}

void sfd_read_grid(const sfd_reader *r)
{
    /* Without GridOrder2 the writer's order is not known, and a cubic grid may have any curve. */
    read_outline(r, (outline){.is_quadratic = r->at->header->switches[SFD_GRID_QUADRATIC]});
}

void sfd_read_layer_outline(const sfd_reader *r)
{
    const sfd_place *const at = r->at;
    const uint32_t first = at->face->contours.count;
    const outline o = {
        .is_quadratic = !at->in_history &&
                        sfd_is_quadratic(at->header, sfd_drawing_of(at->header, at->layer.number)),
        .is_noted = !at->in_history,
        .is_drawn = !at->in_history && at->layer.number == SFD_FORE,
    };

    const bool is_near = read_outline(r, o);
    if (!o.is_drawn)
        return;
    sfd_current_glyph(r)->drawn = sfd_range_since(first, at->face->contours.count);
    sfd_current_glyph(r)->is_near = is_near;
}

void sfd_name_contour(const sfd_reader *r)
{
    outline *const o = r->syntax->block->state;

    require_contour(r, o);
    o->contour.is_named = true;
}

/* FontForge forgets the last point's flags here. */
void sfd_read_path_setting(const sfd_reader *r)
{
    outline *const o = r->syntax->block->state;

    require_contour(r, o);
    o->contour.is_marked_open = false;
}

void sfd_read_spiro(const sfd_reader *r)
{
    static const char types[] = "z v o c [ ] { } a h";
    sfd_block block = {.scope = IN_SPIRO, .end = "EndSpiro"};
    bool has_ended = false;
    bool is_sound = true;
    outline *const o = r->syntax->block->state;

    require_contour(r, o);
    sfd_open_block(r->syntax, &block);
    while (sfd_block_line(r)) {
        sfd_name_object_line(r->in, "spiro");
        SFD_FIELDS(r->in, "x", "y", "type");
        r->in->needs_points = true;
        sfd_read_form(r, "rr");
        r->in->needs_points = false;
        const bool is_end = sfd_choice(r->in, types) == 0;
        sfd_forbid_joins(r->in, r->in->cursor.line + 1);
        is_sound = sfd_end_line(r->in);
        if (!is_sound)
            sfd_hide_follow_on_errors(r->log);
        else if (has_ended)
            sfd_report(r->log, RULE_SFD_SPIRO_END, sfd_line_span(r->in),
                       "this point comes after the z point");
        /* A line that could not be read says nothing of where the points end. */
        has_ended = is_sound && is_end;
        o->contour.spiro_lines++;
    }
    sfd_stop_hiding(r->log);
    if (has_ended || !is_sound || sfd_is_cut(r) || r->in->cursor.held)
        return;
    gc_diagnostic *const diagnostic = sfd_report(r->log, RULE_SFD_SPIRO_END, sfd_line_span(r->in),
                                                 "expected \"0 0 z\" before EndSpiro");
    gc_add_subject_name(r->list, diagnostic, gc_bytes_of("0 0 z"));
    sfd_add_line_before(r->list, diagnostic, GC_FIX_UNSAFE, sfd_line_span(r->in), "    0 0 z");
}
