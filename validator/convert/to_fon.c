/* A FON's glyph fills a cell as wide as its advance and as high as the font: nothing overhangs. */
#include <stdlib.h>

#include "convert/converter.h"
#include "core/sort.h"
#include "fon/characters.h"
#include "fon/encode.h"
#include "fon/format.h"
#include "raster/geometry.h"
#include "raster/metrics.h"
#include "raster/outline.h"

enum {
    USUAL_SIZE = 16,
    PIXELS_MAX = 8 * UINT16_MAX /* a file has no room for more */
};

/* In pixels from the pen, Y up. All zeros without ink. */
typedef struct ink_box {
    int64_t left, right, bottom, top;
} ink_box;

typedef struct cell {
    gc_mapping from;
    int32_t code;
    const gc_bitmap *bitmap; /* or NULL for the outline */
    int64_t width, shift;
} cell;

typedef struct fitting {
    gc_converter *converter;
    uint32_t size;
    GC_LIST(cell) cells;
    gc_outline outline;
    int64_t ascent, descent, columns;
} fitting;

static gc_image draw(const fitting *fit, const cell *from)
{
    gc_converter *const converter = fit->converter;
    return gc_render_in_job(converter->renderer, converter->source, from->from.glyph, fit->size,
                            from->bitmap, &converter->tally);
}

static ink_box find_ink(const gc_image *image, uint8_t threshold)
{
    ink_box box = {0};

    for (size_t i = 0; i < (size_t)image->width * image->height; i++) {
        if (image->pixels[i] < threshold)
            continue;
        const int64_t x = image->left + (int64_t)(i % image->width);
        const int64_t y = image->top - (int64_t)(i / image->width);
        box = box.left == box.right
                  ? (ink_box){x, x + 1, y - 1, y}
                  : (ink_box){gc_min64(box.left, x), gc_max64(box.right, x + 1), y - 1, box.top};
    }
    return box;
}

static int32_t code_in_fon(const gc_converter *converter, uint32_t code)
{
    const gc_font *const source = converter->source;
    const bool keeps_any = source->format == GTFCHECK_FORMAT_FON && !converter->options.fast;

    if (converter->options.cp850 && !gc_uses_cp850(source))
        return gc_unicode_to_cp850(code);
    return code <= (keeps_any ? UINT16_MAX : FON_CODE_MAX) ? (int32_t)code : GC_NO_CODE;
}

static bool loses_contours(fitting *fit, uint32_t glyph)
{
    if (fit->converter->source->glyphs.items[glyph].layers.count > 0)
        return false;
    gc_resolve_outline(fit->converter->arena, &fit->outline, fit->converter->source, glyph);
    return fit->outline.has_undrawn;
}

/* Gives the cell its width and shift, and makes the font high enough for it. */
static void measure_cell(fitting *fit, cell next)
{
    gc_converter *const converter = fit->converter;
    const gc_image image = draw(fit, &next);
    const ink_box ink = find_ink(&image, converter->options.threshold);
    const gc_glyph *const glyph = &converter->source->glyphs.items[next.from.glyph];
    const int64_t advance = next.bitmap
                                ? next.bitmap->advance
                                : gc_whole_pixels(converter->source, fit->size, glyph->advance);

    next.width = gc_max64(advance, ink.right - ink.left);
    next.shift = ink.left < 0 ? -ink.left : gc_min64(next.width - ink.right, 0);
    if (converter->options.fast && (next.width == 0 || next.width > FON_FAST_WIDTH_MAX)) {
        gc_note_loss(converter, next.width == 0 ? GC_LOSS_NO_WIDTH : GC_LOSS_TOO_WIDE, next.from);
        return;
    }
    gc_note_origin(converter, gc_nearest_strike(converter->source, fit->size), next.bitmap,
                   next.from);
    gc_note_unpainted(converter, gc_last_unpainted(converter->renderer), next.from);
    converter->result->dropped[GC_DROPPED_ADVANCE_FRACTIONS] |=
        !next.bitmap &&
        (int64_t)glyph->advance * fit->size % gc_max32(converter->source->em, 1) != 0;
    if (!next.bitmap && loses_contours(fit, next.from.glyph))
        gc_note_loss(converter, GC_LOSS_CONTOURS, next.from);
    if (next.width > advance || next.shift != 0)
        gc_note_loss(converter, next.width > advance ? GC_LOSS_WIDENED : GC_LOSS_MOVED, next.from);
    if (ink.left == ink.right && find_ink(&image, 1).top != find_ink(&image, 1).bottom)
        gc_note_loss(converter, GC_LOSS_FAINT, next.from);

    fit->ascent = gc_max64(fit->ascent, ink.top);
    fit->descent = gc_max64(fit->descent, -ink.bottom);
    fit->columns += gc_min64(next.width, PIXELS_MAX);
    *GC_APPEND(converter->arena, fit->cells) = next;
}

