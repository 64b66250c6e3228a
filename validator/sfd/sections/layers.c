/* Spec: "Outline Character Data". */
#include "sfd/sections/layers.h"

#include <inttypes.h>

#include "sfd/sections/binary.h"
#include "sfd/sections/counts.h"
#include "sfd/sections/forms.h"
#include "sfd/sections/layer_place.h"
#include "sfd/sections/losses.h"
#include "sfd/sections/names.h"
#include "sfd/sections/outlines.h"
#include "sfd/sections/readers.h"
#include "sfd/text/edits.h"
#include "sfd/text/spacing.h"

enum {
    COLOURS_MAX = 256
};

static void read_line_style(const sfd_reader *r, const char *styles, bool *is_null)
{
    sfd_peek(r->in);
    if (!gc_starts_with(sfd_rest(r->in), "(null)")) {
        sfd_choice(r->in, styles);
        return;
    }
    sfd_word(r->in);
    if (!*is_null)
        gc_add_subject_name(r->list,
                            sfd_report(r->log, RULE_SFD_PAINT_NULL, r->in->token,
                                       "found \"(null)\" where a line join or cap was expected"),
                            gc_bytes_of("(null)"));
    *is_null = true;
}

/* Whether to fill and stroke, two colours with opacity, then the pen and its dashes. */
static void read_paint(const sfd_reader *r)
{
    bool is_null = false;

    SFD_FIELDS(r->in, "fill", "stroke", "fill_first", "fill_colour", "fill_opacity",
               "stroke_colour", "stroke_opacity", "stroke_width", "join", "cap", "pen_matrix");
    sfd_read_form(r, "iii#xr#xrr");
    read_line_style(r, "miter round bevel inher inherited miterclip nib arcs", &is_null);
    read_line_style(r, "butt round square inher inherited nib bevel", &is_null);
    sfd_read_form(r, "_[^rrrr$]");
    if (!sfd_accept(r->in, '['))
        return;
    sfd_open_list(r->in, "dashes");
    while (sfd_next_is_number(r->in))
        sfd_integer(r->in, 0, UINT8_MAX);
    sfd_close_list(r->in);
    sfd_expect(r->in, ']');
}

void sfd_read_glyph_layer(const sfd_reader *r)
{
    const sfd_header *const header = r->at->header;
    const int64_t layer = sfd_integer(r->in, 0, INT32_MAX);

    sfd_retype(r->in, SFD_NODE_COPY);
    if (layer >= header->layer_count.value && !header->switches[SFD_TYPE3] &&
        !r->font->is_autosave && sfd_is_first_in_face(r, (uint32_t)layer)) {
        gc_diagnostic *const diagnostic =
            sfd_report(r->log, RULE_SFD_LAYER_RANGE, r->in->token,
                       "there is no layer %" PRId64 ": the font has 0 to %" PRId64, layer,
                       header->layer_count.value - 1);
        gc_add_subject_number(r->list, diagnostic, layer);
        sfd_relate(r->list, diagnostic, header->layer_count.span,
                   "the number of layers is given here");
    }
    sfd_enter_numbered_layer(r, (uint32_t)layer);
    if (sfd_more(r->in) || header->switches[SFD_TYPE3])
        read_paint(r);
}

void sfd_read_spline_set(const sfd_reader *r)
{
    sfd_place_outlines(r, r->syntax->keyword_span);
    sfd_read_layer_outline(r);
}

static bool follows_layer_line(const sfd_reader *r)
{
    const uint8_t *const line = r->in->file.start + sfd_line_span(r->in).offset;
    const uint8_t *at = r->at->layer.first_line;

    while (at && at < line && (sfd_is_blank(*at) || gc_is_line_end(*at)))
        at++;
    return at == line;
}

bool sfd_read_bare_outline(const sfd_reader *r)
{
    if (r->recovery->is_in_panic_mode ||
        !(sfd_next_is_number(r->in) || gc_is(sfd_rest(r->in), "EndSplineSet")))
        return false;
    const bool is_placed = follows_layer_line(r);
    r->at->layer.first_line = NULL;
    if (!is_placed && !(r->syntax->version.has_bare_outlines &&
                        memchr(r->in->cursor.at, 'm', sfd_rest(r->in).size)))
        return false;

    if (!r->syntax->version.has_bare_outlines)
        sfd_add_line_before(r->list,
                            sfd_report(r->log, RULE_SFD_SPLINESET_MISSING, sfd_line_span(r->in),
                                       "expected a SplineSet line before these points"),
                            GC_FIX_SAFE, sfd_line_span(r->in), "SplineSet");
    r->at->layer.has_bare_background |= r->at->layer.number == SFD_BACK;
    sfd_place_outlines(r, sfd_line_span(r->in));
    sfd_name_line(r->in, "contours");
    sfd_hold_as_opening(r->syntax);
    sfd_read_layer_outline(r);
    return true;
}

