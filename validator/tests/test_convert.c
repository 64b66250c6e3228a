/* The encoders and the converter, always read back through the strict decoders. */
#include <criterion/criterion.h>
#include <math.h>

#include "convert/convert.h"
#include "fon/encode.h"
#include "fon/format.h"
#include "gtf/encode.h"
#include "tests/sketch.h"

static sketch s;
static gc_job job;
static gc_conversion result;

static void begin(void)
{
    sketch_begin(&s, 1000);
}

static void end(void)
{
    gc_job_free(&job);
    sketch_end(&s);
}

TestSuite(convert, .init = begin, .fini = end);

static void begin_again(void)
{
    const uint64_t seed = s.seed;
    end();
    begin();
    s.seed = seed;
}

/* The file must pass --strict. */
static const gc_font *decode(gc_bytes file)
{
    gc_options options = gc_standard_options();
    options.build_model = true;
    gc_job_free(&job);
    cr_assert_gt(file.size, 0);
    cr_assert_eq(gc_check(&job, &options, file, NULL), GTFCHECK_OK);
    for (uint32_t i = 0; i < job.diagnostics.kept.count; i++)
        cr_assert_eq(job.diagnostics.kept.items[i].severity, GTFCHECK_SEVERITY_NOTE, "%s",
                     job.diagnostics.kept.items[i].message);
    return job.font;
}

static void try_converting(gc_convert_options options)
{
    gc_index_font(&s.arena, &s.font);
    cr_assert_eq(gc_convert(&s.renderer, &s.font, &options, &result), GTFCHECK_OK);
}

static const gc_font *convert(gc_convert_options options)
{
    try_converting(options);
    return decode(result.bytes);
}

#define TO_GTF(...) ((gc_convert_options){.format = GTFCHECK_FORMAT_GTF, __VA_ARGS__})
#define TO_FON(...) ((gc_convert_options){.format = GTFCHECK_FORMAT_FON, __VA_ARGS__})

static bool same_contour(const gc_font *a, uint32_t in_a, const gc_font *b, uint32_t in_b)
{
    const gc_range from = a->contours.items[in_a].points, to = b->contours.items[in_b].points;
    bool same = from.count == to.count;
    for (uint32_t i = 0; same && i < from.count; i++) {
        const gc_point p = a->points.items[from.first + i], q = b->points.items[to.first + i];
        same = p.x == q.x && p.y == q.y && p.kind == q.kind;
    }
    return same;
}

static bool same_bitmap(const gc_font *a, const gc_font *b, uint32_t glyph)
{
    const gc_bitmap p = a->bitmaps.items[glyph], q = b->bitmaps.items[glyph];
    return p.width == q.width && p.height == q.height && p.left == q.left && p.top == q.top &&
           memcmp(a->pixels.items + p.first_pixel, b->pixels.items + q.first_pixel,
                  (size_t)p.width * p.height) == 0;
}

static void expect_same_font(const gc_font *a, const gc_font *b)
{
    cr_assert(a->em == b->em && a->glyphs.count == b->glyphs.count);
    for (uint32_t i = 0; i < a->glyphs.count; i++) {
        const gc_glyph p = a->glyphs.items[i], q = b->glyphs.items[i];
        bool same = p.code == q.code && p.advance == q.advance && p.origin_x == q.origin_x &&
                    p.origin_y == q.origin_y && p.contours.count == q.contours.count &&
                    (a->strikes.count == 0 || same_bitmap(a, b, i));
        for (uint32_t j = 0; same && j < p.contours.count; j++)
            same = same_contour(a, p.contours.first + j, b, q.contours.first + j);
        if (!same)
            cr_assert_fail("code %d differs", p.code);
    }
}

static void add_random_outline(int32_t code)
{
    const uint32_t glyph = sketch_glyph(&s, code, sketch_random(&s, 0, 2047));
    if (sketch_random(&s, 0, 3) == 0) {
        s.font.glyphs.items[glyph].origin_x = sketch_random(&s, -2048, 2047);
        s.font.glyphs.items[glyph].origin_y = sketch_random(&s, -2048, 2047);
    }
    for (int contours = sketch_random(&s, 0, 2); contours > 0; contours--) {
        sketch_contour(&s);
        for (int points = sketch_random(&s, 3, 6); points > 0; points--) {
            const int32_t x = sketch_random(&s, -2048, 2047), y = sketch_random(&s, -2048, 2047);
            sketch_point(&s, x, y, (gc_point_kind)sketch_random(&s, 0, 1));
        }
    }
}

