/* Outlines. Spec: "Outline Character Data", from "The entry Fore starts the foreground". */
#include "sfd/blocks.h"
#include "sfd/fonts.h"
#include "sfd/plain_points.h"
#include "sfd/readers.h"
#include "sfd/values.h"

enum {
    CURVE_OPERANDS = 6,
    FORCE_OPEN = 0x400
};

static bool builds(const sfd_parser *p)
{
    return p->model && p->outline.is_drawn;
}

static void end_contour(sfd_parser *p)
{
    if (!builds(p) || !p->outline.has_contour)
        return;
    gc_font *const model = p->model;
    gc_contour contour = {
        .points = {p->outline.first_point, model->points.count - p->outline.first_point}};
    if (contour.points.count == 0)
        return;

    const gc_point *const first = &model->points.items[contour.points.first];
    const gc_point *const last = first + contour.points.count - 1;
    contour.closed =
        last != first && last->x == first->x && last->y == first->y && !p->outline.forced_open;
    contour.points.count -= contour.closed;
    model->points.count -= contour.closed;
    *GC_APPEND(p->arena, model->contours) = contour;
    model->glyphs.items[p->drawing.glyph].contours.count++;
}

static void begin_contour(sfd_parser *p)
{
    end_contour(p);
    p->outline.has_contour = true;
    p->outline.first_point = p->model ? p->model->points.count : 0;
}

static void add_segment(sfd_parser *p, const gc_fixed *operands, size_t count)
{
    gc_font *const model = p->model;

    /* A curve needs a point to start from, which a damaged line may have taken. */
    if (count == CURVE_OPERANDS && model->points.count > p->outline.first_point) {
        const gc_point_kind kind = p->outline.is_quadratic ? GC_POINT_QUADRATIC : GC_POINT_CUBIC;
        gc_add_point(p->arena, model, (gc_point){operands[0], operands[1], kind});
        if (kind == GC_POINT_CUBIC)
            gc_add_point(p->arena, model, (gc_point){operands[2], operands[3], kind});
    }
    gc_add_point(p->arena, model,
                 (gc_point){operands[count - 2], operands[count - 1], GC_POINT_ON});
}

static gc_fixed read_coordinate(sfd_parser *p, bool *was_far)
{
    const gc_fixed value = sfd_real(p);
    const bool is_far = value < INT16_MIN * GC_FIXED_ONE || value > INT16_MAX * GC_FIXED_ONE;

    if (!is_far || !p->outline.is_drawn)
        return value;
    if (value == SFD_HUGE || value == -SFD_HUGE)
        sfd_fail(p, RULE_SFD_VALUE_RANGE, p->token,
                 "this coordinate is out of range; expected less than 2147483647");
    else if (!*was_far)
        sfd_report(p, RULE_SFD_COORDINATE_RANGE, p->token,
                   "this coordinate is outside -32768 to 32767");
    *was_far = true;
    return value;
}

/* Then perhaps two TrueType point numbers, either of which may be left out, and a hint mask. */
static int64_t read_point_flags(sfd_parser *p)
{
    const int64_t flags = sfd_integer(p, 0, UINT16_MAX);

    for (size_t i = 0; i < 2 && sfd_accept(p, ','); i++)
        if (sfd_next_is_number(p))
            sfd_integer(p, -1, UINT16_MAX);
    if (sfd_accept(p, 'x'))
        sfd_mask(p);
    return flags;
}

static void check_operands(sfd_parser *p, int verb, size_t count)
{
    const size_t expected = verb == 'c' ? CURVE_OPERANDS : 2;

    if (verb != 'm' && verb != 'l' && verb != 'c')
        sfd_expected(p, count < CURVE_OPERANDS ? "a number, m, l or c" : "c");
    else if (count != expected)
        sfd_fail(p, RULE_SFD_SYNTAX, sfd_span(p, p->cursor.at, p->cursor.at + 1),
                 "%c takes %zu numbers, but found %zu", verb, expected, count);
    else
        p->cursor.at++;
}

static void read_point(sfd_parser *p)
{
    gc_fixed operands[CURVE_OPERANDS] = {0};
    size_t count = 0;
    bool was_far = false;

    while (count < CURVE_OPERANDS && sfd_next_is_number(p))
        operands[count++] = read_coordinate(p, &was_far);
    const int verb = sfd_peek(p);
    check_operands(p, verb, count);
    const int64_t flags = read_point_flags(p);

    if (sfd_end_line(p) && verb != 'm')
        sfd_require_contour(p);
    if (verb == 'm' || !p->outline.has_contour)
        begin_contour(p);
    if (p->failed)
        return;
    if (verb == 'c' && p->outline.is_quadratic &&
        (operands[0] != operands[2] || operands[1] != operands[3]))
        sfd_report(
            p, RULE_SFD_QUADRATIC_CONTROLS, sfd_line_span(p),
            "the layer is quadratic, so both control points of this curve should be the same");
    p->outline.forced_open = (flags & FORCE_OPEN) != 0;
    if (p->outline.is_drawn)
        sfd_add_to_shape(p, verb == 'm' ? 1 : 2);
    if (builds(p))
        add_segment(p, operands, count);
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

static bool read_point_line(sfd_parser *p)
{
    if (!sfd_next_is_number(p)) {
        /* It may have been the move that the next lines need. */
        if (!p->outline.has_contour && !sfd_looks_like_keyword(p))
            begin_contour(p);
        return false;
    }
    if (is_spiro_point(sfd_rest(p))) {
        if (!p->skipping)
            sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, sfd_line_span(p),
                       "a Spiro point belongs after a Spiro line");
        p->skipping = true;
        sfd_drop_line(p);
        return true;
    }
    p->skipping = false;
    read_point(p);
    return true;
}