static void read_stop(const sfd_reader *r)
{
    SFD_ITEM(r->in, "offset", "colour", "opacity");
    sfd_read_form(r, "{r#xr}");
}

void sfd_read_gradient(const sfd_reader *r)
{
    sfd_read_form(r, "r;rr;rr");
    sfd_choice(r->in, "pad reflect repeat");
    sfd_read_counted_items(r, INT32_MAX, read_stop, "stops");
}

/* An offset that is too large is left to the build group. */
static void read_matrix(const sfd_reader *r, gc_fixed matrix[6])
{
    static const char unscaled[] = " 1 0 0 1 "; /* most references only move their glyph */
    size_t i = 0;

    sfd_open_list(r->in, "matrix");
    if (gc_starts_with(sfd_rest(r->in), unscaled) && !r->in->reads_in_full && !r->in->builder) {
        for (; i < 4; i++)
            matrix[i] = i % 3 == 0 ? GC_FIXED_ONE : 0;
        r->in->cursor.at += strlen(unscaled);
    }
    for (; i < 6; i++) {
        matrix[i] = sfd_real(r->in);
        if (i < 4 && (matrix[i] == SFD_HUGE || matrix[i] == -SFD_HUGE))
            sfd_fail(r->in, RULE_SFD_VALUE_RANGE, r->in->token,
                     "this part of the matrix is out of range; expected less than 2147483647");
    }
    sfd_close_list(r->in);
}

void sfd_read_reference(const sfd_reader *r)
{
    sfd_scanner *const in = r->in;
    sfd_reference reference = {
        .line = sfd_line_span(in),
        .glyph = r->at->glyph,
        .layer = sfd_place_reference(r),
        .naming = (uint8_t)sfd_argument(r),
    };

    reference.to = sfd_read_target(r, (sfd_naming)reference.naming);
    reference.has_code = sfd_next_is_number(in);
    if (reference.has_code) {
        reference.code = (int32_t)sfd_integer(in, -1, SFD_CODE_MAX);
        sfd_recast(in, SFD_NODE_COPY, "code");
    }
    sfd_choice(in, "N S");
    sfd_recast(in, SFD_NODE_EDITOR_STATE, "selection");
    read_matrix(r, reference.matrix);
    sfd_forbid_tab(in);
    if (sfd_more(in))
        reference.flags = (uint16_t)sfd_integer(in, 0, UINT16_MAX);
    if (reference.flags & SFD_MATCHES_POINTS) {
        reference.points[0] = (uint16_t)sfd_short(in);
        reference.points[1] = (uint16_t)sfd_short(in);
        if (sfd_accept_flag(in, 'O', "stale_points"))
            sfd_retype(in, SFD_NODE_EDITOR_STATE);
    }
    if (sfd_end_line(in) && sfd_takes_notes(r))
        *SFD_NOTE(r, references) = reference;
}

static void read_image_data(const sfd_reader *r, sfd_block block, sfd_count size)
{
    sfd_current_glyph(r)->has_image |= !r->at->in_history;
    sfd_place_image(r);
    sfd_read_binary_block(r, block, size);
}

/* The data is a colour table, and then the pixels: run-length coded if their size is given. */
void sfd_read_image(const sfd_reader *r)
{
    enum {
        MONOCHROME,
        INDEXED,
        RGB,
        RGBA,
        SIDE_MAX = 1 << 24
    };
    const int64_t width = sfd_integer(r->in, 0, SIDE_MAX);
    const int64_t height = sfd_integer(r->in, 0, SIDE_MAX);
    const int64_t type = sfd_integer(r->in, MONOCHROME, RGBA);
    const int64_t least_row = type == MONOCHROME ? (width + 7) / 8 : width;
    const int64_t row = sfd_integer(r->in, least_row, INT32_MAX);
    const int64_t colours = sfd_integer(r->in, 0, COLOURS_MAX);

    sfd_read_form(r, "xrrrr");
    const int64_t coded = sfd_more(r->in) ? sfd_integer(r->in, 0, INT32_MAX) : 0;
    const int64_t plain = height * (type >= RGB ? width * (type == RGB ? 3 : 4) : row);
    read_image_data(r, (sfd_block){.scope = IN_IMAGE, .end = "EndImage"},
                    (sfd_count){3 * colours + (coded > 0 ? coded : plain), sfd_line_span(r->in)});
}

void sfd_read_image_file(const sfd_reader *r)
{
    if (!sfd_is_letter(sfd_peek(r->in)))
        sfd_expected(r->in, "a MIME type, such as image/png");
    if (!gc_equal_folded(sfd_word(r->in), gc_bytes_of("image/png")))
        sfd_report_lost(r, r->in->token, "an image that is no PNG");
    const sfd_count size = sfd_read_count(r->in, 0, INT32_MAX);
    sfd_read_form(r, "rrrr");
    read_image_data(r, (sfd_block){.scope = IN_IMAGE_FILE, .end = "EndImage2"}, size);
}