static void add_cell(fitting *fit, gc_mapping from)
{
    const gc_font *const source = fit->converter->source;
    const cell next = {from, code_in_fon(fit->converter, from.code),
                       gc_choose_bitmap(source, from.glyph, fit->size), 0, 0};

    if (next.code == GC_NO_CODE)
        gc_note_loss(fit->converter, GC_LOSS_CODE, from);
    else if (!next.bitmap && source->strikes.count > 0 && source->contours.count == 0)
        gc_note_loss(fit->converter, GC_LOSS_NO_BITMAP, from);
    else
        measure_cell(fit, next);
}

static void add_glyph(fitting *fit, gc_font *font, const cell *from)
{
    gc_arena *const arena = fit->converter->arena;
    const gc_image image = draw(fit, from);
    const uint32_t width = (uint32_t)from->width, height = (uint32_t)font->em;

    *GC_APPEND(arena, font->bitmaps) = (gc_bitmap){
        .glyph = font->glyphs.count,
        .advance = (int32_t)width,
        .top = font->ascent,
        .width = width,
        .height = height,
        .first_pixel = font->pixels.count,
    };
    *GC_APPEND(arena, font->glyphs) = (gc_glyph){.code = from->code, .advance = (int32_t)width};
    for (uint32_t i = 0; i < width * height; i++) {
        const int64_t x = i % width - from->shift - image.left;
        const int64_t y = i / width - fit->ascent + image.top;
        const bool ink = x >= 0 && x < image.width && y >= 0 && y < image.height &&
                         image.pixels[y * image.width + x] >= fit->converter->options.threshold;
        *GC_APPEND(arena, font->pixels) = ink ? UINT8_MAX : 0;
    }
}

static int compare_cells(const void *left, const void *right)
{
    const cell *a = left;
    const cell *b = right;
    return GC_ORDER(a->code, b->code);
}

/* A FON's widths of digits and of the widest glyph hold as long as it keeps its glyphs. */
static void copy_properties(const fitting *fit, gc_font *font)
{
    const gc_font *const source = fit->converter->source;
    const bool is_whole = fit->cells.count == source->mappings.count;

    for (size_t i = 0; source->format == GTFCHECK_FORMAT_FON && i < FON_PROPERTY_COUNT; i++) {
        const fon_field field = fon_properties[i].field;
        const gc_property *const property = gc_find_property(source, fon_properties[i].name);
        if (property && field != FON_FLAGS &&
            (is_whole || (field != FON_DIGIT_WIDTH && field != FON_WIDEST)))
            *GC_APPEND(fit->converter->arena, font->properties) = *property;
    }
}

