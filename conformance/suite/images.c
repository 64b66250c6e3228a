#include "conformance/suite/images.h"

#include <inttypes.h>
#include <stdlib.h>

#include "conformance/suite/pgm.h"
#include "conformance/suite/summed.h"
#include "host/input.h"

static gc_image copy_image(gc_arena *arena, gc_image image)
{
    const gc_bytes pixels = {image.pixels, (size_t)image.width * image.height};

    image.pixels = (const uint8_t *)gc_copy_text(arena, pixels);
    return image;
}

bool cf_read_image(gc_arena *arena, gc_image *image, const char *path, gc_problem *problem)
{
    gc_buffer file;

    if (!gc_read_file(&file, path, NULL, problem))
        return false;
    const char *fault = cf_parse_pgm(gc_buffer_bytes(&file), image);
    if (!fault)
        *image = copy_image(arena, *image);
    free(file.data);
    return !fault || gc_fail(problem, "%s is damaged: %s", path, fault);
}

bool cf_draw_reference(gc_arena *arena, cf_test *test, const gc_font *font)
{
    const gc_glyph *glyph = gc_find_glyph(font, test->code);
    cf_reference *reference = &test->reference;
    gc_renderer renderer;
    gc_image image;

    if (!glyph)
        return false;
    const uint32_t index = (uint32_t)(glyph - font->glyphs.items);
    gc_renderer_init(&renderer, NULL, NULL);
    const bool is_drawn =
        gc_render_glyph(&renderer, font, index, test->size, &image) == GTFCHECK_OK;
    reference->image = copy_image(arena, image);
    gc_renderer_free(&renderer);

    /* The render level was defined without strokes and layers, so they cannot be required. */
    test->advisory |= font->layers.count > 0;
    reference->is_bitmap = gc_choose_bitmap(font, index, test->size) != NULL;
    if (is_drawn && !reference->is_bitmap)
        cf_draw_summed(arena, font, index, test->size, reference);
    return is_drawn;
}

bool cf_load_reference(gc_arena *arena, cf_test *test, const gc_case *item, const char *golden,
                       gc_problem *problem)
{
    gc_options options = gc_standard_options();
    gc_job job;

    options.build_model = true;
    const bool is_drawn = gc_check_case(&job, &options, item) == GTFCHECK_OK &&
                          job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 0 &&
                          cf_draw_reference(arena, test, job.font);
    gc_job_free(&job);
    if (!is_drawn)
        return gc_fail(problem, "%s: cannot draw code %" PRIu32 " at size %" PRIu32, item->source,
                       test->code, test->size);
    return !golden || cf_read_image(arena, &test->reference.image, golden, problem);
}
