#include <inttypes.h>

#include "app/render_find.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "draw/layout.h"
#include "draw/paint.h"
#include "host/names.h"
#include "host/save.h"
#include "output/pgm.h"
#include "output/png.h"

enum {
    USUAL_SIZE = 64,
    SHEET_SIZE = 32,
    CROWDED_SHEET = 20000, /* glyphs; all 65,536 codes must fit the standard limit on pixels */
    POINTS_SIZE = 400,
    ZOOM_MAX = 64
};

typedef struct request {
    const char *path, *output, *glyph, *text;
    bool sheet, points, kerns, png, is_forced;
    uint64_t size; /* or 0 */
    uint64_t zoom;
} request;

typedef struct drawing {
    const request *request;
    gc_picture picture;
    gc_image image;
    bool found; /* the glyphs asked for; if not, the problem says why */
    gc_problem problem;
} drawing;

static bool choose_format(const gc_arguments *arguments, request *req, gc_problem *problem)
{
    static const char *const names[] = {"pgm", "png", NULL};
    const char *const named = gc_argument(arguments, "format");
    const gc_bytes output = gc_bytes_of(req->output);
    size_t index = gc_ends_with_folded(output, ".png");

    if (named && !gc_parse_choice(gc_bytes_of(named), "image format", names, &index, problem))
        return false;
    req->png = index == 1;
    return named || req->png || gc_ends_with_folded(output, ".pgm") || gc_is(output, "-") ||
           gc_fail(problem,
                   "cannot tell what to write to %s: end its name with .png or .pgm, or "
                   "give --format",
                   req->output);
}

static bool read_request(const gc_arguments *arguments, request *req, gc_problem *problem)
{
    const char *const size = gc_argument(arguments, "size");
    const char *const zoom = gc_argument(arguments, "zoom");

    *req = (request){
        .path = arguments->operands[0],
        .output = gc_argument(arguments, "output"),
        .glyph = gc_argument(arguments, "glyph"),
        .text = gc_argument(arguments, "text"),
        .sheet = gc_argument(arguments, "sheet") != NULL,
        .points = gc_argument(arguments, "points") != NULL,
        .kerns = gc_argument(arguments, "kern") != NULL,
        .is_forced = gc_argument(arguments, "force") != NULL,
        .zoom = 1,
    };
    if ((req->glyph != NULL) + (req->text != NULL) + req->sheet != 1)
        return gc_fail(problem, "render needs just one of --glyph, --text and --sheet");
    if (req->text && req->text[0] == '\0')
        return gc_fail(problem, "--text is empty");
    if (req->kerns && !req->text)
        return gc_fail(problem, "--kern needs --text");
    if (!req->output)
        return gc_fail(problem, "render needs -o OUT.png or -o OUT.pgm");
    return choose_format(arguments, req, problem) &&
           (!size || gc_parse_count(size, "--size", 1, UINT32_MAX, &req->size, problem)) &&
           (!zoom || gc_parse_count(zoom, "--zoom", 1, ZOOM_MAX, &req->zoom, problem));
}

static uint32_t choose_size(const request *req, const gc_font *font)
{
    if (req->size > 0)
        return (uint32_t)req->size;
    if (gc_own_size(font) > 0 && !req->points)
        return gc_own_size(font);
    if (req->points && req->zoom == 1 && !req->sheet)
        return POINTS_SIZE;
    if (req->sheet)
        return font->glyphs.count > CROWDED_SHEET ? SHEET_SIZE / 2 : SHEET_SIZE;
    return USUAL_SIZE;
}

/* In a font without outlines, there is nothing else to draw. */
static bool is_in_strike(const gc_picture *picture, uint32_t glyph, gc_problem *problem)
{
    const gc_font *const font = picture->font;
    const char *const name = font->glyphs.items[glyph].name;
    return font->contours.count > 0 || font->strikes.count == 0 || gc_bitmap_for(picture, glyph) ||
           gc_fail(problem,
                   "glyph \"%.*s\" has no outline, and no bitmap in the %" PRIu32 " px strike",
                   GC_QUOTE(gc_bytes_of(name ? name : "")), picture->size);
}

static bool lay_out(const request *req, gc_picture *picture, gc_problem *problem)
{
    const gc_font *const font = picture->font;

    if (req->points && font->contours.count == 0)
        return gc_fail(problem, "--points needs outlines, and the font has none");
    if (req->glyph) {
        uint32_t glyph;
        if (!app_find_glyph(font, req->glyph, &glyph, problem))
            return false;
        gc_lay_out_glyph(picture, glyph);
    } else if (req->text) {
        int32_t *const text =
            gc_allocate(&picture->renderer->arena, strlen(req->text), sizeof *text);
        size_t length;
        if (req->is_forced)
            length = app_find_some_text(font, req->path, req->text, text);
        else if (!app_find_text(font, req->text, text, &length, problem))
            return false;
        if (req->is_forced && length == 0)
            return gc_fail(problem, "nothing of the text is left to draw");
        gc_lay_out_text(picture, text, length);
    } else {
        gc_lay_out_sheet(picture, NULL);
        return font->glyphs.count > 0 || gc_fail(problem, "the font has no glyphs");
    }
    for (uint32_t i = 0; i < picture->settings.count; i++)
        if (!is_in_strike(picture, picture->settings.items[i].glyph, problem))
            return false;
    return true;
}

