#include <stdlib.h>

#include "convert/converter.h"
#include "convert/merge.h"
#include "convert/quadratic.h"
#include "convert/trace.h"
#include "core/sort.h"
#include "fon/characters.h"
#include "gtf/encode.h"
#include "gtf/format.h"
#include "raster/geometry.h"
#include "raster/layers.h"
#include "raster/vectors.h"

enum {
    EM_MIN = 16,
    STROKE_PARTS = 4, /* the edge of a stroke strays by one of this many parts of a unit */
    CONTOUR_MIN = 3   /* fewer points enclose nothing */
};

typedef struct entry {
    gc_mapping from;
    uint32_t code;
    const gc_bitmap *bitmap; /* to trace, or NULL */
    int64_t identity[7];     /* equal in entries that can share one glyph */
} entry;

typedef struct fitting {
    gc_converter *converter;
    gc_font *font;
    const gc_strike *strike;
    GC_LIST(entry) entries;
    gc_outline outline;
    int64_t reach; /* the largest size of any number in the font; -2048 counts as 2047 */
} fitting;

static int compare_entries(const void *left, const void *right)
{
    const entry *a = left;
    const entry *b = right;
    for (size_t i = 0; i < GC_COUNT(a->identity); i++)
        if (a->identity[i] != b->identity[i])
            return a->identity[i] < b->identity[i] ? -1 : 1;
    return GC_ORDER(a->code, b->code);
}

static int64_t identity_of(gc_range range)
{
    return range.count == 0 ? 0 : (int64_t)range.first << 32 | range.count;
}

static void add_entry(fitting *fit, gc_mapping from)
{
    const gc_font *const source = fit->converter->source;
    const gc_glyph *const glyph = &source->glyphs.items[from.glyph];
    const int32_t code =
        gc_uses_cp850(source) ? gc_cp850_to_unicode(from.code) : (int32_t)from.code;
    const gc_bitmap *bitmap = fit->strike ? gc_find_bitmap(source, fit->strike, from.glyph) : NULL;

    if (code < 0 || code > GTF_CODE_MAX) {
        gc_note_loss(fit->converter, GC_LOSS_CODE, from);
    } else if (fit->strike && !bitmap && source->contours.count == 0) {
        gc_note_loss(fit->converter, GC_LOSS_NO_BITMAP, from);
    } else {
        bitmap = bitmap && gc_lacks_outline(source, bitmap) ? bitmap : NULL;
        gc_note_origin(fit->converter, fit->strike, bitmap, from);
        *GC_APPEND(fit->converter->arena, fit->entries) = (entry){
            from,
            (uint32_t)code,
            bitmap,
            {identity_of(glyph->contours), identity_of(glyph->layers),
             identity_of(glyph->references), bitmap ? (int64_t)from.glyph : -1, glyph->advance,
             glyph->origin_x, glyph->origin_y},
        };
    }
}

static int32_t fit_whole(fitting *fit, gc_fixed value, gc_fixed scale)
{
    const int64_t whole = gc_fit_number(value, scale) / GC_FIXED_ONE;
    fit->reach = gc_max64(fit->reach, whole < 0 ? -whole - 1 : whole);
    return (int32_t)whole;
}

static void add_contours(fitting *fit, gc_glyph *glyph, gc_fixed scale)
{
    gc_arena *const arena = fit->converter->arena;
    gc_font *const font = fit->font;

    for (uint32_t i = 0; i < fit->outline.contours.count; i++) {
        const gc_range from = fit->outline.contours.items[i];
        const uint32_t first = font->points.count;
        fit->converter->result->had_cubics |=
            gc_fit_contour(arena, font, fit->outline.points.items + from.first, from.count, scale);
        if (font->points.count - first < CONTOUR_MIN) {
            font->points.count = first;
            fit->outline.has_undrawn = true;
            continue;
        }
        for (gc_point *p = font->points.items + first; p < font->points.items + font->points.count;
             p++) {
            p->x =
                fit_whole(fit, p->x + glyph->origin_x * GC_FIXED_ONE, GC_FIXED_ONE) * GC_FIXED_ONE;
            p->y =
                fit_whole(fit, p->y + glyph->origin_y * GC_FIXED_ONE, GC_FIXED_ONE) * GC_FIXED_ONE;
        }
        *GC_APPEND(arena, font->contours) = (gc_contour){{first, font->points.count - first}, true};
        glyph->contours.count++;
    }
}

/* Leaves the glyph's outline in fit->outline, and gives the size of the em in its units. */
static int32_t take_outline(fitting *fit, const entry *from)
{
    gc_converter *const converter = fit->converter;

    if (from->bitmap) {
        const gc_image image =
            gc_render_in_job(converter->renderer, converter->source, from->from.glyph, 1,
                             from->bitmap, &converter->tally);
        gc_trace(converter->arena, &fit->outline, &image, converter->options.threshold);
        converter->result->size = (uint32_t)fit->strike->size;
    } else {
        const gc_fixed new_unit = gc_divide(gc_max32(converter->source->em, 1), fit->font->em);
        gc_resolve_ink(converter->arena, &fit->outline, converter->source, from->from.glyph,
                       new_unit / STROKE_PARTS);
        gc_merge_coats(&fit->outline);
    }
    converter->tally.points += fit->outline.cost;
    gc_require_within(converter->arena, GTFCHECK_LIMIT_POINTS, converter->tally.points);
    return gc_max32(from->bitmap ? fit->strike->size : converter->source->em, 1);
}

