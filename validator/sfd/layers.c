/* A glyph's layers, with their references, paint and images. Spec: "Outline Character Data". */
#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/fonts.h"
#include "sfd/readers.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

enum {
    TAKES_METRICS = 1 << 0,
    MATCHES_POINTS = 1 << 2,
    COLOURS_MAX = 256
};

static void enter_layer(sfd_parser *p, uint32_t layer)
{
    p->drawing.layer = layer;
    p->drawing.after_layer = p->cursor.next;
}

void sfd_read_named_layer(sfd_parser *p)
{
    enter_layer(p, p->keyword->argument);
}

static void read_line_style(sfd_parser *p, const char *styles, bool *is_null)
{
    sfd_peek(p);
    if (!gc_starts_with(sfd_rest(p), "(null)")) {
        sfd_choice(p, styles);
        return;
    }
    sfd_word(p);
    if (!*is_null)
        sfd_report(p, RULE_SFD_PAINT_NULL, p->token,
                   "found \"(null)\" where a line join or cap was expected");
    *is_null = true;
}

/* Whether to fill and stroke, two colours with opacity, then the pen and its dashes. */
static void read_paint(sfd_parser *p)
{
    bool is_null = false;

    sfd_read_form(p, "iii#xr#xrr");
    read_line_style(p, "miter round bevel inher inherited miterclip nib arcs", &is_null);
    read_line_style(p, "butt round square inher inherited nib bevel", &is_null);
    sfd_read_form(p, "[rrrr]");
    if (!sfd_accept(p, '['))
        return;
    while (sfd_next_is_number(p))
        sfd_integer(p, 0, UINT8_MAX);
    sfd_expect(p, ']');
}

void sfd_read_glyph_layer(sfd_parser *p)
{
    const sfd_header *const header = p->header;
    const int64_t layer = sfd_integer(p, 0, INT32_MAX);

    if (layer >= header->layer_count.value && !header->switches[SFD_TYPE3] && !p->is_autosave &&
        sfd_declare(p, sfd_symbol_for_numbers(p, SFD_MISSING_LAYER, (uint32_t)layer, 0), p->token,
                    0)) {
        gc_diagnostic *const diagnostic =
            sfd_report(p, RULE_SFD_LAYER_RANGE, p->token,
                       "there is no layer %" PRId64 ": the font has 0 to %" PRId64, layer,
                       header->layer_count.value - 1);
        sfd_relate(p, diagnostic, header->layer_count.span, "the number of layers is given here");
    }
    enter_layer(p, (uint32_t)layer);
    if (sfd_more(p))
        read_paint(p);
}

static void read_stop(sfd_parser *p)
{
    sfd_read_form(p, "{r#xr}");
}

void sfd_read_gradient(sfd_parser *p)
{
    sfd_read_form(p, "r;rr;rr");
    sfd_choice(p, "pad reflect repeat");
    sfd_read_counted_items(p, INT32_MAX, read_stop, "stops");
}

static void read_matrix(sfd_parser *p, gc_fixed matrix[6])
{
    for (size_t i = 0; i < 6; i++) {
        matrix[i] = sfd_real(p);
        if (matrix[i] == SFD_HUGE || matrix[i] == -SFD_HUGE)
            sfd_fail(p, RULE_SFD_VALUE_RANGE, p->token,
                     "this part of the matrix is out of range; expected less than 2147483647");
    }
}

void sfd_read_reference(sfd_parser *p)
{
    const bool is_drawn = p->drawing.layer == SFD_FORE && !p->drawing.in_history;
    sfd_link link = {
        .kind = SFD_LINK_REFERENCE,
        .naming = (uint8_t)p->keyword->argument,
        .layer = p->drawing.layer,
        .model = SFD_NONE,
    };
    gc_reference reference = {.glyph = SFD_NONE};

    link.target = sfd_int32(p);
    link.span = p->token;
    link.has_code = sfd_next_is_number(p);
    if (link.has_code)
        link.detail = (int32_t)sfd_integer(p, -1, SFD_CODE_MAX);
    sfd_choice(p, "N S");
    read_matrix(p, reference.matrix);

    const int64_t flags = sfd_more(p) ? sfd_integer(p, 0, UINT16_MAX) : 0;
    link.takes_metrics = is_drawn && (flags & TAKES_METRICS);
    if (flags & MATCHES_POINTS) {
        sfd_integer(p, INT16_MIN, UINT16_MAX);
        sfd_integer(p, INT16_MIN, UINT16_MAX);
        sfd_accept(p, 'O');
    }
    if (!sfd_end_line(p))
        return;
    if (is_drawn && p->model) {
        link.model = p->model->references.count;
        *GC_APPEND(p->arena, p->model->references) = reference;
        p->model->glyphs.items[p->drawing.glyph].references.count++;
    }
    if (is_drawn)
        sfd_add_to_shape(p, (uint32_t)link.target << 2);
    /* The layers of a Type 3 glyph are all one drawing. */
    if (p->header->switches[SFD_TYPE3] && link.layer > SFD_FORE)
        link.layer = SFD_FORE;
    sfd_add_link(p, link);
}

/* The data is a colour table, and then the pixels: run-length coded if their size is given. */
void sfd_read_image(sfd_parser *p)
{
    enum {
        MONOCHROME,
        INDEXED,
        RGB,
        RGBA,
        SIDE_MAX = 1 << 24
    };
    const int64_t width = sfd_integer(p, 0, SIDE_MAX);
    const int64_t height = sfd_integer(p, 0, SIDE_MAX);
    const int64_t type = sfd_integer(p, MONOCHROME, RGBA);
    const int64_t least_row = type == MONOCHROME ? (width + 7) / 8 : width;
    const int64_t row = sfd_integer(p, least_row, INT32_MAX);
    const int64_t colours = sfd_integer(p, 0, COLOURS_MAX);

    sfd_read_form(p, "xrrrr");
    const int64_t coded = sfd_more(p) ? sfd_integer(p, 0, INT32_MAX) : 0;
    const int64_t plain = height * (type >= RGB ? width * (type == RGB ? 3 : 4) : row);
    sfd_read_binary_block(p, (sfd_block){.scope = IN_IMAGE, .end = "EndImage"},
                          (sfd_count){3 * colours + (coded > 0 ? coded : plain), sfd_line_span(p)});
}

void sfd_read_image_file(sfd_parser *p)
{
    if (!sfd_is_letter(sfd_peek(p)))
        sfd_expected(p, "a MIME type, such as image/png");
    sfd_word(p);
    const sfd_count size = sfd_read_count(p, 0, INT32_MAX);
    sfd_read_form(p, "rrrr");
    sfd_read_binary_block(p, (sfd_block){.scope = IN_IMAGE_FILE, .end = "EndImage2"}, size);
}