static void draw(void *context)
{
    drawing *const job = context;
    const request *const req = job->request;
    gc_picture *const picture = &job->picture;

    gc_require_within(&picture->renderer->arena, GTFCHECK_LIMIT_RENDER_SIZE, req->size);
    job->found = lay_out(req, picture, &job->problem);
    if (job->found)
        job->image = gc_paint(picture, req->points && req->png);
}

static bool write_image(FILE *out, const void *context)
{
    const drawing *const job = context;
    if (!job->request->png)
        return gc_write_pgm(out, &job->image);
    return job->request->points ? gc_write_colour_png(out, &job->image)
                                : gc_write_png(out, &job->image);
}

static gc_exit complain_of_limit(drawing *job)
{
    const gc_picture *const picture = &job->picture;
    gc_fail_arena(&job->problem, job->request->path, &picture->renderer->arena);
    if (picture->drawing >= picture->font->glyphs.count)
        return gc_complain("%s", job->problem.text);

    const gc_glyph *const glyph = &picture->font->glyphs.items[picture->drawing];
    if (glyph->name)
        return gc_complain("%s (at glyph \"%.*s\")", job->problem.text,
                           GC_QUOTE(gc_bytes_of(glyph->name)));
    return gc_complain("%s (at U+%04" PRIX32 ")", job->problem.text, (uint32_t)glyph->code);
}

static void warn_of_unpainted(const gc_picture *picture, const char *path)
{
    for (size_t kind = 0; kind < GC_UNPAINTED_COUNT; kind++) {
        const gc_unpainted_glyphs found = picture->unpainted[kind];
        if (found.count > 0)
            gc_complain("%s: warning: %" PRIu32 " glyph%s %s: %.*s%s", path, found.count,
                        found.count == 1 ? "" : "s", gc_unpainted_words[kind],
                        GC_QUOTE(gc_bytes_of(picture->font->glyphs.items[found.first].name)),
                        found.count == 1 ? "" : " ...");
    }
}

static gc_exit render(gc_renderer *renderer, const gc_font *font, const request *req)
{
    drawing job = {req, .picture = gc_start_picture(renderer, font, choose_size(req, font))};
    const uint32_t size = job.picture.size;

    job.picture.zoom = (uint32_t)req->zoom;
    job.picture.shows_points = req->points;
    job.picture.kerns = req->kerns;
    if (gc_arena_run(&renderer->arena, draw, &job) != GTFCHECK_OK)
        return complain_of_limit(&job);
    if (!job.found)
        return gc_complain("%s: %s", req->path, job.problem.text);
    if (!gc_save_stream(req->output, write_image, &job, &job.problem))
        return gc_complain("%s", job.problem.text);
    warn_of_unpainted(&job.picture, req->path);
    if (req->kerns && !font->kerning)
        gc_complain("%s: note: the font has no kerning by pairs or classes", req->path);
    if (req->size > 0 && size != req->size)
        gc_complain("%s: note: drawn at %" PRIu32
                    " px, as bitmaps are not scaled; --zoom enlarges them",
                    req->path, size);
    return GC_EXIT_OK;
}

static gc_exit run(const gc_arguments *arguments)
{
    request req;
    gc_problem problem;
    gc_job job;

    if (!read_request(arguments, &req, &problem))
        return gc_complain("%s", problem.text);
    gc_exit status = cli_load_font(&job, arguments, CLI_TO_DRAW);
    if (status == GC_EXIT_OK) {
        gc_renderer renderer;
        gc_renderer_init(&renderer, NULL, &job.arena.limits);
        status = render(&renderer, job.font, &req);
        gc_renderer_free(&renderer);
    }
    gc_job_free(&job);
    return status;
}

static const gc_option options[] = {
    {"glyph", 'g', "GLYPH", "Draw one glyph: U+0041, its name, the character itself, or #INDEX"},
    {"text", 't', "STRING", "Draw UTF-8 text, spaced by the glyphs' advances"},
    {"kern", 0, NULL, "Kern the text, by the font's pairs and classes"},
    {"sheet", 0, NULL, "Draw every glyph, each above its code"},
    {"size", 's', "PX", "Pixels to the em (64; 32 for a sheet; a bitmap font's own)"},
    {"points", 0, NULL, "Draw contours and points over the glyphs"},
    {"zoom", 0, "N", "Show each pixel as N by N"},
    {"output", 'o', "FILE", "Write to this file; - is standard output"},
    {"format", 0, "png|pgm", "Write this format, whatever the file's name says"},
    CLI_OPTIONS_OF_LOADING,
    {0},
};

const gc_command cli_render = {
    .name = "render",
    .usage = "FILE (--glyph GLYPH | --text STRING | --sheet) -o OUT.png|OUT.pgm [OPTION]...",
    .summary = "Draw a glyph, some text or the whole of a font",
    .details =
        "A pixel's value is the exact area of it that the outline covers: no hinting, no gamma.\n"
        "A PNG is dark on white. A PGM has 255 for ink, and its place in a comment.\n"
        "Strokes and Type 3 layers are drawn; a warning names what coverage cannot show.\n"
        "A strike is used at its own size, and wherever there is no outline.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