static void add_glyph(fitting *fit, const entry *from)
{
    const gc_glyph *const old = &fit->converter->source->glyphs.items[from->from.glyph];
    const gc_fixed scale = fit->font->em * GC_FIXED_ONE / take_outline(fit, from);
    const int32_t advance = from->bitmap ? from->bitmap->advance : old->advance;
    gc_glyph glyph = {
        .code = (int32_t)from->code,
        .advance = fit_whole(fit, advance * GC_FIXED_ONE, scale),
        .origin_x = fit_whole(fit, old->origin_x * GC_FIXED_ONE, scale),
        .origin_y = fit_whole(fit, old->origin_y * GC_FIXED_ONE, scale),
        .contours.first = fit->font->contours.count,
    };

    add_contours(fit, &glyph, scale);
    *GC_APPEND(fit->converter->arena, fit->font->glyphs) = glyph;
}

/* Builds the whole font at one em, and gives whether it fits 12 bits. */
static bool fit_font(fitting *fit, int32_t em)
{
    gc_font *const font = fit->font;

    font->em = em;
    font->glyphs.count = font->contours.count = font->points.count = font->mappings.count = 0;
    fit->converter->result->losses[GC_LOSS_CONTOURS].count = 0;
    memset(fit->converter->result->unpainted, 0, sizeof fit->converter->result->unpainted);
    fit->converter->tally = (gc_tally){0, 0};
    fit->reach = 0;
    for (uint32_t i = 0; i < fit->entries.count; i++) {
        const entry *const next = &fit->entries.items[i];
        if (i > 0 && memcmp(next->identity, next[-1].identity, sizeof next->identity) == 0)
            *GC_APPEND(fit->converter->arena, font->mappings) =
                (gc_mapping){next->code, font->glyphs.count - 1};
        else
            add_glyph(fit, next);
        if (fit->outline.has_undrawn)
            gc_note_loss(fit->converter, GC_LOSS_CONTOURS, next->from);
        gc_note_unpainted(fit->converter, fit->outline.unpainted, next->from);
    }
    return fit->reach <= GTF_COORDINATE_MAX;
}

/* Keeps the source's em if it can. For a font of pixels, the em is a whole number of each. */
static bool fit_largest_em(fitting *fit)
{
    const gc_font *const source = fit->converter->source;
    const bool traced = fit->strike && source->contours.count == 0;
    const int32_t unit = traced ? gc_max32(fit->strike->size, 1) : 1;
    int64_t em = traced ? gc_max32(GTF_DEFAULT_EM, unit) : gc_max32(source->em, 1);
    const int64_t least = gc_min64(em, EM_MIN);

    em = gc_min64(em, GTF_COORDINATE_MAX);
    while ((em -= em % unit) >= least) {
        if (fit_font(fit, (int32_t)em))
            return true;
        em = em * GTF_COORDINATE_MAX / fit->reach;
    }
    return false;
}

static void check_merged_layers(const fitting *fit)
{
    gc_converter *const converter = fit->converter;

    converter->tally = (gc_tally){0, 0};
    for (uint32_t i = 0; converter->source->layers.count > 0 && i < fit->entries.count; i++) {
        const entry *const next = &fit->entries.items[i];
        const gc_glyph *const made = gc_find_glyph(fit->font, next->code);
        if (!next->bitmap && !gc_survives_merging(converter, next->from.glyph,
                                                  (uint32_t)(made - fit->font->glyphs.items)))
            gc_note_loss(converter, GC_LOSS_LAYERS, next->from);
    }
}

void gc_convert_to_gtf(gc_converter *converter)
{
    const gc_font *const source = converter->source;
    const uint32_t size = converter->options.size;
    gc_conversion *const result = converter->result;
    fitting fit = {
        .converter = converter,
        .font = &result->font,
        .strike = gc_nearest_strike(source, size > 0 ? size : UINT32_MAX),
    };

    if (gc_copies_gtf(converter) && source->glyphs.count > 0) {
        result->font = *source;
        result->bytes = gtf_encode_original(converter->arena, source, converter->options.compacted);
        return;
    }
    for (uint32_t i = 0; i < source->mappings.count; i++)
        add_entry(&fit, source->mappings.items[i]);
    if (fit.entries.count == 0)
        return;
    qsort(fit.entries.items, fit.entries.count, sizeof(entry), compare_entries);
    if (!fit_largest_em(&fit)) {
        result->refusal = GC_REFUSAL_TOO_COARSE;
        return;
    }
    gc_index_font(converter->arena, fit.font);
    check_merged_layers(&fit);
    result->bytes = gtf_encode(converter->arena, fit.font, converter->options.compacted);
}
