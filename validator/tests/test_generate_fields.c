/* Generated SFD fonts draw on every field of the document, as its schema lists them. */
#include <criterion/criterion.h>
#include <stdio.h>

#include "generate/generate.h"
#include "lib/check.h"
#include "output/document_json.h"

enum {
    FONT_COUNT = 1200
};

/* These are always empty, or need damage, an autosave, or points that FontForge never writes. */
static const char *const never_generated[] = {"font.properties",
                                              "font.unread",
                                              "face.unread",
                                              "glyph.unread",
                                              "point.exact",
                                              "point.second_control",
                                              "reference.exact_matrix",
                                              "strike.loose_bitmaps",
                                              "bitmap.number",
                                              "glyph.missing_references",
                                              "layer.missing_references",
                                              NULL};

/* FontForge loses these or works them out anew, so only a wider latitude has them. Each is the
 * start of a name. */
static const char *const not_required[] = {
    "language_names.further", "feature_names.variant_names",  "variant_name.language",
    "variant_name.texts",     "font.further_slots",           "further_slot.",
    "header.vertical_origin", "header.style_map_family_name", "os2.family_name",
    "os2.style_name",         "diagonal_stem.ghost",          "hints.old_diagonal",
    "old_diagonal",           "face.further_slots",           "alternate_code.reserved",
    "reference.base_point",   "reference.own_point",          NULL};

typedef struct schema {
    json_t *root, *definitions;
} schema;

static json_t *resolve(const schema *all, json_t *rule)
{
    const char *const reference = json_string_value(json_object_get(rule, "$ref"));

    return reference ? json_object_get(all->definitions, strrchr(reference, '/') + 1) : rule;
}

static bool says_something(const json_t *value)
{
    return json_is_true(value) || json_number_value(value) != 0 || json_string_length(value) > 0 ||
           json_array_size(value) > 0 || json_object_size(value) > 0;
}

/* Marks the rule of each field that has a value other than 0, false or nothing. */
static void mark_fields(const schema *all, json_t *rule, json_t *value)
{
    const char *name;
    json_t *part;
    size_t index;

    rule = resolve(all, rule);
    json_array_foreach(json_object_get(rule, "anyOf"), index, part) mark_fields(all, part, value);
    json_array_foreach(value, index, part) mark_fields(all, json_object_get(rule, "items"), part);
    json_object_foreach(value, name, part)
    {
        json_t *const field = json_object_get(json_object_get(rule, "properties"), name);
        if (field && says_something(part))
            (void)json_object_set(field, "is_seen", json_true());
        mark_fields(all, field, part);
    }
}

static void mark_fonts(const schema *all, gc_latitude latitude, uint64_t count)
{
    gc_options options = gc_standard_options();

    options.build_model = options.keeps_tree = true;
    for (uint64_t seed = 0; seed < count; seed++) {
        gc_generated made;
        gc_arena arena;
        gc_job job;
        gc_arena_init(&arena, NULL, NULL);
        cr_assert_eq(
            gc_generate(&arena, GTFCHECK_FORMAT_SFD, latitude, gc_choices_from_seed(seed), &made),
            GTFCHECK_OK);
        cr_assert_eq(gc_check(&job, &options, made.bytes, NULL), GTFCHECK_OK);
        json_t *const document = gc_document_json(&job);
        mark_fields(all, all->root, document);
        json_decref(document);
        gc_job_free(&job);
        gc_arena_free(&arena);
    }
}

static bool is_listed(const char *name, const char *const *list)
{
    while (*list && !gc_starts_with(gc_bytes_of(name), *list))
        list++;
    return *list;
}

/* Gives how many fields the rule has. A subfont or a master has the same fields as the font. */
static size_t expect_seen(const schema *all, const char *owner, json_t *rule, gc_latitude latitude)
{
    json_t *const of_font =
        strcmp(owner, "face") == 0 ? json_object_get(all->root, "properties") : NULL;
    const char *name;
    json_t *field;

    json_object_foreach(json_object_get(rule, "properties"), name, field)
    {
        char path[128];
        (void)snprintf(path, sizeof path, "%s.%s", owner, name);
        const bool is_seen = json_object_get(field, "is_seen") ||
                             json_object_get(json_object_get(of_font, name), "is_seen");
        const bool is_excused = is_listed(path, never_generated) ||
                                (latitude == GC_LATITUDE_REQUIRED && is_listed(path, not_required));
        cr_expect(is_seen || is_excused, "no font has %s", path);
    }
    return json_object_size(json_object_get(rule, "properties"));
}

static void expect_all_seen(const schema *all, gc_latitude latitude)
{
    size_t fields = expect_seen(all, "font", all->root, latitude);
    const char *name;
    json_t *rule;

    json_object_foreach(all->definitions, name, rule) fields +=
        expect_seen(all, name, rule, latitude);
    cr_expect_gt(fields, 500);
}

Test(generate, sfd_fonts_have_every_field_of_the_document)
{
    json_t *const root = json_load_file("reports/document.schema.json", 0, NULL);
    const schema all = {root, json_object_get(root, "$defs")};

#ifdef GC_SANITIZE
    json_decref(root);
    cr_skip_test("the other tests of the generator run its code under the sanitizers");
#endif
    cr_assert_not_null(all.definitions);
    mark_fonts(&all, GC_LATITUDE_REQUIRED, FONT_COUNT);
    expect_all_seen(&all, GC_LATITUDE_REQUIRED);
    mark_fonts(&all, GC_LATITUDE_ANY, FONT_COUNT / 4);
    expect_all_seen(&all, GC_LATITUDE_ANY);
    json_decref(root);
}