static void build_font(fitting *fit, gc_font *font)
{
    const gc_converter *const converter = fit->converter;
    const gc_font *const source = converter->source;
    const int64_t flags =
        (source->format == GTFCHECK_FORMAT_FON ? fon_flags_of(source)
                                               : FON_FLAG_ASCII | FON_FLAG_MONOSPACED) |
        (source->is_bold ? FON_FLAG_BOLD : 0) | (source->is_italic ? FON_FLAG_ITALIC : 0) |
        (converter->options.cp850 ? FON_FLAG_CP850 : 0);

    font->name = source->name;
    font->ascent = (int32_t)fit->ascent;
    font->descent = (int32_t)fit->descent;
    font->em = font->ascent + font->descent;
    *GC_APPEND(converter->arena, font->properties) = (gc_property){"flags", NULL, flags};
    copy_properties(fit, font);
    qsort(fit->cells.items, fit->cells.count, sizeof(cell), compare_cells);
    for (uint32_t i = 0; i < fit->cells.count; i++)
        add_glyph(fit, font, &fit->cells.items[i]);
    *GC_APPEND(converter->arena, font->strikes) =
        (gc_strike){font->em, font->ascent, font->descent, 1, {0, font->bitmaps.count}};
    gc_index_font(converter->arena, font);
}

static fitting begin(gc_converter *converter)
{
    const gc_font *const source = converter->source;
    fitting fit = {.converter = converter, .size = converter->options.size};

    if (fit.size == 0)
        fit.size = source->strikes.count > 0 ? (uint32_t)gc_max32(source->strikes.items[0].size, 1)
                                             : USUAL_SIZE;
    fit.size = gc_size_in_use(source, fit.size);
    const gc_line line = gc_line_of(source, fit.size);
    fit.ascent = gc_max64(line.ascent, 0);
    fit.descent = gc_max64(line.descent, fit.ascent == 0);
    return fit;
}

static void note_change(gc_converter *converter, const char *name, int64_t from, int64_t to)
{
    if (from != to)
        *GC_APPEND(converter->arena, converter->result->changes) =
            (gc_changed_field){name, from, to};
}

static void note_changes(const fitting *fit)
{
    gc_converter *const converter = fit->converter;
    const gc_font *const source = converter->source;
    const gc_line line = gc_line_of(source, fit->size);

    if (source->format == GTFCHECK_FORMAT_FON)
        note_change(converter, "height", source->em, fit->ascent + fit->descent);
    note_change(converter, "ascent", line.ascent, fit->ascent);
    note_change(converter, "descent", line.descent, fit->descent);
    for (size_t i = 0; source->format == GTFCHECK_FORMAT_FON && i < FON_PROPERTY_COUNT; i++) {
        const gc_property *const old = gc_find_property(source, fon_properties[i].name);
        if (old && fon_properties[i].field != FON_CHECKSUM)
            note_change(converter, old->name, old->number,
                        gc_u16le(converter->result->bytes, fon_properties[i].field));
    }
}

/* A valid FON that keeps its kind and its codes is copied as it is. */
static bool copy_original(gc_converter *converter)
{
    const gc_font *const source = converter->source;
    const gc_convert_options *const options = &converter->options;

    if (source->format != GTFCHECK_FORMAT_FON || source->glyphs.count == 0 ||
        !gc_starts_with(source->original.bytes,
                        options->fast ? FON_MAGIC_FAST : FON_MAGIC_NORMAL) ||
        (options->cp850 && !gc_uses_cp850(source)))
        return false;
    converter->result->font = *source;
    converter->result->strike = source->strikes.items;
    converter->result->bytes = source->original.bytes;
    return true;
}

void gc_convert_to_fon(gc_converter *converter)
{
    gc_conversion *const result = converter->result;
    fitting fit = begin(converter);

    result->size = fit.size;
    if (copy_original(converter))
        return;
    for (uint32_t i = 0; i < converter->source->mappings.count; i++)
        add_cell(&fit, converter->source->mappings.items[i]);
    if (fit.cells.count == 0)
        return;
    if (fit.ascent + fit.descent > PIXELS_MAX / gc_max64(fit.columns, 1)) {
        result->refusal = GC_REFUSAL_TOO_LARGE;
        return;
    }
    converter->tally = (gc_tally){0, 0};
    build_font(&fit, &result->font);
    result->bytes = fon_encode(converter->arena, &result->font, converter->options.fast);
    note_changes(&fit);
}
