#include "conformance/suite/digest.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <stdlib.h>

#include "conformance/suite/strings.h"

static void add_number(struct sha256_ctx *hash, int64_t number)
{
    uint8_t bytes[8];

    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (uint8_t)((uint64_t)number >> 8 * i);
    sha256_update(hash, sizeof bytes, bytes);
}

/* The size comes first, so that no two lists of fields give the same bytes. */
static void add_bytes(struct sha256_ctx *hash, gc_bytes bytes)
{
    add_number(hash, (int64_t)bytes.size);
    if (bytes.size > 0)
        sha256_update(hash, bytes.size, bytes.data);
}

static void add_font(struct sha256_ctx *hash, const cf_font *font)
{
    add_bytes(hash, gc_bytes_of(font->path));
    add_number(hash, (int64_t)font->file_count);
    for (size_t i = 0; i < font->file_count; i++) {
        const gtfcheck_file *file = &font->files[i];
        add_bytes(hash, gc_bytes_of(file->path ? file->path : ""));
        add_bytes(hash, (gc_bytes){file->data, file->size});
    }
}

static void add_image(struct sha256_ctx *hash, const gc_image *image)
{
    add_number(hash, image->left);
    add_number(hash, image->top);
    add_number(hash, image->width);
    add_bytes(hash, (gc_bytes){image->pixels, (size_t)image->width * image->height});
}

static bool add_test(struct sha256_ctx *hash, const cf_test *test)
{
    add_bytes(hash, gc_bytes_of(test->name));
    add_number(hash, test->advisory);
    add_number(hash, test->features);
    add_bytes(hash, gc_bytes_of(test->twin ? test->twin : ""));
    add_font(hash, &test->font);
    add_image(hash, &test->reference.image);
    add_image(hash, &test->reference.summed);
    add_image(hash, &test->reference.traced);
    if (!test->model)
        return true;

    char *model = json_dumps(test->model, JSON_COMPACT | JSON_SORT_KEYS | JSON_REAL_PRECISION(15));
    if (!model)
        return false;
    add_bytes(hash, gc_bytes_of(model));
    free(model);
    return true;
}

/*
 * Their tests are made only when they are claimed, which must not change the digest. What they
 * expect follows from the fonts, and from this release's reading of them.
 */
static void add_further_levels(struct sha256_ctx *hash, const cf_suite *suite)
{
    add_bytes(hash, gc_bytes_of(suite->version));
    for (uint32_t i = 0; i < suite->cases.count; i++) {
        const json_t *levels = json_object_get(suite->cases.items[i].document, "advisory_in");
        for (size_t j = 0; j < json_array_size(levels); j++) {
            const char *name = json_string_value(json_array_get(levels, j));
            add_number(hash, i);
            add_bytes(hash, gc_bytes_of(name ? name : ""));
        }
    }
}

const char *cf_digest_suite(gc_arena *arena, const cf_suite *suite)
{
    struct sha256_ctx hash;
    uint8_t digest[SHA256_DIGEST_SIZE];
    char hex[BASE16_ENCODE_LENGTH(SHA256_DIGEST_SIZE) + 1] = "";

    sha256_init(&hash);
    add_number(&hash, CF_EXACT_PIXEL_ERROR);
    add_number(&hash, CF_APPROXIMATE_PIXEL_ERROR);
    add_number(&hash, CF_APPROXIMATE_MEAN_ERROR);
    for (uint32_t i = 0; i < suite->tests.count; i++)
        if (suite->tests.items[i].level < CF_BASIC_LEVEL_COUNT &&
            !add_test(&hash, &suite->tests.items[i]))
            return NULL;
    add_further_levels(&hash, suite);
    sha256_digest(&hash, sizeof digest, digest);
    base16_encode_update(hex, sizeof digest, digest);
    return cf_format(arena, "sha256:%s", hex);
}
