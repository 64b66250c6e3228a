#include "cases/match.h"

#include <stdio.h>
#include <string.h>

#define TOLERANCE 0.001

static bool match(const json_t *expected, const json_t *actual, gc_mismatch *mismatch);

static void describe(char text[GC_MISMATCH_MAX], const json_t *value)
{
    if (!value) {
        (void)snprintf(text, GC_MISMATCH_MAX, "nothing");
    } else if (json_is_array(value)) {
        (void)snprintf(text, GC_MISMATCH_MAX, "an array of %zu", json_array_size(value));
    } else if (json_is_object(value)) {
        (void)snprintf(text, GC_MISMATCH_MAX, "an object");
    } else {
        const size_t flags = JSON_ENCODE_ANY | JSON_ENSURE_ASCII | JSON_REAL_PRECISION(12);
        memset(text, 0, GC_MISMATCH_MAX);
        if (json_dumpb(value, text, GC_MISMATCH_MAX - 1, flags) >= GC_MISMATCH_MAX)
            (void)snprintf(text, GC_MISMATCH_MAX, "a string of %zu bytes",
                           json_string_length(value));
    }
}

static bool match_members(const json_t *expected, const json_t *actual, gc_mismatch *mismatch)
{
    /* Jansson iterates only over what it may change, though nothing here does. */
    const union {
        const json_t *given;
        json_t *open;
    } members = {expected};
    const size_t length = strlen(mismatch->path);
    const char *key;
    const json_t *value;

    json_object_foreach(members.open, key, value)
    {
        (void)snprintf(mismatch->path + length, GC_MISMATCH_MAX - length, ".%s", key);
        if (!match(value, json_object_get(actual, key), mismatch))
            return false;
    }
    return true;
}

static bool match_items(const json_t *expected, const json_t *actual, gc_mismatch *mismatch)
{
    const size_t length = strlen(mismatch->path);

    for (size_t i = 0; i < json_array_size(expected); i++) {
        (void)snprintf(mismatch->path + length, GC_MISMATCH_MAX - length, "[%zu]", i);
        if (!match(json_array_get(expected, i), json_array_get(actual, i), mismatch))
            return false;
    }
    return true;
}

static bool are_near(const json_t *expected, const json_t *actual)
{
    const double difference = json_number_value(expected) - json_number_value(actual);
    return difference <= TOLERANCE && difference >= -TOLERANCE;
}

static bool match(const json_t *expected, const json_t *actual, gc_mismatch *mismatch)
{
    if (json_is_object(expected) && json_is_object(actual))
        return match_members(expected, actual, mismatch);
    if (json_is_array(expected) && json_is_array(actual) &&
        json_array_size(expected) == json_array_size(actual))
        return match_items(expected, actual, mismatch);
    if (json_is_number(expected) && json_is_number(actual) ? are_near(expected, actual)
                                                           : json_equal(expected, actual))
        return true;
    describe(mismatch->expected, expected);
    describe(mismatch->actual, actual);
    return false;
}

bool gc_match_subset(const json_t *expected, const json_t *actual, gc_mismatch *mismatch)
{
    *mismatch = (gc_mismatch){.path = "$"};
    return match(expected, actual, mismatch);
}