/* Steps of 1 fill whole tables; larger ones leave tables of one entry, which may have index 0. */
Test(convert, gtf_round_trips)
{
    static const int32_t gaps[] = {1, 3, 300, 30000};
    for (int round = 0; round < 200; round++) {
        const int32_t gap = gaps[round / 2 % 4];
        int32_t code = sketch_random(&s, 0, 2) * sketch_random(&s, 0, 2) * 0x3F00;
        begin_again();
        s.font.em = sketch_random(&s, 1, 2047);
        for (int left = sketch_random(&s, 1, 1 + 600 / gap); left > 0 && code <= 0xFFFF; left--) {
            add_random_outline(code);
            code += sketch_random(&s, 1, gap);
        }
        expect_same_font(&s.font, convert(TO_GTF(.compacted = round % 2)));
        expect_same_font(&s.font, decode(gtf_encode(&s.arena, &s.font, round % 2)));
    }
}

static void add_random_bitmap(int32_t code, int32_t width)
{
    char rows[1024];
    size_t length = 0;
    for (int32_t i = 0; i < s.font.em * (width + 1); i++)
        rows[length++] = ".# "[i % (width + 1) == width ? 2 : sketch_random(&s, 0, 1)];
    rows[length - 1] = '\0';
    sketch_bitmap(&s, sketch_glyph(&s, code, width), 0, s.font.ascent, rows);
}

Test(convert, fon_round_trips)
{
    for (int round = 0; round < 200; round++) {
        const bool fast = round % 2;
        const int32_t gap = sketch_random(&s, 1, 3) * sketch_random(&s, 1, 30);
        const int32_t widest = sketch_random(&s, 1, fast ? 8 : 35);
        begin_again();
        s.font.format = GTFCHECK_FORMAT_FON;
        s.font.name = "Round trip";
        s.font.ascent = sketch_random(&s, 1, 20);
        s.font.descent = sketch_random(&s, 0, 5);
        s.font.em = s.font.ascent + s.font.descent;
        sketch_strike(&s, s.font.ascent, s.font.descent);
        for (int32_t code = sketch_random(&s, 0, gap); code < 256;
             code += sketch_random(&s, 1, gap))
            add_random_bitmap(code, sketch_random(&s, 1, widest));

        const gc_font *const font = convert(TO_FON(.fast = fast));
        expect_same_font(&s.font, font);
        cr_assert_str_eq(font->name, "Round trip");
        cr_assert(font->ascent == s.font.ascent && font->descent == s.font.descent);
        cr_assert(gc_equal(result.bytes, fon_encode(&s.arena, &s.font, fast)));
    }
}

static double bezier(const double *p, int degree, double t)
{
    return degree == 0 ? p[0]
                       : (1 - t) * bezier(p, degree - 1, t) + t * bezier(p + 1, degree - 1, t);
}

/* The points are an on-curve one, the controls and another; t runs evenly over all the pieces. */
static double spline(const gc_font *font, int pieces, bool is_y, double t)
{
    const int piece = (int)(t * pieces);
    double p[3];
    for (int i = 0; i < 3; i++)
        p[i] = ldexp(
            (double)(is_y ? font->points.items[piece + i].y : font->points.items[piece + i].x),
            -32);
    p[0] = piece > 0 ? (p[0] + p[1]) / 2 : p[0];
    p[2] = piece + 1 < pieces ? (p[1] + p[2]) / 2 : p[2];
    return bezier(p, 2, t * pieces - piece);
}

Test(convert, cubics_move_by_less_than_a_unit)
{
    for (int round = 0; round < 300; round++) {
        double x[4], y[4], worst = 0;
        begin_again();
        sketch_glyph(&s, 'A', 0);
        sketch_contour(&s);
        for (int i = 0; i < 4; i++) {
            x[i] = sketch_random(&s, -15000, 15000) / (10.0 + round % 3 * 90);
            y[i] = sketch_random(&s, -15000, 15000) / (10.0 + round % 3 * 90);
            sketch_point(&s, x[i], y[i], i % 3 == 0 ? GC_POINT_ON : GC_POINT_CUBIC);
        }
        const gc_font *const font = convert(TO_GTF(.compacted = false));
        const int pieces = (int)font->points.count - 2;
        cr_assert(result.had_cubics && font->em == 1000);
        for (int i = 0; i < 500; i++) {
            const double t = i / 500.0;
            worst = fmax(worst, hypot(spline(font, pieces, false, t) - bezier(x, 3, t),
                                      spline(font, pieces, true, t) - bezier(y, 3, t)));
        }
        cr_assert_lt(worst, 1);
    }
}

