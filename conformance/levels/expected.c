#include "conformance/levels/expected.h"

#include "output/json_stream.h"
#include "output/model_json.h"

gc_options cf_decoding_options(void)
{
    gc_options options = gc_standard_options();

    options.build_model = options.keeps_records = true;
    return options;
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

static json_t *basic_model(const gc_font *font)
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

json_t *cf_expected_model(const gc_job *job, cf_skill skill)
{
    (void)skill;
    return basic_model(job->font);
}

void cf_remove_features(json_t *model, cf_features features)
{
    const json_t *glyphs = json_object_get(model, "glyphs");

    if (features & CF_STRIKES)
        (void)json_object_del(model, "strikes");
    for (size_t i = 0; i < json_array_size(glyphs); i++) {
        json_t *glyph = json_array_get(glyphs, i);
        if (features & CF_STRIKES)
            (void)json_object_del(glyph, "bitmaps"), (void)json_object_del(glyph, "rows");
        if (features & CF_OUTLINES)
            (void)json_object_del(glyph, "contours"), (void)json_object_del(glyph, "references");
    }
}
