#include "output/diff_pictures.h"

#include <inttypes.h>
#include <math.h>

#include "raster/layers.h"
#include "raster/segments.h"

enum {
    STRIKES_MAX = 32,
    SHOWN_EM = 1000 /* outlines are scaled to this, so that fonts of two ems can be overlaid */
};

/* In the picture's units, Y up. */
typedef struct frame {
    double left, right, bottom, top;
} frame;

/* One side's glyph, as an outline or as an image. */
typedef struct sketch {
    gc_easel *easel;
    gc_side side;
    gc_drawable glyph;       /* its font is NULL if there is nothing to draw */
    const gc_strike *strike; /* or NULL for the outline */
    gc_image image;
    double scale, advance;
} sketch;

void gc_easel_init(gc_easel *easel, const gc_limits *limits)
{
    *easel = (gc_easel){0};
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        gc_renderer_init(&easel->renderers[side], NULL, limits);
}

void gc_easel_free(gc_easel *easel)
{
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        gc_renderer_free(&easel->renderers[side]);
}

static const gc_outline *outline_of(const sketch *s)
{
    return &s->easel->outlines[s->side];
}

static void prepare(void *context)
{
    sketch *const s = context;
    gc_renderer *const renderer = &s->easel->renderers[s->side];
    const gc_font *const font = s->glyph.font;

    gc_require_within(&renderer->arena, GTFCHECK_LIMIT_POINTS, s->easel->tally.points);
    gc_require_within(&renderer->arena, GTFCHECK_LIMIT_RENDER_PIXELS, s->easel->tally.pixels);
    if (s->strike) {
        const gc_bitmap *const bitmap = gc_find_bitmap(font, s->strike, s->glyph.glyph);
        s->image = gc_render_in_job(renderer, font, s->glyph.glyph, 0, bitmap, &s->easel->tally);
        s->advance = bitmap->advance;
    } else {
        const gc_fixed tolerance = GC_FIXED_ONE * (font->em > 0 ? font->em : 1) / SHOWN_EM;
        gc_resolve_ink(&renderer->arena, &s->easel->outlines[s->side], font, s->glyph.glyph,
                       tolerance);
        s->scale = font->em > 0 ? (double)SHOWN_EM / font->em : 1;
        s->advance = font->glyphs.items[s->glyph.glyph].advance * s->scale;
    }
}

/* Gives the arena in which drawing failed, or NULL. */
static const gc_arena *prepare_both(sketch sketches[GC_SIDES])
{
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        gc_easel *const easel = sketches[side].easel;
        gc_arena *const arena = &easel->renderers[side].arena;
        gc_clear_outline(&easel->outlines[side]);
        if (!sketches[side].glyph.font)
            continue;
        const gtfcheck_status status = gc_arena_run(arena, prepare, &sketches[side]);
        easel->tally.points += easel->outlines[side].cost;
        if (status == GTFCHECK_OK)
            continue;
        /* A bitmap that failed has not been counted, and may have cost this much. */
        if (sketches[side].strike)
            easel->tally.points += arena->limits.value[GTFCHECK_LIMIT_RENDER_POINTS];
        return arena;
    }
    return NULL;
}

static double scaled(const sketch *s, gc_fixed value)
{
    return (double)value / (double)GC_FIXED_ONE * s->scale;
}

static void include(frame *f, double x, double y)
{
    *f = (frame){fmin(f->left, x), fmax(f->right, x), fmin(f->bottom, y), fmax(f->top, y)};
}

static void include_sketch(frame *f, const sketch *s)
{
    if (s->strike) {
        include(f, 0, s->strike->ascent);
        include(f, s->advance, -(double)s->strike->descent);
        include(f, s->image.left, s->image.top);
        include(f, (double)s->image.left + s->image.width, (double)s->image.top - s->image.height);
        return;
    }
    include(f, 0, s->glyph.font->ascent * s->scale);
    include(f, s->advance, -(double)s->glyph.font->descent * s->scale);
    for (uint32_t i = 0; i < outline_of(s)->points.count; i++) {
        const gc_point *const point = &outline_of(s)->points.items[i];
        include(f, scaled(s, point->x), scaled(s, point->y));
    }
}