Test(convert, a_large_font_is_scaled_no_more_than_it_must_be)
{
    s.font.em = 2048;
    sketch_glyph(&s, 'A', 2048);
    sketch_box(&s, 0, 0, 4094, 1024);
    const gc_font *const font = convert(TO_GTF(.compacted = false));
    cr_expect_eq(font->em, 1024);
    cr_expect_eq(font->glyphs.items[0].advance, 1024);
    cr_expect_eq(font->points.items[2].x, 2047 * GC_FIXED_ONE);
}

Test(convert, room_is_left_for_controls_that_a_cubic_gains)
{
    sketch_glyph(&s, 'A', 0);
    sketch_contour(&s);
    sketch_point(&s, 0, 0, GC_POINT_ON);
    sketch_point(&s, 100, 2000, GC_POINT_CUBIC);
    sketch_point(&s, 200, 2000, GC_POINT_CUBIC);
    sketch_point(&s, 300, 0, GC_POINT_ON);
    const gc_font *const font = convert(TO_GTF(.compacted = false));
    cr_expect_eq(font->points.items[1].y, 3 * font->em * GC_FIXED_ONE);
}

Test(convert, a_gtf_says_what_it_lost)
{
    sketch_glyph(&s, GC_NO_CODE, 0);
    sketch_box(&s, 0, 0, 10, 10);
    sketch_glyph(&s, 0x10000, 0);
    sketch_glyph(&s, 0xFFFF, 0);
    SKETCH_POLYGON(&s, 0, 0, 5, 5);
    sketch_reference(&s, 0, (const double[]){2, 0, 0, 1, 5, 0});
    const gc_font *const font = convert(TO_GTF(.compacted = false));

    cr_expect(font->glyphs.count == 1 && font->contours.count == 1);
    cr_expect_eq(font->points.items[1].x, 25 * GC_FIXED_ONE);
    cr_expect_eq(result.losses[GC_LOSS_UNENCODED].count, 1);
    cr_expect_eq(result.losses[GC_LOSS_CONTOURS].count, 1);
    cr_expect_eq(result.losses[GC_LOSS_CODE].count, 1);
    cr_expect_eq(result.losses[GC_LOSS_CODE].examples[0].code, 0x10000);
}

Test(convert, codes_that_share_an_outline_still_share_it)
{
    sketch_glyph(&s, 0, 500);
    sketch_random_contour(&s, 400, 2, 1000, 1);
    for (int32_t code = 1; code <= 0xFFFF; code++) {
        sketch_glyph(&s, code, 500);
        s.font.glyphs.items[code].contours = s.font.glyphs.items[0].contours;
    }
    cr_expect_eq(convert(TO_GTF(.compacted = false))->glyphs.count, 0x10000);
    cr_expect_lt(result.bytes.size, 4 * (0x10000 + 1000));
}

static void expect_pixels(const gc_font *font, uint32_t code, uint32_t size, const char *rows)
{
    const gc_glyph *const glyph = gc_find_glyph(font, code);
    gc_image image;
    int x = 0, y = (int)size - 2; /* the fonts below have a descent of 1 */

    cr_assert_not_null(glyph);
    cr_assert_eq(
        gc_render_glyph(&s.renderer, font, (uint32_t)(glyph - font->glyphs.items), size, &image),
        GTFCHECK_OK);
    for (; *rows; rows++) {
        if (*rows == ' ') {
            x = 0;
            y--;
        } else {
            cr_expect_eq(sketch_level(&image, x, y), *rows == '#' ? 255 : 0, "(%d, %d)", x, y);
            x++;
        }
    }
}

Test(convert, pixels_are_traced_exactly)
{
    static const char rows[] = "###.# #.#.# #.##. .#..# #####";
    sketch_strike(&s, 4, 1);
    sketch_bitmap(&s, sketch_glyph(&s, 'A', 0), 0, 4, rows);
    const gc_font *const font = convert(TO_GTF(.compacted = false));
    expect_pixels(font, 'A', 5, rows);
    cr_expect_eq(font->glyphs.items[0].advance, font->em);
}

