#include "lib/public.h"
#include "raster/raster.h"

struct gtfcheck_renderer {
    gc_renderer inner;
};

gtfcheck_status gtfcheck_renderer_new(const gtfcheck_options *options, gtfcheck_renderer **renderer)
{
    if (!renderer)
        return GTFCHECK_BAD_ARGUMENT;
    const gc_options settings = gc_settings_of(options);
    *renderer = gc_new_object(settings.allocator, sizeof **renderer);
    if (!*renderer)
        return GTFCHECK_NO_MEMORY;
    gc_renderer_init(&(*renderer)->inner, settings.allocator, &settings.limits);
    return GTFCHECK_OK;
}

void gtfcheck_renderer_free(gtfcheck_renderer *renderer)
{
    if (!renderer)
        return;
    const gtfcheck_allocator allocator = renderer->inner.arena.allocator;
    gc_renderer_free(&renderer->inner);
    gc_free_object(allocator, renderer);
}

gtfcheck_status gtfcheck_render(gtfcheck_renderer *renderer, const gtfcheck_font *font,
                                size_t glyph, uint32_t pixels_per_em, gtfcheck_image *image,
                                size_t size, gtfcheck_limit *passed)
{
    const gc_font *const model = font ? font->job.font : NULL;
    if (!renderer || !image || !model || glyph >= model->glyphs.count)
        return GTFCHECK_BAD_ARGUMENT;

    gc_image drawn = {0};
    const gtfcheck_status status =
        gc_render_glyph(&renderer->inner, model, (uint32_t)glyph, pixels_per_em, &drawn);
    const gtfcheck_image record = {drawn.left, drawn.top, drawn.width, drawn.height, drawn.pixels};
    gc_give_record(image, size, &record, sizeof record);
    return gc_give_status(status, &renderer->inner.arena, passed);
}
