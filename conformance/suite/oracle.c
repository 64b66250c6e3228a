#include "conformance/suite/oracle.h"

#include <inttypes.h>

#include "conformance/suite/images.h"
#include "conformance/suite/strings.h"
#include "output/json_stream.h"
#include "output/model_json.h"

enum {
    GLYPHS_DRAWN = 3, /* of each font */
    GLYPHS_TRIED = 8, /* for each of those */
    DRAWN_SIZE = 48,
    DRAWN_PIXELS_MAX = 256 * 256
};

gtfcheck_status cf_decode_font(gc_job *job, const cf_font *font)
{
    gc_options options = gc_standard_options();

    options.build_model = true;
    if (font->file_count != 1 || font->files->path)
        return gc_check_sfdir(job, &options, font->files, font->file_count);
    return gc_check(job, &options, (gc_bytes){font->files->data, font->files->size}, font->path);
}

const gc_diagnostic *cf_first_error(const gc_job *job)
{
    for (uint32_t i = 0; i < job->diagnostics.kept.count; i++)
        if (job->diagnostics.kept.items[i].severity == GTFCHECK_SEVERITY_ERROR)
            return &job->diagnostics.kept.items[i];
    return NULL;
}

/* A new object with those of the fields that it has. */
static json_t *only_fields(const json_t *object, const char *const *fields)
{
    json_t *kept = json_object();

    for (; *fields; fields++)
        if (json_object_get(object, *fields))
            kept = gc_json_with(kept, *fields, json_incref(json_object_get(object, *fields)));
    return kept;
}

/* Only what docs/adapter-protocol.md asks of an adapter, however much more dump prints. */
static json_t *expected_model(const gc_font *font)
{
    static const char *const of_gtf[] = {"format", "em", NULL};
    static const char *const of_others[] = {"format",  "name",    "em", "ascent",
                                            "descent", "strikes", NULL};
    static const char *const of_glyph[] = {"code",     "advance", "origin", "name", "references",
                                           "contours", "bitmaps", "rows",   NULL};
    json_t *whole = gc_model_json(font), *glyphs = whole ? json_array() : NULL;
    json_t *model = only_fields(whole, font->format == GTFCHECK_FORMAT_GTF ? of_gtf : of_others);
    const json_t *all_glyphs = json_object_get(whole, "glyphs");

    for (size_t i = 0; i < json_array_size(all_glyphs); i++)
        glyphs = gc_json_plus(glyphs, only_fields(json_array_get(all_glyphs, i), of_glyph));
    json_decref(whole);
    return gc_json_with(model, "glyphs", glyphs);
}

/* A blank glyph shows nothing, and a vast one would take an adapter too long. */
static bool is_worth_drawing(const gc_font *font, uint32_t glyph)
{
    gc_limits limits = gc_standard_limits();
    gc_renderer renderer;
    gc_image image;

    limits.value[GTFCHECK_LIMIT_RENDER_PIXELS] = DRAWN_PIXELS_MAX;
    gc_renderer_init(&renderer, NULL, &limits);
    const gtfcheck_status status = gc_render_glyph(&renderer, font, glyph, DRAWN_SIZE, &image);
    gc_renderer_free(&renderer);
    return status == GTFCHECK_OK && image.width > 0 && image.height > 0;
}

/* The font's codes are cut into even shares, and one glyph of each is drawn. */
static void add_render_tests(gc_arena *arena, cf_suite *suite, cf_test test, const char *name,
                             const gc_font *font)
{
    const uint32_t share = (font->mappings.count + GLYPHS_DRAWN - 1) / GLYPHS_DRAWN;

    test.level = cf_level_of(font->format, CF_RENDER);
    test.size = DRAWN_SIZE;
    for (uint32_t first = 0; first < font->mappings.count; first += share)
        for (uint32_t i = 0; i < share && i < GLYPHS_TRIED && first + i < font->mappings.count;
             i++) {
            const gc_mapping mapping = font->mappings.items[first + i];
            test.code = mapping.code;
            if (!is_worth_drawing(font, mapping.glyph) || !cf_draw_reference(arena, &test, font))
                continue;
            test.name = cf_format(arena, "%s/%s-%s-%" PRIu32 "-%d", cf_level_names[test.level],
                                  cf_origin_names[test.origin], name, test.code, DRAWN_SIZE);
            *GC_APPEND(arena, suite->tests) = test;
            break;
        }
}

bool cf_add_decoded_font(gc_arena *arena, cf_suite *suite, cf_test sketch, const gc_job *job,
                         gc_problem *problem)
{
    const gc_diagnostic *error = cf_first_error(job);
    cf_test test = sketch;

    test.name = cf_format(arena, "%s/%s/%s", gc_format_name(job->format),
                          cf_origin_names[sketch.origin], sketch.name);
    test.font.path = cf_format(arena, "%s%s", test.name, sketch.font.path);
    test.level = cf_level_of(job->format, error ? CF_REJECT : CF_READ);
    if (error) {
        test.rule = gc_rules[error->rule].id;
        test.spec = gc_rules[error->rule].spec;
    } else {
        add_render_tests(arena, suite, test, sketch.name, job->font);
        test.model = expected_model(job->font);
        if (!cf_keep_document(suite, test.model))
            return gc_fail_memory(problem);
    }
    *GC_APPEND(arena, suite->tests) = test;
    return true;
}