static void read_outline(sfd_parser *p, sfd_outline outline)
{
    sfd_block block = {.scope = IN_OUTLINE, .end = "EndSplineSet", .read_data = read_point_line};

    p->outline = outline;
    const bool needs_points = outline.is_drawn && (p->model || p->masters.in_master);
    const bool reads_in_full = needs_points || p->job->reads_in_full;
    sfd_open_block(p, &block);
    for (;;) {
        /* A held line comes first, and after a block that recovery ended no line is its own. */
        if (!reads_in_full && !p->cursor.held && !block.is_over)
            sfd_skip_plain_points(p);
        if (!sfd_block_line(p))
            break;
        sfd_read_line(p);
    }
    end_contour(p);
}

void sfd_read_grid(sfd_parser *p)
{
    /* Without GridOrder2 the writer's order is not known, and a cubic grid may have any curve. */
    read_outline(p, (sfd_outline){.is_quadratic = p->header->switches[SFD_GRID_QUADRATIC]});
}

static void read_layer_outline(sfd_parser *p)
{
    const uint32_t layer = p->drawing.layer;
    const uint32_t ordered_as =
        p->header->switches[SFD_TYPE3] && layer > SFD_FORE ? SFD_FORE : layer;
    const sfd_outline outline = {
        .is_quadratic = !p->drawing.in_history && ordered_as < SFD_LAYERS_MAX &&
                        p->header->quadratic[ordered_as],
        .is_drawn = !p->drawing.in_history && layer == SFD_FORE,
    };

    if (outline.is_drawn && p->model)
        p->model->glyphs.items[p->drawing.glyph].contours = (gc_range){p->model->contours.count, 0};
    read_outline(p, outline);
}

void sfd_read_spline_set(sfd_parser *p)
{
    const uint64_t layer_bit = p->drawing.layer < 64 ? (uint64_t)1 << p->drawing.layer : 0;

    if (!p->drawing.in_history) {
        if (p->drawing.outlined_layers & layer_bit)
            sfd_report(p, RULE_SFD_KEYWORD_REPEATED, p->keyword_span,
                       "layer %u already has outlines, which these replace",
                       (unsigned)p->drawing.layer);
        p->drawing.outlined_layers |= layer_bit;
    }
    read_layer_outline(p);
}

static bool follows_layer_line(const sfd_parser *p)
{
    const uint8_t *const line = p->file.start + sfd_line_span(p).offset;
    const uint8_t *at = p->drawing.after_layer;

    while (at && at < line && (sfd_is_blank(*at) || gc_is_line_end(*at)))
        at++;
    return at == line;
}

bool sfd_read_bare_outline(sfd_parser *p)
{
    if (p->skipping || !(sfd_next_is_number(p) || gc_is(sfd_rest(p), "EndSplineSet")))
        return false;
    const bool is_placed = follows_layer_line(p);
    p->drawing.after_layer = NULL;
    if (!is_placed && !(p->has_bare_outlines && memchr(p->cursor.at, 'm', sfd_rest(p).size)))
        return false;

    p->keyword_span = sfd_line_span(p);
    if (!p->has_bare_outlines)
        sfd_report(p, RULE_SFD_SPLINESET_MISSING, p->keyword_span,
                   "expected a SplineSet line before these points");
    sfd_hold_line(p);
    read_layer_outline(p);
    return true;
}

void sfd_require_contour(sfd_parser *p)
{
    if (p->outline.has_contour)
        return;
    sfd_fail(p, RULE_SFD_CONTOUR_START, sfd_line_span(p),
             "no contour has been started; expected \"x y m flags\" first");
    begin_contour(p);
}

void sfd_read_spiro(sfd_parser *p)
{
    static const char types[] = "z v o c [ ] { } a h";
    sfd_block block = {.scope = IN_SPIRO, .end = "EndSpiro"};
    bool has_ended = false;
    bool is_sound = true;

    sfd_require_contour(p);
    sfd_open_block(p, &block);
    while (sfd_block_line(p)) {
        sfd_read_form(p, "rr");
        const bool is_end = sfd_choice(p, types) == 0;
        is_sound = sfd_end_line(p);
        if (!is_sound) {
            sfd_abandon_block(p);
            break;
        }
        if (has_ended)
            sfd_report(p, RULE_SFD_SPIRO_END, sfd_line_span(p),
                       "this point comes after the z point");
        has_ended = is_end;
    }
    if (!has_ended && is_sound && !p->file.is_cut && !p->cursor.held)
        sfd_report(p, RULE_SFD_SPIRO_END, sfd_line_span(p), "expected \"0 0 z\" before EndSpiro");
}
