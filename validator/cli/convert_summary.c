#include "cli/convert_summary.h"

#include <inttypes.h>

#include "convert/extras.h"
#include "draw/unpainted.h"
#include "fon/characters.h"
#include "host/escape.h"

/* Each follows "N glyphs". */
static const char *const loss_words[GC_LOSS_KIND_COUNT] = {
    [GC_LOSS_UNENCODED] = "left out, having no code",
    [GC_LOSS_TOO_WIDE] = "left out, too wide for a fast font's 8 pixels",
    [GC_LOSS_NO_WIDTH] = "left out, as a fast font has no width of 0",
    [GC_LOSS_NO_BITMAP] = "left out, missing from the strike",
    [GC_LOSS_CONTOURS] = "lost contours that are open or enclose nothing",
    [GC_LOSS_BITMAP] = "taken from the outline, without the bitmap in the strike",
    [GC_LOSS_MOVED] = "moved sideways, to keep the ink inside the advance",
    [GC_LOSS_WIDENED] = "widened, to keep the ink inside the advance",
    [GC_LOSS_FAINT] = "came out blank; try a lower --threshold or a larger --size",
    [GC_LOSS_LAYERS] = "came out wrong, as one outline cannot hold the way their layers overlap",
};

static const char *const dropped_words[GC_DROPPED_COUNT] = {
    [GC_DROPPED_NAME] = "the font's name",
    [GC_DROPPED_PART_OF_NAME] = "what the font's name has beyond 16 ASCII characters",
    [GC_DROPPED_GLYPH_NAMES] = "glyph names",
    [GC_DROPPED_LINE] = "the ascent and descent",
    [GC_DROPPED_EM_WIDTH] = "the em's own width",
    [GC_DROPPED_STYLE] = "the flags for bold, italic and serifs",
    [GC_DROPPED_OUTLINES] = "outlines",
    [GC_DROPPED_FRACTIONS] = "fractions of a unit",
    [GC_DROPPED_REFERENCES] = "references (their shapes are copied in)",
    [GC_DROPPED_GREYS] = "levels of grey",
    [GC_DROPPED_ADVANCE_FRACTIONS] = "fractions of a pixel in advances",
    [GC_DROPPED_STROKES] = "strokes (what they paint is kept, as polygons within 1 unit)",
    [GC_DROPPED_GTF_WORDS] =
        "any logical heights, stated bounds, Smooth flags and unknown commands",
    [GC_DROPPED_UNUSED_DATA] = "data that belongs to no part of the font",
    [GC_DROPPED_COMPACTION] = "the compacting of tables (--compacted keeps it)",
    [GC_DROPPED_FON_HEADER] = "the header's other flags and fields",
    [GC_DROPPED_FAST] = "the fast kind (--fast keeps it)",
    [GC_DROPPED_NORMAL] = "the normal kind, for the fast one",
    [GC_DROPPED_COLLECTION] = "the collection, with its records and any other members",
};

static const char *const extra_words[GC_EXTRA_COUNT] = {
    [GC_EXTRA_PAINT] = "Type 3 layers (they are merged)",
    [GC_EXTRA_LAYERS] = "drawings in layers other than the foreground",
    [GC_EXTRA_IMAGES] = "images",
    [GC_EXTRA_MASTERS] = "multiple masters (the blended font is kept)",
    [GC_EXTRA_SUBFONTS] = "CID subfonts (their glyphs are merged)",
    [GC_EXTRA_SELECTORS] = "codes with variation selectors",
    [GC_EXTRA_KERNING] = "kerning",
    [GC_EXTRA_ANCHORS] = "anchors",
    [GC_EXTRA_LAYOUT] = "lookups and other layout rules",
    [GC_EXTRA_MATH] = "MATH and TeX data",
    [GC_EXTRA_VERTICAL] = "vertical metrics",
    [GC_EXTRA_HINTS] = "PostScript hints",
    [GC_EXTRA_INSTRUCTIONS] = "TrueType instructions",
    [GC_EXTRA_TABLES] = "TrueType tables",
    [GC_EXTRA_SPIROS] = "Spiro points (their curves are kept)",
    [GC_EXTRA_GUIDES] = "guidelines",
    [GC_EXTRA_COMMENTS] = "comments and the font log",
    [GC_EXTRA_PICKLES] = "Python data",
    [GC_EXTRA_HISTORY] = "undo history",
    [GC_EXTRA_HEADER] = "other names and metrics, any copyright notice, and the editor's state",
};

