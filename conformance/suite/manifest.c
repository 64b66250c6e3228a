#include "conformance/suite/manifest.h"

#include <stdlib.h>

#include "conformance/suite/releases.h"
#include "conformance/suite/scan.h"
#include "conformance/suite/strings.h"
#include "host/input.h"

enum {
    MANIFEST_SCHEMA = 1,
    PLAIN_MAX = 240,
    DIGEST_DIGITS = 64
};

static bool is_plain(const char *text)
{
    const size_t length = strspn(text, CF_NAME_CHARACTERS "/");

    return length > 0 && length <= PLAIN_MAX && text[length] == '\0' && text[0] != '/' &&
           !strstr(text, "../") && !gc_ends_with_folded(gc_bytes_of(text), "..");
}

static bool is_digest(const char *text)
{
    const size_t prefix = strlen("sha256:");

    return gc_starts_with(gc_bytes_of(text), "sha256:") && strlen(text) == prefix + DIGEST_DIGITS &&
           strspn(text + prefix, "0123456789abcdef") == DIGEST_DIGITS;
}

/* Gives count if the name is none of them. */
static uint32_t index_of(const char *name, const char *const *names, uint32_t count)
{
    uint32_t index = 0;

    while (index < count && strcmp(names[index], name) != 0)
        index++;
    return index;
}

static const char *fault_of(const cf_entry *entry, json_int_t code, json_int_t size)
{
    const cf_test *test = &entry->test;

    if (!is_plain(test->name) || !is_plain(test->font.path) ||
        (entry->image && !is_plain(entry->image)) || (test->twin && !is_plain(test->twin)))
        return "a name or path must be plain ASCII, and stay inside the folder";
    if (test->level == CF_LEVEL_COUNT || test->origin == CF_ORIGIN_COUNT)
        return "its level or origin is unknown";
    if (cf_expects_model(test->level) && json_object_size(test->model) == 0)
        return "it expects no model";
    if (cf_skill_of(test->level) == CF_RENDER &&
        (!entry->image || code < 0 || code > INT32_MAX || size < 1 || size > INT32_MAX))
        return "it needs a code, a size and an image";
    return NULL;
}

/* Gives NULL, or what is wrong. */
static const char *read_entry(json_t *object, cf_entry *entry, json_error_t *error)
{
    const char *level = NULL, *origin = cf_origin_names[CF_FROM_CORPUS];
    cf_test *test = &entry->test;
    json_int_t code = -1, size = 0;
    int advisory = 0;

    *entry = (cf_entry){0};
    if (json_unpack_ex(object, error, 0, "{ss ss sb ss ss s?s s?I s?I s{s?o s?s}}", "name",
                       &test->name, "level", &level, "advisory", &advisory, "about", &test->about,
                       "font", &test->font.path, "origin", &origin, "code", &code, "size", &size,
                       "expected", "model", &test->model, "image", &entry->image) != 0)
        return error->text;
    test->level = cf_find_level(level);
    test->origin = (cf_origin)index_of(origin, cf_origin_names, CF_ORIGIN_COUNT);
    test->advisory = advisory;
    test->code = (uint32_t)code;
    test->size = (uint32_t)size;
    test->spec = json_string_value(json_object_get(object, "spec"));
    test->rule = test->spec ? json_string_value(json_object_get(object, "rule")) : NULL;
    test->twin = json_string_value(json_object_get(object, "twin"));
    if (!cf_parse_features(json_object_get(object, "features"), &test->features))
        return "one of its features is unknown";
    return fault_of(entry, code, size);
}

/* The first release did not write the sizes of its levels. */
static void find_whole_levels(cf_manifest *manifest, const json_t *suite)
{
    const cf_release *release = cf_find_release(manifest->digest);
    const json_t *sizes = json_object_get(suite, "levels");
    const json_int_t total = json_integer_value(json_object_get(suite, "tests"));

    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        const json_t *size = json_object_get(sizes, cf_levels[i].name);
        if (size)
            manifest->is_whole[i] = manifest->held[i] == json_integer_value(size);
        else if (i >= CF_BASIC_LEVEL_COUNT && manifest->held[i] == 0)
            manifest->is_whole[i] = false; /* an earlier suite did not have the level */
        else if (release)
            manifest->is_whole[i] = manifest->held[i] == release->level_sizes[i];
        else
            manifest->is_whole[i] = manifest->entries.count == total;
    }
}

/* Gives NULL, or what is wrong. */
static const char *read_document(gc_arena *arena, cf_manifest *manifest, json_t *document,
                                 json_error_t *error)
{
    json_int_t schema = 0, count = 0, seed = 0;
    json_t *tests = NULL;

    if (json_unpack_ex(document, error, 0, "{sI s{ss ss s?{sI sI}} so}", "schema", &schema, "suite",
                       "version", &manifest->version, "digest", &manifest->digest, "generated",
                       "count", &count, "seed", &seed, "tests", &tests) != 0)
        return error->text;
    if (schema != MANIFEST_SCHEMA)
        return "its schema is not 1; use the release that exported it";
    if (!is_plain(manifest->version) || !is_digest(manifest->digest) || count < 0 ||
        count > UINT32_MAX || seed < 0 || seed > UINT32_MAX)
        return "its suite's version, digest or seed is damaged; export and collect again";
    if (!cf_parse_features(json_object_get(document, "without"), &manifest->without))
        return "it leaves out an unknown feature; use the release that exported it";
    manifest->generated = (cf_generated){(uint32_t)count, (uint32_t)seed};
    for (size_t i = 0; i < json_array_size(tests); i++) {
        cf_entry *entry = GC_APPEND(arena, manifest->entries);
        const char *fault = read_entry(json_array_get(tests, i), entry, error);
        if (fault)
            return cf_format(arena, "tests[%zu]: %s", i, fault);
        manifest->held[entry->test.level]++;
    }
    find_whole_levels(manifest, json_object_get(document, "suite"));
    return manifest->entries.count == 0 ? "it lists no tests" : NULL;
}

bool cf_parse_manifest(gc_arena *arena, cf_suite *suite, cf_manifest *manifest, const char *path,
                       gc_bytes text, gc_problem *problem)
{
    json_error_t error;
    json_t *document = cf_parse_json(text, &error);

    if (document && !cf_keep_document(suite, document))
        return gc_fail_memory(problem);
    const char *fault = document ? read_document(arena, manifest, document, &error) : error.text;
    return !fault || gc_fail(problem, "%s is not an export's manifest: %s", path, fault);
}

bool cf_read_manifest(gc_arena *arena, cf_suite *suite, cf_manifest *manifest, const char *folder,
                      gc_problem *problem)
{
    const char *path = cf_format(arena, "%s/" CF_MANIFEST, folder);
    gc_buffer file;

    *manifest = (cf_manifest){.folder = folder};
    if (!gc_read_file(&file, path, NULL, problem))
        return gc_fail_more(problem, "; name a folder that \"gtfconform export\" wrote");
    const bool is_read =
        cf_parse_manifest(arena, suite, manifest, path, gc_buffer_bytes(&file), problem);
    free(file.data);
    return is_read;
}
