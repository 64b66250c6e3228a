#include "convert/convert.h"

#include "convert/converter.h"

enum {
    USUAL_THRESHOLD = 128
};

static void note_unencoded(gc_converter *converter)
{
    const gc_font *const font = converter->source;
    bool *const mapped = gc_allocate(converter->arena, font->glyphs.count, sizeof *mapped);

    for (uint32_t i = 0; i < font->mappings.count; i++)
        mapped[font->mappings.items[i].glyph] = true;
    for (uint32_t i = 0; i < font->glyphs.count; i++)
        if (!mapped[i])
            gc_note_loss(converter, GC_LOSS_UNENCODED, (gc_mapping){.glyph = i});
}

static void convert(void *context)
{
    gc_converter *const converter = context;
    gc_conversion *const result = converter->result;

    note_unencoded(converter);
    if (converter->options.format == GTFCHECK_FORMAT_GTF)
        gc_convert_to_gtf(converter);
    else
        gc_convert_to_fon(converter);
    gc_note_dropped(converter);
    if (result->refusal == GC_REFUSAL_NONE && result->bytes.size == 0)
        result->refusal =
            result->font.glyphs.count == 0 ? GC_REFUSAL_NO_GLYPHS : GC_REFUSAL_TOO_LARGE;
}

gtfcheck_status gc_convert(gc_renderer *renderer, const gc_font *font,
                           const gc_convert_options *options, gc_conversion *result)
{
    gc_converter converter = {renderer, &renderer->arena, font, *options, result, {0, 0}};

    *result = (gc_conversion){.font.format = options->format};
    if (options->format != GTFCHECK_FORMAT_GTF && options->format != GTFCHECK_FORMAT_FON)
        return GTFCHECK_BAD_ARGUMENT;
    if (options->threshold == 0)
        converter.options.threshold = USUAL_THRESHOLD;
    return gc_arena_run(&renderer->arena, convert, &converter);
}
