#include "conformance/levels/expected.h"

#include "output/document_json.h"
#include "output/json_stream.h"
#include "output/model_json.h"

gc_options cf_decoding_options(void)
{
    gc_options options = gc_standard_options();

    options.build_model = options.keeps_tree = true;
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

bool cf_begin_reading(cf_reading *reading, gc_job *job)
{
    *reading = (cf_reading){job, NULL, cf_features_of(job)};
    if (job->format != GTFCHECK_FORMAT_SFD || cf_first_error(job))
        return true;
    reading->document = gc_document_json(job);
    reading->features |= cf_features_in(reading->document) & ~(cf_features)CF_COMMON_FEATURES;
    return reading->document != NULL;
}

void cf_end_reading(cf_reading *reading)
{
    json_decref(reading->document);
}

json_t *cf_expected_model(const cf_reading *reading, cf_skill skill)
{
    if (!reading->document || skill == CF_READ)
        return basic_model(reading->job->font);
    return cf_copy_fields(reading->document, skill);
}

bool cf_has_layout(json_t *model)
{
    const json_t *glyphs = json_object_get(model, "glyphs");

    for (size_t i = 0; i < json_array_size(glyphs); i++) {
        const json_t *glyph = json_array_get(glyphs, i);
        const char *class_name = json_string_value(json_object_get(glyph, "class"));
        if (json_object_size(glyph) > 2 || (class_name && strcmp(class_name, "automatic") != 0))
            return true;
    }
    return json_object_size(model) > 1;
}