static const char *words_for(gc_loss_kind kind, const gc_font *source,
                             const gc_convert_options *options)
{
    if (kind != GC_LOSS_CODE)
        return loss_words[kind];
    if (options->format == GTFCHECK_FORMAT_GTF && !gc_uses_cp850(source))
        return "left out, with codes past U+FFFF";
    return options->cp850 || options->format == GTFCHECK_FORMAT_GTF
               ? "left out, not in code page 850"
               : "left out, with codes past 255";
}

static void print_loss(const gc_font *source, const gc_loss *loss, const char *words, bool by_name)
{
    if (loss->count == 0)
        return;
    fprintf(stderr, "  %" PRIu32 " %s %s:", loss->count, loss->count == 1 ? "glyph" : "glyphs",
            words);
    for (uint32_t i = 0; i < loss->count && i < GC_LOSS_EXAMPLES; i++) {
        const char *const name = source->glyphs.items[loss->examples[i].glyph].name;
        fputc(' ', stderr);
        if (by_name)
            gc_write_bytes(stderr, GC_FOR_TERMINAL,
                           gc_slice(gc_bytes_of(name ? name : "?"), 0, GC_QUOTE_MAX));
        else
            fprintf(stderr, "U+%04" PRIX32, loss->examples[i].code);
    }
    fputs(loss->count > GC_LOSS_EXAMPLES ? " ...\n" : "\n", stderr);
}

void cli_print_losses(const gc_font *source, const gc_convert_options *options,
                      const gc_conversion *result)
{
    for (gc_loss_kind kind = 0; kind < GC_LOSS_KIND_COUNT; kind++)
        print_loss(source, &result->losses[kind], words_for(kind, source, options),
                   kind == GC_LOSS_UNENCODED);
    for (size_t kind = 0; kind < GC_UNPAINTED_COUNT; kind++)
        print_loss(source, &result->unpainted[kind], gc_unpainted_words[kind], false);
}

static void print_gtf_changes(const gc_font *source, const gc_conversion *result)
{
    if (result->size > 0)
        fprintf(stderr, "  traced from the pixels of the %" PRIu32 " px strike\n", result->size);
    else if (result->font.em != source->em)
        fprintf(stderr,
                "  scaled from %" PRId32 " to %" PRId32 " units to the em, to fit 12 bits\n",
                source->em, result->font.em);
    if (result->had_cubics)
        fputs("  cubic curves became quadratic ones, within 1 unit\n", stderr);
    if (gc_uses_cp850(source))
        fputs("  codes went from code page 850 to Unicode\n", stderr);
}

static void print_fon_changes(const gc_font *source, const gc_conversion *result)
{
    if (source->format != GTFCHECK_FORMAT_FON)
        fprintf(stderr, "  drawn at %" PRIu32 " px, in a line %" PRId32 " pixels high\n",
                result->size, result->font.em);
    if (gc_uses_cp850(&result->font) && !gc_uses_cp850(source))
        fputs("  codes went from Unicode to code page 850\n", stderr);
    for (uint32_t i = 0; i < result->changes.count; i++) {
        const gc_changed_field *const change = &result->changes.items[i];
        fprintf(stderr, "  changed: %s, from %" PRId64 " to %" PRId64 "\n", change->name,
                change->from, change->to);
    }
}

static void print_dropped(const gc_font *source, const gc_conversion *result)
{
    for (uint32_t i = 0; i < source->strikes.count; i++) {
        const gc_strike *const strike = &source->strikes.items[i];
        if (strike != result->strike)
            fprintf(stderr, "  dropped: the %" PRId32 " px strike of %" PRIu32 " bitmap%s\n",
                    strike->size, strike->bitmaps.count, strike->bitmaps.count == 1 ? "" : "s");
    }
    for (size_t kind = 0; kind < GC_DROPPED_COUNT; kind++)
        if (result->dropped[kind])
            fprintf(stderr, "  dropped: %s\n", dropped_words[kind]);
}

static void print_extras(gc_extras extras)
{
    for (size_t kind = 0; kind < GC_EXTRA_COUNT; kind++)
        if (extras.has[kind])
            fprintf(stderr, "  dropped: %s\n", extra_words[kind]);
}

void cli_print_conversion(const char *output, const gc_job *job, const gc_convert_options *options,
                          const gc_conversion *result)
{
    const gc_font *const source = job->font;
    const uint32_t count = result->font.mappings.count;

    gc_write_text(stderr, GC_FOR_TERMINAL, output);
    fprintf(stderr, ": %" PRIu32 " %s, %zu bytes\n", count, count == 1 ? "glyph" : "glyphs",
            result->bytes.size);
    if (options->format == GTFCHECK_FORMAT_GTF)
        print_gtf_changes(source, result);
    else
        print_fon_changes(source, result);
    cli_print_losses(source, options, result);
    print_dropped(source, result);
    print_extras(gc_find_extras(job));
}