/* A square round both, with a margin. */
static frame frame_round(const sketch sketches[GC_SIDES])
{
    frame f = {0, 0, 0, 1};

    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        if (sketches[side].glyph.font)
            include_sketch(&f, &sketches[side]);
    const double half = 0.55 * fmax(f.right - f.left, f.top - f.bottom);
    const double x = (f.left + f.right) / 2, y = (f.bottom + f.top) / 2;
    return (frame){x - half, x + half, y - half, y + half};
}

static void write_position(FILE *out, const sketch *s, char command, gc_position at)
{
    fprintf(out, "%c%g %g", command, scaled(s, at.x), scaled(s, -at.y));
}

static void write_coat(FILE *out, const sketch *s, gc_coat coat)
{
    const gc_outline *const outline = outline_of(s);

    fputs(coat.is_white ? "<path fill=\"#fff\" d=\"" : "<path d=\"", out);
    for (uint32_t i = 0; i < coat.contours.count; i++) {
        const gc_range contour = outline->contours.items[coat.contours.first + i];
        gc_segment_reader reader =
            gc_read_segments(outline->points.items + contour.first, contour.count);
        write_position(out, s, 'M', reader.pen);
        for (gc_segment segment; gc_next_segment(&reader, &segment);)
            for (uint32_t j = 1; j <= segment.degree; j++)
                write_position(out, s, " LQC"[j == 1 ? segment.degree : 0], segment.at[j]);
        fputc('Z', out);
    }
    fputs("\"/>", out);
}

static void write_outline(FILE *out, const sketch *s)
{
    const gc_outline *const outline = outline_of(s);

    if (outline->coats.count == 0)
        write_coat(out, s, (gc_coat){{0, outline->contours.count}, false});
    for (uint32_t i = 0; i < outline->coats.count; i++)
        write_coat(out, s, outline->coats.items[i]);
}

/* Runs of equal pixels are rectangles, and a path lasts while their ink stays the same. */
static void write_image(FILE *out, const gc_image *image)
{
    uint8_t path_ink = UINT8_MAX;

    fputs("<g class=\"pixels\"><path d=\"", out);
    for (uint32_t y = 0; y < image->height; y++) {
        for (uint32_t x = 0, end = 0; x < image->width; x = end) {
            const uint8_t *const row = image->pixels + (size_t)y * image->width;
            while (end < image->width && row[end] == row[x])
                end++;
            if (row[x] == 0)
                continue;
            if (row[x] != path_ink)
                fprintf(out, "\"/><path opacity=\"%.2f\" d=\"", row[x] / (double)UINT8_MAX);
            path_ink = row[x];
            fprintf(out, "M%" PRId64 " %" PRId64 "h%" PRIu32 "v1h-%" PRIu32 "Z",
                    (int64_t)image->left + x, (int64_t)y - image->top, end - x, end - x);
        }
    }
    fputs("\"/></g>", out);
}

/* Its own picture defines a glyph's shape, and the overlay uses it again. */
static void write_glyph(FILE *out, const sketch *s, const frame *f, bool is_overlay)
{
    static const char *const classes[GC_SIDES] = {"old", "new"};
    const char *const name = classes[s->side];

    fprintf(out, "<g class=\"%s\"><path class=\"guide\" d=\"M%g %gV%g\"/>",
            is_overlay ? name : "ink", s->advance, -f->top, -f->bottom);
    if (is_overlay) {
        fprintf(out, "<use href=\"#%s%" PRIu32 "\"/></g>", name, s->easel->rows);
        return;
    }
    fprintf(out, "<g id=\"%s%" PRIu32 "\">", name, s->easel->rows);
    if (s->strike)
        write_image(out, &s->image);
    else
        write_outline(out, s);
    fputs("</g></g>", out);
}

