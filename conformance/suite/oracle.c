#include "conformance/suite/oracle.h"

#include <inttypes.h>
#include <stdlib.h>

#include "conformance/suite/images.h"
#include "conformance/suite/strings.h"

enum {
    GLYPHS_DRAWN = 3, /* of each font */
    GLYPHS_TRIED = 8, /* for each of those */
    DRAWN_SIZE = 48,
    DRAWN_PIXELS_MAX = 256 * 256
};

gtfcheck_status cf_decode_font(gc_job *job, const cf_font *font)
{
    const gc_options options = cf_decoding_options();

    if (font->file_count != 1 || font->files->path)
        return gc_check_sfdir(job, &options, font->files, font->file_count);
    return gc_check(job, &options, (gc_bytes){font->files->data, font->files->size}, font->path);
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

/* How an open contour is filled, and when a strike is preferred, are advisory rulings. */
static bool is_drawing_settled(const gc_font *font)
{
    for (uint32_t i = 0; i < font->contours.count; i++)
        if (!font->contours.items[i].closed)
            return false;
    return font->contours.count == 0 || font->strikes.count == 0;
}

/* The font's codes are cut into even shares, and one glyph of each is drawn. */
static void add_render_tests(gc_arena *arena, cf_suite *suite, cf_test test, const char *name,
                             const gc_font *font)
{
    const uint32_t share = (font->mappings.count + GLYPHS_DRAWN - 1) / GLYPHS_DRAWN;

    test.level = cf_level_of(font->format, CF_RENDER);
    test.size = DRAWN_SIZE;
    test.advisory |= !is_drawing_settled(font);
    if (!cf_is_wanted(suite, test.level))
        return;
    for (uint32_t first = 0; first < font->mappings.count; first += share)
        for (uint32_t i = 0; i < share && i < GLYPHS_TRIED && first + i < font->mappings.count;
             i++) {
            const gc_mapping mapping = font->mappings.items[first + i];
            test.code = mapping.code;
            if (!is_worth_drawing(font, mapping.glyph) || !cf_draw_reference(arena, &test, font))
                continue;
            test.name = cf_format(arena, "%s/%s-%s-%" PRIu32 "-%d", cf_levels[test.level].name,
                                  cf_origin_names[test.origin], name, test.code, DRAWN_SIZE);
            *GC_APPEND(arena, suite->tests) = test;
            break;
        }
}

/* The protocol gives other bytes of a FON's name no spelling that an adapter could rely on. */
static bool has_plain_name(const json_t *model)
{
    const char *name = json_string_value(json_object_get(model, "name"));

    for (const char *at = name; at && *at; at++)
        if (*at < ' ' || *at > '~' || *at == '\\')
            return false;
    return true;
}

static bool make_name_plain(json_t *model)
{
    return has_plain_name(model) || json_object_set_new(model, "name", json_string("Plain")) == 0;
}

/* An encoder is given the model that its font must decode to. False if memory is short. */
static bool give_model(gc_arena *arena, cf_test *test)
{
    char *text = make_name_plain(test->model) ? json_dumps(test->model, JSON_COMPACT) : NULL;

    if (!text)
        return false;
    const char *kept = cf_format(arena, "%s\n", text);
    free(text);
    test->font = cf_font_of(arena, cf_format(arena, "%s.json", test->name), gc_bytes_of(kept));
    return true;
}

/* A reader must take a FON that only earns a warning, but no encoder need make one. */
static bool is_fit_to_write(const cf_test *read, const gc_font *font)
{
    if (font->format == GTFCHECK_FORMAT_FON)
        return font->glyphs.count > 0 && font->ascent + font->descent == font->em;
    /* What a writer prints is one whole font. */
    return !(read->features & (CF_AUTOSAVE | CF_SFDIR));
}

bool cf_add_further_tests(gc_arena *arena, cf_suite *suite, cf_test read, const char *name,
                          const cf_reading *reading, gc_problem *problem)
{
    for (uint32_t level = CF_BASIC_LEVEL_COUNT; level < CF_LEVEL_COUNT; level++) {
        cf_test test = read;
        const cf_skill skill = cf_skill_of(level);
        if (cf_format_of(level) != reading->job->format || !cf_is_wanted(suite, level) ||
            (skill == CF_WRITE && !is_fit_to_write(&read, reading->job->font)))
            continue;
        test.level = level;
        /* What old forms become, and what version 1's lookups are called, is our own ruling. */
        test.advisory |= (read.features & CF_OLD_VERSIONS) != 0;
        test.name = cf_format(arena, "%s/%s", cf_levels[level].name, name);
        test.model = cf_expected_model(reading, skill);
        if (!cf_keep_document(suite, test.model) ||
            (cf_is_encoding(level) && !give_model(arena, &test)))
            return gc_fail_memory(problem);
        if (skill != CF_LAYOUT || cf_has_layout(test.model))
            *GC_APPEND(arena, suite->tests) = test;
    }
    return true;
}

static bool add_tests(gc_arena *arena, cf_suite *suite, cf_test sketch, const cf_reading *reading,
                      gc_problem *problem)
{
    const gc_job *job = reading->job;
    const gc_diagnostic *error = cf_first_error(job);
    const char *origin = cf_origin_names[sketch.origin];
    const char *folder = cf_format(arena, "%s/%s", gc_format_name(job->format), origin);
    cf_test test = sketch;

    test.name = cf_format(arena, "%s/%s", folder, sketch.name);
    test.twin = sketch.twin ? cf_format(arena, "%s/%s", folder, sketch.twin) : NULL;
    test.font.path = cf_format(arena, "%s%s", test.name, sketch.font.path);
    test.level = cf_level_of(job->format, error ? CF_REJECT : CF_READ);
    test.features |= reading->features;
    if (error) {
        test.rule = gc_rules[error->rule].id;
        test.spec = gc_rules[error->rule].spec;
    } else {
        add_render_tests(arena, suite, test, sketch.name, job->font);
        if (!cf_add_further_tests(arena, suite, test,
                                  cf_format(arena, "%s-%s", origin, sketch.name), reading, problem))
            return false;
        test.model = cf_expected_model(reading, CF_READ);
        if (job->format == GTFCHECK_FORMAT_FON && !has_plain_name(test.model))
            (void)json_object_del(test.model, "name");
        if (!cf_keep_document(suite, test.model))
            return gc_fail_memory(problem);
    }
    *GC_APPEND(arena, suite->tests) = test;
    return true;
}

bool cf_add_decoded_font(gc_arena *arena, cf_suite *suite, cf_test sketch, gc_job *job,
                         gc_problem *problem)
{
    cf_reading reading;
    const bool done = cf_begin_reading(&reading, job)
                          ? add_tests(arena, suite, sketch, &reading, problem)
                          : gc_fail_arena(problem, sketch.about, &job->arena);

    cf_end_reading(&reading);
    return done;
}
