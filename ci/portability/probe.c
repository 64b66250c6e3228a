/*
 * Prints what the library makes of fonts, needing only libc, so that it builds for any CPU.
 *
 * Usage: probe FONT...    diagnostics, and a digest of the model and of some drawn glyphs
 *        probe            reads lines of "CODE SIZE FONT", and writes each glyph as a PGM
 */
#include <inttypes.h>
#include <locale.h>
#include <stdlib.h>

#include "host/load.h"
#include "output/pgm.h"

enum {
    GLYPHS_DRAWN = 64,
    SIZE_DRAWN = 23,
    REQUEST_MAX = 4096
};

static void load(gc_job *job, const char *path, bool build_model)
{
    gc_options options = gc_standard_options();
    gc_problem problem;

    options.build_model = build_model;
    if (!gc_check_path(job, &options, path, &problem)) {
        (void)fprintf(stderr, "probe: %s\n", problem.text);
        exit(EXIT_FAILURE);
    }
}

static void print_location(const gc_location *at)
{
    printf(" %s@%" PRIu32 "+%" PRIu32 ":%" PRIu32 ":%" PRIu32, at->path ? at->path : "",
           at->span.offset, at->span.length, at->line, at->column);
}

static void print_diagnostics(const gc_job *job)
{
    for (uint32_t i = 0; i < job->diagnostics.kept.count; i++) {
        const gc_diagnostic *const found = &job->diagnostics.kept.items[i];
        printf("  %s %s: %s", gc_rules[found->rule].id, found->glyph ? found->glyph : "",
               found->message);
        print_location(&found->location);
        for (uint32_t j = 0; j < found->related_count; j++)
            print_location(&found->related[j]);
        printf("\n");
    }
}

static uint64_t mix(uint64_t digest, int64_t value)
{
    return (digest ^ digest >> 29 ^ (uint64_t)value) * 0x100000001B3U;
}

static uint64_t digest_of(gc_renderer *renderer, const gc_font *font)
{
    uint64_t digest = font->glyphs.count;

    for (uint32_t i = 0; i < font->points.count; i++)
        digest = mix(mix(digest, font->points.items[i].x), font->points.items[i].y);
    for (uint32_t i = 0; i < font->glyphs.count; i += 1 + font->glyphs.count / GLYPHS_DRAWN) {
        gc_image image;
        digest = mix(digest, gc_render_glyph(renderer, font, i, SIZE_DRAWN, &image));
        digest = mix(mix(digest, image.left), image.top);
        for (size_t at = 0; at < (size_t)image.width * image.height; at++)
            digest = mix(digest, image.pixels[at]);
    }
    return digest;
}

static void describe(gc_renderer *renderer, const char *path)
{
    gc_job job;

    load(&job, path, false);
    printf("%s: %s, %" PRIu32 " glyphs\n", path, gc_format_name(job.format), job.glyph_count);
    print_diagnostics(&job);
    gc_job_free(&job);

    load(&job, path, true);
    printf("  %016" PRIx64 "\n", digest_of(renderer, job.font));
    gc_job_free(&job);
}

static bool draw(gc_renderer *renderer, char *request)
{
    char *rest;
    const uint32_t code = (uint32_t)strtoul(request, &rest, 10);
    const uint32_t size = (uint32_t)strtoul(rest, &rest, 10);
    gc_job job;
    gc_image image;

    rest[strcspn(rest, "\n")] = '\0';
    load(&job, rest + strspn(rest, " "), true);
    const gc_glyph *const glyph = gc_find_glyph(job.font, code);
    const bool is_drawn =
        glyph &&
        gc_render_glyph(renderer, job.font, (uint32_t)(glyph - job.font->glyphs.items), size,
                        &image) == GTFCHECK_OK &&
        gc_write_pgm(stdout, &image);
    gc_job_free(&job);
    return is_drawn;
}

int main(int count, char **arguments)
{
    gc_renderer renderer;
    char request[REQUEST_MAX];
    bool is_done = true;

    /* A program that embeds the library may well do this. */
    (void)setlocale(LC_ALL, "");
    gc_renderer_init(&renderer, NULL, NULL);
    for (int i = 1; i < count; i++)
        describe(&renderer, arguments[i]);
    while (count == 1 && is_done && fgets(request, sizeof request, stdin))
        is_done = draw(&renderer, request);
    gc_renderer_free(&renderer);
    return is_done ? EXIT_SUCCESS : EXIT_FAILURE;
}