static void write_row(FILE *out, const sketch sketches[GC_SIDES])
{
    static const char *const captions[GC_SIDES + 1] = {"before", "after", "overlaid"};
    const frame f = frame_round(sketches);

    fputs("<div class=\"pictures\">\n", out);
    for (gc_side panel = GC_OLD; panel <= GC_SIDES; panel++) {
        fprintf(out,
                "<figure><svg role=\"img\" aria-label=\"%s\" viewBox=\"%g %g %g %g\">"
                "<path class=\"guide axes\" d=\"M%g 0H%gM0 %gV%g\"/>",
                captions[panel], f.left, -f.top, f.right - f.left, f.top - f.bottom, f.left,
                f.right, -f.top, -f.bottom);
        for (gc_side side = GC_OLD; side < GC_SIDES; side++)
            if (sketches[side].glyph.font && (panel == side || panel == GC_SIDES))
                write_glyph(out, &sketches[side], &f, panel == GC_SIDES);
        fprintf(out, "</svg><figcaption>%s", captions[panel]);
        if (panel < GC_SIDES && !sketches[panel].glyph.font)
            fputs(": none", out);
        else if (panel < GC_SIDES && sketches[panel].strike)
            fprintf(out, ", %" PRId32 " px", sketches[panel].strike->size);
        fputs("</figcaption></figure>\n", out);
    }
    fputs("</div>\n", out);
    sketches->easel->rows++;
}

static bool have_equal_images(const sketch sketches[GC_SIDES])
{
    const gc_image *const a = &sketches[GC_OLD].image, *const b = &sketches[GC_NEW].image;

    return sketches[GC_OLD].strike && sketches[GC_NEW].strike &&
           sketches[GC_OLD].advance == sketches[GC_NEW].advance && a->left == b->left &&
           a->top == b->top && a->width == b->width &&
           gc_equal((gc_bytes){a->pixels, (size_t)a->width * a->height},
                    (gc_bytes){b->pixels, (size_t)b->width * b->height});
}

/* A FON has one strike, whatever its size. */
static const gc_strike *strike_like(const gc_font *font, const gc_strike *other)
{
    for (uint32_t i = 0; font && i < font->strikes.count && i < STRIKES_MAX; i++) {
        const gc_strike *const strike = &font->strikes.items[i];
        if (font->format == GTFCHECK_FORMAT_FON ||
            (strike->size == other->size && strike->depth == other->depth))
            return strike;
    }
    return NULL;
}

/* With no strike, draws the outlines. Gives the arena in which drawing failed, or NULL. */
static const gc_arena *draw(FILE *out, gc_easel *easel, const gc_drawable glyphs[GC_SIDES],
                            const gc_strike *strike, bool only_if_different)
{
    sketch sketches[GC_SIDES];

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        const gc_drawable glyph = glyphs[side];
        const gc_strike *const own = strike ? strike_like(glyph.font, strike) : NULL;
        sketches[side] = (sketch){.easel = easel, .side = side};
        if (!strike || (own && gc_find_bitmap(glyph.font, own, glyph.glyph))) {
            sketches[side].glyph = glyph;
            sketches[side].strike = own;
        }
    }
    const gc_arena *const failed = prepare_both(sketches);
    if (!failed && (sketches[GC_OLD].glyph.font || sketches[GC_NEW].glyph.font) &&
        !(only_if_different && have_equal_images(sketches)))
        write_row(out, sketches);
    return failed;
}

static bool wants_outline(gc_drawable drawable)
{
    if (!drawable.font)
        return false;
    const gc_glyph *const glyph = &drawable.font->glyphs.items[drawable.glyph];
    return drawable.font->strikes.count == 0 ||
           glyph->contours.count + glyph->references.count + glyph->layers.count > 0;
}

bool gc_write_diff_pictures(FILE *out, gc_easel *easel, const gc_drawable glyphs[GC_SIDES])
{
    const gc_font *const newest = glyphs[glyphs[GC_NEW].font ? GC_NEW : GC_OLD].font;
    const uint32_t rows_before = easel->rows;
    const gc_arena *failed = NULL;

    if (wants_outline(glyphs[GC_OLD]) || wants_outline(glyphs[GC_NEW]))
        failed = draw(out, easel, glyphs, NULL, false);
    for (uint32_t i = 0; newest && !failed && i < newest->strikes.count && i < STRIKES_MAX; i++)
        failed = draw(out, easel, glyphs, &newest->strikes.items[i], easel->rows > rows_before);
    if (failed && failed->status == GTFCHECK_OVER_LIMIT)
        fprintf(out, "<p class=\"note\">Not drawn: over the limit %s.</p>\n",
                gc_limit_table[failed->passed_limit].name);
    return !failed || failed->status == GTFCHECK_OVER_LIMIT;
}