Test(convert, outlines_become_pixels_from_the_threshold_up)
{
    s.font.ascent = 750;
    s.font.descent = 250;
    sketch_glyph(&s, 'A', 750);
    sketch_box(&s, 125, 0, 600, 500);
    sketch_glyph(&s, 'B', 250);
    sketch_box(&s, 0, 0, 100, 500);
    expect_pixels(convert(TO_FON(.size = 4)), 'A', 4, "... ##. ##. ...");
    cr_expect_eq(result.losses[GC_LOSS_FAINT].count, 1);
    expect_pixels(convert(TO_FON(.size = 4, .threshold = 100)), 'A', 4, "... ### ### ...");
    cr_expect_eq(result.losses[GC_LOSS_FAINT].count, 0);
}

Test(convert, no_ink_is_lost_to_overhang)
{
    sketch_strike(&s, 1, 1);
    sketch_bitmap(&s, sketch_glyph(&s, 'j', 0), -1, 2, ".# .# #.");
    sketch_bitmap(&s, sketch_glyph(&s, 'm', 0), 0, 1, "###")->advance = 2;
    const gc_font *const font = convert(TO_FON(.fast = false));
    expect_pixels(font, 'j', 3, ".# .# #.");
    expect_pixels(font, 'm', 3, "... ### ...");
    cr_expect_eq(result.losses[GC_LOSS_MOVED].examples[0].code, 'j');
    cr_expect_eq(result.losses[GC_LOSS_WIDENED].examples[0].code, 'm');
}

Test(convert, a_fast_font_says_what_it_lost)
{
    sketch_strike(&s, 1, 0);
    sketch_bitmap(&s, sketch_glyph(&s, 'A', 0), 0, 1, "########");
    sketch_bitmap(&s, sketch_glyph(&s, 'B', 0), 0, 1, "#########");
    sketch_bitmap(&s, sketch_glyph(&s, 'C', 0), 0, 1, "");
    sketch_bitmap(&s, sketch_glyph(&s, 256, 0), 0, 1, "#");
    sketch_glyph(&s, 'D', 0);
    cr_expect_eq(convert(TO_FON(.fast = true))->glyphs.count, 1);
    cr_expect_eq(result.losses[GC_LOSS_TOO_WIDE].examples[0].code, 'B');
    cr_expect_eq(result.losses[GC_LOSS_NO_WIDTH].examples[0].code, 'C');
    cr_expect_eq(result.losses[GC_LOSS_NO_BITMAP].examples[0].code, 'D');
    cr_expect_eq(result.losses[GC_LOSS_CODE].examples[0].code, 256);
    cr_expect_eq(convert(TO_FON(.fast = false))->glyphs.count, 3);
}

Test(convert, code_page_850_there_and_back)
{
    sketch_strike(&s, 1, 1);
    sketch_bitmap(&s, sketch_glyph(&s, 0xE9, 0), 0, 1, "#.#");
    sketch_bitmap(&s, sketch_glyph(&s, 0x2588, 0), 0, 1, "###");
    sketch_bitmap(&s, sketch_glyph(&s, 0x20AC, 0), 0, 1, "#");
    const gc_font *const font = convert(TO_FON(.cp850 = true));
    expect_pixels(font, 0x82, 2, "#.#");
    expect_pixels(font, 0xDB, 2, "###");
    cr_expect(fon_flags_of(font) & FON_FLAG_CP850);
    cr_expect_eq(result.losses[GC_LOSS_CODE].examples[0].code, 0x20AC);

    cr_assert_eq(gc_convert(&s.renderer, font, &TO_GTF(.compacted = false), &result), GTFCHECK_OK);
    expect_pixels(decode(result.bytes), 0xE9, 2, "#.#");
}

Test(convert, what_cannot_be_written_is_refused)
{
    sketch_glyph(&s, 0x10000, 1000);
    try_converting(TO_GTF(.compacted = false));
    cr_expect_eq(result.refusal, GC_REFUSAL_NO_GLYPHS);
    try_converting(TO_FON(.fast = false));
    cr_expect_eq(result.refusal, GC_REFUSAL_NO_GLYPHS);

    sketch_glyph(&s, 'A', 1000);
    convert(TO_FON(.size = 700));
    try_converting(TO_FON(.size = 724));
    cr_expect_eq(result.refusal, GC_REFUSAL_TOO_LARGE);

    sketch_box(&s, 0, 0, 1e6, 1);
    try_converting(TO_GTF(.compacted = false));
    cr_expect_eq(result.refusal, GC_REFUSAL_TOO_COARSE);
    cr_expect_eq(result.bytes.size, 0);
}
