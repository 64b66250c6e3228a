/* What the source has as a whole, and the new font has no place for. */
#include "convert/converter.h"
#include "fon/encode.h"
#include "fon/format.h"

static bool has_other_em_width(const gc_font *font)
{
    const gc_property *const width = gc_find_property(font, "em_width");
    return width && width->number != font->em;
}

static bool has_strokes(const gc_font *font)
{
    for (uint32_t i = 0; i < font->layers.count; i++)
        if (font->layers.items[i].strokes)
            return true;
    return false;
}

static bool is_of_kind(const gc_font *font, const char *kind)
{
    const gc_property *const own = gc_find_property(font, "kind");
    return own && strcmp(own->text, kind) == 0;
}

static bool has_glyph_names(const gc_font *font)
{
    return font->glyphs.count > 0 && font->glyphs.items[0].name;
}

static bool has_fractions(const gc_font *font)
{
    for (uint32_t i = 0; i < font->points.count; i++)
        if (font->points.items[i].x % GC_FIXED_ONE != 0 ||
            font->points.items[i].y % GC_FIXED_ONE != 0)
            return true;
    return false;
}

/* A FON has room for 16 characters, and only another FON's are sure to be in its code page. */
static bool fits_in_fon(const gc_font *font)
{
    for (const char *at = font->name; font->format != GTFCHECK_FORMAT_FON && *at; at++)
        if (*at < ' ' || *at > '~')
            return false;
    return strlen(font->name) <= FON_NAME_SIZE;
}

void gc_note_origin(gc_converter *converter, const gc_strike *strike, const gc_bitmap *used,
                    gc_mapping from)
{
    if (used)
        converter->result->strike = strike;
    else if (strike && gc_find_bitmap(converter->source, strike, from.glyph))
        gc_note_loss(converter, GC_LOSS_BITMAP, from);
}

void gc_note_unpainted(gc_converter *converter, uint32_t unpainted, gc_mapping from)
{
    for (size_t kind = 0; kind < GC_UNPAINTED_COUNT; kind++)
        if (unpainted >> kind & 1)
            gc_count_loss(&converter->result->unpainted[kind], from);
}

/* What only a GTF or only a FON has. */
static void note_binary_parts(const gc_converter *converter)
{
    const gc_font *const source = converter->source;
    const gc_convert_options *const options = &converter->options;
    const bool to_gtf = options->format == GTFCHECK_FORMAT_GTF;
    const bool is_rebuilt = !gc_copies_gtf(converter);
    bool *const dropped = converter->result->dropped;

    dropped[GC_DROPPED_EM_WIDTH] = is_rebuilt && has_other_em_width(source);
    dropped[GC_DROPPED_GTF_WORDS] = is_rebuilt && source->format == GTFCHECK_FORMAT_GTF;
    dropped[GC_DROPPED_UNUSED_DATA] = source->original.has_unused_data &&
                                      converter->result->bytes.data != source->original.bytes.data;
    dropped[GC_DROPPED_COMPACTION] = to_gtf && source->original.is_compacted && !options->compacted;
    dropped[GC_DROPPED_FON_HEADER] = to_gtf && source->format == GTFCHECK_FORMAT_FON;
    dropped[GC_DROPPED_FAST] = !to_gtf && !options->fast && is_of_kind(source, "fast");
    dropped[GC_DROPPED_NORMAL] = !to_gtf && options->fast && is_of_kind(source, "normal");
    dropped[GC_DROPPED_COLLECTION] = gc_find_property(source, "members") != NULL;
}

void gc_note_dropped(gc_converter *converter)
{
    const gc_font *const source = converter->source;
    const gc_strike *const strike = converter->result->strike;
    const bool to_gtf = converter->options.format == GTFCHECK_FORMAT_GTF;
    const bool has_name = source->name && source->name[0];
    bool *const dropped = converter->result->dropped;

    /* A strike that no glyph came from is dropped as a whole. */
    if (!strike)
        converter->result->losses[GC_LOSS_BITMAP].count = 0;
    dropped[GC_DROPPED_NAME] = has_name && to_gtf;
    dropped[GC_DROPPED_PART_OF_NAME] = has_name && !to_gtf && !fits_in_fon(source);
    dropped[GC_DROPPED_GLYPH_NAMES] = has_glyph_names(source);
    dropped[GC_DROPPED_LINE] = to_gtf && source->format != GTFCHECK_FORMAT_GTF;
    dropped[GC_DROPPED_STYLE] =
        to_gtf && (fon_flags_of(source) & (FON_FLAG_BOLD | FON_FLAG_ITALIC | FON_FLAG_SERIF));
    dropped[GC_DROPPED_OUTLINES] = !to_gtf && source->contours.count > 0;
    dropped[GC_DROPPED_FRACTIONS] = to_gtf && has_fractions(source);
    dropped[GC_DROPPED_REFERENCES] =
        source->references.count > 0 || source->bitmap_references.count > 0;
    dropped[GC_DROPPED_GREYS] = strike && strike->depth > 1;
    dropped[GC_DROPPED_STROKES] = to_gtf && has_strokes(source);
    note_binary_parts(converter);
}
