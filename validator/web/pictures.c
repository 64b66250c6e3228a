#include "web/pictures.h"

#include "core/text.h"
#include "draw/layout.h"
#include "draw/paint.h"
#include "draw/text.h"
#include "host/escape.h"
#include "output/draft.h"
#include "output/json_stream.h"
#include "raster/geometry.h"
#include "web/face.h"
#include "web/wrap.h"

enum {
    CHANNELS = 3,
    ENLARGEMENT_MAX = 4,
    CANVAS_SIDE_MAX = 32767,    /* the least that browsers allow */
    CANVAS_PIXELS_MAX = 1 << 24 /* likewise */
};

typedef struct drawing {
    void (*lay_out)(struct drawing *work);
    uint32_t glyph;
    gc_bytes text;
    uint32_t width; /* at which the text wraps */
    bool kerns;
    gc_picture picture;
    FILE *out;
    gc_image image;
} drawing;

static void lay_out_cell(drawing *work)
{
    const int32_t glyph = (int32_t)work->glyph;
    gc_lay_out_text(&work->picture, &glyph, 1);
}

/* An outline is scaled to fill the size, or the marks on its points would be out of proportion. */
static void lay_out_fault(drawing *work)
{
    gc_picture *const picture = &work->picture;
    const int64_t size = picture->size;

    picture->shows_points = gc_own_size(picture->font) == 0;
    if (picture->shows_points) {
        gc_picture trial = *picture;
        gc_lay_out_glyph(&trial, work->glyph);
        const int64_t side =
            gc_max64(trial.box.right - trial.box.left, trial.box.top - trial.box.bottom);
        const int64_t scaled = size * size / gc_max64(side, size / ENLARGEMENT_MAX + 1);
        picture->size = (uint32_t)gc_max64(scaled, 1);
    }
    gc_lay_out_glyph(picture, work->glyph);
}

static void lay_out_text(drawing *work)
{
    int32_t *const glyphs =
        gc_allocate(&work->picture.renderer->arena, work->text.size, sizeof *glyphs);
    size_t count;
    gc_glyphs_of_text(work->picture.font, work->text, glyphs, &count);
    work->picture.kerns = work->kerns;
    web_lay_out_wrapped(&work->picture, glyphs, count, work->width / work->picture.zoom);
}

static void draw(void *context)
{
    drawing *const work = context;
    gc_arena *const arena = &work->picture.renderer->arena;

    work->lay_out(work);
    const gc_box box = work->picture.box;
    const int64_t width = (box.right - box.left) * work->picture.zoom;
    const int64_t height = (box.top - box.bottom) * work->picture.zoom;
    if (width > CANVAS_SIDE_MAX || height > CANVAS_SIDE_MAX || width * height > CANVAS_PIXELS_MAX)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_RENDER_PIXELS, "a browser cannot show that picture");
    work->image = gc_paint(&work->picture, true);

    const size_t count = (size_t)work->image.width * work->image.height;
    uint8_t(*const pixels)[CHANNELS + 1] = gc_allocate(arena, count, sizeof *pixels);
    for (size_t i = 0; i < count; i++) {
        memcpy(pixels[i], work->image.pixels + i * CHANNELS, CHANNELS);
        pixels[i][CHANNELS] = UINT8_MAX;
    }
    fwrite(pixels, sizeof *pixels, count, work->out);
}

static json_t *unpainted_json(const gc_picture *picture)
{
    json_t *list = json_array();
    for (size_t kind = 0; kind < GC_UNPAINTED_COUNT; kind++)
        if (picture->unpainted[kind].count > 0)
            list = gc_json_plus(list, json_pack("{sI ss}", "count",
                                                (json_int_t)picture->unpainted[kind].count, "how",
                                                gc_unpainted_words[kind]));
    return list;
}

/* Bitmaps are never scaled, so a font of them is enlarged by whole pixels. */
static json_t *picture_json(web_request *request, const web_face *face, drawing work)
{
    const gc_font *const font = face->job.font;
    const uint32_t wanted = web_number(request, "size"), own = gc_own_size(font);
    gc_renderer renderer;

    gc_renderer_init(&renderer, NULL, &face->job.arena.limits);
    work.out = request->bytes;
    work.picture = gc_start_picture(&renderer, font, own > 0 ? own : wanted);
    work.picture.zoom = own > 0 && own < wanted ? wanted / own : 1;
    const bool is_drawn = gc_arena_run(&renderer.arena, draw, &work) == GTFCHECK_OK ||
                          gc_fail_arena(&request->problem, "not drawn", &renderer.arena);
    gc_renderer_free(&renderer);
    if (!is_drawn)
        return NULL;
    return json_pack("{sI sI sb so}", "width", (json_int_t)work.image.width, "height",
                     (json_int_t)work.image.height, "isBlank",
                     work.picture.box.left == work.picture.box.right, "unpainted",
                     unpainted_json(&work.picture));
}

json_t *web_draw_cell(web_request *request)
{
    const web_face *const face = web_face_for(request);
    const uint32_t glyph = web_number(request, "glyph");

    if (!face)
        return NULL;
    if (glyph < face->job.font->glyphs.count)
        return picture_json(request, face, (drawing){lay_out_cell, .glyph = glyph});
    gc_fail(&request->problem, "there is no such glyph");
    return NULL;
}

json_t *web_draw_fault(web_request *request)
{
    const web_face *const face = web_face_for(request);

    if (!face)
        return NULL;
    const web_glyphs glyphs = web_glyphs_of_fault(&face->marks, web_number(request, "fault"));
    return glyphs.count > 0
               ? picture_json(request, face, (drawing){lay_out_fault, .glyph = glyphs.items[0]})
               : json_pack("{sb}", "isUnread", true);
}

/* The characters of the text that have no glyph. */
static json_t *missing_json(const gc_font *font, gc_bytes text)
{
    gc_draft draft;

    if (!gc_start_draft(&draft))
        return NULL;
    for (size_t at = 0; at < text.size; at += gc_character_at(text, at).size) {
        const gc_bytes character = gc_slice(text, at, gc_character_at(text, at).size);
        int32_t glyph;
        size_t count;
        if (gc_glyphs_of_text(font, character, &glyph, &count) == 0)
            gc_write_bytes(draft.out, GC_FOR_TERMINAL, character);
    }
    return gc_finish_draft(&draft);
}

json_t *web_draw_text(web_request *request)
{
    const web_face *const face = web_face_for(request);
    const drawing work = {lay_out_text, .text = gc_bytes_of(web_string(request, "text")),
                          .width = web_number(request, "width"),
                          .kerns = web_flag(request, "kerns")};

    if (!face)
        return NULL;
    return gc_json_with(picture_json(request, face, work), "missing",
                        missing_json(face->job.font, work.text));
}
